// Binding descriptor sets, and the descriptor buffers and heaps that can take their place.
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

// Returns the device to pass the command down to, or NULL.
HOT_PATH NOINLINE static Device *bind_sets_at_point(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                    VkPipelineLayout layout, Range numbers,
                                                    const VkDescriptorSet *handles, DynamicOffsets offsets,
                                                    const void *caller) {
    CallSite site = {CMD_vkCmdBindDescriptorSets, keep_stack(caller)};
    Call call = call_on_command_buffer(handle, site);
    if (UNLIKELY(!call.device))
        return NULL;
    SetBind bind = {.points = check_bind_point(&call, point), .numbers = numbers, .site = site};
    check_bind_layout(&call, &bind, layout);
    return bind_sets(&call, &bind, handles, offsets) ? call.device : NULL;
}

// For builds with invariants.
static inline bool bind_has_untold_error(CommandBuffer *cb, VkPipelineBindPoint point, VkPipelineLayout layout,
                                         Range numbers, const VkDescriptorSet *handles, DynamicOffsets offsets) {
    Call call = {.device = cb->device, .cb = cb, .site.command = CMD_vkCmdBindDescriptorSets};
    SetBind bind = {.points = check_bind_point(&call, point), .numbers = numbers};
    DescriptorSet *found[FOUND_SET_LIMIT];
    check_bind_layout(&call, &bind, layout);
    check_bind_sets(&call, &bind, &(GivenSets){handles, found}, offsets);
    (void)call_stops(&call);
    // Another thread may have freed the set meanwhile.
    return call.faulty && bind_only_moves_offsets(cb, &cb->bind_points[point], layout, numbers, handles, offsets);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet,
    uint32_t descriptorSetCount, const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
    const uint32_t *pDynamicOffsets) {
    Range numbers = {firstSet, descriptorSetCount};
    DynamicOffsets offsets = {dynamicOffsetCount, pDynamicOffsets};
    CommandBuffer *cb = dynamicOffsetCount && (uint32_t)pipelineBindPoint <= VK_PIPELINE_BIND_POINT_COMPUTE
                            ? try_find_recording(commandBuffer)
                            : NULL;
    Device *device;
    if (cb &&
        bind_only_moves_offsets(cb, &cb->bind_points[pipelineBindPoint], layout, numbers, pDescriptorSets, offsets)) {
        INVARIANT(!bind_has_untold_error(cb, pipelineBindPoint, layout, numbers, pDescriptorSets, offsets));
        cb->command_count++;
        device = cb->device;
    } else {
        device = bind_sets_at_point(commandBuffer, pipelineBindPoint, layout, numbers, pDescriptorSets, offsets,
                                    RETURN_ADDRESS());
    }
    if (LIKELY(device))
        CALL_DOWN(device, vkCmdBindDescriptorSets, commandBuffer, pipelineBindPoint, layout, firstSet,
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

// What a heap has is not checked. NULL if the call stops.
static Device *use_descriptor_heap(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (cb && command_buffer_is_recording(cb))
        record_sets_cancelled(cb, EVERY_BIND_POINT, site);
    return cb ? cb->device : NULL;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindSamplerHeapEXT(VkCommandBuffer commandBuffer,
                                                        const VkBindHeapInfoEXT *pBindInfo) {
    Device *device = use_descriptor_heap(commandBuffer, CALL_SITE(vkCmdBindSamplerHeapEXT));
    if (device)
        CALL_DOWN(device, vkCmdBindSamplerHeapEXT, commandBuffer, pBindInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindResourceHeapEXT(VkCommandBuffer commandBuffer,
                                                         const VkBindHeapInfoEXT *pBindInfo) {
    Device *device = use_descriptor_heap(commandBuffer, CALL_SITE(vkCmdBindResourceHeapEXT));
    if (device)
        CALL_DOWN(device, vkCmdBindResourceHeapEXT, commandBuffer, pBindInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushDataEXT(VkCommandBuffer commandBuffer,
                                                 const VkPushDataInfoEXT *pPushDataInfo) {
    Device *device = use_descriptor_heap(commandBuffer, CALL_SITE(vkCmdPushDataEXT));
    if (device)
        CALL_DOWN(device, vkCmdPushDataEXT, commandBuffer, pPushDataInfo);
}
