#include "state/descriptors/set_layout.h"

#include "base/chain.h"

#include <stdlib.h>

_Static_assert(COUNTER_UNKNOWN_TYPE < 30, "a mask has a bit for each descriptor type, and for two more");

// Of one layout. What lies beyond them is not known.
enum { BINDING_LIMIT = 1 << 22, STORED_LIMIT = 1 << 24, IMMUTABLE_SAMPLER_LIMIT = 1 << 20 };

SetLayoutInfo unknown_layout_info;

static void finish_set_layout(Object *object) {
    layout_info_release(((SetLayout *)object)->info);
    ((SetLayout *)object)->info = NULL;
}

const ObjectKind set_layout_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT,
                                    .size = sizeof(SetLayout),
                                    .kept = offsetof(SetLayout, number),
                                    .finish = finish_set_layout};

uint32_t mutable_types_at(const void *chain, uint32_t index) {
    const VkMutableDescriptorTypeCreateInfoEXT *info =
        chain_find(chain, VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT);
    if (!info || !info->pMutableDescriptorTypeLists || index >= info->mutableDescriptorTypeListCount)
        return UINT32_MAX;
    const VkMutableDescriptorTypeListEXT *list = &info->pMutableDescriptorTypeLists[index];
    uint32_t types = 0;
    for (uint32_t i = 0; list->pDescriptorTypes && i < list->descriptorTypeCount; i++)
        types |= UINT32_C(1) << descriptor_type_index(list->pDescriptorTypes[i]);
    return types ? types : UINT32_MAX;
}

BindingDifference bindings_differ(const Binding *a, const Binding *b) {
    return a->type != b->type                                       ? DIFFER_IN_TYPE
           : a->mutable_types != b->mutable_types                   ? DIFFER_IN_MUTABLE_TYPES
           : a->stages != b->stages                                 ? DIFFER_IN_STAGES
           : a->flags != b->flags                                   ? DIFFER_IN_FLAGS
           : a->has_immutable_samplers != b->has_immutable_samplers ? DIFFER_IN_SAMPLERS
                                                                    : DIFFER_IN_NOTHING;
}

// A Binding starts with its number.
static int compare_numbers(const void *a, const void *b) {
    return (*(const uint32_t *)a > *(const uint32_t *)b) - (*(const uint32_t *)a < *(const uint32_t *)b);
}

const Binding *layout_info_binding_from(const SetLayoutInfo *info, uint32_t number) {
    const Binding *first = info->bindings;
    if (!info->binding_count)
        return first;
    for (uint32_t count = info->binding_count; count > 1; count -= count / 2)
        first += first[count / 2].number <= number ? count / 2 : 0;
    return first + (first->number < number);
}

bool layout_info_declares_empty(const SetLayoutInfo *info, uint32_t number) {
    return info->empty_numbers.count &&
           bsearch(&number, info->empty_numbers.items, info->empty_numbers.count, sizeof(number), compare_numbers);
}

static bool samplers_differ(const SetLayoutInfo *own, const Binding *a, const SetLayoutInfo *wanted, const Binding *b) {
    for (uint32_t i = 0; i < a->count; i++) {
        const SamplerInfo *first = binding_immutable_sampler(own, a, i);
        const SamplerInfo *second = binding_immutable_sampler(wanted, b, i);
        if (!first || !second)
            return false;
        if (first->hash && second->hash && first->hash != second->hash)
            return true;
    }
    return false;
}

Mismatch layout_infos_find_mismatch(const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    for (uint32_t i = 0; i < own->binding_count || i < wanted->binding_count; i++) {
        const Binding *a = i < own->binding_count ? &own->bindings[i] : NULL;
        const Binding *b = i < wanted->binding_count ? &wanted->bindings[i] : NULL;
        if (a && b && a->number != b->number)
            return a->number < b->number ? (Mismatch){a, NULL} : (Mismatch){NULL, b};
        if (!a || !b || a->count != b->count || bindings_differ(a, b) || samplers_differ(own, a, wanted, b))
            return (Mismatch){a, b};
    }
    return (Mismatch){NULL, NULL};
}

