// A VkDescriptorSetLayout, and what it defines. Layouts that are written alike share one SetLayoutInfo, which is
// counted, since sets, pipelines and their layouts outlive a set layout. What is not atomic is fixed at creation.
#pragma once

#include "base/enum_names.h"
#include "state/resources/sampler.h"

// What a pool can run out of. The descriptor types come first, by their index in names_of_VkDescriptorType.
enum {
    COUNTER_UNKNOWN_TYPE = COUNT_OF_VkDescriptorType,
    COUNTER_INLINE_BINDINGS,
    COUNTER_SETS,
    FIXED_COUNTER_COUNT,
};

typedef struct {
    uint64_t count;
    uint32_t counter;
    uint32_t mutable_types; // a bit for each type that a mutable descriptor can take; else 0
} Demand;

#define NOT_STORED UINT32_MAX

enum {
    DESCRIPTORS_PER_PAGE = 256,
    STORED_ELEMENT_LIMIT = 1 << 20, // of one binding
    STORED_DYNAMIC_LIMIT = 1024,    // of one set: the offsets of further ones are not held against their buffers
};

// A binding that is not empty. Places count the descriptors of the whole set, in the order of the bindings' numbers.
typedef struct {
    uint32_t number;
    uint32_t count; // the upper bound, if it is variable
    VkDescriptorType type;
    VkShaderStageFlags stages;
    VkDescriptorBindingFlags flags;
    uint32_t mutable_types;
    uint32_t stored_count; // so many of its elements are among a set's descriptors
    // Where they start among those, among the layout's dynamic descriptors and among its immutable samplers. Each may
    // be NOT_STORED.
    uint32_t first_descriptor;
    uint32_t first_dynamic;
    uint32_t first_sampler;
    uint32_t written_count_word; // among a set's words; NOT_STORED unless it has more than a page of elements
    bool is_stored_plainly;      // whole, and with neither that word nor first bad offsets
    bool has_immutable_samplers;
    uint32_t given_index; // in pBindings
    uint64_t start;       // how many descriptors the bindings before it have
    uint64_t run_end;     // likewise, up to where an update may roll over into the next bindings
} Binding;

typedef struct SetLayoutInfo {
    HandleEntry entry;
    Binding *bindings;    // in order of number
    uint32_t dense_count; // so many from the start have their index for a number
    uint32_t binding_count;
    uint32_t dynamic_count;
    uint32_t offset_mask; // the bits that the offset of one dynamic descriptor or another must not have
    VkDescriptorSetLayoutCreateFlags flags;
    uint64_t hash; // the same for identically defined layouts; 0 if an immutable sampler, or all of it, is not known
    atomic_bool has_lost_layout; // some layout that defined it has been destroyed
    bool is_known;
    bool has_mutable;
    bool has_variable;
    bool has_rewritable; // some binding may be updated while the set is in flight
    bool holds_state;    // so no two of its live sets can have one handle
    uint32_t demand_count;
    Demand *demands;           // what one set takes from a pool, but for its variable binding
    Demand variable;           // its count is the binding's upper bound
    uint32_t descriptor_count; // that a set stores, with a variable binding at its upper bound
    // Beside those it stores a first bad offset for each dynamic one, and then how many of each long array are written.
    uint32_t word_count;
    uint64_t numbers_end; // past the highest number, that of an empty binding included; 0 with no bindings at all
    ARRAY(uint32_t) empty_numbers; // in order
    ARRAY(SamplerInfo) samplers;
    struct LayoutStore *store;
    _Atomic uint32_t references;
} SetLayoutInfo;

typedef struct {
    Object object;
    HandleEntry by_number; // stays until the record is reused, so that a set can name a layout that is gone
    SetLayoutInfo *info;   // counted until then too
    uint32_t number;       // a set has no room for more than this
    bool has_allocator;
    atomic_bool was_refused; // the device's latest refusal was of this layout, and no allocation has succeeded since
} SetLayout;

typedef struct LayoutStore {
    HandleTable infos;
    HandleTable by_number; // its lock guards the next
    uint32_t last_number;
} LayoutStore;

extern const ObjectKind set_layout_kind;
// Stands for a layout that the layer does not know. It has no bindings.
extern SetLayoutInfo unknown_layout_info;

// NULL when out of memory.
LayoutStore *layout_store_create(void);
// Accepts NULL. Every info has been released.
void layout_store_destroy(LayoutStore *store);

void set_layout_init(SetLayout *layout, Device *device, const VkDescriptorSetLayoutCreateInfo *info,
                     bool has_allocator);
