#include "state/descriptors/set_store.h"

static const ObjectKind name_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .size = sizeof(Object)};

SetStore *set_store_create(void) {
    SetStore *store = memory_allocate(1, sizeof(*store));
    if (store)
        store->names.kind = &name_kind;
    return store;
}

void set_store_destroy(SetStore *store) {
    if (!store)
        return;
    for (uint32_t i = 0; i < store->chunks.count; i++)
        memory_free(store->chunks.items[i]);
    ARRAY_FINISH(store->chunks);
    object_table_finish(&store->names);
    handle_table_finish(&store->sets);
    memory_free(store);
}

SetChunk *set_store_take_chunk(SetStore *store) {
    lock_acquire(&store->sets.lock);
    SetChunk *chunk = store->spares;
    if (chunk) {
        store->spares = set_chunk_next(chunk);
        set_chunk_link(chunk, NULL);
    } else if (ARRAY_RESERVE(store->chunks, 1)) {
        chunk = store->chunks.items[store->chunks.count] = memory_allocate(1, sizeof(*chunk));
        store->chunks.count += chunk != NULL;
    }
    lock_release(&store->sets.lock);
    return chunk;
}

void set_store_give_back_chunks(SetStore *store, SetChunk *first) {
    if (!first)
        return;
    SetChunk *last = first;
    while (set_chunk_next(last))
        last = set_chunk_next(last);
    lock_acquire(&store->sets.lock);
    set_chunk_link(last, store->spares);
    store->spares = first;
    lock_release(&store->sets.lock);
}

static Grave grave_of(const DescriptorSet *set) {
    return (Grave){LOAD(set->entry.key), LOAD(set->pool), descriptor_set_serial(set)};
}

NOINLINE bool set_store_rekey(SetStore *store, DescriptorSet *set, uint64_t handle) {
    lock_acquire(&store->sets.lock);
    DescriptorSet *holder = (DescriptorSet *)handle_table_find_locked(&store->sets, handle);
    // A set on its way out may lose its handle to another thread's allocation before its own call returns.
    bool is_leaving = holder && LOAD(holder->pool) && !descriptor_set_is_shared(holder) &&
                      (ACQUIRE(LOAD(holder->pool)->being_reset) || LOAD(holder->serial) & SET_BEING_FREED);
    bool is_taken = holder && !is_leaving && descriptor_set_is_live(holder);
    if (is_taken) {
        atomic_fetch_or(&holder->serial, SET_SHARED);
    } else {
        if (holder)
            handle_table_remove(&store->sets, &holder->entry);
        if (LOAD(set->entry.key))
            store->graves[store->next_grave++ % GRAVE_COUNT] = grave_of(set);
        handle_table_remove(&store->sets, &set->entry);
        handle_table_insert(&store->sets, &set->entry, handle);
    }
    // Its key is gone, so this is the last chance to find the name.
    if (!is_taken && holder && LOAD(holder->serial) & SET_NAMED)
        descriptor_set_forget_name(store, handle);
    lock_release(&store->sets.lock);
    return !is_taken;
}

Grave set_store_find_grave(SetStore *store, uint64_t handle) {
    lock_acquire(&store->sets.lock);
    const DescriptorSet *set = (DescriptorSet *)handle_table_find_locked(&store->sets, handle);
    Grave grave = set ? grave_of(set) : (Grave){0};
    for (uint32_t age = 1; !grave.pool && age <= GRAVE_COUNT; age++) {
        const Grave *candidate = &store->graves[(store->next_grave - age) % GRAVE_COUNT];
        if (candidate->handle == handle)
            grave = *candidate;
    }
    lock_release(&store->sets.lock);
    return grave;
}

bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name) {
    ObjectOutcome outcome;
    Object *object = object_table_obtain(&store->names, LOAD(set->entry.key), false, &outcome);
    atomic_fetch_or(&set->serial, SET_NAMED);
    return object && object_set_name(object, name);
}

void descriptor_set_forget_name(SetStore *store, uint64_t handle) {
    object_table_retire(&store->names, handle);
}

NamedObject descriptor_set_describe(SetStore *store, uint64_t handle) {
    Object *object = (Object *)handle_table_find(&store->names.handles, handle);
    // A forgotten name still suits a dead set, but not the live one that has its handle now.
    const DescriptorSet *set = (DescriptorSet *)handle_table_find(&store->sets, handle);
    if (object && (object_is_alive(object) || !set))
        return object_describe(object_ref(object));
    return (NamedObject){.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .handle = handle};
}
