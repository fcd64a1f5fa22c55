#include "state/descriptors/set_lives.h"

#include "state/descriptors/active_types.h"
#include "state/descriptors/set_lookup.h"
#include "state/descriptors/unfiled_sets.h"

static bool is_in_pool(DescriptorSet *set, const DescriptorPool *pool) {
    return set_pool(set) == pool && LOAD(set_chunk(set)->pool_life) == LOAD(pool->object.life);
}

// The one that is likely to be wanted after it, or NULL.
static DescriptorSet *next_record(DescriptorSet *set) {
    if (LIKELY(set->index < SETS_PER_CHUNK - 1))
        return set + 1;
    SetChunk *next = ACQUIRE(set_chunk(set)->next_with_room);
    return next ? next->sets : NULL;
}

// A thread that files the pool's sets goes by this, so it comes last.
static void mark_live(SetChunk *chunk, uint32_t index) {
    RELEASE(chunk->live, LOAD(chunk->live) | UINT32_C(1) << index);
}

// Comes after mark_live, for a set that is to be found by its handle.
static void note_life(const DescriptorPool *pool) {
    UnfiledSets *unfiled = ACQUIRE(pool->unfiled);
    if (unfiled)
        unfiled_sets_note_live(unfiled);
}

// The caller holds the pool's lock.
static void list_with_room(DescriptorPool *pool, SetChunk *chunk) {
    if (LOAD(chunk->is_listed))
        return;
    STORE(chunk->is_listed, true);
    RELEASE(chunk->next_with_room, LOAD(pool->with_room));
    RELEASE(pool->with_room, chunk);
}

// False when out of memory, or if another thread has destroyed the pool.
NOINLINE static bool make_room_for_sets(DescriptorPool *pool, SetStore *store) {
    lock_acquire(&pool->object.lock);
    SetChunk *chunk = LOAD(pool->with_room);
    for (; chunk && LOAD(chunk->live) == UINT32_MAX; chunk = LOAD(chunk->next_with_room))
        STORE(chunk->is_listed, false);
    RELEASE(pool->with_room, chunk);
    if (!chunk && object_is_alive(&pool->object) &&
        (chunk = set_store_take_chunk(store, &pool->object, &pool->chunks))) {
        STORE(chunk->group, LOAD(pool->group));
        STORE(chunk->is_listed, false);
        list_with_room(pool, chunk);
    }
    lock_release(&pool->object.lock);
    return chunk != NULL;
}

// NULL unless it is dead, and needs no more than a new life. It may be NULL.
static DescriptorSet *if_ready(DescriptorSet *set) {
    return LIKELY(set && !set_is_live(set) && !(LOAD(set->notes) & SET_NAMED)) ? set : NULL;
}

static DescriptorSet *likely_record(const DescriptorPool *pool) {
    return if_ready(ACQUIRE(pool->likely_record));
}

static DescriptorSet *find_dead_record(DescriptorPool *pool, SetStore *store) {
    DescriptorSet *likely = likely_record(pool);
    if (likely)
        return likely;
    do {
        SetChunk *chunk = ACQUIRE(pool->with_room);
        uint32_t dead = chunk ? ~LOAD(chunk->live) : 0;
        if (LIKELY(dead))
            return &chunk->sets[lowest_bit(dead)];
    } while (make_room_for_sets(pool, store));
    return NULL;
}

// Sets with nothing in them may share a handle, which only filing them shows.
static bool may_stay_unfiled(const UnfiledSets *unfiled, const SetLayoutInfo *definition) {
    return unfiled && LOAD(unfiled->is_open) && definition->holds_state;
}

// NULL if the set goes untracked.
NOINLINE HOT_PATH static DescriptorSet *take_any_record(DescriptorPool *pool, Device *device, uint64_t handle,
                                                        const SetLayoutInfo *definition) {
    SetStore *store = device->sets;
    DescriptorSet *set = likely_record(pool);
    if (LIKELY(set && handle && !LOAD(pool->repeats_handles)) &&
        set_store_rekey_plainly(store, set, handle, !may_stay_unfiled(ACQUIRE(pool->unfiled), definition))) {
        STORE(pool->renews_handles, true);
        return set;
    }
    set = set_table_find(&store->table, handle);
    bool is_repeated = set && !set_is_live(set) && is_in_pool(set, pool);
    STORE(pool->repeats_handles, is_repeated);
    if (is_repeated)
        set_store_note_recurrence(store);
    if (is_repeated && UNLIKELY(LOAD(set->notes) & SET_NAMED))
        descriptor_set_forget_name(store, set);
    if (is_repeated || UNLIKELY(!handle))
        return set;
    set = find_dead_record(pool, store);
    while (UNLIKELY(set && set_is_shared(set))) { // it was shared as it died
        mark_live(set_chunk(set), set->index);
        set = find_dead_record(pool, store);
    }
    Rekeying outcome = set ? set_store_rekey(store, set, handle) : REKEY_NO_MEMORY;
    if (UNLIKELY(outcome == REKEY_NO_MEMORY) && object_is_alive(&pool->object))
        device_ran_out_of_memory(device);
    return outcome == REKEY_DONE ? set : NULL;
}

