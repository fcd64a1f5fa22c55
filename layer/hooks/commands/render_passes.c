// Render passes and dynamic rendering: where they begin and end, their views and their attachments.
#include "base/chain.h"
#include "checks/queries/scopes.h"
#include "hooks/common/hook.h"
#include "state/commands/attachments.h"
#include "state/commands/bind_points.h"
#include "state/commands/pass_layouts.h"
#include "state/commands/recording.h"
#include "state/resources/image_tracking.h"

static void publish_pass(Device *device, RenderPass *pass, VkRenderPass handle, Command command) {
    RenderPass *twin = device_child(device, TABLE_RENDER_PASSES, HANDLE_KEY(handle));
    if (twin)
        STORE(twin->has_twin, true);
    device_publish_child(device, TABLE_RENDER_PASSES, pass, HANDLE_KEY(handle), command);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateRenderPass(VkDevice device, const VkRenderPassCreateInfo *pCreateInfo,
                                                       const VkAllocationCallbacks *pAllocator,
                                                       VkRenderPass *pRenderPass) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateRenderPass, device, pCreateInfo, pAllocator, pRenderPass) : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    const VkRenderPassMultiviewCreateInfo *views =
        chain_find(pCreateInfo->pNext, VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO);
    RenderPass *pass = device_new_child(owner, TABLE_RENDER_PASSES);
    if (pass)
        render_pass_init(pass, owner, views ? views->pViewMasks : NULL, views ? views->subpassCount : 0,
                         sizeof(uint32_t));
    for (uint32_t i = 0; pass && pCreateInfo->pDependencies && i < pCreateInfo->dependencyCount; i++) {
        const VkSubpassDependency *dependency = &pCreateInfo->pDependencies[i];
        render_pass_add_dependency(pass, dependency->srcSubpass, dependency->dstSubpass, dependency->srcStageMask,
                                   dependency->dstStageMask);
    }
    if (pass && owner->image_tracking)
        render_pass_read_layouts(pass, owner, pCreateInfo);
    publish_pass(owner, pass, *pRenderPass, CMD_vkCreateRenderPass);
    return result;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateRenderPass2(VkDevice device, const VkRenderPassCreateInfo2 *pCreateInfo,
                                                        const VkAllocationCallbacks *pAllocator,
                                                        VkRenderPass *pRenderPass, CallSite site) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN_AS(owner, vkCreateRenderPass2, site.command, device, pCreateInfo, pAllocator, pRenderPass)
              : STOPPED;
    if (result != VK_SUCCESS)
        return result;
    const VkSubpassDescription2 *subpasses = pCreateInfo->pSubpasses;
    RenderPass *pass = device_new_child(owner, TABLE_RENDER_PASSES);
    if (pass)
        render_pass_init(pass, owner, subpasses ? &subpasses->viewMask : NULL, pCreateInfo->subpassCount,
                         sizeof(*subpasses));
    for (uint32_t i = 0; pass && pCreateInfo->pDependencies && i < pCreateInfo->dependencyCount; i++) {
        const VkSubpassDependency2 *dependency = &pCreateInfo->pDependencies[i];
        const VkMemoryBarrier2 *wide = chain_find(dependency->pNext, VK_STRUCTURE_TYPE_MEMORY_BARRIER_2);
        render_pass_add_dependency(pass, dependency->srcSubpass, dependency->dstSubpass,
                                   wide ? wide->srcStageMask : dependency->srcStageMask,
                                   wide ? wide->dstStageMask : dependency->dstStageMask);
    }
    if (pass && owner->image_tracking)
        render_pass_read_layouts2(pass, owner, pCreateInfo);
    publish_pass(owner, pass, *pRenderPass, site.command);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyRenderPass(VkDevice device, VkRenderPass renderPass,
                                                    const VkAllocationCallbacks *pAllocator) {
    Device *owner = forget_child(device, TABLE_RENDER_PASSES, HANDLE_KEY(renderPass));
    if (owner)
        CALL_DOWN(owner, vkDestroyRenderPass, device, renderPass, pAllocator);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateFramebuffer(VkDevice device, const VkFramebufferCreateInfo *pCreateInfo,
                                                        const VkAllocationCallbacks *pAllocator,
                                                        VkFramebuffer *pFramebuffer) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateFramebuffer, device, pCreateInfo, pAllocator, pFramebuffer) : STOPPED;
    if (result == VK_SUCCESS && owner->image_tracking) {
        framebuffer_add(&owner->image_tracking->framebuffers, owner, *pFramebuffer, pCreateInfo);
        device_tell_of_no_memory(owner, CMD_vkCreateFramebuffer);
    }
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyFramebuffer(VkDevice device, VkFramebuffer framebuffer,
                                                     const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    if (owner->image_tracking)
        object_table_retire(&owner->image_tracking->framebuffers, HANDLE_KEY(framebuffer));
    CALL_DOWN(owner, vkDestroyFramebuffer, device, framebuffer, pAllocator);
}

