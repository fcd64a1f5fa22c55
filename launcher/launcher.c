// vk-query-checks: runs a program under the layer, or reads a log, and gives the verdict.
#include "common/failure.h"
#include "logs/baseline_entries.h"
#include "logs/log_reader.h"
#include "platform/system.h"
#include "reports/digest.h"
#include "reports/html.h"
#include "reports/output_files.h"
#include "reports/sarif.h"
#include "reports/totals.h"
#include "running/environment.h"
#include "running/run.h"

// Why the gate fails, or NULL.
static const char *objection(const Options *options, const Findings *findings) {
    Totals totals = totals_count(&findings->faults);
    if (totals.new_errors)
        return "errors were reported.";
    if (options->fail_on_warning && totals.new_warnings)
        return "warnings were reported.";
    if (findings->lost_error)
        return "a message that may have been an error could not be read, so this counts as a failure.";
    return NULL;
}

static int verdict(const Options *options, const Findings *findings) {
    const Run *run = &findings->run;
    bool is_gate = options_make_a_gate(options);
    if (is_gate && objection(options, findings)) {
        say("%s", objection(options, findings));
        return EXIT_ERRORS;
    }
    if (is_gate && (run->is_incomplete || (run->left_processes && !run->status))) {
        say("not all that the layer reported could be read, so this counts as a failure.");
        return EXIT_OWN_FAILURE;
    }
    bool could_run = run->status != EXIT_CANNOT_RUN && run->status != EXIT_NOT_FOUND;
    if (options->require_checks && !run->devices && could_run)
        return EXIT_NOTHING_CHECKED;
    if (options->require_checks && !run->status && coverage_judged_no_draw(&findings->coverage)) {
        say("--require-checks fails, as no draw was checked. To gate on the other checks alone, set "
            "VK_QUERY_CHECKS_CHECK_DRAWS=false.");
        return EXIT_NOTHING_CHECKED;
    }
    return run->status;
}

// A run that tells nothing of the program's faults must not cost the team the baseline that it has.
static bool write_baseline(const char *path, const Findings *findings) {
    bool checked_nothing = findings->was_run && !findings->run.devices;
    if (checked_nothing || findings_may_lack_errors(findings)) {
        say("'%s' is not written, as %s.", path, checked_nothing ? "nothing was checked" : "faults may be missing");
        return false;
    }
    output_file_write(path, baseline_entries_text(&findings->faults));
    say("wrote %s to '%s'.", counted(findings->faults.count, "fault"), path);
    return true;
}

int main(int argc, char **argv) {
    static Findings findings;
    static Findings baseline;
    static Options options;
    options = options_read(system_start(argc, argv));
    if (options.registers || options.unregisters) {
        system_register(options.registers ? own_manifest() : system_manifest(), options.registers);
        return 0;
    }
    output_files_check(&options);
    for (uint32_t i = 0; i < options.wrappers.count; i++)
        stacks_add_wrapper(options.wrappers.items[i]);
    if (options.baseline) {
        log_read(options.baseline, &baseline);
        if (baseline.lost_error)
            fail(EXIT_OWN_FAILURE, "the baseline is damaged. Mend it, or write it anew with --write-baseline.");
        places_resolve();
    }
    if (options.report)
        log_read(options.report, &findings);
    bool has_log = options.report || run_program(&options, &findings);
    places_resolve();
    faults_join(&findings.faults);
    faults_join(&baseline.faults); // only now, as the layer may have named wrappers
    summary_join(&findings.summary);
    if (options.baseline)
        findings.weak_matches = baseline_compare(&findings.faults, &baseline.faults);
    findings.groups = groups_of(&findings.faults);

    digest_print(&findings, &baseline.faults);
    for (const char *const *sentence = totals_sentences(&options, &findings); *sentence; sentence++)
        say("%s", *sentence);
    if (options.sarif)
        sarif_write(&options, &findings);
    if (options.html)
        html_write(&options, &findings);
    bool has_baseline = !options.write_baseline || write_baseline(options.write_baseline, &findings);
    int status = verdict(&options, &findings);
    return has_log && has_baseline ? status : EXIT_OWN_FAILURE;
}
