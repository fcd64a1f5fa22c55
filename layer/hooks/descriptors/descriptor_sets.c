// Uses of descriptor sets. Push descriptors name no set, so they are not intercepted.
#include "checks/descriptors/lifetime.h"
#include "hooks/common/hook.h"
#include "state/commands/recording.h"

enum { CARRIED_SETS = 8 }; // from checking to recording; with any more, all are looked up again

// Returns the device to pass the command down to, or NULL if it is stopped.
static Device *bind_sets(VkCommandBuffer handle, uint32_t first, const VkDescriptorSet *handles, uint32_t count,
                         Entry entry) {
    Call call = call_on_command_buffer(handle, entry);
    if (!call.device)
        return NULL;
    if (FAULT_IF(!handles && count, &call, RULE_SET_HANDLE, "pDescriptorSets is NULL.") || !handles)
        count = 0;
    DescriptorSet *sets[CARRIED_SETS];
    for (uint32_t i = 0; i < count; i++)
        sets[i % CARRIED_SETS] =
            check_bound_set(&call, handles[i], i, call.cb->last_bound[(first + i) % REMEMBERED_SET_COUNT]);
    if (call_stops(&call))
        return NULL;
    for (uint32_t i = 0; i < count; i++) {
        DescriptorSet *set = LIKELY(count <= CARRIED_SETS) ? sets[i] : descriptor_set_find(call.device, handles[i]);
        if (LIKELY(set))
            record_bind(call.cb, set, first + i, entry);
    }
    return call.device;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet,
    uint32_t descriptorSetCount, const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
    const uint32_t *pDynamicOffsets) {
    Device *device =
        bind_sets(commandBuffer, firstSet, pDescriptorSets, descriptorSetCount, ENTRY(vkCmdBindDescriptorSets));
    if (device)
        CALL_DOWN(device, vkCmdBindDescriptorSets, commandBuffer, pipelineBindPoint, layout, firstSet,
                  descriptorSetCount, pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets2(
    VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo *pBindDescriptorSetsInfo, Entry entry) {
    const VkBindDescriptorSetsInfo *info = pBindDescriptorSetsInfo;
    Device *device = bind_sets(commandBuffer, info ? info->firstSet : 0, info ? info->pDescriptorSets : NULL,
                               info ? info->descriptorSetCount : 0, entry);
    if (device)
        CALL_DOWN_AS(device, vkCmdBindDescriptorSets2, entry.command, commandBuffer, info);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                                                                const VkWriteDescriptorSet *pDescriptorWrites,
                                                                uint32_t descriptorCopyCount,
                                                                const VkCopyDescriptorSet *pDescriptorCopies) {
    Call call = call_on_device(device, ENTRY(vkUpdateDescriptorSets));
    if (!call.device)
        return;
    check_update_sets(&call, pDescriptorWrites, descriptorWriteCount, pDescriptorCopies, descriptorCopyCount);
    if (!call_stops(&call))
        CALL_DOWN(call.device, vkUpdateDescriptorSets, device, descriptorWriteCount, pDescriptorWrites,
                  descriptorCopyCount, pDescriptorCopies);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSetWithTemplate(
    VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate,
    const void *pData, Entry entry) {
    Call call = call_on_device(device, entry);
    if (!call.device)
        return;
    check_set(&call, descriptorSet, RULE_SET_HANDLE, NULL, 0, "descriptorSet");
    if (!call_stops(&call))
        CALL_DOWN_AS(call.device, vkUpdateDescriptorSetWithTemplate, entry.command, device, descriptorSet,
                     descriptorUpdateTemplate, pData);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDescriptorSetHostMappingVALVE(VkDevice device, VkDescriptorSet descriptorSet,
                                                                   void **ppData) {
    Call call = call_on_device(device, ENTRY(vkGetDescriptorSetHostMappingVALVE));
    if (!call.device)
        return;
    check_set(&call, descriptorSet, RULE_SET_HANDLE, NULL, 0, "descriptorSet");
    if (!call_stops(&call))
        CALL_DOWN(call.device, vkGetDescriptorSetHostMappingVALVE, device, descriptorSet, ppData);
}