static void take_device_mask(CommandBuffer *cb, const void *info) {
    const VkDeviceGroupRenderPassBeginInfo *group =
        chain_find(info, VK_STRUCTURE_TYPE_DEVICE_GROUP_RENDER_PASS_BEGIN_INFO);
    if (group)
        record_device_mask(cb, group->deviceMask);
}

// With multiview, a subpass of a render pass object begins with nothing bound. Dynamic rendering has no such rule.
static void cancel_sets_for_multiview(CommandBuffer *cb, CallSite site) {
    if (cb->render_pass && cb->render_pass->used_views && !LOAD(cb->render_pass->has_twin))
        record_sets_cancelled(cb, 1 << BIND_GRAPHICS, site);
}

// Each of these returns the device to pass the command down to, or NULL if it is stopped.

static Device *begin_pass(VkCommandBuffer handle, const VkRenderPassBeginInfo *info, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return NULL;
    command_buffer_begin_render_pass(
        cb, device_child(cb->device, TABLE_RENDER_PASSES, info ? HANDLE_KEY(info->renderPass) : 0), 0);
    take_device_mask(cb, info);
    cancel_sets_for_multiview(cb, site);
    if (info && records_moves(cb))
        record_pass_begin_moves(cb, info, site);
    if (cb->render_pass)
        record_barrier(cb, cb->render_pass->entering);
    return cb->device;
}

static Device *next_subpass(VkCommandBuffer handle, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return NULL;
    command_buffer_next_subpass(cb);
    cancel_sets_for_multiview(cb, site);
    if (records_moves(cb))
        record_subpass_moves(cb, site);
    if (cb->render_pass) {
        record_barrier(cb, cb->render_pass->entering);
        record_barrier(cb, cb->render_pass->inner);
    }
    return cb->device;
}

static Device *end_pass(VkCommandBuffer handle, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    if (!call.device)
        return NULL;
    check_end_render_pass(&call);
    if (call_stops(&call))
        return NULL;
    if (records_moves(call.cb))
        record_pass_end_moves(call.cb, site);
    if (call.cb->render_pass)
        record_barrier(call.cb, call.cb->render_pass->leaving);
    command_buffer_end_render_pass(call.cb);
    return call.device;
}

