// What a pipeline's shaders need of the sets that are bound, in the terms of its layout.
#pragma once

#include "state/descriptors/descriptor_set.h"
#include "state/pipelines/pipeline.h"

// Sorts the accesses, and fills in `sets` and `needs`. What does not fit the layout is left out.
void pipeline_work_out_needs(Pipeline *pipeline, Device *device);

// A bit for each descriptor type that can serve such a variable.
uint32_t types_for_variable(VariableKind kind);
// The traits of a view that the access's own variable suits, as far as it has any.
uint16_t access_traits(const StageAccess *access);
// The end of the accesses that share the first one's set and binding.
const StageAccess *accesses_of_binding_end(const Pipeline *pipeline, const StageAccess *first);

// A bit for each binding that the masks cannot vouch for.
static inline uint64_t doubtful_bindings(const SetNeeds *needs, const DescriptorSet *set) {
    return needs->bindings & (~LOAD(set->ordinary_bindings) | needs->unusual_bindings);
}

// The elements that the access may use, of a binding that has that many.
static inline Range access_elements(const StageAccess *access, uint32_t count) {
    if (LIKELY(access->element < NO_ELEMENT))
        return (Range){access->element, access->element < count};
    if (access->element == NO_ELEMENT || access->type.array == ARRAY_OF_UNKNOWN_LENGTH)
        return (Range){0, 0};
    return (Range){0, access->type.array == ARRAY_OF_FIXED_LENGTH ? min_u32(access->type.length, count) : count};
}

// A combined image sampler also serves a variable that wants only one of its halves.
static inline bool access_uses_resource(const StageAccess *access, const Binding *binding) {
    return access->type.kind != VARIABLE_SAMPLER || binding->type != VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
}

static inline bool access_uses_sampler(const StageAccess *access) {
    return access->type.kind == VARIABLE_SAMPLER || access->type.kind == VARIABLE_COMBINED_IMAGE_SAMPLER;
}
