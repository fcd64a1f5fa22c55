#include "checks/queries/ranges.h"

#include "checks/common/phrases.h"

void report_bad_range(Call *call, QueryPool *pool, Range range) {
    if (!FAULT_IF(range.first >= pool->count, call, RULE_FIRST_QUERY_RANGE, "firstQuery is %u, but %s.", range.first,
                  say_pool_size(call, pool)))
        REPORT_IF(range_end(range) > pool->count, call, RULE_QUERY_RANGE_END,
                  "The call names queries %u..%" PRIu64 ", but %s.", range.first, range_end(range) - 1,
                  say_pool_size(call, pool));
}

void report_bad_query(Call *call, QueryPool *pool, uint32_t query) {
    if (query >= pool->count)
        REPORT(call, RULE_FIRST_QUERY_RANGE, "query is %u, but %s.", query, say_pool_size(call, pool));
    else
        REPORT(call, RULE_VIEW_RANGE, "The subpass has %u views, so the command uses queries %u..%" PRIu64 ", but %s.",
               call->cb->view_count, query, (uint64_t)query + call->cb->view_count - 1, say_pool_size(call, pool));
}
