#include "state/progress/sync_objects.h"

static void finish_semaphore(Object *object) {
    timeline_finish(&((Semaphore *)object)->timeline);
}

static void finish_swapchain(Object *object) {
    timeline_finish(&((Swapchain *)object)->present_ids);
}

const ObjectKind fence_kind = {.type = VK_OBJECT_TYPE_FENCE, .size = sizeof(Fence)};
const ObjectKind event_kind = {.type = VK_OBJECT_TYPE_EVENT, .size = sizeof(Event)};
const ObjectKind semaphore_kind = {VK_OBJECT_TYPE_SEMAPHORE, sizeof(Semaphore), 0, finish_semaphore};
const ObjectKind swapchain_kind = {VK_OBJECT_TYPE_SWAPCHAIN_KHR, sizeof(Swapchain), 0, finish_swapchain};

static void start_polling(Device *device, Object *object) {
    if (ARRAY_PUSH(device->progress->shared, object))
        progress_change_unsettled(device->progress, 1);
    else
        device_ran_out_of_memory(device);
}

static void stop_polling(Device *device, const Object *object) {
    Progress *progress = device->progress;
    for (uint32_t i = 0; i < progress->shared.count; i++) {
        if (progress->shared.items[i] == object) {
            ARRAY_REMOVE(progress->shared, i, 1);
            progress_change_unsettled(progress, -1);
            return;
        }
    }
}

void fence_observe(Device *device, Fence *fence) {
    if (fence)
        progress_prove(device->progress, LOAD(fence->stamp));
}

void fence_reset(Device *device, Fence *fence) {
    if (!fence)
        return;
    if (fence->shared) // this is the last chance to credit a wait made out of sight
        fence_observe(device, fence);
    STORE(fence->stamp, 0);
}

void fence_share(Device *device, Fence *fence, Sharing sharing) {
    if (!fence)
        return;
    if (sharing == SHARING_COPY_OUT)
        fence_observe(device, fence);
    if (sharing != SHARING_REFERENCE) {
        STORE(fence->stamp, 0);
    } else if (!fence->shared) {
        fence->shared = true;
        start_polling(device, &fence->object);
    }
}

void fence_destroy(Device *device, Fence *fence) {
    fence_reset(device, fence);
    if (fence && fence->shared)
        stop_polling(device, &fence->object);
}

void semaphore_observe(Device *device, Semaphore *semaphore, uint64_t value, Seen seen) {
    if (semaphore)
        timeline_observe(&semaphore->timeline, device->progress, value, seen);
}

void semaphore_share(Device *device, Semaphore *semaphore, Sharing sharing) {
    if (!semaphore)
        return;
    // The driver cannot be asked about a binary semaphore, so its signal is taken as finished.
    if (sharing != SHARING_COPY_IN)
        progress_prove(device->progress, LOAD(semaphore->stamp));
    STORE(semaphore->stamp, 0);
    if (sharing == SHARING_REFERENCE && !semaphore->shared) {
        semaphore->shared = true;
        if (semaphore->is_timeline)
            start_polling(device, &semaphore->object);
    }
}

void semaphore_destroy(Device *device, Semaphore *semaphore) {
    if (!semaphore)
        return;
    if (semaphore->shared) {
        semaphore_observe(device, semaphore, timeline_top(&semaphore->timeline), SEEN_EXACTLY);
        stop_polling(device, &semaphore->object);
    }
    finish_semaphore(&semaphore->object);
}

void event_execute(Event *event, Journal *journal, bool sets, Stamp proof) {
    if (sets == (LOAD(event->is_set) != 0))
        return;
    journal_set(journal, &event->is_set, sets);
    if (sets) {
        journal_set(journal, &event->set, proof);
        return;
    }
    journal_set(journal, &event->earlier_set, LOAD(event->set));
    journal_set(journal, &event->reset, proof & ~STAMP_WAITS_ONLY);
}

void event_change_on_host(Event *event, bool sets) {
    if (!event)
        return;
    STORE(event->is_set, sets);
    STORE(event->reset, 0);
    if (sets) // a reset keeps it: that command may still be to come
        STORE(event->set, 0);
}

void event_observe(Device *device, Event *event, bool is_set) {
    if (!event)
        return;
    bool may_be_earlier = !progress_has_finished(device->progress, LOAD(event->reset));
    if (is_set)
        progress_prove(device->progress, may_be_earlier ? LOAD(event->earlier_set) : LOAD(event->set));
    else
        STORE(event->reset, 0);
}

void swapchain_acquire(Swapchain *swapchain, uint32_t image, Semaphore *semaphore, Fence *fence) {
    Stamp present = swapchain && image < SWAPCHAIN_IMAGE_LIMIT ? LOAD(swapchain->presents[image]) : 0;
    if (semaphore)
        STORE(semaphore->stamp, present);
    if (fence)
        STORE(fence->stamp, present);
}

void swapchain_destroy(Swapchain *swapchain) {
    if (swapchain)
        finish_swapchain(&swapchain->object);
}

void sync_objects_poll_shared(Device *device) {
    for (uint32_t i = 0; i < device->progress->shared.count; i++) {
        Object **entry = &device->progress->shared.items[i];
        uint64_t handle = LOAD((*entry)->entry.key);
        if ((*entry)->type == VK_OBJECT_TYPE_FENCE) {
            Fence *fence = (Fence *)*entry;
            // An error is no answer, so the work is taken as finished.
            if (!progress_has_finished(device->progress, LOAD(fence->stamp)) &&
                CALL_DOWN(device, vkGetFenceStatus, device->handle, HANDLE_OF(VkFence, handle)) != VK_NOT_READY)
                fence_observe(device, fence);
        } else {
            Semaphore *semaphore = (Semaphore *)*entry;
            uint64_t value;
            if (CALL_DOWN(device, vkGetSemaphoreCounterValue, device->handle, HANDLE_OF(VkSemaphore, handle), &value) !=
                VK_SUCCESS)
                value = timeline_top(&semaphore->timeline);
            semaphore_observe(device, semaphore, value, SEEN_EXACTLY);
        }
    }
}
