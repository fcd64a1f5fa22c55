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
static inline bool offsets_fit_set(const DescriptorSet *set, const SetLayoutInfo *info, const uint32_t *offsets,
                                   uint32_t count) {
    SetContents *contents = ACQUIRE(set->contents);
    if (UNLIKELY(!contents || count > contents->word_count || count > STORED_DYNAMIC_LIMIT))
        return false;
    const uint32_t mask = info->offset_mask;
    const _Atomic uint32_t *first_bad = contents_words(contents);
    uint32_t i = 0;
    do {
        if (UNLIKELY(offsets[i] & mask || (offsets[i] >= LOAD(first_bad[i]) && offsets[i])))
            return false;
    } while (++i < count);
    return true;
}

// For a bind that keeps its layout, which answers the rules on that. These two give true only if the set, and the
// offsets that it takes off the front, break no rule.
static inline bool set_suits_bind(const DescriptorSet *set, const SetLayoutInfo *wanted) {
    return ACQUIRE(set->state) == SET_LIVE && !(LOAD(set->flags) & (SET_SHARED | SET_HOST_ONLY)) &&
           LOAD(set->info) == wanted;
}

static inline bool set_takes_offsets(const DescriptorSet *set, DynamicOffsets *offsets) {
    const SetLayoutInfo *info = ACQUIRE(set->info);
    uint32_t taken = info->dynamic_count;
    if (!taken)
        return true;
    if (UNLIKELY(taken > offsets->count || !offsets->items || !offsets_fit_set(set, info, offsets->items, taken)))
        return false;
    *offsets = (DynamicOffsets){offsets->count - taken, offsets->items + taken};
    return true;
}
