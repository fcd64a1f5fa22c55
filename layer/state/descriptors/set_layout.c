#include "state/descriptors/set_layout.h"

#include "base/chain.h"
#include "base/enum_names.h"

#include <string.h>

_Static_assert(RESOURCE_UNKNOWN_TYPE < 32, "mutable_types has a bit for each descriptor type");

const ObjectKind set_layout_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, .size = sizeof(SetLayout)};

uint32_t descriptor_type_resource(VkDescriptorType type) {
    return enum_index(names_of_VkDescriptorType, type);
}

uint32_t mutable_types_at(const void *chain, uint32_t index) {
    const VkMutableDescriptorTypeCreateInfoEXT *info =
        chain_find(chain, VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT);
    if (!info || !info->pMutableDescriptorTypeLists || index >= info->mutableDescriptorTypeListCount)
        return UINT32_MAX;
    const VkMutableDescriptorTypeListEXT *list = &info->pMutableDescriptorTypeLists[index];
    uint32_t types = 0;
    for (uint32_t i = 0; list->pDescriptorTypes && i < list->descriptorTypeCount; i++)
        types |= UINT32_C(1) << descriptor_type_resource(list->pDescriptorTypes[i]);
    return types ? types : UINT32_MAX;
}

static void add_demand(Shape *shape, Demand demand) {
    Demand *same = shape->demands;
    while (same < shape->demands + shape->demand_count &&
           (same->resource != demand.resource || same->mutable_types != demand.mutable_types))
        same++;
    if (same == shape->demands + shape->demand_count)
        shape->demands[shape->demand_count++] = demand;
    else
        same->count += demand.count;
}

static void read_bindings(Shape *shape, const VkDescriptorSetLayoutCreateInfo *info) {
    const VkDescriptorSetLayoutBindingFlagsCreateInfo *flags =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);
    for (uint32_t i = 0; info->pBindings && i < info->bindingCount; i++) {
        const VkDescriptorSetLayoutBinding *binding = &info->pBindings[i];
        if (!binding->descriptorCount)
            continue;
        bool is_mutable = binding->descriptorType == VK_DESCRIPTOR_TYPE_MUTABLE_EXT;
        Demand demand = {binding->descriptorCount, descriptor_type_resource(binding->descriptorType),
                         is_mutable ? mutable_types_at(info->pNext, i) : 0};
        if (flags && flags->pBindingFlags && i < flags->bindingCount &&
            flags->pBindingFlags[i] & VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT)
            shape->variable = demand;
        else
            add_demand(shape, demand);
        if (binding->descriptorType == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK)
            add_demand(shape, (Demand){1, RESOURCE_INLINE_BINDINGS, 0});
    }
}

static uint64_t hash_demand(uint64_t hash, Demand demand) {
    enum { ROTATION = 29 };
    const uint64_t odd = UINT64_C(0x9E3779B97F4A7C15);
    hash = (hash ^ demand.count) * odd;
    return ((hash << ROTATION | hash >> (64 - ROTATION)) ^ ((uint64_t)demand.resource << 32 | demand.mutable_types)) *
           odd;
}

static bool are_equal(const Shape *a, const Shape *b) {
    return a->demand_count == b->demand_count && memcmp(&a->variable, &b->variable, sizeof(Demand)) == 0 &&
           memcmp(a->demands, b->demands, a->demand_count * sizeof(Demand)) == 0;
}

// Takes the shape, and returns it or its equal; NULL when out of memory.
static const Shape *intern(ShapeStore *store, Shape *shape) {
    uint64_t hash = hash_demand(0, shape->variable);
    for (uint32_t i = 0; i < shape->demand_count; i++)
        hash = hash_demand(hash, shape->demands[i]);
    lock_acquire(&store->by_content.lock);
    Shape *found = (Shape *)handle_table_find_locked(&store->by_content, hash | 1);
    Shape *kept = found && are_equal(found, shape) ? found : NULL;
    if (!kept && ARRAY_PUSH(store->shapes, shape)) {
        kept = shape;
        shape->index = store->shapes.count - 1;
        if (!found)
            handle_table_insert(&store->by_content, &shape->entry, hash | 1);
    }
    lock_release(&store->by_content.lock);
    if (kept != shape)
        memory_free(shape);
    return kept;
}

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info) {
    layout->flags = info->flags;
    // Whole demands are counted, so that the size cannot overflow. One more is for inline bindings.
    size_t head = (sizeof(Shape) + sizeof(Demand) - 1) / sizeof(Demand) + 1;
    Shape *shape =
        memory_allocate(head + (info->pBindings ? min_u32(info->bindingCount, UINT32_MAX - 8) : 0), sizeof(Demand));
    if (shape) {
        read_bindings(shape, info);
        layout->shape = intern(device->shapes, shape);
    }
    if (!layout->shape)
        device_ran_out_of_memory(device);
}

const Shape *shape_store_at(ShapeStore *store, uint32_t index) {
    lock_acquire(&store->by_content.lock);
    const Shape *shape = index < store->shapes.count ? store->shapes.items[index] : NULL;
    lock_release(&store->by_content.lock);
    return shape;
}

void shape_store_destroy(ShapeStore *store) {
    if (!store)
        return;
    for (uint32_t i = 0; i < store->shapes.count; i++)
        memory_free(store->shapes.items[i]);
    ARRAY_FINISH(store->shapes);
    handle_table_finish(&store->by_content);
    memory_free(store);
}