bool layout_infos_match_slowly(const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    if (!own->is_known || !wanted->is_known || (own->hash && own->hash == wanted->hash))
        return true;
    Mismatch mismatch = layout_infos_find_mismatch(own, wanted);
    return own->flags == wanted->flags && !mismatch.own && !mismatch.wanted;
}

// False when out of memory.
static bool read_bindings(SetLayoutInfo *info, const VkDescriptorSetLayoutCreateInfo *create, uint32_t count) {
    const VkDescriptorSetLayoutBindingFlagsCreateInfo *flags =
        chain_find(create->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);
    for (uint32_t i = 0; i < count; i++) {
        const VkDescriptorSetLayoutBinding *given = &create->pBindings[i];
        VkDescriptorType type = given->descriptorType;
        Binding binding = {
            .number = given->binding,
            .count = given->descriptorCount,
            .type = type,
            .stages = given->stageFlags,
            .flags = flags && flags->pBindingFlags && i < flags->bindingCount ? flags->pBindingFlags[i] : 0,
            .mutable_types = type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT ? mutable_types_at(create->pNext, i) : 0,
            // For other types the pointer is ignored, and may be garbage.
            .has_immutable_samplers = descriptor_type_has_sampler(type) && given->pImmutableSamplers,
            .given_index = i,
        };
        info->numbers_end = max_u64(info->numbers_end, (uint64_t)binding.number + 1);
        info->has_variable |= binding_is_variable(&binding);
        if (binding.count)
            info->bindings[info->binding_count++] = binding;
        else if (!ARRAY_PUSH(info->empty_numbers, binding.number))
            return false;
    }
    qsort(info->bindings, info->binding_count, sizeof(Binding), compare_numbers);
    if (info->empty_numbers.count)
        qsort(info->empty_numbers.items, info->empty_numbers.count, sizeof(uint32_t), compare_numbers);
    return true;
}

// False when out of memory.
static bool read_samplers(SetLayoutInfo *info, Device *device, const VkDescriptorSetLayoutCreateInfo *create) {
    for (Binding *binding = info->bindings; binding < info->bindings + info->binding_count; binding++) {
        bool is_kept = create->pBindings && binding->has_immutable_samplers &&
                       (uint64_t)info->samplers.count + binding->count <= IMMUTABLE_SAMPLER_LIMIT;
        binding->first_sampler = is_kept ? info->samplers.count : NOT_STORED;
        if (is_kept && !ARRAY_RESERVE(info->samplers, binding->count))
            return false;
        for (uint32_t i = 0; is_kept && i < binding->count; i++) {
            const Sampler *sampler = device_child(
                device, TABLE_SAMPLERS, HANDLE_KEY(create->pBindings[binding->given_index].pImmutableSamplers[i]));
            info->samplers.items[info->samplers.count++] = sampler && LOAD(sampler->resource.is_known)
                                                               ? sampler->info
                                                               : (SamplerInfo){.conversion = UNKNOWN_CONVERSION};
        }
    }
    return true;
}

static void add_demand(SetLayoutInfo *info, Demand demand) {
    Demand *same = info->demands;
    Demand *end = same + info->demand_count;
    while (same < end && (same->counter != demand.counter || same->mutable_types != demand.mutable_types))
        same++;
    if (same == end)
        info->demands[info->demand_count++] = demand;
    else
        same->count += demand.count;
}

