// Updating descriptor sets.
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/templates.h"
#include "checks/descriptors/writes.h"
#include "hooks/common/hook.h"
#include "hooks/common/observation.h"
#include "state/descriptors/active_types.h"

COLD static void check_contested_update(Call *call, const SetUpdate *update) {
    Device *device = call->device;
    catch_up(device, call->entry);
    bool is_over = true;
    for (uint64_t i = 0; is_over && i < set_update_length(update); i++) {
        Target target = set_update_target(update, device, i);
        for (Stamp use;
             is_over && target.set && target.disturbs && (use = descriptor_set_use_in_flight(device, target.set));)
            is_over = ask_driver_about(device, use, call->entry);
    }
    check_targets_are_free(call, update);
}

// False if the call stops.
static bool begin_update(Call *call, const SetUpdate *update) {
    if (UNLIKELY(update->is_contested))
        check_contested_update(call, update);
    if (call_stops(call))
        return false;
    set_update_begin(update, call->device, call->entry);
    return true;
}

NOINLINE HOT_PATH static void update_sets(VkDevice device, uint32_t write_count, const VkWriteDescriptorSet *writes,
                                          uint32_t copy_count, const VkCopyDescriptorSet *copies, const void *caller) {
    Call call = call_on_device(device, (Entry){CMD_vkUpdateDescriptorSets, caller});
    if (!call.device)
        return;
    SetUpdate update;
    check_update_sets(&call, &update, writes, write_count, copies, copy_count);
    if (!begin_update(&call, &update))
        return;
    CALL_DOWN(call.device, vkUpdateDescriptorSets, device, write_count, writes, copy_count, copies);
    set_update_end(&update, call.device);
}

// For a call with one plain write, whose target has a set.
NOINLINE HOT_PATH static void write_used_set(Device *device, Target target, const VkWriteDescriptorSet *write,
                                             const VkCopyDescriptorSet *no_copies, const void *caller) {
    if (UNLIKELY(target_is_contested(target, device))) {
        update_sets(device->handle, 1, write, 0, no_copies, caller);
        return;
    }
    target_begin(target, device, (Entry){CMD_vkUpdateDescriptorSets, caller});
    CALL_DOWN(device, vkUpdateDescriptorSets, device->handle, 1, write, 0, no_copies);
    target_end(target);
}

// A call with one plain write needs no list of targets.
NOINLINE HOT_PATH static void write_once(VkDevice device, const void *caller, const VkWriteDescriptorSet *write,
                                         const VkCopyDescriptorSet *no_copies) {
    Device *owner = object_table_glance(&all_devices, POINTER_KEY(device));
    Target target;
    if (UNLIKELY(!owner || !write_is_plain(owner, write, GLANCE, &target))) {
        update_sets(device, 1, write, 0, no_copies, caller);
    } else if (!target.set) {
        CALL_DOWN(owner, vkUpdateDescriptorSets, device, 1, write, 0, no_copies);
    } else if (UNLIKELY(!target_is_untouched(target))) {
        write_used_set(owner, target, write, no_copies, caller);
    } else {
        target_occupy(target, CMD_vkUpdateDescriptorSets);
        CALL_DOWN(owner, vkUpdateDescriptorSets, device, 1, write, 0, no_copies);
        target_end(target);
    }
}

VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                                                       const VkWriteDescriptorSet *pDescriptorWrites,
                                                       uint32_t descriptorCopyCount,
                                                       const VkCopyDescriptorSet *pDescriptorCopies) {
    if (descriptorWriteCount == 1 && !descriptorCopyCount && pDescriptorWrites)
        write_once(device, RETURN_ADDRESS(), pDescriptorWrites, pDescriptorCopies);
    else
        update_sets(device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount, pDescriptorCopies,
                    RETURN_ADDRESS());
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSetWithTemplate(
    VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate,
    const void *pData, Entry entry) {
    Call call = call_on_device(device, entry);
    if (!call.device)
        return;
    SetUpdate update;
    DescriptorSet *set = check_update_with_template(&call, &update, descriptorSet, descriptorUpdateTemplate, pData);
    if (!begin_update(&call, &update))
        return;
    if (UNLIKELY(set && LOAD(set->definition)->has_mutable))
        active_types_forget(set);
    CALL_DOWN_AS(call.device, vkUpdateDescriptorSetWithTemplate, entry.command, device, descriptorSet,
                 descriptorUpdateTemplate, pData);
    set_update_end(&update, call.device);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDescriptorSetHostMappingVALVE(VkDevice device, VkDescriptorSet descriptorSet,
                                                                   void **ppData) {
    static const SetParameter parameter = {RULE_SET_HANDLE, NULL, "descriptorSet"};
    Call call = call_on_device(device, ENTRY(vkGetDescriptorSetHostMappingVALVE));
    if (!call.device)
        return;
    DescriptorSet *set = check_set(&call, descriptorSet, &parameter, 0);
    if (call_stops(&call))
        return;
    if (set)
        active_types_forget(set);
    CALL_DOWN(call.device, vkGetDescriptorSetHostMappingVALVE, device, descriptorSet, ppData);
}
