#include "state/commands/attachments.h"

#include "base/chain.h"
#include "state/resources/image_tracking.h"

static const AttachmentLayouts no_layouts = {IMAGE_LAYOUT_NONE, IMAGE_LAYOUT_NONE};
static const AttachmentLayouts unknown_layouts = {IMAGE_LAYOUT_UNKNOWN, IMAGE_LAYOUT_UNKNOWN};

static void record_view_use(CommandBuffer *cb, const Attachment *attachment, CallSite site) {
    if (attachment->view_life && resource_valid_life(attachment->view) == attachment->view_life)
        record_move(cb, (ImageMove){.resource = attachment->view, .life = attachment->view_life}, site);
}

static bool has_live_image(const Attachment *attachment) {
    return attachment->range.aspects && resource_valid_life(&attachment->image->resource) == attachment->image_life;
}

// The first run of layers, from `layer` on, that are all rendered to or all not.
static Range next_layer_run(const Attachment *attachment, uint32_t layer, bool *is_rendered) {
    uint32_t count = attachment->range.layers.count;
    uint32_t end = layer;
    if (attachment->view_mask) {
        *is_rendered = layer < 32 && attachment->view_mask >> layer & 1;
        while (end < 32 && (attachment->view_mask >> end & 1) == *is_rendered)
            end++;
    } else {
        *is_rendered = layer < attachment->layer_count;
        end = attachment->layer_count;
    }
    bool is_last = !*is_rendered && (end >= 32 || !attachment->view_mask);
    return (Range){attachment->range.layers.first + layer, (is_last ? count : min_u32(end, count)) - layer};
}

// Records the move for the layers that are rendered to, or else for the view's other ones.
static void record_for_layers(CommandBuffer *cb, const Attachment *attachment, ImageMove move, bool wants_rendered,
                              CallSite site) {
    move.resource = &attachment->image->resource;
    move.life = attachment->image_life;
    for (uint32_t layer = 0; layer < attachment->range.layers.count; layer += move.range.layers.count) {
        bool is_rendered = true;
        if (!attachment->is_volume)
            move.range.layers = next_layer_run(attachment, layer, &is_rendered);
        if (is_rendered == wants_rendered)
            record_move(cb, move, site);
    }
}

static bool leaves_other_slices(const Attachment *attachment) {
    Range rendered = {attachment->slices.first,
                      attachment->view_mask ? 1 : min_u32(attachment->slices.count, attachment->layer_count)};
    return image_has_other_slices(attachment->image, attachment->range.first_level, rendered);
}

static void record_transition(CommandBuffer *cb, uint32_t index, AttachmentLayouts from, AttachmentLayouts to,
                              CallSite site) {
    const Attachment *attachment = &cb->attachments.items[index];
    if (!has_live_image(attachment))
        return;
    if (UNLIKELY(leaves_other_slices(attachment)))
        to = unknown_layouts;
    ImageMove move = {.index = index,
                      .range = attachment->range,
                      .kind = MOVE_RENDER_PASS,
                      .from = from.color_or_depth,
                      .to = to.color_or_depth};
    bool has_own_stencil = move.range.aspects & VK_IMAGE_ASPECT_STENCIL_BIT &&
                           (from.stencil != from.color_or_depth || to.stencil != to.color_or_depth);
    if (has_own_stencil)
        move.range.aspects &= (uint8_t)~VK_IMAGE_ASPECT_STENCIL_BIT;
    if (move.range.aspects)
        record_for_layers(cb, attachment, move, true, site);
    if (has_own_stencil) {
        move.range.aspects = VK_IMAGE_ASPECT_STENCIL_BIT;
        move.from = from.stencil;
        move.to = to.stencil;
        record_for_layers(cb, attachment, move, true, site);
    }
}

// Whether the command buffer's render pass has layouts for its attachments.
static bool knows_pass_layouts(const CommandBuffer *cb) {
    const RenderPass *pass = cb->render_pass;
    return pass && pass->layouts.count && pass->attachment_count == cb->attachments.count && !LOAD(pass->has_twin);
}

// False if it is not known which images they are.
static bool take_attachments(CommandBuffer *cb, const VkRenderPassBeginInfo *info) {
    const Framebuffer *framebuffer =
        object_table_find(&cb->device->image_tracking->framebuffers, HANDLE_KEY(info->framebuffer));
    const VkRenderPassAttachmentBeginInfo *views =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_ATTACHMENT_BEGIN_INFO);
    cb->attachments.count = 0;
    if (!framebuffer || LOAD(framebuffer->has_twin))
        return cb->render_pass && !cb->render_pass->attachment_count && !LOAD(cb->render_pass->has_twin);
    if (framebuffer->is_imageless && views)
        attachments_find(&cb->attachments, cb->device, views->pAttachments, views->attachmentCount);
    ARRAY_FOR_EACH (const Attachment, attachment, framebuffer->attachments) {
        if (!ARRAY_PUSH(cb->attachments, *attachment))
            return device_ran_out_of_memory(cb->device);
    }
    bool is_known = true;
    ARRAY_FOR_EACH (Attachment, attachment, cb->attachments) {
        attachment->layer_count = framebuffer->layers;
        attachment->view_mask = cb->render_pass ? cb->render_pass->used_views : 0;
        is_known &= attachment->view != NULL;
    }
    return is_known;
}

