// Whether a slot is fit to be read or written, for host reads and submitted commands. The caller holds the pool's lock.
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

// The rule that the op breaks on this slot when it runs in that pass, or RULE_COUNT.
static inline Rule slot_op_fault(const QueryPool *pool, const Op *op, uint32_t pass, uint32_t slot) {
    const QuerySlots *slots = &pool->slots;
    if (op->action.kind == OP_WRITE) {
        Range cell = {query_slots_cell(slots, pass, slot), 1};
        return cells_can_be_written(query_slots_cell_bits(slots, cell)) ? RULE_COUNT : RULE_QUERY_NOT_RESET;
    }
    Rule rule = op->action.kind == OP_COPY ? slot_reading_fault(pool, slot) : RULE_COUNT;
    return rule == RULE_QUERY_UNAVAILABLE && !(op->action.flags & OP_NEEDS_RESULTS) ? RULE_COUNT : rule;
}

// The whole check, for the invariants behind its shortcuts.
static inline bool op_breaks_no_rule(const QueryPool *pool, const Op *op, uint32_t pass) {
    uint32_t slot = op->slots.first;
    while (slot < range_end(op->slots) && slot_op_fault(pool, op, pass, slot) == RULE_COUNT)
        slot++;
    return slot == range_end(op->slots);
}

// The first pass that the slot has not been submitted for.
static inline uint32_t slot_missing_pass(const QueryPool *pool, uint32_t slot) {
    uint32_t pass = 0;
    while (pass + 1 < pool->slots.passes && pool->slots.states[pass * pool->slots.count + slot] & CELL_WRITTEN)
        pass++;
    return pass;
}
