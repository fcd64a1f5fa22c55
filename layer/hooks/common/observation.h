// Bracketing the hooks that learn what has finished, or that need to know it.
#pragma once

#include "hooks/common/hook.h"

// Takes progress.lock.
void observation_begin(Device *device);
// Judges the deferred batches that can be judged now, releases the lock and delivers the findings.
void observation_end(Device *device, Command command);

COLD void catch_up_slowly(Device *device, Command command);
COLD void note_device_lost(Device *device, Command command);

// Brings the watermarks up to date, for a hook that is about to judge by them. The caller holds no lock, here or below.
static inline void catch_up(Device *device, Command command) {
    if (UNLIKELY(progress_is_unsettled(device->progress)))
        catch_up_slowly(device, command);
}

// For the result of every command that can lose the device. Returns it.
static inline VkResult watch_for_loss(Device *device, Command command, VkResult result) {
    if (UNLIKELY(result == VK_ERROR_DEVICE_LOST))
        note_device_lost(device, command);
    return result;
}
