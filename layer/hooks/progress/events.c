// Events, which can prove to the host how far a queue has come.
#include "hooks/common/observation.h"
#include "state/commands/image_barriers.h"
#include "state/commands/recording.h"
#include "state/progress/event.h"
#include "state/progress/sync_objects.h"

static Event *obtain_event(Device *device, VkEvent handle) {
    return device_obtain_child(device, TABLE_EVENTS, HANDLE_KEY(handle));
}

static void record_event_op(CommandBuffer *cb, VkEvent event, OpKind kind, Scope scope, CallSite site) {
    record_op(cb, (Object *)obtain_event(cb->device, event), (OpAction){(uint16_t)site.command, (uint8_t)kind, 0},
              scope);
}

// Returns the device to pass the command down to, or NULL.
static Device *record_change(VkCommandBuffer handle, VkEvent event, OpKind kind, Scope scope, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return NULL;
    record_event_op(cb, event, kind, scope, site);
    return cb->device;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetEvent(VkCommandBuffer commandBuffer, VkEvent event,
                                              VkPipelineStageFlags stageMask) {
    Device *owner =
        record_change(commandBuffer, event, OP_SET_EVENT, first_scope_of(stageMask), CALL_SITE(vkCmdSetEvent));
    if (owner)
        CALL_DOWN(owner, vkCmdSetEvent, commandBuffer, event, stageMask);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdSetEvent2(VkCommandBuffer commandBuffer, VkEvent event,
                                               const VkDependencyInfo *pDependencyInfo, CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (records_moves(cb))
        record_image_barriers2(cb, pDependencyInfo, 1, MOVE_EVENT_SET, site);
    Dependencies dependencies = dependencies_of(pDependencyInfo);
    record_event_op(cb, event, OP_SET_EVENT, dependencies.narrow.first | dependencies.wide.first, site);
    CALL_DOWN_AS(cb->device, vkCmdSetEvent2, site.command, commandBuffer, event, pDependencyInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdResetEvent(VkCommandBuffer commandBuffer, VkEvent event,
                                                VkPipelineStageFlags stageMask) {
    Device *owner =
        record_change(commandBuffer, event, OP_RESET_EVENT, first_scope_of(stageMask), CALL_SITE(vkCmdResetEvent));
    if (owner)
        CALL_DOWN(owner, vkCmdResetEvent, commandBuffer, event, stageMask);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdResetEvent2(VkCommandBuffer commandBuffer, VkEvent event,
                                                 VkPipelineStageFlags2 stageMask, CallSite site) {
    Device *owner = record_change(commandBuffer, event, OP_RESET_EVENT, first_scope_of(stageMask), site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdResetEvent2, site.command, commandBuffer, event, stageMask);
}

static void record_wait(CommandBuffer *cb, VkEvent event, Scope waiting) {
    record_op(cb, (Object *)obtain_event(cb->device, event), (OpAction){.kind = OP_WAIT_EVENT}, waiting);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdWaitEvents(
    VkCommandBuffer commandBuffer, uint32_t eventCount, const VkEvent *pEvents, VkPipelineStageFlags srcStageMask,
    VkPipelineStageFlags dstStageMask, uint32_t memoryBarrierCount, const VkMemoryBarrier *pMemoryBarriers,
    uint32_t bufferMemoryBarrierCount, const VkBufferMemoryBarrier *pBufferMemoryBarriers,
    uint32_t imageMemoryBarrierCount, const VkImageMemoryBarrier *pImageMemoryBarriers) {
    CallSite site = CALL_SITE(vkCmdWaitEvents);
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (records_moves(cb))
        record_image_barriers(cb, pImageMemoryBarriers, imageMemoryBarrierCount, site);
    for (uint32_t i = 0; pEvents && i < eventCount; i++)
        record_wait(cb, pEvents[i], second_scope_of(dstStageMask));
    CALL_DOWN(cb->device, vkCmdWaitEvents, commandBuffer, eventCount, pEvents, srcStageMask, dstStageMask,
              memoryBarrierCount, pMemoryBarriers, bufferMemoryBarrierCount, pBufferMemoryBarriers,
              imageMemoryBarrierCount, pImageMemoryBarriers);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdWaitEvents2(VkCommandBuffer commandBuffer, uint32_t eventCount,
                                                 const VkEvent *pEvents, const VkDependencyInfo *pDependencyInfos,
                                                 CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (records_moves(cb))
        record_image_barriers2(cb, pDependencyInfos, eventCount, MOVE_EVENT_WAIT, site);
    for (uint32_t i = 0; pEvents && i < eventCount; i++) {
        Dependencies dependencies = dependencies_of(pDependencyInfos ? &pDependencyInfos[i] : NULL);
        record_wait(cb, pEvents[i], dependencies.narrow.second | dependencies.wide.second);
    }
    CALL_DOWN_AS(cb->device, vkCmdWaitEvents2, site.command, commandBuffer, eventCount, pEvents, pDependencyInfos);
}

static VkResult change_on_host(VkDevice handle, VkEvent event, CallSite site) {
    Device *device = device_find(handle);
    VkResult result = device ? CALL_DOWN_AS(device, vkSetEvent, site.command, handle, event) : STOPPED;
    if (result == VK_SUCCESS) {
        observation_begin(device);
        event_change_on_host(device->progress, obtain_event(device, event), site.command == CMD_vkSetEvent);
        observation_end(device, site);
    }
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSetEvent(VkDevice device, VkEvent event) {
    return change_on_host(device, event, CALL_SITE(vkSetEvent));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetEvent(VkDevice device, VkEvent event) {
    return change_on_host(device, event, CALL_SITE(vkResetEvent));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetEventStatus(VkDevice device, VkEvent event) {
    CallSite site = CALL_SITE(vkGetEventStatus);
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkGetEventStatus, device, event) : STOPPED;
    if (result == VK_EVENT_SET || result == VK_EVENT_RESET) {
        catch_up(owner, site); // the command that set it may be in a batch that was deferred
        observation_begin(owner);
        event_observe(owner->progress, device_child(owner, TABLE_EVENTS, HANDLE_KEY(event)), result == VK_EVENT_SET);
        observation_end(owner, site);
    }
    return watch_for_loss(owner, site, result);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyEvent(VkDevice device, VkEvent event,
                                               const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_EVENTS, HANDLE_KEY(event));
    if (owner)
        CALL_DOWN(owner, vkDestroyEvent, device, event, pAllocator);
}
