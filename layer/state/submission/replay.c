#include "state/submission/replay.h"

#include "state/progress/chains.h"
#include "state/progress/event.h"
#include "state/queries/query_reading.h"
#include "state/resources/buffer.h"

// Commands alternate between a few pools, so their locks are kept until the end, or until there are this many.
enum { HELD_LIMIT = 16 };
// Scattered slots of a large pool miss the cache, so they are fetched this many ops early.
enum { LOOKAHEAD = 16 };

typedef struct {
    QueryPool *pools[HELD_LIMIT];
    uint32_t count;
} HeldPools;

static void release_all(HeldPools *held) {
    while (held->count) {
        QueryPool *pool = held->pools[--held->count];
        pool->held_by_replay = false;
        lock_release(&pool->object.lock);
    }
}

static void hold(HeldPools *held, QueryPool *pool, const Replay *replay, Stamp last) {
    if (held->count == HELD_LIMIT)
        release_all(held);
    lock_acquire(&pool->object.lock);
    pool->held_by_replay = true;
    held->pools[held->count++] = pool;
    query_pool_credit_copies(pool, replay->execution.progress);
    if (pool->slots.count && !query_pool_prepare(pool, replay->execution.progress, last))
        device_ran_out_of_memory(replay->device);
}

static void show_to_judge(const Replay *replay, const Op *op, Stamp stamp) {
    if (replay->judge && !(op->action.flags & OP_ALREADY_REPORTED))
        replay->judge->examine(replay->judge, op, stamp, replay->execution.pass);
}

NOINLINE static void replay_other_op(const Replay *replay, const Op *op, Stamp stamp) {
    OpKind kind = (OpKind)op->action.kind;
    Progress *progress = replay->execution.progress;
    if (kind == OP_BARRIER) {
        chains_add(progress, (PastDependency){stamp, stamp, {(Scope)op->detail, (Scope)(op->detail >> 8)}});
    } else if (kind == OP_SET_EVENT || kind == OP_RESET_EVENT) {
        event_execute((Event *)op->object, replay->execution.journal, kind == OP_SET_EVENT, stamp, (Scope)op->detail);
    } else if (kind == OP_WAIT_EVENT) {
        event_wait(progress, (Event *)op->object, stamp, (Scope)op->detail);
    } else if (kind == OP_BUILD) {
        journal_set(replay->execution.journal, &((AccelerationStructure *)op->object)->build, op->detail);
    } else if (kind == OP_MEASURE && LOAD(((AccelerationStructure *)op->object)->build) & op->detail) {
        show_to_judge(replay, op, stamp);
    }
}

NOINLINE static void count_activity(QueryActivity *activity, const Op *op) {
    activity->copied += op->action.kind == OP_COPY ? op->slots.count : 0;
    if (op->action.kind != OP_WRITE)
        return;
    activity->written += op->slots.count;
    activity->end = (uint32_t)max_u64(activity->end, range_end(op->slots));
}

HOT_PATH void replay_ops(const Replay *replay, const Op *ops, uint32_t count, Stamp base, Stamp last) {
    HeldPools held;
    held.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Op *op = &ops[i];
        Stamp stamp = base + (uint64_t)op->position * STAMP_STEP;
        if (UNLIKELY(!op_is_on_queries(op))) {
            if (op_object_is_alive(op))
                replay_other_op(replay, op, stamp);
            continue;
        }
        QueryPool *pool = (QueryPool *)op->object;
        if (UNLIKELY(!pool->held_by_replay))
            hold(&held, pool, replay, last);
        if (UNLIKELY(!op_object_is_alive(op) || !query_slots_cover(&pool->slots, op->slots)))
            continue;
        // Timestamps at different stages do not merge when they are recorded, but mostly fill one slot after another.
        bool starts_run = op->action.kind == OP_WRITE && i + 1 < count && op[1].slots.first == op->slots.first + 1 &&
                          op[1].object == op->object && !replay->device->summary;
        uint32_t run = starts_run ? query_pool_execute_writes(pool, op, count - i, base, &replay->execution) : 0;
        if (run) {
            i += run - 1;
            continue;
        }
        if (count - i > LOOKAHEAD && op[LOOKAHEAD].object == op->object)
            query_pool_prefetch(pool, &op[LOOKAHEAD]);
        if (UNLIKELY(!query_pool_suits(pool, op, replay->execution.pass)))
            show_to_judge(replay, op, stamp);
        query_pool_execute(pool, op, stamp, &replay->execution);
        if (UNLIKELY(replay->device->summary))
            count_activity(&pool->activity, op);
    }
    release_all(&held);
}
