// A device's descriptor sets, by handle. A dead record stays in the table until it is reused, so that a stale handle
// can be explained, and so that a pool whose driver hands out the same handles again writes to no table.
#pragma once

#include "state/descriptors/budget.h"
#include "state/descriptors/set_changes.h"
#include "state/descriptors/set_table.h"
#include "state/objects/device.h"

enum { GRAVE_COUNT = 1024 };

// A grave is what is remembered of a dead set, to explain its handle.
typedef struct {
    uint64_t handle; // 0 for no grave
    Object *pool;
    uint32_t pool_life;
    uint32_t state;
} Grave;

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
    _Alignas(CACHE_LINE) Lock lock; // guards changes to the table, and the rest but for `names`
    SetChunk *chunks;               // owned
    SetChunk *spares;
    uint32_t next_grave;
    Grave graves[GRAVE_COUNT]; // of the latest sets whose records went to other handles
    Refusal last_refusal;
    ObjectTable names; // a bare Object for each set that has a name
} SetStore;

// Dead or alive; NULL if no record has the handle. The caller must not hold the store's lock.
NOINLINE DescriptorSet *set_store_search(SetStore *store, uint64_t handle);

// NULL unless the set is live.
static inline DescriptorSet *descriptor_set_find(const Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = set_table_glance(&device->sets->table, HANDLE_KEY(handle));
    if (UNLIKELY(!set))
        set = set_store_search(device->sets, HANDLE_KEY(handle));
    return LIKELY(set && set_is_live(set)) ? set : NULL;
}

// NULL when out of memory.
SetStore *set_store_create(void);
// Accepts NULL.
void set_store_destroy(SetStore *store);
// NULL when out of memory.
SetChunk *set_store_take_chunk(SetStore *store, Object *pool);
void set_store_give_back_chunks(SetStore *store, SetChunk *first);

typedef enum { REKEY_DONE, REKEY_SHARED, REKEY_NO_MEMORY } Rekeying;
// Makes a dead record the one for this handle. If a live set has the handle already, that is marked as shared instead.
Rekeying set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle);
// The same for a record with no name that has had a handle, and a handle that no record has. Else false.
NOINLINE bool set_store_rekey_plainly(SetStore *store, DescriptorSet *set, uint64_t handle);
Grave set_store_find_grave(SetStore *store, uint64_t handle);

// False when out of memory.
bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name);
void descriptor_set_forget_name(SetStore *store, DescriptorSet *set);
// The caller finishes the result's name.
NamedObject descriptor_set_describe(SetStore *store, uint64_t handle);
