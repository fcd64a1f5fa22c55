// Query pools on the host, and the profiling lock.
#include "checks/common/parameters.h"
#include "checks/queries/counters.h"
#include "checks/queries/creation.h"
#include "checks/queries/host.h"
#include "hooks/common/observation.h"
#include "hooks/queries/host_access.h"
#include "state/submission/summary.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateQueryPool(VkDevice device, const VkQueryPoolCreateInfo *pCreateInfo,
                                                      const VkAllocationCallbacks *pAllocator,
                                                      VkQueryPool *pQueryPool) {
    Call call = call_on_device(device, CALL_SITE(vkCreateQueryPool));
    if (!call.device)
        return STOPPED;
    bool counters_are_valid = check_create_query_pool(&call, pCreateInfo, pAllocator, pQueryPool);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreateQueryPool, device, pCreateInfo, pAllocator, pQueryPool);
    if (result != VK_SUCCESS || !pCreateInfo || !pQueryPool)
        return result;
    atomic_fetch_add(&call.device->query_pools_created, 1);
    QueryPool *pool = device_new_child(call.device, TABLE_QUERY_POOLS);
    bool is_too_large = pool && !query_pool_init(pool, call.device, pCreateInfo, pAllocator != NULL, counters_are_valid,
                                                 call.site.caller);
    device_publish_child(call.device, TABLE_QUERY_POOLS, pool, HANDLE_KEY(*pQueryPool), CMD_vkCreateQueryPool);
    if (is_too_large && (pool = device_child(call.device, TABLE_QUERY_POOLS, HANDLE_KEY(*pQueryPool))))
        advise_of_untracked_pool(&call, pool);
    (void)call_stops(&call);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyQueryPool(VkDevice device, VkQueryPool queryPool,
                                                   const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, CALL_SITE(vkDestroyQueryPool));
    if (!call.device)
        return;
    catch_up(call.device, call.site);
    check_allocator(&call, pAllocator);
    QueryPool *pool = queryPool ? check_query_pool(&call, queryPool) : NULL;
    if (pool)
        check_same_allocator(&call, &pool->object, pool->has_allocator, pAllocator);
    host_destroy_check(&call, pool);
    if (call_stops(&call))
        return;
    if (pool)
        summary_add_query_pool(call.device, pool);
    query_pool_destroy(call.device, queryPool);
    CALL_DOWN(call.device, vkDestroyQueryPool, device, queryPool, pAllocator);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkResetQueryPool(VkDevice device, VkQueryPool queryPool, uint32_t firstQuery,
                                                          uint32_t queryCount, CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return;
    catch_up(call.device, site);
    QueryPool *pool = check_query_pool(&call, queryPool);
    Range range = {firstQuery, queryCount};
    check_host_reset(&call, pool, range);
    HostCall reset;
    if (!host_reset_begin(&reset, &call, pool, range))
        return;
    CALL_DOWN_AS(call.device, vkResetQueryPool, site.command, device, queryPool, firstQuery, queryCount);
    host_reset_end(&reset);
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkGetQueryPoolResults(VkDevice device, VkQueryPool queryPool,
                                                                   uint32_t firstQuery, uint32_t queryCount,
                                                                   size_t dataSize, void *pData, VkDeviceSize stride,
                                                                   VkQueryResultFlags flags) {
    Call call = call_on_device(device, CALL_SITE(vkGetQueryPoolResults));
    if (!call.device)
        return STOPPED;
    catch_up(call.device, call.site);
    QueryPool *pool = check_query_pool(&call, queryPool);
    ResultRequest request = {{firstQuery, queryCount}, flags, stride, POINTER_KEY(pData), dataSize};
    bool in_range = check_host_read(&call, pool, &request);
    bool data_is_readable = !call.faulty;
    HostCall read;
    if (!host_read_begin(&read, &call, in_range ? pool : NULL, request.range, flags))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkGetQueryPoolResults, device, queryPool, firstQuery, queryCount, dataSize,
                                pData, stride, flags);
    host_read_end(&read, &call, &(Reading){request.range, flags, result, data_is_readable ? pData : NULL, stride});
    return watch_for_loss(call.device, call.site, result);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(
    VkPhysicalDevice physicalDevice, const VkQueryPoolPerformanceCreateInfoKHR *pPerformanceQueryCreateInfo,
    uint32_t *pNumPasses) {
    Call call = {.instance = instance_find(physicalDevice),
                 .site = CALL_SITE(vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR)};
    if (!call.instance)
        return;
    check_get_counter_passes(&call, physicalDevice, pPerformanceQueryCreateInfo, pNumPasses);
    if (!call_stops(&call))
        CALL_DOWN(call.instance, vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR, physicalDevice,
                  pPerformanceQueryCreateInfo, pNumPasses);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkAcquireProfilingLockKHR(VkDevice device,
                                                              const VkAcquireProfilingLockInfoKHR *pInfo) {
    Call call = call_on_device(device, CALL_SITE(vkAcquireProfilingLockKHR));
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

VKAPI_ATTR void VKAPI_CALL hook_vkReleaseProfilingLockKHR(VkDevice device) {
    Call call = call_on_device(device, CALL_SITE(vkReleaseProfilingLockKHR));
    if (!call.device)
        return;
    check_release_profiling_lock(&call);
    if (call_stops(&call))
        return;
    device_change_profiling_lock(call.device, false);
    CALL_DOWN(call.device, vkReleaseProfilingLockKHR, device);
}
