// Binding descriptor sets. Push descriptors name no set, so they are not intercepted.
#include "checks/descriptors/binding.h"
#include "hooks/common/hook.h"

// This and bind_at_a_glance return the command buffer, or NULL if the bind needs a closer look.
static ALWAYS_INLINE CommandBuffer *bind_plainly(VkCommandBuffer handle, BindRequest request, CallSite site) {
    CommandBuffer *cb = plainly_recording_among_updates(handle);
    const SetLayoutInfo *const *wanted;
    if (UNLIKELY(!cb || !request.sets || !bound_sets_have_room(cb, request.count) ||
                 !bind_is_plain(cb, request, &wanted)))
        return NULL;
    cb->recent_sets = set_store_recent(cb->sets);
    for (uint32_t i = 0; i < request.count; i++) {
        uint64_t key = HANDLE_KEY(request.sets[i]);
        Bind *bind = draft_bind(cb, i, key, site);
        uint64_t word;
        if (UNLIKELY(!bind_glance_for_set(cb->sets, cb->recent_sets, key, wanted[i], &cb->bound_groups, &word)) &&
            !(word = bind_probe_for_set(cb->sets, key, wanted[i], &cb->bound_groups)))
            return NULL;
        bind->word = word;
    }
    cb->command_count++;
    cb->binds.count += request.count;
    return cb;
}

// One set is by far the commonest, and needs no loop and no call.
static ALWAYS_INLINE CommandBuffer *bind_at_a_glance(VkCommandBuffer handle, BindRequest request, CallSite site) {
    CommandBuffer *cb = try_find_recording(handle);
    const SetLayoutInfo *const *wanted;
    if (UNLIKELY(!cb || !request.sets || !bind_is_plain(cb, request, &wanted) || !bound_sets_have_room(cb, 1)))
        return NULL;
    const SetLayoutInfo *definition = *wanted;
    uint64_t key = HANDLE_KEY(*request.sets);
    Bind *bind = draft_bind(cb, 0, key, site);
    uint64_t word;
    if (UNLIKELY(!bind_glance_for_set(cb->sets, cb->recent_sets, key, definition, &cb->bound_groups, &word)))
        return NULL;
    bind->word = word;
    cb->command_count++;
    cb->binds.count++;
    return cb;
}

// These return the device to pass the command down to, or NULL if it is stopped.
NOINLINE static Device *bind_sets(VkCommandBuffer handle, const BindRequest *bind, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    if (!call.device)
        return NULL;
    if (bind)
        check_bind_sets(&call, bind);
    if (call_stops(&call))
        return NULL;
    if (!bind || !bind->sets || !command_buffer_is_recording(call.cb) || !bound_sets_make_room(call.cb, bind->count))
        return call.device;
    for (uint32_t i = 0; i < bind->count; i++) {
        DescriptorSet *set = descriptor_set_find(call.device, bind->sets[i]);
        if (set && !set_is_shared(set)) {
            draft_bind(call.cb, 0, HANDLE_KEY(bind->sets[i]), site)->word =
                set_take_for_bind(set, &call.cb->bound_groups);
            call.cb->binds.count++;
        }
    }
    return call.device;
}

static ALWAYS_INLINE Device *bind_either_way(VkCommandBuffer handle, BindRequest bind, CallSite site) {
    const CommandBuffer *cb = bind_plainly(handle, bind, site);
    if (LIKELY(cb))
        return cb->device;
    BindRequest copy = bind; // so that the plain way can keep the other in registers
    return bind_sets(handle, &copy, site);
}

