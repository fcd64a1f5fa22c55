#include "state/descriptors/set_update.h"

#include "base/chain.h"
#include "state/descriptors/holders.h"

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
Write set_update_write(const SetUpdate *update, uint32_t index) {
    if (!update->writes) {
        Write write = write_of_entry(&update->by_template->entries.items[index], index, update->data);
        write.set = update->set;
        return write;
    }
    const VkWriteDescriptorSet *given = &update->writes[index];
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

void set_update_prefetch_views(const SetUpdate *update, Device *device, const SetLayoutInfo *info, uint32_t first) {
    enum { WRITES_AHEAD = 16 };
    const VkWriteDescriptorSet *end = update->writes + min_u32(update->write_count - first, WRITES_AHEAD) + first;
    for (const VkWriteDescriptorSet *write = update->writes + first;
         write < end && (update->pushed || write->dstSet == update->writes[first].dstSet); write++) {
        // The pointer can be trusted only with the binding's own type.
        VkDescriptorType type = write->descriptorType;
        if (descriptor_type_holds(type) == HOLDS_IMAGES && write->dstBinding < info->dense_count &&
            info->bindings[write->dstBinding].type == type && write->descriptorCount == 1 && write->pImageInfo)
            object_table_prefetch(&device->tables[TABLE_IMAGE_VIEWS], HANDLE_KEY(write->pImageInfo->imageView));
    }
}

static Destination find_destination(const Device *device, VkDescriptorSet handle, uint32_t number, uint32_t count) {
    DescriptorSet *set = descriptor_set_find(device, handle);
    return (Destination){set, set && count ? layout_info_updated_binding(set_info(set), number) : NULL};
}

Destination set_update_destination(const SetUpdate *update, const Device *device, uint64_t index) {
    if (index < update->write_count) {
        Write write = set_update_write(update, (uint32_t)index);
        return find_destination(device, write.set, write.binding, write.count);
    }
    const VkCopyDescriptorSet *copy = &update->copies[index - update->write_count];
    return find_destination(device, copy->dstSet, copy->dstBinding, copy->descriptorCount);
}

// NULL if it is null or not known.
static Resource *take_resource(Device *device, TableId table, uint64_t handle) {
    Resource *resource = device_child(device, table, handle);
    if (UNLIKELY(!resource || !LOAD(resource->is_known)))
        return NULL;
    if (UNLIKELY(!LOAD(resource->was_written)))
        STORE(resource->was_written, true);
    return resource;
}

static uint32_t smallest_bad_offset(const Resource *buffer, uint64_t offset, uint64_t range) {
    return range == VK_WHOLE_SIZE ? 0 : (uint32_t)min_u64(buffer->size - offset - range, UINT32_MAX - 1) + 1;
}

static DescriptorValue value_of_write(Device *device, const Write *write, uint32_t i, const Binding *binding) {
    static const uint8_t tables[] = {TABLE_SAMPLERS, TABLE_IMAGE_VIEWS, TABLE_IMAGE_VIEWS, TABLE_BUFFER_VIEWS,
                                     TABLE_BUFFERS,  TABLE_BUFFERS,     TABLE_STRUCTURES};
    DescriptorValue value = {.life = DESCRIPTOR_NOT_JUDGED};
    if (UNLIKELY(write->holds == HOLDS_OTHER || (write->holds == HOLDS_SAMPLERS && binding->has_immutable_samplers)))
        return value;
    bool is_image = write->holds == HOLDS_IMAGES || write->holds == HOLDS_ATTACHMENTS;
    value.resource = take_resource(device, (TableId)tables[write->holds],
                                   write_word(write, i, is_image ? offsetof(VkDescriptorImageInfo, imageView) : 0));
    if (UNLIKELY(!value.resource))
        return value;
    value.life = LOAD(value.resource->base.object.life);
    if (write->type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER && !binding->has_immutable_samplers) {
        value.sampler =
            take_resource(device, TABLE_SAMPLERS, write_word(write, i, offsetof(VkDescriptorImageInfo, sampler)));
        value.detail = value.sampler ? LOAD(value.sampler->base.object.life) : 0;
    } else if (descriptor_type_is_dynamic(write->type)) {
        value.detail =
            smallest_bad_offset(value.resource, write_word(write, i, offsetof(VkDescriptorBufferInfo, offset)),
                                write_word(write, i, offsetof(VkDescriptorBufferInfo, range)));
    }
    return value;
}

// How many of the elements have something stored. A faulty count may be anything.
static uint32_t stored_count(const Binding *binding, uint32_t first, uint32_t end, uint32_t element, uint32_t count) {
    uint64_t reach = min_u64(binding->run_end - binding->place, first < end ? end - first : 0);
    return (uint32_t)min_u64(count, reach > element ? reach - element : 0);
}

// Ends what draws have found of those elements. `set` is NULL for a push.
static void note_change(DescriptorSet *set, Device *device, SetContents *contents, const SetLayoutInfo *info,
                        const Binding *binding, Range elements) {
    uint32_t first = binding->first_descriptor + elements.first;
    uint64_t end = binding->place + range_end(elements);
    uint64_t ordinary = set ? LOAD(set->ordinary_bindings) : 0;
    if (ordinary || LOAD(contents->has_approvals)) {
        uint64_t bits = 0;
        for (; binding < info->bindings + info->binding_count && binding->place < end; binding++) {
            _Atomic uint32_t *approval = contents_approval(contents, (uint32_t)(binding - info->bindings));
            if (LIKELY(approval))
                STORE(*approval, 0);
            bits |= binding_bit(info, binding);
        }
        if (ordinary & bits)
            atomic_fetch_and(&set->ordinary_bindings, ~bits);
    }
    if (set)
        holders_note_write(set, device, contents, first, first + elements.count - 1);
}

typedef struct {
    Device *device;
    KeptStack caller;
    bool is_faulty;
    DescriptorSet *set; // NULL for a push
    const SetLayoutInfo *info;
    SetContents *contents; // may be NULL
} Storing;

NOINLINE static void store_active_types(SetContents *contents, const Binding *binding, const Write *write) {
    for (uint32_t i = stored_count(binding, binding->first_type, contents_active_type_count(contents), write->element,
                                   write->count);
         i-- > 0;)
        contents_set_active_type(contents, binding, write->element + i, active_type_of(write->type));
}

static void store_write(const Storing *to, const Binding *binding, const Write *write) {
    SetContents *contents = to->contents;
    if (!contents)
        return;
    if (UNLIKELY(binding->mutable_types))
        store_active_types(contents, binding, write);
    uint32_t count =
        stored_count(binding, binding->first_descriptor, LOAD(contents->count), write->element, write->count);
    // A template that starts in an empty binding has not been checked against the one that it lands in.
    bool is_readable = !to->is_faulty && write->data && binding->number == write->binding;
    for (uint32_t i = 0; i < count; i++) {
        DescriptorValue value = LIKELY(is_readable) ? value_of_write(to->device, write, i, binding)
                                                    : (DescriptorValue){.life = DESCRIPTOR_NOT_JUDGED};
        value.changed_at = to->caller;
        descriptor_store(&contents->descriptors[binding->first_descriptor + write->element + i], value);
    }
    if (count)
        note_change(to->set, to->device, contents, to->info, binding, (Range){write->element, count});
}

NOINLINE static void store_copy(const Storing *to, const Binding *binding, const VkCopyDescriptorSet *copy) {
    SetContents *contents = to->contents;
    if (!contents)
        return;
    Destination from = find_destination(to->device, copy->srcSet, copy->srcBinding, copy->descriptorCount);
    SetContents *source = from.binding ? ACQUIRE(from.set->contents) : NULL;
    uint32_t first = copy->dstArrayElement;
    for (uint32_t i = stored_count(binding, binding->first_type, contents_active_type_count(contents), first,
                                   copy->descriptorCount);
         i-- > 0;)
        contents_set_active_type(contents, binding, first + i,
                                 from.binding
                                     ? contents_active_type(source, from.binding, (uint64_t)copy->srcArrayElement + i)
                                     : ACTIVE_UNKNOWN);
    uint32_t count =
        stored_count(binding, binding->first_descriptor, LOAD(contents->count), first, copy->descriptorCount);
    // An immutable sampler is there without a write.
    bool is_readable = from.binding && !to->is_faulty &&
                       !(from.binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && from.binding->has_immutable_samplers);
    for (uint32_t i = 0; i < count; i++) {
        const Descriptor *original =
            is_readable ? contents_descriptor(source, from.binding, (uint64_t)copy->srcArrayElement + i) : NULL;
        DescriptorValue value = original ? descriptor_load(original) : (DescriptorValue){.life = DESCRIPTOR_NOT_JUDGED};
        if (!value.resource || resource_valid_life(value.resource) == value.life)
            value.changed_at = to->caller;
        if (binding->has_immutable_samplers)
            value.sampler = NULL;
        descriptor_store(&contents->descriptors[binding->first_descriptor + first + i], value);
    }
    if (count)
        note_change(to->set, to->device, contents, to->info, binding, (Range){first, count});
}

// Accepts NULL.
static void store_to_set(Storing *to, DescriptorSet *set) {
    to->set = set;
    to->info = LIKELY(set) ? set_info(set) : NULL;
    to->contents = LIKELY(set) ? ACQUIRE(set->contents) : NULL;
}

// Returns the binding, or NULL if there is nothing to store.
static const Binding *begin_storing(Storing *to, VkDescriptorSet handle, uint32_t number, uint32_t count,
                                    CallSite site) {
    if (UNLIKELY(!to->set || set_handle(to->set) != HANDLE_KEY(handle)))
        store_to_set(to, descriptor_set_find(to->device, handle));
    if (UNLIKELY(!to->set))
        return NULL;
    const Binding *binding = count ? layout_info_updated_binding(to->info, number) : NULL;
    if (!destination_is_exclusive((Destination){to->set, binding}))
        return binding;
    STORE(to->set->updater, site.command == CMD_vkUpdateDescriptorSets ? UPDATER_WRITES : UPDATER_TEMPLATE);
    if (LOAD(to->set->version) & VERSION_BOUND)
        descriptor_set_invalidate_binds(to->set, to->device->sets, binding->number, site);
    return binding;
}

void set_update_begin(const SetUpdate *update, Device *device, CallSite site, bool is_faulty) {
    Storing to = {.device = device, .caller = site.caller, .is_faulty = is_faulty};
    store_to_set(&to, update->first_set);
    for (uint32_t i = 0; i < update->write_count; i++) {
        Write write = set_update_write(update, i);
        const Binding *binding = begin_storing(&to, write.set, write.binding, write.count, site);
        if (LIKELY(binding))
            store_write(&to, binding, &write);
    }
    for (uint32_t i = 0; i < update->copy_count; i++) {
        const VkCopyDescriptorSet *copy = &update->copies[i];
        const Binding *binding = begin_storing(&to, copy->dstSet, copy->dstBinding, copy->descriptorCount, site);
        if (binding)
            store_copy(&to, binding, copy);
    }
}

// Accepts NULL.
static void leave_set(DescriptorSet *set) {
    if (set && LOAD(set->updater))
        STORE(set->updater, UPDATER_NONE);
}

void set_update_end(const SetUpdate *update, const Device *device) {
    leave_set(update->first_set);
    for (uint32_t i = 1; update->writes && i < update->write_count; i++) {
        if (update->writes[i].dstSet != update->writes[i - 1].dstSet)
            leave_set(descriptor_set_find(device, update->writes[i].dstSet));
    }
    for (uint32_t i = 0; i < update->copy_count; i++)
        leave_set(descriptor_set_find(device, update->copies[i].dstSet));
}

void set_update_store_pushed(const SetUpdate *update, Device *device, SetContents *contents, CallSite site,
                             bool is_faulty) {
    Storing to = {device, site.caller, is_faulty, NULL, update->pushed, contents};
    for (uint32_t i = 0; i < update->write_count; i++) {
        Write write = set_update_write(update, i);
        const Binding *binding = layout_info_updated_binding(to.info, write.binding);
        if (LIKELY(binding))
            store_write(&to, binding, &write);
    }
}