// The same, for a handle that is likely to be new, in a pool whose sets are all filed. `set` is its likely record.
NOINLINE HOT_PATH static DescriptorSet *take_record_for_new_handle(DescriptorPool *pool, Device *device,
                                                                   uint64_t handle, const SetLayoutInfo *definition,
                                                                   DescriptorSet *set) {
    if (UNLIKELY(!set))
        set = if_ready(find_dead_record(pool, device->sets));
    if (LIKELY(set && set_store_refile(device->sets, set, handle)))
        return set;
    return take_any_record(pool, device, handle, definition);
}

// The same. No table is asked and no lock taken if the driver repeats its handles in order, or the set stays unfiled.
static DescriptorSet *take_record(DescriptorPool *pool, Device *device, uint64_t handle,
                                  const SetLayoutInfo *definition) {
    DescriptorSet *set = likely_record(pool);
    UnfiledSets *unfiled = ACQUIRE(pool->unfiled);
    if (LIKELY(set && handle)) {
        if (!unfiled || set_is_filed(set)) {
            if (LOAD(set->key) == handle)
                return set;
        } else if (LIKELY(may_stay_unfiled(unfiled, definition) && LOAD(set->key))) {
            unfiled_sets_rekey(unfiled, set, handle);
            return set;
        }
    }
    return !unfiled && handle && LOAD(pool->renews_handles) && !LOAD(pool->repeats_handles)
               ? take_record_for_new_handle(pool, device, handle, definition, set)
               : take_any_record(pool, device, handle, definition);
}

NOINLINE static void add_side_records(DescriptorSet *set, Device *device, uint32_t variable_count) {
    const SetLayoutInfo *definition = set_definition(device, set);
    SetChunk *chunk = set_chunk(set);
    if (definition->variable.count && !LOAD(chunk->variable_counts))
        RELEASE(chunk->variable_counts, memory_allocate(SETS_PER_CHUNK, sizeof(uint32_t)));
    if (LOAD(chunk->variable_counts))
        STORE(LOAD(chunk->variable_counts)[set->index], variable_count);
    if ((definition->variable.count && !LOAD(chunk->variable_counts)) ||
        (definition->has_mutable && !active_types_init(set, definition, variable_count))) {
        STORE(set->definition_number, unknown_definition.number);
        device_ran_out_of_memory(device);
    }
}

// The stores may alias anything as far as a compiler knows, so what is needed twice is read first.
static void begin_life(DescriptorSet *set, DescriptorPool *pool, const Device *device, const SetLayoutInfo *definition,
                       uint32_t layout_number) {
    SetChunk *chunk = set_chunk(set);
    uint32_t index = set->index;
    RELEASE(pool->likely_record, next_record(set));
    STORE(set->layout_number, layout_number);
    RELEASE(set->definition_number, definition->number);
    STORE(set->version, LOAD(set->version) & ~(VERSION_LIFE - 1U));
    last_uses_clear(&set->uses, device->progress);
    unsigned host_only = pool->flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT ? SET_HOST_ONLY : 0;
    STORE(set->state, (uint8_t)((LOAD(set->state) & ~(SET_DEAD | SET_HOST_ONLY | SET_REHOUSED)) | host_only));
    mark_live(chunk, index);
    if (LOAD(pool->group) != LASTING_GROUP)
        recent_sets_add(set_store_recent(device->sets), LOAD(set->key), set);
    note_life(pool);
}

