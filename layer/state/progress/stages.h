// Pipeline stages, in classes coarse enough for a byte. Coarseness can only make a proof reach further.
#pragma once

#include "base/compiler.h"
#include "vulkan_api.h"

typedef enum {
    STAGE_TOP,
    STAGE_INDIRECT,
    STAGE_GEOMETRY,
    STAGE_FRAGMENT,
    STAGE_COMPUTE,
    STAGE_COPY,
    STAGE_OTHER,
    STAGE_ALL, // no stage but this includes query writes, resets and uses of sets
    STAGE_CLASSES,
} StageClass;

// A bit for each class.
typedef uint8_t Scope;

enum {
    SCOPE_EVERYTHING = UINT8_MAX,
    // What a query that is begun and ended, or a property that is written, may have waited for.
    SCOPE_OF_ANY_WORK = SCOPE_EVERYTHING & ~(1 << STAGE_ALL | 1 << STAGE_COPY),
};

// What a barrier orders: the work in `first` that precedes it, before the work in `second` that follows.
typedef struct {
    Scope first;
    Scope second;
} Dependency;

NOINLINE StageClass stage_class_of_unusual(VkPipelineStageFlags2 stage);

// The class of one stage.
static inline StageClass stage_class_of(VkPipelineStageFlags2 stage) {
    if (stage & (VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT | VK_PIPELINE_STAGE_ALL_COMMANDS_BIT))
        return STAGE_ALL;
    return stage <= VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT ? STAGE_TOP : stage_class_of_unusual(stage);
}

// The class and those logically before it.
Scope stage_class_scope(StageClass stage);

Scope first_scope_of(VkPipelineStageFlags2 stages);
Scope second_scope_of(VkPipelineStageFlags2 stages);

// The barriers of one command. Those that wait for everything are kept apart from the rest, since a union of the two
// would prove much that neither does.
typedef struct {
    Dependency narrow;
    Dependency wide;
} Dependencies;

void dependencies_add(Dependencies *dependencies, VkPipelineStageFlags2 source, VkPipelineStageFlags2 destination);
// Accepts NULL.
Dependencies dependencies_of(const VkDependencyInfo *info);
