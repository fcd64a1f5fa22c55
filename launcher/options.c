#include "options.h"

#include "base/layer_name.h"
#include "failure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: vk-query-checks [OPTIONS] -- PROGRAM [ARGS...]\n"
    "       vk-query-checks [OPTIONS] --report LOG\n"
    "Runs a Vulkan program with " LAYER_NAME ", lists its faults by line of code, and returns its status.\n\n"
    "  --fail-on-error   return 1 if the layer reported any error\n"
    "  --baseline LOG    return 1 only for errors that this earlier JSON log does not have\n"
    "  --require-checks  return 123 if the layer never saw a Vulkan device\n"
    "  --json FILE       also write the messages to FILE, as JSON Lines\n"
    "  --sarif FILE      write the faults to FILE, as SARIF 2.1.0\n"
    "  --summary         end with message counts, and the use of each kind of pool\n"
    "  --report LOG      take the faults from a JSON log, and run nothing\n"
    "  --register        on Windows, enter the layer in the registry, which elevated programs need\n"
    "  --unregister      take it out again\n"
    "  --help            show this text\n"
    "  --version         show the version\n\n"
    "Other settings come from VK_QUERY_CHECKS_<KEY> variables and vk_layer_settings.txt.\n";

// Returns how many arguments the option took.
static int read_option(Options *options, char **arguments) {
    const struct {
        const char *name;
        bool *flag;
        const char **file;
    } known[] = {
        {"--fail-on-error", &options->fail_on_error, NULL},
        {"--require-checks", &options->require_checks, NULL},
        {"--summary", &options->summary, NULL},
        {"--register", &options->registers, NULL},
        {"--unregister", &options->unregisters, NULL},
        {"--json", NULL, &options->json},
        {"--sarif", NULL, &options->sarif},
        {"--baseline", NULL, &options->baseline},
        {"--report", NULL, &options->report},
    };
    const char *option = arguments[0];
    size_t length = strcspn(option, "=");
    for (size_t i = 0; i < LENGTH_OF(known); i++) {
        if (known[i].flag && strcmp(option, known[i].name) == 0) {
            *known[i].flag = true;
            return 1;
        }
        if (!known[i].file || length != strlen(known[i].name) || strncmp(option, known[i].name, length) != 0)
            continue;
        bool takes_next = !option[length] && arguments[1] && strncmp(arguments[1], "--", 2) != 0;
        *known[i].file = takes_next ? arguments[1] : option[length] ? option + length + 1 : "";
        if (!**known[i].file)
            fail(EXIT_USAGE, "%s needs a file name", known[i].name);
        return takes_next ? 2 : 1;
    }
    fail(EXIT_USAGE, "unknown option '%s'", option);
}

Options options_read(char **arguments) {
    Options options = {0};
    bool is_alone = arguments[0] && !arguments[1];
    while (*arguments && **arguments == '-' && strcmp(*arguments, "--") != 0) {
        if (strcmp(*arguments, "--help") == 0 || strcmp(*arguments, "-h") == 0)
            exit(fputs(help, stdout) < 0);
        if (strcmp(*arguments, "--version") == 0)
            exit(puts("vk-query-checks " LAYER_VERSION) < 0);
        arguments += read_option(&options, arguments);
    }
    options.program = *arguments && strcmp(*arguments, "--") == 0 ? arguments + 1 : arguments;
    if (options.registers || options.unregisters) {
        if (!is_alone)
            fail(EXIT_USAGE, "--register and --unregister take nothing else");
    } else if (options.report) {
        if (*options.program || options.json || options.summary || options.require_checks)
            fail(EXIT_USAGE, "--report runs no program, so it takes none, nor --json, --summary or --require-checks");
    } else if (!*options.program) {
        fail(EXIT_USAGE, "no program to run");
    }
    return options;
}
