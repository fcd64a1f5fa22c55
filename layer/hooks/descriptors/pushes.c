// Pushing descriptors.
#include "checks/descriptors/pushes.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/writes.h"
#include "hooks/common/hook.h"

// False if the call stops.
static bool finish_push(Call *call, SetBind *bind, const SetUpdate *update) {
    if (call_stops(call))
        return false;
    bind->is_faulty = call->faulty;
    for (uint32_t points = LIKELY(command_buffer_is_recording(call->cb)) ? bind->points : 0; points;
         points &= points - 1) {
        Storage storage = {.device = call->device, .caller = bind->site.caller};
        if (LIKELY(record_push(call->cb, (BindPointId)lowest_bit(points), bind, update->pushed, &storage)))
            store_writes(call, update, &storage, bind->is_faulty);
    }
    return true;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushDescriptorSet(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t set,
    uint32_t descriptorWriteCount, const VkWriteDescriptorSet *pDescriptorWrites, CallSite site) {
    Call call = call_on_command_buffer(commandBuffer, site);
    if (UNLIKELY(!call.device))
        return;
    SetBind bind = {.points = check_bind_point(&call, pipelineBindPoint), .numbers = {set, 1}, .site = site};
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
    check_bind_layout(&call, &bind, layout);
    check_push(&call, &bind, &update, pDescriptorWrites, descriptorWriteCount);
    if (finish_push(&call, &bind, &update))
        CALL_DOWN_AS(call.device, vkCmdPushDescriptorSet, site.command, commandBuffer, pipelineBindPoint, layout, set,
                     descriptorWriteCount, pDescriptorWrites);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushDescriptorSet2(VkCommandBuffer commandBuffer,
                                                        const VkPushDescriptorSetInfo *pPushDescriptorSetInfo,
                                                        CallSite site) {
    const VkPushDescriptorSetInfo *info = pPushDescriptorSetInfo;
    Call call = call_on_command_buffer(commandBuffer, site);
    if (!call.device)
        return;
    SetBind bind = {.site = site};
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
    if (check_info(&call, info,
                   INFO_RULES("pPushDescriptorSetInfo", VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_INFO,
                              chain_of_VkPushDescriptorSetInfo))) {
        bind.points = check_bound_stages(&call, info->stageFlags);
        bind.numbers = (Range){info->set, 1};
        check_chained_bind_layout(&call, &bind, info->layout, info->pNext);
        check_push(&call, &bind, &update, info->pDescriptorWrites, info->descriptorWriteCount);
    }
    if (finish_push(&call, &bind, &update))
        CALL_DOWN_AS(call.device, vkCmdPushDescriptorSet2, site.command, commandBuffer, info);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushDescriptorSetWithTemplate(VkCommandBuffer commandBuffer,
                                                                   VkDescriptorUpdateTemplate descriptorUpdateTemplate,
                                                                   VkPipelineLayout layout, uint32_t set,
                                                                   const void *pData, CallSite site) {
    Call call = call_on_command_buffer(commandBuffer, site);
    if (!call.device)
        return;
    SetBind bind = {.numbers = {set, 1}, .site = site};
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
    check_bind_layout(&call, &bind, layout);
    check_push_with_template(&call, &bind, &update, descriptorUpdateTemplate, pData);
    if (finish_push(&call, &bind, &update))
        CALL_DOWN_AS(call.device, vkCmdPushDescriptorSetWithTemplate, site.command, commandBuffer,
                     descriptorUpdateTemplate, layout, set, pData);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdPushDescriptorSetWithTemplate2(
    VkCommandBuffer commandBuffer, const VkPushDescriptorSetWithTemplateInfo *pPushDescriptorSetWithTemplateInfo,
    CallSite site) {
    const VkPushDescriptorSetWithTemplateInfo *info = pPushDescriptorSetWithTemplateInfo;
    Call call = call_on_command_buffer(commandBuffer, site);
    if (!call.device)
        return;
    SetBind bind = {.site = site};
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
    if (check_info(&call, info,
                   INFO_RULES("pPushDescriptorSetWithTemplateInfo",
                              VK_STRUCTURE_TYPE_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO,
                              chain_of_VkPushDescriptorSetWithTemplateInfo))) {
        bind.numbers = (Range){info->set, 1};
        check_chained_bind_layout(&call, &bind, info->layout, info->pNext);
        check_push_with_template(&call, &bind, &update, info->descriptorUpdateTemplate, info->pData);
    }
    if (finish_push(&call, &bind, &update))
        CALL_DOWN_AS(call.device, vkCmdPushDescriptorSetWithTemplate2, site.command, commandBuffer, info);
}
