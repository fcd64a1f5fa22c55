#include "state/descriptors/set_lives.h"

#include "state/descriptors/active_types.h"

static uint32_t bit_of(const DescriptorSet *set) {
    return UINT32_C(1) << set->index;
}

static bool is_in_pool(DescriptorSet *set, const DescriptorPool *pool) {
    return set_pool(set) == pool && LOAD(set_chunk(set)->pool_life) == LOAD(pool->object.life);
}

static void list_with_room(DescriptorPool *pool, SetChunk *chunk) {
    if (chunk->is_listed)
        return;
    chunk->is_listed = true;
    chunk->next_with_room = pool->with_room;
    pool->with_room = chunk;
}

// NULL when out of memory.
static DescriptorSet *find_dead_record(DescriptorPool *pool, SetStore *store) {
    while (UNLIKELY(!pool->with_room || pool->with_room->live == UINT32_MAX)) {
        SetChunk *chunk = pool->with_room;
        if (chunk) {
            chunk->is_listed = false;
            pool->with_room = chunk->next_with_room;
            continue;
        }
        chunk = set_store_take_chunk(store, &pool->object);
        if (!chunk)
            return NULL;
        chunk->next = pool->chunks;
        pool->chunks = chunk;
        chunk->is_listed = false;
        list_with_room(pool, chunk);
    }
    return &pool->with_room->sets[lowest_bit(~pool->with_room->live)];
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
        set_chunk(set)->live |= bit_of(set);
        set = find_dead_record(pool, device->sets);
    }
    Rekeying outcome = set ? set_store_rekey(device->sets, set, handle) : REKEY_NO_MEMORY;
    if (UNLIKELY(outcome == REKEY_NO_MEMORY))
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
    chunk->live |= bit_of(set);
    STORE(chunk->layout_numbers[set->index], layout ? layout->number : 0);
    STORE(set->definition, definition);
    last_uses_clear(&set->uses, device->progress);
    STORE(set->version, LOAD(set->version) & ~(VERSION_LIFE - 1U));
    unsigned host_only = pool->flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT ? SET_HOST_ONLY : 0;
    STORE(set->state, (uint8_t)((LOAD(set->state) & ~(SET_DEAD | SET_HOST_ONLY | SET_REHOUSED)) | host_only));
    if (UNLIKELY(definition->variable.count || definition->has_mutable))
        add_side_records(set, device, variable_count);
}

uint64_t descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                                  const VkDescriptorSet *handles) {
    uint64_t overdrawn = 0;
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; i < request->count && object_is_alive(&pool->object); i++) {
        SetLayout *layout = set_request_layout(request, device, i);
        uint32_t variable_count = set_request_variable_count(request, i);
        overdrawn |=
            budget_take(&pool->budget, LIKELY(layout) ? layout->definition : &unknown_definition, variable_count);
        if (UNLIKELY(layout && LOAD(layout->was_refused)))
            STORE(layout->was_refused, false);
        add_set(pool, device, HANDLE_KEY(handles[i]), layout, variable_count);
    }
    pool->allocations += request->count;
    if (UNLIKELY(overdrawn)) {
        overdrawn = pool->advised_of_budget ? 0 : overdrawn;
        pool->advised_of_budget = true;
    }
    lock_release(&pool->object.lock);
    return overdrawn;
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
    set_chunk(set)->live |= bit_of(set);
    STORE(set->version, LOAD(set->version) - VERSION_LIFE);
    STORE(set->state, (uint8_t)(LOAD(set->state) & ~SET_DEAD));
    budget_take(&pool->budget, LOAD(set->definition), variable_count_of(set));
}

static void end_all_lives(DescriptorPool *pool, const Device *device, SetEnding ending) {
    uint32_t versions = 0;
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        uint32_t shared = 0;
        for (uint32_t live = chunk->live; live; live &= live - 1) {
            DescriptorSet *set = &chunk->sets[lowest_bit(live)];
            if (UNLIKELY(set_is_shared(set)))
                shared |= bit_of(set);
            else
                versions |= end_life(set, ending);
        }
        chunk->just_reset = chunk->live & ~shared;
        chunk->live = shared;
        list_with_room(pool, chunk);
    }
    announce_deaths(device, versions);
}

void descriptor_pool_destroy(DescriptorPool *pool, Device *device) {
    lock_acquire(&pool->object.lock);
    if (device_retire_child(device, TABLE_DESCRIPTOR_POOLS, LOAD(pool->object.entry.key)) == pool) {
        end_all_lives(pool, device, ENDED_BY_DESTROY);
        set_store_give_back_chunks(device->sets, pool->chunks);
        pool->chunks = pool->with_room = NULL;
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
        for (uint32_t dead = chunk->just_reset & ~chunk->live; dead; dead &= dead - 1)
            bring_back(pool, &chunk->sets[lowest_bit(dead)]);
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count,
                          DescriptorSet *first) {
    uint32_t versions = 0;
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = i || !first ? descriptor_set_find(device, handles[i]) : first;
        if (UNLIKELY(set && set_is_shared(set))) // what it took from this pool is not known
            pool->budget.enforced = 0;
        if (UNLIKELY(!set || LOAD(set->state) & (SET_DEAD | SET_SHARED) || !is_in_pool(set, pool) ||
                     !object_is_alive(&pool->object)))
            continue;
        versions |= end_life(set, ENDED_BY_FREE);
        set_chunk(set)->live &= ~bit_of(set);
        list_with_room(pool, set_chunk(set));
        budget_give_back(&pool->budget, LOAD(set->definition), variable_count_of(set));
    }
    lock_release(&pool->object.lock);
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
