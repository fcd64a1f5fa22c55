#include "checks/commands/secondaries.h"

#include "checks/commands/readiness.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/queries/counters.h"

void check_inheritance(Call *call, const VkCommandBufferInheritanceInfo *info) {
    const Device *device = call->device;
    if (device->features.inheritedQueries) {
        check_flags(call, info->queryFlags, KNOWN_VkQueryControlFlagBits, RULE_INHERIT_FLAGS_UNKNOWN, "queryFlags");
        REPORT_IF(info->queryFlags & VK_QUERY_CONTROL_PRECISE_BIT &&
                      !(info->occlusionQueryEnable && device->features.occlusionQueryPrecise),
                  call, RULE_INHERIT_PRECISE, "queryFlags has VK_QUERY_CONTROL_PRECISE_BIT, but %s.",
                  info->occlusionQueryEnable ? "occlusionQueryPrecise is not enabled"
                                             : "occlusionQueryEnable is VK_FALSE");
    } else if (!FAULT_IF(info->occlusionQueryEnable, call, RULE_INHERIT_OCCLUSION_FEATURE,
                         "occlusionQueryEnable is VK_TRUE, but inheritedQueries is not enabled.")) {
        REPORT_IF(info->queryFlags, call, RULE_INHERIT_FLAGS_FEATURE,
                  "queryFlags is %s, but inheritedQueries is not enabled.",
                  say_flags(call, names_of_VkQueryControlFlagBits, info->queryFlags));
    }
    if (!FAULT_IF(info->pipelineStatistics && !device->features.pipelineStatisticsQuery, call,
                  RULE_INHERIT_STATISTICS_FEATURE,
                  "pipelineStatistics is %s, but pipelineStatisticsQuery is not enabled.",
                  say_flags(call, names_of_VkQueryPipelineStatisticFlagBits, info->pipelineStatistics)))
        check_flags(call, info->pipelineStatistics, KNOWN_VkQueryPipelineStatisticFlagBits, RULE_STATISTICS_UNKNOWN,
                    "pipelineStatistics");
}

// False if an active query cannot be inherited by any secondary.
static bool check_inheritable(Call *call) {
    ARRAY_FOR_EACH (ActiveQuery, active, call->cb->active) {
        bool has_inheritable_type =
            active->type == VK_QUERY_TYPE_OCCLUSION || active->type == VK_QUERY_TYPE_PIPELINE_STATISTICS;
        bool lacks_feature = FAULT_IF(!call->device->features.inheritedQueries, call, RULE_EXECUTE_WITH_ACTIVE_QUERY,
                                      "%s is active, but inheritedQueries is not enabled.", say_active(call, active));
        if (FAULT_IF(!has_inheritable_type && active->pool->has_known_type, call, RULE_EXECUTE_WITH_OTHER_QUERY,
                     "%s is active, and a secondary cannot inherit a query of type %s.", say_active(call, active),
                     say_enum(call, names_of_VkQueryType, active->type)) ||
            lacks_feature)
            return false;
    }
    return true;
}

static bool begins_type(const CommandBuffer *cb, VkQueryType type) {
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        if (op->action.kind == OP_WRITE && ((const QueryPool *)op->object)->type == type)
            return true;
    }
    return false;
}

static void check_inherits(Call *call, CommandBuffer *secondary, const ActiveQuery *active) {
    bool is_occlusion = active->type == VK_QUERY_TYPE_OCCLUSION;
    VkQueryPipelineStatisticFlags statistics = active->pool->statistics;
    REPORT_IF(begins_type(secondary, active->type), call, RULE_SECONDARY_BEGINS_ACTIVE_TYPE,
              "%s begins a query of the same type as %s, which is active.", mention(call, &secondary->object),
              say_active(call, active));
    (void)(FAULT_IF(is_occlusion && !secondary->inherited.occlusion, call, RULE_SECONDARY_WITHOUT_OCCLUSION,
                    "%s is active, but %s was begun without occlusionQueryEnable.", say_active(call, active),
                    mention(call, &secondary->object)) ||
           FAULT_IF(is_occlusion && active->flags & ~secondary->inherited.flags, call, RULE_SECONDARY_WITHOUT_FLAGS,
                    "%s is active with flags %s, but %s was begun with queryFlags %s.", say_active(call, active),
                    say_flags(call, names_of_VkQueryControlFlagBits, active->flags), mention(call, &secondary->object),
                    say_flags(call, names_of_VkQueryControlFlagBits, secondary->inherited.flags)) ||
           FAULT_IF(statistics & ~secondary->inherited.statistics, call, RULE_SECONDARY_WITHOUT_STATISTICS,
                    "%s is active and counts %s, which %s was not begun with in pipelineStatistics.",
                    say_active(call, active),
                    say_flags(call, names_of_VkQueryPipelineStatisticFlagBits,
                              statistics & ~secondary->inherited.statistics),
                    mention(call, &secondary->object)));
}

static void check_inherited_counters(Call *call, const CommandBuffer *secondary, const VkCommandBuffer *earlier_handles,
                                     uint32_t count) {
    if (!secondary->counters.pool.object && !secondary->counters.any_reset)
        return;
    bool broken = check_counters_of_secondary(call, secondary, call->cb);
    for (uint32_t i = 0; !broken && i < count; i++) {
        const CommandBuffer *earlier = command_buffer_find(call->device, earlier_handles[i]);
        broken = earlier && check_counters_of_secondary(call, secondary, earlier);
    }
}

void check_execute_commands(Call *call, const VkCommandBuffer *handles, uint32_t count) {
    if (!command_buffer_is_recording(call->cb))
        return;
    bool is_inheritable = check_inheritable(call);
    bool suspended = call->cb->context & CONTEXT_SUSPENDED;
    for (uint32_t i = 0; handles && i < count; i++) {
        CommandBuffer *secondary = command_buffer_find(call->device, handles[i]);
        if (!secondary || !check_executable(call, secondary) || !check_set_uses(call, secondary))
            continue;
        for (uint32_t query = 0; is_inheritable && query < call->cb->active.count; query++)
            check_inherits(call, secondary, &call->cb->active.items[query]);
        check_inherited_counters(call, secondary, handles, i);
        suspended = check_not_suspended(call, secondary, suspended);
    }
}
