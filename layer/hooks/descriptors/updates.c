// Updating descriptor sets.
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/plain_updates.h"
#include "checks/descriptors/templates.h"
#include "checks/descriptors/writes.h"
#include "hooks/common/hook.h"
#include "hooks/common/observation.h"
#include "state/descriptors/active_types.h"

COLD static void check_contested_update(Call *call, const SetUpdate *update) {
    Device *device = call->device;
    catch_up(device, call->site);
    bool is_over = true;
    for (uint64_t i = 0; is_over && i < set_update_length(update); i++) {
        Target target = set_update_target(update, device, i);
        for (Stamp use;
             is_over && target.set && target.disturbs && (use = descriptor_set_use_in_flight(device, target.set));)
            is_over = ask_driver_about(device, use, call->site);
    }
    check_targets_are_free(call, update);
}

// False if the call stops.
static bool begin_update(Call *call, const SetUpdate *update) {
    if (UNLIKELY(update->is_contested))
        check_contested_update(call, update);
    if (call_stops(call))
        return false;
    set_update_begin(update, call->device, call->site);
    return true;
}

NOINLINE HOT_PATH static void update_sets(VkDevice device, uint32_t write_count, const VkWriteDescriptorSet *writes,
                                          uint32_t copy_count, const VkCopyDescriptorSet *copies, KeptStack caller) {
    Call call = call_on_device(device, (CallSite){CMD_vkUpdateDescriptorSets, caller});
    if (!call.device)
        return;
    SetUpdate update;
    check_update_sets(&call, &update, writes, write_count, copies, copy_count);
    if (!begin_update(&call, &update))
        return;
    CALL_DOWN(call.device, vkUpdateDescriptorSets, device, write_count, writes, copy_count, copies);
    set_update_end(&update, call.device);
}

// For a call whose writes are plain, and not to a binding that may be updated after a bind.
NOINLINE HOT_PATH static void write_used_set(Device *device, uint32_t count, const VkWriteDescriptorSet *writes,
                                             DescriptorSet *set, const VkCopyDescriptorSet *no_copies,
                                             const Binding *binding, KeptStack caller) {
    Target target = {set, binding->number, binding_disturbs(binding)};
    if (UNLIKELY(target_is_contested(target, device))) {
        update_sets(device->handle, count, writes, 0, no_copies, caller);
        return;
    }
    target_begin(target, device, (CallSite){CMD_vkUpdateDescriptorSets, caller});
    CALL_DOWN(device, vkUpdateDescriptorSets, device->handle, count, writes, 0, no_copies);
    set_vacate(target.set);
}

// Plain writes to one set need no list of targets.
static ALWAYS_INLINE void write_one_set(VkDevice device, uint32_t count, const VkWriteDescriptorSet *writes,
                                        const VkCopyDescriptorSet *no_copies, KeptStack caller) {
    Device *owner = device_try_find(device);
    Destination to = {0};
    if (UNLIKELY(!owner) || UNLIKELY(!writes) ||
        UNLIKELY(writes[count - 1].dstSet != writes->dstSet ||
                 count_plain_writes(owner, writes, count, GLANCE, &to) != count)) {
        update_sets(device, count, writes, 0, no_copies, caller);
    } else if (binding_updates_after_bind(to.binding)) {
        CALL_DOWN(owner, vkUpdateDescriptorSets, device, count, writes, 0, no_copies);
    } else if (UNLIKELY(!set_is_untouched(to.set))) {
        write_used_set(owner, count, writes, to.set, no_copies, to.binding, caller);
    } else {
        set_occupy(to.set, CMD_vkUpdateDescriptorSets);
        CALL_DOWN(owner, vkUpdateDescriptorSets, device, count, writes, 0, no_copies);
        set_vacate(to.set);
    }
}

// One write is a case of its own, as it needs no loop and few registers.
NOINLINE HOT_PATH static void write_once(VkDevice device, KeptStack caller, const VkWriteDescriptorSet *write,
                                         const VkCopyDescriptorSet *no_copies) {
    write_one_set(device, 1, write, no_copies, caller);
}

NOINLINE HOT_PATH static void write_several_times(VkDevice device, uint32_t count, const VkWriteDescriptorSet *writes,
                                                  KeptStack caller, const VkCopyDescriptorSet *no_copies) {
    write_one_set(device, count, writes, no_copies, caller);
}

VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                                                       const VkWriteDescriptorSet *pDescriptorWrites,
                                                       uint32_t descriptorCopyCount,
                                                       const VkCopyDescriptorSet *pDescriptorCopies) {
    if (LIKELY(!((descriptorWriteCount - 1) | descriptorCopyCount)))
        write_once(device, keep_stack(RETURN_ADDRESS()), pDescriptorWrites, pDescriptorCopies);
    else if (descriptorWriteCount && !descriptorCopyCount)
        write_several_times(device, descriptorWriteCount, pDescriptorWrites, keep_stack(RETURN_ADDRESS()),
                            pDescriptorCopies);
    else
        update_sets(device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount, pDescriptorCopies,
                    keep_stack(RETURN_ADDRESS()));
}

NOINLINE static void update_with_template(VkDevice device, VkDescriptorSet descriptorSet,
                                          VkDescriptorUpdateTemplate descriptorUpdateTemplate, const void *pData,
                                          CallSite site) {
    Call call = call_on_device(device, site);
    if (!call.device)
        return;
    SetUpdate update;
    DescriptorSet *set = check_update_with_template(&call, &update, descriptorSet, descriptorUpdateTemplate, pData);
    if (!begin_update(&call, &update))
        return;
    if (UNLIKELY(set && set_definition(call.device, set)->has_mutable))
        active_types_forget(set);
    CALL_DOWN_AS(call.device, vkUpdateDescriptorSetWithTemplate, site.command, device, descriptorSet,
                 descriptorUpdateTemplate, pData);
    set_update_end(&update, call.device);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSetWithTemplate(
    VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate,
    const void *pData, CallSite site) {
    Device *owner = device_try_find(device);
    Destination to = {0};
    bool is_plain = owner && template_update_is_plain(owner, descriptorSet, descriptorUpdateTemplate, pData, &to);
    Target target = LIKELY(is_plain) ? plain_target_of(to.set, to.binding) : (Target){0};
    if (UNLIKELY(!is_plain || (target.set && target_is_contested(target, owner)))) {
        update_with_template(device, descriptorSet, descriptorUpdateTemplate, pData, site);
        return;
    }
    if (target.set)
        target_begin(target, owner, site);
    CALL_DOWN_AS(owner, vkUpdateDescriptorSetWithTemplate, site.command, device, descriptorSet,
                 descriptorUpdateTemplate, pData);
    if (target.set)
        set_vacate(target.set);
}

VKAPI_ATTR void VKAPI_CALL hook_vkGetDescriptorSetHostMappingVALVE(VkDevice device, VkDescriptorSet descriptorSet,
                                                                   void **ppData) {
    static const SetParameter parameter = {RULE_SET_HANDLE, NULL, "descriptorSet"};
    Call call = call_on_device(device, CALL_SITE(vkGetDescriptorSetHostMappingVALVE));
    if (!call.device)
        return;
    DescriptorSet *set = check_set(&call, descriptorSet, &parameter, 0);
    if (call_stops(&call))
        return;
    if (set)
        active_types_forget(set);
    CALL_DOWN(call.device, vkGetDescriptorSetHostMappingVALVE, device, descriptorSet, ppData);
}
