// For drivers that never hand out a handle twice. A transient pool's sets are then left out of the table, and are filed
// only when some call looks for one that is not among its thread's recent sets.
#pragma once

#include "state/descriptors/set_store.h"

// It serves one pool at a time, and lasts as long as the store. The store's lock guards all that is not atomic.
typedef struct UnfiledSets {
    atomic_bool is_open; // the pool's next set may stay unfiled
    atomic_bool has_live;
    _Atomic uint32_t next_former;
    uint32_t filings; // since the pool's last reset
    Object *pool;     // NULL while it is spare
    SetChunk *const *chunks;
    struct UnfiledSets *next;
    _Atomic uint64_t formers[GRAVE_COUNT]; // the latest handles that unfiled records gave up; all died by a reset
} UnfiledSets;

// A pool of two chunks or fewer would be outweighed many times by its `formers`.
static inline bool unfiled_sets_are_worth_it(const SetChunk *chunks) {
    return chunks && chunks->next && chunks->next->next;
}

// These two are for the call that has the pool, and take no lock. The record is dead, unfiled, and has had a key.
static inline void unfiled_sets_rekey(UnfiledSets *unfiled, DescriptorSet *set, uint64_t key) {
    uint32_t next = LOAD(unfiled->next_former);
    STORE(unfiled->next_former, next + 1);
    STORE(unfiled->formers[next % GRAVE_COUNT], LOAD(set->key));
    STORE(set->key, key);
}

// Comes after a life has begun.
static inline void unfiled_sets_note_live(UnfiledSets *unfiled) {
    RELEASE(unfiled->has_live, true);
}

// Comes after each reset of the pool, and before its next set. `unfiled` is NULL the first time. Returns what the pool
// is to keep, which is NULL when out of memory: its sets are filed then.
UnfiledSets *unfiled_sets_renew(UnfiledSets *unfiled, SetStore *store, Object *pool, SetChunk *const *chunks,
                                bool is_open);
// For a pool whose sets have all died, before it gives back its chunks.
void unfiled_sets_give_back(UnfiledSets *unfiled, SetStore *store);
void unfiled_sets_free_all(SetStore *store);

// The caller holds the store's lock for these. The first files pool after pool until the table has a live set with that
// key, and returns what the table has then. `likely_pool` may be NULL.
NOINLINE DescriptorSet *unfiled_sets_file_until(SetStore *store, uint64_t key, const Object *likely_pool);
COLD Grave unfiled_sets_find_grave(const SetStore *store, uint64_t key);
