#include "running/run.h"

#include "common/failure.h"
#include "platform/process.h"
#include "platform/system.h"
#include "running/environment.h"
#include "running/log_writer.h"

bool run_program(const Options *options, Findings *findings) {
    // Asked before the JSON log is emptied, so that a mistyped name does not cost the last run's.
    if (!system_has_program(options->program[0]))
        fail(EXIT_NOT_FOUND, "cannot find the program '%s'", options->program[0]);
    environment_prepare(options);
    if (options->json)
        log_begin(options->json);
    status_file_create();

    bool must_hear_all = options_make_a_gate(options) || options->require_checks || options->json || options->sarif ||
                         options->html || options->write_baseline;
    ProgramEnd end = process_run(options->program, must_hear_all ? options->child_timeout : 0);

    Run *run = &findings->run;
    findings->was_run = true;
    run->status = end.status;
    run->left_processes = end.left_processes;
    if (end.left_processes)
        say("the program left processes running, whose later faults are not heard. --child-timeout N waits N seconds "
            "for them, and 0 takes no notice of them.");
    LoggedMessages messages = {0};
    status_file_read(findings, &messages);
    places_resolve();
    bool has_log = !options->json || log_complete(options->json, &messages, findings_may_lack_errors(findings));
    ARRAY_FINISH(messages);
    return has_log;
}
