// Binding pipelines and shader objects, and the other commands that change what a draw finds.
#include "hooks/common/hook.h"
#include "state/commands/bind_points.h"

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindPipeline(VkCommandBuffer commandBuffer,
                                                           VkPipelineBindPoint pipelineBindPoint, VkPipeline pipeline) {
    CallSite site = CALL_SITE(vkCmdBindPipeline);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (UNLIKELY(!cb))
        return;
    if (LIKELY(cb->device->checks_draws && command_buffer_is_recording(cb)))
        record_pipeline_bind(cb, pipelineBindPoint, device_child(cb->device, TABLE_PIPELINES, HANDLE_KEY(pipeline)),
                             site);
    CALL_DOWN(cb->device, vkCmdBindPipeline, commandBuffer, pipelineBindPoint, pipeline);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindShadersEXT(VkCommandBuffer commandBuffer, uint32_t stageCount,
                                                    const VkShaderStageFlagBits *pStages, const VkShaderEXT *pShaders) {
    CallSite site = CALL_SITE(vkCmdBindShadersEXT);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    for (uint32_t i = 0; cb->device->checks_draws && command_buffer_is_recording(cb) && pStages && i < stageCount; i++)
        record_shader_bind(cb, pStages[i], pShaders && pShaders[i],
                           pShaders ? device_child(cb->device, TABLE_SHADERS, HANDLE_KEY(pShaders[i])) : NULL, site);
    CALL_DOWN(cb->device, vkCmdBindShadersEXT, commandBuffer, stageCount, pStages, pShaders);
}

// A group's shaders are not its pipeline's own.
VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindPipelineShaderGroupNV(VkCommandBuffer commandBuffer,
                                                               VkPipelineBindPoint pipelineBindPoint,
                                                               VkPipeline pipeline, uint32_t groupIndex) {
    CallSite site = CALL_SITE(vkCmdBindPipelineShaderGroupNV);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (command_buffer_is_recording(cb))
        record_pipeline_bind(cb, pipelineBindPoint, NULL, site);
    CALL_DOWN(cb->device, vkCmdBindPipelineShaderGroupNV, commandBuffer, pipelineBindPoint, pipeline, groupIndex);
}

// They count as one draw that was not judged.
static void record_generated_commands(CommandBuffer *cb, bool may_bind_sets) {
    if (!command_buffer_is_recording(cb))
        return;
    bind_points_forget(cb, may_bind_sets);
    cb->draw_counts[1U << UNJUDGED_SHADER] += cb->device->checks_draws;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdExecuteGeneratedCommandsNV(
    VkCommandBuffer commandBuffer, VkBool32 isPreprocessed, const VkGeneratedCommandsInfoNV *pGeneratedCommandsInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdExecuteGeneratedCommandsNV));
    if (!cb)
        return;
    record_generated_commands(cb, true);
    CALL_DOWN(cb->device, vkCmdExecuteGeneratedCommandsNV, commandBuffer, isPreprocessed, pGeneratedCommandsInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdExecuteGeneratedCommandsEXT(
    VkCommandBuffer commandBuffer, VkBool32 isPreprocessed, const VkGeneratedCommandsInfoEXT *pGeneratedCommandsInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdExecuteGeneratedCommandsEXT));
    if (!cb)
        return;
    record_generated_commands(cb, false);
    CALL_DOWN(cb->device, vkCmdExecuteGeneratedCommandsEXT, commandBuffer, isPreprocessed, pGeneratedCommandsInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetRasterizerDiscardEnable(VkCommandBuffer commandBuffer,
                                                                VkBool32 rasterizerDiscardEnable, CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (command_buffer_is_recording(cb) && cb->discards != !!rasterizerDiscardEnable) {
        cb->discards = rasterizerDiscardEnable;
        cb->bind_points[BIND_GRAPHICS].draw_state = NO_DRAW_STATE; // it decides whether the fragment shader runs
    }
    CALL_DOWN_AS(cb->device, vkCmdSetRasterizerDiscardEnable, site.command, commandBuffer, rasterizerDiscardEnable);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetRasterizationStreamEXT(VkCommandBuffer commandBuffer,
                                                               uint32_t rasterizationStream) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdSetRasterizationStreamEXT));
    if (!cb)
        return;
    if (command_buffer_is_recording(cb))
        cb->has_other_stream = rasterizationStream != 0;
    CALL_DOWN(cb->device, vkCmdSetRasterizationStreamEXT, commandBuffer, rasterizationStream);
}

// A draw under a condition may run nothing. NULL if the call stops.
static Device *set_conditional(VkCommandBuffer handle, bool is_conditional, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (cb && command_buffer_is_recording(cb))
        cb->is_conditional = is_conditional;
    return cb ? cb->device : NULL;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginConditionalRenderingEXT(
    VkCommandBuffer commandBuffer, const VkConditionalRenderingBeginInfoEXT *pConditionalRenderingBegin) {
    Device *device = set_conditional(commandBuffer, true, CALL_SITE(vkCmdBeginConditionalRenderingEXT));
    if (device)
        CALL_DOWN(device, vkCmdBeginConditionalRenderingEXT, commandBuffer, pConditionalRenderingBegin);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginConditionalRendering2EXT(
    VkCommandBuffer commandBuffer, const VkConditionalRenderingBeginInfo2EXT *pConditionalRenderingBegin) {
    Device *device = set_conditional(commandBuffer, true, CALL_SITE(vkCmdBeginConditionalRendering2EXT));
    if (device)
        CALL_DOWN(device, vkCmdBeginConditionalRendering2EXT, commandBuffer, pConditionalRenderingBegin);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndConditionalRenderingEXT(VkCommandBuffer commandBuffer) {
    Device *device = set_conditional(commandBuffer, false, CALL_SITE(vkCmdEndConditionalRenderingEXT));
    if (device)
        CALL_DOWN(device, vkCmdEndConditionalRenderingEXT, commandBuffer);
}
