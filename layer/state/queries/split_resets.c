#include "state/queries/split_resets.h"

#include <string.h>

// The index of the first that is not earlier than the stamp.
static uint32_t split_index(const SplitResets *resets, uint32_t stamp) {
    uint32_t low = 0;
    for (uint32_t high = resets->list.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (resets->list.items[middle].stamp < stamp)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static SplitReset *find_split(const SplitResets *resets, uint32_t stamp) {
    uint32_t index = split_index(resets, stamp);
    return index < resets->list.count && resets->list.items[index].stamp == stamp ? &resets->list.items[index] : NULL;
}

static Range widen_over(const uint32_t *stamps, uint32_t count, uint32_t stamp, Range range) {
    for (; range.first > 0 && stamps[range.first - 1] == stamp; range.first--)
        range.count++;
    while (range_end(range) < count && stamps[range_end(range)] == stamp)
        range.count++;
    return range;
}

void split_resets_forget(SplitResets *resets, uint32_t how_many) {
    if (!how_many)
        return;
    resets->forgotten = (uint32_t)max_u64(resets->forgotten, resets->list.items[how_many - 1].stamp);
    ARRAY_REMOVE(resets->list, 0, how_many);
}

void split_resets_add(SplitResets *resets, const uint32_t *stamps, uint32_t count, Range range) {
    uint32_t stamp = stamps[range.first - 1];
    SplitReset *known = find_split(resets, stamp);
    if (known) { // it can have got slots back, from a submission that was undone
        known->slots = widen_over(stamps, count, stamp, known->slots);
        return;
    }
    if (resets->list.count > count) // the slots have room for half as many at once
        split_resets_forget(resets, resets->list.count / 2);
    if (stamp <= resets->forgotten || !ARRAY_RESERVE(resets->list, 1)) {
        resets->forgotten = (uint32_t)max_u64(resets->forgotten, stamp);
        return;
    }
    uint32_t index = split_index(resets, stamp);
    SplitReset *gap = &resets->list.items[index];
    memmove(gap + 1, gap, (resets->list.count++ - index) * sizeof(*gap));
    *gap = (SplitReset){stamp, widen_over(stamps, count, stamp, range)};
}

Range split_resets_extent(const SplitResets *resets, const uint32_t *stamps, uint32_t count, uint32_t slot) {
    if (stamps[slot] <= resets->forgotten)
        return (Range){0, count};
    const SplitReset *split = find_split(resets, stamps[slot]);
    return widen_over(stamps, count, stamps[slot], split ? split->slots : (Range){slot, 1});
}
