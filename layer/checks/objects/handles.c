#include "checks/objects/handles.h"

static void report_bad_handle(Call *call, ObjectTable *table, uint64_t handle, Rule rule, const char *parameter) {
    Object *dead = (Object *)handle_table_find(&table->handles, handle);
    const char *type = object_type_name(table->kind->type);
    if (!handle)
        REPORT(call, rule, "%s is VK_NULL_HANDLE.", parameter);
    else if (dead)
        REPORT(call, rule, "%s is %s, which has been %s.", parameter, mention(call, dead),
               table == &all_command_buffers ? "freed" : "destroyed");
    else
        REPORT(call, rule, "%s is 0x%" PRIx64 ", which is not a live %s: it was never created, or is long gone.",
               parameter, handle, type);
}

static void report_bad_dispatchable(ObjectTable *table, const void *handle, CallSite site, Rule rule,
                                    const char *parameter) {
    Call call = {.instance = instance_newest(), .site = site};
    report_bad_handle(&call, table, POINTER_KEY(handle), rule, parameter);
    (void)call_stops(&call);
}

void report_bad_device(VkDevice handle, CallSite site) {
    report_bad_dispatchable(&all_devices, handle, site, RULE_DEVICE_HANDLE, "device");
}

CommandBuffer *explain_missing_command_buffer(VkCommandBuffer handle, CallSite site) {
    Device *device = device_of_untracked(handle);
    if (device)
        return device->untracked_command_buffer;
    report_bad_dispatchable(&all_command_buffers, handle, site, RULE_COMMAND_BUFFER_HANDLE, "commandBuffer");
    return NULL;
}

typedef struct {
    TableId table;
    uint64_t handle;
} Child;

static bool owns(Device *device, const void *context) {
    const Child *child = context;
    return device_child(device, child->table, child->handle) != NULL;
}

Device *find_other_owner(const Call *call, TableId table, uint64_t handle) {
    return device_find_where(call->device, owns, &(Child){table, handle});
}

void report_bad_child(Call *call, TableId table, uint64_t handle, Rule rule, const char *parameter) {
    ObjectTable *own = &call->device->tables[table];
    bool was_own = handle_table_find(&own->handles, handle) != NULL;
    Device *owner = was_own ? NULL : find_other_owner(call, table, handle);
    if (!FAULT_IF(owner, call, RULE_FOREIGN_HANDLE, "%s is %s, which belongs to %s, not to %s.", parameter,
                  mention_named(call, (NamedObject){.type = own->kind->type, .handle = handle}),
                  mention(call, &owner->object), mention(call, &call->device->object)))
        report_bad_handle(call, own, handle, rule, parameter);
}
