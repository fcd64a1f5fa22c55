// What a descriptor pool was sized for, and how much of it is taken. The pool's lock guards it.
#pragma once

#include "state/descriptors/set_layout.h"

// Mutable entries with different type lists have counters of their own, which follow the fixed ones.
enum { MUTABLE_LIST_LIMIT = 12, COUNTER_COUNT = FIXED_COUNTER_COUNT + MUTABLE_LIST_LIMIT };

typedef struct {
    uint64_t used;
    uint64_t limit;
    uint64_t peak; // brought up to date before `used` falls
} PoolCounter;

typedef struct {
    uint64_t enforced;  // a bit for each counter that the pool must not overdraw
    uint64_t limited;   // a bit for each counter that the pool was created with
    uint64_t overdrawn; // and for each that it has overdrawn
    uint32_t mutable_count;
    uint32_t mutable_types[MUTABLE_LIST_LIMIT];
    PoolCounter counters[COUNTER_COUNT];
} Budget;

typedef struct {
    uint32_t counter; // COUNTER_COUNT for none
    uint64_t used;
    uint64_t limit;
} Overdraft;

void budget_init(Budget *budget, const VkDescriptorPoolCreateInfo *info);
// Takes one set. Returns a bit for each counter that it overdraws.
uint64_t budget_take(Budget *budget, const SetLayoutInfo *info, uint32_t variable_count);
void budget_give_back(Budget *budget, const SetLayoutInfo *info, uint32_t variable_count);
void budget_clear(Budget *budget);

static inline uint64_t counter_peak(const PoolCounter *counter) {
    return max_u64(counter->peak, counter->used);
}

// Such as "VK_DESCRIPTOR_TYPE_SAMPLER descriptors".
void budget_name_counter(uint32_t counter, Text *text);
// One of the counters in the mask, which may be 0.
COLD Overdraft budget_overdraft(const Budget *budget, uint64_t overdrawn);
// What one set would overdraw if the pool were empty, and the binding that takes it past the limit.
COLD Overdraft budget_never_fits(const Budget *budget, const SetLayoutInfo *info, uint32_t variable_count,
                                 uint32_t *binding);
