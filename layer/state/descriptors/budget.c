#include "state/descriptors/budget.h"

#include "base/chain.h"

#include <inttypes.h>

_Static_assert(RESOURCE_COUNT <= 64, "masks have a bit for each resource");

static uint64_t bit(uint32_t resource) {
    return UINT64_C(1) << resource;
}

static uint32_t add_mutable_list(Budget *budget, uint32_t types) {
    uint32_t index = 0;
    while (index < budget->mutable_count && budget->mutable_types[index] != types)
        index++;
    if (index == MUTABLE_LIST_LIMIT) // only lists that overlap can be this many, and they have had their message
        index--;
    budget->mutable_count += index == budget->mutable_count;
    budget->mutable_types[index] |= types;
    return RESOURCE_FIXED_COUNT + index;
}

void budget_init(Budget *budget, const VkDescriptorPoolCreateInfo *info) {
    budget->tallies[RESOURCE_SETS].limit = info->maxSets;
    const VkDescriptorPoolInlineUniformBlockCreateInfo *inline_blocks =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO);
    if (inline_blocks)
        budget->tallies[RESOURCE_INLINE_BINDINGS].limit = inline_blocks->maxInlineUniformBlockBindings;
    for (uint32_t i = 0; info->pPoolSizes && i < info->poolSizeCount; i++) {
        VkDescriptorType type = info->pPoolSizes[i].type;
        uint32_t resource = type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT
                                ? add_mutable_list(budget, mutable_types_at(info->pNext, i))
                                : descriptor_type_resource(type);
        budget->tallies[resource].limit += info->pPoolSizes[i].descriptorCount;
    }
    for (uint32_t resource = 0; resource < RESOURCE_COUNT; resource++)
        budget->limited |= budget->tallies[resource].limit ? bit(resource) : 0;
    uint64_t enforced = ~bit(RESOURCE_UNKNOWN_TYPE);
    if (info->flags & VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV)
        enforced &= ~bit(RESOURCE_SETS);
    if (info->flags & VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV)
        enforced &= bit(RESOURCE_SETS);
    STORE(budget->enforced, enforced);
}

void budget_copy(Budget *copy, const Budget *budget) {
    *copy = (Budget){.spare_definition = LOAD(budget->spare_definition),
                     .spare_count = LOAD(budget->spare_count),
                     .enforced = LOAD(budget->enforced),
                     .limited = budget->limited,
                     .overdrawn = LOAD(budget->overdrawn),
                     .mutable_count = budget->mutable_count};
    for (size_t i = 0; i < MUTABLE_LIST_LIMIT; i++)
        copy->mutable_types[i] = budget->mutable_types[i];
    for (size_t i = 0; i < RESOURCE_COUNT; i++) {
        copy->tallies[i].limit = budget->tallies[i].limit;
        STORE(copy->tallies[i].used, LOAD(budget->tallies[i].used));
    }
}

// A mutable descriptor that no entry can hold is charged to the plain mutable type, whose limit is 0.
static uint32_t resource_for(const Budget *budget, const Demand *demand) {
    for (uint32_t i = 0; UNLIKELY(demand->mutable_types) && i < budget->mutable_count; i++) {
        if (!(demand->mutable_types & ~budget->mutable_types[i]))
            return RESOURCE_FIXED_COUNT + i;
    }
    return demand->resource;
}

static uint64_t take(Budget *budget, uint32_t resource, uint64_t count) {
    Tally *tally = &budget->tallies[resource];
    uint64_t used = LOAD(tally->used) + count;
    STORE(tally->used, used);
    if (LIKELY(used <= tally->limit))
        return 0;
    STORE(budget->overdrawn, LOAD(budget->overdrawn) | bit(resource));
    return bit(resource);
}

static void give_back(Budget *budget, uint32_t resource, uint64_t count) {
    Tally *tally = &budget->tallies[resource];
    uint64_t used = LOAD(tally->used);
    STORE(tally->peak, tally_peak(tally));
    STORE(tally->used, count < used ? used - count : 0);
}

static void give_back_spares(Budget *budget) {
    const SetLayoutInfo *definition = LOAD(budget->spare_definition);
    uint64_t count = LOAD(budget->spare_count);
    if (!count || !definition)
        return;
    STORE(budget->spare_count, 0);
    const Demand *demand = definition->demands;
    for (const Demand *end = demand + definition->demand_count; demand != end; demand++)
        give_back(budget, demand->resource, count * demand->count);
    give_back(budget, RESOURCE_SETS, count);
}

