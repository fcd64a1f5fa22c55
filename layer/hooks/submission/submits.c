// The commands that give a queue work.
#include "base/chain.h"
#include "checks/submission/execution.h"
#include "hooks/common/observation.h"
#include "state/submission/submission.h"

typedef struct {
    Call call;
    bool is_tracked; // if so, progress.lock is held from submit_begin to submit_stops
    bool is_too_long;
    bool suspended;
    VkQueue queue;
    VkFence fence;
    Submission submission;
    ExecutionCheck check;
} Submit;

// False if the handle is not a queue.
static bool submit_begin(Submit *submit, VkQueue handle, VkFence fence, CallSite site) {
    Queue *queue = queue_find(handle);
    if (!queue)
        return false;
    Device *device = queue->device;
    submit->call = (Call){.device = device, .site = site};
    submit->is_too_long = false;
    execution_check_init(&submit->check, &submit->call);
    submit->queue = handle;
    submit->fence = fence;
    exempt_from_polling(device, TABLE_FENCES, HANDLE_KEY(fence), true);
    catch_up(device, site);
    lock_acquire(&device->progress->lock);
    SubmissionStart start = submission_open(&submit->submission, queue, &submit->check.judge, site);
    submit->is_tracked = start == SUBMISSION_OPEN;
    if (UNLIKELY(!submit->is_tracked))
        lock_release(&device->progress->lock);
    if (UNLIKELY(start == SUBMISSION_TOO_MANY_QUEUES))
        device_pass_limit(
            device, site.command,
            "Work goes to more than 64 queues of this device, so what is in flight on it is no longer checked.");
    return true;
}

static void begin_batch(Submit *submit, const void *chain) {
    const VkPerformanceQuerySubmitInfoKHR *pass =
        chain_find(chain, VK_STRUCTURE_TYPE_PERFORMANCE_QUERY_SUBMIT_INFO_KHR);
    submit->suspended = false;
    submission_begin_batch(&submit->submission, pass ? pass->counterPassIndex : 0);
}

static void execute(Submit *submit, VkCommandBuffer handle, uint32_t device_mask) {
    CommandBuffer *cb = command_buffer_find(submit->call.device, handle);
    if (UNLIKELY(!cb))
        return;
    bool already_reported =
        check_submitted(&submit->call, cb, submit->submission.replay.execution.pass, &submit->suspended);
    submit->is_too_long |= !submission_execute(&submit->submission, cb, device_mask, already_reported);
}

static void undo(Submit *submit) {
    if (!submit->is_tracked)
        return;
    lock_acquire(&submit->call.device->progress->lock);
    submission_undo(&submit->submission);
    lock_release(&submit->call.device->progress->lock);
}

// A call without batches still signals its fence.
static bool submit_stops(Submit *submit, bool had_batches) {
    if (UNLIKELY(!submit->is_tracked))
        return false;
    if (!had_batches) {
        begin_batch(submit, NULL);
        submission_end_batch(&submit->submission, submit->fence);
    }
    submission_close(&submit->submission);
    if (UNLIKELY(submit->is_too_long))
        execution_check_discard(&submit->check);
    execution_check_flush(&submit->check);
    lock_release(&submit->call.device->progress->lock);
    if (UNLIKELY(submit->is_too_long))
        device_pass_limit(submit->call.device, submit->call.site.command,
                          "A command buffer has over 16 million query commands and barriers, so what is in flight on "
                          "this device is no longer checked.");
    if (!call_stops(&submit->call)) {
        if (UNLIKELY(submit->submission.is_awaitable))
            RELEASE(submit->submission.queue->own_fences.coming, submit->submission.own_fence_proof);
        return false;
    }
    undo(submit);
    exempt_from_polling(submit->call.device, TABLE_FENCES, HANDLE_KEY(submit->fence), false);
    return true;
}

static VkResult submit_end(Submit *submit, VkResult result, bool was_refused) {
    Device *device = submit->call.device;
    CallSite site = submit->call.site;
    if (UNLIKELY(was_refused && result != VK_ERROR_DEVICE_LOST))
        undo(submit);
    const Submission *submission = &submit->submission;
    if (submit->is_tracked && UNLIKELY(submission->own_fence_proof)) {
        OwnFences *fences = &submission->queue->own_fences;
        if (result == VK_SUCCESS)
            own_fences_add(fences, device, submit->queue, submission->own_fence_proof, submission->is_awaitable);
        RELEASE(fences->coming, 0);
    }
    exempt_from_polling(device, TABLE_FENCES, HANDLE_KEY(submit->fence), false);
    catch_up(device, site); // its signals may have released deferred batches
    device_tell_of_no_memory(device, site.command);
    return watch_for_loss(device, site, result);
}

