#include "state/progress/last_uses.h"

static _Atomic Stamp *spill_of(uint64_t word) {
    return (_Atomic Stamp *)(uintptr_t)(word & ~SPILLED); // NOLINT(performance-no-int-to-ptr): a set has no spare bytes
}

// NULL when out of memory.
static _Atomic Stamp *take_spill(Progress *progress) {
    lock_acquire(&progress->spills.lock);
    _Atomic Stamp *stamps =
        progress->spills.spare.count ? progress->spills.spare.items[--progress->spills.spare.count] : NULL;
    // There is always room to give them all back.
    if (!stamps && ARRAY_RESERVE(progress->spills.all, 1) &&
        ARRAY_RESERVE(progress->spills.spare, progress->spills.all.count + 1) &&
        (stamps = memory_allocate(progress->queue_capacity, sizeof(*stamps))))
        progress->spills.all.items[progress->spills.all.count++] = stamps;
    lock_release(&progress->spills.lock);
    return stamps;
}

COLD static uint64_t spill(LastUses *uses, Progress *progress, Stamp held) {
    _Atomic Stamp *stamps = take_spill(progress);
    if (!stamps)
        return 0;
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
    if (journal && held < journal->owner)
        journal_set(journal, cell, stamp);
    else
        STORE(*cell, stamp);
    return true;
}

void last_uses_give_back_spill(uint64_t word, Progress *progress) {
    last_uses_clear_spilled(word, progress);
    lock_acquire(&progress->spills.lock);
    progress->spills.spare.items[progress->spills.spare.count++] = spill_of(word);
    lock_release(&progress->spills.lock);
}

Stamp last_uses_spilled_in_flight(uint64_t word, const Progress *progress, Watermarks marks) {
    for (uint32_t queue = 0; queue < progress->queue_capacity; queue++) {
        Stamp stamp = LOAD(spill_of(word)[queue]);
        if (!watermarks_cover(marks, stamp))
            return stamp;
    }
    return 0;
}

void last_uses_clear_spilled(uint64_t word, const Progress *progress) {
    for (uint32_t queue = 0; queue < progress->queue_capacity; queue++)
        STORE(spill_of(word)[queue], 0);
}