// Decides where a set stores each binding. The bytes of an inline uniform block are not stored.
static void lay_out_storage(SetLayoutInfo *info, const Capabilities *capabilities) {
    uint32_t dynamic_count = 0;
    info->word_count = min_u32(info->dynamic_count, STORED_DYNAMIC_LIMIT);
    for (Binding *binding = info->bindings; binding < info->bindings + info->binding_count; binding++) {
        uint32_t count = min_u32(binding->count, STORED_ELEMENT_LIMIT);
        bool is_stored =
            binding->type != VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK && count <= STORED_LIMIT - info->descriptor_count;
        bool is_dynamic = descriptor_type_is_dynamic(binding->type);
        binding->stored_count = is_stored ? count : 0;
        binding->first_descriptor = is_stored ? info->descriptor_count : NOT_STORED;
        binding->first_dynamic = is_dynamic ? dynamic_count : NOT_STORED;
        binding->written_count_word = binding->stored_count > DESCRIPTORS_PER_PAGE ? info->word_count++ : NOT_STORED;
        binding->is_stored_plainly = is_stored && !is_dynamic && binding->written_count_word == NOT_STORED;
        info->descriptor_count += binding->stored_count;
        info->has_rewritable |= is_stored && !binding_invalidates_binds(binding);
        if (!is_dynamic)
            continue;
        dynamic_count = (uint32_t)min_u64((uint64_t)dynamic_count + binding->count, STORED_DYNAMIC_LIMIT);
        info->offset_mask |= binding->type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC
                                 ? capabilities->uniform_offset_mask
                                 : capabilities->storage_offset_mask;
    }
}

static void sum_up_bindings(SetLayoutInfo *info) {
    uint64_t start = 0;
    for (uint32_t i = 0; i < info->binding_count; i++) {
        Binding *binding = &info->bindings[i];
        bool is_inline = binding->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
        binding->start = start;
        start += binding->count;
        info->holds_state |= !binding_is_variable(binding) &&
                             !(binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->has_immutable_samplers);
        info->dense_count += binding->number == i && info->dense_count == i;
        if (descriptor_type_is_dynamic(binding->type))
            info->dynamic_count = (uint32_t)min_u64((uint64_t)info->dynamic_count + binding->count, UINT32_MAX);
        info->has_mutable |= binding->mutable_types != 0;
        // Only layouts for one stage at a time, and faulty ones, give a number twice.
        info->is_known &= !i || binding[-1].number != binding->number;
        Demand demand = {binding->count, descriptor_type_index(binding->type), binding->mutable_types};
        if (binding_is_variable(binding))
            info->variable = demand;
        else
            add_demand(info, demand);
        if (is_inline)
            add_demand(info, (Demand){1, COUNTER_INLINE_BINDINGS, 0});
    }
    for (uint32_t i = info->binding_count; i-- > 0;) {
        Binding *binding = &info->bindings[i];
        bool rolls_over = i + 1 < info->binding_count && !bindings_differ(binding, binding + 1);
        binding->run_end = rolls_over ? binding[1].run_end : binding->start + binding->count;
    }
}

// Sets the info's own hash, and returns the one that it is interned by.
static uint64_t hash_layout_info(SetLayoutInfo *info) {
    uint64_t hash = hash_add(0, info->flags);
    bool is_sure = info->is_known;
    for (const Binding *binding = info->bindings; binding < info->bindings + info->binding_count; binding++) {
        hash = hash_add(hash, (uint64_t)binding->number << 32 | binding->count);
        hash = hash_add(hash, (uint64_t)binding->type << 32 | binding->stages);
        hash = hash_add(hash, (uint64_t)binding->flags << 33 | (uint64_t)binding->has_immutable_samplers << 32 |
                                  binding->mutable_types);
        is_sure &= !binding->has_immutable_samplers || binding->first_sampler != NOT_STORED;
    }
    ARRAY_FOR_EACH (const SamplerInfo, sampler, info->samplers) {
        hash = hash_add(hash, sampler->hash);
        is_sure &= sampler->hash != 0;
    }
    info->hash = is_sure ? hash : 0;
    ARRAY_FOR_EACH (const uint32_t, number, info->empty_numbers)
        hash = hash_add(hash, *number);
    return hash_add(hash, info->has_variable);
}

static void destroy_layout_info(SetLayoutInfo *info) {
    ARRAY_FINISH(info->empty_numbers);
    ARRAY_FINISH(info->samplers);
    memory_free(info);
}

