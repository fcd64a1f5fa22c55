// Updating descriptor sets.
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/templates.h"
#include "checks/descriptors/writes.h"
#include "checks/submission/rewriting.h"
#include "hooks/common/idleness.h"

COLD static void check_contested_update(Call *call, const SetUpdate *update) {
    static const IdleCheck check = {find_busy_destinations, report_update_in_flight, warn_of_lucky_update};
    static const IdleCheck of_elements = {find_read_destination, report_rewrite_in_flight, warn_of_lucky_rewrite};
    catch_up(call->device, call->site);
    check_no_other_updater(call, update);
    // One missing wait is one fault.
    if (check_idle(call, &check, &(DestinationSearch){.update = update}, NULL))
        (void)check_idle(call, &of_elements, &(ReadSearch){.update = update}, NULL);
}

// False if the call stops.
static bool begin_update(Call *call, const SetUpdate *update) {
    bool is_faulty = call->faulty || (update->by_template && update->by_template->already_reported);
    if (UNLIKELY(update->is_contested))
        check_contested_update(call, update);
    if (call_stops(call))
        return false;
    Storage storage = {.device = call->device, .caller = call->site.caller};
    set_update_begin(update, call->device, call->site);
    store_writes(call, update, &storage, is_faulty);
    if (update->copy_count)
        store_copies(&storage, update, is_faulty);
    return true;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkUpdateDescriptorSets(VkDevice device, uint32_t descriptorWriteCount,
                                                                const VkWriteDescriptorSet *pDescriptorWrites,
                                                                uint32_t descriptorCopyCount,
                                                                const VkCopyDescriptorSet *pDescriptorCopies) {
    Call call = call_on_device(device, CALL_SITE(vkUpdateDescriptorSets));
    if (UNLIKELY(!call.device))
        return;
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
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
    StagedDescriptor staged[STAGED_LIMIT + 1];
    SetUpdate update = set_update_with_room(staged);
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
