#include "hooks/common/observation.h"

#include "checks/submission/execution.h"
#include "state/submission/deferral.h"

void observation_begin(Device *device) {
    lock_acquire(&device->progress->lock);
}

NOINLINE static void settle(Call *call) {
    ExecutionCheck check;
    execution_check_init(&check, call);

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

void hold_slowly(Device *device, TableId table, uint64_t handle, bool held) {
    Signallable *object = device_child(device, table, handle);
    if (!object)
        return;
    RELEASE(object->held, held);
    if (held) { // another thread may be asking already
        lock_acquire(&device->progress->lock);
        lock_release(&device->progress->lock);
    }
}

bool ask_driver_about(Device *device, Stamp use, Entry entry) {
    if (!LOAD(device->progress->can_ask))
        return false;
    Queue *queue = ACQUIRE(device->progress->queues[stamp_queue(use)]);
    Stamp finished =
        queue && device->instance->reporter.settings.ask_driver ? probes_ask(&queue->probes, device, use) : 0;
    observation_begin(device);
    progress_prove(device->progress, finished);
    sync_objects_poll_for(device, use);
    observation_end(device, entry);
    return progress_has_finished(device->progress, use);
}