// It takes no more arguments than the hook, which can then jump here and needs no frame. `range` is firstSet, with the
// count above it.
NOINLINE HOT_PATH static void bind_and_call_down(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                 VkPipelineLayout layout, uint64_t range, KeptStack caller,
                                                 const VkDescriptorSet *sets, uint32_t offset_count,
                                                 const uint32_t *offsets) {
    BindRequest bind = {layout, (uint32_t)range, (uint32_t)(range >> 32), sets, offset_count, offsets};
    Device *device = bind_either_way(handle, bind, (CallSite){CMD_vkCmdBindDescriptorSets, caller});
    if (device)
        CALL_DOWN(device, vkCmdBindDescriptorSets, handle, point, layout, bind.first, bind.count, sets, offset_count,
                  offsets);
}

static ALWAYS_INLINE void bind_one(VkCommandBuffer handle, VkPipelineBindPoint point, BindRequest bind,
                                   KeptStack caller) {
    const CommandBuffer *cb = bind_at_a_glance(handle, bind, (CallSite){CMD_vkCmdBindDescriptorSets, caller});
    if (UNLIKELY(!cb)) {
        bind_and_call_down(handle, point, bind.layout, UINT64_C(1) << 32 | bind.first, caller, bind.sets,
                           bind.offset_count, bind.offsets);
        return;
    }
    CALL_DOWN(cb->device, vkCmdBindDescriptorSets, handle, point, bind.layout, bind.first, 1, bind.sets,
              bind.offset_count, bind.offsets);
    NO_TAIL_CALL(); // it would rewrite half of a stack slot, and stall the caller that pops the whole
}

NOINLINE HOT_PATH static void bind_one_with_offsets(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                    VkPipelineLayout layout, uint32_t first, KeptStack caller,
                                                    const VkDescriptorSet *set, uint32_t offset_count,
                                                    const uint32_t *offsets) {
    bind_one(handle, point, (BindRequest){layout, first, 1, set, offset_count, offsets}, caller);
}

NOINLINE HOT_PATH static void bind_one_without_offsets(VkCommandBuffer handle, VkPipelineBindPoint point,
                                                       VkPipelineLayout layout, uint32_t first, KeptStack caller,
                                                       const VkDescriptorSet *set) {
    bind_one(handle, point, (BindRequest){layout, first, 1, set, 0, NULL}, caller);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets(VkCommandBuffer commandBuffer,
                                                        VkPipelineBindPoint pipelineBindPoint, VkPipelineLayout layout,
                                                        uint32_t firstSet, uint32_t descriptorSetCount,
                                                        const VkDescriptorSet *pDescriptorSets,
                                                        uint32_t dynamicOffsetCount, const uint32_t *pDynamicOffsets) {
    if (UNLIKELY(descriptorSetCount != 1))
        bind_and_call_down(commandBuffer, pipelineBindPoint, layout, (uint64_t)descriptorSetCount << 32 | firstSet,
                           keep_stack(RETURN_ADDRESS()), pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
    else if (UNLIKELY(dynamicOffsetCount || pDynamicOffsets))
        bind_one_with_offsets(commandBuffer, pipelineBindPoint, layout, firstSet, keep_stack(RETURN_ADDRESS()),
                              pDescriptorSets, dynamicOffsetCount, pDynamicOffsets);
    else
        bind_one_without_offsets(commandBuffer, pipelineBindPoint, layout, firstSet, keep_stack(RETURN_ADDRESS()),
                                 pDescriptorSets);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBindDescriptorSets2(
    VkCommandBuffer commandBuffer, const VkBindDescriptorSetsInfo *pBindDescriptorSetsInfo, CallSite site) {
    const VkBindDescriptorSetsInfo *info = pBindDescriptorSetsInfo;
    Device *device =
        info ? bind_either_way(commandBuffer,
                               (BindRequest){info->layout, info->firstSet, info->descriptorSetCount,
                                             info->pDescriptorSets, info->dynamicOffsetCount, info->pDynamicOffsets},
                               site)
             : bind_sets(commandBuffer, NULL, site);
    if (device)
        CALL_DOWN_AS(device, vkCmdBindDescriptorSets2, site.command, commandBuffer, info);
}
