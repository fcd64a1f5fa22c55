#include "common/options.h"

#include "base/layer_name.h"
#include "common/failure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Usage: vk-query-checks [OPTIONS] -- PROGRAM [ARGS...]\n"
    "       vk-query-checks [OPTIONS] --report LOG\n"
    "Runs a Vulkan program with " LAYER_NAME ", lists its faults by line of code, and returns its status.\n\n"
    "  --fail-on-error     return 1 if the layer reported any error\n"
    "  --fail-on-warning   return 1 for a warning too\n"
    "  --strict-pools      refuse allocations beyond a descriptor pool's sizes, as some drivers do\n"
    "  --baseline FILE     return 1 only for faults that this baseline, or earlier JSON log, does not have\n"
    "  --write-baseline FILE\n"
    "                      write the faults to FILE as a baseline, one line each\n"
    "  --require-checks    return 123 if the layer saw no Vulkan device, or could judge none of the draws\n"
    "  --wrapper PATTERN   pass over the source files that match, as in '*/rhi.c'; repeatable\n"
    "  --json FILE         also write the messages to FILE, as JSON Lines\n"
    "  --sarif FILE        write the faults to FILE, as SARIF 2.1.0\n"
    "  --html FILE         write the faults to FILE, as one web page\n"
    "  --source-root DIR   make the paths in SARIF and HTML relative to DIR\n"
    "  --summary           end with message counts, and the use of each kind of pool\n"
    "  --child-timeout N   wait N seconds, not 60, for processes that outlive the program\n"
    "  --report LOG        take the faults from a JSON log, and run nothing\n"
    "  --register          on Windows, enter the layer in the registry, which elevated programs need\n"
    "  --unregister        take it out again\n"
    "  --help              show this text\n"
    "  --version           show the version\n\n"
    "Other settings come from VK_QUERY_CHECKS_<KEY> variables and vk_layer_settings.txt.\n";

enum { DEFAULT_CHILD_TIMEOUT = 60, LONGEST_CHILD_TIMEOUT = 1000000 };

bool options_make_a_gate(const Options *options) {
    return options->fail_on_error || options->fail_on_warning || options->baseline;
}

static uint32_t read_seconds(const char *text) {
    unsigned long seconds = strtoul(text, NULL, 10);
    if (text[strspn(text, "0123456789")] || seconds > LONGEST_CHILD_TIMEOUT)
        fail(EXIT_USAGE, "--child-timeout needs a number of seconds up to %d, not '%s'", LONGEST_CHILD_TIMEOUT, text);
    return (uint32_t)seconds;
}

// Returns how many arguments the option took.
static int read_option(Options *options, char **arguments) {
    const char *wrapper = NULL;
    const char *timeout = NULL;
    const struct {
        const char *name;
        bool *flag;
        const char **value;
        const char *needs;
    } known[] = {
        {"--fail-on-error", &options->fail_on_error, NULL, NULL},
        {"--fail-on-warning", &options->fail_on_warning, NULL, NULL},
        {"--require-checks", &options->require_checks, NULL, NULL},
        {"--strict-pools", &options->strict_pools, NULL, NULL},
        {"--summary", &options->summary, NULL, NULL},
        {"--register", &options->registers, NULL, NULL},
        {"--unregister", &options->unregisters, NULL, NULL},
        {"--json", NULL, &options->json, "a file name"},
        {"--sarif", NULL, &options->sarif, "a file name"},
        {"--html", NULL, &options->html, "a file name"},
        {"--source-root", NULL, &options->source_root, "a folder"},
        {"--wrapper", NULL, &wrapper, "a pattern"},
        {"--child-timeout", NULL, &timeout, "a number of seconds"},
        {"--baseline", NULL, &options->baseline, "a file name"},
        {"--write-baseline", NULL, &options->write_baseline, "a file name"},
        {"--report", NULL, &options->report, "a file name"},
    };
    const char *option = arguments[0];
    size_t length = strcspn(option, "=");
    for (size_t i = 0; i < LENGTH_OF(known); i++) {
        if (known[i].flag && strcmp(option, known[i].name) == 0) {
            *known[i].flag = true;
            return 1;
        }
        if (!known[i].value || length != strlen(known[i].name) || strncmp(option, known[i].name, length) != 0)
            continue;
        bool takes_next = !option[length] && arguments[1] && strncmp(arguments[1], "--", 2) != 0;
        *known[i].value = takes_next ? arguments[1] : option[length] ? option + length + 1 : "";
        if (!**known[i].value)
            fail(EXIT_USAGE, "%s needs %s", known[i].name, known[i].needs);
        need_memory(!wrapper || ARRAY_PUSH(options->wrappers, wrapper));
        if (timeout)
            options->child_timeout = read_seconds(timeout);
        return takes_next ? 2 : 1;
    }
    fail(EXIT_USAGE, "unknown option '%s'", option);
}

Options options_read(char **arguments) {
    Options options = {.child_timeout = DEFAULT_CHILD_TIMEOUT};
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
        if (*options.program || options.json || options.summary || options.require_checks || options.strict_pools)
            fail(EXIT_USAGE, "--report runs no program, so it takes none, nor --json, --summary, --strict-pools or "
                             "--require-checks");
    } else if (!*options.program) {
        fail(EXIT_USAGE, "no program to run");
    }
    return options;
}
