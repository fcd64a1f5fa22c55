// A set as one shader of a draw finds it, at the draw itself or later.
#pragma once

#include "state/commands/command_buffer.h"

typedef struct {
    const CommandBuffer *cb;
    const SetUse *use; // at the draw itself, only its set and its number are filled in yet
    const Pipeline *pipeline;
    const SetNeeds *needs;
    Descriptors descriptors;
    const uint32_t *related; // for each of the needs' related set numbers, its use or NO_USE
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
    return (DrawnSet){cb,
                      use,
                      use->pipeline,
                      needs,
                      set_use_descriptors(cb, use),
                      needs->related_sets ? &cb->related_uses.items[use->related] : NULL,
                      use->reach};
}

// Of its own number, or a related one. NULL if nothing valid was bound there.
static inline const SetUse *drawn_set_related_use(const DrawnSet *drawn, uint32_t number) {
    if (number == drawn->use->number)
        return drawn->use;
    const SetUse *use = drawn->related[number] != NO_USE ? &drawn->cb->set_uses.items[drawn->related[number]] : NULL;
    return use && set_use_is_valid(use) ? use : NULL;
}

// For a need that has a sampler binding. NULL unless the sampler is known, and alive.
const Resource *drawn_set_find_sampler(const DrawnSet *drawn, const Need *need, uint32_t element);

static inline const Resource *drawn_set_sampler(const DrawnSet *drawn, const Need *need, uint32_t element) {
    return need->sampler_binding ? drawn_set_find_sampler(drawn, need, element) : NULL;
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
