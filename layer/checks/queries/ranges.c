#include "checks/queries/ranges.h"

void report_bad_range(Call *call, QueryPool *pool, Range range) {
    if (!FAULT_IF(range.first >= pool->count, call, RULE_FIRST_QUERY_RANGE,
                  "firstQuery is %u, but %s has only %u queries.", range.first, mention(call, &pool->object),
                  pool->count))
        REPORT_IF(range_end(range) > pool->count, call, RULE_QUERY_RANGE_END,
                  "%u queries from firstQuery %u end at %" PRIu64 ", but %s has only %u.", range.count, range.first,
                  range_end(range), mention(call, &pool->object), pool->count);
}

void report_bad_query(Call *call, QueryPool *pool, uint32_t query) {
    if (query >= pool->count)
        REPORT(call, RULE_FIRST_QUERY_RANGE, "query is %u, but %s has only %u queries.", query,
               mention(call, &pool->object), pool->count);
    else
        REPORT(call, RULE_VIEW_RANGE,
               "The subpass has %u views, so query %u uses queries up to %" PRIu64 ", but %s has only %u.",
               call->cb->view_count, query, (uint64_t)query + call->cb->view_count - 1, mention(call, &pool->object),
               pool->count);
}
