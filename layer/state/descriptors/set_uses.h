// Which submitted work uses which sets. A submit only notes its command buffers' binds as pending. They are written to
// the sets' records when some call asks about one of those sets, and never if they are proved finished first.
#pragma once

#include "state/descriptors/set_table.h"
#include "state/objects/call_site.h"

// One set that was bound.
typedef struct {
    uint64_t word; // no pointer, which would cost a sealed bind another cache miss
    uint64_t handle;
    KeptStack caller;
    uint32_t position;
    Command command;
} Bind;

typedef ARRAY(Bind) BindList;

static inline DescriptorSet *bind_record(const Bind *bind, const SetTable *table) {
    return set_table_record(table, bind->word);
}

static inline bool bind_holds(const Bind *bind, const SetTable *table) {
    return LOAD(bind_record(bind, table)->version) == word_version(bind->word);
}

// Whether the set still lives, updated or not.
static inline bool bind_is_alive(const Bind *bind, const SetTable *table) {
    return (LOAD(bind_record(bind, table)->version) ^ word_version(bind->word)) < VERSION_LIFE;
}

// The binds of one command buffer in one submission.
typedef struct {
    const BindList *binds; // the command buffer's, which leaves them alone while the run is pending and unfinished
    uint64_t groups;       // a bit for each group of pools that they draw on
    Stamp base;            // of position 0
    Stamp last;            // of the last bind
    Journal *journal;      // the queue's
    Stamp submission;      // its first stamp
} BindRun;

enum { PENDING_RUN_LIMIT = 256 };

// Guarded by progress.lock. What is atomic is read without it.
typedef struct {
    _Atomic uint64_t groups; // of all the runs
    const SetTable *table;   // fixed
    _Atomic uint32_t runs_ever;
    uint32_t count;
    BindRun runs[PENDING_RUN_LIMIT]; // in the order of submission
} PendingUses;

// False if the set's record tells that it is idle; otherwise the pending uses of its group must be written out first.
static ALWAYS_INLINE bool set_may_be_in_flight(DescriptorSet *set, const PendingUses *pending,
                                               const Progress *progress) {
    return UNLIKELY(LOAD(set->version) & VERSION_BOUND && ACQUIRE(pending->groups) & set_group_bit(set)) ||
           (LOAD(set->uses.word) && last_uses_in_flight(&set->uses, progress));
}

// The caller holds progress.lock for these three. The first two give false when out of memory.
bool pending_uses_add(PendingUses *pending, Progress *progress, BindRun run);
// Writes out the unfinished runs that draw on those groups.
NOINLINE bool pending_uses_write_out(PendingUses *pending, Progress *progress, uint64_t groups);
// Forgets the runs of a submission that is taken back.
void pending_uses_withdraw(PendingUses *pending, Stamp submission);
