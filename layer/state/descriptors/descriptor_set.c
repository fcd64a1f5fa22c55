#include "state/descriptors/descriptor_set.h"

_Static_assert(sizeof(DescriptorSet) == CACHE_LINE, "a bind or a draw reads one cache line of a set");

enum {
    CHUNK_LIMIT = 1 << 27,        // so that a set's number has 32 bits
    MOST_KEPT_DESCRIPTORS = 2048, // by a dead record, for its pool's next set
};

static const ObjectKind name_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .size = sizeof(Object)};

SetStore *set_store_create(void) {
    SetStore *store = memory_allocate_lines(sizeof(*store));
    if (store) {
        handle_table_init(&store->table);
        object_table_init(&store->names, &name_kind);
    }
    return store;
}

void set_store_destroy(SetStore *store, Progress *progress) {
    if (!store)
        return;
    for (SetChunk *chunk; (chunk = store->chunks);) {
        store->chunks = chunk->older;
        for (size_t i = 0; i < SETS_PER_CHUNK; i++) {
            layout_info_release(LOAD(chunk->sets[i].info));
            contents_destroy(LOAD(chunk->sets[i].contents), progress);
        }
        memory_free(chunk);
    }
    object_table_finish(&store->names);
    handle_table_finish(&store->table);
    memory_free(store);
}

FreedSet descriptor_set_as_freed(DescriptorSet *set) {
    SetChunk *chunk = set_chunk(set);
    SetState state = (SetState)LOAD(chunk->endings[set->index]);
    Command command = state == SET_FREED        ? CMD_vkFreeDescriptorSets
                      : state == SET_POOL_RESET ? CMD_vkResetDescriptorPool
                                                : CMD_vkDestroyDescriptorPool;
    Object *pool = (Object *)LOAD(chunk->pool);
    return (FreedSet){set_handle(set), {pool, 0, LOAD(chunk->pool_life)}, {command, LOAD(chunk->ended_at[set->index])}};
}

FreedSet set_store_find_freed(SetStore *store, uint64_t handle) {
    lock_acquire(&store->table.lock);
    DescriptorSet *set = (DescriptorSet *)handle_table_find_locked(&store->table, handle);
    FreedSet freed = set ? descriptor_set_as_freed(set) : (FreedSet){0};
    for (uint32_t age = 1; !freed.handle && age <= REMEMBERED_FREES; age++) {
        const FreedSet *candidate = &store->freed[(store->freed_count - age) % REMEMBERED_FREES];
        if (candidate->handle == handle)
            freed = *candidate;
    }
    lock_release(&store->table.lock);
    return freed;
}

static void forget_name(SetStore *store, DescriptorSet *set) {
    if (UNLIKELY(LOAD(set->flags) & SET_NAMED)) {
        atomic_fetch_and(&set->flags, (uint8_t)~SET_NAMED);
        object_table_retire(&store->names, set_handle(set));
    }
}

// The caller holds the table's lock, and the record is dead.
static void forget_handle(SetStore *store, DescriptorSet *set) {
    INVARIANT(!set_is_live(set));
    if (!set_handle(set))
        return;
    store->freed[store->freed_count++ % REMEMBERED_FREES] = descriptor_set_as_freed(set);
    forget_name(store, set);
    handle_table_remove(&store->table, &set->entry);
}

static SetChunk *create_chunk(SetStore *store) {
    SetChunk *chunk = store->chunk_count < CHUNK_LIMIT ? memory_allocate_lines(sizeof(*chunk)) : NULL;
    if (!chunk)
        return NULL;
    chunk->number = store->chunk_count++;
    chunk->older = store->chunks;
    store->chunks = chunk;
    for (size_t i = 0; i < SETS_PER_CHUNK; i++) {
        chunk->sets[i].index = (uint8_t)i;
        STORE(chunk->sets[i].info, &unknown_layout_info);
    }
    return chunk;
}

