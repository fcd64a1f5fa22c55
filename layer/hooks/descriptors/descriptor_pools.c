// The lives of descriptor pools and their sets.
#include "checks/common/parameters.h"
#include "checks/descriptors/allocation.h"
#include "checks/descriptors/creation.h"
#include "checks/descriptors/lifetime.h"
#include "hooks/common/idleness.h"
#include "state/submission/summary.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorPool(VkDevice device,
                                                           const VkDescriptorPoolCreateInfo *pCreateInfo,
                                                           const VkAllocationCallbacks *pAllocator,
                                                           VkDescriptorPool *pDescriptorPool) {
    Call call = call_on_device(device, CALL_SITE(vkCreateDescriptorPool));
    if (!call.device)
        return STOPPED;
    check_create_descriptor_pool(&call, pCreateInfo, pAllocator, pDescriptorPool);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreateDescriptorPool, device, pCreateInfo, pAllocator, pDescriptorPool);
    if (result != VK_SUCCESS || !pCreateInfo || !pDescriptorPool)
        return result;
    atomic_fetch_add(&call.device->descriptor_pools_created, 1);
    DescriptorPool *pool = device_new_child(call.device, TABLE_DESCRIPTOR_POOLS);
    if (pool) {
        descriptor_pool_init(pool, pCreateInfo, pAllocator != NULL, call.faulty);
        pool->created_at = call.site.caller;
    }
    device_publish_child(call.device, TABLE_DESCRIPTOR_POOLS, pool, HANDLE_KEY(*pDescriptorPool),
                         CMD_vkCreateDescriptorPool);
    return result;
}

static void check_pool_is_idle(Call *call, DescriptorPool *pool) {
    static const IdleCheck check = {find_busy_sets_of_pool, report_pool_in_flight, warn_of_lucky_sets};
    catch_up(call->device, call->site);
    (void)check_idle(call, &check, &(SetSearch){.pool = pool}, NULL);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool,
                                                        const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CALL_SITE(vkDestroyDescriptorPool));
    if (!call.device)
        return;
    check_allocator(&call, pAllocator);
    DescriptorPool *pool = descriptorPool ? check_descriptor_pool(&call, descriptorPool) : NULL;
    if (pool) {
        check_same_allocator(&call, &pool->object, pool->has_allocator, pAllocator);
        check_pool_is_idle(&call, pool);
    }
    if (call_stops(&call))
        return;
    descriptor_pool_enter(pool, call.site);
    if (pool) {
        summary_add_descriptor_pool(call.device, pool);
        descriptor_pool_destroy(pool, call.device, call.site.caller);
    }
    CALL_DOWN(call.device, vkDestroyDescriptorPool, device, descriptorPool, pAllocator);
    descriptor_pool_leave(pool);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool,
                                                          VkDescriptorPoolResetFlags flags) {
    Call call = call_on_device(device, CALL_SITE(vkResetDescriptorPool));
    if (!call.device)
        return STOPPED;
    check_flags(&call, flags, 0, RULE_RESERVED_FLAGS, "flags");
    DescriptorPool *pool = check_descriptor_pool(&call, descriptorPool);
    if (pool)
        check_pool_is_idle(&call, pool);
    if (call_stops(&call))
        return STOPPED;
    descriptor_pool_enter(pool, call.site);
    if (pool)
        descriptor_pool_reset(pool, call.device, call.site.caller);
    VkResult result = CALL_DOWN(call.device, vkResetDescriptorPool, device, descriptorPool, flags);
    if (pool && result != VK_SUCCESS)
        descriptor_pool_undo_reset(pool, call.device);
    descriptor_pool_leave(pool);
    return result;
}

COLD static void explain_refusal(Call *call, DescriptorPool *pool, const SetRequest *request, VkResult result,
                                 bool by_strict_mode) {
    Refusal refusal = descriptor_pool_note_refusal(pool, call->device, request, result, by_strict_mode);
    if (!call->faulty)
        advise_of_refusal(call, pool, request, &refusal);
    (void)call_stops(call);
}

