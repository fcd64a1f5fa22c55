// Swapchains, whose images and present ids can prove that a present has made its waits.
#include "hooks/common/observation.h"
#include "state/progress/sync_objects.h"
#include "state/submission/resource_uses.h"

static Swapchain *find_swapchain(Device *device, VkSwapchainKHR handle) {
    return device_child(device, TABLE_SWAPCHAINS, HANDLE_KEY(handle));
}

static Device *begin_acquire(VkDevice handle, VkFence fence) {
    Device *device = device_find(handle);
    if (device)
        exempt_from_polling(device, TABLE_FENCES, HANDLE_KEY(fence), true);
    return device;
}

static VkResult note_acquire(Device *device, VkResult result, const VkAcquireNextImageInfoKHR *info,
                             const uint32_t *image, CallSite site) {
    if (result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) {
        observation_begin(device);
        swapchain_acquire(device->progress, find_swapchain(device, info->swapchain), *image,
                          device_obtain_child(device, TABLE_SEMAPHORES, HANDLE_KEY(info->semaphore)),
                          device_obtain_child(device, TABLE_FENCES, HANDLE_KEY(info->fence)));
        observation_end(device, site);
    }
    exempt_from_polling(device, TABLE_FENCES, HANDLE_KEY(info->fence), false);
    return watch_for_loss(device, site, result);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkAcquireNextImageKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t timeout,
                                                          VkSemaphore semaphore, VkFence fence, uint32_t *pImageIndex) {
    Device *owner = begin_acquire(device, fence);
    if (!owner)
        return STOPPED;
    VkResult result =
        CALL_DOWN(owner, vkAcquireNextImageKHR, device, swapchain, timeout, semaphore, fence, pImageIndex);
    VkAcquireNextImageInfoKHR info = {.swapchain = swapchain, .semaphore = semaphore, .fence = fence};
    return note_acquire(owner, result, &info, pImageIndex, CALL_SITE(vkAcquireNextImageKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkAcquireNextImage2KHR(VkDevice device,
                                                           const VkAcquireNextImageInfoKHR *pAcquireInfo,
                                                           uint32_t *pImageIndex) {
    Device *owner = begin_acquire(device, pAcquireInfo->fence);
    if (!owner)
        return STOPPED;
    VkResult result = CALL_DOWN(owner, vkAcquireNextImage2KHR, device, pAcquireInfo, pImageIndex);
    return note_acquire(owner, result, pAcquireInfo, pImageIndex, CALL_SITE(vkAcquireNextImage2KHR));
}

static VkResult note_present_wait(Device *device, VkResult result, VkSwapchainKHR handle, uint64_t present_id,
                                  CallSite site) {
    if (result == VK_SUCCESS || result == VK_SUBOPTIMAL_KHR) {
        observation_begin(device);
        Swapchain *swapchain = find_swapchain(device, handle);
        if (swapchain)
            timeline_observe(&swapchain->present_ids, device->progress, present_id, SEEN_AT_LEAST);
        observation_end(device, site);
    }
    return watch_for_loss(device, site, result);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkWaitForPresentKHR(VkDevice device, VkSwapchainKHR swapchain, uint64_t presentId,
                                                        uint64_t timeout) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkWaitForPresentKHR, device, swapchain, presentId, timeout) : STOPPED;
    return note_present_wait(owner, result, swapchain, presentId, CALL_SITE(vkWaitForPresentKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkWaitForPresent2KHR(VkDevice device, VkSwapchainKHR swapchain,
                                                         const VkPresentWait2InfoKHR *pPresentWait2Info) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkWaitForPresent2KHR, device, swapchain, pPresentWait2Info) : STOPPED;
    return note_present_wait(owner, result, swapchain, pPresentWait2Info ? pPresentWait2Info->presentId : 0,
                             CALL_SITE(vkWaitForPresent2KHR));
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroySwapchainKHR(VkDevice device, VkSwapchainKHR swapchain,
                                                      const VkAllocationCallbacks *pAllocator) {
    CallSite site = CALL_SITE(vkDestroySwapchainKHR);
    Device *owner = device_find(device);
    if (!owner)
        return;
    Resource *images = device_child(owner, TABLE_SWAPCHAIN_IMAGES, HANDLE_KEY(swapchain));
    if (images)
        resource_destroy(images, owner, TABLE_SWAPCHAIN_IMAGES, site);
    observation_begin(owner);
    swapchain_destroy(find_swapchain(owner, swapchain));
    device_retire_child(owner, TABLE_SWAPCHAINS, HANDLE_KEY(swapchain));
    observation_end(owner, site);
    CALL_DOWN(owner, vkDestroySwapchainKHR, device, swapchain, pAllocator);
}
