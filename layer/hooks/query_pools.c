// Query pools on the host, and the profiling lock.
#include "checks/counters.h"
#include "checks/parameters.h"
#include "checks/query_creation.h"
#include "checks/query_host.h"
#include "hooks/observation.h"
#include "state/query_reading.h"

HOOK(VkResult) hook_vkCreateQueryPool(VkDevice device, const VkQueryPoolCreateInfo *pCreateInfo,
                                      const VkAllocationCallbacks *pAllocator, VkQueryPool *pQueryPool) {
    Call call = call_on_device(device, CMD_vkCreateQueryPool);
    if (!call.device)
        return STOPPED;
    bool counters_are_valid = check_create_query_pool(&call, pCreateInfo, pAllocator, pQueryPool);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreateQueryPool, device, pCreateInfo, pAllocator, pQueryPool);
    if (result != VK_SUCCESS || !pCreateInfo || !pQueryPool)
        return result;
    QueryPool *pool = device_add_child(call.device, TABLE_QUERY_POOLS, HANDLE_KEY(*pQueryPool), CMD_vkCreateQueryPool);
    if (pool && !query_pool_init(pool, call.device, pCreateInfo, pAllocator != NULL, counters_are_valid))
        advise_of_untracked_pool(&call, pool);
    (void)call_stops(&call);
    device_tell_of_no_memory(call.device, CMD_vkCreateQueryPool);
    return result;
}

HOOK(void) hook_vkDestroyQueryPool(VkDevice device, VkQueryPool queryPool, const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CMD_vkDestroyQueryPool);
    if (!call.device)
        return;
    catch_up(call.device, CMD_vkDestroyQueryPool);
    check_allocator(&call, pAllocator);
    QueryPool *pool = queryPool ? check_query_pool(&call, queryPool) : NULL;
    if (pool) {
        check_same_allocator(&call, &pool->object, pool->has_allocator, pAllocator);
        lock_acquire(&pool->object.lock);
        check_slots_for_destroy(&call, pool);
        lock_release(&pool->object.lock);
    }
    if (call_stops(&call))
        return;
    query_pool_destroy(call.device, queryPool);
    CALL_DOWN(call.device, vkDestroyQueryPool, device, queryPool, pAllocator);
}

HOT_PATH HOOK(void) hook_vkResetQueryPool(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery,
                                          uint32_t queryCount, Command command) {
    Call call = call_on_device(device, command);
    if (!call.device)
        return;
    catch_up(call.device, command);
    QueryPool *pool = check_query_pool(&call, queryPool);
    Range range = {firstQuery, queryCount};
    bool in_range = check_host_reset(&call, pool, range);
    HostAccess *access = NULL;
    if (LIKELY(pool)) {
        range = LIKELY(in_range) ? range : query_pool_clip(pool, range);
        lock_acquire(&pool->object.lock);
        bool idle =
            query_slots_cover(&pool->slots, range) && check_slots_for_host_reset(&call, pool, range) && !call.findings;
        if (call_stops_unlocking(&call, &pool->object.lock))
            return;
        if (LIKELY(query_slots_cover(&pool->slots, range)))
            query_slots_reset_on_host(&pool->slots, &call.device->progress, range, idle);
        access = query_pool_begin_access(pool, ACCESS_RESET, range);
        lock_release(&pool->object.lock);
    } else if (call_stops(&call)) {
        return;
    }
    CALL_DOWN_AS(call.device, vkResetQueryPool, command, device, queryPool, firstQuery, queryCount);
    query_pool_end_access(access);
}

