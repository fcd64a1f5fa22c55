// The arrays that a submission's shaders index at run time. Thousands of draws may index one, so each is gone through
// once, at the end of the call. The caller holds progress.lock.
#pragma once

#include "state/submission/replay.h"

typedef struct {
    uint64_t key;
    DrawnSet drawn; // the first to use it, or one that is more sure to run
    const Need *need;
    const ElementUse *pushed; // NULL unless its index is a push constant that was not known
    Stamp last;
    bool is_judged;
} ArrayUse;

// All zero is empty.
typedef struct {
    ARRAY(ArrayUse) all;
    ARRAY(uint32_t) by_key; // a hash table of their indices, plus one
} ArrayUses;

// False when out of memory.
NOINLINE bool array_uses_add(ArrayUses *uses, const DrawnSet *drawn, const Need *need, const ElementUse *pushed,
                             Stamp stamp, bool is_judged);
// Stamps what they hold as possibly used, shows the judge what may be wrong with it, and leaves none.
void array_uses_flush(ArrayUses *uses, const Replay *replay);
void array_uses_finish(ArrayUses *uses);
