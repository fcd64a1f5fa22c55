// Whether a slot has a result to read: the part that host reads and copies share. The caller holds the pool's lock.
#pragma once

#include "state/queries/query_pool.h"

// The rule that reading the slot breaks, or RULE_COUNT. RULE_QUERY_UNAVAILABLE only means that it has not been written.
static inline Rule slot_reading_fault(const QueryPool *pool, uint32_t slot) {
    CellBits bits = query_slots_bits(&pool->slots, (Range){slot, 1});
    if (bits.all & CELL_WRITTEN)
        return RULE_COUNT;
    if (!(bits.any & CELL_INITIALISED))
        return RULE_QUERY_UNINITIALISED;
    return query_pool_has_counters(pool) ? RULE_PASS_MISSING : RULE_QUERY_UNAVAILABLE;
}

// The first pass that the slot has not been submitted for.
static inline uint32_t slot_missing_pass(const QueryPool *pool, uint32_t slot) {
    uint32_t pass = 0;
    while (pass + 1 < pool->slots.passes && pool->slots.states[pass * pool->slots.count + slot] & CELL_WRITTEN)
        pass++;
    return pass;
}
