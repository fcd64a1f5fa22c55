#include "state/submission/deferral.h"

static bool find_signal(const SemaphoreWait *wait, Stamp *signal) {
    *signal = wait->signal;
    return !object_ref_is_alive(wait->timeline) ||
           timeline_find(&((const Semaphore *)wait->timeline.object)->timeline, wait->value, signal);
}

bool waits_are_resolved(const Progress *progress, const SemaphoreWait *waits, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Stamp signal;
        if (!find_signal(&waits[i], &signal) || !progress_has_replayed(progress, signal))
            return false;
    }
    return true;
}

void waits_add_edges(Progress *progress, const SemaphoreWait *waits, uint32_t count, Stamp waiter) {
    for (uint32_t i = 0; i < count; i++) {
        Stamp signal;
        if (find_signal(&waits[i], &signal))
            progress_add_edge(progress, (Edge){waiter, signal});
    }
}

bool deferral_add_batch(Queue *queue, Stamp first, uint32_t pass, uint32_t wait_count) {
    Progress *progress = queue->device->progress;
    if (queue->deferred.count - queue->first_deferred >= BACKLOG_LIMIT)
        progress_prove(progress, queue->deferred.items[queue->first_deferred].first | STAMP_WAITS_ONLY);
    if (!ARRAY_PUSH(queue->deferred,
                    (DeferredBatch){.first = first, .last = first, .pass = pass, .wait_count = wait_count}))
        return false;
    progress_change_unsettled(progress, 1);
    return true;
}

bool deferral_add_ops(Queue *queue, const Op *ops, uint32_t count, Stamp base, bool already_reported) {
    DeferredBatch *batch = &queue->deferred.items[queue->deferred.count - 1];
    uint64_t offset = (base - batch->first) / STAMP_STEP;
    bool complete = offset < POSITION_LIMIT && ARRAY_RESERVE(queue->ops, count);
    for (uint32_t i = 0; complete && i < count; i++) {
        Op *op = &queue->ops.items[queue->ops.count++];
        batch->op_count++;
        *op = ops[i];
        op->position += (uint32_t)offset;
        op->action.flags |= already_reported ? OP_ALREADY_REPORTED : 0;
        if (!op_is_on_queries(op))
            continue;
        QueryPool *pool = (QueryPool *)op->object;
        lock_acquire(&pool->object.lock);
        if (op_object_is_alive(op) && query_slots_cover(&pool->slots, op->slots))
            complete =
                query_pool_defer(pool, queue->device->progress, op, batch->first + (uint64_t)op->position * STAMP_STEP);
        lock_release(&pool->object.lock);
    }
    return complete;
}

bool deferral_add_moves(Queue *queue, const ImageMove *moves, uint32_t count, Stamp base, bool already_reported) {
    DeferredBatch *batch = &queue->deferred.items[queue->deferred.count - 1];
    uint64_t offset = (base - batch->first) / STAMP_STEP;
    uint32_t before = queue->moves.count;
    bool complete = !count || (offset < POSITION_LIMIT &&
                               image_moves_append(&queue->moves, moves, count, (uint32_t)offset, already_reported));
    batch->move_count += queue->moves.count - before;
    return complete;
}

bool deferral_add_read(Queue *queue, const ImageRead *read) {
    if (!ARRAY_RESERVE(queue->reads, 1))
        return false;
    DeferredBatch *batch = &queue->deferred.items[queue->deferred.count - 1];
    queue->reads.items[queue->reads.count++] = *read;
    batch->read_count++;
    return true;
}

static void undefer(Queue *queue, const DeferredBatch *batch, uint32_t first_op, bool is_taken_back) {
    Progress *progress = queue->device->progress;
    for (uint32_t i = first_op + batch->op_count; i-- > first_op;) {
        const Op *op = &queue->ops.items[i];
        if (!op_is_on_queries(op))
            continue;
        QueryPool *pool = (QueryPool *)op->object;
        lock_acquire(&pool->object.lock);
        if (op_object_is_alive(op) && query_slots_cover(&pool->slots, op->slots))
            query_pool_undefer(pool, progress, op, batch->first + (uint64_t)op->position * STAMP_STEP, is_taken_back);
        lock_release(&pool->object.lock);
    }
    progress_change_unsettled(progress, -1);
}

void deferral_drop_from(Queue *queue, Stamp first) {
    while (queue_has_deferred(queue) && queue->deferred.items[queue->deferred.count - 1].first >= first) {
        const DeferredBatch *batch = &queue->deferred.items[--queue->deferred.count];
        queue->waits.count -= batch->wait_count;
        queue->ops.count -= batch->op_count;
        queue->moves.count -= batch->move_count;
        queue->reads.count -= batch->read_count;
        undefer(queue, batch, queue->ops.count, true);
    }
}

static const SemaphoreWait *oldest_waits(const Queue *queue) {
    return queue->waits.items ? &queue->waits.items[queue->first_wait] : NULL;
}

static void release_images(Queue *queue, const DeferredBatch *batch, Judge *judge) {
    MoveCursor moves = {queue->device,
                        batch->move_count ? &queue->moves.items[queue->first_move] : NULL,
                        batch->move_count,
                        batch->first,
                        judge ? &judge->move_faults : NULL,
                        !judge};
    for (uint32_t i = 0; judge && i < batch->read_count; i++) {
        const ImageRead *read = &queue->reads.items[queue->first_read + i];
        move_cursor_advance(&moves, (uint32_t)((read->stamp - batch->first) / STAMP_STEP));
        image_read_judge(read, queue->device, &judge->read_faults);
    }
    move_cursor_advance(&moves, UINT32_MAX);
    queue->first_move += batch->move_count;
    queue->first_read += batch->read_count;
    ARRAY_TRIM_FRONT(queue->moves, queue->first_move);
    ARRAY_TRIM_FRONT(queue->reads, queue->first_read);
}