// NULL when out of memory.
static SetLayoutInfo *read_layout_info(Device *device, const VkDescriptorSetLayoutCreateInfo *create) {
    uint32_t count = create->pBindings ? create->bindingCount : 0;
    // One more demand is for inline bindings.
    size_t size = sizeof(SetLayoutInfo) + count * sizeof(Binding) + (count + 1) * sizeof(Demand);
    SetLayoutInfo *info = count > BINDING_LIMIT ? NULL : memory_allocate_lines(size);
    if (!info)
        return NULL;
    info->is_known = true;
    info->flags = create->flags;
    info->bindings = (Binding *)(info + 1);
    info->demands = (Demand *)(info->bindings + count);
    info->store = device->layouts;
    STORE(info->references, 1);
    if (!read_bindings(info, create, count) || !read_samplers(info, device, create)) {
        destroy_layout_info(info);
        return NULL;
    }
    sum_up_bindings(info);
    lay_out_storage(info, &device->capabilities);
    return info;
}

static SetLayoutInfo *intern_layout_info(SetLayoutInfo *info) {
    HandleTable *table = &info->store->infos;
    uint64_t key = hash_layout_info(info);
    lock_acquire(&table->lock);
    SetLayoutInfo *twin = layout_info_retain((SetLayoutInfo *)handle_table_find_locked(table, key));
    if (!twin)
        handle_table_insert(table, &info->entry, key);
    lock_release(&table->lock);
    if (twin)
        destroy_layout_info(info);
    return twin ? twin : info;
}

SetLayoutInfo *layout_info_retain(SetLayoutInfo *info) {
    if (info && info->store)
        atomic_fetch_add(&info->references, 1);
    return info;
}

// The last reference goes under the table's lock, so that interning never finds an info with none.
void layout_info_release(SetLayoutInfo *info) {
    if (!info || !info->store)
        return;
    for (uint32_t count = LOAD(info->references); count > 1;) {
        if (atomic_compare_exchange_weak(&info->references, &count, count - 1))
            return;
    }
    HandleTable *table = &info->store->infos;
    lock_acquire(&table->lock);
    INVARIANT(LOAD(info->references));
    bool is_last = atomic_fetch_sub(&info->references, 1) == 1;
    if (is_last)
        handle_table_remove(table, &info->entry);
    lock_release(&table->lock);
    if (is_last)
        destroy_layout_info(info);
}

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info,
                     bool has_allocator) {
    LayoutStore *store = device->layouts;
    SetLayoutInfo *read = read_layout_info(device, info);
    layout->info = read ? intern_layout_info(read) : &unknown_layout_info;
    layout->has_allocator = has_allocator;
    if (!read)
        device_ran_out_of_memory(device);
    lock_acquire(&store->by_number.lock);
    do
        layout->number = ++store->last_number;
    while (!layout->number || handle_table_find_locked(&store->by_number, layout->number));
    handle_table_remove(&store->by_number, &layout->by_number);
    handle_table_insert(&store->by_number, &layout->by_number, layout->number);
    lock_release(&store->by_number.lock);
}

void set_layout_destroy(Device *device, VkDescriptorSetLayout handle) {
    SetLayout *layout = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(handle));
    if (layout && layout->info->is_known)
        STORE(layout->info->has_lost_layout, true);
    device_retire_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(handle));
}

SetLayout *set_layout_by_number(const Device *device, uint32_t number) {
    HandleEntry *entry = handle_table_find(&device->layouts->by_number, number);
    return entry ? (SetLayout *)((char *)entry - offsetof(SetLayout, by_number)) : NULL;
}

LayoutStore *layout_store_create(void) {
    LayoutStore *store = memory_allocate_lines(sizeof(*store));
    if (store) {
        handle_table_init(&store->infos);
        handle_table_init(&store->by_number);
    }
    return store;
}

void layout_store_destroy(LayoutStore *store) {
    if (!store)
        return;
    INVARIANT(!store->infos.count);
    handle_table_finish(&store->infos);
    handle_table_finish(&store->by_number);
    memory_free(store);
}
