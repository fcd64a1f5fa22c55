#include "checks/queries/results.h"

#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/common/shortcuts.h"
#include "checks/queries/ranges.h"

enum {
    WIDE = VK_QUERY_RESULT_64_BIT,
    PARTIAL = VK_QUERY_RESULT_PARTIAL_BIT,
    AVAILABILITY = VK_QUERY_RESULT_WITH_AVAILABILITY_BIT,
    STATUS = VK_QUERY_RESULT_WITH_STATUS_BIT_KHR,
};

static bool is_on_host(const Call *call) {
    return call->site.command == CMD_vkGetQueryPoolResults;
}

static bool is_by_address(const Call *call) {
    return call->site.command == CMD_vkCmdCopyQueryPoolResultsToMemoryKHR;
}

// True if a broken rule leaves the layout in doubt. The rule of the pool's own type comes first, as it says the most.
NOINLINE static bool check_unusual_flags(Call *call, QueryPool *pool, VkQueryResultFlags flags) {
    int32_t type = (int32_t)pool->type;
    bool is_status_only = type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
    bool has_status = is_status_only || type == VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR || !pool->has_known_type;
#define FLAGS_FAULT(applies, forbidden, rule) \
    FAULT_IF((applies) && flags & (forbidden), call, rule, "flags has %s, which is not allowed for %s.", \
             say_flags(call, names_of_VkQueryResultFlagBits, flags & (forbidden)), say_pool_type(call, pool))
    (void)FLAGS_FAULT(type == VK_QUERY_TYPE_TIMESTAMP, PARTIAL, RULE_TIMESTAMP_PARTIAL);
    return FLAGS_FAULT(query_pool_has_counters(pool), WIDE | PARTIAL | AVAILABILITY | STATUS, RULE_PERFORMANCE_FLAGS) ||
           FLAGS_FAULT(type == VK_QUERY_TYPE_TIME_ELAPSED_QCOM, PARTIAL | STATUS, RULE_ELAPSED_FLAGS) ||
           FAULT_IF(
               flags & STATUS && flags & AVAILABILITY, call, RULE_STATUS_WITH_AVAILABILITY,
               "flags has both VK_QUERY_RESULT_WITH_STATUS_BIT_KHR and VK_QUERY_RESULT_WITH_AVAILABILITY_BIT, for %s.",
               mention(call, &pool->object)) ||
           FLAGS_FAULT(!has_status, STATUS, RULE_STATUS_FORBIDDEN) ||
           FAULT_IF(!(flags & STATUS) && is_status_only, call, RULE_STATUS_REQUIRED,
                    "flags lacks VK_QUERY_RESULT_WITH_STATUS_BIT_KHR, which is needed for %s.",
                    say_pool_type(call, pool));
#undef FLAGS_FAULT
}

typedef struct {
    uint32_t bytes;
    Rule start_rule;
    Rule stride_rule;
} Alignment;

static Alignment alignment_of(const Call *call, const QueryPool *pool, VkQueryResultFlags flags) {
    if (flags & WIDE)
        return (Alignment){sizeof(uint64_t), RULE_ALIGNMENT_64, RULE_STRIDE_ALIGNMENT_64};
    if (query_pool_has_counters(pool) && is_on_host(call))
        return (Alignment){sizeof(VkPerformanceCounterResultKHR), RULE_ALIGNMENT_COUNTERS,
                           RULE_STRIDE_ALIGNMENT_COUNTERS};
    return (Alignment){sizeof(uint32_t), RULE_ALIGNMENT_32, RULE_STRIDE_ALIGNMENT_32};
}

