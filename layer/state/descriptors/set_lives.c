#include "state/descriptors/set_lives.h"

#include "state/descriptors/active_types.h"

static uint32_t bit_of(const DescriptorSet *set) {
    return UINT32_C(1) << set->index;
}

static bool is_in_pool(DescriptorSet *set, const DescriptorPool *pool) {
    return set_pool(set) == pool && LOAD(set_chunk(set)->pool_life) == LOAD(pool->object.life);
}

static void mark_live(DescriptorSet *set) {
    STORE(set_chunk(set)->live, LOAD(set_chunk(set)->live) | bit_of(set));
}

// The caller holds the pool's lock.
static void list_with_room(DescriptorPool *pool, SetChunk *chunk) {
    if (LOAD(chunk->is_listed))
        return;
    STORE(chunk->is_listed, true);
    chunk->next_with_room = LOAD(pool->with_room);
    RELEASE(pool->with_room, chunk);
}

// False when out of memory, or if another thread has destroyed the pool.
NOINLINE static bool make_room_for_sets(DescriptorPool *pool, SetStore *store) {
    lock_acquire(&pool->object.lock);
    SetChunk *chunk = LOAD(pool->with_room);
    for (; chunk && LOAD(chunk->live) == UINT32_MAX; chunk = chunk->next_with_room)
        STORE(chunk->is_listed, false);
    RELEASE(pool->with_room, chunk);
    if (!chunk && object_is_alive(&pool->object) && (chunk = set_store_take_chunk(store, &pool->object))) {
        chunk->next = pool->chunks;
        pool->chunks = chunk;
        STORE(chunk->is_listed, false);
        list_with_room(pool, chunk);
    }
    lock_release(&pool->object.lock);
    return chunk != NULL;
}

static DescriptorSet *find_dead_record(DescriptorPool *pool, SetStore *store) {
    do {
        SetChunk *chunk = ACQUIRE(pool->with_room);
        uint32_t dead = chunk ? ~LOAD(chunk->live) : 0;
        if (LIKELY(dead))
            return &chunk->sets[lowest_bit(dead)];
    } while (make_room_for_sets(pool, store));
    return NULL;
}

// For a handle that is not plainly one of the pool's dead records. NULL if the set goes untracked.
NOINLINE HOT_PATH static DescriptorSet *take_other_record(DescriptorPool *pool, Device *device, uint64_t handle) {
    if (UNLIKELY(!handle))
        return NULL;
    DescriptorSet *set = set_table_search(&device->sets->table, handle); // a glance misses those that overflowed
    if (set && !set_is_live(set) && is_in_pool(set, pool))
        return set;
    set = find_dead_record(pool, device->sets);
    while (UNLIKELY(set && set_is_shared(set))) { // it was shared as it died
        mark_live(set);
        set = find_dead_record(pool, device->sets);
    }
    Rekeying outcome = set ? set_store_rekey(device->sets, set, handle) : REKEY_NO_MEMORY;
    if (UNLIKELY(outcome == REKEY_NO_MEMORY) && object_is_alive(&pool->object))
        device_ran_out_of_memory(device);
    return outcome == REKEY_DONE ? set : NULL;
}

NOINLINE static void add_side_records(DescriptorSet *set, Device *device, uint32_t variable_count) {
    const Definition *definition = LOAD(set->definition);
    SetChunk *chunk = set_chunk(set);
    if (definition->variable.count && !LOAD(chunk->variable_counts))
        RELEASE(chunk->variable_counts, memory_allocate(SETS_PER_CHUNK, sizeof(uint32_t)));
    if (LOAD(chunk->variable_counts))
        STORE(LOAD(chunk->variable_counts)[set->index], variable_count);
    if ((definition->variable.count && !LOAD(chunk->variable_counts)) ||
        (definition->has_mutable && !active_types_init(set, variable_count))) {
        STORE(set->definition, &unknown_definition);
        device_ran_out_of_memory(device);
    }
}

