#include "state/descriptors/descriptor_pool.h"

#include "state/descriptors/set_census.h"

static void finish_descriptor_pool(Object *object) {
    ARRAY_FINISH(((DescriptorPool *)object)->never_fitting);
}

const ObjectKind descriptor_pool_kind = {.type = VK_OBJECT_TYPE_DESCRIPTOR_POOL,
                                         .size = sizeof(DescriptorPool),
                                         .kept = offsetof(DescriptorPool, flags),
                                         .finish = finish_descriptor_pool,
                                         .keeps_memory = true};

void descriptor_pool_init(DescriptorPool *pool, const VkDescriptorPoolCreateInfo *info, bool has_allocator,
                          bool is_faulty) {
    lock_acquire(&pool->object.lock);
    STORE(pool->active_call, 0);
    pool->never_fitting.count = 0;
    pool->flags = info->flags;
    pool->has_allocator = has_allocator;
    budget_init(&pool->budget, info);
    pool->already_reported = is_faulty;
    lock_release(&pool->object.lock);
}

static uint32_t bit_in_chunk(const DescriptorSet *set) {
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
static DescriptorSet *find_dead_record(DescriptorPool *pool, Device *device) {
    if (LIKELY(pool->likely_record && !set_is_live(pool->likely_record)))
        return pool->likely_record;
    for (;;) {
        SetChunk *chunk = pool->with_room;
        if (!chunk) {
            if (!(chunk = set_store_take_chunk(device, &pool->object, &pool->chunks)))
                return NULL;
            list_with_room(pool, chunk);
        }
        for (uint32_t dead = ~chunk->live; dead; dead &= dead - 1) {
            if (LIKELY(!set_is_shared(&chunk->sets[lowest_bit(dead)])))
                return &chunk->sets[lowest_bit(dead)];
        }
        chunk->is_listed = false;
        pool->with_room = chunk->next_with_room;
    }
}

static void add_set(DescriptorPool *pool, Device *device, uint64_t handle, const SetLayout *layout,
                    uint32_t variable_count, KeptStack caller) {
    DescriptorSet *spare = find_dead_record(pool, device);
    if (UNLIKELY(!spare)) {
        device_ran_out_of_memory(device);
        return;
    }
    DescriptorSet *set = set_store_claim(device->sets, spare, handle, layout ? layout->info : &unknown_layout_info);
    if (UNLIKELY(!set))
        return;
    SetChunk *chunk = set_chunk(set);
    INVARIANT(is_in_pool(set, pool) && !(chunk->live & bit_in_chunk(set)));
    chunk->live |= bit_in_chunk(set);
    STORE(set->allocated_at, caller);
    if (UNLIKELY(device->census))
        set_census_add(device->census, caller);
    pool->likely_record = set->index < SETS_PER_CHUNK - 1 ? set + 1 : NULL;
    descriptor_set_begin_life(set, device, layout, variable_count,
                              pool->flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT);
}

uint64_t descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                                  const VkDescriptorSet *handles, KeptStack caller) {
    uint64_t overdrawn = 0;
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; i < request->count && object_is_alive(&pool->object); i++) {
        SetLayout *layout = set_request_layout(request, device, i);
        uint32_t variable_count = set_request_variable_count(request, i);
        overdrawn |= budget_take(&pool->budget, LIKELY(layout) ? layout->info : &unknown_layout_info, variable_count);
        if (UNLIKELY(layout && LOAD(layout->was_refused)))
            STORE(layout->was_refused, false);
        if (LIKELY(handles[i]))
            add_set(pool, device, HANDLE_KEY(handles[i]), layout, variable_count, caller);
    }
    pool->allocations += request->count;
    lock_release(&pool->object.lock);
    return overdrawn;
}

static uint32_t variable_count_of(const DescriptorSet *set) {
    return UNLIKELY(set_info(set)->has_variable) ? set_variable_count(set) : 0;
}

