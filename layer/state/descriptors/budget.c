#include "state/descriptors/budget.h"

#include "base/chain.h"

_Static_assert(COUNTER_COUNT <= 64, "masks have a bit for each counter");

static uint64_t bit(uint32_t counter) {
    return UINT64_C(1) << counter;
}

static uint32_t add_mutable_list(Budget *budget, uint32_t types) {
    uint32_t index = 0;
    while (index < budget->mutable_count && budget->mutable_types[index] != types)
        index++;
    if (index == MUTABLE_LIST_LIMIT) // only lists that overlap can be this many, and they have had their message
        index--;
    budget->mutable_count += index == budget->mutable_count;
    budget->mutable_types[index] |= types;
    return FIXED_COUNTER_COUNT + index;
}

void budget_init(Budget *budget, const VkDescriptorPoolCreateInfo *info) {
    budget->counters[COUNTER_SETS].limit = info->maxSets;
    const VkDescriptorPoolInlineUniformBlockCreateInfo *inline_blocks =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO);
    if (inline_blocks)
        budget->counters[COUNTER_INLINE_BINDINGS].limit = inline_blocks->maxInlineUniformBlockBindings;
    for (uint32_t i = 0; info->pPoolSizes && i < info->poolSizeCount; i++) {
        VkDescriptorType type = info->pPoolSizes[i].type;
        uint32_t counter = type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT
                               ? add_mutable_list(budget, mutable_types_at(info->pNext, i))
                               : descriptor_type_index(type);
        budget->counters[counter].limit += info->pPoolSizes[i].descriptorCount;
    }
    for (uint32_t counter = 0; counter < COUNTER_COUNT; counter++)
        budget->limited |= budget->counters[counter].limit ? bit(counter) : 0;
    uint64_t enforced = ~bit(COUNTER_UNKNOWN_TYPE);
    if (info->flags & VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV)
        enforced &= ~bit(COUNTER_SETS);
    if (info->flags & VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV)
        enforced &= bit(COUNTER_SETS);
    budget->enforced = enforced;
}

// A mutable descriptor that no entry can take is charged to the mutable type itself, whose limit is 0.
static uint32_t counter_for(const Budget *budget, const Demand *demand) {
    for (uint32_t i = 0; UNLIKELY(demand->mutable_types) && i < budget->mutable_count; i++) {
        if (!(demand->mutable_types & ~budget->mutable_types[i]))
            return FIXED_COUNTER_COUNT + i;
    }
    return demand->counter;
}

static uint64_t take(Budget *budget, uint32_t counter, uint64_t count) {
    PoolCounter *own = &budget->counters[counter];
    uint64_t used = own->used + count;
    own->used = used;
    if (LIKELY(used <= own->limit))
        return 0;
    budget->overdrawn |= bit(counter);
    return bit(counter);
}

static void give_back(Budget *budget, uint32_t counter, uint64_t count) {
    PoolCounter *own = &budget->counters[counter];
    uint64_t used = own->used;
    own->peak = counter_peak(own);
    own->used = count < used ? used - count : 0;
}

uint64_t budget_take(Budget *budget, const SetLayoutInfo *info, uint32_t variable_count) {
    uint64_t overdrawn = take(budget, COUNTER_SETS, 1);
    for (uint32_t i = 0; i < info->demand_count; i++)
        overdrawn |= take(budget, counter_for(budget, &info->demands[i]), info->demands[i].count);
    if (UNLIKELY(variable_count && info->variable.count))
        overdrawn |= take(budget, counter_for(budget, &info->variable), variable_count);
    return UNLIKELY(overdrawn) ? overdrawn & budget->enforced : 0;
}

void budget_give_back(Budget *budget, const SetLayoutInfo *info, uint32_t variable_count) {
    give_back(budget, COUNTER_SETS, 1);
    for (uint32_t i = 0; i < info->demand_count; i++)
        give_back(budget, counter_for(budget, &info->demands[i]), info->demands[i].count);
    if (info->variable.count)
        give_back(budget, counter_for(budget, &info->variable), variable_count);
}

void budget_clear(Budget *budget) {
    for (uint64_t left = budget->limited | budget->overdrawn; left; left &= left - 1)
        give_back(budget, lowest_bit(left), UINT64_MAX);
}

void budget_name_counter(uint32_t counter, Text *text) {
    if (counter == COUNTER_SETS)
        text_add(text, "sets");
    else if (counter == COUNTER_INLINE_BINDINGS)
        text_add(text, "inline uniform block bindings");
    else if (counter == COUNTER_UNKNOWN_TYPE)
        text_add(text, "descriptors of other types");
    else if (counter >= FIXED_COUNTER_COUNT)
        text_add(text, "VK_DESCRIPTOR_TYPE_MUTABLE_EXT descriptors");
    else if (names_of_VkDescriptorType[counter].value == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK)
        text_add(text, "VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK bytes");
    else
        text_format(text, "%s descriptors", names_of_VkDescriptorType[counter].name);
}

Overdraft budget_overdraft(const Budget *budget, uint64_t overdrawn) {
    if (!overdrawn)
        return (Overdraft){.counter = COUNTER_COUNT};
    uint32_t counter = overdrawn & bit(COUNTER_SETS) ? COUNTER_SETS : lowest_bit(overdrawn);
    return (Overdraft){counter, budget->counters[counter].used, budget->counters[counter].limit};
}

Overdraft budget_never_fits(const Budget *budget, const SetLayoutInfo *info, uint32_t variable_count,
                            uint32_t *binding) {
    Budget empty = *budget;
    budget_clear(&empty);
    Overdraft overdraft = budget_overdraft(&empty, budget_take(&empty, info, variable_count) & ~bit(COUNTER_SETS));
    uint64_t sum = 0;
    for (uint32_t i = 0; i < info->binding_count && sum <= overdraft.limit; i++) {
        const Binding *next = &info->bindings[i];
        Demand demand = {binding_is_variable(next) ? variable_count : next->count, descriptor_type_index(next->type),
                         next->mutable_types};
        sum += overdraft.counter == COUNTER_INLINE_BINDINGS ? next->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK
               : counter_for(budget, &demand) == overdraft.counter ? demand.count
                                                                   : 0;
        *binding = next->number;
    }
    return overdraft;
}
