// What a descriptor set layout defines. Layouts that are written alike share one definition, which lasts as long as
// the device, since sets and pipeline layouts outlive their layout. It is fixed but for `has_lost_layout`.
#pragma once

#include "base/array.h"
#include "base/directory.h"
#include "base/handle_table.h"
#include "registry_tables.h"
#include "vulkan_api.h"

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

// A binding that is not empty. Places count the descriptors of the whole set, in the order of the bindings' numbers.
typedef struct {
    uint32_t number;
    uint32_t count; // the upper bound, if it is variable
    VkDescriptorType type;
    VkShaderStageFlags stages;
    VkDescriptorBindingFlags flags;
    uint32_t mutable_types;
    uint32_t has_immutable_samplers;
    uint32_t plain_count; // the count, or 0 if it is variable or not plain
    uint64_t place;       // of its first descriptor
    uint64_t run_end;     // the place up to which an update may roll over into the next bindings
} Binding;

typedef struct SetLayoutInfo {
    Binding *bindings;    // in order of number
    uint32_t dense_count; // so many from the start have their index for a number
    uint32_t number;      // in its store; a set has no room for a pointer
    uint32_t dynamic_count;
    atomic_bool has_lost_layout; // some layout that defined it has been destroyed
    bool is_known;
    bool has_mutable;
    bool holds_state; // so no two of its live sets can have one handle
    bool is_plain;    // known, with no flags, no variable binding and no mutable one
    uint32_t demand_count;
    Demand *demands;  // what one set takes from a pool, but for its variable binding
    Demand variable;  // its count is the binding's upper bound, and is 0 when there is no such binding
    uint32_t *lookup; // a hash table of indices plus one, for the bindings that are not dense
    uint32_t lookup_shift;
    uint32_t binding_count;
    uint64_t numbers_end; // past the highest number, that of an empty binding included; 0 with no bindings at all
    VkDescriptorSetLayoutCreateFlags flags;
    HandleEntry entry; // keyed by a hash of the rest
} SetLayoutInfo;

typedef struct {
    HandleTable by_content; // its lock guards changes of `all` too
    Directory all;          // by number. They are owned, but for number 0, which is unknown_definition
} DefinitionStore;

// Stands for the definition of a layout that the layer does not know. It has no bindings.
extern SetLayoutInfo unknown_definition;

uint32_t descriptor_type_resource(VkDescriptorType type);
// The types in entry `index` of the chain's list of mutable types; every bit if there is no such entry.
uint32_t mutable_types_at(const void *chain, uint32_t index);

// False when out of memory; the store must still be finished.
bool definition_store_init(DefinitionStore *store);
// NULL when out of memory.
SetLayoutInfo *definition_intern(DefinitionStore *store, const VkDescriptorSetLayoutCreateInfo *info);
void definition_store_finish(DefinitionStore *store);

static inline uint32_t binding_hash(uint32_t number) {
    return number * UINT32_C(0x9E3779B9);
}

// NULL if the binding is absent or empty.
static inline const Binding *definition_find(const SetLayoutInfo *definition, uint32_t number) {
    if (LIKELY(number < definition->dense_count))
        return &definition->bindings[number];
    if (!definition->lookup)
        return NULL;
    for (uint32_t slot = binding_hash(number) >> definition->lookup_shift; definition->lookup[slot]; slot++) {
        if (definition->bindings[definition->lookup[slot] - 1].number == number)
            return &definition->bindings[definition->lookup[slot] - 1];
    }
    return NULL;
}

static inline bool binding_is_dynamic(const Binding *binding) {
    return binding->type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC ||
           binding->type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

static inline bool binding_is_variable(const Binding *binding) {
    return binding->flags & VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT;
}

// Whether it may be updated while its set is bound, in flight, or being updated by another thread.
static inline bool binding_updates_after_bind(const Binding *binding) {
    return binding->flags &
           (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT | VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT);
}

// Whether a write to it needs no more than its type and its range checked.
static inline bool binding_is_plain(const Binding *binding) {
    return (uint32_t)binding->type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT &&
           !(binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->has_immutable_samplers);
}

// Whether those descriptors are of the binding's type and within its plain count. It may be NULL.
static inline bool binding_holds_plainly(const Binding *binding, VkDescriptorType type, uint32_t element,
                                         uint32_t count) {
    return binding && binding->type == type && count && (uint64_t)element + count <= binding->plain_count;
}

// Whether an update of the other is allowed whenever one of the first is.
static inline bool binding_stands_for(const Binding *first, const Binding *other) {
    return !(first->flags & ~other->flags &
             (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT | VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT));
}

// In what two bindings differ first, their numbers and counts aside.
typedef enum {
    DIFFER_IN_NOTHING,
    DIFFER_IN_TYPE,
    DIFFER_IN_MUTABLE_TYPES,
    DIFFER_IN_STAGES,
    DIFFER_IN_FLAGS,
    DIFFER_IN_SAMPLERS
} BindingDifference;
BindingDifference bindings_differ(const Binding *a, const Binding *b);
