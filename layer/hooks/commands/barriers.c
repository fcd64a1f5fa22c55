// Barriers, which move images and carry a proof further back, and device masks, which choose the commands that run.
#include "hooks/common/hook.h"
#include "state/commands/image_barriers.h"
#include "state/commands/recording.h"

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdPipelineBarrier(
    VkCommandBuffer commandBuffer, VkPipelineStageFlags srcStageMask, VkPipelineStageFlags dstStageMask,
    VkDependencyFlags dependencyFlags, uint32_t memoryBarrierCount, const VkMemoryBarrier *pMemoryBarriers,
    uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier *pBufferMemoryBarriers,
    uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier *pImageMemoryBarriers) {
    CallSite site = BARE_CALL_SITE(vkCmdPipelineBarrier);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (imageMemoryBarrierCount && records_moves(cb))
        record_image_barriers(cb, pImageMemoryBarriers, imageMemoryBarrierCount,
                              (CallSite){site.command, keep_stack_late(site.caller)});
    record_barrier(cb, (Dependencies){.narrow = {first_scope_of(srcStageMask), second_scope_of(dstStageMask)}});
    CALL_DOWN(cb->device, vkCmdPipelineBarrier, commandBuffer, srcStageMask, dstStageMask, dependencyFlags,
              memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers,
              imageMemoryBarrierCount, pImageMemoryBarriers);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPipelineBarrier2(VkCommandBuffer commandBuffer,
                                                      const VkDependencyInfo *pDependencyInfo, CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (records_moves(cb))
        record_image_barriers2(cb, pDependencyInfo, 1, MOVE_BARRIER, site);
    record_barrier(cb, dependencies_of(pDependencyInfo));
    CALL_DOWN_AS(cb->device, vkCmdPipelineBarrier2, site.command, commandBuffer, pDependencyInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetDeviceMask(VkCommandBuffer commandBuffer, uint32_t deviceMask, CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    record_device_mask(cb, deviceMask);
    CALL_DOWN_AS(cb->device, vkCmdSetDeviceMask, site.command, commandBuffer, deviceMask);
}
