// Fences and semaphores that are signalled, or waited for, out of the layer's sight.
#include "base/chain.h"
#include "hooks/common/hook.h"
#include "hooks/common/observation.h"
#include "state/submission/queue.h"

// An export or import, from before the driver's call until it returns.
typedef struct {
    Device *device; // NULL if the handle is not valid
    TableId table;
    uint64_t handle;
    Sharing sharing;
} Transfer;

static Transfer begin_transfer(VkDevice device, TableId table, uint64_t handle, Sharing sharing) {
    Transfer transfer = {device_find(device), table, handle, sharing};
    if (transfer.device)
        exempt_from_polling(transfer.device, table, handle, true);
    return transfer;
}

static Transfer begin_fence_transfer(VkDevice device, VkFence fence, uint32_t type, Sharing if_copied) {
    return begin_transfer(device, TABLE_FENCES, HANDLE_KEY(fence),
                          type == VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT ? if_copied : SHARING_REFERENCE);
}

static Transfer begin_semaphore_transfer(VkDevice device, VkSemaphore semaphore, uint32_t type, Sharing if_copied) {
    return begin_transfer(device, TABLE_SEMAPHORES, HANDLE_KEY(semaphore),
                          type == VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT ? if_copied : SHARING_REFERENCE);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateFence(VkDevice device, const VkFenceCreateInfo *pCreateInfo,
                                                  const VkAllocationCallbacks *pAllocator, VkFence *pFence) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateFence, device, pCreateInfo, pAllocator, pFence) : STOPPED;
    const VkExportFenceCreateInfo *exports = chain_find(pCreateInfo, VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO);
    if (result != VK_SUCCESS || !exports ||
        !(exports->handleTypes & ~(uint32_t)VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT))
        return result;
    observation_begin(owner);
    Fence *fence = device_obtain_child(owner, TABLE_FENCES, HANDLE_KEY(*pFence));
    if (fence)
        fence->is_exportable = true;
    observation_end(owner, CALL_SITE(vkCreateFence));
    return result;
}

// For a fence that has become shared, perhaps after its work was submitted.
static void watch_running_work(Progress *progress, const Fence *fence) {
    Stamp proof = fence && fence->is_exportable && fence->base.shared ? LOAD(fence->stamp) : 0;
    if (proof && !own_fences_make_awaitable(&LOAD(progress->queues[stamp_queue(proof)])->own_fences, proof))
        progress_assume(progress, proof);
}

static void share(const Transfer *transfer, CallSite site) {
    Device *device = transfer->device;
    observation_begin(device);
    void *object = device_obtain_child(device, transfer->table, transfer->handle);
    if (transfer->table == TABLE_FENCES) {
        fence_share(device, object, transfer->sharing);
        watch_running_work(device->progress, object);
    } else {
        semaphore_share(device, object, transfer->sharing);
    }
    observation_end(device, site);
}

