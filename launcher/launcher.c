// vk-query-checks: runs a program under the layer.
#include "base/layer_name.h"
#include "report/launcher_protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    EXIT_ERRORS = 1,
    EXIT_USAGE = 2,
    EXIT_OWN_FAILURE = 125,
    EXIT_CANNOT_RUN = 126,
    EXIT_NOT_FOUND = 127,
    EXIT_SIGNAL = 128
};

static const char usage[] = "Usage: vk-query-checks [--fail-on-error] [--json FILE] [--summary] -- PROGRAM [ARGS...]\n";
static const char help[] = "Runs a Vulkan program with " LAYER_NAME ", and returns the program's status.\n\n"
                           "  --fail-on-error  return 1 if the layer reported any error\n"
                           "  --json FILE      also write the messages to FILE, as JSON Lines\n"
                           "  --summary        end with message counts and each descriptor pool's peak use\n"
                           "  --help           show this text\n"
                           "  --version        show the version\n\n"
                           "Other settings come from VK_QUERY_CHECKS_<KEY> variables and vk_layer_settings.txt.\n";

typedef struct {
    bool fail_on_error;
    bool summary;
    const char *json;
    char **program;
} Options;

static volatile sig_atomic_t child;

__attribute__((format(printf, 2, 3))) static _Noreturn void fail(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)fputs("vk-query-checks: ", stderr);
    (void)vfprintf(stderr, format, arguments);
    (void)fprintf(stderr, "\n%s", status == EXIT_USAGE ? usage : "");
    va_end(arguments);
    exit(status);
}

static Options read_options(char **arguments) {
    Options options = {0};
    for (; *arguments && **arguments == '-'; arguments++) {
        const char *option = *arguments;
        if (strcmp(option, "--") == 0) {
            arguments++;
            break;
        }
        if (strcmp(option, "--help") == 0 || strcmp(option, "-h") == 0)
            exit(printf("%s%s", usage, help) < 0);
        if (strcmp(option, "--version") == 0)
            exit(puts("vk-query-checks " LAYER_VERSION) < 0);
        if (strcmp(option, "--fail-on-error") == 0)
            options.fail_on_error = true;
        else if (strcmp(option, "--summary") == 0)
            options.summary = true;
        else if (strncmp(option, "--json=", strlen("--json=")) == 0)
            options.json = strchr(option, '=') + 1;
        else if (strcmp(option, "--json") == 0)
            options.json = arguments[1] && strncmp(arguments[1], "--", 2) != 0 ? *++arguments : "";
        else
            fail(EXIT_USAGE, "unknown option '%s'", option);
        if (options.json && !*options.json)
            fail(EXIT_USAGE, "--json needs a file name");
    }
    if (!*arguments)
        fail(EXIT_USAGE, "no program to run");
    options.program = arguments;
    return options;
}

static void set_variable(const char *name, const char *value) {
    if (setenv(name, value, 1) != 0)
        fail(EXIT_OWN_FAILURE, "cannot set %s: %s", name, strerror(errno));
}

// Puts the item first in a colon-separated list, unless it is there already.
static void add_to_list(const char *name, const char *item) {
    const char *list = getenv(name);
    size_t length = strlen(item);
    for (const char *entry = list; entry; entry = strchr(entry, ':') ? strchr(entry, ':') + 1 : NULL) {
        if (strcspn(entry, ":") == length && strncmp(entry, item, length) == 0)
            return;
    }
    char *joined;
    if (asprintf(&joined, "%s%s%s", item, list && *list ? ":" : "", list ? list : "") < 0)
        fail(EXIT_OWN_FAILURE, "out of memory");
    set_variable(name, joined);
    free(joined);
}

static void enable_layer(void) {
    char self[PATH_MAX];
    char beside[PATH_MAX + sizeof(MANIFEST_FROM_LAUNCHER) + 1];
    char manifest[PATH_MAX];
    if (!realpath("/proc/self/exe", self))
        fail(EXIT_OWN_FAILURE, "cannot tell where it is installed: %s", strerror(errno));
    *strrchr(self, '/') = '\0';
    (void)snprintf(beside, sizeof(beside), "%s/%s", self, MANIFEST_FROM_LAUNCHER);
    if (!realpath(beside, manifest))
        fail(EXIT_OWN_FAILURE, "cannot find the layer at %s: %s", beside, strerror(errno));
    if (strchr(manifest, ':'))
        fail(EXIT_OWN_FAILURE, "the Vulkan loader cannot use %s, as the path has a colon", manifest);
    // The loader ignores the second variable when the first is set.
    add_to_list(getenv("VK_LAYER_PATH") ? "VK_LAYER_PATH" : "VK_ADD_LAYER_PATH", manifest);
    add_to_list("VK_INSTANCE_LAYERS", LAYER_NAME);
}

