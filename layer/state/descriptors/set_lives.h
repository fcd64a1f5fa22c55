// Allocating sets and ending their lives. None of these is called with the pool's lock held.
#pragma once

#include "state/descriptors/descriptor_pool.h"
#include "state/descriptors/set_layout.h"
#include "state/descriptors/set_store.h"

// The sets that one vkAllocateDescriptorSets call asks for.
typedef struct {
    uint32_t count;
    const VkDescriptorSetLayout *layouts; // may be NULL
    const uint32_t *variable_counts;      // may be NULL
    SetLayout *first_layout;              // looked up already; may be NULL
} SetRequest;

// NULL if it is not known.
static inline SetLayout *set_request_layout(const SetRequest *request, Device *device, uint32_t index) {
    if (LIKELY(!index) || !request->layouts || request->layouts[index] == request->layouts[0])
        return request->first_layout;
    return device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(request->layouts[index]));
}

static inline uint32_t set_request_variable_count(const SetRequest *request, uint32_t index) {
    return request->variable_counts ? request->variable_counts[index] : 0;
}

// Returns a bit for each resource that is overdrawn, the first time that any is.
uint64_t descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                                  const VkDescriptorSet *handles);
// The same for one set of a plain layout. False if it would overdraw the pool, and then it does nothing.
bool descriptor_pool_allocate_plainly(DescriptorPool *pool, Device *device, const SetLayout *layout,
                                      VkDescriptorSet handle);

// Sets die before the driver's call, since another thread can be given their handles before it returns. If the call
// fails, the death is taken back.
void descriptor_pool_destroy(DescriptorPool *pool, Device *device);
void descriptor_pool_reset(DescriptorPool *pool, Device *device);
// Decides whether the pool is transient, by how long its sets lived.
void descriptor_pool_confirm_reset(DescriptorPool *pool, SetStore *store);
COLD void descriptor_pool_undo_reset(DescriptorPool *pool, const Device *device);
// The set is live, not shared, and this pool's.
void descriptor_pool_free_one(DescriptorPool *pool, const Device *device, SetPlace place, SetSlot *slot);
// These pass over handles that are not this pool's.
void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count);
COLD void descriptor_pool_undo_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles,
                                    uint32_t count);
