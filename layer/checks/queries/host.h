// The rules on resetting, reading and destroying a query pool from the host.
#pragma once

#include "checks/common/call.h"
#include "checks/queries/results.h"

// These two need no lock. The pool may be NULL.
void check_host_reset(Call *call, QueryPool *pool, Range range);
// True if the range lies in the pool.
bool check_host_read(Call *call, QueryPool *pool, ResultRequest *request);

// The caller holds the pool's lock for these.
// Whether another thread is inside a call on the range.
void check_rivals(Call *call, QueryPool *pool, AccessKind kind, Range range);
// The slots cover the range. True if each is written and idle, so that the results can prove nothing.
bool check_slots_for_host_read(Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags);

typedef struct {
    QueryPool *pool;
    Range range;
    UseSearch counts;
    Range busy; // these two are what was found
    Use use;
} SlotSearch;

// The steps of check_idle, with a SlotSearch. They too need the pool's lock.
Stamp find_slots_in_flight(const Call *call, void *slot_search, Watermarks marks);
COLD void report_reset_in_flight(Call *call, const void *slot_search);
COLD void report_query_pool_in_flight(Call *call, const void *slot_search);

COLD void advise_of_stale_results(Call *call, QueryPool *pool, Range stale, Use reset);
