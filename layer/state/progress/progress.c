#include "state/progress/progress.h"

#include <string.h>

// In LastUses: the rest of the word points to a stamp for each queue.
#define SPILLED (UINT64_C(1) << 63)

// Returns the queue's bit if it has edges to follow now.
static uint64_t raise_watermark(Progress *progress, Stamp proof) {
    Stamp stamp = proof & ~STAMP_WAITS_ONLY;
    uint32_t queue = stamp_queue(stamp);
    if (proof == stamp && stamp > LOAD(progress->finished[queue]))
        RELEASE(progress->finished[queue], stamp);
    if (stamp <= progress->waits[queue].begun)
        return 0;
    progress->waits[queue].begun = stamp;
    return UINT64_C(1) << queue;
}

void progress_prove(Progress *progress, Stamp proof) {
    if (progress_has_finished(progress, proof & ~STAMP_WAITS_ONLY))
        return;
    progress_change_unsettled(progress, 1);
    for (uint64_t pending = raise_watermark(progress, proof); pending;) {
        Waits *waits = &progress->waits[lowest_bit(pending)];
        pending &= pending - 1;
        while (waits->first_edge < waits->edges.count && waits->edges.items[waits->first_edge].waiter <= waits->begun)
            pending |= raise_watermark(progress, waits->edges.items[waits->first_edge++].signal);
        ARRAY_TRIM_FRONT(waits->edges, waits->first_edge);
    }
    progress_change_unsettled(progress, -1);
}

void progress_prove_everything(Progress *progress) {
    for (uint32_t queue = 0; queue < QUEUE_LIMIT; queue++)
        progress_prove(progress, STAMP_WAITS_ONLY - STAMP_STEP + queue);
}

void progress_add_edge(Progress *progress, Edge edge) {
    Waits *waits = &progress->waits[stamp_queue(edge.waiter)];
    if (progress_has_finished(progress, edge.signal & ~STAMP_WAITS_ONLY))
        return;
    if (!(edge.signal & STAMP_WAITS_ONLY))
        waits->follows[stamp_queue(edge.signal)] = max_u64(waits->follows[stamp_queue(edge.signal)], edge.signal);
    if (waits->edges.count - waits->first_edge >= BACKLOG_LIMIT)
        progress_prove(progress, waits->edges.items[waits->first_edge].waiter | STAMP_WAITS_ONLY);
    if (edge.waiter <= waits->begun || !ARRAY_PUSH(waits->edges, edge))
        progress_prove(progress, edge.signal);
}

void progress_drop_edges(Progress *progress, Stamp first) {
    Waits *waits = &progress->waits[stamp_queue(first)];
    while (waits->edges.count > waits->first_edge && waits->edges.items[waits->edges.count - 1].waiter >= first)
        waits->edges.count--;
    memset(waits->follows, 0, sizeof(waits->follows)); // forgetting an order costs only time
}

void progress_destroy(Progress *progress) {
    if (!progress)
        return;
    for (size_t i = 0; i < QUEUE_LIMIT; i++)
        ARRAY_FINISH(progress->waits[i].edges);
    for (uint32_t i = 0; i < progress->spills.count; i++)
        memory_free(progress->spills.items[i]);
    ARRAY_FINISH(progress->spills);
    ARRAY_FINISH(progress->shared);
    journal_finish(&progress->scratch);
    memory_free(progress);
}

static _Atomic Stamp *spill_of(uint64_t word) {
    return (_Atomic Stamp *)(uintptr_t)(word & ~SPILLED); // NOLINT(performance-no-int-to-ptr): a set has no spare bytes
}

COLD static uint64_t spill(LastUses *uses, Progress *progress, Stamp held) {
    _Atomic Stamp *stamps = memory_allocate(progress->queue_capacity, sizeof(*stamps));
    if (!stamps || !ARRAY_PUSH(progress->spills, stamps)) {
        memory_free(stamps);
        return 0;
    }
    STORE(stamps[stamp_queue(held)], held);
    RELEASE(uses->word, (uintptr_t)stamps | SPILLED);
    return LOAD(uses->word);
}

bool last_uses_add(LastUses *uses, Progress *progress, Journal *journal, Stamp stamp) {
    uint64_t word = LOAD(uses->word);
    if (UNLIKELY(!(word & SPILLED) && stamp_queue(word) != stamp_queue(stamp) &&
                 !progress_has_finished(progress, word))) {
        word = spill(uses, progress, word);
        if (!word)
            return false;
    }
    _Atomic Stamp *cell = word & SPILLED ? &spill_of(word)[stamp_queue(stamp)] : &uses->word;
    Stamp held = LOAD(*cell);
    if (held >= stamp && stamp_queue(held) == stamp_queue(stamp))
        return true;
    if (journal)
        journal_set(journal, cell, stamp);
    else
        STORE(*cell, stamp);
    return true;
}

Stamp last_uses_in_flight(const LastUses *uses, const Progress *progress) {
    uint64_t word = ACQUIRE(uses->word);
    if (LIKELY(!(word & SPILLED)))
        return progress_has_finished(progress, word) ? 0 : word;
    for (uint32_t queue = 0; queue < progress->queue_capacity; queue++) {
        Stamp stamp = LOAD(spill_of(word)[queue]);
        if (!progress_has_finished(progress, stamp))
            return stamp;
    }
    return 0;
}

void last_uses_clear(LastUses *uses, const Progress *progress) {
    uint64_t word = ACQUIRE(uses->word);
    if (LIKELY(!(word & SPILLED))) {
        STORE(uses->word, 0);
        return;
    }
    for (uint32_t queue = 0; queue < progress->queue_capacity; queue++)
        STORE(spill_of(word)[queue], 0);
}
