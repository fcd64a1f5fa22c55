// A query pool's last few resets, so that a message about a query that was not reset can name the one to change.
// They cost nothing for each slot. The pool's lock guards them. All zero is none.
#pragma once

#include "base/range.h"
#include "state/objects/call_site.h"
#include "state/progress/progress.h"

enum { RECENT_RESET_LIMIT = 16 };

typedef struct {
    Range slots;   // empty for no reset
    Stamp stamp;   // no use that came before it has a later one
    CallSite site; // without a caller for vkCmdResetQueryPool, as the queue's history has that
} PastReset;

typedef struct {
    Stamp latest_use; // of the pool
    uint32_t count;   // ever; the ring keeps the last
    PastReset ring[RECENT_RESET_LIMIT];
} RecentResets;

static inline void recent_resets_add(RecentResets *resets, Range slots, Stamp stamp, CallSite site) {
    resets->ring[resets->count++ % RECENT_RESET_LIMIT] = (PastReset){slots, stamp, site};
}

// Drops the commands from that stamp on, on its queue.
void recent_resets_drop_from(RecentResets *resets, Stamp first);

// The reset that a message should lead to.
typedef struct {
    PastReset reset;
    bool has_slot; // so it came too early; else its range fell short
} SuspectReset;

// For a slot that was not reset after `write`, which is 0 if there was none. Gives the reset since then that came
// closest to the slot, or else the slot's own latest reset, as far as they are kept.
COLD SuspectReset recent_resets_find(const RecentResets *resets, uint32_t slot, Stamp write);
