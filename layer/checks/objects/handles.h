// Starting a call, and turning its handles into records. Null, destroyed, foreign and unknown handles are told apart.
#pragma once

#include "checks/common/recording_state.h"

COLD void report_bad_device(VkDevice handle, CallSite site);
COLD CommandBuffer *explain_missing_command_buffer(VkCommandBuffer handle, CallSite site);
COLD void report_bad_child(Call *call, TableId table, uint64_t handle, Rule rule, const char *parameter);

// The other device that has such a child, or NULL. The call's own has none, not even a dead one.
COLD Device *find_other_owner(const Call *call, TableId table, uint64_t handle);

// For a command that has no rules. NULL, after a message, if the handle is not valid.
static inline CommandBuffer *count_command(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = object_table_find(&all_command_buffers, POINTER_KEY(handle));
    if (UNLIKELY(!cb))
        cb = explain_missing_command_buffer(handle, site);
    if (LIKELY(cb && command_buffer_is_recording(cb)))
        cb->command_count++;
    return cb;
}

// Each of these gives a call without a device if the handle is not valid. That has been reported, and the call
// cannot be passed down, as there is no telling which driver it is for.
static inline Call call_on_device(VkDevice handle, CallSite site) {
    Device *device = device_find(handle);
    if (UNLIKELY(!device))
        report_bad_device(handle, site);
    return (Call){.device = device, .site = site};
}

// For beginning or resetting it, which any state allows.
static ALWAYS_INLINE Call call_on_any_command_buffer(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = count_command(handle, site);
    return (Call){.device = LIKELY(cb) ? cb->device : NULL, .cb = cb, .site = site};
}

static ALWAYS_INLINE Call call_on_command_buffer(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = count_command(handle, site);
    if (UNLIKELY(cb && recording_state_needs_check(cb)))
        return call_with_recording_checked(cb, site);
    return (Call){.device = LIKELY(cb) ? cb->device : NULL, .cb = cb, .site = site};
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
