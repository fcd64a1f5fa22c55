// Buffers and their memory, as destinations of query results.
#include "hooks/common/hook.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateBuffer(VkDevice device, const VkBufferCreateInfo *pCreateInfo,
                                                   const VkAllocationCallbacks *pAllocator, VkBuffer *pBuffer) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateBuffer, device, pCreateInfo, pAllocator, pBuffer) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    Buffer *buffer = device_new_child(owner, TABLE_BUFFERS);
    if (buffer)
        buffer_init(buffer, pCreateInfo);
    device_publish_child(owner, TABLE_BUFFERS, buffer, HANDLE_KEY(*pBuffer), CMD_vkCreateBuffer);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyBuffer(VkDevice device, VkBuffer buffer,
                                                const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_BUFFERS, HANDLE_KEY(buffer));
    if (owner)
        CALL_DOWN(owner, vkDestroyBuffer, device, buffer, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBindBufferMemory(VkDevice device, VkBuffer buffer, VkDeviceMemory memory,
                                                       VkDeviceSize memoryOffset) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkBindBufferMemory, device, buffer, memory, memoryOffset) : STOPPED;
    if (result == VK_SUCCESS)
        buffer_bind(owner, buffer, memory);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBindBufferMemory2(VkDevice device, uint32_t bindInfoCount,
                                                        const VkBindBufferMemoryInfo *pBindInfos, CallSite site) {
    Device *owner = device_find(device);
    if (!owner)
        return STOPPED;
    VkResult result = CALL_DOWN_AS(owner, vkBindBufferMemory2, site.command, device, bindInfoCount, pBindInfos);
    // When one of several fails, any of the others may have been bound.
    for (uint32_t i = 0; pBindInfos && (result == VK_SUCCESS || bindInfoCount > 1) && i < bindInfoCount; i++)
        buffer_bind(owner, pBindInfos[i].buffer, pBindInfos[i].memory);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkFreeMemory(VkDevice device, VkDeviceMemory memory,
                                             const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_MEMORY, HANDLE_KEY(memory));
    if (owner)
        CALL_DOWN(owner, vkFreeMemory, device, memory, pAllocator);
}