static VkResult end_transfer(const Transfer *transfer, VkResult result, CallSite site) {
    if (result == VK_SUCCESS)
        share(transfer, site);
    exempt_from_polling(transfer->device, transfer->table, transfer->handle, false);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetFenceFdKHR(VkDevice device, const VkFenceGetFdInfoKHR *pGetFdInfo, int *pFd) {
    Transfer transfer = begin_fence_transfer(device, pGetFdInfo->fence, pGetFdInfo->handleType, SHARING_COPY_OUT);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer, CALL_DOWN(transfer.device, vkGetFenceFdKHR, device, pGetFdInfo, pFd),
                        CALL_SITE(vkGetFenceFdKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkImportFenceFdKHR(VkDevice device,
                                                       const VkImportFenceFdInfoKHR *pImportFenceFdInfo) {
    Transfer transfer =
        begin_fence_transfer(device, pImportFenceFdInfo->fence, pImportFenceFdInfo->handleType, SHARING_COPY_IN);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer, CALL_DOWN(transfer.device, vkImportFenceFdKHR, device, pImportFenceFdInfo),
                        CALL_SITE(vkImportFenceFdKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetFenceWin32HandleKHR(VkDevice device,
                                                             const VkFenceGetWin32HandleInfoKHR *pGetWin32HandleInfo,
                                                             void **pHandle) {
    Transfer transfer =
        begin_fence_transfer(device, pGetWin32HandleInfo->fence, pGetWin32HandleInfo->handleType, SHARING_COPY_OUT);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer,
                        CALL_DOWN(transfer.device, vkGetFenceWin32HandleKHR, device, pGetWin32HandleInfo, pHandle),
                        CALL_SITE(vkGetFenceWin32HandleKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL
hook_vkImportFenceWin32HandleKHR(VkDevice device, const VkImportFenceWin32HandleInfoKHR *pImportFenceWin32HandleInfo) {
    Transfer transfer = begin_fence_transfer(device, pImportFenceWin32HandleInfo->fence,
                                             pImportFenceWin32HandleInfo->handleType, SHARING_COPY_IN);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer,
                        CALL_DOWN(transfer.device, vkImportFenceWin32HandleKHR, device, pImportFenceWin32HandleInfo),
                        CALL_SITE(vkImportFenceWin32HandleKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetSemaphoreFdKHR(VkDevice device, const VkSemaphoreGetFdInfoKHR *pGetFdInfo,
                                                        int *pFd) {
    Transfer transfer =
        begin_semaphore_transfer(device, pGetFdInfo->semaphore, pGetFdInfo->handleType, SHARING_COPY_OUT);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer, CALL_DOWN(transfer.device, vkGetSemaphoreFdKHR, device, pGetFdInfo, pFd),
                        CALL_SITE(vkGetSemaphoreFdKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkImportSemaphoreFdKHR(VkDevice device,
                                                           const VkImportSemaphoreFdInfoKHR *pImportSemaphoreFdInfo) {
    Transfer transfer = begin_semaphore_transfer(device, pImportSemaphoreFdInfo->semaphore,
                                                 pImportSemaphoreFdInfo->handleType, SHARING_COPY_IN);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer, CALL_DOWN(transfer.device, vkImportSemaphoreFdKHR, device, pImportSemaphoreFdInfo),
                        CALL_SITE(vkImportSemaphoreFdKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetSemaphoreWin32HandleKHR(
    VkDevice device, const VkSemaphoreGetWin32HandleInfoKHR *pGetWin32HandleInfo, void **pHandle) {
    Transfer transfer = begin_semaphore_transfer(device, pGetWin32HandleInfo->semaphore,
                                                 pGetWin32HandleInfo->handleType, SHARING_COPY_OUT);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(&transfer,
                        CALL_DOWN(transfer.device, vkGetSemaphoreWin32HandleKHR, device, pGetWin32HandleInfo, pHandle),
                        CALL_SITE(vkGetSemaphoreWin32HandleKHR));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkImportSemaphoreWin32HandleKHR(
    VkDevice device, const VkImportSemaphoreWin32HandleInfoKHR *pImportSemaphoreWin32HandleInfo) {
    Transfer transfer = begin_semaphore_transfer(device, pImportSemaphoreWin32HandleInfo->semaphore,
                                                 pImportSemaphoreWin32HandleInfo->handleType, SHARING_COPY_IN);
    if (!transfer.device)
        return STOPPED;
    return end_transfer(
        &transfer, CALL_DOWN(transfer.device, vkImportSemaphoreWin32HandleKHR, device, pImportSemaphoreWin32HandleInfo),
        CALL_SITE(vkImportSemaphoreWin32HandleKHR));
}

// In these two the driver signals the timeline itself.
VKAPI_ATTR VkResult VKAPI_CALL hook_vkLatencySleepNV(VkDevice device, VkSwapchainKHR swapchain,
                                                     const VkLatencySleepInfoNV *pSleepInfo) {
    Device *owner = device_find(device);
    if (owner && pSleepInfo)
        share(&(Transfer){owner, TABLE_SEMAPHORES, HANDLE_KEY(pSleepInfo->signalSemaphore), SHARING_REFERENCE},
              CALL_SITE(vkLatencySleepNV));
    return owner ? CALL_DOWN(owner, vkLatencySleepNV, device, swapchain, pSleepInfo) : STOPPED;
}

VKAPI_ATTR void VKAPI_CALL hook_vkLatencySleepLegacyNV(VkDevice device, VkSemaphore signalSemaphore, uint64_t value) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    share(&(Transfer){owner, TABLE_SEMAPHORES, HANDLE_KEY(signalSemaphore), SHARING_REFERENCE},
          CALL_SITE(vkLatencySleepLegacyNV));
    CALL_DOWN(owner, vkLatencySleepLegacyNV, device, signalSemaphore, value);
}
