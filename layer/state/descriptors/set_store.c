#include "state/descriptors/set_store.h"

static const ObjectKind name_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .size = sizeof(Object)};

SetStore *set_store_create(void) {
    SetStore *store = memory_allocate_lines(sizeof(*store));
    if (!store || !set_table_init(&store->table)) {
        memory_free(store);
        return NULL;
    }
    object_table_init(&store->names, &name_kind);
    store->pending.table = &store->table;
    STORE(store->no_set.state, SET_DEAD);
    for (RecentSets *recent = store->recent; recent < store->recent + LENGTH_OF(store->recent); recent++) {
        for (size_t i = 0; i < LENGTH_OF(recent->sets); i++)
            STORE(recent->sets[i], &store->no_set);
    }
    return store;
}

void set_store_destroy(SetStore *store) {
    if (!store)
        return;
    object_table_finish(&store->names);
    set_table_finish(&store->table);
    memory_free(store);
}

static bool unseal(SetStore *store, uint64_t key) {
    SetSlot *slot = set_table_probe_slots(&store->table, key);
    if (slot)
        slot_unseal(slot);
    return slot != NULL;
}

void set_store_drop_seal(SetStore *store, const DescriptorSet *set) {
    if (LIKELY(unseal(store, LOAD(set->key))))
        return;
    lock_acquire(&store->lock);
    unseal(store, LOAD(set->key));
    lock_release(&store->lock);
}

void set_store_write_out_uses(Device *device, uint64_t groups) {
    if (!(ACQUIRE(device->sets->pending.groups) & groups))
        return;
    lock_acquire(&device->progress->lock);
    if (!pending_uses_write_out(&device->sets->pending, device->progress, groups))
        device_ran_out_of_memory(device);
    lock_release(&device->progress->lock);
}

Stamp descriptor_set_use_in_flight(Device *device, DescriptorSet *set) {
    set_store_write_out_uses(device, set_group_bit(set));
    return last_uses_in_flight(&set->uses, device->progress);
}

SetChunk *set_store_take_chunk(SetStore *store, Object *pool, SetChunk **list) {
    lock_acquire(&store->lock);
    SetChunk *chunk = store->spares ? store->spares : set_table_add_chunk(&store->table);
    if (chunk) {
        store->spares = chunk->next;
        for (size_t i = 0; i < SETS_PER_CHUNK; i++)
            STORE(chunk->sets[i].state, LOAD(chunk->sets[i].state) | SET_REHOUSED);
        STORE(chunk->pool, (struct DescriptorPool *)pool);
        STORE(chunk->pool_life, LOAD(pool->life));
        chunk->next = *list;
        *list = chunk;
    }
    lock_release(&store->lock);
    return chunk;
}

void set_store_give_back_chunks(SetStore *store, SetChunk **list) {
    if (!*list)
        return;
    SetChunk *last = *list;
    while (last->next)
        last = last->next;
    lock_acquire(&store->lock);
    last->next = store->spares;
    store->spares = *list;
    *list = NULL;
    lock_release(&store->lock);
}

void set_store_add_grave(SetStore *store, Grave grave) {
    store->graves[store->next_grave++ % GRAVE_COUNT] = grave;
}

static void drop_key(SetStore *store, DescriptorSet *set) {
    if (UNLIKELY(LOAD(set->notes) & SET_NAMED))
        descriptor_set_forget_name(store, set);
    if (set_is_filed(set))
        set_table_remove(&store->table, set);
    STORE(set->key, 0);
    store->table.key_count -= store->table.key_count != 0;
}

// Takes the handle from the dead record that has it, if any. False if a live one has it, which is shared from now on.
static bool claim_handle(SetStore *store, uint64_t handle) {
    DescriptorSet *holder = set_table_search(&store->table, handle);
    if (LIKELY(!holder))
        return true;
    set_store_note_recurrence(store);
    if (!set_is_live(holder)) {
        drop_key(store, holder);
        return true;
    }
    atomic_fetch_or(&holder->state, SET_SHARED);
    unseal(store, handle);
    return false;
}

void set_store_file(SetStore *store, DescriptorSet *set) {
    uint64_t key = LOAD(set->key);
    if (!key)
        return;
    if (!set_is_live(set) && set_table_search(&store->table, key))
        drop_key(store, set);
    else if (claim_handle(store, key))
        set_table_insert(&store->table, set);
    else
        atomic_fetch_or(&set->state, SET_SHARED);
}

static Rekeying rekey_locked(SetStore *store, DescriptorSet *set, uint64_t handle) {
    if (UNLIKELY(!claim_handle(store, handle)))
        return REKEY_SHARED;
    if (LOAD(set->key)) {
        set_store_add_grave(store, grave_of(set));
        drop_key(store, set);
    }
    if (!set_table_reserve(&store->table))
        return REKEY_NO_MEMORY;
    STORE(set->key, handle);
    set_table_insert(&store->table, set);
    return REKEY_DONE;
}

Rekeying set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle) {
    lock_acquire(&store->lock);
    Rekeying outcome = rekey_locked(store, set, handle);
    lock_release(&store->lock);
    return outcome;
}

bool set_store_refile(SetStore *store, DescriptorSet *set, uint64_t handle) {
    lock_acquire(&store->lock);
    SetPlace place = set_place(set);
    uint64_t former = LOAD(set->key);
    if (UNLIKELY(!place_is_filed(place) || !set_table_move(&store->table, place, handle))) {
        lock_release(&store->lock);
        return false;
    }
    set_store_add_grave(store, grave_at(place, former));
    lock_release(&store->lock);
    return true;
}

bool set_store_rekey_plainly(SetStore *store, DescriptorSet *set, uint64_t handle, bool files) {
    lock_acquire(&store->lock);
    bool is_plain = LOAD(set->key) && !set_table_search(&store->table, handle);
    if (LIKELY(is_plain)) {
        set_store_add_grave(store, grave_of(set));
        if (set_is_filed(set))
            set_table_remove(&store->table, set);
        STORE(set->key, handle);
        if (files)
            set_table_insert(&store->table, set);
    }
    lock_release(&store->lock);
    return is_plain;
}

bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name) {
    Object *object = object_table_obtain(&store->names, LOAD(set->key));
    atomic_fetch_or(&set->notes, SET_NAMED);
    return object && object_set_name(object, name);
}

void descriptor_set_forget_name(SetStore *store, DescriptorSet *set) {
    STORE(set->notes, (uint8_t)(LOAD(set->notes) & ~SET_NAMED));
    object_table_retire(&store->names, LOAD(set->key));
}
