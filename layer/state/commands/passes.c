#include "state/commands/passes.h"

#include <string.h>

static void finish_render_pass(Object *object) {
    ARRAY_FINISH(((RenderPass *)object)->view_masks);
    ARRAY_FINISH(((RenderPass *)object)->layouts);
}

const ObjectKind render_pass_kind = {.type = VK_OBJECT_TYPE_RENDER_PASS,
                                     .size = sizeof(RenderPass),
                                     .kept = sizeof(RenderPass),
                                     .finish = finish_render_pass};
const ObjectKind video_session_kind = {.type = VK_OBJECT_TYPE_VIDEO_SESSION_KHR, .size = sizeof(VideoSession)};

void render_pass_init(RenderPass *pass, Device *device, const uint32_t *masks, uint32_t count, size_t stride) {
    ARRAY_FINISH(pass->view_masks);
    pass->used_views = pass->attachment_count = pass->subpass_count = 0;
    STORE(pass->has_twin, false);
    pass->entering = pass->inner = pass->leaving = (Dependencies){{0, 0}, {0, 0}};
    if (!masks || !count)
        return;
    if (!ARRAY_RESERVE(pass->view_masks, count)) {
        device_ran_out_of_memory(device);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        pass->view_masks.items[i] = masks[i * (stride / sizeof(*masks))];
        pass->used_views |= pass->view_masks.items[i];
    }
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

bool render_pass_reserve_layouts(RenderPass *pass, Device *device, uint32_t attachment_count, uint32_t subpass_count) {
    uint64_t count = attachment_count * ((uint64_t)subpass_count + 2);
    if (!count)
        return false;
    if (!ARRAY_RESERVE(pass->layouts, count))
        return device_ran_out_of_memory(device);
    pass->layouts.count = (uint32_t)count;
    memset(pass->layouts.items, 0, ARRAY_USED(pass->layouts));
    pass->attachment_count = attachment_count;
    pass->subpass_count = subpass_count;
    return true;
}
