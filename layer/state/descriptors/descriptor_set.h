// A VkDescriptorSet. Records come in chunks that last as long as the device.
#pragma once

#include "state/objects/object.h"
#include "state/progress/progress.h"

enum { SETS_PER_CHUNK = 32 };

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

static inline uint64_t descriptor_set_serial(const DescriptorSet *set) {
    return LOAD(set->serial) & SET_SERIAL_BITS;
}

static inline bool descriptor_set_is_shared(const DescriptorSet *set) {
    return LOAD(set->serial) & SET_SHARED;
}
