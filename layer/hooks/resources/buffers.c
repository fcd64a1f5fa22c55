// Buffers, what lies in them, and memory.
#include "hooks/common/destroying.h"
#include "state/resources/buffer.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateBuffer(VkDevice device, const VkBufferCreateInfo *pCreateInfo,
                                                   const VkAllocationCallbacks *pAllocator, VkBuffer *pBuffer) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateBuffer, device, pCreateInfo, pAllocator, pBuffer) : STOPPED;
    Buffer *record = result == VK_SUCCESS ? resource_create(owner, TABLE_BUFFERS, CALL_SITE(vkCreateBuffer)) : NULL;
    if (!record)
        return result;
    buffer_init(record, pCreateInfo);
    resource_publish(owner, TABLE_BUFFERS, &record->resource, HANDLE_KEY(*pBuffer), NULL);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyBuffer(VkDevice device, VkBuffer buffer,
                                                const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_resource(device, TABLE_BUFFERS, HANDLE_KEY(buffer), CALL_SITE(vkDestroyBuffer));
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
    Device *owner = device_find(device);
    if (owner)
        device_memory_adopt_planes(owner, device_child(owner, TABLE_MEMORY, HANDLE_KEY(memory)));
    owner = destroy_resource(device, TABLE_MEMORY, HANDLE_KEY(memory), CALL_SITE(vkFreeMemory));
    if (owner)
        CALL_DOWN(owner, vkFreeMemory, device, memory, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateBufferView(VkDevice device, const VkBufferViewCreateInfo *pCreateInfo,
                                                       const VkAllocationCallbacks *pAllocator, VkBufferView *pView) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateBufferView, device, pCreateInfo, pAllocator, pView) : STOPPED;
    BufferView *record =
        result == VK_SUCCESS ? resource_create(owner, TABLE_BUFFER_VIEWS, CALL_SITE(vkCreateBufferView)) : NULL;
    if (!record)
        return result;
    Buffer *buffer = device_child(owner, TABLE_BUFFERS, HANDLE_KEY(pCreateInfo->buffer));
    buffer_view_init(record, owner, buffer, pCreateInfo);
    resource_publish(owner, TABLE_BUFFER_VIEWS, &record->resource, HANDLE_KEY(*pView), (Resource *)buffer);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyBufferView(VkDevice device, VkBufferView bufferView,
                                                    const VkAllocationCallbacks *pAllocator) {
    Device *owner =
        destroy_resource(device, TABLE_BUFFER_VIEWS, HANDLE_KEY(bufferView), CALL_SITE(vkDestroyBufferView));
    if (owner)
        CALL_DOWN(owner, vkDestroyBufferView, device, bufferView, pAllocator);
}

static void add_structure(Device *device, VkAccelerationStructureKHR handle, VkAccelerationStructureTypeKHR type,
                          VkBuffer buffer, CallSite site) {
    AccelerationStructure *record = resource_create(device, TABLE_STRUCTURES, site);
    if (!record)
        return;
    record->is_bottom_level = type == VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR;
    resource_publish(device, TABLE_STRUCTURES, &record->resource, HANDLE_KEY(handle),
                     device_child(device, TABLE_BUFFERS, HANDLE_KEY(buffer)));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateAccelerationStructureKHR(
    VkDevice device, const VkAccelerationStructureCreateInfoKHR *pCreateInfo, const VkAllocationCallbacks *pAllocator,
    VkAccelerationStructureKHR *pAccelerationStructure) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateAccelerationStructureKHR, device, pCreateInfo, pAllocator,
                                        pAccelerationStructure)
                            : STOPPED;
    if (result == VK_SUCCESS)
        add_structure(owner, *pAccelerationStructure, pCreateInfo->type, pCreateInfo->buffer,
                      CALL_SITE(vkCreateAccelerationStructureKHR));
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateAccelerationStructure2KHR(
    VkDevice device, const VkAccelerationStructureCreateInfo2KHR *pCreateInfo, const VkAllocationCallbacks *pAllocator,
    VkAccelerationStructureKHR *pAccelerationStructure) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkCreateAccelerationStructure2KHR, device, pCreateInfo, pAllocator,
                                        pAccelerationStructure)
                            : STOPPED;
    if (result == VK_SUCCESS)
        add_structure(owner, *pAccelerationStructure, pCreateInfo->type, VK_NULL_HANDLE,
                      CALL_SITE(vkCreateAccelerationStructure2KHR));
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyAccelerationStructureKHR(VkDevice device,
                                                                  VkAccelerationStructureKHR accelerationStructure,
                                                                  const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_resource(device, TABLE_STRUCTURES, HANDLE_KEY(accelerationStructure),
                                     CALL_SITE(vkDestroyAccelerationStructureKHR));
    if (owner)
        CALL_DOWN(owner, vkDestroyAccelerationStructureKHR, device, accelerationStructure, pAllocator);
}
