// Allocations that do not fit their pool. Each function takes the pool's lock.
#pragma once

#include "state/descriptors/descriptor_pool.h"

// A layout of which not even one set fits the empty pool.
typedef struct {
    SetLayout *layout; // NULL for none
    uint32_t binding;
    Overdraft overdraft;
} NeverFits;

// What the request would overdraw.
NOINLINE Overdraft descriptor_pool_try(DescriptorPool *pool, Device *device, const SetRequest *request);
// Of the request's set at that index.
COLD NeverFits descriptor_pool_never_fits(DescriptorPool *pool, Device *device, const SetRequest *request,
                                          uint32_t index);

// Each is true the first time. The last gives one of the counters in the mask.
COLD bool descriptor_pool_take_never_fits_advice(DescriptorPool *pool, const SetLayout *layout);
COLD bool descriptor_pool_take_strict_advice(DescriptorPool *pool);
COLD bool descriptor_pool_take_budget_advice(DescriptorPool *pool, uint64_t overdrawn, Overdraft *overdraft);

// Counts it for the summary, and remembers it to explain a null set.
COLD Refusal descriptor_pool_note_refusal(DescriptorPool *pool, Device *device, const SetRequest *request,
                                          VkResult result, bool by_strict_mode);
// Its result is VK_SUCCESS if there was none, or if the application has got a set of that layout since.
COLD Refusal last_unanswered_refusal(const Device *device);
