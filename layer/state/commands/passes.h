// What the rules need to know about render passes and video sessions. It is fixed at creation.
#pragma once

#include "state/objects/device.h"
#include "state/objects/video_profile.h"
#include "state/progress/stages.h"
#include "state/resources/image_layout.h"

typedef struct {
    ImageLayout color_or_depth;
    ImageLayout stencil;
} AttachmentLayouts;

typedef struct {
    Object object;
    ARRAY(uint32_t) view_masks; // by subpass; empty without multiview. Freed when the record is reused
    uint32_t used_views;        // by any subpass
    // A row of one for each attachment: the initial layouts, those of each subpass, and the final ones. Empty if they
    // are not tracked.
    ARRAY(AttachmentLayouts) layouts;
    uint32_t attachment_count;
    uint32_t subpass_count;
    atomic_bool has_twin; // another render pass has been given its handle
    // The subpass dependencies, joined by where they take effect.
    Dependencies entering;
    Dependencies inner;
    Dependencies leaving;
} RenderPass;

typedef struct {
    Object object;
    VideoProfile profile;
    bool has_inline_queries;
} VideoSession;

extern const ObjectKind render_pass_kind;
extern const ObjectKind video_session_kind;

// The masks are `stride` bytes apart.
void render_pass_init(RenderPass *pass, Device *device, const uint32_t *masks, uint32_t count, size_t stride);
void render_pass_add_dependency(RenderPass *pass, uint32_t from, uint32_t to, VkPipelineStageFlags2 source,
                                VkPipelineStageFlags2 destination);
// Accepts NULL.
uint32_t render_pass_view_mask(const RenderPass *pass, uint32_t subpass);

// Makes room for the layouts, all IMAGE_LAYOUT_NONE. False if there is none.
bool render_pass_reserve_layouts(RenderPass *pass, Device *device, uint32_t attachment_count, uint32_t subpass_count);

// Row 0 has the initial layouts, and the row after the last subpass's the final ones.
static inline AttachmentLayouts *render_pass_layouts(const RenderPass *pass, uint32_t row, uint32_t attachment) {
    return &pass->layouts.items[(size_t)row * pass->attachment_count + attachment];
}