static void end_batch(Submit *submit, const void *chain, bool is_last) {
    const VkWin32KeyedMutexAcquireReleaseInfoKHR *mutexes =
        chain_find(chain, VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR);
    if (!mutexes) // the older version has the same members
        mutexes = chain_find(chain, VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV);
    if (UNLIKELY(mutexes && mutexes->releaseCount))
        submission_release_keyed_mutex(&submit->submission, is_last);
    submission_end_batch(&submit->submission, is_last ? submit->fence : VK_NULL_HANDLE);
}

// The semaphores of a VkSubmitInfo or VkBindSparseInfo.

static void wait_for_all(Submit *submit, const VkSemaphore *semaphores, uint32_t count, const void *chain) {
    const VkTimelineSemaphoreSubmitInfo *values = chain_find(chain, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
    uint32_t value_count = values && values->pWaitSemaphoreValues ? values->waitSemaphoreValueCount : 0;
    for (uint32_t i = 0; semaphores && i < count; i++)
        submission_wait(&submit->submission, semaphores[i], i < value_count ? values->pWaitSemaphoreValues[i] : 0);
}

static void signal_all(Submit *submit, const VkSemaphore *semaphores, uint32_t count, const void *chain) {
    const VkTimelineSemaphoreSubmitInfo *values = chain_find(chain, VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO);
    uint32_t value_count = values && values->pSignalSemaphoreValues ? values->signalSemaphoreValueCount : 0;
    for (uint32_t i = 0; semaphores && i < count; i++)
        submission_signal(&submit->submission, semaphores[i], i < value_count ? values->pSignalSemaphoreValues[i] : 0,
                          true);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkQueueSubmit(VkQueue queue, uint32_t submitCount, const VkSubmitInfo *pSubmits,
                                                  VkFence fence) {
    Submit submit;
    if (!submit_begin(&submit, queue, fence, CALL_SITE(vkQueueSubmit)))
        return STOPPED;
    for (uint32_t i = 0; submit.is_tracked && pSubmits && i < submitCount; i++) {
        const VkSubmitInfo *batch = &pSubmits[i];
        wait_for_all(&submit, batch->pWaitSemaphores, batch->waitSemaphoreCount, batch->pNext);
        begin_batch(&submit, batch->pNext);
        const VkDeviceGroupSubmitInfo *group = chain_find(batch->pNext, VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO);
        uint32_t mask_count = group && group->pCommandBufferDeviceMasks ? group->commandBufferCount : 0;
        for (uint32_t j = 0; batch->pCommandBuffers && j < batch->commandBufferCount; j++)
            execute(&submit, batch->pCommandBuffers[j], j < mask_count ? group->pCommandBufferDeviceMasks[j] : 0);
        signal_all(&submit, batch->pSignalSemaphores, batch->signalSemaphoreCount, batch->pNext);
        end_batch(&submit, batch->pNext, i + 1 == submitCount);
    }
    if (submit_stops(&submit, pSubmits && submitCount))
        return STOPPED;
    VkResult result = CALL_DOWN(submit.call.device, vkQueueSubmit, queue, submitCount, pSubmits, fence);
    return submit_end(&submit, result, result < 0);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkQueueSubmit2(VkQueue queue, uint32_t submitCount, const VkSubmitInfo2 *pSubmits,
                                                   VkFence fence, CallSite site) {
    Submit submit;
    if (!submit_begin(&submit, queue, fence, site))
        return STOPPED;
    for (uint32_t i = 0; submit.is_tracked && pSubmits && i < submitCount; i++) {
        const VkSubmitInfo2 *batch = &pSubmits[i];
        for (uint32_t j = 0; batch->pWaitSemaphoreInfos && j < batch->waitSemaphoreInfoCount; j++)
            submission_wait(&submit.submission, batch->pWaitSemaphoreInfos[j].semaphore,
                            batch->pWaitSemaphoreInfos[j].value);
        begin_batch(&submit, batch->pNext);
        for (uint32_t j = 0; batch->pCommandBufferInfos && j < batch->commandBufferInfoCount; j++)
            execute(&submit, batch->pCommandBufferInfos[j].commandBuffer, batch->pCommandBufferInfos[j].deviceMask);
        for (uint32_t j = 0; batch->pSignalSemaphoreInfos && j < batch->signalSemaphoreInfoCount; j++)
            submission_signal(&submit.submission, batch->pSignalSemaphoreInfos[j].semaphore,
                              batch->pSignalSemaphoreInfos[j].value,
                              batch->pSignalSemaphoreInfos[j].stageMask & ~VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT);
        end_batch(&submit, batch->pNext, i + 1 == submitCount);
    }
    if (submit_stops(&submit, pSubmits && submitCount))
        return STOPPED;
    VkResult result =
        CALL_DOWN_AS(submit.call.device, vkQueueSubmit2, site.command, queue, submitCount, pSubmits, fence);
    return submit_end(&submit, result, result < 0);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkQueueBindSparse(VkQueue queue, uint32_t bindInfoCount,
                                                      const VkBindSparseInfo *pBindInfo, VkFence fence) {
    Submit submit;
    if (!submit_begin(&submit, queue, fence, CALL_SITE(vkQueueBindSparse)))
        return STOPPED;
    for (uint32_t i = 0; submit.is_tracked && pBindInfo && i < bindInfoCount; i++) {
        const VkBindSparseInfo *batch = &pBindInfo[i];
        wait_for_all(&submit, batch->pWaitSemaphores, batch->waitSemaphoreCount, batch->pNext);
        begin_batch(&submit, NULL);
        signal_all(&submit, batch->pSignalSemaphores, batch->signalSemaphoreCount, batch->pNext);
        end_batch(&submit, NULL, i + 1 == bindInfoCount);
    }
    if (submit_stops(&submit, pBindInfo && bindInfoCount))
        return STOPPED;
    VkResult result = CALL_DOWN(submit.call.device, vkQueueBindSparse, queue, bindInfoCount, pBindInfo, fence);
    return submit_end(&submit, result, result < 0);
}

static const VkSwapchainPresentFenceInfoKHR *present_fences(const VkPresentInfoKHR *info) {
    return chain_find(info, VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR);
}

static void hold_present_fences(Device *device, const VkPresentInfoKHR *info, bool is_exempt) {
    const VkSwapchainPresentFenceInfoKHR *fences = present_fences(info);
    for (uint32_t i = 0; fences && fences->pFences && i < fences->swapchainCount; i++)
        exempt_from_polling(device, TABLE_FENCES, HANDLE_KEY(fences->pFences[i]), is_exempt);
}

static void present(Submit *submit, const VkPresentInfoKHR *info) {
    const VkPresentIdKHR *ids = chain_find(info->pNext, VK_STRUCTURE_TYPE_PRESENT_ID_KHR);
    if (!ids) // the second version has the same members
        ids = chain_find(info->pNext, VK_STRUCTURE_TYPE_PRESENT_ID_2_KHR);
    const VkSwapchainPresentFenceInfoKHR *fences = present_fences(info);
    wait_for_all(submit, info->pWaitSemaphores, info->waitSemaphoreCount, NULL);
    begin_batch(submit, NULL);
    for (uint32_t i = 0; info->pSwapchains && info->pImageIndices && i < info->swapchainCount; i++) {
        submission_present(&submit->submission, info->pSwapchains[i], info->pImageIndices[i],
                           ids && ids->pPresentIds && i < ids->swapchainCount ? ids->pPresentIds[i] : 0,
                           fences && fences->pFences && i < fences->swapchainCount ? fences->pFences[i]
                                                                                   : VK_NULL_HANDLE);
    }
    submission_end_batch(&submit->submission, VK_NULL_HANDLE);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR *pPresentInfo) {
    Submit submit;
    if (!submit_begin(&submit, queue, VK_NULL_HANDLE, CALL_SITE(vkQueuePresentKHR)))
        return STOPPED;
    if (submit.is_tracked && pPresentInfo)
        present(&submit, pPresentInfo);
    if (submit_stops(&submit, true))
        return STOPPED;
    hold_present_fences(submit.call.device, pPresentInfo, true);
    VkResult result = CALL_DOWN(submit.call.device, vkQueuePresentKHR, queue, pPresentInfo);
    hold_present_fences(submit.call.device, pPresentInfo, false);
    // A present that the surface rejects still makes its waits.
    return submit_end(&submit, result,
                      result == VK_ERROR_OUT_OF_HOST_MEMORY || result == VK_ERROR_OUT_OF_DEVICE_MEMORY ||
                          result == STOPPED);
}
