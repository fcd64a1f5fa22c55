// Bracketing the hooks that learn what has finished, or that need to know it.
#pragma once

#include "hooks/common/hook.h"

// Takes progress.lock.
void observation_begin(Device *device);
// Judges the deferred batches that can be judged now, releases the lock and delivers the findings.
void observation_end(Device *device, CallSite site);

COLD void catch_up_slowly(Device *device, CallSite site);
COLD void note_device_lost(Device *device, CallSite site);

// Brings the watermarks up to date, for a hook that is about to judge by them. The caller holds no lock, here or below.
static inline void catch_up(Device *device, CallSite site) {
    if (UNLIKELY(progress_is_unsettled(device->progress)))
        catch_up_slowly(device, site);
}

// For the result of every command that can lose the device. Returns it.
static inline VkResult watch_for_loss(Device *device, CallSite site, VkResult result) {
    if (UNLIKELY(result == VK_ERROR_DEVICE_LOST))
        note_device_lost(device, site);
    return result;
}

COLD void exempt_slowly(Device *device, TableId table, uint64_t handle, bool is_exempt);

// Brackets a call that needs a fence or semaphore to itself, so that no other thread asks the driver about it
// meanwhile.
static inline void exempt_from_polling(Device *device, TableId table, uint64_t handle, bool is_exempt) {
    if (UNLIKELY(LOAD(device->progress->can_ask)))
        exempt_slowly(device, table, handle, is_exempt);
}

// For a use that is about to draw a message: finds out whether it was waited for out of sight. True if it is over now.
COLD bool ask_driver_about(Device *device, Stamp use, CallSite site);
