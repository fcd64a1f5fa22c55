// Nearly every update is plain: it breaks no rule of its own, in a way that is quick to see. These tell, and report
// nothing. Whether the set is in use is left to the caller.
#pragma once

#include "checks/descriptors/placement.h"
#include "state/descriptors/set_update.h"
#include "state/descriptors/update_template.h"

// What plain writes to one set are for.
typedef struct {
    DescriptorSet *set;
    const SetLayoutInfo *definition;
    const Binding *binding; // the first write's, which stands for the others'
} Destination;

// Gives all but the binding.
static ALWAYS_INLINE bool set_is_plain(const Device *device, VkDescriptorSet handle, Look look, Destination *to) {
    if (UNLIKELY(!set_store_look(device->sets, HANDLE_KEY(handle), look, &to->set) ||
                 LOAD(to->set->state) & (SET_DEAD | SET_SHARED | SET_HOST_ONLY)))
        return false;
    to->definition = set_definition(device, to->set);
    return LIKELY(!LOAD(to->definition->has_lost_layout));
}

// As binding_holds_plainly, but a variable binding counts too.
static ALWAYS_INLINE bool placement_is_plain(DescriptorSet *set, const Binding *binding, VkDescriptorType type,
                                             uint32_t element, uint32_t count) {
    if (UNLIKELY(!binding || binding->type != type || !count))
        return false;
    uint64_t end = (uint64_t)element + count;
    return LIKELY(end <= binding->plain_count) || (binding_is_plain(binding) && end <= binding_count_in(set, binding));
}

// Gives the binding that it lies in.
static ALWAYS_INLINE bool write_is_plain(const Device *device, Destination to, const VkWriteDescriptorSet *given,
                                         const Binding **binding) {
    *binding = definition_find(to.definition, given->dstBinding);
    if (UNLIKELY(given->sType != VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET || given->pNext ||
                 !placement_is_plain(to.set, *binding, given->descriptorType, given->dstArrayElement,
                                     given->descriptorCount)))
        return false;
    Write write = write_of(given, 0);
    return LIKELY(write.data && contents_are_plain(device, write));
}

// How many writes from the first on are plain and have one destination, which this gives. `count` is not 0.
static ALWAYS_INLINE uint32_t count_plain_writes(const Device *device, const VkWriteDescriptorSet *writes,
                                                 uint32_t count, Look look, Destination *to) {
    VkDescriptorSet handle = writes->dstSet;
    if (UNLIKELY(!set_is_plain(device, handle, look, to) || !write_is_plain(device, *to, writes, &to->binding)))
        return 0;
    uint32_t length = 1;
    for (const Binding *binding; length < count && writes[length].dstSet == handle; length++) {
        if (UNLIKELY(!write_is_plain(device, *to, &writes[length], &binding) ||
                     !binding_stands_for(to->binding, binding)))
            break;
    }
    return length;
}

static ALWAYS_INLINE bool template_update_is_plain(Device *device, VkDescriptorSet set,
                                                   VkDescriptorUpdateTemplate handle, const void *data,
                                                   Destination *to) {
    const UpdateTemplate *update = object_table_try_find(&device->tables[TABLE_UPDATE_TEMPLATES], HANDLE_KEY(handle));
    if (UNLIKELY(!update || !data || !set_is_plain(device, set, GLANCE, to) || to->definition != update->plain_for))
        return false;
    ARRAY_FOR_EACH (VkDescriptorUpdateTemplateEntry, site, update->entries) {
        if (UNLIKELY(!contents_are_plain(device, write_of_entry(site, 0, data))))
            return false;
    }
    to->binding = update->first_binding;
    return true;
}