NOINLINE static bool strict_mode_refuses(Call *call, DescriptorPool *pool, const SetRequest *request,
                                         VkDescriptorSet *sets) {
    if (!pool || LOAD(call->device->lost_track) ||
        descriptor_pool_try(pool, call->device, request).counter == COUNTER_COUNT)
        return false;
    for (uint32_t i = 0; sets && i < request->count; i++)
        sets[i] = VK_NULL_HANDLE;
    explain_refusal(call, pool, request, VK_ERROR_OUT_OF_POOL_MEMORY, true);
    return true;
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkAllocateDescriptorSets(VkDevice device,
                                                                      const VkDescriptorSetAllocateInfo *pAllocateInfo,
                                                                      VkDescriptorSet *pDescriptorSets) {
    Call call = call_on_device(device, CALL_SITE(vkAllocateDescriptorSets));
    if (UNLIKELY(!call.device))
        return STOPPED;
    SetRequest request;
    DescriptorPool *pool = check_allocate_sets(&call, pAllocateInfo, pDescriptorSets, &request);
    if (call_stops(&call))
        return STOPPED;
    if (UNLIKELY(call.device->instance->reporter.settings.strict_descriptor_pools) &&
        strict_mode_refuses(&call, pool, &request, pDescriptorSets))
        return VK_ERROR_OUT_OF_POOL_MEMORY;
    descriptor_pool_enter(pool, call.site);
    VkResult result = CALL_DOWN(call.device, vkAllocateDescriptorSets, device, pAllocateInfo, pDescriptorSets);
    uint64_t overdrawn = LIKELY(result == VK_SUCCESS && pool && pDescriptorSets)
                             ? descriptor_pool_allocate(pool, call.device, &request, pDescriptorSets, call.site.caller)
                             : 0;
    descriptor_pool_leave(pool);
    if (UNLIKELY(result != VK_SUCCESS) && pool)
        explain_refusal(&call, pool, &request, result, false);
    if (UNLIKELY(overdrawn) && !call.faulty && !pool->already_reported)
        advise_of_overdraft(&call, pool, &request, overdrawn);
    (void)call_stops(&call);
    device_tell_of_no_memory(call.device, CMD_vkAllocateDescriptorSets);
    return result;
}

COLD static void check_sets_are_idle(Call *call, DescriptorPool *pool, const VkDescriptorSet *handles, uint32_t count) {
    static const IdleCheck check = {find_busy_sets_to_free, report_sets_in_flight, warn_of_lucky_sets};
    catch_up(call->device, call->site);
    (void)check_idle(call, &check, &(SetSearch){.pool = pool, .handles = handles, .count = count}, NULL);
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool,
                                                                  uint32_t descriptorSetCount,
                                                                  const VkDescriptorSet *pDescriptorSets) {
    Call call = call_on_device(device, CALL_SITE(vkFreeDescriptorSets));
    if (UNLIKELY(!call.device))
        return STOPPED;
    DescriptorPool *pool = check_descriptor_pool(&call, descriptorPool);
    if (UNLIKELY(check_free_sets(&call, pool, pDescriptorSets, descriptorSetCount)))
        check_sets_are_idle(&call, pool, pDescriptorSets, descriptorSetCount);
    if (call_stops(&call))
        return STOPPED;
    descriptor_pool_enter(pool, call.site);
    if (LIKELY(pool))
        descriptor_pool_free(pool, call.device, pDescriptorSets, descriptorSetCount, call.site.caller);
    VkResult result =
        CALL_DOWN(call.device, vkFreeDescriptorSets, device, descriptorPool, descriptorSetCount, pDescriptorSets);
    if (UNLIKELY(result != VK_SUCCESS) && pool)
        descriptor_pool_undo_free(pool, call.device, pDescriptorSets, descriptorSetCount);
    descriptor_pool_leave(pool);
    return result;
}
