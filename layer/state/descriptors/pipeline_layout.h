// A VkPipelineLayout, or the layout that a pipeline, a shader object or a command was given. It is fixed once read.
#pragma once

#include "state/descriptors/set_layout.h"

enum { BOUND_SET_LIMIT = 32 }; // the sets of a pipeline layout beyond it are not matched

typedef struct {
    SetLayoutInfo *info; // counted; NULL where the layout is null
    // The same for two layouts that are compatible for this set: a hash of the sets up to it, the push constant ranges
    // and whether the sets are independent. 0 if one of those sets is null or not known.
    uint64_t compatibility;
    uint64_t set_layout; // the hash of its info alone; 0 if that is null or not known
} LayoutSet;

// What independent sets change in that hash.
#define INDEPENDENT_SETS_MARK (UINT64_C(1) << 32)

// A longest stretch of push constants whose bytes are all in ranges for the same stages.
typedef struct {
    uint32_t begin;
    uint32_t end;
    VkShaderStageFlags stages;
} PushConstantRun;

typedef struct {
    ARRAY(LayoutSet) sets; // up to BOUND_SET_LIMIT
    uint32_t set_count;
    bool has_independent_sets;
    uint64_t push_constants;                   // a hash of the ranges, in any order; 0 if they are not known
    uint64_t hash;                             // of every set's compatibility; never 0 once it is read
    ARRAY(PushConstantRun) push_constant_runs; // in order; only of a layout that was read, and not joined
} PipelineLayoutInfo;

typedef struct {
    Object object;
    PipelineLayoutInfo info; // finished when the record is reused
    bool has_allocator;
} PipelineLayout;

extern const ObjectKind pipeline_layout_kind;
// To be joined in place of one that the layer has not seen.
extern const PipelineLayoutInfo unknown_pipeline_layout;

// Replaces what the layout held. This and the next give false when out of memory.
bool pipeline_layout_info_read(PipelineLayoutInfo *layout, Device *device, const VkPipelineLayoutCreateInfo *info);
// Makes it the union of the two: adds the sets that it lacks, or has as null. All zero is no layout at all.
bool pipeline_layout_info_join(PipelineLayoutInfo *layout, Device *device, const PipelineLayoutInfo *other);
// Replaces all but the sets.
void pipeline_layout_info_override(PipelineLayoutInfo *layout, uint64_t push_constants, bool has_independent_sets);
void pipeline_layout_info_finish(PipelineLayoutInfo *layout);

// All zero beyond the layout's end.
static inline LayoutSet pipeline_layout_set(const PipelineLayoutInfo *layout, uint64_t number) {
    return number < layout->sets.count ? layout->sets.items[number] : (LayoutSet){0};
}
