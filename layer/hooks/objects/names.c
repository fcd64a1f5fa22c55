// Debug names and labels. Whatever lies below need not support them.
#include "state/submission/names.h"

#include "hooks/common/hook.h"
#include "hooks/common/observation.h"
#include "state/commands/marking.h"

static void hold_object(Device *device, VkObjectType type, uint64_t handle, bool is_exempt) {
    if (type == VK_OBJECT_TYPE_FENCE || type == VK_OBJECT_TYPE_SEMAPHORE)
        exempt_from_polling(device, type == VK_OBJECT_TYPE_FENCE ? TABLE_FENCES : TABLE_SEMAPHORES, handle, is_exempt);
}

// Naming or tagging an object needs it to oneself. The four commands are alike but for the structure that they take.
static VkResult annotate(Device *device, VkObjectType type, uint64_t handle, const void *info, Command command) {
    typedef VkResult(VKAPI_PTR * Annotate)(VkDevice device, const void *info);
    hold_object(device, type, handle, true);
    VkResult result = device->next[command] ? ((Annotate)device->next[command])(device->handle, info) : VK_SUCCESS;
    hold_object(device, type, handle, false);
    return result;
}

static VkResult give_name(VkDevice device, VkObjectType type, uint64_t handle, const char *text, const void *info,
                          Command command) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    device_name_object(owner, type, handle, text, command);
    return annotate(owner, type, handle, info, command);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSetDebugUtilsObjectNameEXT(VkDevice device,
                                                                 const VkDebugUtilsObjectNameInfoEXT *pNameInfo) {
    VkDebugUtilsObjectNameInfoEXT info = pNameInfo ? *pNameInfo : (VkDebugUtilsObjectNameInfoEXT){0};
    return give_name(device, info.objectType, info.objectHandle, info.pObjectName, pNameInfo,
                     CMD_vkSetDebugUtilsObjectNameEXT);
}

// The two enums of object types agree on the core types.
VKAPI_ATTR VkResult VKAPI_CALL hook_vkDebugMarkerSetObjectNameEXT(VkDevice device,
                                                                  const VkDebugMarkerObjectNameInfoEXT *pNameInfo) {
    VkDebugMarkerObjectNameInfoEXT info = pNameInfo ? *pNameInfo : (VkDebugMarkerObjectNameInfoEXT){0};
    return give_name(device, (VkObjectType)info.objectType, info.object, info.pObjectName, pNameInfo,
                     CMD_vkDebugMarkerSetObjectNameEXT);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkSetDebugUtilsObjectTagEXT(VkDevice device,
                                                                const VkDebugUtilsObjectTagInfoEXT *pTagInfo) {
    Device *owner = device_find(device);
    return owner ? annotate(owner, pTagInfo->objectType, pTagInfo->objectHandle, pTagInfo,
                            CMD_vkSetDebugUtilsObjectTagEXT)
                 : STOPPED;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkDebugMarkerSetObjectTagEXT(VkDevice device,
                                                                 const VkDebugMarkerObjectTagInfoEXT *pTagInfo) {
    Device *owner = device_find(device);
    return owner ? annotate(owner, (VkObjectType)pTagInfo->objectType, pTagInfo->object, pTagInfo,
                            CMD_vkDebugMarkerSetObjectTagEXT)
                 : STOPPED;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginDebugUtilsLabelEXT(VkCommandBuffer commandBuffer,
                                                                      const VkDebugUtilsLabelEXT *pLabelInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdBeginDebugUtilsLabelEXT));
    if (!cb)
        return;
    mark_label_start(cb, pLabelInfo ? pLabelInfo->pLabelName : NULL);
    if (NEXT(cb->device, vkCmdBeginDebugUtilsLabelEXT))
        CALL_DOWN(cb->device, vkCmdBeginDebugUtilsLabelEXT, commandBuffer, pLabelInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdDebugMarkerBeginEXT(VkCommandBuffer commandBuffer,
                                                         const VkDebugMarkerMarkerInfoEXT *pMarkerInfo) {
    CommandBuffer *cb = recording_into(commandBuffer, CALL_SITE(vkCmdDebugMarkerBeginEXT));
    if (!cb)
        return;
    mark_label_start(cb, pMarkerInfo ? pMarkerInfo->pMarkerName : NULL);
    if (NEXT(cb->device, vkCmdDebugMarkerBeginEXT))
        CALL_DOWN(cb->device, vkCmdDebugMarkerBeginEXT, commandBuffer, pMarkerInfo);
}

static void pass_label_end_down(const Device *device, VkCommandBuffer handle, Command command) {
    if (device->next[command])
        CALL_DOWN_AS(device, vkCmdEndDebugUtilsLabelEXT, command, handle);
}

NOINLINE static void end_label(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return;
    mark_label_end(cb);
    pass_label_end_down(cb->device, handle, site.command);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndDebugUtilsLabelEXT(VkCommandBuffer commandBuffer) {
    CommandBuffer *cb = try_find_recording(commandBuffer);
    if (UNLIKELY(!cb || !mark_label_end_fast(cb))) {
        end_label(commandBuffer, CALL_SITE(vkCmdEndDebugUtilsLabelEXT));
        return;
    }
    cb->command_count++;
    pass_label_end_down(cb->device, commandBuffer, CMD_vkCmdEndDebugUtilsLabelEXT);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdDebugMarkerEndEXT(VkCommandBuffer commandBuffer) {
    end_label(commandBuffer, CALL_SITE(vkCmdDebugMarkerEndEXT));
}