static void release_oldest(Queue *queue, Judge *judge) {
    Device *device = queue->device;
    DeferredBatch batch = queue->deferred.items[queue->first_deferred++];
    waits_add_edges(device->progress, oldest_waits(queue), batch.wait_count, batch.first);
    // This cannot be taken back, so the journal is only scratch.
    Journal *journal = &device->progress->scratch;
    journal_clear(journal);
    Replay replay = {device, judge, {device->progress, journal, batch.first, batch.pass}};
    if (batch.op_count)
        replay_ops(&replay, &queue->ops.items[queue->first_op], batch.op_count, batch.first, batch.last);
    release_images(queue, &batch, judge);
    STORE(device->progress->replayed[queue->index], batch.last);
    undefer(queue, &batch, queue->first_op, false);
    progress_redeem_assumptions(device->progress);
    queue->last_released = batch.last;
    queue->first_wait += batch.wait_count;
    queue->first_op += batch.op_count;
    ARRAY_TRIM_FRONT(queue->deferred, queue->first_deferred);
    ARRAY_TRIM_FRONT(queue->waits, queue->first_wait);
    ARRAY_TRIM_FRONT(queue->ops, queue->first_op);
}

// What keeps a queue's oldest deferred batch back.
typedef struct {
    bool has_begun;
    bool lacks_signal;
    bool follows_deferred;  // a signal that it waits for is another queue's, and is deferred too
    uint64_t outside_value; // the highest that it waits for and no batch signals; 0 for none
} Standing;

static Standing standing_of(const Queue *queue) {
    Progress *progress = queue->device->progress;
    const DeferredBatch *batch = &queue->deferred.items[queue->first_deferred];
    Standing standing = {.has_begun = batch->first <= progress->waits[queue->index].begun};
    for (uint32_t i = 0; i < batch->wait_count; i++) {
        const SemaphoreWait *wait = &queue->waits.items[queue->first_wait + i];
        Stamp signal;
        bool found = find_signal(wait, &signal);
        bool is_deferred = found && !progress_has_replayed(progress, signal);
        bool is_elsewhere = stamp_queue(signal) != queue->index;
        standing.lacks_signal |= !found || (is_deferred && !is_elsewhere);
        standing.follows_deferred |= is_deferred && is_elsewhere;
        if (!found ||
            (!signal && object_ref_is_alive(wait->timeline) && ((const Semaphore *)wait->timeline.object)->base.shared))
            standing.outside_value = max_u64(standing.outside_value, wait->value);
        if (standing.has_begun && found && is_elsewhere)
            progress_prove(progress, signal);
    }
    return standing;
}

// Releases the batches that follow from the program's own signals. False if there was none.
static bool release_simple(Progress *progress, Judge *judge) {
    bool released = false;
    for (uint32_t i = 0; i < progress->queue_count; i++) {
        for (Queue *queue = LOAD(progress->queues[i]); queue_has_deferred(queue); released = true) {
            Standing standing = standing_of(queue);
            if (standing.lacks_signal || standing.follows_deferred || standing.outside_value)
                break;
            release_oldest(queue, judge);
        }
    }
    return released;
}

// The queue whose oldest batch the outside has let run, or NULL. `is_sure` is cleared if another could have come first.
static Queue *find_overdue(Progress *progress, bool *is_sure) {
    Queue *overdue = NULL;
    Queue *in_circle = NULL;
    uint64_t lowest = 0;
    // Each round follows the signals of begun batches one queue back. The last one chooses.
    for (uint32_t round = progress->queue_count; round-- > 0;) {
        for (uint32_t i = 0; i < progress->queue_count; i++) {
            Queue *queue = LOAD(progress->queues[i]);
            Standing standing = queue_has_deferred(queue) ? standing_of(queue) : (Standing){.lacks_signal = true};
            in_circle = standing.has_begun ? queue : in_circle;
            if (round || standing.follows_deferred || (standing.lacks_signal && !standing.has_begun))
                continue;
            *is_sure &= !overdue;
            if (!overdue || standing.outside_value < lowest) {
                overdue = queue;
                lowest = standing.outside_value;
            }
        }
        if (!in_circle && round)
            round = 1;
    }
    *is_sure &= overdue != NULL;
    return overdue ? overdue : in_circle;
}

void waits_poll(Device *device, const SemaphoreWait *waits, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Semaphore *semaphore = (Semaphore *)waits[i].timeline.object;
        Stamp signal;
        if (!find_signal(&waits[i], &signal) && semaphore->base.shared)
            semaphore_poll(device, semaphore);
    }
}

static void poll_oldest_waits(Device *device) {
    for (uint32_t i = 0; i < device->progress->queue_count; i++) {
        Queue *queue = LOAD(device->progress->queues[i]);
        if (queue_has_deferred(queue))
            waits_poll(device, oldest_waits(queue), queue->deferred.items[queue->first_deferred].wait_count);
    }
}

void deferral_release(Device *device, Judge *judge) {
    Progress *progress = device->progress;
    bool is_sure = true;
    while (progress_is_unsettled(progress)) {
        if (release_simple(progress, is_sure ? judge : NULL))
            continue;
        poll_oldest_waits(device);
        Queue *overdue = find_overdue(progress, &is_sure);
        if (!overdue)
            return;
        release_oldest(overdue, is_sure ? judge : NULL);
    }
}
