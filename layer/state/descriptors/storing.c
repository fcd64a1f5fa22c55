#include "state/descriptors/storing.h"

NOINLINE static void store_in_any_binding(const Storage *storage, const StagedDescriptor *staged) {
    if (!contents_store(ACQUIRE(staged->set->contents), staged->binding, staged->element, &staged->value,
                        staged->first_bad_offset))
        device_ran_out_of_memory(storage->device);
}

static void store_pushed(const Storage *storage, StagedDescriptor *staged, uint32_t count) {
    const Descriptors to = storage->pushed;
    uint64_t named = 0;
    for (const StagedDescriptor *end = staged + count; staged < end; staged++) {
        uint32_t index = binding_index_of(staged->binding, staged->element);
        if (index < NAMED_PUSH_LIMIT && LIKELY(!(staged->binding->flags & VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT)))
            named |= UINT64_C(1) << index;
        staged->value.written_at = storage->caller;
        if (LIKELY(index < to.first_count))
            descriptor_store(&to.first_page[index], &staged->value);
    }
    *storage->named |= named;
}

void store_descriptors(const Storage *storage, StagedDescriptor *staged, uint32_t count) {
    if (storage->named) {
        store_pushed(storage, staged, count);
        return;
    }
    const KeptStack caller = storage->caller;
    for (const StagedDescriptor *end = staged + count; staged < end;) {
        const DescriptorSet *set = staged->set;
        const Descriptors to = set_descriptors(set);
        do {
            uint32_t index = staged->binding->first_descriptor + staged->element;
            staged->value.written_at = caller;
            if (LIKELY(staged->binding->is_stored_plainly && index < to.first_count))
                descriptor_store(&to.first_page[index], &staged->value);
            else
                store_in_any_binding(storage, staged);
        } while (++staged < end && staged->set == set);
    }
}

void stage_beyond_room(SetUpdate *update, StagedDescriptor *staged) {
    update->has_unstaged = true;
    if (update->storage)
        store_descriptors(update->storage, staged, 1);
}

// How many of the elements lie in the binding's run, and are stored. A faulty count may be anything.
static uint32_t stored_elements(const Destination *to) {
    uint64_t run =
        to->binding && to->binding->stored_count ? min_u64(binding_run_length(to->binding), STORED_ELEMENT_LIMIT) : 0;
    return range_overlap(to->elements, (Range){0, (uint32_t)run}).count;
}

static void store_element(const Storage *storage, const Destination *to, uint32_t offset, DescriptorValue value,
                          uint32_t first_bad_offset) {
    StagedDescriptor staged = {to->set, to->binding, to->elements.first + offset, first_bad_offset, value};
    staged.binding = binding_of_element(to->binding, &staged.element);
    store_descriptors(storage, &staged, 1);
}

void store_unknown_writes(const Storage *storage, const SetUpdate *update) {
    for (uint32_t i = 0; i < update->write_count; i++) {
        Destination to = set_update_destination(update, storage->device, i);
        bool is_mutable = to.binding && to.binding->mutable_types;
        DescriptorValue value = {.type =
                                     is_mutable ? active_type_of(set_update_write(update, i).type) : ACTIVE_UNKNOWN};
        for (uint32_t offset = 0, count = stored_elements(&to); offset < count; offset++)
            store_element(storage, &to, offset, value, NO_BAD_OFFSET);
    }
}

static void store_copy(const Storage *storage, const Destination *to, const VkCopyDescriptorSet *copy, bool is_faulty) {
    DescriptorSet *source = descriptor_set_find(storage->device, copy->srcSet);
    const Binding *first = source ? layout_info_updated_binding(set_info(source), copy->srcBinding) : NULL;
    // An immutable sampler is there without a write.
    uint32_t readable =
        first && !is_faulty && !(first->type == VK_DESCRIPTOR_TYPE_SAMPLER && first->has_immutable_samplers)
            ? stored_elements(&(Destination){source, first, {copy->srcArrayElement, copy->descriptorCount}})
            : 0;
    for (uint32_t offset = 0, count = stored_elements(to); offset < count; offset++) {
        if (offset >= readable) {
            store_element(storage, to, offset, (DescriptorValue){.type = ACTIVE_UNKNOWN}, NO_BAD_OFFSET);
            continue;
        }
        uint32_t element = copy->srcArrayElement + offset;
        const Binding *from = binding_of_element(first, &element);
        Descriptors descriptors = set_descriptors(source);
        DescriptorValue value = descriptor_load(descriptors_element(&descriptors, from, element));
        if (to->binding->mutable_types && !from->mutable_types && value.type == ACTIVE_UNWRITTEN)
            value.type = ACTIVE_TYPE_ALONE + active_type_of(from->type);
        value.sampler = to->binding->has_immutable_samplers ? NULL : value.sampler;
        store_element(storage, to, offset, value, contents_first_bad_offset(descriptors.contents, from, element));
    }
}

void store_copies(const Storage *storage, const SetUpdate *update, bool is_faulty) {
    for (uint32_t i = 0; i < update->copy_count; i++) {
        Destination to = set_update_destination(update, storage->device, (uint64_t)update->write_count + i);
        store_copy(storage, &to, &update->copies[i], is_faulty);
    }
}

static void enter_set(Destination to, Device *device, CallSite site) {
    if (!to.set || !destination_is_exclusive(to))
        return;
    STORE(to.set->updater, site.command == CMD_vkUpdateDescriptorSets ? UPDATER_WRITES : UPDATER_TEMPLATE);
    if (LOAD(to.set->version) & VERSION_BOUND)
        descriptor_set_invalidate_binds(to.set, device->sets, to.binding->number, site);
}

NOINLINE static void enter_destinations(const SetUpdate *update, Device *device, CallSite site) {
    for (uint64_t i = 0; i < (uint64_t)update->write_count + update->copy_count; i++)
        enter_set(set_update_destination(update, device, i), device, site);
}

void set_update_begin(const SetUpdate *update, Device *device, CallSite site) {
    if (UNLIKELY(update->has_several_sets || update->copy_count))
        enter_destinations(update, device, site);
    else
        enter_set((Destination){update->first_set, update->first_exclusive, {0, 0}}, device, site);
}

// Accepts NULL.
static void leave_set(DescriptorSet *set) {
    if (set && LOAD(set->updater))
        STORE(set->updater, UPDATER_NONE);
}

void set_update_end(const SetUpdate *update, const Device *device) {
    leave_set(update->first_set);
    for (uint32_t i = 1; update->has_several_sets && i < update->write_count; i++) {
        if (update->writes[i].dstSet != update->writes[i - 1].dstSet)
            leave_set(descriptor_set_find(device, update->writes[i].dstSet));
    }
    for (uint32_t i = 0; i < update->copy_count; i++)
        leave_set(descriptor_set_find(device, update->copies[i].dstSet));
}
