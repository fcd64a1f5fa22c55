#include "state/commands/resources.h"

#include "base/chain.h"

static void finish_render_pass(Object *object) {
    ARRAY_FINISH(((RenderPass *)object)->view_masks);
}

const ObjectKind buffer_kind = {.type = VK_OBJECT_TYPE_BUFFER, .size = sizeof(Buffer)};
const ObjectKind memory_kind = {.type = VK_OBJECT_TYPE_DEVICE_MEMORY, .size = sizeof(Object)};
const ObjectKind render_pass_kind = {VK_OBJECT_TYPE_RENDER_PASS, sizeof(RenderPass), sizeof(RenderPass),
                                     finish_render_pass};
const ObjectKind video_session_kind = {.type = VK_OBJECT_TYPE_VIDEO_SESSION_KHR, .size = sizeof(VideoSession)};
const ObjectKind structure_kind = {.type = VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR,
                                   .size = sizeof(AccelerationStructure)};
const ObjectKind nv_structure_kind = {.type = VK_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV,
                                      .size = sizeof(AccelerationStructure)};
const ObjectKind micromap_kind = {.type = VK_OBJECT_TYPE_MICROMAP_EXT, .size = sizeof(AccelerationStructure)};

void buffer_init(Buffer *buffer, const VkBufferCreateInfo *info) {
    const VkBufferUsageFlags2CreateInfo *wide =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO);
    buffer->size = info->size;
    buffer->is_transfer_destination = (wide ? wide->usage : info->usage) & VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    buffer->is_sparse = info->flags & VK_BUFFER_CREATE_SPARSE_BINDING_BIT;
}

void buffer_bind(Device *device, VkBuffer handle, VkDeviceMemory memory) {
    Buffer *buffer = device_child(device, TABLE_BUFFERS, HANDLE_KEY(handle));
    Object *record = device_obtain_child(device, TABLE_MEMORY, HANDLE_KEY(memory));
    if (buffer && record)
        buffer->memory = object_ref(record);
}

void render_pass_init(RenderPass *pass, Device *device, const uint32_t *masks, uint32_t count, size_t stride) {
    ARRAY_FINISH(pass->view_masks);
    pass->entering = pass->inner = pass->leaving = (Dependencies){{0, 0}, {0, 0}};
    if (!masks || !count)
        return;
    if (!ARRAY_RESERVE(pass->view_masks, count)) {
        device_ran_out_of_memory(device);
        return;
    }
    for (size_t i = 0; i < count; i++)
        pass->view_masks.items[i] = masks[i * (stride / sizeof(*masks))];
    pass->view_masks.count = count;
}

void render_pass_add_dependency(RenderPass *pass, uint32_t from, uint32_t to, VkPipelineStageFlags2 source,
                                VkPipelineStageFlags2 destination) {
    if (from != to) // that only allows a barrier inside the subpass
        dependencies_add(from == VK_SUBPASS_EXTERNAL ? &pass->entering
                         : to == VK_SUBPASS_EXTERNAL ? &pass->leaving
                                                     : &pass->inner,
                         source, destination);
}

uint32_t render_pass_view_mask(const RenderPass *pass, uint32_t subpass) {
    return pass && subpass < pass->view_masks.count ? pass->view_masks.items[subpass] : 0;
}
