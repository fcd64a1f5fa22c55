// A set as one shader of a draw finds it, at the draw itself or later.
#pragma once

#include "state/commands/command_buffer.h"

typedef struct {
    const CommandBuffer *cb;
    const SetUse *use; // at the draw itself, only its set and its number are filled in yet
    const Pipeline *pipeline;
    const SetNeeds *needs;
    Descriptors descriptors;
    const BindPoint *point; // at the draw itself, it has the related sets; else NULL
    Reach reach;
} DrawnSet;

// Which descriptor of a need is meant.
typedef struct {
    uint32_t element;
    uint32_t sampler_element; // ANY_ELEMENT if it is not known
    bool is_known;            // else it is one of those that run time chooses among, or ANY_ELEMENT for them all
    const ElementUse *pushed; // NULL unless a pushed index is needed
} Choice;

static inline Choice choice_of_constant(const Need *need) {
    return (Choice){need->access->element, need->access->sampler_element, true, NULL};
}

static inline Descriptors set_use_descriptors(const CommandBuffer *cb, const SetUse *use) {
    return LIKELY(use->set) ? set_descriptors(use->set)
                            : (Descriptors){&cb->pushed_descriptors.items[use->pushed.first], use->pushed.count, NULL};
}

// For a valid use, with its needs.
static inline DrawnSet drawn_set_of_use(const CommandBuffer *cb, const SetUse *use, const SetNeeds *needs) {
    return (DrawnSet){cb, use, use->pipeline, needs, set_use_descriptors(cb, use), NULL, use->reach};
}

// For a valid use, at the draw itself.
static inline DrawnSet drawn_set_at_draw(const CommandBuffer *cb, const BindPoint *point, const ShaderSet *shader_set,
                                         const SetUse *use) {
    return (DrawnSet){
        cb, use, shader_set->shader, shader_set->needs, set_use_descriptors(cb, use), point, shader_set->reach};
}

// Where a layout has holes, only the set itself is compared. A shader object does not say whether sets are independent.
static inline bool bound_set_is_compatible(const BoundSet *bound, const Pipeline *shader, LayoutSet wanted) {
    if (LIKELY(bound->compatibility == wanted.compatibility && wanted.compatibility))
        return true;
    if (bound->compatibility && wanted.compatibility)
        return shader->is_shader_object && (bound->compatibility ^ wanted.compatibility) == INDEPENDENT_SETS_MARK;
    return !bound->set_layout || !wanted.set_layout || bound->set_layout == wanted.set_layout;
}

// NULL unless the shader can see it, and its descriptors are known.
static inline BoundSet *bind_point_readable_set(const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const LayoutSet *wanted = &shader->needs.sets.items[number].layout;
    BoundSet *bound = LIKELY(number < point->sets.count) ? &point->sets.items[number] : NULL;
    return LIKELY(bound && bound->kind <= BOUND_PUSHED && bound->set_layout &&
                  bound->set_layout == wanted->set_layout && bound_set_is_compatible(bound, shader, *wanted))
               ? bound
               : NULL;
}

// Its latest, or NO_USE unless it is readable.
static inline uint32_t bind_point_use(const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const BoundSet *bound = bind_point_readable_set(point, shader, number);
    return bound ? bound->use : NO_USE;
}

// Of its own number, or a related one. NULL if nothing valid was bound there.
static inline const SetUse *drawn_set_related_use(const DrawnSet *drawn, uint32_t number) {
    if (number == drawn->use->number)
        return drawn->use;
    uint32_t index = drawn->point ? bind_point_use(drawn->point, drawn->pipeline, number)
                                  : drawn->cb->related_uses.items[drawn->use->related + number];
    return index != NO_USE && set_use_is_valid(&drawn->cb->set_uses.items[index]) ? &drawn->cb->set_uses.items[index]
                                                                                  : NULL;
}

// A bit for each number that the shader uses it under.
uint32_t drawn_set_numbers(const DrawnSet *drawn);

// For a need that has a sampler binding. NULL unless the sampler is known, and alive.
const Resource *drawn_set_find_sampler(const DrawnSet *drawn, const Need *need, uint32_t element);

static inline const Resource *drawn_set_sampler(const DrawnSet *drawn, const Need *need, uint32_t element) {
    return UNLIKELY(need->sampler_binding) ? drawn_set_find_sampler(drawn, need, element) : NULL;
}

// A draw or a push that uses a descriptor. What is looked for is filled in before.
typedef struct {
    const Resource *resource; // that the descriptor names; or NULL, and then the descriptor itself
    const Descriptor *descriptor;
    bool is_found;
    uint64_t set;     // its handle; 0 for a push
    uint32_t binding; // NO_VARIABLE for a push that nothing drew with
    uint32_t element;
    RecordedCall call;
} DescriptorSearch;

// Among the uses at that position. The caller holds resource_lock, and the command buffer's own.
COLD void command_buffer_find_descriptor(const CommandBuffer *cb, uint32_t position, DescriptorSearch *search);
