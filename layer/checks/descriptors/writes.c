#include "checks/descriptors/writes.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/copies.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/plain_updates.h"
#include "checks/descriptors/set_phrases.h"

#include <stdio.h>

COLD static void check_unusual_write(Call *call, const VkWriteDescriptorSet *given, uint32_t index) {
    char name[40];
    (void)snprintf(name, sizeof(name), "(pDescriptorWrites + %u)", index);
    check_unusual_info(call, given,
                       INFO_RULES(name, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, chain_of_VkWriteDescriptorSet));
}

NOINLINE static Target check_write(Call *call, SetUpdate *update, uint32_t index) {
    static const SetParameter parameter = {RULE_SET_HANDLE, "pDescriptorWrites", ".dstSet"};
    const VkWriteDescriptorSet *given = &update->writes[index];
    Write write = write_of(given, index);
    if (UNLIKELY(given->sType != VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET ||
                 (given->pNext && !chain_is_simple(given->pNext, chain_of_VkWriteDescriptorSet))))
        check_unusual_write(call, given, index);
    // A bad set is told once for a run of writes.
    DescriptorSet *set = index && given[-1].dstSet == given->dstSet ? descriptor_set_find(call->device, given->dstSet)
                                                                    : check_set(call, given->dstSet, &parameter, index);
    const SetLayoutInfo *definition = check_updatable(call, set);
    if (!check_write_arguments(call, &write) ||
        FAULT_IF(!write.count, call, RULE_WRITE_COUNT_ZERO, "%s has a descriptorCount of 0.", say_write(call, &write)))
        return (Target){0};
    const Binding *binding = definition ? check_write_placement(call, set, definition, &write) : NULL;
    check_write_has_contents(call, given, &write);
    // With another type than the binding's, the pointer may be the wrong one, and a count past the end too large.
    bool is_readable = !definition || (binding && (binding->mutable_types || binding->type == write.type) &&
                                       (uint64_t)write.element + write.count <= binding_reach(set, binding));
    if (write.data && is_readable && set)
        check_contents(call, &write);
    update->changes_types |= binding && binding->mutable_types;
    return binding ? target_of(set, binding) : (Target){0};
}

void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count) {
    const Device *device = call->device;
    set_update_init(update, writes, write_count, copies, copy_count);
    REPORT_IF(write_count && !writes, call, RULE_INFO_POINTER,
              "pDescriptorWrites is NULL, but descriptorWriteCount is %u.", write_count);
    REPORT_IF(copy_count && !copies, call, RULE_COPIES_POINTER,
              "pDescriptorCopies is NULL, but descriptorCopyCount is %u.", copy_count);
    for (uint32_t i = 0; writes && i < write_count;) {
        Destination to = {0};
        uint32_t plain_count = count_plain_writes(device, &writes[i], write_count - i, THOROUGH, &to);
        set_update_add(update, device,
                       LIKELY(plain_count) ? plain_target_of(to.set, to.binding) : check_write(call, update, i));
        i += plain_count ? plain_count : 1;
    }
    for (uint32_t i = 0; i < update->copy_count; i++)
        set_update_add(update, device, check_set_copy(call, update, i));
}

static const char *say_others(Call *call, uint64_t count) {
    Text *text = call_temp_text(call);
    if (count)
        text_format(text, " This call updates %" PRIu64 " more %s in use too.", count,
                    count == 1 ? "set that is" : "sets that are");
    return text_string(text);
}

void check_targets_are_free(Call *call, const SetUpdate *update) {
    Target first_busy = {0};
    Stamp first_use = 0;
    const DescriptorSet *last_busy = NULL;
    uint64_t busy_count = 0;
    bool told_of_thread = false;
    for (uint64_t i = 0; i < set_update_length(update); i++) {
        Target target = set_update_target(update, call->device, i);
        if (!target.set)
            continue;
        Updater other = (Updater)LOAD(target.set->updater);
        told_of_thread =
            told_of_thread ||
            FAULT_IF(other, call, RULE_UPDATE_IN_TWO_THREADS,
                     "This call updates %s while another thread is inside %s on that set.",
                     say_binding(call, target.set, target.binding),
                     other == UPDATER_WRITES ? "vkUpdateDescriptorSets" : "vkUpdateDescriptorSetWithTemplate");
        Stamp use =
            target.disturbs && target.set != last_busy ? descriptor_set_use_in_flight(call->device, target.set) : 0;
        last_busy = use ? target.set : last_busy;
        if (use && !busy_count++) {
            first_busy = target;
            first_use = use;
        }
    }
    // One missing wait is one fault, however many sets it covers.
    if (first_busy.set)
        (void)FAULT_OF(call, CMD_vkUpdateDescriptorSets, RULE_UPDATE_IN_FLIGHT,
                       "This call updates %s, but the set is still in use by %s.%s",
                       say_binding(call, first_busy.set, first_busy.binding),
                       say_unfinished_bind(call, first_use, LOAD(first_busy.set->key)),
                       say_others(call, busy_count - 1));
}
