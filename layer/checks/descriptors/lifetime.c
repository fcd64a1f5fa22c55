#include "checks/descriptors/lifetime.h"

#include "checks/common/phrases.h"

void check_descriptor_pool_is_idle(Call *call, DescriptorPool *pool) {
    Stamp use = last_uses_in_flight(&pool->uses, call->device->progress);
    REPORT_IF(use, call, RULE_DESCRIPTOR_POOL_IN_FLIGHT, "A set from %s is still in use by %s.",
              mention(call, &pool->object), say_unfinished(call, (Use){use, CMD_vkCmdBindDescriptorSets}));
}

static bool owns_set(Device *device, const void *handle) {
    return device->sets && descriptor_set_find(device, *(const VkDescriptorSet *)handle);
}

static const char *say_grave(Call *call, Grave grave) {
    Command cause = descriptor_pool_cause_of_death(grave.pool, grave.serial);
    const char *set = say_set(call, grave.handle);
    // The record of a pool that was destroyed may belong to another by now.
    bool is_same_pool = cause == CMD_vkResetDescriptorPool ||
                        (cause == CMD_vkDestroyDescriptorPool && !object_is_alive(&grave.pool->object));
    const char *pool = is_same_pool ? mention(call, &grave.pool->object) : NULL;
    Text *text = call_scrap(call);
    text_format(text, "%s, which was freed by %s%s%s", set, command_info[cause].name, pool ? " on " : "",
                pool ? pool : "");
    return text_string(text);
}

void report_bad_set(Call *call, VkDescriptorSet handle, Rule rule, const char *array, uint32_t index,
                    const char *member) {
    char parameter[64];
    if (array)
        (void)snprintf(parameter, sizeof(parameter), "%s[%u]%s", array, index, member);
    else
        (void)snprintf(parameter, sizeof(parameter), "%s", member);
    Grave grave = handle ? set_store_find_grave(call->device->sets, HANDLE_KEY(handle)) : (Grave){0};
    Device *owner = handle && !grave.pool ? device_search(call->device, owns_set, &handle) : NULL;
    if (!handle)
        REPORT(call, rule, "%s is VK_NULL_HANDLE.", parameter);
    else if (grave.pool)
        REPORT(call, rule, "%s is %s.", parameter, say_grave(call, grave));
    else if (owner)
        REPORT(call, call->entry.command == CMD_vkFreeDescriptorSets ? RULE_SET_FROM_OTHER_POOL : rule,
               "%s is %s, which belongs to %s, not to %s.", parameter, say_set(call, HANDLE_KEY(handle)),
               mention(call, &owner->object), mention(call, &call->device->object));
    else
        REPORT(call, rule,
               "%s is 0x%" PRIx64 ", which is not a live VkDescriptorSet: it was never allocated, or is long gone.",
               parameter, HANDLE_KEY(handle));
}

void check_free_sets(Call *call, DescriptorPool *pool, const VkDescriptorSet *handles, uint32_t count) {
    REPORT_IF(!descriptor_pool_frees_sets(pool), call, RULE_FREE_NOT_ALLOWED,
              "%s was created without VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT.",
              mention(call, &pool->object));
    if (FAULT_IF(!count, call, RULE_SET_COUNT_ZERO, "descriptorSetCount is 0.") ||
        FAULT_IF(!handles, call, RULE_SET_HANDLE, "pDescriptorSets is NULL."))
        return;
    bool reported_in_flight = false; // one missing wait is one fault, however many sets it covers
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = handles[i] ? check_set(call, handles[i], RULE_SET_HANDLE, "pDescriptorSets", i, "") : NULL;
        if (!set || descriptor_set_is_shared(set) ||
            FAULT_IF(LOAD(set->pool) != pool, call, RULE_SET_FROM_OTHER_POOL,
                     "pDescriptorSets[%u] is %s, which is from %s, not from %s.", i,
                     say_set(call, HANDLE_KEY(handles[i])), mention(call, &LOAD(set->pool)->object),
                     mention(call, &pool->object)))
            continue;
        Stamp use = reported_in_flight ? 0 : last_uses_in_flight(&set->uses, call->device->progress);
        reported_in_flight |= FAULT_IF(
            use, call, RULE_SET_IN_FLIGHT, "pDescriptorSets[%u] is %s, which is still in use by %s.", i,
            say_set(call, HANDLE_KEY(handles[i])), say_unfinished(call, (Use){use, CMD_vkCmdBindDescriptorSets}));
    }
}

DescriptorSet *check_bound_set(Call *call, VkDescriptorSet handle, uint32_t index, DescriptorSet *previous) {
    DescriptorSet *set = descriptor_set_find_after(call->device, handle, previous);
    if (LIKELY(set))
        return set;
    if (handle)
        report_bad_set(call, handle, RULE_SET_HANDLE, "pDescriptorSets", index, "");
    REPORT_IF(!handle && !call->device->features.graphicsPipelineLibrary, call, RULE_NULL_SET_BOUND,
              "pDescriptorSets[%u] is VK_NULL_HANDLE, but graphicsPipelineLibrary is not enabled.", index);
    return NULL;
}

void check_update_sets(Call *call, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count) {
    for (uint32_t i = 0; writes && i < write_count; i++) {
        if (!i || writes[i].dstSet != writes[i - 1].dstSet)
            check_set(call, writes[i].dstSet, RULE_SET_HANDLE, "pDescriptorWrites", i, ".dstSet");
    }
    for (uint32_t i = 0; copies && i < copy_count; i++) {
        if (!i || copies[i].srcSet != copies[i - 1].srcSet)
            check_set(call, copies[i].srcSet, RULE_COPY_SOURCE_SET, "pDescriptorCopies", i, ".srcSet");
        if (!i || copies[i].dstSet != copies[i - 1].dstSet)
            check_set(call, copies[i].dstSet, RULE_COPY_DESTINATION_SET, "pDescriptorCopies", i, ".dstSet");
    }
}
