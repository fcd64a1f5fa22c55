// Batches that cannot be put in execution order yet, and their release. The caller holds progress.lock.
#pragma once

#include "state/submission/queue.h"

static inline bool queue_has_deferred(const Queue *queue) {
    return queue->first_deferred < queue->deferred.count;
}

// Whether every wait has a signal, and that signal's own batch has been replayed.
bool waits_are_resolved(const Progress *progress, const SemaphoreWait *waits, uint32_t count);
// Asks the driver about the shared timelines whose signal is missing.
void waits_poll(Device *device, const SemaphoreWait *waits, uint32_t count);
// Gives the progress an edge for each wait that has a signal.
void waits_add_edges(Progress *progress, const SemaphoreWait *waits, uint32_t count, Stamp waiter);

// The batch's waits are already the last in the queue's array. False when out of memory, as are the next three.
bool deferral_add_batch(Queue *queue, Stamp first, uint32_t pass, uint32_t wait_count);
// These add to the latest deferred batch.
bool deferral_add_ops(Queue *queue, const Op *ops, uint32_t count, Stamp base, bool already_reported);
bool deferral_add_moves(Queue *queue, const ImageMove *moves, uint32_t count, Stamp base, bool already_reported);
bool deferral_add_read(Queue *queue, const ImageRead *read);
void deferral_drop_from(Queue *queue, Stamp first);

// Replays every deferred batch that is ready, or proved to have begun, in the order of their semaphores. Where signals
// from outside leave that order open, nothing is judged.
void deferral_release(Device *device, Judge *judge);
