#include "checks/descriptors/allocation.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/set_phrases.h"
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
        REPORT_IF(layout->info->flags & flags[i].layout_flag && !(pool->flags & flags[i].pool_flag), call,
                  flags[i].rule, "pSetLayouts[%u] is %s, which is for %s, so no set of it can be allocated from %s.",
                  index, mention(call, &layout->object), flags[i].purpose, mention(call, &pool->object));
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
            else if (UNLIKELY(layout->info->flags) && pool)
                check_layout_flags(call, pool, layout, i);
        }
        if (!i)
            request->first_layout = layout;
        if (UNLIKELY(request->variable_counts) && layout) {
            uint64_t bound = layout->info->variable.count;
            REPORT_IF(
                layout->info->has_variable && request->variable_counts[i] > bound, call, RULE_VARIABLE_COUNT_LIMIT,
                "pDescriptorCounts[%u] is %u, but the variable binding of %s has a descriptorCount of %" PRIu64 ".", i,
                request->variable_counts[i], mention(call, &layout->object), bound);
        }
    }
}

static const char *mention_small_pool(Call *call, DescriptorPool *pool) {
    call_add_party(call, ROLE_CREATED, (CallSite){CMD_vkCreateDescriptorPool, pool->created_at});
    return mention(call, &pool->object);
}

static const char *say_overdraft(Call *call, DescriptorPool *pool, Overdraft overdraft) {
    Text *text = call_temp_text(call);
    text_format(text, "%s to %s, but it was created for %" PRIu64, mention_small_pool(call, pool),
                say_amount(call, overdraft.used, overdraft.counter), overdraft.limit);
    return text_string(text);
}

static const char *say_never_fits(Call *call, DescriptorPool *pool, NeverFits verdict) {
    Text *text = call_temp_text(call);
    text_format(text, "One set of %s needs %s", mention(call, &verdict.layout->object),
                say_amount(call, verdict.overdraft.used, verdict.overdraft.counter));
    text_format(text, ", but %s was created with ", mention_small_pool(call, pool));
    if (verdict.overdraft.limit)
        text_format(text, "only %" PRIu64, verdict.overdraft.limit);
    else
        text_add(text, "none");
    text_format(text, ", so binding %u does not fit even when the pool is empty.", verdict.binding);
    return text_string(text);
}

// False if every set of the request would fit the empty pool.
static bool advise_of_sets_that_never_fit(Call *call, DescriptorPool *pool, const SetRequest *request,
                                          const char *refuser) {
    bool is_any = false;
    for (uint32_t i = 0; i < request->count; i++) {
        if (i && request->layouts && request->layouts[i] == request->layouts[i - 1] && !request->variable_counts)
            continue;
        NeverFits verdict = descriptor_pool_never_fits(pool, call->device, request, i);
        is_any |= verdict.layout != NULL;
        if (!verdict.layout || !descriptor_pool_take_never_fits_advice(pool, verdict.layout))
            continue;
        if (refuser)
            REPORT(call, RULE_SET_CANNOT_FIT, "%s refused this allocation. %s", refuser,
                   say_never_fits(call, pool, verdict));
        else
            REPORT(call, RULE_SET_CANNOT_FIT, "%s This driver allows it.", say_never_fits(call, pool, verdict));
    }
    return is_any;
}

void advise_of_overdraft(Call *call, DescriptorPool *pool, const SetRequest *request, uint64_t overdrawn) {
    Overdraft overdraft;
    REPORT_IF(!advise_of_sets_that_never_fit(call, pool, request, NULL) &&
                  descriptor_pool_take_budget_advice(pool, overdrawn, &overdraft),
              call, RULE_POOL_OVER_BUDGET, "This allocation brings %s. This driver allows it.",
              say_overdraft(call, pool, overdraft));
}

void advise_of_refusal(Call *call, DescriptorPool *pool, const SetRequest *request, const Refusal *refusal) {
    const char *refuser = refusal->by_strict_mode ? "The strict_descriptor_pools setting" : "The driver";
    REPORT_IF(!advise_of_sets_that_never_fit(call, pool, request, refuser) && refusal->by_strict_mode &&
                  descriptor_pool_take_strict_advice(pool),
              call, RULE_STRICT_REFUSAL,
              "%s refused this allocation with VK_ERROR_OUT_OF_POOL_MEMORY, as it would bring %s.", refuser,
              say_overdraft(call, pool, refusal->overdraft));
}

NOINLINE static void check_fits(Call *call, DescriptorPool *pool, const SetRequest *request) {
    Overdraft overdraft = descriptor_pool_try(pool, call->device, request);
    REPORT_IF(overdraft.counter != COUNTER_COUNT, call,
              overdraft.counter == COUNTER_SETS ? RULE_OUT_OF_SETS : RULE_OUT_OF_DESCRIPTORS,
              "This allocation brings %s.", say_overdraft(call, pool, overdraft));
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
    if (FAULT_IF(!info->pSetLayouts, call, RULE_LAYOUT_HANDLE, "pSetLayouts is NULL."))
        return pool;
    check_layouts(call, pool, request);
    if (UNLIKELY(!call->device->capabilities.pools_may_run_out) && pool && !call->faulty)
        check_fits(call, pool, request);
    return pool;
}
