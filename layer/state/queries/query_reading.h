// What a vkGetQueryPoolResults call proves by finding queries available, or not. The caller holds the pool's lock.
#pragma once

#include "state/queries/query_pool.h"

typedef struct {
    Range range;
    VkQueryResultFlags flags;
    VkResult result;  // VK_SUCCESS or VK_NOT_READY
    const void *data; // NULL if it is not safe to read
    VkDeviceSize stride;
} Reading;

// Whether the reading shows, or may show, any query as available.
bool reading_can_prove(const Reading *reading);

// Whether the read waits, or the program has been seen to spin on this pool. Otherwise it is a poll.
// `submissions` is how many the device has had.
bool query_pool_note_read(QueryPool *pool, const Reading *reading, uint64_t submissions);

// If the reading can prove something, the caller also holds progress.lock.
// Returns the first run of slots whose results may be the previous use's, and the reset that is in doubt.
Range query_pool_learn(QueryPool *pool, Progress *progress, const Reading *reading, Use *reset);

COLD void query_pool_credit_copies_slowly(QueryPool *pool, const Progress *progress);

// Learns the same from the copies that a proof of the transfer stage has shown to be over.
static inline void query_pool_credit_copies(QueryPool *pool, const Progress *progress) {
    if (UNLIKELY(pool->copy_proofs != LOAD(progress->copy_proofs)))
        query_pool_credit_copies_slowly(pool, progress);
}