static void add_set(DescriptorPool *pool, Device *device, uint64_t handle, const SetLayout *layout,
                    uint32_t variable_count) {
    DescriptorSet *set = set_table_glance(&device->sets->table, handle);
    if (!set || set_is_live(set) || !is_in_pool(set, pool)) {
        set = take_other_record(pool, device, handle);
        if (UNLIKELY(!set))
            return;
    }
    if (UNLIKELY(LOAD(set->notes) & SET_NAMED))
        descriptor_set_forget_name(device->sets, set);
    const Definition *definition = LIKELY(layout) ? layout->definition : &unknown_definition;
    SetChunk *chunk = set_chunk(set);
    mark_live(set);
    STORE(chunk->layout_numbers[set->index], layout ? layout->number : 0);
    STORE(set->definition, definition);
    last_uses_clear(&set->uses, device->progress);
    STORE(set->version, LOAD(set->version) & ~(VERSION_LIFE - 1U));
    unsigned host_only = pool->flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT ? SET_HOST_ONLY : 0;
    STORE(set->state, (uint8_t)((LOAD(set->state) & ~(SET_DEAD | SET_HOST_ONLY | SET_REHOUSED)) | host_only));
    if (UNLIKELY(definition->variable.count || definition->has_mutable)) {
        lock_acquire(&pool->object.lock);
        add_side_records(set, device, variable_count);
        lock_release(&pool->object.lock);
    }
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

static uint32_t variable_count_of(DescriptorSet *set) {
    return UNLIKELY(LOAD(set->definition)->variable.count) ? set_variable_count(set) : 0;
}

static void bring_back(DescriptorPool *pool, DescriptorSet *set) {
    mark_live(set);
    STORE(set->version, LOAD(set->version) - VERSION_LIFE);
    STORE(set->state, (uint8_t)(LOAD(set->state) & ~SET_DEAD));
    budget_take(&pool->budget, LOAD(set->definition), variable_count_of(set));
}

static void end_all_lives(DescriptorPool *pool, const Device *device, SetEnding ending) {
    uint32_t versions = 0;
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        uint32_t shared = 0;
        for (uint32_t live = LOAD(chunk->live); live; live &= live - 1) {
            DescriptorSet *set = &chunk->sets[lowest_bit(live)];
            if (UNLIKELY(set_is_shared(set)))
                shared |= bit_of(set);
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
        set_store_give_back_chunks(device->sets, pool->chunks);
        pool->chunks = NULL;
        STORE(pool->with_room, NULL);
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_reset(DescriptorPool *pool, Device *device) {
    lock_acquire(&pool->object.lock);
    end_all_lives(pool, device, ENDED_BY_RESET);
    budget_clear(&pool->budget);
    lock_release(&pool->object.lock);
}

void descriptor_pool_undo_reset(DescriptorPool *pool) {
    lock_acquire(&pool->object.lock);
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t dead = chunk->just_reset & ~LOAD(chunk->live); dead; dead &= dead - 1)
            bring_back(pool, &chunk->sets[lowest_bit(dead)]);
    }
    lock_release(&pool->object.lock);
}

NOINLINE static void relist(DescriptorPool *pool, DescriptorSet *set) {
    lock_acquire(&pool->object.lock);
    if (object_is_alive(&pool->object) && is_in_pool(set, pool))
        list_with_room(pool, set_chunk(set));
    lock_release(&pool->object.lock);
}

void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count,
                          DescriptorSet *first) {
    uint32_t versions = 0;
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = i || !first ? descriptor_set_find(device, handles[i]) : first;
        if (UNLIKELY(set && set_is_shared(set))) // what it took from this pool is not known
            STORE(pool->budget.enforced, 0);
        if (UNLIKELY(!set || LOAD(set->state) & (SET_DEAD | SET_SHARED) || !is_in_pool(set, pool)))
            continue;
        versions |= end_life(set, ENDED_BY_FREE);
        STORE(set_chunk(set)->live, LOAD(set_chunk(set)->live) & ~bit_of(set));
        if (!LOAD(set_chunk(set)->is_listed))
            relist(pool, set);
        budget_give_back(&pool->budget, LOAD(set->definition), variable_count_of(set));
    }
    announce_deaths(device, versions);
}

void descriptor_pool_undo_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count && object_is_alive(&pool->object); i++) {
        DescriptorSet *set = set_store_search(device->sets, HANDLE_KEY(handles[i]));
        if (set && !set_is_live(set) && is_in_pool(set, pool) && !(LOAD(set->state) & SET_REHOUSED))
            bring_back(pool, set);
    }
    lock_release(&pool->object.lock);
}
