// A VkDescriptorSetLayout, and its shape: what one set of it takes from a pool.
// Equal layouts share a shape, which lasts as long as the device, since sets outlive their layout.
#pragma once

#include "state/objects/device.h"

// What a pool can run out of. The descriptor types come first, by their index in names_of_VkDescriptorType.
enum {
    RESOURCE_UNKNOWN_TYPE = COUNT_OF_VkDescriptorType,
    RESOURCE_INLINE_BINDINGS,
    RESOURCE_SETS,
    RESOURCE_FIXED_COUNT,
};

typedef struct {
    uint64_t count;
    uint32_t resource;
    uint32_t mutable_types; // a bit for each type that a mutable descriptor can take; else 0
} Demand;

typedef struct {
    HandleEntry entry; // keyed by a hash of the demands
    uint32_t index;    // in the store
    uint32_t demand_count;
    Demand variable; // its count is the binding's upper bound, and is 0 when there is no such binding
    Demand demands[];
} Shape;

typedef struct ShapeStore {
    HandleTable by_content; // its lock guards `shapes` too
    ARRAY(Shape *) shapes;  // owned
} ShapeStore;

// Fixed at creation.
typedef struct {
    Object object;
    VkDescriptorSetLayoutCreateFlags flags;
    const Shape *shape; // NULL when out of memory
} SetLayout;

extern const ObjectKind set_layout_kind;

uint32_t descriptor_type_resource(VkDescriptorType type);
// The types in entry `index` of the chain's list of mutable types; every bit if there is no such entry.
uint32_t mutable_types_at(const void *chain, uint32_t index);

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info);
const Shape *shape_store_at(ShapeStore *store, uint32_t index);
// Accepts NULL.
void shape_store_destroy(ShapeStore *store);
