// The rules on binding descriptor sets.
#pragma once

#include "checks/descriptors/layout_use.h"

typedef struct {
    uint32_t count;
    const uint32_t *items;
} DynamicOffsets;

// The bind has its layout. This fills in the sets that were found, if there are handles.
void check_bind_sets(Call *call, const SetBind *bind, const GivenSets *given, DynamicOffsets offsets);

// For as many as the set takes, which is some. False if one may be misaligned, or too large.
static inline bool offsets_fit_set(const DescriptorSet *set, const uint32_t *offsets, uint32_t count) {
    SetContents *contents = ACQUIRE(set->contents);
    if (UNLIKELY(!contents || count > contents->word_count || count > STORED_DYNAMIC_LIMIT))
        return false;
    uint32_t mask = ACQUIRE(set->info)->offset_mask;
    const _Atomic uint32_t *first_bad = contents_words(contents);
    for (uint32_t i = 0; i < count; i++) {
        if (UNLIKELY(offsets[i] & mask || (offsets[i] >= LOAD(first_bad[i]) && offsets[i])))
            return false;
    }
    return true;
}

// Engines bind a set again for each new dynamic offset. True if the bind changes nothing else, and its offsets fit.
static inline bool bind_only_moves_offsets(const CommandBuffer *cb, const BindPoint *point, VkPipelineLayout layout,
                                           Range numbers, const VkDescriptorSet *handles, DynamicOffsets offsets) {
    if (UNLIKELY(!numbers.count || !handles || (offsets.count && !offsets.items)))
        return false;
    uint32_t next = 0;
    for (uint32_t i = 0; i < numbers.count; i++) {
        const DescriptorSet *set = bind_point_same_set(cb, point, numbers.first + i, layout, handles[i]);
        if (!set)
            return false;
        uint32_t taken = ACQUIRE(set->info)->dynamic_count;
        if (taken && UNLIKELY(taken > offsets.count - next || !offsets_fit_set(set, offsets.items + next, taken)))
            return false;
        next += taken;
    }
    return next == offsets.count;
}
