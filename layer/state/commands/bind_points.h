// What is bound at a command buffer's bind points, and the uses that binds and draws leave. The command buffer is
// recording.
#pragma once

#include "state/commands/set_uses.h"
#include "state/descriptors/set_update.h"

// These two give a bit for each BindPointId. Other bind points are not tracked.
static inline uint32_t bind_points_of(VkPipelineBindPoint point) {
    return LIKELY((uint32_t)point <= VK_PIPELINE_BIND_POINT_COMPUTE) ? 1U << point
           : point == VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR         ? 1U << BIND_RAY_TRACING
                                                                     : 0;
}
uint32_t bind_points_of_stages(VkShaderStageFlags stages);

// The set numbers that a command binds, and through which layout.
typedef struct {
    uint32_t points;
    Range numbers;
    const PipelineLayoutInfo *layout; // NULL if it is not known
    PipelineLayout *layout_object;    // NULL unless it is an object's
    CallSite site;
    bool is_faulty; // what it binds is then not known
} SetBind;

// The sets of a bind. A handle may be null, or no live set's.
typedef struct {
    const VkDescriptorSet *handles;
    DescriptorSet **found; // the records of the first few, as the checks found them
} GivenSets;

enum { FOUND_SET_LIMIT = 8 };

// NULL unless it is live.
static inline DescriptorSet *given_set(const GivenSets *given, const Device *device, uint32_t index) {
    return LIKELY(index < FOUND_SET_LIMIT) ? given->found[index] : descriptor_set_find(device, given->handles[index]);
}

void record_set_binds(CommandBuffer *cb, const SetBind *bind, const GivenSets *given);
void record_push(CommandBuffer *cb, const SetBind *bind, const SetUpdate *update);
void record_descriptor_buffer_binds(CommandBuffer *cb, const SetBind *bind);

// For these two the record is NULL if the handle is null or not known.
void record_pipeline_bind(CommandBuffer *cb, VkPipelineBindPoint point, Pipeline *pipeline, CallSite site);
void record_shader_bind(CommandBuffer *cb, VkShaderStageFlagBits stage, Pipeline *shader, CallSite site);

// After generated commands, nothing is known to be bound or not to be. After secondaries, nothing is bound.
void bind_points_forget(CommandBuffer *cb);
void bind_points_disturb(CommandBuffer *cb, CallSite site);

// NULL if that slot's shader has been destroyed.
static inline const Pipeline *bind_point_shader(const BindPoint *point, uint32_t slot) {
    return LOAD(point->shaders[slot]->base.valid_life) == point->shader_lives[slot] ? point->shaders[slot] : NULL;
}

// A bit for each set that the next draw must look at, of those that its shaders use.
uint32_t bind_point_sets_to_draw(const CommandBuffer *cb, const BindPoint *point);

// Each has a bit for each set.
typedef struct {
    uint32_t examined;
    uint32_t reported; // those that have had their message
} DrawnSets;

void record_draw(CommandBuffer *cb, BindPoint *point, CallSite site, DrawnSets drawn);
