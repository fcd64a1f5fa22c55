// The last use of an object on each queue. It holds one stamp, until two queues have the object in flight at once.
// Written under progress.lock, and read without it.
#pragma once

#include "state/progress/progress.h"

// The rest of the word points to a stamp for each queue.
#define SPILLED (UINT64_C(1) << 63)

typedef struct {
    _Atomic uint64_t word;
} LastUses;

NOINLINE bool last_uses_add_slowly(LastUses *uses, Progress *progress, Journal *journal, Stamp stamp);

// For a stamp of the submission that owns the journal, which may be NULL. A later one stays, such as that of a deferred
// batch. False when out of memory.
static inline bool last_uses_add(LastUses *uses, Progress *progress, Journal *journal, Stamp stamp) {
    uint64_t word = LOAD(uses->word);
    if (UNLIKELY((word ^ stamp) & (SPILLED | (QUEUE_LIMIT - 1)) || word > stamp || !journal ||
                 journal->cells.count == journal->cells.capacity))
        return last_uses_add_slowly(uses, progress, journal, stamp);
    // Whether this is its first use in the submission cannot be predicted, so there is no branch.
    journal->cells.items[journal->cells.count] = (SavedCell){&uses->word, word};
    journal->cells.count += word < journal->owner;
    STORE(uses->word, stamp);
    return true;
}

// For those whose memory is about to be freed.
void last_uses_finish(LastUses *uses, uint32_t count, Progress *progress);

NOINLINE Stamp last_uses_spilled_in_flight(uint64_t word, const Progress *progress, Watermarks marks);
NOINLINE void last_uses_clear_spilled(uint64_t word, const Progress *progress);

// A use that the watermarks do not cover, or 0.
static ALWAYS_INLINE Stamp last_uses_beyond(const LastUses *uses, const Progress *progress, Watermarks marks) {
    uint64_t word = ACQUIRE(uses->word);
    if (LIKELY(watermarks_cover(marks, word)))
        return 0;
    return word & SPILLED ? last_uses_spilled_in_flight(word, progress, marks) : word;
}

// A use that is not proved finished, or 0.
static ALWAYS_INLINE Stamp last_uses_in_flight(const LastUses *uses, const Progress *progress) {
    return last_uses_beyond(uses, progress, progress->finished);
}

// The same, or one that only a poll has proved.
static ALWAYS_INLINE Stamp last_uses_unassured(const LastUses *uses, const Progress *progress) {
    return last_uses_beyond(uses, progress, progress->assured);
}

static inline void last_uses_clear(LastUses *uses, const Progress *progress) {
    uint64_t word = ACQUIRE(uses->word);
    if (UNLIKELY(word & SPILLED))
        last_uses_clear_spilled(word, progress);
    else
        STORE(uses->word, 0);
}
