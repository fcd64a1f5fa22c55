// The little that query rules need to know about other objects. What is not atomic is fixed at creation or binding.
#pragma once

#include "state/objects/device.h"
#include "state/objects/video_profile.h"
#include "state/progress/stages.h"

typedef struct {
    Object object;
    VkDeviceSize size;
    bool is_transfer_destination;
    bool is_sparse;
    ObjectRef memory; // none until it is bound
} Buffer;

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

// How an acceleration structure or micromap was last built. They are faults, so that 0 also means "not known".
enum { BUILT_WITHOUT_COMPACTION = 1, BUILT_BOTTOM_LEVEL = 2 };

typedef struct {
    Object object;
    _Atomic uint64_t build; // in execution order
} AccelerationStructure;

extern const ObjectKind buffer_kind;
extern const ObjectKind memory_kind;
extern const ObjectKind render_pass_kind;
extern const ObjectKind video_session_kind;
extern const ObjectKind structure_kind;
extern const ObjectKind nv_structure_kind;
extern const ObjectKind micromap_kind;

void buffer_init(Buffer *buffer, const VkBufferCreateInfo *info);
void buffer_bind(Device *device, VkBuffer handle, VkDeviceMemory memory);

// The masks are `stride` bytes apart.
void render_pass_init(RenderPass *pass, Device *device, const uint32_t *masks, uint32_t count, size_t stride);
void render_pass_add_dependency(RenderPass *pass, uint32_t from, uint32_t to, VkPipelineStageFlags2 source,
                                VkPipelineStageFlags2 destination);
// Accepts NULL.
uint32_t render_pass_view_mask(const RenderPass *pass, uint32_t subpass);
