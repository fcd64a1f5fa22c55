#include "state/descriptors/set_update.h"

#include "state/descriptors/active_types.h"

// NULL unless the set is live and has the binding.
static const Binding *find_binding(const Device *device, VkDescriptorSet handle, uint32_t number, DescriptorSet **set) {
    *set = descriptor_set_find(device, handle);
    return *set ? definition_find(set_definition(device, *set), number) : NULL;
}

Target set_update_find_target(const SetUpdate *update, const Device *device, uint64_t index) {
    DescriptorSet *set;
    const Binding *binding = NULL;
    if (index < update->write_count) {
        const VkWriteDescriptorSet *write = &update->writes[index];
        binding = write->descriptorCount ? find_binding(device, write->dstSet, write->dstBinding, &set) : NULL;
    } else {
        const VkCopyDescriptorSet *copy = &update->copies[index - update->write_count];
        binding = copy->descriptorCount ? find_binding(device, copy->dstSet, copy->dstBinding, &set) : NULL;
    }
    return binding ? target_of(set, binding) : (Target){0};
}

void set_update_change_types(const SetUpdate *update, const Device *device) {
    DescriptorSet *set;
    for (uint32_t i = 0; i < update->write_count; i++) {
        const VkWriteDescriptorSet *write = &update->writes[i];
        const Binding *binding = find_binding(device, write->dstSet, write->dstBinding, &set);
        if (binding && binding->mutable_types)
            active_types_fill(set, binding->place + write->dstArrayElement, write->descriptorCount,
                              active_type_of(write->descriptorType));
    }
    for (uint32_t i = 0; i < update->copy_count; i++) {
        const VkCopyDescriptorSet *copy = &update->copies[i];
        DescriptorSet *source;
        const Binding *binding = find_binding(device, copy->dstSet, copy->dstBinding, &set);
        if (!binding || !binding->mutable_types)
            continue;
        const Binding *from = find_binding(device, copy->srcSet, copy->srcBinding, &source);
        uint64_t place = binding->place + copy->dstArrayElement;
        if (from && from->mutable_types)
            active_types_copy(set, place, copy->descriptorCount, source, from->place + copy->srcArrayElement);
        else
            active_types_fill(set, place, copy->descriptorCount,
                              from && !set_is_shared(source) ? active_type_of(from->type) : ACTIVE_UNKNOWN);
    }
}
