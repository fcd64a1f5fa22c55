#include "checks/queries/creation.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/queries/video.h"

static bool check_counters(Call *call, Instance *instance, VkPhysicalDevice physical_device,
                           const VkQueryPoolPerformanceCreateInfoKHR *info) {
    uint32_t family_count = physical_device_family_count(instance, physical_device);
    bool bad_family =
        FAULT_IF(info->queueFamilyIndex >= family_count, call, RULE_PERFORMANCE_FAMILY,
                 "queueFamilyIndex is %u, but there are only %u queue families.", info->queueFamilyIndex, family_count);
    if (FAULT_IF(!info->counterIndexCount, call, RULE_COUNTERS_EMPTY, "counterIndexCount is 0.") ||
        FAULT_IF(!info->pCounterIndices, call, RULE_COUNTERS_POINTER,
                 "pCounterIndices is NULL, but counterIndexCount is %u.", info->counterIndexCount) ||
        bad_family)
        return false;
    CounterFacts facts = physical_device_counters(instance, physical_device, info);
    for (uint32_t i = 0; facts.known && info->pCounterIndices && i < info->counterIndexCount; i++) {
        if (FAULT_IF(info->pCounterIndices[i] >= facts.offered, call, RULE_COUNTER_INDEX,
                     "pCounterIndices[%u] is %u, but queue family %u has only %u counters.", i,
                     info->pCounterIndices[i], info->queueFamilyIndex, facts.offered))
            return false;
    }
    return true;
}

void check_get_counter_passes(Call *call, VkPhysicalDevice physical_device,
                              const VkQueryPoolPerformanceCreateInfoKHR *info, const uint32_t *output) {
    check_output(call, output, "pNumPasses");
    if (!info) {
        REPORT(call, RULE_INFO_POINTER, "pPerformanceQueryCreateInfo is NULL.");
        return;
    }
    REPORT_IF(info->sType != VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR, call, RULE_PERFORMANCE_INFO_TYPE,
              "pPerformanceQueryCreateInfo->sType is %d, not VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR.",
              (int32_t)info->sType);
    check_counters(call, call->instance, physical_device, info);
}

static bool check_chained_counters(Call *call, const VkQueryPoolCreateInfo *info) {
    Device *device = call->device;
    const VkQueryPoolPerformanceCreateInfoKHR *counters =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR);
    if (!counters) {
        REPORT_IF(info->queryType == VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR, call, RULE_PERFORMANCE_INFO_MISSING,
                  "queryType is VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR, but no counters are chained.");
        return false;
    }
    REPORT_IF(!device->features.performanceCounterQueryPools, call, RULE_PERFORMANCE_FEATURE,
              "Performance counters are chained, but performanceCounterQueryPools is not enabled.");
    // Without the extension the driver may have no answer, and the loader would end the program.
    return device->capabilities.performance_query_extension &&
           check_counters(call, device->instance, device->physical_device, counters);
}

static void check_statistics(Call *call, VkQueryPipelineStatisticFlags statistics) {
    REPORT_IF(!call->device->features.pipelineStatisticsQuery, call, RULE_QUERY_TYPE_FEATURE,
              "queryType is VK_QUERY_TYPE_PIPELINE_STATISTICS, but pipelineStatisticsQuery is not enabled.");
    REPORT_IF(!statistics, call, RULE_STATISTICS_EMPTY, "pipelineStatistics is 0.");
    check_flags(call, statistics, KNOWN_VkQueryPipelineStatisticFlagBits, RULE_STATISTICS_UNKNOWN,
                "pipelineStatistics");
    VkQueryPipelineStatisticFlags mesh = VK_QUERY_PIPELINE_STATISTIC_TASK_SHADER_INVOCATIONS_BIT_EXT |
                                         VK_QUERY_PIPELINE_STATISTIC_MESH_SHADER_INVOCATIONS_BIT_EXT;
    REPORT_IF(statistics & mesh && !call->device->features.meshShaderQueries, call, RULE_MESH_STATISTICS_FEATURE,
              "pipelineStatistics has %s, but meshShaderQueries is not enabled.",
              say_flags(call, names_of_VkQueryPipelineStatisticFlagBits, statistics & mesh));
}

// What any of the device's queue families can do.
static Family all_families(const Capabilities *capabilities) {
    Family all = {0};
    for (uint32_t i = 0; i < capabilities->family_count; i++) {
        all.flags |= capabilities->families[i].flags;
        all.has_status_queries |= capabilities->families[i].has_status_queries;
    }
    return all;
}

static void check_pool_type(Call *call, const VkQueryPoolCreateInfo *info) {
    const Device *device = call->device;
    int32_t type = (int32_t)info->queryType;
    check_enum(call, type, names_of_VkQueryType, RULE_QUERY_TYPE_UNKNOWN, "queryType");
    if (type == VK_QUERY_TYPE_PIPELINE_STATISTICS)
        check_statistics(call, info->pipelineStatistics);
    REPORT_IF(type == VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT && !device->features.meshShaderQueries, call,
              RULE_MESH_QUERY_FEATURE,
              "queryType is VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, but meshShaderQueries is not enabled.");
    REPORT_IF(type == VK_QUERY_TYPE_TIME_ELAPSED_QCOM && !device->features.elapsedTimerQuery, call,
              RULE_ELAPSED_QUERY_FEATURE,
              "queryType is VK_QUERY_TYPE_TIME_ELAPSED_QCOM, but elapsedTimerQuery is not enabled.");
    REPORT_IF(type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR && !all_families(&device->capabilities).has_status_queries,
              call, RULE_STATUS_QUERIES_UNSUPPORTED,
              "queryType is VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, which no queue family of this device supports.");
}

bool check_create_query_pool(Call *call, const VkQueryPoolCreateInfo *info, const VkAllocationCallbacks *allocator,
                             const VkQueryPool *output) {
    check_device_has_queues(call);
    REPORT_IF(!(all_families(&call->device->capabilities).flags & command_info[CMD_vkCmdBeginQuery].queues), call,
              RULE_DEVICE_WITHOUT_QUERY_QUEUES, "%s has no graphics, compute or video queue family.",
              mention(call, &call->device->object));
    check_allocator(call, allocator);
    check_output(call, output, "pQueryPool");
    if (!check_info(
            call, info,
            INFO_RULES("pCreateInfo", VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, chain_of_VkQueryPoolCreateInfo)))
        return false;
    check_flags(call, info->flags, KNOWN_VkQueryPoolCreateFlagBits, RULE_UNKNOWN_FLAGS, "pCreateInfo->flags");
    REPORT_IF(!info->queryCount, call, RULE_QUERY_COUNT_ZERO, "queryCount is 0.");
    check_pool_type(call, info);
    check_video_pool(call, info);
    return check_chained_counters(call, info);
}

void advise_of_untracked_pool(Call *call, QueryPool *pool) {
    REPORT(call, RULE_NOT_TRACKED,
           "%s has %u queries and a pass count of %u, and the layer tracks at most %u queries times passes. Whether "
           "its queries are reset, written or in use is not checked.",
           mention(call, &pool->object), pool->count, pool->passes, (unsigned)CELL_LIMIT);
}
