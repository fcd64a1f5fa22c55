// Video sessions, their coding scopes and their inline queries.
#include "checks/queries/video.h"
#include "base/chain.h"
#include "hooks/common/hook.h"
#include "state/commands/recording.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateVideoSessionKHR(VkDevice device,
                                                            const VkVideoSessionCreateInfoKHR *pCreateInfo,
                                                            const VkAllocationCallbacks *pAllocator,
                                                            VkVideoSessionKHR *pVideoSession) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateVideoSessionKHR, device, pCreateInfo, pAllocator, pVideoSession) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    VideoSession *session = device_new_child(owner, TABLE_VIDEO_SESSIONS);
    if (session) {
        session->profile = video_profile_read(pCreateInfo->pVideoProfile);
        session->has_inline_queries = pCreateInfo->flags & VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR;
    }
    device_publish_child(owner, TABLE_VIDEO_SESSIONS, session, HANDLE_KEY(*pVideoSession), CMD_vkCreateVideoSessionKHR);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyVideoSessionKHR(VkDevice device, VkVideoSessionKHR videoSession,
                                                         const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_VIDEO_SESSIONS, HANDLE_KEY(videoSession));
    if (owner)
        CALL_DOWN(owner, vkDestroyVideoSessionKHR, device, videoSession, pAllocator);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginVideoCodingKHR(VkCommandBuffer commandBuffer,
                                                         const VkVideoBeginCodingInfoKHR *pBeginInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdBeginVideoCodingKHR));
    if (!cb)
        return;
    uint64_t session = pBeginInfo ? HANDLE_KEY(pBeginInfo->videoSession) : 0;
    command_buffer_bind_video_session(cb, device_child(cb->device, TABLE_VIDEO_SESSIONS, session));
    command_buffer_set_context(cb, CONTEXT_VIDEO_CODING, true);
    CALL_DOWN(cb->device, vkCmdBeginVideoCodingKHR, commandBuffer, pBeginInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndVideoCodingKHR(VkCommandBuffer commandBuffer,
                                                       const VkVideoEndCodingInfoKHR *pEndCodingInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdEndVideoCodingKHR));
    if (!cb)
        return;
    command_buffer_bind_video_session(cb, NULL);
    command_buffer_set_context(cb, CONTEXT_VIDEO_CODING, false);
    CALL_DOWN(cb->device, vkCmdEndVideoCodingKHR, commandBuffer, pEndCodingInfo);
}

// Returns the device to pass the command down to, or NULL.
static Device *record_operation(VkCommandBuffer handle, const void *info, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    if (!call.device)
        return NULL;
    CommandBuffer *cb = call.cb;
    const VkVideoInlineQueryInfoKHR *queries = chain_find(info, VK_STRUCTURE_TYPE_VIDEO_INLINE_QUERY_INFO_KHR);
    // The structure is ignored unless the session was created for it.
    QueryPool *pool = queries && cb->video_session && cb->video_session->has_inline_queries
                          ? check_inline_queries(&call, queries)
                          : NULL;
    check_video_operation(&call);
    if (call_stops(&call))
        return NULL;
    record_video_operation(cb);
    if (pool)
        record_query_op(cb, pool, (Range){queries->firstQuery, queries->queryCount},
                        write_action(site.command, STAGE_TOP, call.faulty), site.caller);
    return call.device;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdDecodeVideoKHR(VkCommandBuffer commandBuffer,
                                                    const VkVideoDecodeInfoKHR *pDecodeInfo) {
    Device *owner = record_operation(commandBuffer, pDecodeInfo, CALL_SITE(vkCmdDecodeVideoKHR));
    if (owner)
        CALL_DOWN(owner, vkCmdDecodeVideoKHR, commandBuffer, pDecodeInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEncodeVideoKHR(VkCommandBuffer commandBuffer,
                                                    const VkVideoEncodeInfoKHR *pEncodeInfo) {
    Device *owner = record_operation(commandBuffer, pEncodeInfo, CALL_SITE(vkCmdEncodeVideoKHR));
    if (owner)
        CALL_DOWN(owner, vkCmdEncodeVideoKHR, commandBuffer, pEncodeInfo);
}
