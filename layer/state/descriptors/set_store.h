// A device's descriptor sets, by handle. A dead record stays in the table until it is reused, so that a stale handle
// can be explained, and so that a pool whose driver hands out the same handles again writes to no table.
#pragma once

#include "state/descriptors/budget.h"
#include "state/descriptors/recent_sets.h"
#include "state/descriptors/set_changes.h"
#include "state/descriptors/set_layout.h"
#include "state/descriptors/set_table.h"
#include "state/descriptors/set_uses.h"
#include "state/objects/device.h"

enum { GRAVE_COUNT = 1024 };

// A grave is what is remembered of a dead set, to explain its handle.
typedef struct {
    uint64_t handle; // 0 for no grave
    Object *pool;
    uint32_t pool_life;
    uint32_t state;
} Grave;

static inline Grave grave_at(SetPlace place, uint64_t handle) {
    return (Grave){handle, (Object *)LOAD(place.chunk->pool), LOAD(place.chunk->pool_life), LOAD(place.set->state)};
}

static inline Grave grave_of(DescriptorSet *set) {
    return grave_at(set_place(set), LOAD(set->key));
}

// An allocation that failed.
typedef struct {
    VkResult result; // VK_SUCCESS for none
    bool by_strict_mode;
    ObjectRef pool;
    ObjectRef layout;
    Overdraft overdraft;
} Refusal;

typedef struct SetStore {
    SetTable table;
    SetChanges changes;
    _Alignas(CACHE_LINE) PendingUses pending;
    _Alignas(CACHE_LINE) RecentSets recent[1 << RECENT_THREAD_BITS];
    DescriptorSet no_set;      // stands in the empty places of `recent`
    atomic_bool handles_recur; // the driver has handed out a handle that some record had
    _Atomic uint32_t transient_pools_ever;
    _Alignas(CACHE_LINE) Lock lock; // guards changes to the table, and the rest but for `names`
    SetChunk *spares;
    struct UnfiledSets *unfiled; // owned
    uint32_t next_grave;
    Grave graves[GRAVE_COUNT]; // of the latest sets whose records went to other handles
    Refusal last_refusal;
    ObjectTable names; // a bare Object for each set that has a name
} SetStore;

static inline const SetLayoutInfo *set_definition(const Device *device, const DescriptorSet *set) {
    return directory_at(&device->layouts->definitions.all, ACQUIRE(set->definition_number));
}

// The calling thread's.
static inline RecentSets *set_store_recent(SetStore *store) {
    return &store->recent[recent_sets_index()];
}

static inline void set_store_note_recurrence(SetStore *store) {
    if (UNLIKELY(!LOAD(store->handles_recur)))
        STORE(store->handles_recur, true);
}

NOINLINE void set_store_drop_seal(SetStore *store, const DescriptorSet *set);

// Comes before a bound set's version changes. The caller does not hold the store's lock.
static inline void set_store_unseal(SetStore *store, DescriptorSet *set) {
    if (set_is_sealable(set))
        set_store_drop_seal(store, set);
}

// Brings the records of those groups' sets up to date with what was submitted. The caller holds no lock but a command
// pool's, for this and the next.
NOINLINE void set_store_write_out_uses(Device *device, uint64_t groups);
// A use that is not proved finished, or 0.
NOINLINE Stamp descriptor_set_use_in_flight(Device *device, DescriptorSet *set);

static ALWAYS_INLINE bool descriptor_set_may_be_in_flight(const Device *device, DescriptorSet *set) {
    return set_may_be_in_flight(set, &device->sets->pending, device->progress);
}

// NULL when out of memory.
SetStore *set_store_create(void);
// Accepts NULL.
void set_store_destroy(SetStore *store);
// Puts a chunk at the head of a pool's list. NULL when out of memory.
SetChunk *set_store_take_chunk(SetStore *store, Object *pool, SetChunk **list);
// Leaves the list empty.
void set_store_give_back_chunks(SetStore *store, SetChunk **list);

typedef enum { REKEY_DONE, REKEY_SHARED, REKEY_NO_MEMORY } Rekeying;
// Makes a dead record the one for this handle, and files it. If a live set has the handle already, that is marked as
// shared instead.
Rekeying set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle);
// The same for a record with no name that has had a handle, and a handle that no filed record has. Else false.
NOINLINE bool set_store_rekey_plainly(SetStore *store, DescriptorSet *set, uint64_t handle, bool files);
// The same for one that is filed, and is to stay so.
bool set_store_refile(SetStore *store, DescriptorSet *set, uint64_t handle);

// The caller holds the store's lock for these two. The first is for a record that is not filed.
void set_store_file(SetStore *store, DescriptorSet *set);
void set_store_add_grave(SetStore *store, Grave grave);

// The set is filed. False when out of memory.
bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name);
void descriptor_set_forget_name(SetStore *store, DescriptorSet *set);
