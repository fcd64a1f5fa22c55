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

// For builds with invariants: a freed set is passed over, as another thread may have freed it meanwhile.
static inline bool bind_has_untold_error(CommandBuffer *cb, PipelineLayout *layout, Range numbers,
                                         const VkDescriptorSet *handles, DynamicOffsets offsets) {
    Call call = {.device = cb->device, .cb = cb, .site.command = CMD_vkCmdBindDescriptorSets};
    DescriptorSet *found[FOUND_SET_LIMIT];
    check_bind_sets(&call, &(SetBind){.numbers = numbers, .layout = &layout->info, .layout_object = layout},
                    &(GivenSets){handles, found}, offsets);
    (void)call_stops(&call);
    for (uint32_t i = 0; i < numbers.count; i++)
        call.faulty &= found[i] != NULL;
    return call.faulty;
}

// Nearly every bind goes through the layout that its numbers have already, so only its sets and offsets are new. One
// that is bound again where it is has only its offsets checked. False, with nothing done, for any other bind, and for
// one that may break a rule.
static ALWAYS_INLINE bool try_bind_in_layout(CommandBuffer *cb, BindPoint *point, VkPipelineLayout layout_handle,
                                             Range numbers, const VkDescriptorSet *handles, DynamicOffsets offsets,
                                             CallSite site) {
    PipelineLayout *layout =
        object_table_try_find(&cb->device->tables[TABLE_PIPELINE_LAYOUTS], HANDLE_KEY(layout_handle));
    if (UNLIKELY(!layout || !handles || !bind_point_keeps_layout(point, &layout->info, numbers)))
        return false;
    DescriptorSet *others[FOUND_SET_LIMIT];
    DynamicOffsets left = offsets;
    for (uint32_t i = 0; i < numbers.count; i++) {
        DescriptorSet *set = bind_point_same_set(cb, point, numbers.first + i, HANDLE_KEY(handles[i]));
        others[i] = NULL;
        if (!set) {
            others[i] = set = (DescriptorSet *)handle_table_try_find(&cb->sets->table, HANDLE_KEY(handles[i]));
            if (UNLIKELY(!set))
                return false;
            set_prefetch_contents(set);
            if (UNLIKELY(!set_suits_bind(set, layout->info.sets.items[numbers.first + i].info)))
                return false;
        }
        if (UNLIKELY(!set_takes_offsets(set, &left)))
            return false;
    }
    if (UNLIKELY(left.count))
        return false;
    INVARIANT(!bind_has_untold_error(cb, layout, numbers, handles, offsets));
    cb->command_count++;
    for (uint32_t i = 0; i < numbers.count; i++) {
        if (!others[i])
            continue;
        site.caller = keep_stack_late(site.caller);
        record_other_set(cb, point, numbers.first + i, others[i], site);
    }
    return true;
}

HOT_PATH NOINLINE static void bind_sets_at_point(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                 VkPipelineLayout layout, Range numbers, const VkDescriptorSet *handles,
                                                 DynamicOffsets offsets, const void *caller) {
    CallSite site = {CMD_vkCmdBindDescriptorSets, keep_stack(caller)};
    Call call = call_on_command_buffer(handle, site);
    if (UNLIKELY(!call.device))
        return;
    SetBind bind = {.points = check_bind_point(&call, point), .numbers = numbers, .site = site};
    check_bind_layout(&call, &bind, layout);
    if (bind_sets(&call, &bind, handles, offsets))
        CALL_DOWN(call.device, vkCmdBindDescriptorSets, handle, point, layout, numbers.first, numbers.count, handles,
                  offsets.count, offsets.items);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet,
    uint32_t descriptorSetCount, const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
    const uint32_t *pDynamicOffsets) {
    Range numbers = {firstSet, descriptorSetCount};
    DynamicOffsets offsets = {dynamicOffsetCount, pDynamicOffsets};
    CallSite site = BARE_CALL_SITE(vkCmdBindDescriptorSets);
    CommandBuffer *cb = try_find_recording(commandBuffer);
    BindPoint *point = cb && (uint32_t)pipelineBindPoint <= VK_PIPELINE_BIND_POINT_COMPUTE
                           ? &cb->bind_points[pipelineBindPoint]
                           : NULL;
    // With the count as a constant, the loops are gone.
    if (LIKELY(point &&
               (LIKELY(descriptorSetCount == 1)
                    ? try_bind_in_layout(cb, point, layout, (Range){firstSet, 1}, pDescriptorSets, offsets, site)
                    : try_bind_in_layout(cb, point, layout, numbers, pDescriptorSets, offsets, site))))
        CALL_DOWN(cb->device, vkCmdBindDescriptorSets, commandBuffer, pipelineBindPoint, layout, firstSet,
                  descriptorSetCount, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
    else
        bind_sets_at_point(commandBuffer, pipelineBindPoint, layout, numbers, pDescriptorSets, offsets,
                           RETURN_ADDRESS());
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
