#include "state/queries/query_execution.h"

#include "state/queries/query_aliases.h"
#include "state/queries/query_journal.h"
#include "state/queries/slot_faults.h"

enum { DISPLACED_LIMIT = 1024 }; // beyond it a displaced use is forgotten, which can only hide a fault

// Stamps that fall off the lower end are taken as finished.
COLD static void rebase(QueryPool *pool, Stamp last) {
    QuerySlots *slots = &pool->slots;
    Stamp base = (last - UINT32_MAX / 2) / STAMP_STEP * STAMP_STEP;
    uint64_t shift = base - slots->base;
    uint32_t *stamps = slots->stamps[0];
    for (size_t i = 0; i < (size_t)USE_KINDS * slots->count * slots->passes; i++)
        stamps[i] = stamps[i] >= shift + STAMP_STEP ? (uint32_t)(stamps[i] - shift) : 0;
    SplitResets *splits = &slots->split_resets;
    split_resets_forget(splits, splits->list.count);
    splits->forgotten = splits->forgotten > shift ? (uint32_t)(splits->forgotten - shift) : 0;
    slots->base = base;
    pool->version++;
}

NOINLINE static void drop_finished_extras(QuerySlots *slots, const Progress *progress) {
    uint32_t kept = 0;
    ARRAY_FOR_EACH (ExtraUse, extra, slots->extras) {
        if (!progress_has_finished(progress, extra->use.stamp))
            slots->extras.items[kept++] = *extra;
    }
    slots->extras.count = kept;
}

bool query_pool_prepare(QueryPool *pool, Progress *progress, Stamp last) {
    QuerySlots *slots = &pool->slots;
    if (UNLIKELY(last > slots->base + UINT32_MAX))
        rebase(pool, last);
    if (UNLIKELY(slots->extras.count))
        drop_finished_extras(slots, progress);
    pool->resets.latest_use = max_u64(pool->resets.latest_use, last);
    slots->queues |= UINT64_C(1) << stamp_queue(last);
    return last_uses_add(&pool->uses, progress, NULL, last);
}

static Range cells_in_pass(const QuerySlots *slots, Range range, uint32_t pass) {
    return (Range){range.first + pass * slots->count, range.count};
}

bool query_pool_suits(const QueryPool *pool, const Op *op, uint32_t pass) {
    const QuerySlots *slots = &pool->slots;
    Range written = {query_slots_cell(slots, pass, op->slots.first), op->slots.count};
    bool suits = op->action.kind == OP_WRITE
                     ? cells_can_be_written(query_slots_cell_bits(slots, written))
                     : op->action.kind == OP_RESET || query_slots_bits(slots, op->slots).all & CELL_WRITTEN;
    INVARIANT(!suits || op_breaks_no_rule(pool, op, pass));
    return suits;
}

// The new use stands for an old one only if it is ordered after it. Otherwise the old one moves to the extras.
NOINLINE static void displace(QuerySlots *slots, const Progress *progress, UseKind kind, Range cells, Stamp stamp) {
    for (uint32_t cell = cells.first; cell < range_end(cells); cell++) {
        Stamp old = query_slots_stamp(slots, kind, cell);
        if (!(slots->states[cell] & 1U << kind) || progress_orders(progress, old, stamp) ||
            progress_has_finished(progress, old))
            continue;
        ExtraUse extra = {query_slots_last_use(slots, kind, cell), {cell % slots->count, 1}, stamp};
        ExtraUse *last = ARRAY_LAST(slots->extras);
        if (last && last->displacer == stamp && last->use.stamp == old && range_end(last->slots) == extra.slots.first)
            last->slots.count++;
        else if (slots->extras.count < DISPLACED_LIMIT)
            (void)ARRAY_PUSH(slots->extras, extra);
    }
}

static ALWAYS_INLINE void write_cells(QuerySlots *slots, const Op *op, Range cells, uint32_t stamp) {
    uint8_t *restrict states = slots->states + cells.first;
    uint8_t *restrict aliases = slots->aliases + cells.first;
    uint32_t *restrict stamps = slots->stamps[USE_WRITE] + cells.first;
    uint32_t step = op->action.flags & OP_STEPS && stamp ? STAMP_STEP : 0;
    uint8_t alias = op->action.flags >> OP_ALIAS_SHIFT;
    for (size_t i = 0; i < cells.count; i++, stamp += step) {
        states[i] = (uint8_t)((states[i] & ~(CELL_WRITE_SEEN | CELL_COPY_PENDING)) | CELL_INITIALISED | CELL_WRITTEN |
                              CELL_WRITE_PENDING);
        aliases[i] = alias;
        stamps[i] = stamp;
    }
}

static ALWAYS_INLINE void reset_cells(QuerySlots *slots, Range cells, uint32_t stamp, uint32_t batch) {
    uint8_t *restrict states = slots->states + cells.first;
    uint32_t *restrict stamps = slots->stamps[USE_RESET] + cells.first;
    // Whatever is overwritten here may go on to the right, cut off from its part on the left.
    uint32_t slot = cells.first % slots->count;
    if (slot && slot + cells.count < slots->count && stamps[-1] && stamps[cells.count] == stamps[-1])
        split_resets_add(&slots->split_resets, stamps - slot, slots->count, (Range){slot, cells.count});
    for (size_t i = 0; i < cells.count; i++) {
        // An earlier batch's reset is forgotten here, and may be proved later, so it gets the benefit of the doubt.
        bool is_same_batch = stamps[i] - batch < stamp - batch;
        bool stale = states[i] & (is_same_batch ? CELL_WRITTEN | CELL_STALE : CELL_WRITTEN);
        states[i] = CELL_INITIALISED | CELL_RESET_PENDING | (stale ? CELL_STALE : 0);
        stamps[i] = stamp;
    }
}

