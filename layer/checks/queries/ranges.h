// Whether queries lie inside their pool. Each function returns true if they do.
#pragma once

#include "checks/common/call.h"

COLD void report_bad_range(Call *call, QueryPool *pool, Range range);
COLD void report_bad_query(Call *call, QueryPool *pool, uint32_t query);

static inline bool check_range(Call *call, QueryPool *pool, Range range) {
    if (LIKELY(range.first < pool->count && range_end(range) <= pool->count))
        return true;
    report_bad_range(call, pool, range);
    return false;
}

// For a command that uses one query for each view of the subpass.
static inline bool check_query_and_views(Call *call, QueryPool *pool, uint32_t query) {
    if (LIKELY((uint64_t)query + call->cb->view_count <= pool->count))
        return true;
    report_bad_query(call, pool, query);
    return false;
}
