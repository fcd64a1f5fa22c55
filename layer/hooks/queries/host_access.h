// The steps of host calls on a query pool that need its lock. Each takes and releases the lock itself, and accepts a
// NULL pool.
#pragma once

#include "hooks/common/hook.h"
#include "state/queries/query_reading.h"

// A read or a reset, from just before the driver's call until it returns.
typedef struct {
    QueryPool *pool;
    HostAccess *access; // what other threads see of it; may be NULL
    uint32_t life;      // the pool's
    bool can_learn;     // its results may prove something
} HostCall;

// These two check the slots, deliver the call's findings and announce the call to other threads. False if it stops.
bool host_reset_begin(HostCall *reset, Call *call, QueryPool *pool, Range range);
bool host_read_begin(HostCall *read, Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags);

static inline void host_reset_end(const HostCall *reset) {
    query_pool_end_access(reset->access);
}

// Learns what the results prove.
void host_read_end(const HostCall *read, const Call *call, const Reading *reading);
void host_destroy_check(Call *call, QueryPool *pool);
