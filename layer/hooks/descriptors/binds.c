// Binding descriptor sets. Push descriptors name no set, so they are not intercepted.
#include "checks/descriptors/binding.h"
#include "hooks/common/hook.h"

// These return the device to pass the command down to. This one gives NULL if the bind needs a closer look.
static ALWAYS_INLINE Device *bind_plainly(VkCommandBuffer handle, BindRequest bind, Look look, Entry entry) {
    CommandBuffer *cb = look == GLANCE ? plainly_recording(handle) : plainly_recording_among_updates(handle);
    DescriptorSet *sets[PLAIN_BIND_LIMIT];
    if (UNLIKELY(!cb || !bound_sets_have_room(cb, bind.count, entry.command) || !bind_is_plain(cb, bind, look, sets)))
        return NULL;
    cb->command_count++;
    for (uint32_t i = 0; i < bind.count; i++)
        record_bind(cb, sets[i], bind.sets[i], entry.caller);
    return cb->device;
}

// This one gives NULL if the command is stopped.
NOINLINE static Device *bind_sets(VkCommandBuffer handle, const BindRequest *bind, Entry entry) {
    Call call = call_on_command_buffer(handle, entry);
    if (!call.device)
        return NULL;
    if (bind)
        check_bind_sets(&call, bind);
    if (call_stops(&call))
        return NULL;
    if (!bind || !bind->sets || !command_buffer_is_recording(call.cb) ||
        !bound_sets_make_room(call.cb, bind->count, entry.command))
        return call.device;
    for (uint32_t i = 0; i < bind->count; i++) {
        DescriptorSet *set = descriptor_set_find(call.device, bind->sets[i]);
        if (set && !set_is_shared(set))
            record_bind(call.cb, set, bind->sets[i], entry.caller);
    }
    return call.device;
}

static ALWAYS_INLINE Device *bind_either_way(VkCommandBuffer handle, BindRequest bind, Entry entry) {
    Device *device = bind_plainly(handle, bind, THOROUGH, entry);
    if (LIKELY(device))
        return device;
    BindRequest copy = bind; // so that the plain way can keep the other in registers
    return bind_sets(handle, &copy, entry);
}

NOINLINE HOT_PATH static void bind_and_call_down(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                 VkPipelineLayout layout, uint32_t first, uint32_t count,
                                                 const VkDescriptorSet *sets, uint32_t offset_count,
                                                 const uint32_t *offsets, const void *caller) {
    Device *device = bind_either_way(handle, (BindRequest){layout, first, count, sets, offset_count, offsets},
                                     (Entry){CMD_vkCmdBindDescriptorSets, caller});
    if (device)
        CALL_DOWN(device, vkCmdBindDescriptorSets, handle, point, layout, first, count, sets, offset_count, offsets);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(
    VkCommandBuffer commandBuffer, VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout, uint32_t firstSet,
    uint32_t descriptorSetCount, const VkDescriptorSet *pDescriptorSets, uint32_t dynamicOffsetCount,
    const uint32_t *pDynamicOffsets) {
    // One set is by far the commonest, and with the counts constant there is no loop.
    Device *device = descriptorSetCount == 1 && !dynamicOffsetCount
                         ? bind_plainly(commandBuffer, (BindRequest){layout, firstSet, 1, pDescriptorSets, 0, NULL},
                                        GLANCE, ENTRY(vkCmdBindDescriptorSets))
                         : NULL;
    if (LIKELY(device))
        CALL_DOWN(device, vkCmdBindDescriptorSets, commandBuffer, pipelineBindPoint, layout, firstSet, 1,
                  pDescriptorSets, 0, pDynamicOffsets);
    else
        bind_and_call_down(commandBuffer, pipelineBindPoint, layout, firstSet, descriptorSetCount, pDescriptorSets,
                           dynamicOffsetCount, pDynamicOffsets, RETURN_ADDRESS());
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets2(
    VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo *pBindDescriptorSetsInfo, Entry entry) {
    const VkBindDescriptorSetsInfo *info = pBindDescriptorSetsInfo;
    Device *device =
        info ? bind_either_way(commandBuffer,
                               (BindRequest){info->layout, info->firstSet, info->descriptorSetCount,
                                             info->pDescriptorSets, info->dynamicOffsetCount, info->pDynamicOffsets},
                               entry)
             : bind_sets(commandBuffer, NULL, entry);
    if (device)
        CALL_DOWN_AS(device, vkCmdBindDescriptorSets2, entry.command, commandBuffer, info);
}
