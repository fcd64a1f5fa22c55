#include "state/submission/own_fences.h"

// What a program waits for out of sight happens a little before the fence behind it is signalled.
#define GRACE_NANOSECONDS UINT64_C(2000000)
#define LAST_WAIT_NANOSECONDS UINT64_C(1000000000)

// For work that the driver can no longer be asked about.
static void assume_if_awaitable(Device *device, OwnFence own) {
    if (!own.is_awaitable)
        return;
    lock_acquire(&device->progress->lock);
    progress_assume(device->progress, own.proof);
    lock_release(&device->progress->lock);
}

// VK_NULL_HANDLE unless the oldest is signalled, and no thread is waiting for it.
static VkFence take_oldest(OwnFences *fences, Device *device) {
    // Only this thread adds and removes.
    if (!fences->pending.count ||
        CALL_DOWN(device, vkGetFenceStatus, device->handle, fences->pending.items->fence) != VK_SUCCESS)
        return VK_NULL_HANDLE;
    lock_acquire(&device->progress->lock);
    lock_acquire(&fences->lock);
    OwnFence oldest = *fences->pending.items;
    if (oldest.is_awaitable)
        progress_prove(device->progress, oldest.proof);
    if (!oldest.waiters)
        ARRAY_REMOVE(fences->pending, 0, 1);
    lock_release(&fences->lock);
    lock_release(&device->progress->lock);
    return oldest.waiters ? VK_NULL_HANDLE : oldest.fence;
}

// VK_NULL_HANDLE if there is none to be had.
static VkFence take_fence(OwnFences *fences, Device *device) {
    VkFence fence = take_oldest(fences, device);
    if (fence && CALL_DOWN(device, vkResetFences, device->handle, 1, &fence) == VK_SUCCESS)
        return fence;
    if (fence)
        CALL_DOWN(device, vkDestroyFence, device->handle, fence, NULL);
    lock_acquire(&fences->lock);
    bool has_room = fences->pending.count < OWN_FENCE_LIMIT && ARRAY_RESERVE(fences->pending, 1);
    lock_release(&fences->lock);
    VkFenceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    return has_room && CALL_DOWN(device, vkCreateFence, device->handle, &info, NULL, &fence) == VK_SUCCESS
               ? fence
               : VK_NULL_HANDLE;
}

void own_fences_add(OwnFences *fences, Device *device, VkQueue queue, Stamp proof, bool is_awaitable) {
    OwnFence own = {take_fence(fences, device), proof, is_awaitable, 0};
    // A sparse bind's fence does not wait for command buffers, so neither may the one behind it.
    VkResult result = !own.fence                 ? VK_ERROR_UNKNOWN
                      : proof == stamp_of(proof) ? CALL_DOWN(device, vkQueueSubmit, queue, 0, NULL, own.fence)
                                                 : CALL_DOWN(device, vkQueueBindSparse, queue, 0, NULL, own.fence);
    if (result == VK_SUCCESS) {
        lock_acquire(&fences->lock);
        fences->pending.items[fences->pending.count++] = own;
        lock_release(&fences->lock);
        return;
    }
    if (own.fence)
        CALL_DOWN(device, vkDestroyFence, device->handle, own.fence, NULL);
    assume_if_awaitable(device, own);
}

bool own_fences_make_awaitable(OwnFences *fences, Stamp proof) {
    bool found = false;
    lock_acquire(&fences->lock);
    ARRAY_FOR_EACH (OwnFence, own, fences->pending) {
        own->is_awaitable |= own->proof == proof;
        found |= own->proof == proof;
    }
    lock_release(&fences->lock);
    return found;
}

Stamp own_fences_ask(OwnFences *fences, Device *device, Stamp first) {
    OwnFence asked = {0};
    lock_acquire(&fences->lock);
    ARRAY_FOR_EACH (OwnFence, own, fences->pending) {
        if (own->is_awaitable && stamp_of(own->proof) >= first) {
            own->waiters++;
            asked = *own;
            break;
        }
    }
    lock_release(&fences->lock);
    if (!asked.fence)
        return 0;
    VkResult result = CALL_DOWN(device, vkWaitForFences, device->handle, 1, &asked.fence, VK_TRUE, GRACE_NANOSECONDS);
    lock_acquire(&fences->lock);
    ARRAY_FOR_EACH (OwnFence, own, fences->pending)
        own->waiters -= own->proof == asked.proof;
    lock_release(&fences->lock);
    return result == VK_TIMEOUT ? 0 : asked.proof;
}

void own_fences_destroy(OwnFences *fences, Device *device) {
    // The program has waited for its own work, but not for the fences behind it.
    VkResult result = VK_SUCCESS;
    ARRAY_FOR_EACH (OwnFence, own, fences->pending) {
        if (result == VK_SUCCESS)
            result = CALL_DOWN(device, vkWaitForFences, device->handle, 1, &own->fence, VK_TRUE, LAST_WAIT_NANOSECONDS);
        CALL_DOWN(device, vkDestroyFence, device->handle, own->fence, NULL);
    }
    fences->pending.count = 0;
}
