// A VkDescriptorSet, and a device's store of them.
//
// Records come in chunks that last as long as the device. A dead record stays in the table until it is reused, so that
// a stale handle can be explained, and so that a pool whose driver hands out the same handles again touches no table.
#pragma once

#include "state/object.h"
#include "state/progress.h"

enum { SETS_PER_CHUNK = 32, GRAVE_COUNT = 1024 };

// Above a set's serial number.
#define SET_BEING_FREED (UINT64_C(1) << 63)
#define SET_SHARED (UINT64_C(1) << 62) // several live sets had this handle, so none of them is judged
#define SET_NAMED (UINT64_C(1) << 61)
#define SET_SERIAL_BITS (SET_NAMED - 1)

// Its pool's lock guards changes, except to `uses`.
typedef struct {
    HandleEntry entry;
    _Atomic(struct DescriptorPool *) pool;
    _Atomic uint64_t serial; // rises with each allocation from the pool's record; 0 once freed
    LastUses uses;           // kept only for pools that can free sets singly
    uint32_t shape;
    uint32_t variable_count;
} DescriptorSet;

typedef struct SetChunk {
    DescriptorSet sets[SETS_PER_CHUNK];
    HandleEntry end; // has no key, and leads to the next chunk in a pool's list or among the store's spares
} SetChunk;

static inline SetChunk *set_chunk_next(const SetChunk *chunk) {
    return (SetChunk *)LOAD(chunk->end.next);
}

static inline void set_chunk_link(SetChunk *chunk, SetChunk *next) {
    RELEASE(chunk->end.next, (HandleEntry *)next);
}

// The record that a pool would use after this one, or some other, or NULL.
static inline DescriptorSet *descriptor_set_following(DescriptorSet *set) {
    HandleEntry *following = (HandleEntry *)(set + 1);
    return (DescriptorSet *)(LIKELY(LOAD(following->key)) ? following : ACQUIRE(following->next));
}

// What is remembered of a dead set.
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

static inline uint64_t descriptor_set_serial(const DescriptorSet *set) {
    return LOAD(set->serial) & SET_SERIAL_BITS;
}

static inline bool descriptor_set_is_shared(const DescriptorSet *set) {
    return LOAD(set->serial) & SET_SHARED;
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
