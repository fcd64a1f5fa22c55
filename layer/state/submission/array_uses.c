#include "state/submission/array_uses.h"

#include <string.h>

static uint32_t *slot_of_key(const ArrayUses *uses, uint64_t key) {
    uint32_t mask = uses->by_key.count - 1;
    uint32_t slot = (uint32_t)(key >> 32) & mask;
    while (uses->by_key.items[slot] && uses->all.items[uses->by_key.items[slot] - 1].key != key)
        slot = (slot + 1) & mask;
    return &uses->by_key.items[slot];
}

// False when out of memory.
static bool grow_array_table(ArrayUses *uses) {
    uint32_t size = UINT32_C(4) << highest_bit(uses->all.count | 4);
    uses->by_key.count = 0;
    if (!ARRAY_RESERVE(uses->by_key, size))
        return false;
    uses->by_key.count = size;
    memset(uses->by_key.items, 0, ARRAY_USED(uses->by_key));
    for (uint32_t i = 0; i < uses->all.count; i++)
        *slot_of_key(uses, uses->all.items[i].key) = i + 1;
    return true;
}

static uint32_t sampler_element_of(const Need *need, const ElementUse *pushed) {
    return pushed ? pushed->sampler_element : need->access->sampler_element;
}

bool array_uses_add(ArrayUses *uses, const DrawnSet *drawn, const Need *need, const ElementUse *pushed, Stamp stamp,
                    bool is_judged) {
    const Resource *sampler = drawn_set_sampler(drawn, need, sampler_element_of(need, pushed));
    uint64_t key =
        hash_add(need->id ^ (sampler ? sampler->traits : 0), POINTER_KEY(drawn->descriptors.first_page) + is_judged);
    if (UNLIKELY(drawn->needs->related_sets)) // a variable under another number may excuse a view
        key = hash_add(key, drawn_set_numbers(drawn));
    if (uses->all.count >= uses->by_key.count / 2 && !grow_array_table(uses))
        return false;
    uint32_t *slot = slot_of_key(uses, key);
    if (*slot) {
        ArrayUse *same = &uses->all.items[*slot - 1];
        if (drawn->reach & ~same->drawn.reach) { // a message names a draw that runs
            same->drawn = *drawn;
            same->need = need;
            same->pushed = pushed;
        }
        same->last = max_u64(same->last, stamp);
        return true;
    }
    if (!ARRAY_PUSH(uses->all, (ArrayUse){key, *drawn, need, pushed, stamp, is_judged}))
        return false;
    *slot = uses->all.count;
    return true;
}

// The same for descriptors of which the judge would say the same.
static uint64_t kind_of_descriptor(const DescriptorValue *value, const SamplerInfo *immutable) {
    bool is_lost = value->resource && resource_is_lost(value->resource, value->resource_life);
    bool has_lost_sampler = value->sampler && sampler_is_lost(value->sampler, value->sampler_life);
    if (is_lost || has_lost_sampler)
        return hash_add(is_lost, value->type);
    Traits traits = (value->resource ? value->resource->traits : 0) | (value->sampler ? value->sampler->traits
                                                                       : immutable    ? immutable->traits
                                                                                      : 0);
    return hash_add(hash_add(2, value->type), traits);
}

static bool stamp_as_possible(const Need *need, const DescriptorValue *value, const Execution *execution, Stamp stamp) {
    bool is_complete = true;
    if (need->uses_resource && value->resource && !resource_is_lost(value->resource, value->resource_life))
        is_complete &= last_uses_add(&value->resource->possible_uses, execution->progress, execution->journal, stamp);
    if (need->uses_sampler && value->sampler && !sampler_is_lost(value->sampler, value->sampler_life))
        is_complete &= last_uses_add(&value->sampler->possible_uses, execution->progress, execution->journal, stamp);
    return is_complete;
}

static void go_through_array(const ArrayUse *use, const Replay *replay) {
    const Need *need = use->need;
    Judge *judge = use->is_judged ? replay->judge : NULL;
    Choice choice = {ANY_ELEMENT, sampler_element_of(need, use->pushed), false, use->pushed};
    uint32_t count = min_u32(need->count, descriptors_allocated(&use->drawn.descriptors, need->binding));
    if (judge &&
        descriptors_written(&use->drawn.descriptors, need->binding) < (need->is_partially_bound || !count ? 1 : count))
        judge->examine_descriptor(judge, &use->drawn, need, choice);
    const Resource *sampler = drawn_set_sampler(&use->drawn, need, choice.sampler_element);
    uint64_t examined[16] = {0};
    for (choice.element = 0; !need->is_partially_bound && count <= LONGEST_JUDGED_ARRAY && choice.element < count;
         choice.element++) {
        const Descriptor *descriptor = descriptors_element(&use->drawn.descriptors, need->binding, choice.element);
        DescriptorValue value = descriptor_load(descriptor);
        if (need->types >> value.type & 1 && !stamp_as_possible(need, &value, &replay->execution, use->last))
            device_ran_out_of_memory(replay->device);
        if (LIKELY(descriptor_meets(descriptor, need, sampler)) || !judge)
            continue;
        uint64_t kind = kind_of_descriptor(
            &value, binding_immutable_sampler(use->drawn.needs->layout.info, need->binding, choice.element));
        uint64_t *slot = &examined[(kind >> 32) % LENGTH_OF(examined)];
        if (*slot != kind)
            judge->examine_descriptor(judge, &use->drawn, need, choice);
        *slot = kind;
    }
}

void array_uses_flush(ArrayUses *uses, const Replay *replay) {
    ARRAY_FOR_EACH (const ArrayUse, use, uses->all)
        go_through_array(use, replay);
    uses->all.count = uses->by_key.count = 0;
}

void array_uses_finish(ArrayUses *uses) {
    ARRAY_FINISH(uses->all);
    ARRAY_FINISH(uses->by_key);
}
