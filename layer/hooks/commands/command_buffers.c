// The lives of command pools and command buffers.
#include "base/chain.h"
#include "checks/commands/secondaries.h"
#include "checks/queries/scopes.h"
#include "hooks/common/hook.h"
#include "state/commands/bind_points.h"
#include "state/commands/command_pool.h"
#include "state/commands/recording.h"

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateCommandPool(VkDevice device, const VkCommandPoolCreateInfo *pCreateInfo,
                                                        const VkAllocationCallbacks *pAllocator,
                                                        VkCommandPool *pCommandPool) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateCommandPool, device, pCreateInfo, pAllocator, pCommandPool) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    CommandPool *pool = device_new_child(owner, TABLE_COMMAND_POOLS);
    if (pool)
        command_pool_init(pool, owner, pCreateInfo);
    device_publish_child(owner, TABLE_COMMAND_POOLS, pool, HANDLE_KEY(*pCommandPool), CMD_vkCreateCommandPool);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyCommandPool(VkDevice device, VkCommandPool commandPool,
                                                     const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    command_pool_free_all(device_child(owner, TABLE_COMMAND_POOLS, HANDLE_KEY(commandPool)));
    device_retire_child(owner, TABLE_COMMAND_POOLS, HANDLE_KEY(commandPool));
    CALL_DOWN(owner, vkDestroyCommandPool, device, commandPool, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetCommandPool(VkDevice device, VkCommandPool commandPool,
                                                       VkCommandPoolResetFlags flags) {
    Device *owner = device_find(device);
    VkResult result = owner ? CALL_DOWN(owner, vkResetCommandPool, device, commandPool, flags) : STOPPED;
    if (result == VK_SUCCESS)
        command_pool_reset(device_child(owner, TABLE_COMMAND_POOLS, HANDLE_KEY(commandPool)));
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkAllocateCommandBuffers(VkDevice device,
                                                             const VkCommandBufferAllocateInfo *pAllocateInfo,
                                                             VkCommandBuffer *pCommandBuffers) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkAllocateCommandBuffers, device, pAllocateInfo, pCommandBuffers) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    CommandPool *pool = device_child(owner, TABLE_COMMAND_POOLS, HANDLE_KEY(pAllocateInfo->commandPool));
    for (uint32_t i = 0; i < pAllocateInfo->commandBufferCount; i++)
        command_pool_add(pool, owner, pCommandBuffers[i], pAllocateInfo->level);
    device_tell_of_no_memory(owner, CMD_vkAllocateCommandBuffers);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkFreeCommandBuffers(VkDevice device, VkCommandPool commandPool,
                                                     uint32_t commandBufferCount,
                                                     const VkCommandBuffer *pCommandBuffers) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    for (uint32_t i = 0; pCommandBuffers && i < commandBufferCount; i++)
        command_pool_free(pCommandBuffers[i]);
    CALL_DOWN(owner, vkFreeCommandBuffers, device, commandPool, commandBufferCount, pCommandBuffers);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkResetCommandBuffer(VkCommandBuffer commandBuffer,
                                                         VkCommandBufferResetFlags flags) {
    CommandBuffer *cb = count_command(commandBuffer, CALL_SITE(vkResetCommandBuffer));
    VkResult result = cb ? CALL_DOWN(cb->device, vkResetCommandBuffer, commandBuffer, flags) : STOPPED;
    if (result == VK_SUCCESS)
        command_buffer_reset(cb);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkBeginCommandBuffer(VkCommandBuffer commandBuffer,
                                                         const VkCommandBufferBeginInfo *pBeginInfo) {
    Call call = call_on_any_command_buffer(commandBuffer, CALL_SITE(vkBeginCommandBuffer));
    if (!call.device)
        return STOPPED;
    if (call.cb->is_secondary && pBeginInfo && pBeginInfo->pInheritanceInfo)
        check_inheritance(&call, pBeginInfo->pInheritanceInfo);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkBeginCommandBuffer, commandBuffer, pBeginInfo);
    if (result == VK_SUCCESS)
        command_buffer_begin(call.cb, pBeginInfo);
    const VkDeviceGroupCommandBufferBeginInfo *group =
        chain_find(pBeginInfo, VK_STRUCTURE_TYPE_DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO);
    if (result == VK_SUCCESS && group)
        record_device_mask(call.cb, group->deviceMask);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkEndCommandBuffer(VkCommandBuffer commandBuffer) {
    Call call = call_on_command_buffer(commandBuffer, CALL_SITE(vkEndCommandBuffer));
    if (!call.device)
        return STOPPED;
    if (call.cb->changes_missed && command_buffer_is_recording(call.cb))
        check_recording_state(&call);
    check_end_command_buffer(&call);
    if (call_stops(&call))
        return STOPPED;
    VkResult result = CALL_DOWN(call.device, vkEndCommandBuffer, commandBuffer);
    if (result == VK_SUCCESS)
        record_end(call.cb);
    else if (command_buffer_is_recording(call.cb))
        call.cb->command_count--;
    device_tell_of_no_memory(call.device, CMD_vkEndCommandBuffer);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdExecuteCommands(VkCommandBuffer commandBuffer, uint32_t commandBufferCount,
                                                     const VkCommandBuffer *pCommandBuffers) {
    Call call = call_on_command_buffer(commandBuffer, CALL_SITE(vkCmdExecuteCommands));
    if (!call.device)
        return;
    check_execute_commands(&call, pCommandBuffers, commandBufferCount);
    if (call_stops(&call))
        return;
    for (uint32_t i = 0; pCommandBuffers && i < commandBufferCount; i++) {
        CommandBuffer *secondary = command_buffer_find(call.device, pCommandBuffers[i]);
        if (secondary)
            record_secondary(call.cb, secondary, call.faulty);
    }
    if (command_buffer_is_recording(call.cb))
        bind_points_leave_secondaries(call.cb, call.site);
    CALL_DOWN(call.device, vkCmdExecuteCommands, commandBuffer, commandBufferCount, pCommandBuffers);
}
