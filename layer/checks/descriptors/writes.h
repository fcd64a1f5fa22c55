// The rules on vkUpdateDescriptorSets, and on updating a set that is in use.
#pragma once

#include "checks/descriptors/contents.h"
#include "state/descriptors/set_update.h"

// Nearly every write is plain: it breaks no rule of its own, in a way that is quick to see. If so, this gives its
// target.
static ALWAYS_INLINE bool write_is_plain(const Device *device, const VkWriteDescriptorSet *given, Look look,
                                         Target *target) {
    DescriptorSet *set;
    if (UNLIKELY(!set_store_look(device->sets, HANDLE_KEY(given->dstSet), look, &set) ||
                 LOAD(set->state) & (SET_DEAD | SET_SHARED) || given->sType != VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET ||
                 given->pNext))
        return false;
    const Definition *definition = LOAD(set->definition);
    const Binding *binding = definition_find(definition, given->dstBinding);
    if (UNLIKELY(!binding || LOAD(definition->has_lost_layout) || binding->type != given->descriptorType ||
                 !given->descriptorCount ||
                 (uint64_t)given->dstArrayElement + given->descriptorCount > binding->plain_count))
        return false;
    Write write = write_of(given, 0);
    if (UNLIKELY(!write.data || !contents_are_plain(device, write)))
        return false;
    *target = target_of(set, binding);
    return true;
}

// Fills in the update. Whether its targets are in use is left to check_targets_are_free.
void check_update_sets(Call *call, SetUpdate *update, const VkWriteDescriptorSet *writes, uint32_t write_count,
                       const VkCopyDescriptorSet *copies, uint32_t copy_count);
COLD void check_targets_are_free(Call *call, const SetUpdate *update);
