#include "state/commands/drawn_set.h"

uint32_t drawn_set_numbers(const DrawnSet *drawn) {
    uint32_t numbers = UINT32_C(1) << drawn->use->number;
    for (uint32_t others = drawn->use->set ? drawn->needs->related_sets : 0; others; others &= others - 1) {
        const SetUse *other = drawn_set_related_use(drawn, lowest_bit(others));
        numbers |= (uint32_t)(other && other->set == drawn->use->set) << lowest_bit(others);
    }
    return numbers;
}

const Resource *drawn_set_find_sampler(const DrawnSet *drawn, const Need *need, uint32_t element) {
    const SetUse *use = drawn_set_related_use(drawn, need->access->sampler_set);
    if (UNLIKELY(!use))
        return NULL;
    Descriptors descriptors = set_use_descriptors(drawn->cb, use);
    const Descriptor *descriptor = descriptors_element(&descriptors, need->sampler_binding, element);
    const Resource *sampler = active_type_is_written(ACQUIRE(descriptor->type)) ? ACQUIRE(descriptor->sampler) : NULL;
    return sampler && !sampler_is_lost(sampler, LOAD(descriptor->sampler_life)) ? sampler : NULL;
}

static bool is_searched_for(const DescriptorSearch *search, const Descriptor *descriptor, bool by_resource,
                            bool by_sampler) {
    DescriptorValue value = descriptor_load(descriptor);
    const Resource *wanted = search->resource;
    return !wanted ? descriptor == search->descriptor
                   : (by_resource && value.resource == wanted && !resource_is_lost(wanted, value.resource_life)) ||
                         (by_sampler && value.sampler == wanted && !sampler_is_lost(wanted, value.sampler_life));
}

static void search_elements(DescriptorSearch *search, const DrawnSet *drawn, const Need *need, Range elements,
                            RecordedCall call) {
    for (uint32_t i = 0; !search->is_found && i < elements.count; i++) {
        const Descriptor *descriptor = descriptors_element(&drawn->descriptors, need->binding, elements.first + i);
        if (!is_searched_for(search, descriptor, need->uses_resource, need->uses_sampler))
            continue;
        search->is_found = true;
        search->set = drawn->use->set ? drawn->use->handle : 0;
        search->binding = need->binding->number;
        search->element = elements.first + i;
        search->call = call;
    }
}

static Range judged_elements(const Need *need) {
    return (Range){0, need->is_partially_bound || need->count > LONGEST_JUDGED_ARRAY ? 0 : need->count};
}

// The first pass takes the elements that are known, and the second the arrays.
static void search_uses(const CommandBuffer *cb, uint32_t position, DescriptorSearch *search, bool of_arrays) {
    for (uint32_t i = cb->element_uses.count; !search->is_found && i-- > 0;) {
        const ElementUse *element = &cb->element_uses.items[i];
        const SetUse *use = &cb->set_uses.items[element->use];
        const SetNeeds *needs = use->position == position && set_use_is_valid(use) ? set_use_needs(use) : NULL;
        if (!needs || element->is_known == of_arrays)
            continue;
        DrawnSet drawn = drawn_set_of_use(cb, use, needs);
        const Need *need = &needs->starts[NEED_OF_PUSHED_INDEX][element->need];
        search_elements(search, &drawn, need, of_arrays ? judged_elements(need) : (Range){element->element, 1},
                        element->drawn);
    }
    for (uint32_t i = cb->set_uses.count; !search->is_found && i-- > 0;) {
        const SetUse *use = &cb->set_uses.items[i];
        const SetNeeds *needs = use->position == position && set_use_is_valid(use) ? set_use_needs(use) : NULL;
        if (!needs)
            continue;
        DrawnSet drawn = drawn_set_of_use(cb, use, needs);
        FOR_EACH_NEED(need, needs, of_arrays ? NEED_OF_ARRAY : NEED_AT_DRAW, of_arrays ? NEED_OF_ARRAY : NEED_AT_SUBMIT)
        search_elements(search, &drawn, need, of_arrays ? judged_elements(need) : (Range){need->access->element, 1},
                        use->drawn);
    }
}

static void search_pushes(const CommandBuffer *cb, uint32_t position, DescriptorSearch *search) {
    ARRAY_FOR_EACH (const SetUse, use, cb->set_uses) {
        for (uint64_t named = use->set || use->position != position ? 0 : use->named; named && !search->is_found;
             named &= named - 1) {
            search->is_found = is_searched_for(
                search, &cb->pushed_descriptors.items[use->pushed.first + lowest_bit(named)], true, true);
            search->binding = NO_VARIABLE;
            search->call = use->bound;
        }
    }
}

void command_buffer_find_descriptor(const CommandBuffer *cb, uint32_t position, DescriptorSearch *search) {
    search_uses(cb, position, search, false);
    search_pushes(cb, position, search);
    search_uses(cb, position, search, true);
}
