#include "state/descriptors/set_lives.h"

#include "state/descriptors/active_types.h"

static uint32_t bit_of(const DescriptorSet *set) {
    return UINT32_C(1) << set->index;
}

static bool is_in_pool(DescriptorSet *set, const DescriptorPool *pool) {
    return set_pool(set) == pool && LOAD(set_chunk(set)->pool_life) == LOAD(pool->object.life);
}

// NULL for the last.
static DescriptorSet *next_in_chunk(DescriptorSet *set) {
    return set->index < SETS_PER_CHUNK - 1 ? set + 1 : NULL;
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

// NULL unless it is dead, and needs no more than a new life.
static DescriptorSet *likely_record(const DescriptorPool *pool) {
    DescriptorSet *set = ACQUIRE(pool->likely_record);
    return LIKELY(set && !set_is_live(set) && !(LOAD(set->notes) & SET_NAMED)) ? set : NULL;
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

// NULL if the set goes untracked.
NOINLINE HOT_PATH static DescriptorSet *take_any_record(DescriptorPool *pool, Device *device, uint64_t handle) {
    DescriptorSet *set = set_table_look(&device->sets->table, handle, THOROUGH);
    bool is_repeated = set && !set_is_live(set) && is_in_pool(set, pool);
    STORE(pool->repeats_handles, is_repeated);
    if (is_repeated && UNLIKELY(LOAD(set->notes) & SET_NAMED))
        descriptor_set_forget_name(device->sets, set);
    if (is_repeated || UNLIKELY(!handle))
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

// The same. A driver that repeats its handles mostly does so in order, and then no table is asked and no lock taken.
static DescriptorSet *take_record(DescriptorPool *pool, Device *device, uint64_t handle) {
    DescriptorSet *set = likely_record(pool);
    if (LIKELY(set && handle) && (LOAD(set->key) == handle ||
                                  (!LOAD(pool->repeats_handles) && set_store_rekey_plainly(device->sets, set, handle))))
        return set;
    return take_any_record(pool, device, handle);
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

static void begin_life(DescriptorSet *set, DescriptorPool *pool, const Device *device, const Definition *definition,
                       uint32_t layout_number) {
    mark_live(set);
    STORE(set_chunk(set)->layout_numbers[set->index], layout_number);
    RELEASE(pool->likely_record, next_in_chunk(set));
    STORE(set->definition, definition);
    STORE(set->version, LOAD(set->version) & ~(VERSION_LIFE - 1U));
    unsigned host_only = pool->flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT ? SET_HOST_ONLY : 0;
    last_uses_clear(&set->uses, device->progress);
    STORE(set->state, (uint8_t)((LOAD(set->state) & ~(SET_DEAD | SET_HOST_ONLY | SET_REHOUSED)) | host_only));
}

static void add_set(DescriptorPool *pool, Device *device, uint64_t handle, const SetLayout *layout,
                    uint32_t variable_count) {
    DescriptorSet *set = take_record(pool, device, handle);
    if (UNLIKELY(!set))
        return;
    const Definition *definition = LIKELY(layout) ? layout->definition : &unknown_definition;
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
    DescriptorSet *set = take_record(pool, device, HANDLE_KEY(handle));
    if (UNLIKELY(!set))
        return true;
    // The next record's handle is about to be written to and bound, or else to be taken out of the table.
    const DescriptorSet *next = next_in_chunk(set);
    if (next)
        set_table_prefetch(&device->sets->table, LOAD(next->key));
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
        STORE(pool->likely_record, NULL);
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

// Returns the version that it had.
static uint32_t free_set(DescriptorPool *pool, DescriptorSet *set) {
    SetChunk *chunk = set_chunk(set);
    STORE(chunk->live, LOAD(chunk->live) & ~bit_of(set));
    if (UNLIKELY(!LOAD(chunk->is_listed)))
        relist(pool, set);
    RELEASE(pool->likely_record, set);
    budget_give_back(&pool->budget, LOAD(set->definition), variable_count_of(set));
    return end_life(set, ENDED_BY_FREE);
}

void descriptor_pool_free_one(DescriptorPool *pool, const Device *device, DescriptorSet *set) {
    announce_deaths(device, free_set(pool, set));
}

void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    uint32_t versions = 0;
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = descriptor_set_find(device, handles[i]);
        if (UNLIKELY(set && set_is_shared(set))) // what it took from this pool is not known
            STORE(pool->budget.enforced, 0);
        else if (LIKELY(set && is_in_pool(set, pool)))
            versions |= free_set(pool, set);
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
