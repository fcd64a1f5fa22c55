// vk-query-checks: runs a program under the layer, or reads a log, and gives the verdict.
#include "digest.h"
#include "failure.h"
#include "json_log.h"
#include "run.h"
#include "sarif.h"
#include "system.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

static bool is_same_file(const char *a, const char *b) {
    const char *real_a = a ? system_real_path(a) : NULL;
    const char *real_b = b ? system_real_path(b) : NULL;
    return real_a && real_b && strcmp(real_a, real_b) == 0 && system_is_plain_file(real_a);
}

// A long run should not end in a report that cannot be written, or in one written over its own input.
static void check_outputs(const Options *options) {
    if (is_same_file(options->json, options->baseline))
        fail(EXIT_USAGE, "--json would replace the baseline '%s', and the next run would accept this one's new faults",
             options->baseline);
    if (!options->sarif)
        return;
    PathKind kind = platform_examine(options->sarif, NULL);
    if (kind == PATH_FILE && !system_is_plain_file(options->sarif))
        return; // the reader of a pipe would see its end
    FILE *file = system_create_file(options->sarif, false);
    if (!file)
        fail(EXIT_OWN_FAILURE, "cannot write to '%s': %s", options->sarif, strerror(errno));
    (void)fclose(file);
    bool clashes = is_same_file(options->sarif, options->json) || is_same_file(options->sarif, options->baseline) ||
                   is_same_file(options->sarif, options->report);
    if (kind == PATH_MISSING)
        system_remove_file(options->sarif);
    if (clashes)
        fail(EXIT_USAGE, "--sarif would replace the log '%s'", options->sarif);
}

static const char *counted(uint64_t count, const char *noun) {
    return string_of("%" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

static void say_what_was_checked(const Run *run) {
    if (!run->instances)
        say("the layer was never loaded, so nothing was checked. The program made no Vulkan instance, or its loader "
            "passed the layer over; VK_LOADER_DEBUG=layer shows which.%s",
            system_loader_obstacle());
    else if (!run->devices)
        say("the layer was loaded, but the program created no Vulkan device, so nothing was checked.");
    else if (!run->ended_devices)
        say("checked %s, until the program ended abruptly.", counted(run->devices, "device"));
    else
        say("checked %s%s%s, %s and %s.", counted(run->devices, "device"),
            run->ended_devices < run->devices ? ", of which those that lasted had " : ", with ",
            counted(run->submissions, "submission"), counted(run->query_pools, "query pool"),
            counted(run->descriptor_pools, "descriptor pool"));
}

// Returns how many errors are not in the baseline.
static uint64_t say_totals(const Faults *faults, bool has_baseline) {
    uint64_t errors = 0;
    uint64_t new_errors = 0;
    ARRAY_FOR_EACH (const Fault, fault, *faults) {
        errors += fault->is_error;
        new_errors += fault->is_error && !fault->is_known;
    }
    say("%s%s and %s.", counted(errors, "distinct error"),
        has_baseline ? string_of(" (%" PRIu64 " not in the baseline)", new_errors) : "",
        counted(faults->count - errors, "warning"));
    return new_errors;
}

int main(int argc, char **argv) {
    static Faults faults;
    static Faults baseline;
    Options options = options_read(system_start(argc, argv));
    if (options.registers || options.unregisters) {
        system_register(options.registers ? own_manifest() : system_manifest(), options.registers);
        return 0;
    }
    check_outputs(&options);
    if (options.baseline) {
        (void)json_log_read(options.baseline, &baseline);
        places_resolve();
        faults_join(&baseline);
    }
    Run run =
        options.report ? (Run){.lost_error = json_log_read(options.report, &faults)} : run_program(&options, &faults);
    places_resolve();
    faults_join(&faults);
    faults_compare(&faults, &baseline);

    digest_print(&faults);
    if (!options.report)
        say_what_was_checked(&run);
    uint64_t new_errors = options.report || run.devices || faults.count ? say_totals(&faults, options.baseline) : 0;
    if (options.sarif)
        sarif_write(options.sarif, &faults, options.baseline);

    bool is_gate = options.fail_on_error || options.baseline;
    if (is_gate && (new_errors || run.lost_error)) {
        say(new_errors ? "errors were reported."
                       : "a message that may have been an error could not be read, so this counts as a failure.");
        return EXIT_ERRORS;
    }
    if (is_gate && run.is_incomplete)
        fail(EXIT_OWN_FAILURE, "not all that the layer reported could be read, so this counts as a failure.");
    bool could_run = run.status != EXIT_CANNOT_RUN && run.status != EXIT_NOT_FOUND;
    return options.require_checks && !run.devices && could_run ? EXIT_NOTHING_CHECKED : run.status;
}
