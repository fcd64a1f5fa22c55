// How submitted commands change a query pool's slots. The caller holds progress.lock and the pool's lock.
#pragma once

#include "state/queries/query_pool.h"

// The positions that one command buffer can span, so that its stamps fit the slots' 32 bits.
enum { POSITION_LIMIT = 1 << 24 };

// Where an op runs.
typedef struct {
    Progress *progress;
    Journal *journal;
    Stamp batch; // its first stamp
    uint32_t pass;
} Execution;

// Comes before any op with a stamp up to `last`. False when out of memory.
bool query_pool_prepare(QueryPool *pool, Progress *progress, Stamp last);
static inline void query_pool_prefetch(const QueryPool *pool, const Op *op) {
    const QuerySlots *slots = &pool->slots;
    if (op->slots.first < slots->count) {
        PREFETCH(&slots->states[op->slots.first]);
        PREFETCH(&slots->aliases[op->slots.first]);
        PREFETCH(&slots->stamps[op->action.kind][op->slots.first]);
    }
}
// False if the slots are not as the op needs them, so that a check should take a closer look.
bool query_pool_suits(const QueryPool *pool, const Op *op, uint32_t pass);
void query_pool_execute(QueryPool *pool, const Op *op, Stamp stamp, const Execution *execution);
// Runs at once the writes at the start of `ops` that fill consecutive slots, as far as they find them
// reset. Returns how many it ran, which may be 0.
NOINLINE uint32_t query_pool_execute_writes(QueryPool *pool, const Op *ops, uint32_t count, Stamp base,
                                            const Execution *execution);

// False when out of memory.
bool query_pool_defer(QueryPool *pool, Progress *progress, const Op *op, Stamp stamp);
void query_pool_undefer(QueryPool *pool, const Progress *progress, const Op *op, Stamp stamp, bool is_taken_back);

// When the op that ran at `stamp` reached the slot at that offset in its range.
static inline Stamp op_slot_stamp(const Op *op, Stamp stamp, uint32_t offset) {
    return stamp + (op->action.flags & OP_STEPS ? (uint64_t)offset * STAMP_STEP : 0);
}
