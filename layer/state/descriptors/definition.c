#include "state/descriptors/definition.h"

#include "base/chain.h"
#include "base/enum_names.h"
#include "base/handle_key.h"
#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(RESOURCE_UNKNOWN_TYPE < 32, "mutable_types has a bit for each descriptor type");

enum { BINDING_LIMIT = 1 << 24 };

SetLayoutInfo unknown_definition;

uint32_t descriptor_type_resource(VkDescriptorType type) {
    // The types of Vulkan 1.0 head the list, in order.
    return (uint32_t)type <= VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ? (uint32_t)type
                                                                 : enum_index(names_of_VkDescriptorType, type);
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

BindingDifference bindings_differ(const Binding *a, const Binding *b) {
    return a->type != b->type                                       ? DIFFER_IN_TYPE
           : a->mutable_types != b->mutable_types                   ? DIFFER_IN_MUTABLE_TYPES
           : a->stages != b->stages                                 ? DIFFER_IN_STAGES
           : a->flags != b->flags                                   ? DIFFER_IN_FLAGS
           : a->has_immutable_samplers != b->has_immutable_samplers ? DIFFER_IN_SAMPLERS
                                                                    : DIFFER_IN_NOTHING;
}

static int compare_numbers(const void *a, const void *b) {
    uint32_t first = ((const Binding *)a)->number;
    uint32_t second = ((const Binding *)b)->number;
    return (first > second) - (first < second);
}

static void read_bindings(SetLayoutInfo *definition, const VkDescriptorSetLayoutCreateInfo *info, uint32_t count) {
    const VkDescriptorSetLayoutBindingFlagsCreateInfo *flags =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);
    for (uint32_t i = 0; i < count; i++) {
        const VkDescriptorSetLayoutBinding *given = &info->pBindings[i];
        VkDescriptorType type = given->descriptorType;
        definition->numbers_end = max_u64(definition->numbers_end, (uint64_t)given->binding + 1);
        if (!given->descriptorCount)
            continue;
        // For other types the pointer is ignored, and may be garbage.
        bool has_samplers = type == VK_DESCRIPTOR_TYPE_SAMPLER || type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
        definition->bindings[definition->binding_count++] = (Binding){
            .number = given->binding,
            .count = given->descriptorCount,
            .type = type,
            .stages = given->stageFlags,
            .flags = flags && flags->pBindingFlags && i < flags->bindingCount ? flags->pBindingFlags[i] : 0,
            .mutable_types = type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT ? mutable_types_at(info->pNext, i) : 0,
            .has_immutable_samplers = has_samplers && given->pImmutableSamplers,
        };
    }
    qsort(definition->bindings, definition->binding_count, sizeof(Binding), compare_numbers);
}

static void add_demand(SetLayoutInfo *definition, Demand demand) {
    Demand *same = definition->demands;
    Demand *end = same + definition->demand_count;
    while (same < end && (same->resource != demand.resource || same->mutable_types != demand.mutable_types))
        same++;
    if (same == end)
        definition->demands[definition->demand_count++] = demand;
    else
        same->count += demand.count;
}

static void sum_up_bindings(SetLayoutInfo *definition) {
    uint64_t place = 0;
    for (uint32_t i = 0; i < definition->binding_count; i++) {
        Binding *binding = &definition->bindings[i];
        binding->plain_count = binding_is_plain(binding) && !binding_is_variable(binding) ? binding->count : 0;
        definition->holds_state |= binding->plain_count != 0;
        binding->place = place;
        place += binding->count;
        definition->dense_count += binding->number == i && definition->dense_count == i;
        definition->dynamic_count += binding_is_dynamic(binding) ? binding->count : 0;
        definition->has_mutable |= binding->mutable_types != 0;
        Demand demand = {binding->count, descriptor_type_resource(binding->type), binding->mutable_types};
        if (binding_is_variable(binding))
            definition->variable = demand;
        else
            add_demand(definition, demand);
        if (binding->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK)
            add_demand(definition, (Demand){1, RESOURCE_INLINE_BINDINGS, 0});
    }
    for (uint32_t i = definition->binding_count; i-- > 0;) {
        Binding *binding = &definition->bindings[i];
        bool rolls_over = i + 1 < definition->binding_count && !bindings_differ(binding, binding + 1);
        binding->run_end = rolls_over ? binding[1].run_end : binding->place + binding->count;
    }
}

