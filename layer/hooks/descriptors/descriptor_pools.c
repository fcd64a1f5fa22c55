// The lives of descriptor pools and their sets.
#include "checks/common/parameters.h"
#include "checks/descriptors/allocation.h"
#include "checks/descriptors/creation.h"
#include "checks/descriptors/lifetime.h"
#include "hooks/common/observation.h"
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
    if (pool)
        descriptor_pool_init(pool, call.device, pCreateInfo, pAllocator != NULL, call.faulty);
    device_publish_child(call.device, TABLE_DESCRIPTOR_POOLS, pool, HANDLE_KEY(*pDescriptorPool),
                         CMD_vkCreateDescriptorPool);
    return result;
}

static void check_pool_is_idle(Call *call, DescriptorPool *pool) {
    catch_up(call->device, call->site);
    BusySets busy;
    do
        busy = descriptor_pool_busy_sets(pool, call->device);
    while (UNLIKELY(busy.count) && ask_driver_about(call->device, busy.use, call->site));
    if (UNLIKELY(busy.count))
        report_pool_in_flight(call, pool, busy);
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
        descriptor_pool_destroy(pool, call.device);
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
        descriptor_pool_reset(pool, call.device);
    VkResult result = CALL_DOWN(call.device, vkResetDescriptorPool, device, descriptorPool, flags);
    if (pool && result == VK_SUCCESS)
        descriptor_pool_confirm_reset(pool, call.device->sets);
    else if (pool)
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
        descriptor_pool_try(pool, call->device, request).resource == RESOURCE_COUNT)
        return false;
    for (uint32_t i = 0; sets && i < request->count; i++)
        sets[i] = VK_NULL_HANDLE;
    explain_refusal(call, pool, request, VK_ERROR_OUT_OF_POOL_MEMORY, true);
    return true;
}

COLD static void explain_allocation(Device *device, DescriptorPool *pool, const SetRequest *request, VkResult result,
                                    uint64_t overdrawn, CallSite site, bool was_faulty) {
    Call call = {.device = device, .site = site, .faulty = was_faulty};
    if (result != VK_SUCCESS)
        explain_refusal(&call, pool, request, result, false);
    else if (overdrawn && !was_faulty)
        advise_of_overdraft(&call, pool, request, overdrawn);
    (void)call_stops(&call);
}

// Records what the driver gave, and leaves the pool.
NOINLINE HOT_PATH static VkResult finish_allocation(Device *device, DescriptorPool *pool, const SetRequest *request,
                                                    const VkDescriptorSet *sets, VkResult result, CallSite site,
                                                    bool was_faulty) {
    uint64_t overdrawn =
        LIKELY(result == VK_SUCCESS && pool && sets) ? descriptor_pool_allocate(pool, device, request, sets) : 0;
    descriptor_pool_leave(pool);
    if (UNLIKELY(result != VK_SUCCESS || overdrawn) && pool)
        explain_allocation(device, pool, request, result, overdrawn, site, was_faulty);
    device_tell_of_no_memory(device, site.command);
    return result;
}

NOINLINE HOT_PATH static VkResult allocate_sets(VkDevice device, const VkDescriptorSetAllocateInfo *info,
                                                VkDescriptorSet *sets, CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return STOPPED;
    SetRequest request;
    DescriptorPool *pool = check_allocate_sets(&call, info, sets, &request);
    if (call_stops(&call))
        return STOPPED;
    if (UNLIKELY(call.device->instance->reporter.settings.strict_descriptor_pools) &&
        strict_mode_refuses(&call, pool, &request, sets))
        return VK_ERROR_OUT_OF_POOL_MEMORY;
    descriptor_pool_enter(pool, site);
    VkResult result = CALL_DOWN(call.device, vkAllocateDescriptorSets, device, info, sets);
    return finish_allocation(call.device, pool, &request, sets, result, site, call.faulty);
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkAllocateDescriptorSets(VkDevice device,
                                                                      const VkDescriptorSetAllocateInfo *pAllocateInfo,
                                                                      VkDescriptorSet *pDescriptorSets) {
    Device *owner = device_try_find(device);
    SetLayout *layout;
    DescriptorPool *pool = LIKELY(owner) ? allocation_is_plain(owner, pAllocateInfo, pDescriptorSets, &layout) : NULL;
    if (UNLIKELY(!pool))
        return allocate_sets(device, pAllocateInfo, pDescriptorSets, CALL_SITE(vkAllocateDescriptorSets));
    descriptor_pool_enter(pool, CALL_SITE(vkAllocateDescriptorSets));
    VkResult result = CALL_DOWN(owner, vkAllocateDescriptorSets, device, pAllocateInfo, pDescriptorSets);
    if (UNLIKELY(result != VK_SUCCESS || !descriptor_pool_allocate_plainly(pool, owner, layout, *pDescriptorSets)))
        return finish_allocation(owner, pool, &(SetRequest){1, pAllocateInfo->pSetLayouts, NULL, layout},
                                 pDescriptorSets, result, CALL_SITE(vkAllocateDescriptorSets), false);
    descriptor_pool_leave(pool);
    device_tell_of_no_memory(owner, CMD_vkAllocateDescriptorSets);
    return VK_SUCCESS;
}

COLD static void check_sets_are_idle(Call *call, const DescriptorPool *pool, const VkDescriptorSet *handles,
                                     uint32_t count) {
    catch_up(call->device, call->site);
    BusySets busy;
    do
        busy = find_busy_sets(call->device, pool, handles, count);
    while (busy.count && ask_driver_about(call->device, busy.use, call->site));
    if (busy.count)
        report_sets_in_flight(call, busy);
}

// The pool is entered, and the sets are dead already.
static VkResult pass_free_down(Device *device, DescriptorPool *pool, VkDescriptorPool handle, uint32_t count,
                               const VkDescriptorSet *sets) {
    VkResult result = CALL_DOWN(device, vkFreeDescriptorSets, device->handle, handle, count, sets);
    if (UNLIKELY(result != VK_SUCCESS) && pool)
        descriptor_pool_undo_free(pool, device, sets, count);
    descriptor_pool_leave(pool);
    return result;
}

NOINLINE HOT_PATH static VkResult free_sets(VkDevice device, VkDescriptorPool handle, uint32_t count,
                                            const VkDescriptorSet *sets, CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return STOPPED;
    DescriptorPool *pool = check_descriptor_pool(&call, handle);
    if (UNLIKELY(check_free_sets(&call, pool, sets, count)))
        check_sets_are_idle(&call, pool, sets, count);
    if (call_stops(&call))
        return STOPPED;
    descriptor_pool_enter(pool, site);
    if (LIKELY(pool))
        descriptor_pool_free(pool, call.device, sets, count);
    return pass_free_down(call.device, pool, handle, count, sets);
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool,
                                                                  uint32_t descriptorSetCount,
                                                                  const VkDescriptorSet *pDescriptorSets) {
    Device *owner = descriptorSetCount == 1 && pDescriptorSets ? device_try_find(device) : NULL;
    SetPlace place;
    SetSlot *slot;
    DescriptorPool *pool = LIKELY(owner) ? free_is_plain(owner, descriptorPool, *pDescriptorSets, &place, &slot) : NULL;
    if (UNLIKELY(!pool))
        return free_sets(device, descriptorPool, descriptorSetCount, pDescriptorSets, CALL_SITE(vkFreeDescriptorSets));
    descriptor_pool_enter(pool, CALL_SITE(vkFreeDescriptorSets));
    descriptor_pool_free_one(pool, owner, place, slot);
    return pass_free_down(owner, pool, descriptorPool, 1, pDescriptorSets);
}
