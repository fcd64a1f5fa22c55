#include "state/descriptors/set_update.h"

#include "base/chain.h"

Holds extension_type_holds(VkDescriptorType type) {
    if (type == VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM || type == VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM)
        return HOLDS_ATTACHMENTS;
    return type == VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR ? HOLDS_STRUCTURES : HOLDS_OTHER;
}

Write write_of_entry(const VkDescriptorUpdateTemplateEntry *entry, uint32_t index, const char *data) {
    return (Write){VK_NULL_HANDLE,
                   index,
                   entry->dstBinding,
                   entry->dstArrayElement,
                   entry->descriptorCount,
                   entry->descriptorType,
                   descriptor_type_holds(entry->descriptorType),
                   data ? data + entry->offset : NULL,
                   entry->stride};
}

// NULL unless there is one for each descriptor.
NOINLINE static const char *structures_of(const VkWriteDescriptorSet *given) {
    const VkWriteDescriptorSetAccelerationStructureKHR *chained =
        chain_find(given->pNext, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR);
    return chained && chained->accelerationStructureCount == given->descriptorCount
               ? (const char *)chained->pAccelerationStructures
               : NULL;
}

// Only the pointer that suits the type is read, as the others may be garbage.
Write write_of_given(const VkWriteDescriptorSet *given, uint32_t index) {
    Write write = {given->dstSet,
                   index,
                   given->dstBinding,
                   given->dstArrayElement,
                   given->descriptorCount,
                   given->descriptorType,
                   descriptor_type_holds(given->descriptorType),
                   NULL,
                   sizeof(uint64_t)};
    if (write.holds <= HOLDS_ATTACHMENTS) {
        write.data = (const char *)given->pImageInfo;
        write.stride = sizeof(VkDescriptorImageInfo);
    } else if (write.holds == HOLDS_UNIFORMS || write.holds == HOLDS_STORAGE) {
        write.data = (const char *)given->pBufferInfo;
        write.stride = sizeof(VkDescriptorBufferInfo);
    } else if (write.holds == HOLDS_TEXELS) {
        write.data = (const char *)given->pTexelBufferView;
    } else if (write.holds == HOLDS_STRUCTURES) {
        write.data = structures_of(given);
    }
    return write;
}

Write set_update_write(const SetUpdate *update, uint32_t index) {
    if (update->writes)
        return write_of_given(&update->writes[index], index);
    Write write = write_of_entry(&update->by_template->entries.items[index], index, update->data);
    write.set = update->set;
    return write;
}

static Destination find_destination(const Device *device, VkDescriptorSet handle, uint32_t number, Range elements) {
    DescriptorSet *set = descriptor_set_find(device, handle);
    return (Destination){set, set && elements.count ? layout_info_updated_binding(set_info(set), number) : NULL,
                         elements};
}

Destination set_update_destination(const SetUpdate *update, const Device *device, uint64_t index) {
    if (index >= update->write_count) {
        const VkCopyDescriptorSet *copy = &update->copies[index - update->write_count];
        return find_destination(device, copy->dstSet, copy->dstBinding,
                                (Range){copy->dstArrayElement, copy->descriptorCount});
    }
    Write write = set_update_write(update, (uint32_t)index);
    Range elements = {write.element, write.count};
    return update->pushed ? (Destination){NULL, layout_info_updated_binding(update->pushed, write.binding), elements}
                          : find_destination(device, write.set, write.binding, elements);
}

Stamp destination_find_read(Destination to, const Progress *progress, Watermarks marks, uint32_t *index) {
    SetContents *contents = ACQUIRE(to.set->contents);
    if (!contents || binding_invalidates_binds(to.binding))
        return 0;
    uint64_t first = (uint64_t)to.binding->first_descriptor + to.elements.first;
    uint64_t end =
        min_u64(to.binding->first_descriptor + min_u64(range_end(to.elements), binding_run_length(to.binding)),
                LOAD(contents->count));
    Descriptors descriptors = contents_descriptors(contents);
    for (uint64_t next = first; next < end; next++) {
        Stamp read = last_uses_beyond(&descriptors_at(&descriptors, *index = (uint32_t)next)->reads, progress, marks);
        if (UNLIKELY(read))
            return read;
    }
    return 0;
}
