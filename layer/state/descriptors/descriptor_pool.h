// A VkDescriptorPool. The object's lock guards its lists, and all that is neither atomic nor fixed.
//
// Allocating and freeing mostly take no lock: Vulkan gives them the pool to themselves, and a locked instruction would
// keep the cache misses of the calls around them from overlapping. Threads that race get a message, and can put the
// layer's counts wrong, but not its lists.
#pragma once

#include "state/descriptors/budget.h"
#include "state/descriptors/set_store.h"
#include "state/objects/call_site.h"

typedef struct DescriptorPool {
    Object object;
    // The call that has the pool to itself now. It is only a mark, for another thread to notice.
    _Atomic uint32_t active_call; // its Command plus one, or 0
    _Atomic KeptStack active_caller;
    SetChunk *chunks;
    _Atomic(SetChunk *) with_room;     // some of these may have filled up since
    ARRAY(uint32_t) misfits;           // the numbers of the layouts that have had their warning
    VkDescriptorPoolCreateFlags flags; // fixed, as is has_allocator. Reusing the record clears all from here on
    bool has_allocator;
    atomic_bool advised_of_budget;
    bool advised_of_strict_mode;
    atomic_bool repeats_handles; // the driver's last handle was one that a dead record of this pool's had
    atomic_bool renews_handles;  // some record of its own has been given a handle that no record had
    _Atomic uint8_t group;
    _Atomic(struct UnfiledSets *) unfiled; // NULL while all its sets are filed at once
    uint32_t runs_at_birth;                // the device's count of bind runs when it was created or last reset
    // The record that the next set is likely to get: the one freed last, or else the one after the last set's.
    _Atomic(DescriptorSet *) likely_record;
    _Atomic uint64_t allocations;
    uint64_t refusals;
    uint64_t ran_out; // a bit for each resource that a refusal lacked
    Budget budget;
} DescriptorPool;

extern const ObjectKind descriptor_pool_kind;

// The caller does not hold the lock.
void descriptor_pool_init(DescriptorPool *pool, const Device *device, const VkDescriptorPoolCreateInfo *info,
                          bool has_allocator, bool is_faulty);

static inline bool descriptor_pool_frees_sets(const DescriptorPool *pool) {
    return pool->flags & VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT;
}

// These two accept NULL.
static inline void descriptor_pool_enter(DescriptorPool *pool, CallSite site) {
    if (UNLIKELY(!pool))
        return;
    STORE(pool->active_caller, site.caller);
    STORE(pool->active_call, (uint32_t)site.command + 1);
}

static inline void descriptor_pool_leave(DescriptorPool *pool) {
    if (LIKELY(pool))
        STORE(pool->active_call, 0);
}

// The sets that work which is not proved finished has bound.
typedef struct {
    uint32_t count;
    Stamp use; // the latest, and its set
    uint64_t handle;
} BusySets;

// The set's use may be 0.
static inline void busy_sets_add(BusySets *busy, const DescriptorSet *set, Stamp use) {
    if (LIKELY(!use) || set_is_shared(set))
        return;
    *busy = use > busy->use ? (BusySets){busy->count + 1, use, LOAD(set->key)}
                            : (BusySets){busy->count + 1, busy->use, busy->handle};
}

// The caller holds no lock.
BusySets descriptor_pool_busy_sets(DescriptorPool *pool, Device *device);
