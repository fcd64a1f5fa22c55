#include "state/progress/progress.h"

#include <string.h>

// Takes the oldest edge, if its waiter is no later than the stamp.
static bool take_edge(EdgeList *list, Stamp stamp, Edge *edge) {
    if (list->first == list->edges.count || list->edges.items[list->first].waiter > stamp)
        return false;
    *edge = list->edges.items[list->first++];
    ARRAY_TRIM_FRONT(list->edges, list->first);
    return true;
}

static void drop_edges(EdgeList *list, Stamp first) {
    while (list->edges.count > list->first && list->edges.items[list->edges.count - 1].waiter >= first)
        list->edges.count--;
}

static void assure(Progress *progress, Stamp stamp) {
    uint32_t queue = stamp_queue(stamp);
    RELEASE(progress->assured[queue], max_u64(stamp, LOAD(progress->assured[queue])));
    if (UNLIKELY(LOAD(progress->polled_queues)) && stamp >= LOAD(progress->finished[queue]))
        STORE(progress->polled_queues, LOAD(progress->polled_queues) & ~(UINT64_C(1) << queue));
}

static void finish_up_to(Progress *progress, Stamp stamp) {
    uint32_t queue = stamp_queue(stamp);
    if (stamp <= LOAD(progress->finished[queue]))
        return;
    if (progress->poll) {
        STORE(progress->polled_at, progress->poll);
        STORE(progress->polled_queues, LOAD(progress->polled_queues) | UINT64_C(1) << queue);
    } else {
        assure(progress, stamp);
    }
    RELEASE(progress->finished[queue], stamp);
}

void progress_assure_all(Progress *progress) {
    for (uint64_t queues = LOAD(progress->polled_queues); queues; queues &= queues - 1)
        assure(progress, LOAD(progress->finished[lowest_bit(queues)]));
}

// A poll may have used up the edges that this proof would follow, so it gets all that it could reach.
NOINLINE static void assure_polled(Progress *progress, Stamp stamp) {
    uint32_t queue = stamp_queue(stamp);
    if (progress->poll || watermarks_cover(progress->assured, stamp))
        return;
    for (uint64_t others = progress->waits[queue].has_waited ? LOAD(progress->polled_queues) & ~(UINT64_C(1) << queue)
                                                             : 0;
         others; others &= others - 1)
        assure(progress, LOAD(progress->finished[lowest_bit(others)]));
    assure(progress, min_u64(stamp, LOAD(progress->finished[queue])));
}

// Returns the queue's bit if it has edges to follow now.
static uint64_t raise_watermark(Progress *progress, Stamp proof) {
    Stamp stamp = stamp_of(proof);
    uint32_t queue = stamp_queue(stamp);
    EdgeList *signals = &progress->waits[queue].signals;
    if (UNLIKELY((proof & STAMP_AFTER_SIGNALS) == STAMP_AFTER_SIGNALS)) {
        for (Edge edge; take_edge(signals, stamp, &edge);)
            finish_up_to(progress, edge.signal);
    }
    if (proof == stamp)
        finish_up_to(progress, stamp);
    if (stamp <= progress->waits[queue].begun)
        return 0;
    progress->waits[queue].begun = stamp;
    return UINT64_C(1) << queue;
}

void progress_prove(Progress *progress, Stamp proof) {
    if (UNLIKELY(LOAD(progress->polled_queues)))
        assure_polled(progress, stamp_of(proof));
    if (progress_has_finished(progress, stamp_of(proof)))
        return;
    progress_change_unsettled(progress, 1);
    for (uint64_t pending = raise_watermark(progress, proof); pending;) {
        Waits *waits = &progress->waits[lowest_bit(pending)];
        pending &= pending - 1;
        for (Edge edge; take_edge(&waits->semaphores, waits->begun, &edge);)
            pending |= raise_watermark(progress, edge.signal);
    }
    progress_change_unsettled(progress, -1);
}

