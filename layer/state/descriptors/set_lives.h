// Allocating sets and ending their lives. None of these is called with the pool's lock held.
#pragma once

#include "state/descriptors/set_store.h"

// The sets that one vkAllocateDescriptorSets call asks for.
typedef struct {
    uint32_t count;
    const VkDescriptorSetLayout *layouts; // may be NULL
    const uint32_t *variable_counts;      // may be NULL
    const SetLayout *first_layout;        // looked up already; may be NULL
} SetRequest;

typedef struct {
    uint32_t resource;
    uint64_t used;
    uint64_t limit;
} Overdraft;

void descriptor_pool_destroy(Device *device, VkDescriptorPool handle);

// Whether the request would overdraw the pool.
bool descriptor_pool_would_overdraw(DescriptorPool *pool, Device *device, const SetRequest *request,
                                    Overdraft *overdraft);
// True, with the overdraft filled in, the first time that the pool is overdrawn.
bool descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                              const VkDescriptorSet *handles, Overdraft *overdraft);

// Each begin comes before the driver's call, since another thread can be given the same handles before it returns.
void descriptor_pool_begin_reset(DescriptorPool *pool);
void descriptor_pool_end_reset(DescriptorPool *pool, Device *device, bool succeeded);
// Passes over handles that are not live sets of this pool.
void descriptor_pool_begin_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count);
void descriptor_pool_end_free(DescriptorPool *pool, Device *device, bool succeeded);