uint64_t budget_take(Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count) {
    give_back_spares(budget);
    uint64_t overdrawn = take(budget, RESOURCE_SETS, 1);
    for (uint32_t i = 0; i < definition->demand_count; i++)
        overdrawn |= take(budget, resource_for(budget, &definition->demands[i]), definition->demands[i].count);
    if (UNLIKELY(variable_count && definition->variable.count))
        overdrawn |= take(budget, resource_for(budget, &definition->variable), variable_count);
    return UNLIKELY(overdrawn) ? overdrawn & LOAD(budget->enforced) : 0;
}

static bool take_if_there(Tally *tally, uint64_t count) {
    uint64_t used = LOAD(tally->used) + count;
    if (UNLIKELY(used > tally->limit))
        return false;
    STORE(tally->used, used);
    return true;
}

COLD static bool put_back(Budget *budget, const Demand *demand, const Demand *end) {
    for (; demand != end; demand++)
        give_back(budget, demand->resource, demand->count);
    return false;
}

bool budget_take_plainly(Budget *budget, const SetLayoutInfo *definition) {
    uint32_t spare_count = LOAD(budget->spare_count);
    if (spare_count) {
        if (LOAD(budget->spare_definition) == definition) {
            STORE(budget->spare_count, spare_count - 1);
            return true;
        }
        give_back_spares(budget);
    }
    const Demand *demand = definition->demands;
    for (const Demand *end = demand + definition->demand_count; demand != end; demand++) {
        if (UNLIKELY(!take_if_there(budget->tallies + demand->resource, demand->count)))
            return put_back(budget, definition->demands, demand);
    }
    return take_if_there(&budget->tallies[RESOURCE_SETS], 1) || put_back(budget, definition->demands, demand);
}

void budget_give_back_plainly(Budget *budget, const SetLayoutInfo *definition) {
    if (LOAD(budget->spare_definition) != definition) {
        give_back_spares(budget);
        STORE(budget->spare_definition, definition);
    }
    STORE(budget->spare_count, LOAD(budget->spare_count) + 1);
}

void budget_give_back(Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count) {
    give_back(budget, RESOURCE_SETS, 1);
    for (uint32_t i = 0; i < definition->demand_count; i++)
        give_back(budget, resource_for(budget, &definition->demands[i]), definition->demands[i].count);
    if (definition->variable.count)
        give_back(budget, resource_for(budget, &definition->variable), variable_count);
}

void budget_clear(Budget *budget) {
    STORE(budget->spare_count, 0);
    for (uint64_t left = budget->limited | LOAD(budget->overdrawn); left; left &= left - 1)
        give_back(budget, lowest_bit(left), UINT64_MAX);
}

void budget_name_resource(uint32_t resource, Text *text) {
    if (resource == RESOURCE_SETS)
        text_add(text, "sets");
    else if (resource == RESOURCE_INLINE_BINDINGS)
        text_add(text, "inline uniform block bindings");
    else if (resource == RESOURCE_UNKNOWN_TYPE)
        text_add(text, "descriptors of other types");
    else if (resource >= RESOURCE_FIXED_COUNT)
        text_add(text, "VK_DESCRIPTOR_TYPE_MUTABLE_EXT descriptors");
    else if (names_of_VkDescriptorType[resource].value == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK)
        text_add(text, "VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK bytes");
    else
        text_format(text, "%s descriptors", names_of_VkDescriptorType[resource].name);
}

Overdraft budget_overdraft(const Budget *budget, uint64_t overdrawn) {
    if (!overdrawn)
        return (Overdraft){.resource = RESOURCE_COUNT};
    uint32_t resource = overdrawn & bit(RESOURCE_SETS) ? RESOURCE_SETS : lowest_bit(overdrawn);
    return (Overdraft){resource, LOAD(budget->tallies[resource].used), budget->tallies[resource].limit};
}

Overdraft budget_misfit(const Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count,
                        uint32_t *binding) {
    Budget empty;
    budget_copy(&empty, budget);
    budget_clear(&empty);
    Overdraft misfit = budget_overdraft(&empty, budget_take(&empty, definition, variable_count) & ~bit(RESOURCE_SETS));
    uint64_t sum = 0;
    for (uint32_t i = 0; i < definition->binding_count && sum <= misfit.limit; i++) {
        const Binding *next = &definition->bindings[i];
        Demand demand = {binding_is_variable(next) ? variable_count : next->count, descriptor_type_resource(next->type),
                         next->mutable_types};
        sum += misfit.resource == RESOURCE_INLINE_BINDINGS ? next->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK
               : resource_for(budget, &demand) == misfit.resource ? demand.count
                                                                  : 0;
        *binding = next->number;
    }
    return misfit;
}