void progress_assume(Progress *progress, Stamp proof) {
    if (progress_has_replayed(progress, proof) || progress->assumed.count == BACKLOG_LIMIT ||
        !ARRAY_PUSH(progress->assumed, proof))
        progress_prove(progress, proof);
}

void progress_redeem_assumptions(Progress *progress) {
    for (uint32_t i = progress->assumed.count; i-- > 0;) {
        if (progress_has_replayed(progress, progress->assumed.items[i])) {
            progress_prove(progress, progress->assumed.items[i]);
            progress->assumed.items[i] = progress->assumed.items[--progress->assumed.count];
        }
    }
}

void progress_prove_everything(Progress *progress) {
    for (uint32_t queue = 0; queue < QUEUE_LIMIT; queue++)
        progress_prove(progress, stamp_of(UINT64_MAX) - (STAMP_STEP - 1) + queue);
}

void progress_add_edge(Progress *progress, Edge edge) {
    Waits *waits = &progress->waits[stamp_queue(edge.waiter)];
    if (watermarks_cover(progress->assured, stamp_of(edge.signal)))
        return;
    waits->has_waited |= stamp_queue(edge.signal) != stamp_queue(edge.waiter);
    if (!(edge.signal & STAMP_WAITS_ONLY))
        waits->follows[stamp_queue(edge.signal)] = max_u64(waits->follows[stamp_queue(edge.signal)], edge.signal);
    EdgeList *list = &waits->semaphores;
    if (list->edges.count - list->first >= BACKLOG_LIMIT)
        progress_prove(progress, list->edges.items[list->first].waiter | STAMP_WAITS_ONLY);
    if (edge.waiter <= waits->begun || !ARRAY_PUSH(list->edges, edge))
        progress_prove(progress, edge.signal);
}

void progress_add_signal_order(Progress *progress, Edge edge) {
    EdgeList *list = &progress->waits[stamp_queue(edge.waiter)].signals;
    for (Edge done; take_edge(list, LOAD(progress->finished[stamp_queue(edge.waiter)]), &done);)
        continue;
    if (progress_has_finished(progress, edge.signal) ||
        (list->first < list->edges.count && list->edges.items[list->edges.count - 1].signal == edge.signal))
        return;
    if (list->edges.count - list->first >= BACKLOG_LIMIT)
        progress_prove(progress, list->edges.items[list->first].waiter | STAMP_AFTER_SIGNALS);
    if (!ARRAY_PUSH(list->edges, edge))
        progress_prove(progress, edge.signal);
}

void progress_drop_edges(Progress *progress, Stamp first) {
    Waits *waits = &progress->waits[stamp_queue(first)];
    drop_edges(&waits->semaphores, first);
    drop_edges(&waits->signals, first);
    while (waits->dependencies.count > waits->first_dependency &&
           waits->dependencies.items[waits->dependencies.count - 1].at >= first)
        waits->dependencies.count--;
    for (uint32_t i = progress->assumed.count; i-- > 0;) {
        Stamp assumed = stamp_of(progress->assumed.items[i]);
        if (stamp_queue(assumed) == stamp_queue(first) && assumed >= first)
            progress->assumed.items[i] = progress->assumed.items[--progress->assumed.count];
    }
    memset(waits->follows, 0, sizeof(waits->follows)); // forgetting an order costs only time
}

void progress_destroy(Progress *progress) {
    if (!progress)
        return;
    for (size_t i = 0; i < QUEUE_LIMIT; i++) {
        ARRAY_FINISH(progress->waits[i].semaphores.edges);
        ARRAY_FINISH(progress->waits[i].signals.edges);
        ARRAY_FINISH(progress->waits[i].dependencies);
    }
    ARRAY_FINISH(progress->unmasked_ops);
    for (uint32_t i = 0; i < progress->spills.all.count; i++)
        memory_free(progress->spills.all.items[i]);
    ARRAY_FINISH(progress->spills.all);
    ARRAY_FINISH(progress->spills.spare);
    ARRAY_FINISH(progress->shared);
    ARRAY_FINISH(progress->assumed);
    journal_finish(&progress->scratch);
    memory_free(progress);
}
