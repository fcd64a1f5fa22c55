// The last use of an object on each queue. It holds one stamp, until two queues have the object in flight at once.
// Written under progress.lock, and read without it.
#pragma once

#include "state/progress/progress.h"

// The rest of the word points to a stamp for each queue. Such a word is above every stamp.
#define SPILLED (UINT64_C(1) << 62)

typedef struct {
    _Atomic uint64_t word;
} LastUses;

// For a stamp of the submission that owns the journal, which may be NULL. A later one stays, such as that of a deferred
// batch. False when out of memory.
bool last_uses_add(LastUses *uses, Progress *progress, Journal *journal, Stamp stamp);

// The same for the usual case, in which the stamp simply takes the word's place. False if it has done nothing.
static ALWAYS_INLINE bool last_uses_try_add(LastUses *uses, Journal *journal, Stamp stamp) {
    const uint64_t word = LOAD(uses->word);
    if (word == stamp)
        return true;
    const uint32_t count = journal->cells.count;
    bool follows = !((stamp - word) & (UINT64_C(1) << 63 | (QUEUE_LIMIT - 1))); // on the same queue
    if (UNLIKELY(!follows || count == journal->cells.capacity))
        return false;
    // Whether this is its first use in the submission cannot be predicted, so there is no branch.
    journal->cells.items[count] = (SavedCell){&uses->word, word};
    journal->cells.count = count + (word < journal->owner);
    STORE(uses->word, stamp);
    return true;
}

COLD void last_uses_give_back_spill(uint64_t word, Progress *progress);

// For one whose memory is about to be freed.
static inline void last_uses_finish(LastUses *uses, Progress *progress) {
    if (UNLIKELY(LOAD(uses->word) & SPILLED))
        last_uses_give_back_spill(LOAD(uses->word), progress);
}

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
