// Finding a set by its handle. The caller must not hold the store's lock.
#pragma once

#include "state/descriptors/set_store.h"

// A hook's first try only glances, so that it calls nothing and saves few registers. A thorough look misses only a set
// that is not filed, or while another thread changes the table.
typedef enum { GLANCE, THOROUGH } Look;

// For a fast path, which has a slow one behind it. The record may be dead; false if none was seen.
static ALWAYS_INLINE bool set_store_look(SetStore *store, uint64_t key, Look look, DescriptorSet **set) {
    *set = recent_set(set_store_recent(store), key);
    if (LOAD((*set)->key) == key)
        return true;
    if (look == THOROUGH)
        return (*set = set_table_find(&store->table, key)) != NULL;
    return set_table_glance(&store->table, key, set);
}

// Dead or alive; NULL if no record in the table has the handle, once any that is live has been filed.
NOINLINE DescriptorSet *set_store_search(SetStore *store, uint64_t handle);

// NULL unless the set is live. Freeing and naming need it filed, and use this.
static inline DescriptorSet *descriptor_set_find_filed(const Device *device, VkDescriptorSet handle) {
    DescriptorSet *set = set_store_search(device->sets, HANDLE_KEY(handle));
    return set && set_is_live(set) ? set : NULL;
}

// NULL unless the set is live.
NOINLINE DescriptorSet *descriptor_set_find(const Device *device, VkDescriptorSet handle);

// Marks a set as bound, notes its group, and gives the word for the bind.
static inline uint64_t set_take_for_bind(DescriptorSet *set, uint64_t *groups) {
    uint32_t number = set_number(set);
    *groups |= set_group_bit(set);
    return set_word(number, set_note_bind(set));
}

// `wanted` may be NULL.
static inline bool set_is_bindable_as(const DescriptorSet *set, const SetLayoutInfo *wanted) {
    return !(LOAD(set->state) & (SET_DEAD | SET_SHARED | SET_HOST_ONLY)) && wanted &&
           LOAD(set->definition_number) == wanted->number;
}

// If it is quick to see that this is a live set with the wanted definition, this does as set_take_for_bind. It calls
// nothing. A sealed set is in LASTING_GROUP, which every command buffer is taken to draw on.
static ALWAYS_INLINE bool bind_glance_for_set(const SetStore *store, const RecentSets *recent, uint64_t key,
                                              const SetLayoutInfo *wanted, uint64_t *groups, uint64_t *word) {
    DescriptorSet *set = recent_set(recent, key);
    if (LOAD(set->key) != key) {
        uint64_t hash = handle_hash(key);
        SetSlot *slot;
        if (UNLIKELY(!set_table_likely_slot(&store->table, hash, true, &slot)))
            return false;
        *word = ACQUIRE(slot->word);
        if (LIKELY(LOAD(*slot_seal(slot)) == seal_for(hash, wanted, *word)))
            return true;
        set = set_table_record(&store->table, *word);
        if (UNLIKELY(LOAD(set->key) != key || set_is_sealable(set)))
            return false;
    }
    if (UNLIKELY(!set_is_bindable_as(set, wanted)))
        return false;
    *word = set_take_for_bind(set, groups);
    return true;
}

// The same, for what a glance missed, with 0 for false. It seals a set that can be.
NOINLINE uint64_t bind_probe_for_set(SetStore *store, uint64_t key, const SetLayoutInfo *wanted, uint64_t *groups);

COLD Grave set_store_find_grave(SetStore *store, uint64_t handle);
// The caller finishes the result's name.
COLD NamedObject descriptor_set_describe(SetStore *store, uint64_t handle);