void record_pass_begin_moves(CommandBuffer *cb, const VkRenderPassBeginInfo *info, CallSite site) {
    if (UNLIKELY(!take_attachments(cb, info)))
        STORE(cb->device->image_tracking->has_missed_move, true);
    if (!cb->attachments.count)
        return;
    cb->position = next_move_position(cb);
    bool is_known = knows_pass_layouts(cb);
    for (uint32_t i = 0; i < cb->attachments.count; i++) {
        const Attachment *attachment = &cb->attachments.items[i];
        record_view_use(cb, attachment, site);
        record_transition(cb, i, is_known ? *render_pass_layouts(cb->render_pass, 0, i) : no_layouts,
                          is_known ? *render_pass_layouts(cb->render_pass, 1, i) : unknown_layouts, site);
        // Those stay as they are, but many programs are written as if the whole view moved.
        if (has_live_image(attachment))
            record_for_layers(
                cb, attachment,
                (ImageMove){.range = attachment->range, .kind = MOVE_RENDER_PASS, .to = IMAGE_LAYOUT_UNKNOWN}, false,
                site);
    }
}

static void record_row(CommandBuffer *cb, uint32_t row, CallSite site) {
    cb->position = next_move_position(cb);
    for (uint32_t i = 0; i < cb->attachments.count; i++)
        record_transition(cb, i, no_layouts, *render_pass_layouts(cb->render_pass, row, i), site);
}

void record_subpass_moves(CommandBuffer *cb, CallSite site) {
    if (knows_pass_layouts(cb) && cb->subpass_index < cb->render_pass->subpass_count)
        record_row(cb, cb->subpass_index + 1, site);
}

void record_pass_end_moves(CommandBuffer *cb, CallSite site) {
    if (knows_pass_layouts(cb))
        record_row(cb, cb->render_pass->subpass_count + 1, site);
    cb->attachments.count = 0;
}

// One of the views of a VkRenderingAttachmentInfo.
typedef struct {
    VkImageView view;
    VkImageLayout layout;
    bool is_accessed;
    MoveKind kind;
    VkImageAspectFlags aspect;
    uint32_t index;
} RenderingView;

static void record_rendering_view(CommandBuffer *cb, const VkRenderingInfo *info, RenderingView use, CallSite site) {
    Attachment attachment = attachment_of(cb->device, use.view);
    record_view_use(cb, &attachment, site);
    attachment.layer_count = info->layerCount;
    attachment.view_mask = info->viewMask;
    attachment.range.aspects &= (uint8_t)use.aspect;
    if (use.is_accessed && has_live_image(&attachment))
        record_for_layers(cb, &attachment,
                          (ImageMove){.index = use.index,
                                      .range = attachment.range,
                                      .kind = (uint8_t)use.kind,
                                      .from = image_layout_of(use.layout)},
                          true, site);
}

// The kind of its resolve follows `kind`.
static void record_rendering_attachment(CommandBuffer *cb, const VkRenderingInfo *info,
                                        const VkRenderingAttachmentInfo *attachment, RenderingView use, CallSite site) {
    if (!attachment || !attachment->imageView)
        return;
    use.view = attachment->imageView;
    use.layout = attachment->imageLayout;
    use.is_accessed =
        (attachment->loadOp == VK_ATTACHMENT_LOAD_OP_CLEAR && !(info->flags & VK_RENDERING_RESUMING_BIT)) ||
        (attachment->storeOp == VK_ATTACHMENT_STORE_OP_STORE && !(info->flags & VK_RENDERING_SUSPENDING_BIT));
    record_rendering_view(cb, info, use, site);
    if (attachment->resolveMode != VK_RESOLVE_MODE_NONE && attachment->resolveImageView)
        record_rendering_view(cb, info,
                              (RenderingView){attachment->resolveImageView, attachment->resolveImageLayout, true,
                                              (MoveKind)(use.kind + 1), use.aspect, use.index},
                              site);
}

void record_rendering_moves(CommandBuffer *cb, const VkRenderingInfo *info, CallSite site) {
    cb->position = next_move_position(cb);
    for (uint32_t i = 0; info->pColorAttachments && i < info->colorAttachmentCount; i++)
        record_rendering_attachment(
            cb, info, &info->pColorAttachments[i],
            (RenderingView){.kind = MOVE_COLOR_ATTACHMENT, .aspect = VK_IMAGE_ASPECT_COLOR_BIT, .index = i}, site);
    record_rendering_attachment(cb, info, info->pDepthAttachment,
                                (RenderingView){.kind = MOVE_DEPTH_ATTACHMENT, .aspect = VK_IMAGE_ASPECT_DEPTH_BIT},
                                site);
    record_rendering_attachment(cb, info, info->pStencilAttachment,
                                (RenderingView){.kind = MOVE_STENCIL_ATTACHMENT, .aspect = VK_IMAGE_ASPECT_STENCIL_BIT},
                                site);
    const VkRenderingFragmentShadingRateAttachmentInfoKHR *rate =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR);
    const VkRenderingFragmentDensityMapAttachmentInfoEXT *density =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_INFO_EXT);
    if (rate)
        record_rendering_view(cb, info, (RenderingView){.view = rate->imageView}, site);
    if (density)
        record_rendering_view(cb, info, (RenderingView){.view = density->imageView}, site);
}
