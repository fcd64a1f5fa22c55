// A device's descriptor sets, by handle. A dead record stays in the table until it is reused, so that a stale handle
// can be explained, and so that a pool whose driver hands out the same handles again touches no table.
#pragma once

#include "state/descriptors/descriptor_pool.h"

enum { GRAVE_COUNT = 1024 };

// A grave is what is remembered of a dead set, to explain its handle.
typedef struct {
    uint64_t handle;
    struct DescriptorPool *pool;
    uint64_t serial;
} Grave;

typedef struct SetStore {
    HandleTable sets;         // its lock guards the rest, but for `names`
    ObjectTable names;        // a bare Object for each set that has a name
    ARRAY(SetChunk *) chunks; // owned
    SetChunk *spares;
    uint32_t next_grave;
    Grave graves[GRAVE_COUNT]; // of the latest sets whose records went to other handles
} SetStore;

// NULL unless the set is live.
static inline DescriptorSet *descriptor_set_find(Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = (DescriptorSet *)handle_table_find(&device->sets->sets, HANDLE_KEY(handle));
    return set && descriptor_set_is_live(set) ? set : NULL;
}

// The same, with a guess: the set that was found last time, or NULL. Sets that are allocated each frame tend to be
// bound in that order, and the table's chains lead through records that other threads are rewriting.
static inline DescriptorSet *descriptor_set_find_after(Device *device, VkDescriptorSet handle,
                                                       DescriptorSet *previous) {
    DescriptorSet *guess = previous ? descriptor_set_following(previous) : NULL;
    if (!guess || ACQUIRE(guess->entry.key) != HANDLE_KEY(handle) || !handle)
        return descriptor_set_find(device, handle);
    return descriptor_set_is_live(guess) ? guess : NULL;
}

// NULL when out of memory.
SetStore *set_store_create(void);
// Accepts NULL.
void set_store_destroy(SetStore *store);

// NULL when out of memory.
SetChunk *set_store_take_chunk(SetStore *store);
void set_store_give_back_chunks(SetStore *store, SetChunk *first);

// Makes a dead record the one for this handle. False if a live set has the handle already; it is then marked as shared.
bool set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle);
// The pool is NULL if no dead set is known to have had the handle.
Grave set_store_find_grave(SetStore *store, uint64_t handle);

// False when out of memory.
bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name);
void descriptor_set_forget_name(SetStore *store, uint64_t handle);
// The caller finishes the result's name.
NamedObject descriptor_set_describe(SetStore *store, uint64_t handle);