static void add_set(DescriptorPool *pool, Device *device, uint64_t handle, const SetLayout *layout,
                    uint32_t variable_count) {
    const SetLayoutInfo *definition = LIKELY(layout) ? layout->definition : &unknown_definition;
    DescriptorSet *set = take_record(pool, device, handle, definition);
    if (UNLIKELY(!set))
        return;
    begin_life(set, pool, device, definition, layout ? layout->number : 0);
    if (UNLIKELY(definition->variable.count || definition->has_mutable)) {
        lock_acquire(&pool->object.lock);
        add_side_records(set, device, variable_count);
        lock_release(&pool->object.lock);
    }
}

bool descriptor_pool_allocate_plainly(DescriptorPool *pool, Device *device, const SetLayout *layout,
                                      VkDescriptorSet handle) {
    if (UNLIKELY(!budget_take_plainly(&pool->budget, layout->definition)))
        return false;
    STORE(pool->allocations, LOAD(pool->allocations) + 1);
    DescriptorSet *set = take_record(pool, device, HANDLE_KEY(handle), layout->definition);
    if (LIKELY(set))
        begin_life(set, pool, device, layout->definition, layout->number);
    return true;
}

uint64_t descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                                  const VkDescriptorSet *handles) {
    uint64_t overdrawn = 0;
    for (uint32_t i = 0; i < request->count; i++) {
        SetLayout *layout = set_request_layout(request, device, i);
        uint32_t variable_count = set_request_variable_count(request, i);
        overdrawn |=
            budget_take(&pool->budget, LIKELY(layout) ? layout->definition : &unknown_definition, variable_count);
        if (UNLIKELY(layout && LOAD(layout->was_refused)))
            STORE(layout->was_refused, false);
        add_set(pool, device, HANDLE_KEY(handles[i]), layout, variable_count);
    }
    STORE(pool->allocations, LOAD(pool->allocations) + request->count);
    return UNLIKELY(overdrawn) && !LOAD(pool->advised_of_budget) && !atomic_exchange(&pool->advised_of_budget, true)
               ? overdrawn
               : 0;
}

// Returns the version that it had.
static uint32_t end_life(DescriptorSet *set, SetEnding ending) {
    uint32_t version = LOAD(set->version);
    STORE(set->version, version + VERSION_LIFE);
    STORE(set->state,
          (uint8_t)((LOAD(set->state) & (SET_HOST_ONLY | SET_SHARED)) | SET_DEAD | ending << SET_ENDING_SHIFT));
    return version;
}

static void announce_deaths(const Device *device, uint32_t versions) {
    if (versions & VERSION_BOUND)
        atomic_fetch_add(&device->sets->changes.deaths, 1);
}

static uint32_t variable_count_of(DescriptorSet *set, const SetLayoutInfo *definition) {
    return UNLIKELY(definition->variable.count) ? set_variable_count(set) : 0;
}

static void bring_back(DescriptorPool *pool, const Device *device, DescriptorSet *set) {
    const SetLayoutInfo *definition = set_definition(device, set);
    STORE(set->version, LOAD(set->version) - VERSION_LIFE);
    STORE(set->state, (uint8_t)(LOAD(set->state) & ~SET_DEAD));
    mark_live(set_chunk(set), set->index);
    note_life(pool);
    budget_take(&pool->budget, definition, variable_count_of(set, definition));
}

static void end_all_lives(DescriptorPool *pool, const Device *device, SetEnding ending) {
    uint32_t versions = 0;
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t live = LOAD(chunk->group) == LASTING_GROUP ? LOAD(chunk->live) : 0; live; live &= live - 1)
            set_store_unseal(device->sets, &chunk->sets[lowest_bit(live)]);
        uint32_t shared = 0;
        for (uint32_t live = LOAD(chunk->live); live; live &= live - 1) {
            DescriptorSet *set = &chunk->sets[lowest_bit(live)];
            if (UNLIKELY(set_is_shared(set)))
                shared |= set_bit(set);
            else
                versions |= end_life(set, ending);
        }
        chunk->just_reset = LOAD(chunk->live) & ~shared;
        STORE(chunk->live, shared);
        list_with_room(pool, chunk);
    }
    announce_deaths(device, versions);
}

