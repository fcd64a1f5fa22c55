#include "reports/output_files.h"

#include "common/failure.h"
#include "platform/system.h"

#include <errno.h>
#include <string.h>

static bool is_same_file(const char *a, const char *b) {
    const char *real_a = a ? system_real_path(a) : NULL;
    const char *real_b = b ? system_real_path(b) : NULL;
    return real_a && real_b && strcmp(real_a, real_b) == 0 && system_is_plain_file(real_a);
}

static void check_report(const Options *options, const char *option, const char *path) {
    PathKind kind = path ? platform_examine(path, NULL) : PATH_MISSING;
    if (!path || (kind == PATH_FILE && !system_is_plain_file(path)))
        return; // the reader of a pipe would see its end
    FILE *file = system_create_file(path, false);
    if (!file)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", path, strerror(errno));
    (void)fclose(file);
    bool is_log = is_same_file(path, options->json) || is_same_file(path, options->baseline) ||
                  is_same_file(path, options->report);
    int writers = is_same_file(path, options->sarif) + is_same_file(path, options->html) +
                  is_same_file(path, options->write_baseline);
    if (kind == PATH_MISSING)
        system_remove_file(path);
    if (is_log || writers > 1)
        fail(EXIT_USAGE, "%s would replace the %s '%s'", option, is_log ? "log" : "other report", path);
}

void output_files_check(const Options *options) {
    bool by_json = is_same_file(options->json, options->baseline);
    if (by_json || is_same_file(options->write_baseline, options->baseline))
        fail(EXIT_USAGE, "%s would replace the baseline '%s', and the next run would accept this one's new faults",
             by_json ? "--json" : "--write-baseline", options->baseline);
    check_report(options, "--sarif", options->sarif);
    check_report(options, "--html", options->html);
    check_report(options, "--write-baseline", options->write_baseline);
}

void output_file_write(const char *path, const char *text) {
    FILE *file = system_create_file(path, true);
    if (!file || !platform_write(file, text, strlen(text)) || fclose(file) != 0)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", path, strerror(errno));
}
