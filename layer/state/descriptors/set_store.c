#include "state/descriptors/set_store.h"

static const ObjectKind name_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .size = sizeof(Object)};

SetStore *set_store_create(void) {
    SetStore *store = memory_allocate_lines(sizeof(*store));
    if (store && !set_table_init(&store->table)) {
        memory_free(store);
        return NULL;
    }
    if (store)
        object_table_init(&store->names, &name_kind);
    return store;
}

void set_store_destroy(SetStore *store) {
    if (!store)
        return;
    for (SetChunk *chunk = store->chunks, *older; chunk; chunk = older) {
        older = chunk->older;
        for (size_t i = 0; LOAD(chunk->active_types) && i < SETS_PER_CHUNK; i++)
            memory_free((void *)LOAD(chunk->active_types)[i].types);
        memory_free(LOAD(chunk->active_types));
        memory_free((void *)LOAD(chunk->variable_counts));
        memory_free(chunk);
    }
    object_table_finish(&store->names);
    set_table_finish(&store->table);
    memory_free(store);
}

DescriptorSet *set_store_search(SetStore *store, uint64_t handle) {
    DescriptorSet *set = set_table_search(&store->table, handle);
    if (set || !handle)
        return set;
    lock_acquire(&store->lock);
    set = set_table_search(&store->table, handle);
    lock_release(&store->lock);
    return set;
}

static SetChunk *new_chunk(SetStore *store) {
    SetChunk *chunk = memory_allocate_lines(sizeof(*chunk));
    if (!chunk)
        return NULL;
    for (size_t i = 0; i < SETS_PER_CHUNK; i++) {
        chunk->sets[i].index = (uint8_t)i;
        STORE(chunk->sets[i].state, SET_DEAD);
        STORE(chunk->sets[i].definition, &unknown_definition);
    }
    chunk->older = store->chunks;
    store->chunks = chunk;
    return chunk;
}

SetChunk *set_store_take_chunk(SetStore *store, Object *pool) {
    lock_acquire(&store->lock);
    SetChunk *chunk = store->spares ? store->spares : new_chunk(store);
    if (chunk) {
        store->spares = chunk->next;
        for (size_t i = 0; i < SETS_PER_CHUNK; i++)
            STORE(chunk->sets[i].state, LOAD(chunk->sets[i].state) | SET_REHOUSED);
        STORE(chunk->pool, (struct DescriptorPool *)pool);
        STORE(chunk->pool_life, LOAD(pool->life));
    }
    lock_release(&store->lock);
    return chunk;
}

void set_store_give_back_chunks(SetStore *store, SetChunk *first) {
    if (!first)
        return;
    SetChunk *last = first;
    while (last->next)
        last = last->next;
    lock_acquire(&store->lock);
    last->next = store->spares;
    store->spares = first;
    lock_release(&store->lock);
}

static Grave grave_of(DescriptorSet *set) {
    return (Grave){LOAD(set->key), (Object *)set_pool(set), LOAD(set_chunk(set)->pool_life), LOAD(set->state)};
}

static void add_grave(SetStore *store, Grave grave) {
    store->graves[store->next_grave++ % GRAVE_COUNT] = grave;
}

static void drop_key(SetStore *store, DescriptorSet *set) {
    if (UNLIKELY(LOAD(set->notes) & SET_NAMED))
        descriptor_set_forget_name(store, set);
    set_table_remove(&store->table, set);
}

static Rekeying rekey_locked(SetStore *store, DescriptorSet *set, uint64_t handle) {
    DescriptorSet *holder = set_table_search(&store->table, handle);
    if (UNLIKELY(holder && set_is_live(holder))) {
        atomic_fetch_or(&holder->state, SET_SHARED);
        return REKEY_SHARED;
    }
    if (holder)
        drop_key(store, holder);
    if (LOAD(set->key)) {
        add_grave(store, grave_of(set));
        drop_key(store, set);
    } else if (!set_table_reserve(&store->table, store->chunks)) {
        return REKEY_NO_MEMORY;
    }
    set_table_insert(&store->table, set, handle);
    return REKEY_DONE;
}

Rekeying set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle) {
    lock_acquire(&store->lock);
    Rekeying outcome = rekey_locked(store, set, handle);
    lock_release(&store->lock);
    return outcome;
}

HOT_PATH bool set_store_rekey_plainly(SetStore *store, DescriptorSet *set, uint64_t handle) {
    lock_acquire(&store->lock);
    Grave grave = grave_of(set);
    bool is_done = grave.handle && set_table_rekey(&store->table, set, handle);
    if (LIKELY(is_done))
        add_grave(store, grave);
    lock_release(&store->lock);
    return is_done;
}

Grave set_store_find_grave(SetStore *store, uint64_t handle) {
    lock_acquire(&store->lock);
    DescriptorSet *set = set_table_search(&store->table, handle);
    Grave grave = set ? grave_of(set) : (Grave){0};
    for (uint32_t age = 1; !grave.handle && age <= GRAVE_COUNT; age++) {
        const Grave *candidate = &store->graves[(store->next_grave - age) % GRAVE_COUNT];
        if (candidate->handle == handle)
            grave = *candidate;
    }
    lock_release(&store->lock);
    return grave;
}

bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name) {
    ObjectOutcome outcome;
    Object *object = object_table_obtain(&store->names, LOAD(set->key), false, &outcome);
    atomic_fetch_or(&set->notes, SET_NAMED);
    return object && object_set_name(object, name);
}

void descriptor_set_forget_name(SetStore *store, DescriptorSet *set) {
    STORE(set->notes, (uint8_t)(LOAD(set->notes) & ~SET_NAMED));
    object_table_retire(&store->names, LOAD(set->key));
}

NamedObject descriptor_set_describe(SetStore *store, uint64_t handle) {
    Object *object = (Object *)handle_table_find(&store->names.handles, handle);
    // A forgotten name still suits a dead set, but not the live one that has its handle now.
    if (object && (object_is_alive(object) || !set_store_search(store, handle)))
        return object_describe(object_ref(object));
    return (NamedObject){.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .handle = handle};
}