static ALWAYS_INLINE void copy_cells(QuerySlots *slots, const Op *op, Range cells, uint32_t stamp) {
    uint8_t *restrict states = slots->states + cells.first;
    uint8_t *restrict aliases = slots->aliases + cells.first;
    uint32_t *restrict stamps = slots->stamps[USE_COPY] + cells.first;
    uint8_t alias = op->action.command == CMD_vkCmdCopyQueryPoolResults ? 0 : ALIAS_COPY_TO_MEMORY;
    alias |= op->action.flags & OP_NEEDS_RESULTS ? ALIAS_RESULT_COPIED : 0;
    for (size_t i = 0; i < cells.count; i++) {
        states[i] = (uint8_t)((states[i] & ~CELL_WRITE_SEEN) | CELL_COPY_PENDING);
        aliases[i] = (uint8_t)((aliases[i] & ~ALIAS_COPY_TO_MEMORY) | alias);
        stamps[i] = stamp;
    }
}

static uint32_t relative(const QuerySlots *slots, Stamp stamp) {
    return stamp >= slots->base + STAMP_STEP ? (uint32_t)(stamp - slots->base) : 0;
}

static ALWAYS_INLINE void execute_on_slots(QueryPool *pool, const Op *op, Range cells, Stamp stamp,
                                           const Execution *execution) {
    QuerySlots *slots = &pool->slots;
    UseKind kind = (UseKind)op->action.kind;
    for (UseKind old = 0; UNLIKELY(slots->queues & (slots->queues - 1)) && old < USE_KINDS; old++) {
        if (old == kind || old == USE_COPY || kind == USE_RESET)
            displace(slots, execution->progress, old, cells, stamp);
    }
    query_journal_save(execution->journal, pool, kind, cells);
    if (kind == USE_WRITE)
        write_cells(slots, op, cells, relative(slots, stamp));
    else if (kind == USE_RESET)
        reset_cells(slots, cells, relative(slots, stamp), relative(slots, execution->batch));
    else
        copy_cells(slots, op, cells, relative(slots, stamp));
}

NOINLINE static void execute_run(QueryPool *pool, const Op *op, Stamp stamp, const Execution *execution) {
    const QuerySlots *slots = &pool->slots;
    // A write with no pass of its own fills them all, so that its one fault leads to no other.
    bool one_pass = op->action.kind == OP_WRITE && (execution->pass < slots->passes || slots->passes == 1);
    uint32_t first = one_pass ? query_slots_pass(slots, execution->pass) : 0;
    for (uint32_t pass = first; pass < (one_pass ? first + 1 : slots->passes); pass++)
        execute_on_slots(pool, op, cells_in_pass(slots, op->slots, pass), stamp, execution);
}

void query_pool_execute(QueryPool *pool, const Op *op, Stamp stamp, const Execution *execution) {
    if (op->action.kind == OP_RESET)
        recent_resets_add(&pool->resets, op->slots, stamp, (CallSite){CMD_vkCmdResetQueryPool, 0});
    if (op->slots.count == 1 && pool->slots.passes == 1) // with the count a constant, this has no loop and no call
        execute_on_slots(pool, op, (Range){op->slots.first, 1}, stamp, execution);
    else
        execute_run(pool, op, stamp, execution);
}

uint32_t query_pool_execute_writes(QueryPool *pool, const Op *ops, uint32_t count, Stamp base,
                                   const Execution *execution) {
    QuerySlots *slots = &pool->slots;
    if (slots->passes != 1 || slots->queues & (slots->queues - 1))
        return 0;
    Range cells = {ops->slots.first, 0};
    uint32_t taken = 0;
    uint32_t most = cells.first < slots->count ? min_u32(count, slots->count - cells.first) : 0;
    for (const Op *op = ops; taken < most; op++, taken++) {
        if (op->object != ops->object || op->life != ops->life || op->action.kind != OP_WRITE || op->slots.count != 1 ||
            op->slots.first != cells.first + taken ||
            (slots->states[op->slots.first] & (CELL_INITIALISED | CELL_WRITTEN)) != CELL_INITIALISED)
            break;
        INVARIANT(op_breaks_no_rule(pool, op, execution->pass));
    }
    cells.count = taken;
    if (taken)
        query_journal_save(execution->journal, pool, USE_WRITE, cells);
    QuerySlots fixed = *slots; // or else each byte that is stored would have its pointers read again
    for (uint32_t i = 0; i < taken; i++)
        write_cells(&fixed, &ops[i], (Range){cells.first + i, 1},
                    relative(&fixed, base + (uint64_t)ops[i].position * STAMP_STEP));
    return taken;
}

static DeferredUse deferred_use_of(const Op *op, Stamp stamp) {
    return (DeferredUse){{op_slot_stamp(op, stamp, op->slots.count - 1), (Command)op->action.command}, op->slots};
}

bool query_pool_defer(QueryPool *pool, Progress *progress, const Op *op, Stamp stamp) {
    DeferredUse use = deferred_use_of(op, stamp);
    return last_uses_add(&pool->uses, progress, NULL, use.use.stamp) &&
           deferred_uses_add(&pool->slots.deferred, pool->slots.count, use);
}

void query_pool_undefer(QueryPool *pool, const Progress *progress, const Op *op, Stamp stamp, bool is_taken_back) {
    deferred_uses_remove(&pool->slots.deferred, progress, deferred_use_of(op, stamp), is_taken_back);
}