SetChunk *set_store_take_chunk(Device *device, Object *pool, SetChunk **list) {
    SetStore *store = device->sets;
    lock_acquire(&store->table.lock);
    SetChunk *chunk = store->spares ? store->spares : create_chunk(store);
    if (chunk) {
        store->spares = chunk->next;
        for (size_t i = 0; i < SETS_PER_CHUNK; i++) {
            if (!set_is_live(&chunk->sets[i]))
                forget_handle(store, &chunk->sets[i]);
        }
        STORE(chunk->pool, (struct DescriptorPool *)pool);
        STORE(chunk->pool_life, LOAD(pool->life));
        chunk->is_listed = false;
        chunk->next = *list;
        *list = chunk;
    }
    lock_release(&store->table.lock);
    return chunk;
}

// A message about a resource may be searching the old ones.
NOINLINE static void replace_contents(DescriptorSet *set, Device *device, SetContents *contents) {
    SetContents *old = LOAD(set->contents);
    if (old)
        lock_acquire(&device->resource_lock);
    RELEASE(set->contents, contents);
    if (old)
        lock_release(&device->resource_lock);
    contents_destroy(old, device->progress);
}

void set_store_give_back_chunks(Device *device, SetChunk **list) {
    SetStore *store = device->sets;
    for (SetChunk *chunk = *list; chunk; chunk = chunk->next) {
        for (DescriptorSet *set = chunk->sets; set < chunk->sets + SETS_PER_CHUNK; set++) {
            if (!set_is_live(set))
                replace_contents(set, device, NULL);
        }
    }
    lock_acquire(&store->table.lock);
    for (SetChunk *chunk; (chunk = *list);) {
        *list = chunk->next;
        chunk->next = store->spares;
        store->spares = chunk;
    }
    lock_release(&store->table.lock);
}

static DescriptorSet *claim_locked(SetStore *store, DescriptorSet *spare, uint64_t handle) {
    DescriptorSet *holder = (DescriptorSet *)handle_table_find_locked(&store->table, handle);
    if (UNLIKELY(holder)) {
        if (set_is_live(holder)) {
            atomic_fetch_or(&holder->flags, SET_SHARED);
            return NULL;
        }
        if (set_pool(holder) == set_pool(spare) &&
            LOAD(set_chunk(holder)->pool_life) == LOAD(set_chunk(spare)->pool_life))
            return holder;
        forget_handle(store, holder);
    }
    forget_handle(store, spare);
    handle_table_insert(&store->table, &spare->entry, handle);
    return spare;
}

DescriptorSet *set_store_claim(SetStore *store, DescriptorSet *spare, uint64_t handle, const SetLayoutInfo *info) {
    // Sets with nothing in them may be given one handle in two threads at once, which only the lock would show.
    bool needs_lock = set_handle(spare) != handle || !info->holds_state;
    PREFETCH(handle_table_bucket(&store->table, handle)); // a new set is mostly written at once
    if (needs_lock)
        lock_acquire(&store->table.lock);
    DescriptorSet *set = needs_lock ? claim_locked(store, spare, handle) : spare;
    if (LIKELY(set)) {
        forget_name(store, set);
        RELEASE(set->state, SET_LIVE);
    }
    if (needs_lock)
        lock_release(&store->table.lock);
    return set;
}

void descriptor_set_begin_life(DescriptorSet *set, Device *device, const SetLayout *layout, uint32_t variable_count,
                               bool is_host_only) {
    SetLayoutInfo *info = LIKELY(layout) ? layout->info : &unknown_layout_info;
    if (UNLIKELY(!contents_suit(LOAD(set->contents), info, variable_count))) {
        SetContents *contents = layout_info_needs_contents(info) ? contents_create(info, variable_count) : NULL;
        replace_contents(set, device, contents);
        if (!contents && layout_info_needs_contents(info)) {
            info = &unknown_layout_info;
            device_ran_out_of_memory(device);
        }
    }
    if (LOAD(set->contents))
        contents_clear(LOAD(set->contents), device->progress, info, variable_count);
    if (LOAD(set->info) != info)
        layout_info_release(atomic_exchange(&set->info, layout_info_retain(info)));
    if (UNLIKELY(is_host_only != !!(LOAD(set->flags) & SET_HOST_ONLY)))
        atomic_fetch_xor(&set->flags, SET_HOST_ONLY);
    STORE(set->layout_number, layout ? layout->number : 0);
    STORE(set->version, LOAD(set->version) & ~(uint32_t)VERSION_BOUND);
    STORE(set->updater, UPDATER_NONE);
    last_uses_clear(&set->uses, device->progress);
}

