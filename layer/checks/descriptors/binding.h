// The rules on binding descriptor sets.
#pragma once

#include "checks/objects/handles.h"
#include "state/commands/bound_sets.h"

typedef struct {
    VkPipelineLayout layout;
    uint32_t first;
    uint32_t count;
    const VkDescriptorSet *sets;
    uint32_t offset_count;
    const uint32_t *offsets;
} BindRequest;

// Nearly every bind is plain: it breaks no rule, in a way that is quick to see. This judges all but the sets, and gives
// the definitions that they must have. Past the layout's end those are NULL, which no set has.
static ALWAYS_INLINE bool bind_is_plain(CommandBuffer *cb, BindRequest bind, const SetLayoutInfo *const **wanted) {
    if (UNLIKELY(!command_buffer_try_find_layout(cb, bind.layout)))
        return false;
    const PipelineLayout *layout = cb->last_layout;
    if (UNLIKELY(!bind.count || bind.count > BOUND_SET_LIMIT || bind.first > BOUND_SET_LIMIT - bind.count))
        return false;
    *wanted = &layout->sets[bind.first];
    uint64_t dynamic_count = 0;
    for (uint32_t i = 0; i < bind.count; i++)
        dynamic_count += layout->dynamic_counts[bind.first + i];
    if (UNLIKELY(dynamic_count != bind.offset_count))
        return false;
    if (LIKELY(!dynamic_count))
        return true;
    uint32_t mask = cb->device->capabilities.uniform_offset_mask | cb->device->capabilities.storage_offset_mask;
    for (const uint32_t *offset = bind.offsets; offset && !(*offset & mask); offset++) {
        if (!--dynamic_count)
            return true;
    }
    return false;
}

void check_bind_sets(Call *call, const BindRequest *bind);
