#include "state/resources/buffer.h"

#include "base/chain.h"
#include "state/resources/format.h"

const ObjectKind buffer_kind = RESOURCE_KIND(VK_OBJECT_TYPE_BUFFER, Buffer);
const ObjectKind buffer_view_kind = RESOURCE_KIND(VK_OBJECT_TYPE_BUFFER_VIEW, BufferView);
const ObjectKind structure_kind = RESOURCE_KIND(VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR, AccelerationStructure);
const ObjectKind nv_structure_kind = RESOURCE_KIND(VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV, AccelerationStructure);
const ObjectKind micromap_kind = RESOURCE_KIND(VK_OBJECT_TYPE_MICROMAP_EXT, AccelerationStructure);

static uint32_t buffer_usage(const void *chain, uint32_t otherwise) {
    const VkBufferUsageFlags2CreateInfo *wide = chain_find(chain, VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO);
    return wide ? (uint32_t)wide->usage : otherwise;
}

void buffer_init(Buffer *buffer, const VkBufferCreateInfo *info) {
    buffer->resource.size = info->size;
    buffer->resource.usage = buffer_usage(info->pNext, info->usage);
    buffer->is_sparse = info->flags & VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
    STORE(buffer->resource.has_memory, buffer->is_sparse);
}

void buffer_bind(Device *device, VkBuffer handle, VkDeviceMemory memory) {
    Buffer *buffer = device_child(device, TABLE_BUFFERS, HANDLE_KEY(handle));
    Resource *record = device_obtain_child(device, TABLE_MEMORY, HANDLE_KEY(memory));
    if (!buffer || !record)
        return;
    buffer->memory = object_ref(&record->base.object);
    STORE(buffer->resource.has_memory, true);
    resource_attach(device, &buffer->resource, record);
}

void buffer_view_init(BufferView *view, const Device *device, const Buffer *buffer,
                      const VkBufferViewCreateInfo *info) {
    view->format = info->format;
    view->resource.usage =
        buffer_usage(info->pNext, buffer && LOAD(buffer->resource.is_known) ? buffer->resource.usage : UINT32_MAX);
    view->resource.traits =
        format_traits(info->format, VK_IMAGE_ASPECT_COLOR_BIT) | format_buffer_traits(device, info->format);
}
