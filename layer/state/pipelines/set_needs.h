// What a pipeline's shaders ask of the sets that are bound, in the terms of its layout. It is fixed at creation.
#pragma once

#include "state/descriptors/pipeline_layout.h"
#include "state/descriptors/set_contents.h"
#include "state/pipelines/stage_access.h"

// Whether shaders run, or an access is made: for the fragment stage, which can be discarded, and for the others. What a
// draw and an access have in common is what the draw does.
typedef uint8_t Reach;
enum {
    REACH_SURE_FRAGMENT = 1,
    REACH_SURE_OTHER = 2,
    REACH_POSSIBLE_FRAGMENT = 4, // of an access, these two are about texels
    REACH_POSSIBLE_OTHER = 8,
    REACH_SURE = REACH_SURE_FRAGMENT | REACH_SURE_OTHER,
    REACH_POSSIBLE = REACH_POSSIBLE_FRAGMENT | REACH_POSSIBLE_OTHER,
    REACH_FRAGMENT = REACH_SURE_FRAGMENT | REACH_POSSIBLE_FRAGMENT,
};

static inline Reach access_reach(const StageAccess *access) {
    return (Reach)(((access->flags & ACCESS_ALWAYS ? REACH_SURE : 0) |
                    (access->flags & ACCESS_TEXELS ? REACH_POSSIBLE : 0)) &
                   (access->stage == VK_SHADER_STAGE_FRAGMENT_BIT ? REACH_FRAGMENT : ~REACH_FRAGMENT));
}

// What some accesses ask of one descriptor, or of whichever element an index chooses.
typedef struct {
    uint64_t types;  // a bit for each active type that will do
    Traits unsuited; // a view or a sampler with one of these may break a rule
    uint32_t index;  // among the set's descriptors: its own if the element is constant, else the binding's first
    // With neither of these two, it is only about a view and its separate sampler together.
    bool uses_resource;
    bool uses_sampler;
    Reach reach;
    Reach layout_reach;      // the same, or 0 unless it is an image
    bool is_partially_bound; // so only a sure access counts
    bool is_rewritable;      // while the set is in flight
    VkShaderStageFlags stages;
    uint32_t count;                 // of the elements that the shader can choose
    const Binding *sampler_binding; // of a separate sampler that a set has; else NULL
    const Binding *binding;
    const StageAccess *access; // one that has the element and the sampler of them all
    const StageAccess *accesses;
    uint32_t access_count;
    uint64_t id; // the same for needs that would find the same in an array
} Need;

// A set's needs are in this order, and each kind by binding.
typedef enum {
    NEED_AT_DRAW,   // a constant element
    NEED_AT_SUBMIT, // the same, for update after bind
    NEED_OF_ARRAY,  // an element that is chosen at run time
    NEED_OF_PUSHED_INDEX,
    NEED_KIND_COUNT,
} NeedKind;

typedef struct {
    LayoutSet layout;                        // the pipeline's
    uint64_t id;                             // the same for needs that are equal, of layouts that are; never 0
    const Need *starts[NEED_KIND_COUNT + 1]; // of each kind, and then their end
    uint32_t related_sets; // a bit for each other number that has its samplers, or may have the same set bound
    bool has_unjudged_elements;
    bool has_partially_bound;
    const StageAccess *first_access; // NULL unless the set is used
} SetNeeds;

typedef struct {
    uint32_t used_sets;    // a bit for each, here and in the next
    uint32_t indexed_sets; // that have a pushed index
    ARRAY(SetNeeds) sets;
    ARRAY(Need) all;
} PipelineNeeds;

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is declared
#define FOR_EACH_NEED(need, set, first_kind, last_kind) \
    for (const Need *need = (set)->starts[first_kind], *need##_end = (set)->starts[(last_kind) + 1]; \
         need != need##_end; need++)
// NOLINTEND(bugprone-macro-parentheses)

// Of a longer array that is indexed at run time, only the count of written elements is looked at.
enum { LONGEST_JUDGED_ARRAY = 4096 };

// False if it may be unwritten or lost, or a view rule may be broken. `sampler` is a separate one, or NULL.
static ALWAYS_INLINE bool descriptor_meets(const Descriptor *descriptor, const Need *need, const Resource *sampler) {
    if (UNLIKELY(!(need->types >> ACQUIRE(descriptor->type) & 1)))
        return false;
    const Resource *own_sampler = ACQUIRE(descriptor->sampler);
    Traits unsuited = need->unsuited;
    if (own_sampler && UNLIKELY(sampler_is_lost(own_sampler, LOAD(descriptor->sampler_life))))
        return false;
    sampler = sampler ? sampler : own_sampler;
    if (sampler) {
        if (UNLIKELY(sampler->traits & unsuited))
            return false;
        unsuited |= sampler->unsuited_views;
    }
    const Resource *resource = ACQUIRE(descriptor->resource);
    return !resource ||
           LIKELY(!resource_is_lost(resource, LOAD(descriptor->resource_life)) && !(resource->traits & unsuited));
}

// A combined image sampler also serves a variable that wants only one of its halves.
static inline bool access_uses_resource(const StageAccess *access) {
    return access->type.kind != VARIABLE_SAMPLER;
}

static inline bool access_uses_sampler(const StageAccess *access) {
    return access->type.kind == VARIABLE_SAMPLER || access->type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER;
}

static inline bool access_has_separate_sampler(const StageAccess *access) {
    return access->sampler_set < OWN_SAMPLER;
}

// How many elements its variable has, of a binding that has that many.
static inline uint32_t access_length(const StageAccess *access, uint32_t count) {
    return access->type.array == ARRAY_OF_FIXED_LENGTH ? min_u32(access->type.length, count) : count;
}
