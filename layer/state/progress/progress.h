// What the application has proved finished, on each queue of one device. The GPU's real speed plays no part.
#pragma once

#include "base/kept_stack.h"
#include "base/lock.h"
#include "state/progress/journal.h"
#include "state/progress/op.h"
#include "state/progress/stages.h"

// A stamp is a point in a queue's work: a position that rises across the device, above the queue's index.
// 0 is no work at all, and always counts as finished.
typedef uint64_t Stamp;

enum {
    QUEUE_LIMIT = 64,
    STAMP_STEP = QUEUE_LIMIT, // from one position to the next
    BACKLOG_LIMIT = 1 << 16,  // of unproved waits or signals in one list; beyond it the oldest is taken as finished
};

// On a stamp given as proof: the semaphore waits up to this point are over, but the commands may not be.
#define STAMP_WAITS_ONLY (UINT64_C(1) << 63)
// The same, and the signals of the queue's earlier batches are over too: all that a signal with no scope shows.
#define STAMP_AFTER_SIGNALS (UINT64_C(3) << 62)

// A semaphore wait: whatever proves that `waiter` has begun also proves `signal`.
typedef struct {
    Stamp waiter;
    Stamp signal;
} Edge;

typedef struct {
    ARRAY(Edge) edges; // in order of waiter, from `first`
    uint32_t first;
} EdgeList;

// A barrier, or a wait for an event, that has been submitted.
typedef struct {
    Stamp at;
    Stamp source; // its first scope lies before this
    Dependency scopes;
} PastDependency;

// What orders one queue's work.
typedef struct {
    EdgeList semaphores;
    EdgeList signals;                   // from a signal with no scope to the last one before it that had one
    ARRAY(PastDependency) dependencies; // in order, from `first_dependency`
    uint32_t first_dependency;
    Stamp forgotten; // the latest source among the dependencies that there was no room for
    Stamp begun;
    bool has_waited;            // for another queue
    Stamp follows[QUEUE_LIMIT]; // the latest work on each queue that this queue has waited for
} Waits;

typedef struct Progress {
    _Atomic Stamp finished[QUEUE_LIMIT]; // the watermarks, which are read without the lock

    // The same without what only a poll has shown, which might have gone the other way. Where the two cannot be kept
    // apart, this one errs towards the first.
    _Atomic Stamp assured[QUEUE_LIMIT];
    _Atomic uint64_t polled_queues; // a bit for each queue on which they differ
    _Atomic KeptStack polled_at;    // the latest poll that made them differ

    _Atomic Stamp copied[QUEUE_LIMIT]; // the same for copies alone

    _Atomic uint32_t copy_proofs; // rises with `copied`
    // Above 0 while the watermarks alone may be behind: a proof is half way through, or a batch is deferred.
    _Atomic uint32_t unsettled;
    atomic_bool can_ask; // the driver may know of finished work that the application has waited for out of sight

    atomic_bool device_lost;
    uint32_t queue_capacity; // fixed
    Lock lock;               // guards the rest, and the queues, fences, semaphores, events and swapchains of the device
    Stamp position;
    KeptStack poll; // while proofs come from a poll
    uint32_t queue_count;
    _Atomic(struct Queue *) queues[QUEUE_LIMIT]; // by index; set once, and read without the lock
    Waits waits[QUEUE_LIMIT];
    _Atomic Stamp replayed[QUEUE_LIMIT]; // the end of each queue's latest batch that is not deferred
    ARRAY(struct Object *) shared;       // the fences and timeline semaphores that others may wait for
    ARRAY(Stamp) assumed;                // the proofs that wait for their batch to be replayed
    Journal scratch;
    ARRAY(Op) unmasked_ops; // scratch too
    struct {
        Lock lock;                  // guards these two, in place of the other. It may be taken under any lock
        ARRAY(_Atomic Stamp *) all; // owned
        ARRAY(_Atomic Stamp *) spare;
    } spills; // for LastUses
} Progress;

static inline uint32_t stamp_queue(Stamp stamp) {
    return (uint32_t)stamp % QUEUE_LIMIT;
}

static inline Stamp stamp_of(Stamp proof) {
    return proof & ~STAMP_AFTER_SIGNALS;
}

// A Progress's `finished` or `assured`.
typedef const _Atomic Stamp *Watermarks;

static inline bool watermarks_cover(Watermarks marks, Stamp stamp) {
    return stamp <= ACQUIRE(marks[stamp_queue(stamp)]);
}

static inline bool progress_has_finished(const Progress *progress, Stamp stamp) {
    return watermarks_cover(progress->finished, stamp);
}

// Whether some work is known to have finished by luck alone. A program that may wait out of sight is trusted to.
static inline bool progress_has_luck(const Progress *progress) {
    return UNLIKELY(LOAD(progress->polled_queues)) && !LOAD(progress->can_ask);
}

static inline bool progress_is_unsettled(const Progress *progress) {
    return ACQUIRE(progress->unsettled) != 0;
}

// The caller holds the lock for these.
static inline void progress_change_unsettled(Progress *progress, int change) {
    RELEASE(progress->unsettled, LOAD(progress->unsettled) + (uint32_t)change);
}
// Whether the work has been replayed, and so is not deferred.
static inline bool progress_has_replayed(const Progress *progress, Stamp proof) {
    return stamp_of(proof) <= LOAD(progress->replayed[stamp_queue(proof)]);
}

// Raises the watermark, and follows semaphore waits back to other queues.
void progress_prove(Progress *progress, Stamp proof);
// For a wait whose reach is no longer known, as a poll came first.
void progress_assure_all(Progress *progress);
// For work that may be waited for out of sight, where the driver cannot be asked: it is taken as finished as soon as it
// is replayed.
void progress_assume(Progress *progress, Stamp proof);
// Comes after each rise of `replayed`.
void progress_redeem_assumptions(Progress *progress);
void progress_prove_everything(Progress *progress);
// Without memory for the edge, the signal is taken as finished: that can hide a fault, but not invent one.
void progress_add_edge(Progress *progress, Edge edge);
// The signal at `waiter` has no scope of its own, and comes after `signal` on their queue.
void progress_add_signal_order(Progress *progress, Edge edge);
// Whether whatever proves the later stamp, which is its queue's latest, is sure to prove the earlier one too.
static inline bool progress_orders(const Progress *progress, Stamp earlier, Stamp later) {
    return stamp_queue(earlier) == stamp_queue(later) ||
           earlier <= progress->waits[stamp_queue(later)].follows[stamp_queue(earlier)];
}
// Takes back the edges and dependencies of a queue's work from `first` on.
void progress_drop_edges(Progress *progress, Stamp first);
// Accepts NULL.
void progress_destroy(Progress *progress);
