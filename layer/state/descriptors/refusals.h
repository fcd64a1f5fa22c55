// Allocations that do not fit their pool. None of these is called with the pool's lock held.
#pragma once

#include "state/descriptors/set_lives.h"

// A layout of which not even one set fits the empty pool.
typedef struct {
    SetLayout *layout; // NULL for none
    uint32_t binding;
    Overdraft overdraft;
} Misfit;

// What the request would overdraw.
NOINLINE Overdraft descriptor_pool_try(DescriptorPool *pool, Device *device, const SetRequest *request);
// Of the request's set at that index.
COLD Misfit descriptor_pool_misfit(DescriptorPool *pool, Device *device, const SetRequest *request, uint32_t index);

// Each is true the first time.
COLD bool descriptor_pool_take_misfit_advice(DescriptorPool *pool, const SetLayout *layout);
COLD bool descriptor_pool_take_strict_advice(DescriptorPool *pool);

// Counts it for the summary, and remembers it to explain a null set.
COLD Refusal descriptor_pool_note_refusal(DescriptorPool *pool, Device *device, const SetRequest *request,
                                          VkResult result, bool by_strict_mode);
// Its result is VK_SUCCESS if there was none, or if the application has got a set of that layout since.
COLD Refusal last_unanswered_refusal(const Device *device);
