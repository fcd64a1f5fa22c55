// What every file of hooks needs. A hook looks up, checks, calls down and records.
#pragma once

#include "checks/objects/handles.h"
#include "entry_points.h"

// What a command returns when it is not passed down.
#define STOPPED VK_ERROR_VALIDATION_FAILED_EXT

// For a command that the layer only records. NULL if the handle is not valid.
static inline CommandBuffer *recording_into(VkCommandBuffer handle, Entry entry) {
    return call_on_command_buffer(handle, entry).cb;
}

// For a command that destroys an object with no rules of its own. NULL if the device is not valid.
// The record goes before the driver is called, since the driver may then give the handle to another thread.
static inline Device *forget_child(VkDevice handle, TableId table, uint64_t child) {
    Device *device = device_find(handle);
    if (device)
        device_retire_child(device, table, child);
    return device;
}