// Asked before the JSON log is emptied, so that a mistyped name does not cost the last run's.
static bool program_exists(const char *name) {
    if (strchr(name, '/'))
        return access(name, F_OK) == 0;
    const char *folder = getenv("PATH");
    for (folder = folder ? folder : "/bin:/usr/bin"; folder;
         folder = strchr(folder, ':') ? strchr(folder, ':') + 1 : NULL) {
        char path[PATH_MAX];
        int length = (int)strcspn(folder, ":");
        (void)snprintf(path, sizeof(path), "%.*s%s%s", length, folder, length ? "/" : "", name);
        if (*name && access(path, F_OK) == 0)
            return true;
    }
    return false;
}

// The path is made absolute, as the program may change its directory.
static void start_json_log(const char *path) {
    int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | O_NONBLOCK, 0666);
    char folder[PATH_MAX] = "";
    char *absolute;
    if (descriptor < 0 || (*path != '/' && !getcwd(folder, sizeof(folder))) ||
        asprintf(&absolute, "%s%s%s", folder, *folder ? "/" : "", path) < 0)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", path, strerror(errno));
    set_variable("VK_QUERY_CHECKS_JSON_FILENAME", absolute);
    free(absolute); // the descriptor stays open, so that the reader of a pipe sees no end of file yet
}

static FILE *start_status_file(char path[PATH_MAX]) {
    const char *folder = getenv("TMPDIR");
    (void)snprintf(path, PATH_MAX, "%s/vk-query-checks-XXXXXX", folder && *folder == '/' ? folder : "/tmp");
    int descriptor = mkostemp(path, O_CLOEXEC);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "r");
    if (!file)
        fail(EXIT_OWN_FAILURE, "cannot create %s: %s", path, strerror(errno));
    set_variable(LAUNCHER_STATUS_VARIABLE, path);
    return file;
}

static void forward_signal(int number) {
    if (child > 0)
        kill(child, number);
}

// Returns the program's status, as a shell would.
static int run(char **program) {
    // The terminal sends these two to the program as well, and the launcher must outlive it to give its verdict.
    static const int ignored[] = {SIGINT, SIGQUIT};
    static const int forwarded[] = {SIGTERM, SIGHUP};
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &previous);
    pid_t started = fork();
    if (started == 0) {
        sigprocmask(SIG_SETMASK, &previous, NULL);
        execvp(program[0], program);
        fail(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run '%s': %s", program[0], strerror(errno));
    }
    child = started;
    for (size_t i = 0; i < 2; i++) {
        (void)signal(ignored[i], SIG_IGN);
        (void)signal(forwarded[i], forward_signal);
    }
    sigprocmask(SIG_SETMASK, &previous, NULL);
    int status = 0;
    while (started < 0 || waitpid(started, &status, 0) < 0) {
        if (started < 0 || errno != EINTR) {
            perror("vk-query-checks: cannot run the program");
            return EXIT_OWN_FAILURE;
        }
    }
    if (WIFSIGNALED(status))
        (void)fprintf(stderr, "vk-query-checks: '%s' was ended by a signal: %s\n", program[0],
                      strsignal(WTERMSIG(status)));
    return WIFSIGNALED(status) ? EXIT_SIGNAL + WTERMSIG(status) : WEXITSTATUS(status);
}

int main(int argc, char **argv) {
    Options options = read_options(argv + (argc > 0));
    if (!program_exists(options.program[0]))
        fail(EXIT_NOT_FOUND, "cannot find the program '%s'", options.program[0]);
    enable_layer();
    if (options.summary)
        set_variable("VK_QUERY_CHECKS_SUMMARY", "true");
    if (options.json)
        start_json_log(options.json);
    char status_path[PATH_MAX];
    FILE *marks = start_status_file(status_path);

    (void)signal(SIGCHLD, SIG_DFL); // if it were ignored, the program's status would be lost
    int status = run(options.program);

    bool loaded = false;
    bool had_error = false;
    for (int mark; (mark = fgetc(marks)) != EOF;) {
        loaded |= mark == LAUNCHER_MARK_LOADED[0];
        had_error |= mark == LAUNCHER_MARK_ERROR[0];
    }
    (void)fclose(marks);
    unlink(status_path);
    if (!loaded)
        (void)fprintf(stderr,
                      "vk-query-checks: the layer was never loaded, so nothing was checked. The program made no Vulkan "
                      "instance, or its loader passed the layer over; VK_LOADER_DEBUG=layer shows which.\n");
    if (options.fail_on_error && had_error)
        (void)fprintf(stderr, "vk-query-checks: errors were reported.\n");
    return options.fail_on_error && had_error ? EXIT_ERRORS : status;
}