static void end_lives(SetChunk *chunk, uint32_t sets, Device *device, SetState ending, KeptStack caller) {
    for (uint32_t left = UNLIKELY(device->census) ? sets : 0; left; left &= left - 1)
        set_census_remove(device->census, LOAD(chunk->sets[lowest_bit(left)].allocated_at),
                          ending == SET_POOL_DESTROYED);
    set_chunk_end_lives(chunk, sets, device, ending, caller);
    chunk->live &= ~sets;
}

static void bring_back(DescriptorPool *pool, Device *device, DescriptorSet *set) {
    descriptor_set_bring_back(set);
    if (device->census)
        set_census_add(device->census, LOAD(set->allocated_at));
    set_chunk(set)->live |= bit_in_chunk(set);
    budget_take(&pool->budget, set_info(set), variable_count_of(set));
}

// The newest chunk comes first in one list, so the oldest does in the other, and records are reused in their old order.
static void end_all_lives(DescriptorPool *pool, Device *device, SetState ending, KeptStack caller) {
    pool->with_room = NULL;
    pool->likely_record = NULL;
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        chunk->just_reset = chunk->live;
        end_lives(chunk, chunk->live, device, ending, caller);
        chunk->is_listed = false;
        list_with_room(pool, chunk);
    }
}

void descriptor_pool_destroy(DescriptorPool *pool, Device *device, KeptStack caller) {
    lock_acquire(&pool->object.lock);
    if (device_retire_child(device, TABLE_DESCRIPTOR_POOLS, LOAD(pool->object.entry.key)) == pool) {
        end_all_lives(pool, device, SET_POOL_DESTROYED, caller);
        set_store_give_back_chunks(device, &pool->chunks);
        pool->with_room = NULL;
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_reset(DescriptorPool *pool, Device *device, KeptStack caller) {
    lock_acquire(&pool->object.lock);
    end_all_lives(pool, device, SET_POOL_RESET, caller);
    budget_clear(&pool->budget);
    lock_release(&pool->object.lock);
}

// Another pool may have been given the handle meanwhile.
static bool can_bring_back(const DescriptorSet *set) {
    return !set_is_live(set) && set_handle(set);
}

void descriptor_pool_undo_reset(DescriptorPool *pool, Device *device) {
    lock_acquire(&pool->object.lock);
    for (SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t dead = chunk->just_reset & ~chunk->live; dead; dead &= dead - 1) {
            if (can_bring_back(&chunk->sets[lowest_bit(dead)]))
                bring_back(pool, device, &chunk->sets[lowest_bit(dead)]);
        }
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count,
                          KeptStack caller) {
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = descriptor_set_find(device, handles[i]);
        if (UNLIKELY(set && set_is_shared(set))) { // what it took from this pool is not known
            pool->budget.enforced = 0;
        } else if (LIKELY(set && is_in_pool(set, pool))) {
            budget_give_back(&pool->budget, set_info(set), variable_count_of(set));
            end_lives(set_chunk(set), bit_in_chunk(set), device, SET_FREED, caller);
            list_with_room(pool, set_chunk(set));
            pool->likely_record = set;
        }
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_undo_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = (DescriptorSet *)handle_table_find(&device->sets->table, HANDLE_KEY(handles[i]));
        if (set && is_in_pool(set, pool) && can_bring_back(set))
            bring_back(pool, device, set);
    }
    lock_release(&pool->object.lock);
}

BusySets descriptor_pool_busy_sets(DescriptorPool *pool, const Progress *progress, Watermarks marks) {
    BusySets busy = {0};
    lock_acquire(&pool->object.lock);
    for (const SetChunk *chunk = pool->chunks; chunk; chunk = chunk->next) {
        for (uint32_t live = chunk->live; live; live &= live - 1)
            busy_sets_add(&busy, &chunk->sets[lowest_bit(live)], progress, marks);
    }
    lock_release(&pool->object.lock);
    return busy;
}