void descriptor_pool_destroy(DescriptorPool *pool, Device *device) {
    lock_acquire(&pool->object.lock);
    if (device_retire_child(device, TABLE_DESCRIPTOR_POOLS, LOAD(pool->object.entry.key)) == pool) {
        end_all_lives(pool, device, ENDED_BY_DESTROY);
        if (LOAD(pool->unfiled))
            unfiled_sets_give_back(atomic_exchange(&pool->unfiled, NULL), device->sets);
        set_store_give_back_chunks(device->sets, &pool->chunks);
        STORE(pool->with_room, NULL);
        STORE(pool->likely_record, NULL);
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_reset(DescriptorPool *pool, Device *device) {
    lock_acquire(&pool->object.lock);
    end_all_lives(pool, device, ENDED_BY_RESET);
    budget_clear(&pool->budget);
    RELEASE(pool->likely_record, pool->chunks ? LOAD(pool->with_room)->sets : NULL);
    lock_release(&pool->object.lock);
}

void descriptor_pool_confirm_reset(DescriptorPool *pool, SetStore *store) {
    enum { LONGEST_TRANSIENT_LIFE = 16384 }; // in bind runs: many frames of any engine's
    uint32_t runs = LOAD(store->pending.runs_ever);
    lock_acquire(&pool->object.lock);
    bool is_transient = runs - pool->runs_at_birth < LONGEST_TRANSIENT_LIFE;
    pool->runs_at_birth = runs;
    if (UNLIKELY(is_transient == (LOAD(pool->group) == LASTING_GROUP)) && pool->chunks) {
        uint32_t group =
            is_transient ? 1 + atomic_fetch_add(&store->transient_pools_ever, 1) % (GROUP_COUNT - 1) : LASTING_GROUP;
        STORE(pool->group, (uint8_t)group);
        for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next)
            STORE(chunk->group, (uint8_t)group);
    }
    bool is_open = is_transient && LOAD(pool->renews_handles) && !LOAD(store->handles_recur) &&
                   unfiled_sets_are_worth_it(pool->chunks);
    if (is_open || LOAD(pool->unfiled))
        RELEASE(pool->unfiled, unfiled_sets_renew(LOAD(pool->unfiled), store, &pool->object, &pool->chunks, is_open));
    lock_release(&pool->object.lock);
}

void descriptor_pool_undo_reset(DescriptorPool *pool, const Device *device) {
    lock_acquire(&pool->object.lock);
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t dead = chunk->just_reset & ~LOAD(chunk->live); dead; dead &= dead - 1)
            bring_back(pool, device, &chunk->sets[lowest_bit(dead)]);
    }
    lock_release(&pool->object.lock);
}

NOINLINE static void relist(DescriptorPool *pool, DescriptorSet *set) {
    lock_acquire(&pool->object.lock);
    if (object_is_alive(&pool->object) && is_in_pool(set, pool))
        list_with_room(pool, set_chunk(set));
    lock_release(&pool->object.lock);
}

// It has no seal. Returns the version that it had.
static uint32_t free_set(DescriptorPool *pool, const Device *device, SetPlace place) {
    const SetLayoutInfo *definition = set_definition(device, place.set);
    STORE(place.chunk->live, LOAD(place.chunk->live) & ~(UINT32_C(1) << place.index));
    if (UNLIKELY(!LOAD(place.chunk->is_listed)))
        relist(pool, place.set);
    RELEASE(pool->likely_record, place.set);
    if (LIKELY(definition->is_plain))
        budget_give_back_plainly(&pool->budget, definition);
    else
        budget_give_back(&pool->budget, definition, variable_count_of(place.set, definition));
    return end_life(place.set, ENDED_BY_FREE);
}

void descriptor_pool_free_one(DescriptorPool *pool, const Device *device, SetPlace place, SetSlot *slot) {
    if (LOAD(place.set->version) & VERSION_BOUND)
        slot_unseal(slot);
    announce_deaths(device, free_set(pool, device, place));
}

void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    uint32_t versions = 0;
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = descriptor_set_find_filed(device, handles[i]);
        if (UNLIKELY(set && set_is_shared(set))) { // what it took from this pool is not known
            STORE(pool->budget.enforced, 0);
        } else if (LIKELY(set && is_in_pool(set, pool))) {
            set_store_unseal(device->sets, set);
            versions |= free_set(pool, device, set_place(set));
        }
    }
    announce_deaths(device, versions);
}

void descriptor_pool_undo_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count && object_is_alive(&pool->object); i++) {
        DescriptorSet *set = set_store_search(device->sets, HANDLE_KEY(handles[i]));
        if (set && !set_is_live(set) && is_in_pool(set, pool) && !(LOAD(set->state) & SET_REHOUSED))
            bring_back(pool, device, set);
    }
    lock_release(&pool->object.lock);
}
