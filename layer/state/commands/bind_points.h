// What is bound at a command buffer's bind points, and the uses that binds leave. The command buffer is
// recording.
#pragma once

#include "state/commands/set_uses.h"
#include "state/descriptors/storing.h"

// These two give a bit for each BindPointId. Other bind points are not tracked.
static inline uint32_t bind_points_of(VkPipelineBindPoint point) {
    return LIKELY((uint32_t)point <= VK_PIPELINE_BIND_POINT_COMPUTE) ? 1U << point
           : point == VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR         ? 1U << BIND_RAY_TRACING
                                                                     : 0;
}
uint32_t bind_points_of_stages(VkShaderStageFlags stages);
enum { EVERY_BIND_POINT = (1 << BIND_POINT_COUNT) - 1 };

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

// Whether all those numbers have sets that were bound through a layout like this one. Binding through it then disturbs
// nothing, and changes only which sets they have.
static inline bool bind_point_keeps_layout(const BindPoint *point, const PipelineLayoutInfo *layout, Range numbers) {
    if (numbers.first >= BOUND_SET_LIMIT || numbers.count - 1 >= FOUND_SET_LIMIT)
        return false;
    uint64_t bits = ((UINT64_C(1) << numbers.count) - 1) << numbers.first;
    return layout->hash == point->suited_layout && !(bits & ~(uint64_t)point->plain_sets);
}

// For a number that has a set: that set, if binding this handle there would change nothing. Else NULL.
static inline DescriptorSet *bind_point_same_set(const CommandBuffer *cb, const BindPoint *point, uint32_t number,
                                                 uint64_t handle) {
    const SetUse *use = &cb->set_uses.items[point->sets.items[number].use];
    return use->handle == handle && use->position == cb->position + 1 && LOAD(use->set->version) == use->version
               ? use->set
               : NULL;
}

// For a number that has a set, and keeps its layout.
void record_other_set(CommandBuffer *cb, BindPoint *point, uint32_t number, DescriptorSet *set, CallSite site);
void record_set_binds(CommandBuffer *cb, const SetBind *bind, const GivenSets *given);
// Gives the storage what was pushed before, for the caller to write to. `info` may be NULL. False if nothing is stored.
bool record_push(CommandBuffer *cb, BindPointId point_id, const SetBind *bind, const SetLayoutInfo *info,
                 Storage *storage);
void record_descriptor_buffer_binds(CommandBuffer *cb, const SetBind *bind);

// For these two the record is NULL if it is not known, or not given.
void record_pipeline_bind(CommandBuffer *cb, VkPipelineBindPoint point, Pipeline *pipeline, CallSite site);
void record_shader_bind(CommandBuffer *cb, VkShaderStageFlagBits stage, bool is_given, Pipeline *shader, CallSite site);
// Does nothing for an object that is no longer valid. A draw takes over the use that the bind before it has left.
void record_object_use(CommandBuffer *cb, UsedObject *object, CallSite site);

// No set, pushed or not, and no descriptor buffer is bound at those points any more. No push constant is known.
void record_sets_cancelled(CommandBuffer *cb, uint32_t points, CallSite site);
// For generated commands: the shaders and push constants are no longer known, nor, if `of_sets`, what sets are bound.
void bind_points_forget(CommandBuffer *cb, bool of_sets);
void bind_points_leave_secondaries(CommandBuffer *cb, CallSite site);

// NULL if that shader has been destroyed.
static inline Pipeline *bind_point_shader(const BindPoint *point, uint32_t index) {
    return LOAD(point->shaders[index]->base.valid_life) == point->shader_lives[index] ? point->shaders[index] : NULL;
}
