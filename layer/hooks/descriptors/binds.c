// Binding descriptor sets, and the descriptor buffers that can take their place.
#include "checks/common/parameters.h"
#include "checks/descriptors/binding.h"
#include "hooks/common/hook.h"

// False if the call stops.
static bool bind_sets(Call *call, SetBind *bind, const VkDescriptorSet *handles, DynamicOffsets offsets) {
    DescriptorSet *found[FOUND_SET_LIMIT];
    GivenSets given = {handles, found};
    check_bind_sets(call, bind, &given, offsets);
    if (call_stops(call))
        return false;
    bind->is_faulty = call->faulty;
    if (LIKELY(handles && command_buffer_is_recording(call->cb)))
        record_set_binds(call->cb, bind, &given);
    return true;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet,
    uint32_t descriptorSetCount, const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
    const uint32_t *pDynamicOffsets) {
    CallSite site = CALL_SITE(vkCmdBindDescriptorSets);
    Call call = call_on_command_buffer(commandBuffer, site);
    if (UNLIKELY(!call.device))
        return;
    SetBind bind = {
        .points = check_bind_point(&call, pipelineBindPoint), .numbers = {firstSet, descriptorSetCount}, .site = site};
    check_bind_layout(&call, &bind, layout);
    if (bind_sets(&call, &bind, pDescriptorSets, (DynamicOffsets){dynamicOffsetCount, pDynamicOffsets}))
        CALL_DOWN(call.device, vkCmdBindDescriptorSets, commandBuffer, pipelineBindPoint, layout, firstSet,
                  descriptorSetCount, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets2(
    VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo *pBindDescriptorSetsInfo, CallSite site) {
    const VkBindDescriptorSetsInfo *info = pBindDescriptorSetsInfo;
    Call call = call_on_command_buffer(commandBuffer, site);
    if (UNLIKELY(!call.device))
        return;
    if (check_info(&call, info,
                   INFO_RULES("pBindDescriptorSetsInfo", VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO,
                              chain_of_VkBindDescriptorSetsInfo))) {
        SetBind bind = {.points = check_bound_stages(&call, info->stageFlags),
                        .numbers = {info->firstSet, info->descriptorSetCount},
                        .site = site};
        check_chained_bind_layout(&call, &bind, info->layout, info->pNext);
        if (!bind_sets(&call, &bind, info->pDescriptorSets,
                       (DynamicOffsets){info->dynamicOffsetCount, info->pDynamicOffsets}))
            return;
    }
    if (!call_stops(&call))
        CALL_DOWN_AS(call.device, vkCmdBindDescriptorSets2, site.command, commandBuffer, info);
}

// What a descriptor buffer holds is not checked, but binding one disturbs sets. NULL if the call stops.
static Device *bind_descriptor_buffers(VkCommandBuffer handle, uint32_t points, VkPipelineLayout layout, Range numbers,
                                       CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb || !command_buffer_is_recording(cb))
        return cb ? cb->device : NULL;
    PipelineLayout *record = device_child(cb->device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(layout));
    record_descriptor_buffer_binds(cb, &(SetBind){points, numbers, record ? &record->info : NULL, record, site, false});
    return cb->device;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetDescriptorBufferOffsetsEXT(VkCommandBuffer commandBuffer,
                                                                   VkPipelineBindPoint pipelineBindPoint,
                                                                   VkPipelineLayout layout, uint32_t firstSet,
                                                                   uint32_t setCount, const uint32_t *pBufferIndices,
                                                                   const VkDeviceSize *pOffsets) {
    Device *device =
        bind_descriptor_buffers(commandBuffer, bind_points_of(pipelineBindPoint), layout, (Range){firstSet, setCount},
                                CALL_SITE(vkCmdSetDescriptorBufferOffsetsEXT));
    if (device)
        CALL_DOWN(device, vkCmdSetDescriptorBufferOffsetsEXT, commandBuffer, pipelineBindPoint, layout, firstSet,
                  setCount, pBufferIndices, pOffsets);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetDescriptorBufferOffsets2EXT(
    VkCommandBuffer commandBuffer, const VkSetDescriptorBufferOffsetsInfoEXT *pSetDescriptorBufferOffsetsInfo) {
    VkSetDescriptorBufferOffsetsInfoEXT info =
        pSetDescriptorBufferOffsetsInfo ? *pSetDescriptorBufferOffsetsInfo : (VkSetDescriptorBufferOffsetsInfoEXT){0};
    Device *device =
        bind_descriptor_buffers(commandBuffer, bind_points_of_stages(info.stageFlags), info.layout,
                                (Range){info.firstSet, info.setCount}, CALL_SITE(vkCmdSetDescriptorBufferOffsets2EXT));
    if (device)
        CALL_DOWN(device, vkCmdSetDescriptorBufferOffsets2EXT, commandBuffer, pSetDescriptorBufferOffsetsInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorBufferEmbeddedSamplersEXT(VkCommandBuffer commandBuffer,
                                                                             VkPipelineBindPoint pipelineBindPoint,
                                                                             VkPipelineLayout layout, uint32_t set) {
    Device *device = bind_descriptor_buffers(commandBuffer, bind_points_of(pipelineBindPoint), layout, (Range){set, 1},
                                             CALL_SITE(vkCmdBindDescriptorBufferEmbeddedSamplersEXT));
    if (device)
        CALL_DOWN(device, vkCmdBindDescriptorBufferEmbeddedSamplersEXT, commandBuffer, pipelineBindPoint, layout, set);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorBufferEmbeddedSamplers2EXT(
    VkCommandBuffer commandBuffer,
    const VkBindDescriptorBufferEmbeddedSamplersInfoEXT *pBindDescriptorBufferEmbeddedSamplersInfo) {
    const VkBindDescriptorBufferEmbeddedSamplersInfoEXT *given = pBindDescriptorBufferEmbeddedSamplersInfo;
    VkBindDescriptorBufferEmbeddedSamplersInfoEXT info =
        given ? *given : (VkBindDescriptorBufferEmbeddedSamplersInfoEXT){0};
    Device *device =
        bind_descriptor_buffers(commandBuffer, bind_points_of_stages(info.stageFlags), info.layout,
                                (Range){info.set, 1}, CALL_SITE(vkCmdBindDescriptorBufferEmbeddedSamplers2EXT));
    if (device)
        CALL_DOWN(device, vkCmdBindDescriptorBufferEmbeddedSamplers2EXT, commandBuffer, given);
}
