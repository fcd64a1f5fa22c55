// The reset commands that have had a later reset land inside their range. A result proves the whole reset before it,
// and the slots of these no longer lie side by side. The pool's lock guards them. All zero is none.
#pragma once

#include "base/array.h"
#include "base/range.h"

typedef struct {
    uint32_t stamp; // as the slots store it
    Range slots;
} SplitReset;

typedef struct {
    ARRAY(SplitReset) list; // in order of stamp
    uint32_t forgotten;     // any reset up to this stamp may be split
} SplitResets;

// `stamps` are those of the pool's latest resets, one for each of its `count` slots.

// Comes before a reset of that range, which has one command's slots on both sides.
void split_resets_add(SplitResets *resets, const uint32_t *stamps, uint32_t count, Range range);
// A range with all the slots whose latest reset is that of this slot.
Range split_resets_extent(const SplitResets *resets, const uint32_t *stamps, uint32_t count, uint32_t slot);
// Forgetting costs only time.
void split_resets_forget(SplitResets *resets, uint32_t how_many);
