// The rules on pushing constants.
#pragma once

#include "checks/common/call.h"

typedef struct {
    VkShaderStageFlags stages;
    uint32_t offset;
    uint32_t size;
    const void *values;
} ConstantsPush;

// True only if the push breaks no rule. A layout's ranges have been held to the device's limit.
static inline bool push_fits_layout(ConstantsPush push, const PipelineLayoutInfo *layout) {
    ARRAY_FOR_EACH (const PushConstantRun, run, layout->push_constant_runs) {
        if (push.offset < run->end)
            return push.stages == run->stages && push.offset >= run->begin && push.size - 1 < run->end - push.offset &&
                   (push.offset | push.size) % 4 == 0 && push.values;
    }
    return false;
}

// `layout` is NULL if it is not known, and `object` is NULL unless it is an object's.
COLD void check_unusual_push(Call *call, ConstantsPush push, const PipelineLayoutInfo *layout, PipelineLayout *object);
