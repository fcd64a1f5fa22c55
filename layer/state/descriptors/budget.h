// What a descriptor pool was sized for, and how much of it is taken.
// Vulkan lets one thread at a time change it. A race is the program's fault, and can only make the counts wrong.
#pragma once

#include "base/numbers.h"
#include "base/text.h"
#include "state/descriptors/definition.h"

// Mutable entries with different type lists are separate resources, which follow the fixed ones.
enum { MUTABLE_LIST_LIMIT = 12, RESOURCE_COUNT = RESOURCE_FIXED_COUNT + MUTABLE_LIST_LIMIT };

typedef struct {
    _Atomic uint64_t used;
    uint64_t limit;
    _Atomic uint64_t peak; // brought up to date before `used` falls
} Tally;

typedef struct {
    // The latest freed sets, while they are of one plain definition. They still count as used, so that in a pool that
    // serves one layout, the next sets take over their shares and no tally changes. Any other taking ends that.
    _Atomic(const SetLayoutInfo *) spare_definition; // may be NULL
    _Atomic uint32_t spare_count;
    uint32_t mutable_count;
    _Atomic uint64_t enforced;  // a bit for each resource that the pool must not overdraw
    uint64_t limited;           // a bit for each resource that the pool was created with
    _Atomic uint64_t overdrawn; // and for each that it has overdrawn
    uint32_t mutable_types[MUTABLE_LIST_LIMIT];
    Tally tallies[RESOURCE_COUNT];
} Budget;

typedef struct {
    uint32_t resource; // RESOURCE_COUNT for none
    uint64_t used;
    uint64_t limit;
} Overdraft;

void budget_init(Budget *budget, const VkDescriptorPoolCreateInfo *info);
// Takes one set. Returns a bit for each resource that it overdraws.
uint64_t budget_take(Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count);
// The same for a plain definition. False if that would overdraw any, and then it takes nothing.
bool budget_take_plainly(Budget *budget, const SetLayoutInfo *definition);
NOINLINE void budget_give_back(Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count);
// The same for a plain definition.
void budget_give_back_plainly(Budget *budget, const SetLayoutInfo *definition);
void budget_copy(Budget *copy, const Budget *budget);
void budget_clear(Budget *budget);

static inline uint64_t tally_peak(const Tally *tally) {
    return max_u64(LOAD(tally->peak), LOAD(tally->used));
}

// Such as "VK_DESCRIPTOR_TYPE_SAMPLER descriptors".
void budget_name_resource(uint32_t resource, Text *text);
// One of the resources in the mask, which may be 0.
COLD Overdraft budget_overdraft(const Budget *budget, uint64_t overdrawn);
// What one set would overdraw if the pool were empty, and the binding that takes it past the limit.
COLD Overdraft budget_misfit(const Budget *budget, const SetLayoutInfo *definition, uint32_t variable_count,
                             uint32_t *binding);
