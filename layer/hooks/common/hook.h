// What every file of hooks needs. A hook looks up, checks, calls down and records.
#pragma once

#include "checks/objects/handles.h"
#include "entry_points.h"

// What a command returns when it is not passed down.
#define STOPPED VK_ERROR_VALIDATION_FAILED_EXT

// For a fast path that has the usual one behind it: NULL unless the command buffer is recording and surely still
// valid. It does not count the command.
static ALWAYS_INLINE CommandBuffer *try_find_recording(VkCommandBuffer handle) {
    CommandBuffer *cb = object_table_try_find(&all_command_buffers, POINTER_KEY(handle));
    return LIKELY(cb && !recording_state_needs_check(cb)) ? cb : NULL;
}

NOINLINE CommandBuffer *recording_into_slowly(VkCommandBuffer handle, CallSite site);

// For a command that the layer only records. NULL if it is stopped.
static ALWAYS_INLINE CommandBuffer *recording_into(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = try_find_recording(handle);
    if (UNLIKELY(!cb))
        return recording_into_slowly(handle, site);
    cb->command_count++;
    return cb;
}

// For a command that destroys an object with no rules of its own. NULL if the device is not valid.
// The record goes before the driver is called, since the driver may then give the handle to another thread.
static inline Device *forget_child(VkDevice handle, TableId table, uint64_t child) {
    Device *device = device_find(handle);
    if (device)
        device_retire_child(device, table, child);
    return device;
}
