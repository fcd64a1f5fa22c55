// Fences and idle waits.
#include "hooks/common/observation.h"
#include "state/submission/queue.h"

static Fence *find_fence(Device *device, VkFence handle) {
    return device_child(device, TABLE_FENCES, HANDLE_KEY(handle));
}

static void observe_fences(Device *device, const VkFence *handles, uint32_t count, CallSite site) {
    observation_begin(device);
    for (uint32_t i = 0; handles && i < count; i++)
        fence_observe(device, find_fence(device, handles[i]));
    observation_end(device, site);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkWaitForFences(VkDevice device, uint32_t fenceCount, const VkFence *pFences,
                                                    VkBool32 waitAll, uint64_t timeout) {
    CallSite site = CALL_SITE(vkWaitForFences);
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkWaitForFences, device, fenceCount, pFences, waitAll, timeout) : STOPPED;
    if (result != VK_SUCCESS)
        return watch_for_loss(owner, site, result);
    if (waitAll || fenceCount == 1) {
        observe_fences(owner, pFences, fenceCount, site);
        return result;
    }
    for (uint32_t i = 0; pFences && i < fenceCount; i++) {
        if (CALL_DOWN(owner, vkGetFenceStatus, device, pFences[i]) !=
            VK_NOT_READY) // an error is no answer, so it counts
            observe_fences(owner, &pFences[i], 1, site);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetFenceStatus(VkDevice device, VkFence fence) {
    CallSite site = CALL_SITE(vkGetFenceStatus);
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkGetFenceStatus, device, fence) : STOPPED;
    if (result == VK_SUCCESS)
        observe_fences(owner, &fence, 1, site);
    return watch_for_loss(owner, site, result);
}

static void reset_fences(Device *device, const VkFence *handles, uint32_t count, bool shared, CallSite site) {
    observation_begin(device);
    for (uint32_t i = 0; handles && i < count; i++) {
        Fence *fence = find_fence(device, handles[i]);
        if (fence && fence->base.shared == shared)
            fence_reset(device, fence);
    }
    observation_end(device, site);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetFences(VkDevice device, uint32_t fenceCount, const VkFence *pFences) {
    CallSite site = CALL_SITE(vkResetFences);
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    if (LOAD(owner->progress->can_ask)) // the layer must stop polling a shared fence before it is reset
        reset_fences(owner, pFences, fenceCount, true, site);
    VkResult result = CALL_DOWN(owner, vkResetFences, device, fenceCount, pFences);
    if (result == VK_SUCCESS)
        reset_fences(owner, pFences, fenceCount, false, site);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyFence(VkDevice device, VkFence fence,
                                               const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    observation_begin(owner);
    fence_destroy(owner, find_fence(owner, fence));
    device_retire_child(owner, TABLE_FENCES, HANDLE_KEY(fence));
    observation_end(owner, CALL_SITE(vkDestroyFence));
    CALL_DOWN(owner, vkDestroyFence, device, fence, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkQueueWaitIdle(VkQueue queue) {
    CallSite site = CALL_SITE(vkQueueWaitIdle);
    Queue *record = queue_find(queue);
    if (!record)
        return STOPPED;
    Device *owner = record->device;
    VkResult result = CALL_DOWN(owner, vkQueueWaitIdle, queue);
    if (result == VK_SUCCESS) {
        observation_begin(owner);
        progress_prove(owner->progress, LOAD(record->last));
        observation_end(owner, site);
    }
    return watch_for_loss(owner, site, result);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkDeviceWaitIdle(VkDevice device) {
    CallSite site = CALL_SITE(vkDeviceWaitIdle);
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkDeviceWaitIdle, device) : STOPPED;
    if (result == VK_SUCCESS) {
        observation_begin(owner);
        for (uint32_t i = 0; i < owner->progress->queue_count; i++)
            progress_prove(owner->progress, LOAD(LOAD(owner->progress->queues[i])->last));
        observation_end(owner, site);
    }
    return watch_for_loss(owner, site, result);
}
