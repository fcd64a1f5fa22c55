// The rules on the descriptors that a draw uses: each is valid, and its view suits the shader.
#pragma once

#include "checks/common/call.h"
#include "state/pipelines/needs.h"

// A binding for update after bind is judged when it is submitted, and any other at the draw. Later, those others can
// only have lost a resource.
typedef enum { AT_DRAW, AT_EXECUTE, AT_SUBMIT } Occasion;

typedef struct {
    Occasion occasion;
    const Pipeline *pipeline;
    const SetNeeds *needs;
    DescriptorSet *set; // NULL for pushed descriptors
    SetContents *contents;
    const BindPoint *point; // at a draw; else NULL
    CommandBuffer *cb;      // these two later; else NULL
    const SetUse *use;
} DescriptorUse;

// Gives one message at most. True if it found a fault, or what may be one.
NOINLINE bool check_descriptor_use(Call *call, const DescriptorUse *use, uint64_t doubtful);
