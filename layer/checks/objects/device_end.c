#include "checks/objects/device_end.h"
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

void send_summary(Device *device) {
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

    summary_write_pools(device, &text);
    reporter_notice(&device->instance->reporter, RULE_SUMMARY, "vkDestroyDevice", text_string(&text));
    text_finish(&text);
    text_finish(&named.name);
}
