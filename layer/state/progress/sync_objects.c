#include "state/progress/sync_objects.h"

static void finish_semaphore(Object *object) {
    timeline_finish(&((Semaphore *)object)->timeline);
}

static void finish_swapchain(Object *object) {
    timeline_finish(&((Swapchain *)object)->present_ids);
}

const ObjectKind fence_kind = {.type = VK_OBJECT_TYPE_FENCE, .size = sizeof(Fence)};

const ObjectKind semaphore_kind = {
    .type = VK_OBJECT_TYPE_SEMAPHORE, .size = sizeof(Semaphore), .finish = finish_semaphore};
const ObjectKind swapchain_kind = {
    .type = VK_OBJECT_TYPE_SWAPCHAIN_KHR, .size = sizeof(Swapchain), .finish = finish_swapchain};

static void start_polling(Device *device, Object *object) {
    if (ARRAY_PUSH(device->progress->shared, object))
        STORE(device->progress->can_ask, true);
    else
        device_ran_out_of_memory(device);
}

static void stop_polling(Device *device, const Object *object) {
    Progress *progress = device->progress;
    for (uint32_t i = 0; i < progress->shared.count; i++) {
        if (progress->shared.items[i] == object) {
            ARRAY_REMOVE(progress->shared, i, 1);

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
    if (fence->base.shared) // this is the last chance to credit a wait made out of sight
        fence_observe(device, fence);
    STORE(fence->stamp, 0);
}

void fence_share(Device *device, Fence *fence, Sharing sharing) {
    if (!fence)
        return;
    if (sharing == SHARING_COPY_OUT)
        progress_assume(device->progress, LOAD(fence->stamp));
    if (sharing != SHARING_REFERENCE) {
        STORE(fence->stamp, 0);
    } else if (!fence->base.shared) {
        fence->base.shared = true;
        start_polling(device, &fence->base.object);
    }
}

void fence_destroy(Device *device, Fence *fence) {
    fence_reset(device, fence);
    if (fence && fence->base.shared)
        stop_polling(device, &fence->base.object);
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
        progress_assume(device->progress, LOAD(semaphore->stamp));
    if (sharing != SHARING_REFERENCE)
        STORE(semaphore->stamp, 0);
    if (sharing == SHARING_REFERENCE && !semaphore->base.shared) {
        semaphore->base.shared = true;
        if (semaphore->is_timeline)
            start_polling(device, &semaphore->base.object);
    }
}

void semaphore_destroy(Device *device, Semaphore *semaphore) {
    if (!semaphore)
        return;
    if (semaphore->base.shared) {
        semaphore_observe(device, semaphore, timeline_top(&semaphore->timeline), SEEN_EXACTLY);
        stop_polling(device, &semaphore->base.object);
    }
    finish_semaphore(&semaphore->base.object);
}

void swapchain_acquire(Progress *progress, Swapchain *swapchain, uint32_t image, Semaphore *semaphore, Fence *fence) {
    Stamp present = swapchain && image < SWAPCHAIN_IMAGE_LIMIT ? LOAD(swapchain->presents[image]) : 0;
    if (semaphore)
        STORE(semaphore->stamp, present);
    if (fence)
        STORE(fence->stamp, present);
    if (fence && fence->base.shared) // no fence of the layer's own can follow an acquire
        progress_assume(progress, present);
}

void swapchain_destroy(Swapchain *swapchain) {
    if (swapchain)
        finish_swapchain(&swapchain->object);
}

void semaphore_poll(Device *device, Semaphore *semaphore) {
    uint64_t value;
    if (ACQUIRE(semaphore->base.is_exempt))
        return;
    // An error is no answer, so the work is taken as finished.
    if (CALL_DOWN(device, vkGetSemaphoreCounterValue, device->handle,
                  HANDLE_OF(VkSemaphore, LOAD(semaphore->base.object.entry.key)), &value) != VK_SUCCESS)
        value = timeline_top(&semaphore->timeline);
    semaphore_observe(device, semaphore, value, SEEN_EXACTLY);
}

// The latest work that the object could prove.
static Stamp latest_signal(Object *object) {
    if (object->type == VK_OBJECT_TYPE_FENCE)
        return stamp_of(LOAD(((Fence *)object)->stamp));
    const Timeline *timeline = &((Semaphore *)object)->timeline;
    return timeline->first < timeline->points.count ? stamp_of(timeline->points.items[timeline->points.count - 1].stamp)
                                                    : 0;
}

void sync_objects_poll_for(Device *device, Stamp use) {
    Progress *progress = device->progress;
    for (uint32_t i = 0; i < progress->shared.count && !progress_has_finished(progress, use); i++) {
        Object *object = progress->shared.items[i];
        Stamp signal = latest_signal(object);
        bool cannot_follow = stamp_queue(signal) == stamp_queue(use) && signal < use && progress->queue_count == 1;
        if (progress_has_finished(progress, signal) || cannot_follow)
            continue;
        if (ACQUIRE(((Signallable *)object)->is_exempt)) { // it cannot be asked, and may have been waited for already
            if (signal >= use && progress_orders(progress, use, signal))
                progress_prove(progress, use);
        } else if (object->type == VK_OBJECT_TYPE_SEMAPHORE) {
            semaphore_poll(device, (Semaphore *)object);
        } else if (CALL_DOWN(device, vkGetFenceStatus, device->handle, HANDLE_OF(VkFence, LOAD(object->entry.key))) !=
                   VK_NOT_READY) {
            fence_observe(device, (Fence *)object);
        }
    }
}
