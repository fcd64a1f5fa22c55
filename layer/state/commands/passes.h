// The little that query rules need to know about render passes and video sessions. It is fixed at creation.
#pragma once

#include "state/objects/device.h"
#include "state/objects/video_profile.h"
#include "state/progress/stages.h"

typedef struct {
    Object object;
    ARRAY(uint32_t) view_masks; // by subpass; empty without multiview. Freed when the record is reused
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
