// Starting a call, and turning its handles into records. Null, destroyed, foreign and unknown handles are told apart.
#pragma once

#include "checks/common/call.h"

COLD void report_bad_device(VkDevice handle, Entry entry);
COLD CommandBuffer *explain_missing_command_buffer(VkCommandBuffer handle, Entry entry);
COLD void report_bad_child(Call *call, TableId table, uint64_t handle, Rule rule, const char *parameter);

// Each of these two gives a call without a device if the handle is not valid. That has been reported, and the call
// cannot be passed down, as there is no telling which driver it is for.
static inline Call call_on_device(VkDevice handle, Entry entry) {
    Device *device = device_find(handle);
    if (UNLIKELY(!device))
        report_bad_device(handle, entry);
    return (Call){.device = device, .entry = entry};
}

static inline Call call_on_command_buffer(VkCommandBuffer handle, Entry entry) {
    CommandBuffer *cb = object_table_find(&all_command_buffers, POINTER_KEY(handle));
    if (UNLIKELY(!cb))
        cb = explain_missing_command_buffer(handle, entry);
    if (UNLIKELY(!cb))
        return (Call){0};
    if (LIKELY(command_buffer_is_recording(cb)))
        cb->command_count++;
    return (Call){.device = cb->device, .cb = cb, .entry = entry};
}

// NULL, with a finding, if the handle is not a live child of the call's device.
static inline void *check_child(Call *call, TableId table, uint64_t handle, Rule rule, const char *parameter) {
    void *child = device_child(call->device, table, handle);
    if (UNLIKELY(!child))
        report_bad_child(call, table, handle, rule, parameter);
    return child;
}

static inline QueryPool *check_query_pool(Call *call, VkQueryPool handle) {
    return check_child(call, TABLE_QUERY_POOLS, HANDLE_KEY(handle), RULE_QUERY_POOL_HANDLE, "queryPool");
}

static inline DescriptorPool *check_descriptor_pool(Call *call, VkDescriptorPool handle) {
    return check_child(call, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(handle), RULE_DESCRIPTOR_POOL_HANDLE, "descriptorPool");
}