// Proofs are made under both locks, so that another thread never finds a slot cleared and its proof still missing.
NOINLINE static void learn_from_reading(Device *device, QueryPool *pool, uint32_t life, const Reading *reading,
                                        bool was_faulty) {
    Call call = {.device = device, .command = CMD_vkGetQueryPoolResults};
    bool can_prove = reading_can_prove(reading);
    if (can_prove)
        observation_begin(device);
    lock_acquire(&pool->object.lock);
    if (LOAD(pool->object.life) == life && query_slots_cover(&pool->slots, reading->range)) {
        Use reset;
        Range stale = query_pool_learn(pool, &device->progress, reading, &reset);
        if (stale.count && !was_faulty)
            advise_of_stale_results(&call, pool, stale, reset);
    }
    lock_release(&pool->object.lock);
    if (can_prove)
        observation_end(device, CMD_vkGetQueryPoolResults);
    (void)call_stops(&call);
}

HOT_PATH HOOK(VkResult) hook_vkGetQueryPoolResults(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery,
                                                   uint32_t queryCount, size_t dataSize, void *pData,
                                                   VkDeviceSize stride, VkQueryResultFlags flags) {
    Call call = call_on_device(device, CMD_vkGetQueryPoolResults);
    if (!call.device)
        return STOPPED;
    catch_up(call.device, CMD_vkGetQueryPoolResults);
    QueryPool *pool = check_query_pool(&call, queryPool);
    ResultRequest request = {{firstQuery, queryCount}, flags, stride, POINTER_KEY(pData), dataSize};
    bool in_range = check_host_read(&call, pool, &request);
    bool data_is_readable = !call.faulty;
    bool can_learn = false;
    uint32_t life = 0;
    HostAccess *access = NULL;
    if (LIKELY(in_range)) {
        lock_acquire(&pool->object.lock);
        life = LOAD(pool->object.life);
        can_learn = query_slots_cover(&pool->slots, request.range) &&
                    !check_slots_for_host_read(&call, pool, request.range, flags);
        if (call_stops_unlocking(&call, &pool->object.lock))
            return STOPPED;
        access = query_pool_begin_access(pool, ACCESS_READ, request.range);
        lock_release(&pool->object.lock);
    } else if (call_stops(&call)) {
        return STOPPED;
    }
    VkResult result = CALL_DOWN(call.device, vkGetQueryPoolResults, device, queryPool, firstQuery, queryCount, dataSize,
                                pData, stride, flags);
    query_pool_end_access(access);
    catch_up(call.device, CMD_vkGetQueryPoolResults);
    if (can_learn && (result == VK_SUCCESS || result == VK_NOT_READY))
        learn_from_reading(call.device, pool, life,
                           &(Reading){request.range, flags, result, data_is_readable ? pData : NULL, stride},
                           call.faulty);
    return watch_for_loss(call.device, CMD_vkGetQueryPoolResults, result);
}

HOOK(void) hook_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(
    VkPhysicalDevice physicalDevice, const VkQueryPoolPerformanceCreateInfoKHR *pPerformanceQueryCreateInfo,
    uint32_t *pNumPasses) {
    Call call = {.instance = instance_find(physicalDevice),
                 .command = CMD_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR};
    if (!call.instance)
        return;
    check_get_counter_passes(&call, physicalDevice, pPerformanceQueryCreateInfo, pNumPasses);
    if (!call_stops(&call))
        CALL_DOWN(call.instance, vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, physicalDevice,
                  pPerformanceQueryCreateInfo, pNumPasses);
}

HOOK(VkResult) hook_vkAcquireProfilingLockKHR(VkDevice device, const VkAcquireProfilingLockInfoKHR *pInfo) {
    Call call = call_on_device(device, CMD_vkAcquireProfilingLockKHR);
    if (!call.device)
        return STOPPED;
    check_acquire_profiling_lock(&call, pInfo);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkAcquireProfilingLockKHR, device, pInfo);
    if (result == VK_SUCCESS)
        device_change_profiling_lock(call.device, true);
    return result;
}

HOOK(void) hook_vkReleaseProfilingLockKHR(VkDevice device) {
    Call call = call_on_device(device, CMD_vkReleaseProfilingLockKHR);
    if (!call.device)
        return;
    check_release_profiling_lock(&call);
    if (call_stops(&call))
        return;
    device_change_profiling_lock(call.device, false);
    CALL_DOWN(call.device, vkReleaseProfilingLockKHR, device);
}
