#include "checks/objects/device_end.h"
#include "base/layer_name.h"
#include "base/unwind.h"
#include "report/launcher_protocol.h"
#include "state/submission/queue.h"
#include "state/submission/summary.h"

void check_leaked_pools(Call *call) {
    static const TableId tables[] = {TABLE_QUERY_POOLS, TABLE_DESCRIPTOR_POOLS};
    for (size_t i = 0; i < LENGTH_OF(tables); i++) {
        for (Object *pool = object_table_first(&call->device->tables[tables[i]]); pool; pool = pool->next_record) {
            REPORT_IF(object_is_alive(pool), call, RULE_POOL_LEAKED, "%s has not been destroyed before %s.",
                      mention(call, pool), mention(call, &call->device->object));
        }
    }
}

static void send_summary(Device *device, const char *function) {
    NamedObject named = object_describe(object_ref(&device->object));
    Text text = {0};
    text_add(&text, "Summary for ");
    text_add_object(&text, &named);
    text_add(&text, ".\nMessages, with the repeats that were not shown:");
    uint32_t length = text.bytes.count;
    for (size_t id = 0; id < MESSAGE_COUNT; id++) {
        if (LOAD(device->message_counts[id]))
            text_format(&text, "\n    %s: %" PRIu64, message_info[id].id, LOAD(device->message_counts[id]));
    }
    text_add(&text, text.bytes.count == length ? " none." : "");

    Text json = {0};
    summary_write_coverage(device, &text, &json);
    summary_write_pools(device, &text, &json);
    summary_write_live_sets(device, &text, &json);
    reporter_notice_with_json(&device->instance->reporter, RULE_SUMMARY, function, text_string(&text),
                              json.incomplete ? NULL : text_string(&json));
    text_finish(&json);
    text_finish(&text);
    text_finish(&named.name);
}

// It takes no lock and no memory.
static void tell_launcher_of_totals(Device *device) {
    Coverage coverage = summary_coverage(device);
    for (uint32_t i = 0; i < COVERAGE_COUNT; i++) {
        if (coverage.counts[i])
            outputs_tell_launcher(&device->instance->reporter.outputs, "%c%s %" PRIu64 "\n", TOLD_COVERAGE,
                                  coverage_key(i), coverage.counts[i]);
    }
    uint64_t submissions = queue_count_submissions(device);
    outputs_tell_launcher(&device->instance->reporter.outputs,
                          "%c%" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", TOLD_TOTALS, submissions,
                          LOAD(device->query_pools_created), LOAD(device->descriptor_pools_created),
                          LOAD(device->pipelines_checked), LOAD(device->draws_checked));
}

void report_device_end(Device *device, const char *function) {
    if (atomic_exchange(&device->has_reported_end, true))
        return;
    tell_launcher_of_totals(device);
    if (device->summary && LOAD(device->instance->reporter.is_exiting) && is_in_signal_handler())
        output_write(&device->instance->reporter.outputs, OUTPUT_STANDARD,
                     LAYER_NAME ": there is no summary, as the program is ending inside a signal handler.\n");
    else if (device->summary)
        send_summary(device, function);
}

// No callback is called.
static void report_at_exit(Device *device) {
    Reporter *reporter = &device->instance->reporter;
    reporter_tell_of_repeats(reporter);
    STORE(reporter->is_exiting, true);
    report_device_end(device, "exit");
    STORE(reporter->is_exiting, false);
}

void report_devices_at_exit(void) {
    device_visit_all_at_exit(report_at_exit);
}
