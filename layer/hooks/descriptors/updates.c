// Updating descriptor sets.
#include "checks/common/luck.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/templates.h"
#include "checks/descriptors/writes.h"
#include "hooks/common/observation.h"

static BusySets find_lucky_destinations(const Device *device, const SetUpdate *update) {
    BusySets lucky = {0};
    for (uint64_t i = 0; !lucky.count && i < (uint64_t)update->write_count + update->copy_count; i++) {
        Destination to = set_update_destination(update, device, i);
        if (destination_is_exclusive(to))
            busy_sets_add(&lucky, to.set, device->progress, device->progress->assured);
    }
    return lucky;
}

COLD static void check_contested_update(Call *call, const SetUpdate *update) {
    Device *device = call->device;
    catch_up(device, call->site);
    bool is_over = true;
    for (uint64_t i = 0; is_over && i < (uint64_t)update->write_count + update->copy_count; i++) {
        Destination to = set_update_destination(update, device, i);
        for (Stamp use;
             is_over && destination_is_exclusive(to) && (use = last_uses_in_flight(&to.set->uses, device->progress));)
            is_over = ask_driver_about(device, use, call->site);
    }
    check_destinations_are_free(call, update);
    if (may_rest_on_luck(call))
        advise_of_lucky_sets(call, find_lucky_destinations(device, update));
}

// False if the call stops.
static bool begin_update(Call *call, const SetUpdate *update) {
    bool has_bad_descriptors = call->faulty;
    if (UNLIKELY(update->is_contested))
        check_contested_update(call, update);
    if (call_stops(call))
        return false;
    set_update_begin(update, call->device, call->site,
                     has_bad_descriptors || (update->by_template && update->by_template->already_reported));
    return true;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                                                                const VkWriteDescriptorSet *pDescriptorWrites,
                                                                uint32_t descriptorCopyCount,
                                                                const VkCopyDescriptorSet *pDescriptorCopies) {
    Call call = call_on_device(device, CALL_SITE(vkUpdateDescriptorSets));
    if (UNLIKELY(!call.device))
        return;
    SetUpdate update;
    check_update_sets(&call, &update, pDescriptorWrites, descriptorWriteCount, pDescriptorCopies, descriptorCopyCount);
    if (!begin_update(&call, &update))
        return;
    CALL_DOWN(call.device, vkUpdateDescriptorSets, device, descriptorWriteCount, pDescriptorWrites, descriptorCopyCount,
              pDescriptorCopies);
    set_update_end(&update, call.device);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSetWithTemplate(
    VkDevice device, VkDescriptorSet descriptorSet, VkDescriptorUpdateTemplate descriptorUpdateTemplate,
    const void *pData, CallSite site) {
    Call call = call_on_device(device, site);
    if (UNLIKELY(!call.device))
        return;
    SetUpdate update;
    check_update_with_template(&call, &update, descriptorSet, descriptorUpdateTemplate, pData);
    if (!begin_update(&call, &update))
        return;
    if (UNLIKELY(!update.by_template))
        descriptor_set_forget_contents(descriptor_set_find(call.device, descriptorSet));
    CALL_DOWN_AS(call.device, vkUpdateDescriptorSetWithTemplate, site.command, device, descriptorSet,
                 descriptorUpdateTemplate, pData);
    set_update_end(&update, call.device);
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
    descriptor_set_forget_contents(set);
    CALL_DOWN(call.device, vkGetDescriptorSetHostMappingVALVE, device, descriptorSet, ppData);
}