static Device *set_per_tile(VkCommandBuffer handle, bool on, CallSite site) {
    CommandBuffer *cb = recording_into(handle, site);
    if (!cb)
        return NULL;
    command_buffer_set_context(cb, CONTEXT_PER_TILE, on);
    return cb->device;
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginRenderPass(VkCommandBuffer commandBuffer,
                                                     const VkRenderPassBeginInfo *pRenderPassBegin,
                                                     VkSubpassContents contents) {
    Device *owner = begin_pass(commandBuffer, pRenderPassBegin, CALL_SITE(vkCmdBeginRenderPass));
    if (owner)
        CALL_DOWN(owner, vkCmdBeginRenderPass, commandBuffer, pRenderPassBegin, contents);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginRenderPass2(VkCommandBuffer commandBuffer,
                                                      const VkRenderPassBeginInfo *pRenderPassBegin,
                                                      const VkSubpassBeginInfo *pSubpassBeginInfo, CallSite site) {
    Device *owner = begin_pass(commandBuffer, pRenderPassBegin, site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdBeginRenderPass2, site.command, commandBuffer, pRenderPassBegin, pSubpassBeginInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdNextSubpass(VkCommandBuffer commandBuffer, VkSubpassContents contents) {
    Device *owner = next_subpass(commandBuffer, CALL_SITE(vkCmdNextSubpass));
    if (owner)
        CALL_DOWN(owner, vkCmdNextSubpass, commandBuffer, contents);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdNextSubpass2(VkCommandBuffer commandBuffer,
                                                  const VkSubpassBeginInfo *pSubpassBeginInfo,
                                                  const VkSubpassEndInfo *pSubpassEndInfo, CallSite site) {
    Device *owner = next_subpass(commandBuffer, site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdNextSubpass2, site.command, commandBuffer, pSubpassBeginInfo, pSubpassEndInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndRenderPass(VkCommandBuffer commandBuffer) {
    Device *owner = end_pass(commandBuffer, CALL_SITE(vkCmdEndRenderPass));
    if (owner)
        CALL_DOWN(owner, vkCmdEndRenderPass, commandBuffer);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndRenderPass2(VkCommandBuffer commandBuffer,
                                                    const VkSubpassEndInfo *pSubpassEndInfo, CallSite site) {
    Device *owner = end_pass(commandBuffer, site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdEndRenderPass2, site.command, commandBuffer, pSubpassEndInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginRendering(VkCommandBuffer commandBuffer,
                                                    const VkRenderingInfo *pRenderingInfo, CallSite site) {
    CommandBuffer *cb = recording_into(commandBuffer, site);
    if (!cb)
        return;
    if (pRenderingInfo)
        command_buffer_begin_rendering(cb, pRenderingInfo->viewMask,
                                       pRenderingInfo->flags & VK_RENDERING_SUSPENDING_BIT);
    take_device_mask(cb, pRenderingInfo);
    if (pRenderingInfo && records_moves(cb))
        record_rendering_moves(cb, pRenderingInfo, site);
    CALL_DOWN_AS(cb->device, vkCmdBeginRendering, site.command, commandBuffer, pRenderingInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndRendering(VkCommandBuffer commandBuffer, CallSite site) {
    Device *owner = end_pass(commandBuffer, site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdEndRendering, site.command, commandBuffer);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndRendering2KHR(VkCommandBuffer commandBuffer,
                                                      const VkRenderingEndInfoKHR *pRenderingEndInfo, CallSite site) {
    Device *owner = end_pass(commandBuffer, site);
    if (owner)
        CALL_DOWN_AS(owner, vkCmdEndRendering2KHR, site.command, commandBuffer, pRenderingEndInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginPerTileExecutionQCOM(VkCommandBuffer commandBuffer,
                                                               const VkPerTileBeginInfoQCOM *pPerTileBeginInfo) {
    Device *owner = set_per_tile(commandBuffer, true, CALL_SITE(vkCmdBeginPerTileExecutionQCOM));
    if (owner)
        CALL_DOWN(owner, vkCmdBeginPerTileExecutionQCOM, commandBuffer, pPerTileBeginInfo);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndPerTileExecutionQCOM(VkCommandBuffer commandBuffer,
                                                             const VkPerTileEndInfoQCOM *pPerTileEndInfo) {
    Device *owner = set_per_tile(commandBuffer, false, CALL_SITE(vkCmdEndPerTileExecutionQCOM));
    if (owner)
        CALL_DOWN(owner, vkCmdEndPerTileExecutionQCOM, commandBuffer, pPerTileEndInfo);
}
