// A VkDescriptorPool and the lives of its sets. The object's lock guards all that is neither atomic nor fixed.
#pragma once

#include "state/descriptors/budget.h"
#include "state/descriptors/descriptor_set.h"

typedef struct DescriptorPool {
    Object object;
    // These survive the record's reuse, so that the sets of an earlier life stay dead.
    LastUses uses;
    _Atomic uint64_t first_live; // sets with a lower serial are dead, so a reset touches none of them
    _Atomic uint64_t first_ever; // those lower still belonged to a pool that was destroyed
    uint64_t next_serial;
    ARRAY(DescriptorSet *) freed;
    SetChunk *chunks;
    SetChunk *current; // NULL before the first allocation since the reset
    uint32_t used_in_current;
    uint32_t being_freed; // the last so many of `freed`
    atomic_bool being_reset;

    VkDescriptorPoolCreateFlags flags; // fixed, as is has_allocator
    bool has_allocator;
    bool advised_of_budget;
    Budget budget;
} DescriptorPool;

extern const ObjectKind descriptor_pool_kind;

static inline bool descriptor_pool_frees_sets(const DescriptorPool *pool) {
    return pool->flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT;
}

static inline bool descriptor_pool_serial_is_live(const DescriptorPool *pool, uint64_t serial) {
    return serial >= LOAD(pool->first_live);
}

static inline bool descriptor_set_is_live(const DescriptorSet *set) {
    const DescriptorPool *pool = LOAD(set->pool);
    return pool &&
           (LIKELY(descriptor_pool_serial_is_live(pool, descriptor_set_serial(set))) || descriptor_set_is_shared(set));
}

// Which command ended the life of the pool's set with that serial.
Command descriptor_pool_cause_of_death(const DescriptorPool *pool, uint64_t serial);

// Neither of these is called with the lock held.
void descriptor_pool_init(DescriptorPool *pool, const VkDescriptorPoolCreateInfo *info, bool has_allocator,
                          bool is_faulty);
// Adds a line about the pool's peak use.
void descriptor_pool_summarise(DescriptorPool *pool, Text *text);
