#include "state/descriptors/unfiled_sets.h"

// Each filing walks the pool's chunks, so a pool whose sets go to other threads files them itself from then on.
enum { MOST_FILINGS = 8 };

static UnfiledSets *take_unfiled(SetStore *store) {
    UnfiledSets *unfiled = store->unfiled;
    while (unfiled && unfiled->pool)
        unfiled = unfiled->next;
    if (!unfiled && (unfiled = memory_allocate_lines(sizeof(*unfiled)))) {
        unfiled->next = store->unfiled;
        store->unfiled = unfiled;
    }
    return unfiled;
}

// Taking the lock also waits for a thread that saw the pool's sets alive, and is filing them under their old keys.
UnfiledSets *unfiled_sets_renew(UnfiledSets *unfiled, SetStore *store, Object *pool, SetChunk *const *chunks,
                                bool is_open) {
    lock_acquire(&store->lock);
    unfiled = unfiled ? unfiled : take_unfiled(store);
    if (unfiled) {
        unfiled->pool = pool;
        unfiled->chunks = chunks;
        unfiled->filings = 0;
        STORE(unfiled->is_open, is_open);
    }
    lock_release(&store->lock);
    return unfiled;
}

static Grave grave_of_former(const UnfiledSets *unfiled, uint64_t handle) {
    return (Grave){handle, unfiled->pool, LOAD(unfiled->pool->life) - !object_is_alive(unfiled->pool),
                   SET_DEAD | ENDED_BY_RESET << SET_ENDING_SHIFT};
}

void unfiled_sets_give_back(UnfiledSets *unfiled, SetStore *store) {
    lock_acquire(&store->lock);
    for (uint32_t age = GRAVE_COUNT; age; age--) {
        uint64_t handle = atomic_exchange(&unfiled->formers[(LOAD(unfiled->next_former) - age) % GRAVE_COUNT], 0);
        if (handle)
            set_store_add_grave(store, grave_of_former(unfiled, handle));
    }
    for (SetChunk *chunk = *unfiled->chunks; chunk; chunk = chunk->next) {
        for (uint32_t left = ~LOAD(chunk->filed); left; left &= left - 1)
            set_store_file(store, &chunk->sets[lowest_bit(left)]);
    }
    STORE(unfiled->is_open, false);
    unfiled->pool = NULL;
    lock_release(&store->lock);
}

void unfiled_sets_free_all(SetStore *store) {
    for (UnfiledSets *unfiled = store ? store->unfiled : NULL, *next; unfiled; unfiled = next) {
        next = unfiled->next;
        memory_free(unfiled);
    }
}

// False if there was nothing to file.
static bool file_live_sets(UnfiledSets *unfiled, SetStore *store) {
    if (!unfiled->pool || !LOAD(unfiled->has_live) || !atomic_exchange(&unfiled->has_live, false))
        return false;
    for (SetChunk *chunk = *unfiled->chunks; chunk; chunk = chunk->next) {
        for (uint32_t left = ACQUIRE(chunk->live) & ~LOAD(chunk->filed); left; left &= left - 1)
            set_store_file(store, &chunk->sets[lowest_bit(left)]);
    }
    if (++unfiled->filings == MOST_FILINGS)
        STORE(unfiled->is_open, false);
    return true;
}

DescriptorSet *unfiled_sets_file_until(SetStore *store, uint64_t key, const Object *likely_pool) {
    DescriptorSet *set = set_table_search(&store->table, key);
    for (int round = 0; round < 2; round++) {
        for (UnfiledSets *unfiled = store->unfiled; unfiled && !(set && set_is_live(set)); unfiled = unfiled->next) {
            if ((round || unfiled->pool == likely_pool) && file_live_sets(unfiled, store))
                set = set_table_search(&store->table, key);
        }
    }
    return set;
}

Grave unfiled_sets_find_grave(const SetStore *store, uint64_t key) {
    for (const UnfiledSets *unfiled = store->unfiled; unfiled; unfiled = unfiled->next) {
        for (SetChunk *chunk = unfiled->pool ? *unfiled->chunks : NULL; chunk; chunk = chunk->next) {
            for (uint32_t left = ~LOAD(chunk->filed); left; left &= left - 1) {
                if (LOAD(chunk->sets[lowest_bit(left)].key) == key)
                    return grave_of(&chunk->sets[lowest_bit(left)]);
            }
        }
        for (size_t i = 0; unfiled->pool && i < GRAVE_COUNT; i++) {
            if (LOAD(unfiled->formers[i]) == key)
                return grave_of_former(unfiled, key);
        }
    }
    return (Grave){0};
}
