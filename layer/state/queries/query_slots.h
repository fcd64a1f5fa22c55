// The state of each query, in execution order, and which submitted commands last touched it.
// There is a cell for each slot and performance pass. The pool's lock guards them all.
#pragma once

#include "state/progress/op.h"
#include "state/queries/deferred_uses.h"
#include "state/queries/split_resets.h"

enum { CELL_LIMIT = 1 << 22 }; // a larger pool is not tracked

typedef enum { USE_WRITE, USE_RESET, USE_COPY, USE_KINDS } UseKind; // in step with OpKind

enum {
    // The latest use of that kind may be unfinished. Proof clears these lazily, so the stamp has the last word.
    // A reset stands for every use before it, and a write for the copies, since each finishes after them.
    CELL_WRITE_PENDING = 1 << USE_WRITE,
    CELL_RESET_PENDING = 1 << USE_RESET,
    CELL_COPY_PENDING = 1 << USE_COPY,
    CELL_PENDING = CELL_WRITE_PENDING | CELL_RESET_PENDING | CELL_COPY_PENDING,
    CELL_INITIALISED = 8,
    CELL_WRITTEN = 16,
    CELL_STALE = 32, // until the reset has run, the previous use's result may show
    // A read found a result, perhaps a stale one, after every use was submitted. That is proof for
    // vkDestroyQueryPool only.
    CELL_WRITE_SEEN = 64,
    CELL_RESET_SEEN = 128,
};

// After a host reset that came too early, a write is still to land in a cell that is not written.
static inline bool query_cell_was_reset_too_early(uint8_t state) {
    return (state & (CELL_WRITE_PENDING | CELL_WRITTEN)) == CELL_WRITE_PENDING;
}

// A use that its cells have no room for, since another queue's has displaced it.
typedef struct {
    Use use;
    Range slots;
    Stamp displacer;
} ExtraUse;

// All zero tracks nothing.
typedef struct {
    uint8_t *states; // by cell, which is pass * count + slot. All five arrays are one allocation
    uint32_t count;
    uint32_t passes;
    ARRAY(ExtraUse) extras;
    DeferredUses deferred;
    uint8_t *aliases;            // which commands wrote and copied
    uint32_t *stamps[USE_KINDS]; // relative to `base`; 0 when too old to matter
    Stamp base;
    uint64_t queues; // a bit for each queue that has used the pool
    SplitResets split_resets;
} QuerySlots;

// The bits that all, and that any, of some cells have.
typedef struct {
    uint8_t all;
    uint8_t any;
} CellBits;

// False when out of memory.
bool query_slots_init(QuerySlots *slots, uint32_t count, uint32_t passes, bool start_reset);
void query_slots_finish(QuerySlots *slots);

// Every other function needs this to be true of its range. It fails for a destroyed pool, however the call raced.
static inline bool query_slots_cover(const QuerySlots *slots, Range range) {
    return range.count && range_end(range) <= slots->count;
}

// Only performance pools have passes; a pass that they lack has had its own message, and counts as the last.
static inline uint32_t query_slots_pass(const QuerySlots *slots, uint32_t pass) {
    return min_u32(pass, slots->passes - 1);
}

static inline uint32_t query_slots_cell(const QuerySlots *slots, uint32_t pass, uint32_t slot) {
    return query_slots_pass(slots, pass) * slots->count + slot;
}

// Whether a command may write a cell, or cells, with these bits.
static inline bool cells_can_be_written(CellBits bits) {
    return bits.all & CELL_INITIALISED && !(bits.any & CELL_WRITTEN);
}

static inline Stamp query_slots_stamp(const QuerySlots *slots, UseKind kind, uint32_t cell) {
    return slots->stamps[kind][cell] ? slots->base + slots->stamps[kind][cell] : 0;
}

CellBits query_slots_cell_bits(const QuerySlots *slots, Range cells);
// Over every pass.
CellBits query_slots_bits(const QuerySlots *slots, Range range);
// A quick test, which may fail for slots that are idle. `bits` are the range's.
bool query_slots_are_surely_idle(const QuerySlots *slots, const Progress *progress, Range range, CellBits bits);
// The cell's state without the bits that proof has outdated.
uint8_t query_slots_settled_state(const QuerySlots *slots, const Progress *progress, uint32_t cell);
Use query_slots_last_use(const QuerySlots *slots, UseKind kind, uint32_t cell);

// Which unfinished uses count. Destroying a pool may rest on any read that succeeded.
typedef enum { SEARCH_ALL, SEARCH_UNSEEN_AND_COPIES, SEARCH_UNSEEN } UseSearch;

// The first run of slots in the range that one unfinished command or its like is using; empty if there is none.
Range query_slots_find_in_flight(const QuerySlots *slots, const Progress *progress, Range range, UseSearch search,
                                 Use *use);

// Unfinished uses stay unfinished. `idle` says that the range has none.
void query_slots_reset_on_host(QuerySlots *slots, const Progress *progress, Range range, bool idle);
// Drops the uses that were displaced from that stamp on, on its queue.
void query_slots_drop_extras(QuerySlots *slots, Stamp first);
