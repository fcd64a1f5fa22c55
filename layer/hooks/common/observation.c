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

void observation_end(Device *device, CallSite site) {
    Call call = {.device = device, .site = site};
    if (UNLIKELY(progress_is_unsettled(device->progress)))
        settle(&call);
    lock_release(&device->progress->lock);
    (void)call_stops(&call); // the faulty work was submitted earlier, and cannot be stopped now
    device_tell_of_no_memory(device, site.command);
}

void catch_up_slowly(Device *device, CallSite site) {
    observation_begin(device);
    observation_end(device, site);
}

void note_device_lost(Device *device, CallSite site) {
    observation_begin(device);
    STORE(device->progress->device_lost, true);
    progress_prove_everything(device->progress);
    observation_end(device, site);
}

void exempt_slowly(Device *device, TableId table, uint64_t handle, bool is_exempt) {
    Signallable *object = device_child(device, table, handle);
    if (!object)
        return;
    RELEASE(object->is_exempt, is_exempt);
    if (is_exempt) { // another thread may be asking already
        lock_acquire(&device->progress->lock);
        lock_release(&device->progress->lock);
    }
}

// Proves the queue's awaitable work from `first` on, as far as it has finished and the use has not.
static void ask_own_fences(Queue *queue, Stamp first, Stamp use, CallSite site) {
    Device *device = queue->device;
    Stamp coming = ACQUIRE(queue->own_fences.coming);
    if (stamp_of(coming) >= first) {
        observation_begin(device);
        progress_assume(device->progress, coming);
        observation_end(device, site);
    }
    for (Stamp proof;
         !progress_has_finished(device->progress, use) && (proof = own_fences_ask(&queue->own_fences, device, first));
         first = stamp_of(proof) + 1) {
        observation_begin(device);
        progress_prove(device->progress, proof);
        observation_end(device, site);
    }
}

bool ask_driver_about(Device *device, Stamp use, CallSite site) {
    Progress *progress = device->progress;
    if (!LOAD(progress->can_ask))
        return false;
    observation_begin(device);
    sync_objects_poll_for(device, use);
    observation_end(device, site);
    // Another queue's work may have waited for the use. Under ask_driver, the use's own queue tells all.
    Queue *queue;
    for (uint32_t index = 0; index < QUEUE_LIMIT && (queue = ACQUIRE(progress->queues[index])); index++) {
        if (index == stamp_queue(use))
            ask_own_fences(queue, use, use, site);
        else if (!device->instance->reporter.settings.ask_driver)
            ask_own_fences(queue, ACQUIRE(progress->finished[index]) + 1, use, site);
    }
    return progress_has_finished(progress, use);
}
