#include "state/queries/deferred_uses.h"

bool deferred_uses_add(DeferredUses *uses, uint32_t pool_size, DeferredUse use) {
    if (!uses->slot_counts)
        uses->slot_counts = memory_allocate(pool_size, sizeof(*uses->slot_counts));
    if (!uses->slot_counts || !ARRAY_PUSH(uses->list, use))
        return false;
    uses->count++;
    for (uint32_t slot = use.slots.first; slot < range_end(use.slots); slot++)
        uses->slot_counts[slot]++;
    return true;
}

static void drop_released(DeferredUses *uses, const Progress *progress) {
    uint32_t kept = 0;
    ARRAY_FOR_EACH (DeferredUse, listed, uses->list) {
        if (!progress_has_replayed(progress, listed->use.stamp))
            uses->list.items[kept++] = *listed;
    }
    uses->list.count = kept;
}

void deferred_uses_remove(DeferredUses *uses, const Progress *progress, DeferredUse use, bool is_taken_back) {
    if (!uses->count) // there was no memory to add it
        return;
    uses->count--;
    for (uint32_t slot = use.slots.first; slot < range_end(use.slots); slot++)
        uses->slot_counts[slot] -= uses->slot_counts[slot] != 0;
    for (uint32_t i = is_taken_back ? uses->list.count : 0; i-- > 0;) {
        if (uses->list.items[i].use.stamp == use.use.stamp) {
            ARRAY_REMOVE(uses->list, i, 1);
            break;
        }
    }
    if (uses->list.count / 2 > uses->count)
        drop_released(uses, progress);
}

void deferred_uses_finish(DeferredUses *uses) {
    memory_free(uses->slot_counts);
    ARRAY_FINISH(uses->list);
}

Range deferred_uses_find(const DeferredUses *uses, const Progress *progress, Range range, Use *use) {
    uint32_t slot = range.first;
    while (uses->count && slot < range_end(range) && !deferred_uses_touch(uses, slot))
        slot++;
    if (!uses->count || slot == range_end(range))
        return (Range){0};
    ARRAY_FOR_EACH (const DeferredUse, listed, uses->list) {
        Range run = range_overlap(range, listed->slots);
        if (run.count && !progress_has_replayed(progress, listed->use.stamp) &&
            !progress_has_finished(progress, listed->use.stamp)) {
            *use = listed->use;
            return run;
        }
    }
    return (Range){0};
}
