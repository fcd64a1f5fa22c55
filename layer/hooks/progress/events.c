// Events, which can prove to the host how far a queue has come.
#include "hooks/common/observation.h"
#include "state/commands/recording.h"
#include "state/progress/sync_objects.h"

static Event *obtain_event(Device *device, VkEvent handle) {
    return device_obtain_child(device, TABLE_EVENTS, HANDLE_KEY(handle));
}

// Returns the device to pass the command down to, or NULL.
static Device *record_change(VkCommandBuffer handle, VkEvent event, OpKind kind, VkPipelineStageFlags2 stages,
                             Entry entry) {
    CommandBuffer *cb = recording_into(handle, entry);
    if (!cb)
        return NULL;
    record_op(cb, (Object *)obtain_event(cb->device, event),
              (OpAction){(uint16_t)entry.command, (uint8_t)kind, (uint8_t)op_flags_for_stages(stages)}, 0);
    return cb->device;
}

static VkPipelineStageFlags2 source_stages(const VkDependencyInfo *info) {
    VkPipelineStageFlags2 stages = 0;
    for (uint32_t i = 0; info->pMemoryBarriers && i < info->memoryBarrierCount; i++)
        stages |= info->pMemoryBarriers[i].srcStageMask;
    for (uint32_t i = 0; info->pBufferMemoryBarriers && i < info->bufferMemoryBarrierCount; i++)
        stages |= info->pBufferMemoryBarriers[i].srcStageMask;
    for (uint32_t i = 0; info->pImageMemoryBarriers && i < info->imageMemoryBarrierCount; i++)
        stages |= info->pImageMemoryBarriers[i].srcStageMask;
    return stages;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetEvent(VkCommandBuffer commandBuffer, VkEvent event,
                                              VkPipelineStageFlags stageMask) {
    Device *owner = record_change(commandBuffer, event, OP_SET_EVENT, stageMask, ENTRY(vkCmdSetEvent));
    if (owner)
        CALL_DOWN(owner, vkCmdSetEvent, commandBuffer, event, stageMask);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetEvent2(VkCommandBuffer commandBuffer, VkEvent event,
                                               const VkDependencyInfo *pDependencyInfo, Entry entry) {
    Device *owner =
        record_change(commandBuffer, event, OP_SET_EVENT, pDependencyInfo ? source_stages(pDependencyInfo) : 0, entry);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdSetEvent2, entry.command, commandBuffer, event, pDependencyInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdResetEvent(VkCommandBuffer commandBuffer, VkEvent event,
                                                VkPipelineStageFlags stageMask) {
    Device *owner = record_change(commandBuffer, event, OP_RESET_EVENT, stageMask, ENTRY(vkCmdResetEvent));
    if (owner)
        CALL_DOWN(owner, vkCmdResetEvent, commandBuffer, event, stageMask);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdResetEvent2(VkCommandBuffer commandBuffer, VkEvent event,
                                                 VkPipelineStageFlags2 stageMask, Entry entry) {
    Device *owner = record_change(commandBuffer, event, OP_RESET_EVENT, stageMask, entry);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdResetEvent2, entry.command, commandBuffer, event, stageMask);
}

static VkResult change_on_host(VkDevice handle, VkEvent event, Entry entry) {
    Device *device = device_find(handle);
    VkResult result = device ? CALL_DOWN_AS(device, vkSetEvent, entry.command, handle, event) : STOPPED;
    if (result == VK_SUCCESS) {
        observation_begin(device);
        event_change_on_host(obtain_event(device, event), entry.command == CMD_vkSetEvent);
        observation_end(device, entry);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSetEvent(VkDevice device, VkEvent event) {
    return change_on_host(device, event, ENTRY(vkSetEvent));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetEvent(VkDevice device, VkEvent event) {
    return change_on_host(device, event, ENTRY(vkResetEvent));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetEventStatus(VkDevice device, VkEvent event) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkGetEventStatus, device, event) : STOPPED;
    if (result == VK_EVENT_SET || result == VK_EVENT_RESET) {
        catch_up(owner, ENTRY(vkGetEventStatus)); // the command that set it may be in a batch that was deferred
        observation_begin(owner);
        event_observe(owner, device_child(owner, TABLE_EVENTS, HANDLE_KEY(event)), result == VK_EVENT_SET);
        observation_end(owner, ENTRY(vkGetEventStatus));
    }
    return watch_for_loss(owner, ENTRY(vkGetEventStatus), result);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyEvent(VkDevice device, VkEvent event,
                                               const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_EVENTS, HANDLE_KEY(event));
    if (owner)
        CALL_DOWN(owner, vkDestroyEvent, device, event, pAllocator);
}