// Probing does not wrap round, so the table has room behind its end. False when out of memory.
static bool add_lookup(SetLayoutInfo *definition) {
    uint32_t count = definition->binding_count - definition->dense_count;
    if (!count)
        return true;
    uint32_t bits = highest_bit(count) + 3;
    definition->lookup_shift = 32 - bits;
    definition->lookup = memory_allocate(((size_t)1 << bits) + count + 1, sizeof(uint32_t));
    for (uint32_t i = definition->dense_count; definition->lookup && i < definition->binding_count; i++) {
        uint32_t slot = binding_hash(definition->bindings[i].number) >> definition->lookup_shift;
        while (definition->lookup[slot])
            slot++;
        definition->lookup[slot] = i + 1;
    }
    return definition->lookup != NULL;
}

static uint64_t hash_of(const SetLayoutInfo *definition) {
    uint64_t hash = handle_hash(definition->numbers_end << 31 ^ definition->flags);
    for (size_t offset = 0; offset < definition->binding_count * sizeof(Binding); offset += sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, (const char *)definition->bindings + offset, sizeof(word));
        hash = handle_hash((hash << 29 | hash >> 35) ^ word);
    }
    return hash | 1;
}

static bool are_equal(const SetLayoutInfo *a, const SetLayoutInfo *b) {
    return a->flags == b->flags && a->numbers_end == b->numbers_end && a->binding_count == b->binding_count &&
           memcmp(a->bindings, b->bindings, a->binding_count * sizeof(Binding)) == 0;
}

static void destroy_definition(SetLayoutInfo *definition) {
    memory_free(definition->lookup);
    memory_free(definition);
}

static SetLayoutInfo *read_definition(const VkDescriptorSetLayoutCreateInfo *info) {
    uint32_t count = info->pBindings ? info->bindingCount : 0;
    // One more demand is for inline bindings.
    SetLayoutInfo *definition =
        count > BINDING_LIMIT
            ? NULL
            : memory_allocate_lines(sizeof(SetLayoutInfo) + count * sizeof(Binding) + (count + 1) * sizeof(Demand));
    if (!definition)
        return NULL;
    definition->is_known = true;
    definition->flags = info->flags;
    definition->bindings = (Binding *)(definition + 1);
    definition->demands = (Demand *)(definition->bindings + count);
    read_bindings(definition, info, count);
    sum_up_bindings(definition);
    definition->is_plain = !definition->flags && !definition->variable.count && !definition->has_mutable;
    if (add_lookup(definition))
        return definition;
    destroy_definition(definition);
    return NULL;
}

bool definition_store_init(DefinitionStore *store) {
    handle_table_init(&store->by_content);
    return directory_add(&store->all, &unknown_definition);
}

SetLayoutInfo *definition_intern(DefinitionStore *store, const VkDescriptorSetLayoutCreateInfo *info) {
    SetLayoutInfo *definition = read_definition(info);
    if (!definition)
        return NULL;
    uint64_t hash = hash_of(definition);
    lock_acquire(&store->by_content.lock);
    HandleEntry *entry = handle_table_find_locked(&store->by_content, hash);
    SetLayoutInfo *found = entry ? (SetLayoutInfo *)((char *)entry - offsetof(SetLayoutInfo, entry)) : NULL;
    SetLayoutInfo *kept = found && are_equal(found, definition) ? found : NULL;
    definition->number = store->all.count;
    if (!kept && directory_add(&store->all, definition)) {
        kept = definition;
        if (!found)
            handle_table_insert(&store->by_content, &definition->entry, hash);
    }
    lock_release(&store->by_content.lock);
    if (kept != definition)
        destroy_definition(definition);
    return kept;
}

void definition_store_finish(DefinitionStore *store) {
    for (uint32_t number = 1; number < store->all.count; number++)
        destroy_definition(directory_at(&store->all, number));
    directory_finish(&store->all);
    handle_table_finish(&store->by_content);
}
