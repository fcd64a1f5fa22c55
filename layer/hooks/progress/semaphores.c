// Semaphores, as the host sees them.
#include "base/chain.h"
#include "hooks/common/observation.h"
#include "state/progress/sync_objects.h"

static Semaphore *find_semaphore(Device *device, VkSemaphore handle) {
    return device_child(device, TABLE_SEMAPHORES, HANDLE_KEY(handle));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateSemaphore(VkDevice device, const VkSemaphoreCreateInfo *pCreateInfo,
                                                      const VkAllocationCallbacks *pAllocator,
                                                      VkSemaphore *pSemaphore) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateSemaphore, device, pCreateInfo, pAllocator, pSemaphore) : STOPPED;
    const VkSemaphoreTypeCreateInfo *type = chain_find(pCreateInfo, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
    if (result != VK_SUCCESS || !type || type->semaphoreType != VK_SEMAPHORE_TYPE_TIMELINE)
        return result;
    observation_begin(owner);
    Semaphore *semaphore = device_obtain_child(owner, TABLE_SEMAPHORES, HANDLE_KEY(*pSemaphore));
    if (semaphore) {
        semaphore->is_timeline = true;
        semaphore->timeline.reached = semaphore->timeline.replayed = type->initialValue;
    }
    observation_end(owner, CALL_SITE(vkCreateSemaphore));
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroySemaphore(VkDevice device, VkSemaphore semaphore,
                                                   const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    observation_begin(owner);
    semaphore_destroy(owner, find_semaphore(owner, semaphore));
    device_retire_child(owner, TABLE_SEMAPHORES, HANDLE_KEY(semaphore));
    observation_end(owner, CALL_SITE(vkDestroySemaphore));
    CALL_DOWN(owner, vkDestroySemaphore, device, semaphore, pAllocator);
}

static void observe_value(Device *device, VkSemaphore handle, uint64_t value, Seen seen, CallSite site) {
    observation_begin(device);
    semaphore_observe(device, find_semaphore(device, handle), value, seen);
    observation_end(device, site);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetSemaphoreCounterValue(VkDevice device, VkSemaphore semaphore, uint64_t *pValue,
                                                               CallSite site) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN_AS(owner, vkGetSemaphoreCounterValue, site.command, device, semaphore, pValue) : STOPPED;
    if (result == VK_SUCCESS)
        observe_value(owner, semaphore, *pValue, SEEN_EXACTLY, site);
    return watch_for_loss(owner, site, result);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkWaitSemaphores(VkDevice device, const VkSemaphoreWaitInfo *pWaitInfo,
                                                     uint64_t timeout, CallSite site) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN_AS(owner, vkWaitSemaphores, site.command, device, pWaitInfo, timeout) : STOPPED;
    if (result != VK_SUCCESS)
        return watch_for_loss(owner, site, result);
    bool is_any = pWaitInfo->flags & VK_SEMAPHORE_WAIT_ANY_BIT && pWaitInfo->semaphoreCount > 1;
    for (uint32_t i = 0; i < pWaitInfo->semaphoreCount; i++) {
        uint64_t value;
        // An error is no answer, so it counts. A value above the one waited for is not something the application saw.
        if (!is_any ||
            CALL_DOWN(owner, vkGetSemaphoreCounterValue, device, pWaitInfo->pSemaphores[i], &value) != VK_SUCCESS ||
            value >= pWaitInfo->pValues[i])
            observe_value(owner, pWaitInfo->pSemaphores[i], pWaitInfo->pValues[i], SEEN_AT_LEAST, site);
    }
    return result;
}

// Before the driver's call, as a waiter can wake before that returns. Deferred batches are released only afterwards.
static void publish_signal(Device *device, Semaphore *semaphore, TimelinePoint point) {
    lock_acquire(&device->progress->lock);
    if (semaphore && !timeline_add(&semaphore->timeline, device->progress, point))
        device_ran_out_of_memory(device);
    lock_release(&device->progress->lock);
}

static void conclude_signal(Device *device, Semaphore *semaphore, TimelinePoint point, bool succeeded, CallSite site) {
    observation_begin(device);
    if (semaphore && !succeeded)
        timeline_remove(&semaphore->timeline, point);
    observation_end(device, site);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSignalSemaphore(VkDevice device, const VkSemaphoreSignalInfo *pSignalInfo,
                                                      CallSite site) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    Semaphore *semaphore = pSignalInfo ? find_semaphore(owner, pSignalInfo->semaphore) : NULL;
    TimelinePoint point = {semaphore ? pSignalInfo->value : 0, 0};
    publish_signal(owner, semaphore, point);
    VkResult result = CALL_DOWN_AS(owner, vkSignalSemaphore, site.command, device, pSignalInfo);
    conclude_signal(owner, semaphore, point, result == VK_SUCCESS, site);
    return result;
}
