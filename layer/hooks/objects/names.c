// Debug names and labels. Whatever lies below need not support them.
#include "state/submission/names.h"

#include "hooks/common/hook.h"
#include "state/commands/marking.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSetDebugUtilsObjectNameEXT(VkDevice device,
                                                                 const VkDebugUtilsObjectNameInfoEXT *pNameInfo) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    if (pNameInfo)
        device_name_object(owner, pNameInfo->objectType, pNameInfo->objectHandle, pNameInfo->pObjectName,
                           CMD_vkSetDebugUtilsObjectNameEXT);
    PFN_vkSetDebugUtilsObjectNameEXT next = NEXT(owner, vkSetDebugUtilsObjectNameEXT);
    return next ? next(device, pNameInfo) : VK_SUCCESS;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkDebugMarkerSetObjectNameEXT(VkDevice device,
                                                                  const VkDebugMarkerObjectNameInfoEXT *pNameInfo) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    if (pNameInfo) // the two enums agree on every type that a message names
        device_name_object(owner, (VkObjectType)pNameInfo->objectType, pNameInfo->object, pNameInfo->pObjectName,
                           CMD_vkDebugMarkerSetObjectNameEXT);
    PFN_vkDebugMarkerSetObjectNameEXT next = NEXT(owner, vkDebugMarkerSetObjectNameEXT);
    return next ? next(device, pNameInfo) : VK_SUCCESS;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginDebugUtilsLabelEXT(VkCommandBuffer commandBuffer,
                                                             const VkDebugUtilsLabelEXT *pLabelInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, ENTRY(vkCmdBeginDebugUtilsLabelEXT));
    if (!cb)
        return;
    mark_label_start(cb, pLabelInfo ? pLabelInfo->pLabelName : NULL);
    if (NEXT(cb->device, vkCmdBeginDebugUtilsLabelEXT))
        CALL_DOWN(cb->device, vkCmdBeginDebugUtilsLabelEXT, commandBuffer, pLabelInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdDebugMarkerBeginEXT(VkCommandBuffer commandBuffer,
                                                         const VkDebugMarkerMarkerInfoEXT *pMarkerInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, ENTRY(vkCmdDebugMarkerBeginEXT));
    if (!cb)
        return;
    mark_label_start(cb, pMarkerInfo ? pMarkerInfo->pMarkerName : NULL);
    if (NEXT(cb->device, vkCmdDebugMarkerBeginEXT))
        CALL_DOWN(cb->device, vkCmdDebugMarkerBeginEXT, commandBuffer, pMarkerInfo);
}

static void end_label(VkCommandBuffer handle, Entry entry) {
    CommandBuffer *cb = recording_into(handle, entry);
    if (!cb)
        return;
    mark_label_end(cb);
    if (cb->device->next[entry.command])
        CALL_DOWN_AS(cb->device, vkCmdEndDebugUtilsLabelEXT, entry.command, handle);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndDebugUtilsLabelEXT(VkCommandBuffer commandBuffer) {
    end_label(commandBuffer, ENTRY(vkCmdEndDebugUtilsLabelEXT));
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdDebugMarkerEndEXT(VkCommandBuffer commandBuffer) {
    end_label(commandBuffer, ENTRY(vkCmdDebugMarkerEndEXT));
}