void set_layout_destroy(Device *device, VkDescriptorSetLayout handle);
// It may be dead. NULL once its record has gone to another layout.
SetLayout *set_layout_by_number(const Device *device, uint32_t number);

// Both accept NULL. The first returns its argument.
SetLayoutInfo *layout_info_retain(SetLayoutInfo *info);
void layout_info_release(SetLayoutInfo *info);

// The type's counter, which is also its bit in a mask of types.
static inline uint32_t descriptor_type_index(VkDescriptorType type) {
    // The types of Vulkan 1.0 head the list, in order.
    return (uint32_t)type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ? (uint32_t)type
                                                                 : enum_index(names_of_VkDescriptorType, type);
}

#define TYPE_BIT(type) (UINT32_C(1) << descriptor_type_index(type))

// The types in entry `index` of the chain's list of mutable types; every bit if there is no such entry.
uint32_t mutable_types_at(const void *chain, uint32_t index);

// The first binding that is not empty from that number on, or the end of the bindings.
const Binding *layout_info_binding_from(const SetLayoutInfo *info, uint32_t number);

// NULL if the binding is absent or empty.
static inline const Binding *layout_info_binding(const SetLayoutInfo *info, uint32_t number) {
    if (LIKELY(number < info->dense_count))
        return &info->bindings[number];
    const Binding *next = layout_info_binding_from(info, number);
    return next && next < info->bindings + info->binding_count && next->number == number ? next : NULL;
}

// Whether the layout lists the binding, with a descriptorCount of 0.
bool layout_info_declares_empty(const SetLayoutInfo *info, uint32_t number);

// Where an update of that binding lands: one that starts in a declared empty binding rolls over. NULL for nowhere.
static inline const Binding *layout_info_updated_binding(const SetLayoutInfo *info, uint32_t number) {
    const Binding *binding = layout_info_binding(info, number);
    if (LIKELY(binding) || !layout_info_declares_empty(info, number))
        return binding;
    binding = layout_info_binding_from(info, number);
    return binding < info->bindings + info->binding_count ? binding : NULL;
}

// NULL if the element has none, or they are too many to keep.
static inline const SamplerInfo *binding_immutable_sampler(const SetLayoutInfo *info, const Binding *binding,
                                                           uint64_t element) {
    return binding->first_sampler + element < info->samplers.count
               ? &info->samplers.items[binding->first_sampler + element]
               : NULL;
}

// How many descriptors an update from the binding's start can reach, with a variable binding at its upper bound.
static inline uint64_t binding_run_length(const Binding *binding) {
    return binding->run_end - binding->start;
}

// Rolls over into the binding that the element is in. It lies within the run.
static inline const Binding *binding_of_element(const Binding *binding, uint32_t *element) {
    for (; UNLIKELY(*element >= binding->count); binding++)
        *element -= binding->count;
    return binding;
}

// Among a set's descriptors, or NOT_STORED.
static inline uint32_t binding_index_of(const Binding *binding, uint64_t element) {
    return LIKELY(element < binding->stored_count) ? binding->first_descriptor + (uint32_t)element : NOT_STORED;
}

static inline bool descriptor_type_is_dynamic(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC || type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC;
}

static inline bool descriptor_type_has_sampler(VkDescriptorType type) {
    return type == VK_DESCRIPTOR_TYPE_SAMPLER || type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
}

static inline bool binding_is_variable(const Binding *binding) {
    return binding->flags & VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT;
}

// Whether an update needs the set to itself, needs it idle, and invalidates the command buffers that bind it.
static inline bool binding_invalidates_binds(const Binding *binding) {
    return !(binding->flags &
             (VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT | VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT));
}

// In what two bindings differ first, their numbers, counts and samplers' parameters aside.
typedef enum {
    DIFFER_IN_NOTHING,
    DIFFER_IN_TYPE,
    DIFFER_IN_MUTABLE_TYPES,
    DIFFER_IN_STAGES,
    DIFFER_IN_FLAGS,
    DIFFER_IN_SAMPLERS
} BindingDifference;
BindingDifference bindings_differ(const Binding *a, const Binding *b);

// The first binding in which two layouts differ; one of the two may be NULL. Empty bindings make no difference.
typedef struct {
    const Binding *own;
    const Binding *wanted;
} Mismatch;
Mismatch layout_infos_find_mismatch(const SetLayoutInfo *own, const SetLayoutInfo *wanted);
NOINLINE bool layout_infos_match_slowly(const SetLayoutInfo *own, const SetLayoutInfo *wanted);

// False only if they are surely not identically defined.
static inline bool layout_infos_match(const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    return LIKELY(own == wanted) || layout_infos_match_slowly(own, wanted);
}
