#include "checks/descriptors/allocation.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/objects/handles.h"

// NULL unless there is a count for every set.
NOINLINE static const uint32_t *check_variable_counts(Call *call, const VkDescriptorSetAllocateInfo *info) {
    const VkDescriptorSetVariableDescriptorCountAllocateInfo *counts =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO);
    if (!counts || !counts->descriptorSetCount ||
        FAULT_IF(counts->descriptorSetCount != info->descriptorSetCount, call, RULE_VARIABLE_COUNT_LENGTH,
                 "The chained variable counts have a descriptorSetCount of %u, but pAllocateInfo has %u.",
                 counts->descriptorSetCount, info->descriptorSetCount))
        return NULL;
    REPORT_IF(!counts->pDescriptorCounts, call, RULE_VARIABLE_COUNTS_POINTER, "pDescriptorCounts is NULL.");
    return counts->pDescriptorCounts;
}

NOINLINE static void check_layout_flags(Call *call, DescriptorPool *pool, SetLayout *layout, uint32_t index) {
    static const struct {
        VkDescriptorSetLayoutCreateFlags layout_flag;
        VkDescriptorPoolCreateFlags pool_flag; // that allows it; 0 if none does
        Rule rule;
        const char *purpose;
    } flags[] = {
        {VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, 0, RULE_LAYOUT_PUSH, "push descriptors"},
        {VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, 0, RULE_LAYOUT_DESCRIPTOR_BUFFER,
         "descriptor buffers"},
        {VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT, VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT,
         RULE_LAYOUT_UPDATE_AFTER_BIND, "update-after-bind pools"},
        {VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT, VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT,
         RULE_LAYOUT_HOST_ONLY, "host-only pools"},
    };
    for (size_t i = 0; i < LENGTH_OF(flags); i++) {
        REPORT_IF(layout->flags & flags[i].layout_flag && !(pool->flags & flags[i].pool_flag), call, flags[i].rule,
                  "pSetLayouts[%u] is %s, which is for %s, so %s cannot hold it.", index,
                  mention(call, &layout->object), flags[i].purpose, mention(call, &pool->object));
    }
}

COLD static void report_bad_layout(Call *call, VkDescriptorSetLayout handle, uint32_t index) {
    char parameter[32];
    (void)snprintf(parameter, sizeof(parameter), "pSetLayouts[%u]", index);
    report_bad_child(call, TABLE_SET_LAYOUTS, HANDLE_KEY(handle), RULE_LAYOUT_HANDLE, parameter);
}

static void check_layouts(Call *call, DescriptorPool *pool, SetRequest *request) {
    SetLayout *layout = NULL;
    for (uint32_t i = 0; i < request->count; i++) {
        if (!i || request->layouts[i] != request->layouts[i - 1]) {
            layout = device_child(call->device, TABLE_SET_LAYOUTS, HANDLE_KEY(request->layouts[i]));
            if (UNLIKELY(!layout))
                report_bad_layout(call, request->layouts[i], i);
            else if (UNLIKELY(layout->flags))
                check_layout_flags(call, pool, layout, i);
        }
        if (!i)
            request->first_layout = layout;
        if (UNLIKELY(request->variable_counts) && layout && layout->shape) {
            uint64_t bound = layout->shape->variable.count;
            REPORT_IF(bound && request->variable_counts[i] > bound, call, RULE_VARIABLE_COUNT_LIMIT,
                      "pDescriptorCounts[%u] is %u, but the variable binding of %s holds at most %" PRIu64 ".", i,
                      request->variable_counts[i], mention(call, &layout->object), bound);
        }
    }
}

static const char *say_overdraft(Call *call, DescriptorPool *pool, const Overdraft *overdraft) {
    const char *name = mention(call, &pool->object);
    Text *text = call_scrap(call);
    text_format(text, "This allocation brings %s to %" PRIu64 " ", name, overdraft->used);
    budget_name_resource(overdraft->resource, text);
    text_format(text, ", but it was created for %" PRIu64 ".", overdraft->limit);
    return text_string(text);
}

void advise_of_overdraft(Call *call, DescriptorPool *pool, const Overdraft *overdraft) {
    REPORT(call, RULE_POOL_OVER_BUDGET, "%s This driver lets that pass.", say_overdraft(call, pool, overdraft));
}

DescriptorPool *check_allocate_sets(Call *call, const VkDescriptorSetAllocateInfo *info, const VkDescriptorSet *output,
                                    SetRequest *request) {
    static const InfoRules rules = {"pAllocateInfo", VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                    "VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO",
                                    chain_of_VkDescriptorSetAllocateInfo};
    *request = (SetRequest){0};
    check_device_has_queues(call);
    if (!check_info(call, info, &rules))
        return NULL;
    DescriptorPool *pool = check_descriptor_pool(call, info->descriptorPool);
    if (FAULT_IF(!info->descriptorSetCount, call, RULE_SET_COUNT_ZERO, "descriptorSetCount is 0."))
        return pool;
    check_output(call, output, "pDescriptorSets");
    *request = (SetRequest){info->descriptorSetCount, info->pSetLayouts,
                            UNLIKELY(info->pNext) ? check_variable_counts(call, info) : NULL, NULL};
    if (FAULT_IF(!info->pSetLayouts, call, RULE_LAYOUT_HANDLE, "pSetLayouts is NULL.") || !pool)
        return pool;
    check_layouts(call, pool, request);
    Overdraft overdraft;
    REPORT_IF(!call->device->capabilities.pools_may_run_out && !call->faulty &&
                  descriptor_pool_would_overdraw(pool, call->device, request, &overdraft),
              call, overdraft.resource == RESOURCE_SETS ? RULE_OUT_OF_SETS : RULE_OUT_OF_DESCRIPTORS, "%s",
              say_overdraft(call, pool, &overdraft));
    return pool;
}
