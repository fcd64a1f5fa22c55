// The rules on resetting, reading and destroying a query pool from the host.
#pragma once

#include "checks/common/call.h"
#include "checks/queries/results.h"

// These two need no lock. The pool may be NULL.
void check_host_reset(Call *call, QueryPool *pool, Range range);
// True if the range lies in the pool.
bool check_host_read(Call *call, QueryPool *pool, ResultRequest *request);

// The caller holds the pool's lock for these three, and for the first two its slots cover the range.
// True if the range is idle.
bool check_slots_for_host_reset(Call *call, QueryPool *pool, Range range);
// True if every slot is written and idle, so that the results can prove nothing.
bool check_slots_for_host_read(Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags);
void check_slots_for_destroy(Call *call, QueryPool *pool);

COLD void advise_of_stale_results(Call *call, QueryPool *pool, Range stale, Use reset);