// For a stride that is misaligned, or smaller than a result. True if a rule is broken.
COLD static bool check_odd_stride(Call *call, QueryPool *pool, const ResultRequest *request, uint64_t result_size) {
    Alignment alignment = alignment_of(call, pool, request->flags);
    uint64_t stride = request->stride;
    bool short_of_word = request->flags & AVAILABILITY &&
                         stride < ((uint64_t)pool->value_count + 1) * query_pool_value_size(pool, request->flags);
    if (FAULT_IF(stride % alignment.bytes, call, alignment.stride_rule,
                 "stride is %" PRIu64 ", which is not a multiple of %u.", stride, alignment.bytes) ||
        FAULT_IF(query_pool_has_counters(pool), call, RULE_STRIDE_COUNTERS,
                 "stride is %" PRIu64 ", but the %u counters of %s take %" PRIu64 " bytes.", stride, pool->value_count,
                 mention(call, &pool->object), result_size) ||
        FAULT_IF(short_of_word, call, RULE_STRIDE_AVAILABILITY,
                 "stride is %" PRIu64 ", but a result of %s with its availability takes %" PRIu64 " bytes.", stride,
                 mention(call, &pool->object), result_size))
        return true;
    REPORT_IF(query_pool_take_advice(pool, ADVISED_OF_OVERLAP), call, RULE_RESULTS_OVERLAP,
              "stride is %" PRIu64 ", but each result of %s takes %" PRIu64
              " bytes, so each overwrites part of the one before.",
              stride, mention(call, &pool->object), result_size);
    return false;
}

// 0 when the layout is not known.
static uint64_t result_size_of(const QueryPool *pool, VkQueryResultFlags flags) {
    uint64_t values = pool->value_count + pool->trailing_value_count + (flags & (AVAILABILITY | STATUS) ? 1 : 0);
    return pool->has_known_layout ? values * query_pool_value_size(pool, flags) : 0;
}

static void check_layout(Call *call, QueryPool *pool, const ResultRequest *request, bool in_range) {
    Alignment alignment = alignment_of(call, pool, request->flags);
    REPORT_IF(request->start & (alignment.bytes - 1), call, alignment.start_rule,
              "%s is 0x%" PRIx64 ", which is not a multiple of %u.",
              is_on_host(call)      ? "pData"
              : is_by_address(call) ? "pDstRange->address"
                                    : "dstOffset",
              request->start, alignment.bytes);
    uint32_t count = request->range.count;
    uint64_t result_size = result_size_of(pool, request->flags);
    bool is_misaligned = request->stride & (alignment.bytes - 1);
    bool is_odd = count > 1 ? is_misaligned || request->stride < result_size : is_misaligned && is_by_address(call);
    // The size needed follows from the count and the stride.
    if (UNLIKELY(count > 1 && !request->stride) ||
        (UNLIKELY(is_odd) && check_odd_stride(call, pool, request, result_size)) || !count || !in_range)
        return;
    bool overflows = UNLIKELY((request->stride | result_size) >> 32) && count > 1 &&
                     request->stride > (UINT64_MAX - result_size) / (count - 1);
    uint64_t needed = overflows ? UINT64_MAX : request->stride * (count - 1) + result_size;
    REPORT_IF(needed > request->room, call, RULE_DESTINATION_SIZE,
              "%s %" PRIu64 " bytes, but reading %s needs %s%" PRIu64 ": the stride is %" PRIu64
              ", and each result takes %" PRIu64 " bytes.",
              is_on_host(call)      ? "dataSize is"
              : is_by_address(call) ? "pDstRange->size is"
                                    : "From dstOffset on, dstBuffer has",
              request->room, say_queries(call, pool, request->range), needed == UINT64_MAX ? "over " : "", needed,
              request->stride, result_size);
}

bool check_results(Call *call, QueryPool *pool, const ResultRequest *request) {
    bool in_range = check_range(call, pool, request->range);
    REPORT_IF(!request->stride && request->range.count > 1, call, RULE_STRIDE_ZERO,
              "stride is 0, but queryCount is %u.", request->range.count);
    VkQueryResultFlags flags = request->flags;
    bool is_usual = !(flags & ~(VkQueryResultFlags)(WIDE | AVAILABILITY | VK_QUERY_RESULT_WAIT_BIT)) &&
                    (uint32_t)pool->type <= VK_QUERY_TYPE_TIMESTAMP;
    if (is_usual)
        SKIP_CHECK(call->device, call->cb, call->site, check_unusual_flags, pool, flags);
    // The layout follows from the flags, so it is not judged when they are wrong or unknown.
    if (UNLIKELY(!is_usual) && (!check_flags(call, flags, KNOWN_VkQueryResultFlagBits, RULE_UNKNOWN_FLAGS, "flags") ||
                                check_unusual_flags(call, pool, flags)))
        return in_range;
    check_layout(call, pool, request, in_range);
    return in_range;
}