// Returns whether it had been bound.
static bool end_life(DescriptorSet *set, Device *device, SetState ending, KeptStack caller) {
    INVARIANT(LOAD(set->state) == SET_LIVE);
    uint32_t version = LOAD(set->version);
    STORE(set->version, version + 2);
    STORE(set->life, LOAD(set->life) + 1);
    STORE(set_chunk(set)->ended_at[set->index], caller);
    STORE(set_chunk(set)->endings[set->index], (uint8_t)ending);
    RELEASE(set->state, (uint8_t)ending);
    if (UNLIKELY(LOAD(set->info)->descriptor_count > MOST_KEPT_DESCRIPTORS) && LOAD(set->contents) &&
        LOAD(set->contents)->capacity > MOST_KEPT_DESCRIPTORS) {
        SetContents *count_alone = contents_create(&unknown_layout_info, 0); // in case it is brought back
        if (count_alone) {
            STORE(count_alone->variable_count, set_variable_count(set));
            replace_contents(set, device, count_alone);
        }
    }
    return version & VERSION_BOUND;
}

void set_chunk_end_lives(SetChunk *chunk, uint32_t sets, Device *device, SetState ending, KeptStack caller) {
    uint32_t bound = 0;
    for (; sets; sets &= sets - 1)
        bound += end_life(&chunk->sets[lowest_bit(sets)], device, ending, caller);
    if (bound) // at once, as every recording thread reads the count
        atomic_fetch_add(&device->sets->change_count, bound);
}

void descriptor_set_bring_back(DescriptorSet *set) {
    STORE(set->version, LOAD(set->version) - 2);
    STORE(set->life, LOAD(set->life) - 1);
    RELEASE(set->state, SET_LIVE);
}

void descriptor_set_forget_contents(DescriptorSet *set) {
    SetContents *contents = set ? ACQUIRE(set->contents) : NULL;
    if (contents)
        STORE(contents->count, 0);
}

void descriptor_set_invalidate_binds(DescriptorSet *set, SetStore *store, uint32_t binding, CallSite site) {
    uint32_t version = LOAD(set->version);
    STORE(set->version, version + 1);
    InvalidatingUpdate *update = &store->updates[atomic_fetch_add(&store->update_count, 1) % REMEMBERED_UPDATES];
    STORE(update->set_and_version, (uint64_t)set_number(set) << 32 | version);
    STORE(update->caller, site.caller);
    STORE(update->command, site.command);
    STORE(update->binding, binding);
    atomic_fetch_add(&store->change_count, 1);
}

const InvalidatingUpdate *set_store_find_update(const SetStore *store, DescriptorSet *set, uint32_t version) {
    for (const InvalidatingUpdate *update = store->updates; update < store->updates + REMEMBERED_UPDATES; update++) {
        if (LOAD(update->set_and_version) == ((uint64_t)set_number(set) << 32 | version))
            return update;
    }
    return NULL;
}

bool descriptor_set_set_name(SetStore *store, DescriptorSet *set, const char *name) {
    Object *object = object_table_obtain(&store->names, set_handle(set));
    atomic_fetch_or(&set->flags, SET_NAMED);
    return object && object_set_name(object, name);
}

NamedObject descriptor_set_describe(const Device *device, uint64_t handle) {
    Object *object = (Object *)handle_table_find(&device->sets->names.handles, handle);
    // A forgotten name still suits a dead set, but not the live one that has its handle now.
    if (object && (object_is_alive(object) || !descriptor_set_find(device, HANDLE_OF(VkDescriptorSet, handle))))
        return object_describe(object_ref(object));
    return (NamedObject){.type = VK_OBJECT_TYPE_DESCRIPTOR_SET, .handle = handle};
}
