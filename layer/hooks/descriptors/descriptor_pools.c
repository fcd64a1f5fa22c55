// The lives of descriptor pools, their sets and set layouts.
#include "checks/common/parameters.h"
#include "checks/descriptors/allocation.h"
#include "checks/descriptors/creation.h"
#include "checks/descriptors/lifetime.h"
#include "hooks/common/observation.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorSetLayout(VkDevice device,
                                                                const VkDescriptorSetLayoutCreateInfo *pCreateInfo,
                                                                const VkAllocationCallbacks *pAllocator,
                                                                VkDescriptorSetLayout *pSetLayout) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateDescriptorSetLayout, device, pCreateInfo, pAllocator, pSetLayout) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    SetLayout *layout =
        device_add_child(owner, TABLE_SET_LAYOUTS, HANDLE_KEY(*pSetLayout), CMD_vkCreateDescriptorSetLayout);
    if (layout)
        set_layout_init(layout, owner, pCreateInfo);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorSetLayout(VkDevice device, VkDescriptorSetLayout descriptorSetLayout,
                                                             const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(descriptorSetLayout));
    if (owner)
        CALL_DOWN(owner, vkDestroyDescriptorSetLayout, device, descriptorSetLayout, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateDescriptorPool(VkDevice device,
                                                           const VkDescriptorPoolCreateInfo *pCreateInfo,
                                                           const VkAllocationCallbacks *pAllocator,
                                                           VkDescriptorPool *pDescriptorPool) {
    Call call = call_on_device(device, ENTRY(vkCreateDescriptorPool));
    if (!call.device)
        return STOPPED;
    check_create_descriptor_pool(&call, pCreateInfo, pAllocator, pDescriptorPool);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkCreateDescriptorPool, device, pCreateInfo, pAllocator, pDescriptorPool);
    if (result != VK_SUCCESS || !pCreateInfo || !pDescriptorPool)
        return result;
    DescriptorPool *pool =
        device_add_child(call.device, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(*pDescriptorPool), CMD_vkCreateDescriptorPool);
    if (pool)
        descriptor_pool_init(pool, pCreateInfo, pAllocator != NULL, call.faulty);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool,
                                                        const VkAllocationCallbacks *pAllocator) {
    Call call = call_on_device(device, ENTRY(vkDestroyDescriptorPool));
    if (!call.device)
        return;
    catch_up(call.device, ENTRY(vkDestroyDescriptorPool));
    check_allocator(&call, pAllocator);
    DescriptorPool *pool = descriptorPool ? check_descriptor_pool(&call, descriptorPool) : NULL;
    if (pool) {
        check_same_allocator(&call, &pool->object, pool->has_allocator, pAllocator);
        {
            ask_driver_about(call.device, last_uses_in_flight(&pool->uses, call.device->progress), call.entry);
            check_descriptor_pool_is_idle(&call, pool);
        }
    }
    if (call_stops(&call))
        return;
    descriptor_pool_destroy(call.device, descriptorPool);
    CALL_DOWN(call.device, vkDestroyDescriptorPool, device, descriptorPool, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetDescriptorPool(VkDevice device, VkDescriptorPool descriptorPool,
                                                          VkDescriptorPoolResetFlags flags) {
    Call call = call_on_device(device, ENTRY(vkResetDescriptorPool));
    if (!call.device)
        return STOPPED;
    catch_up(call.device, ENTRY(vkResetDescriptorPool));
    check_flags(&call, flags, 0, RULE_RESERVED_FLAGS, "flags");
    DescriptorPool *pool = check_descriptor_pool(&call, descriptorPool);
    if (pool) {
        ask_driver_about(call.device, last_uses_in_flight(&pool->uses, call.device->progress), call.entry);
        check_descriptor_pool_is_idle(&call, pool);
    }
    if (call_stops(&call))
        return STOPPED;
    if (pool)
        descriptor_pool_begin_reset(pool);
    VkResult result = CALL_DOWN(call.device, vkResetDescriptorPool, device, descriptorPool, flags);
    if (pool)
        descriptor_pool_end_reset(pool, call.device, result == VK_SUCCESS);
    return result;
}

COLD static VkResult refuse_allocation(VkDescriptorSet *sets, uint32_t count) {
    for (uint32_t i = 0; sets && i < count; i++)
        sets[i] = VK_NULL_HANDLE;
    return VK_ERROR_OUT_OF_POOL_MEMORY;
}

HOT_PATH VKAPI_ATTR VkResult VKAPI_CALL hook_vkAllocateDescriptorSets(VkDevice device,
                                                                      const VkDescriptorSetAllocateInfo *pAllocateInfo,
                                                                      VkDescriptorSet *pDescriptorSets) {
    Call call = call_on_device(device, ENTRY(vkAllocateDescriptorSets));
    if (!call.device)
        return STOPPED;
    SetRequest request;
    Overdraft overdraft;
    DescriptorPool *pool = check_allocate_sets(&call, pAllocateInfo, pDescriptorSets, &request);
    if (call_stops(&call))
        return STOPPED;
    if (UNLIKELY(call.device->instance->reporter.settings.strict_descriptor_pools) && pool &&
        !LOAD(call.device->lost_track) && descriptor_pool_would_overdraw(pool, call.device, &request, &overdraft))
        return refuse_allocation(pDescriptorSets, request.count);
    VkResult result = CALL_DOWN(call.device, vkAllocateDescriptorSets, device, pAllocateInfo, pDescriptorSets);
    if (UNLIKELY(result != VK_SUCCESS || !pool || !pDescriptorSets))
        return result;
    if (UNLIKELY(descriptor_pool_allocate(pool, call.device, &request, pDescriptorSets, &overdraft)) && !call.faulty) {
        advise_of_overdraft(&call, pool, &overdraft);
        (void)call_stops(&call);
    }
    device_tell_of_no_memory(call.device, CMD_vkAllocateDescriptorSets);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkFreeDescriptorSets(VkDevice device, VkDescriptorPool descriptorPool,
                                                         uint32_t descriptorSetCount,
                                                         const VkDescriptorSet *pDescriptorSets) {
    Call call = call_on_device(device, ENTRY(vkFreeDescriptorSets));
    if (!call.device)
        return STOPPED;
    catch_up(call.device, ENTRY(vkFreeDescriptorSets));
    DescriptorPool *pool = check_descriptor_pool(&call, descriptorPool);
    if (pool)
        check_free_sets(&call, pool, pDescriptorSets, descriptorSetCount);
    if (call_stops(&call))
        return STOPPED;
    if (pool)
        descriptor_pool_begin_free(pool, call.device, pDescriptorSets, descriptorSetCount);
    VkResult result =
        CALL_DOWN(call.device, vkFreeDescriptorSets, device, descriptorPool, descriptorSetCount, pDescriptorSets);
    if (pool)
        descriptor_pool_end_free(pool, call.device, result == VK_SUCCESS);
    return result;
}
