// The commands on one pool's queries whose batches are deferred. The pool's lock guards them. All zero is none.
#pragma once

#include "state/progress/progress.h"

typedef struct {
    Stamp stamp; // 0 when unknown
    Command command;
} Use;

typedef struct {
    Use use;
    Range slots;
} DeferredUse;

typedef struct {
    uint32_t count;
    uint32_t *slot_counts;   // owned; how many each slot has. NULL until there has been one
    ARRAY(DeferredUse) list; // for messages. It keeps released ones until they are half of it
} DeferredUses;

// False when out of memory.
bool deferred_uses_add(DeferredUses *uses, uint32_t pool_size, DeferredUse use);
// For one whose batch has been replayed, or taken back.
void deferred_uses_remove(DeferredUses *uses, const Progress *progress, DeferredUse use, bool is_taken_back);
void deferred_uses_finish(DeferredUses *uses);

static inline bool deferred_uses_touch(const DeferredUses *uses, uint32_t slot) {
    return uses->count && uses->slot_counts[slot];
}

// The part of the range that one of them is using; empty if there is none.
Range deferred_uses_find(const DeferredUses *uses, const Progress *progress, Range range, Use *use);
