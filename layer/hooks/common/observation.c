#include "hooks/common/observation.h"

#include "checks/submission/execution.h"
#include "state/submission/deferral.h"

void observation_begin(Device *device) {
    lock_acquire(&device->progress->lock);
}

NOINLINE static void settle(Call *call) {
    ExecutionCheck check;
    execution_check_init(&check, call);
    sync_objects_poll_shared(call->device);
    deferral_release(call->device, &check.judge);
    execution_check_flush(&check);
}

void observation_end(Device *device, Entry entry) {
    Call call = {.device = device, .entry = entry};
    if (UNLIKELY(progress_is_unsettled(device->progress)))
        settle(&call);
    lock_release(&device->progress->lock);
    (void)call_stops(&call); // the faulty work was submitted earlier, and cannot be stopped now
    device_tell_of_no_memory(device, entry.command);
}

void catch_up_slowly(Device *device, Entry entry) {
    observation_begin(device);
    observation_end(device, entry);
}

void note_device_lost(Device *device, Entry entry) {
    observation_begin(device);
    STORE(device->progress->device_lost, true);
    progress_prove_everything(device->progress);
    observation_end(device, entry);
}
