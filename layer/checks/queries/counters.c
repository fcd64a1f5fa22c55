#include "checks/queries/counters.h"

#include "checks/common/parameters.h"
#include "checks/common/phrases.h"

static bool lock_is_held(const Device *device) {
    return LOAD(device->profiling_period) & 1;
}

void check_acquire_profiling_lock(Call *call, const VkAcquireProfilingLockInfoKHR *info) {
    if (check_info(call, info,
                   INFO_RULES("pInfo", VK_STRUCTURE_TYPE_ACQUIRE_PROFILING_LOCK_INFO_KHR,
                              chain_of_VkAcquireProfilingLockInfoKHR)))
        check_flags(call, info->flags, 0, RULE_RESERVED_FLAGS, "pInfo->flags");
}

void check_release_profiling_lock(Call *call) {
    REPORT_IF(!lock_is_held(call->device), call, RULE_PROFILING_LOCK_NOT_HELD, "The profiling lock is not held.");
}

// One command buffer, with its secondaries, must not both begin and reset a performance query.
static bool check_against_ops(Call *call, const CommandBuffer *cb, QueryPool *pool, Range range, OpAction action) {
    bool resets = action.kind == OP_RESET;
    if (resets ? !cb->counters.pool.object : !cb->counters.any_reset)
        return false;
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        bool is_opposite = op->object == &pool->object && op->action.kind == (resets ? OP_WRITE : OP_RESET);
        Range shared = is_opposite && op_object_is_alive(op) ? range_overlap(range, op->slots) : (Range){0};
        if (shared.count)
            return FAULT_OF(call, action.command, RULE_COUNTERS_RESET_AND_BEGUN, "%s %s both begun and reset in %s.",
                            say_queries(call, pool, shared), is_or_are(shared), mention(call, &call->cb->object));
    }
    return false;
}

static bool check_one_pool(Call *call, const CommandBuffer *cb, QueryPool *pool, uint32_t command) {
    ObjectRef first = cb->counters.pool;
    return first.object && first.object != &pool->object &&
           !call->device->features.performanceCounterMultipleQueryPools &&
           FAULT_OF(call, command, RULE_SEVERAL_COUNTER_POOLS,
                    "%s uses the performance pools %s and %s, but performanceCounterMultipleQueryPools is not enabled.",
                    mention(call, &call->cb->object), mention_ref(call, first), mention(call, &pool->object));
}

bool check_end_counters(Call *call, QueryPool *pool) {
    return FAULT_IF(pool->counter_scopes & COUNTERS_OF_RENDER_PASS && call->cb->context & CONTEXT_RENDER_PASS, call,
                    RULE_COUNTERS_IN_RENDER_PASS,
                    "%s has a counter whose scope is a whole render pass, but this is inside one.",
                    mention(call, &pool->object));
}

void check_begin_counters(Call *call, QueryPool *pool, uint32_t query) {
    CommandBuffer *cb = call->cb;
    REPORT_IF(!(cb->counters.profiling_period & 1), call, RULE_PROFILING_LOCK_AT_BEGIN,
              "The profiling lock was not held when recording of %s began.", mention(call, &cb->object));
    REPORT_IF(pool->family != VK_QUEUE_FAMILY_IGNORED && pool->family != cb->family.index, call, RULE_COUNTERS_FAMILY,
              "%s has counters of queue family %u, but %s is for family %u.", mention(call, &pool->object),
              pool->family, mention(call, &cb->object), cb->family.index);
    if (!FAULT_IF(pool->counter_scopes & COUNTERS_OF_COMMAND_BUFFER && cb->command_count > 1, call,
                  RULE_COUNTERS_NOT_FIRST,
                  "%s has a counter whose scope is a whole command buffer, but this is command %u of %s.",
                  mention(call, &pool->object), cb->command_count, mention(call, &cb->object)))
        check_end_counters(call, pool);
    check_one_pool(call, cb, pool, call->site.command);
    check_against_ops(call, cb, pool, (Range){query, cb->view_count},
                      (OpAction){(uint16_t)call->site.command, OP_WRITE, 0});
}

void check_reset_counters(Call *call, QueryPool *pool, Range range) {
    check_against_ops(call, call->cb, pool, range, (OpAction){(uint16_t)call->site.command, OP_RESET, 0});
}

void check_counters_were_last(Call *call) {
    CommandBuffer *cb = call->cb;
    uint32_t last_command = cb->command_count - 1; // vkEndCommandBuffer has been counted too
    if (cb->counters.must_be_last && cb->counters.must_be_last != last_command)
        (void)FAULT_OF(
            call, CMD_vkCmdEndQuery, RULE_COUNTERS_NOT_LAST,
            "%s has a counter whose scope is a whole command buffer, but its vkCmdEndQuery is command %u of %u in %s.",
            mention_ref(call, cb->counters.pool), cb->counters.must_be_last, last_command, mention(call, &cb->object));
}

// The pool, if the op is a begin or reset of performance queries that has had no message.
static QueryPool *counter_pool_of(const Op *op) {
    bool counts =
        (op->action.kind == OP_WRITE || op->action.kind == OP_RESET) && !(op->action.flags & OP_ALREADY_REPORTED);
    return counts && op_object_is_alive(op) && query_pool_has_counters((QueryPool *)op->object)
               ? (QueryPool *)op->object
               : NULL;
}

bool check_counters_of_secondary(Call *call, const CommandBuffer *secondary, const CommandBuffer *earlier) {
    ARRAY_FOR_EACH (Op, op, secondary->ops) {
        QueryPool *pool = counter_pool_of(op);
        if (pool && ((op->action.kind == OP_WRITE && check_one_pool(call, earlier, pool, op->action.command)) ||
                     check_against_ops(call, earlier, pool, op->slots, op->action)))
            return true;
    }
    return false;
}

bool check_submitted_counters(Call *call, CommandBuffer *cb, uint32_t pass) {
    bool held = lock_is_held(call->device);
    REPORT_IF(!cb->counters.lock_already_reported && (cb->counters.lock_was_lost || !held), call,
              RULE_PROFILING_LOCK_AT_SUBMIT, "%s has performance queries, but the profiling lock %s.",
              mention(call, &cb->object),
              cb->counters.lock_was_lost ? "was released while it was being recorded" : "is no longer held");
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        QueryPool *pool = op->action.kind == OP_WRITE ? counter_pool_of(op) : NULL;
        if (FAULT_IF(pool && pool->passes && pass >= pool->passes, call, RULE_PASS_INDEX,
                     "counterPassIndex is %u, but %s uses %s, whose counters take %u passes.", pass,
                     mention(call, &cb->object), mention(call, op->object), pool->passes))
            return true;
    }
    return false;
}
