#include "state/submission/deferral.h"

static bool find_signal(const SemaphoreWait *wait, Stamp *signal) {
    *signal = wait->signal;
    return !object_ref_is_alive(wait->timeline) ||
           timeline_find(&((const Semaphore *)wait->timeline.object)->timeline, wait->value, signal);
}

static bool has_place(const Progress *progress, Stamp signal) {
    signal &= ~STAMP_WAITS_ONLY;
    return !signal || signal <= LOAD(LOAD(progress->queues[stamp_queue(signal)])->resolved);
}

bool waits_are_resolved(const Progress *progress, const SemaphoreWait *waits, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Stamp signal;
        if (!find_signal(&waits[i], &signal) || !has_place(progress, signal))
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
    if (!ARRAY_PUSH(queue->deferred, (DeferredBatch){first, first, pass, wait_count, 0}))
        return false;
    progress_change_unsettled(progress, 1);
    return true;
}

bool deferral_add_ops(Queue *queue, const CommandBuffer *cb, Stamp base, bool excused) {
    DeferredBatch *batch = &queue->deferred.items[queue->deferred.count - 1];
    uint64_t offset = (base - batch->first) / STAMP_STEP;
    bool complete = offset < POSITION_LIMIT && ARRAY_RESERVE(queue->ops, cb->ops.count);
    for (uint32_t i = 0; complete && i < cb->ops.count; i++) {
        Op *op = &queue->ops.items[queue->ops.count++];
        batch->op_count++;
        *op = cb->ops.items[i];
        op->position += (uint32_t)offset;
        op->action.flags |= excused ? OP_EXCUSED : 0;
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

static void undefer(Queue *queue, const DeferredBatch *batch, uint32_t first_op) {
    const Object *previous[2] = {NULL, NULL}; // going over a pool again would be harmless, but slow
    for (uint32_t i = first_op; i < first_op + batch->op_count; i++) {
        const Op *op = &queue->ops.items[i];
        if (!op_is_on_queries(op) || op->object == previous[0] || op->object == previous[1])
            continue;
        previous[1] = previous[0];
        previous[0] = op->object;
        lock_acquire(&op->object->lock);
        query_pool_undefer((QueryPool *)op->object, batch->first, batch->last);
        lock_release(&op->object->lock);
    }
    progress_change_unsettled(queue->device->progress, -1);
}

void deferral_drop_from(Queue *queue, Stamp first) {
    while (queue_has_deferred(queue) && queue->deferred.items[queue->deferred.count - 1].first >= first) {
        const DeferredBatch *batch = &queue->deferred.items[--queue->deferred.count];
        queue->waits.count -= batch->wait_count;
        queue->ops.count -= batch->op_count;
        undefer(queue, batch, queue->ops.count);
    }
}

static const SemaphoreWait *oldest_waits(const Queue *queue) {
    return queue->waits.items ? &queue->waits.items[queue->first_wait] : NULL;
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
    undefer(queue, &batch, queue->first_op);
    STORE(queue->resolved, batch.last);
    queue->last_released = batch.last;
    queue->first_wait += batch.wait_count;
    queue->first_op += batch.op_count;
    ARRAY_TRIM_FRONT(queue->deferred, queue->first_deferred);
    ARRAY_TRIM_FRONT(queue->waits, queue->first_wait);
    ARRAY_TRIM_FRONT(queue->ops, queue->first_op);
}

// A batch that has begun proves the signals that it waited for. True if any of them is on another queue and deferred.
static bool prove_known_signals(Queue *queue, const DeferredBatch *batch) {
    Progress *progress = queue->device->progress;
    bool follows_another = false;
    for (uint32_t i = 0; i < batch->wait_count; i++) {
        Stamp signal;
        if (find_signal(&queue->waits.items[queue->first_wait + i], &signal) && stamp_queue(signal) != queue->index) {
            progress_prove(progress, signal);
            follows_another |= !has_place(progress, signal);
        }
    }
    return follows_another;
}

// The queue whose oldest batch has begun and should go first, or NULL.
static Queue *find_overdue(Progress *progress) {
    Queue *overdue = NULL;
    for (uint32_t round = 0; round < progress->queue_count; round++) { // each round follows the signals one queue back
        for (uint32_t i = 0; i < progress->queue_count; i++) {
            Queue *queue = LOAD(progress->queues[i]);
            if (!queue_has_deferred(queue) ||
                queue->deferred.items[queue->first_deferred].first > progress->waits[i].begun)
                continue;
            overdue = queue;
            if (!prove_known_signals(queue, &queue->deferred.items[queue->first_deferred]))
                return queue;
        }
        if (!overdue)
            break;
    }
    return overdue;
}

void deferral_release(Device *device, Judge *judge) {
    Progress *progress = device->progress;
    for (bool released = progress_is_unsettled(progress); released;) {
        released = false;
        for (uint32_t i = 0; i < progress->queue_count; i++) {
            Queue *queue = LOAD(progress->queues[i]);
            while (queue_has_deferred(queue) &&
                   waits_are_resolved(progress, oldest_waits(queue),
                                      queue->deferred.items[queue->first_deferred].wait_count)) {
                release_oldest(queue, judge);
                released = true;
            }
        }
        Queue *overdue = released ? NULL : find_overdue(progress);
        if (overdue) {
            release_oldest(overdue, NULL);
            released = true;
        }
    }
}
