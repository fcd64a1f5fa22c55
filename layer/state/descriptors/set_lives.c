#include "state/descriptors/set_lives.h"

enum { NO_SHAPE = INT32_MAX, SUMMARISED_POOL_LIMIT = 4096 };

static void end_all_sets(DescriptorPool *pool, const Device *device) {
    STORE(pool->first_live, pool->next_serial);
    pool->current = NULL;
    pool->freed.count = pool->being_freed = 0;
    last_uses_clear(&pool->uses, device->progress);
}

void descriptor_pool_destroy(Device *device, VkDescriptorPool handle) {
    DescriptorPool *pool = device_child(device, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(handle));
    if (!pool)
        return;
    if (device->instance->reporter.settings.summary) {
        Text line = {0};
        descriptor_pool_summarise(pool, &line);
        lock_acquire(&device->object.lock);
        if (++device->pools_summarised <= SUMMARISED_POOL_LIMIT)
            text_add(&device->pool_summaries, text_string(&line));
        else if (device->pools_summarised == SUMMARISED_POOL_LIMIT + 1)
            text_add(&device->pool_summaries, "\n    (further destroyed pools are not listed)");
        lock_release(&device->object.lock);
        text_finish(&line);
    }
    lock_acquire(&pool->object.lock);
    if (device_retire_child(device, TABLE_DESCRIPTOR_POOLS, HANDLE_KEY(handle)) == pool) {
        end_all_sets(pool, device);
        STORE(pool->first_ever, pool->next_serial);
        set_store_give_back_chunks(device->sets, pool->chunks);
        pool->chunks = NULL;
    }
    lock_release(&pool->object.lock);
}

static const Shape *shape_at(Device *device, const SetRequest *request, uint32_t index) {
    const SetLayout *layout = request->first_layout;
    if (index && request->layouts && request->layouts[index] != request->layouts[0])
        layout = device_child(device, TABLE_SET_LAYOUTS, HANDLE_KEY(request->layouts[index]));
    return layout ? layout->shape : NULL;
}

static uint32_t variable_count_at(const SetRequest *request, uint32_t index) {
    return request->variable_counts ? request->variable_counts[index] : 0;
}

COLD static Overdraft overdraft_of(const Budget *budget, uint64_t overdrawn) {
    uint32_t resource = overdrawn >> RESOURCE_SETS & 1 ? RESOURCE_SETS : lowest_bit(overdrawn);
    return (Overdraft){resource, budget->tallies[resource].used, budget->tallies[resource].limit};
}

NOINLINE bool descriptor_pool_would_overdraw(DescriptorPool *pool, Device *device, const SetRequest *request,
                                             Overdraft *overdraft) {
    lock_acquire(&pool->object.lock);
    Budget trial = pool->budget;
    lock_release(&pool->object.lock);
    uint64_t overdrawn = 0;
    for (uint32_t i = 0; request->layouts && i < request->count; i++) {
        const Shape *shape = shape_at(device, request, i);
        overdrawn |= shape ? budget_take(&trial, shape, variable_count_at(request, i)) : 0;
    }
    if (overdrawn)
        *overdraft = overdraft_of(&trial, overdrawn);
    return overdrawn != 0;
}

NOINLINE static bool move_to_next_chunk(DescriptorPool *pool, SetStore *store) {
    SetChunk *next = pool->current ? set_chunk_next(pool->current) : pool->chunks;
    if (!next) {
        next = set_store_take_chunk(store);
        if (!next)
            return false;
        if (pool->current)
            set_chunk_link(pool->current, next);
        else
            pool->chunks = next;
    }
    pool->current = next;
    pool->used_in_current = 0;
    return true;
}

static DescriptorSet *take_record(DescriptorPool *pool, SetStore *store) {
    if (pool->freed.count && !pool->being_freed)
        return pool->freed.items[--pool->freed.count];
    if (UNLIKELY(!pool->current || pool->used_in_current == SETS_PER_CHUNK) && !move_to_next_chunk(pool, store))
        return NULL;
    return &pool->current->sets[pool->used_in_current++];
}

// A shared handle keeps its record for good, so the pool moves on to another.
NOINLINE static DescriptorSet *reuse_record(DescriptorPool *pool, Device *device, DescriptorSet *set, uint64_t handle) {
    while (set && descriptor_set_is_shared(set))
        set = take_record(pool, device->sets);
    if (!set) {
        device_ran_out_of_memory(device);
        return NULL;
    }
    uint64_t old_handle = LOAD(set->entry.key);
    if (handle && (old_handle == handle || set_store_rekey(device->sets, set, handle))) {
        if (LOAD(set->serial) & SET_NAMED)
            descriptor_set_forget_name(device->sets, old_handle);
        return set;
    }
    if (!pool->being_freed)
        (void)ARRAY_PUSH(pool->freed, set);
    return NULL;
}

static void add_set(DescriptorPool *pool, Device *device, uint64_t handle, uint32_t shape, uint32_t variable_count) {
    DescriptorSet *set = take_record(pool, device->sets);
    if (UNLIKELY(!set || LOAD(set->entry.key) != handle || !handle || LOAD(set->serial) & ~SET_SERIAL_BITS)) {
        set = reuse_record(pool, device, set, handle);
        if (!set)
            return;
    }
    set->shape = shape;
    set->variable_count = variable_count;
    if (UNLIKELY(LOAD(set->uses.word)))
        last_uses_clear(&set->uses, device->progress);
    STORE(set->pool, pool);
    STORE(set->serial, pool->next_serial++);
}

bool descriptor_pool_allocate(DescriptorPool *pool, Device *device, const SetRequest *request,
                              const VkDescriptorSet *handles, Overdraft *overdraft) {
    uint64_t overdrawn = 0;
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; i < request->count && object_is_alive(&pool->object); i++) {
        const Shape *shape = shape_at(device, request, i);
        uint32_t variable_count = variable_count_at(request, i);
        if (LIKELY(shape))
            overdrawn |= budget_take(&pool->budget, shape, variable_count);
        add_set(pool, device, HANDLE_KEY(handles[i]), shape ? shape->index : NO_SHAPE, variable_count);
    }
    bool is_news = overdrawn && !pool->advised_of_budget;
    if (UNLIKELY(is_news)) {
        pool->advised_of_budget = true;
        *overdraft = overdraft_of(&pool->budget, overdrawn);
    }
    lock_release(&pool->object.lock);
    return is_news;
}

void descriptor_pool_begin_reset(DescriptorPool *pool) {
    STORE(pool->being_reset, true);
}

void descriptor_pool_end_reset(DescriptorPool *pool, Device *device, bool succeeded) {
    lock_acquire(&pool->object.lock);
    if (succeeded && object_is_alive(&pool->object)) {
        end_all_sets(pool, device);
        budget_clear(&pool->budget);
    }
    RELEASE(pool->being_reset, false);
    lock_release(&pool->object.lock);
}

void descriptor_pool_begin_free(DescriptorPool *pool, Device *device, const VkDescriptorSet *handles, uint32_t count) {
    lock_acquire(&pool->object.lock);
    for (uint32_t i = 0; handles && i < count; i++) {
        DescriptorSet *set = descriptor_set_find(device, handles[i]);
        if (set && descriptor_set_is_shared(set)) // what it took from this pool is not known
            pool->budget.enforced = 0;
        if (!set || LOAD(set->pool) != pool || LOAD(set->serial) & (SET_BEING_FREED | SET_SHARED))
            continue;
        if (ARRAY_PUSH(pool->freed, set)) {
            pool->being_freed++;
            STORE(set->serial, LOAD(set->serial) | SET_BEING_FREED);
        } else {
            device_ran_out_of_memory(device);
        }
    }
    lock_release(&pool->object.lock);
}

void descriptor_pool_end_free(DescriptorPool *pool, Device *device, bool succeeded) {
    const Shape *shape = NULL;
    lock_acquire(&pool->object.lock);
    for (uint32_t i = pool->freed.count - pool->being_freed; i < pool->freed.count; i++) {
        DescriptorSet *set = pool->freed.items[i];
        STORE(set->serial, LOAD(set->serial) & (succeeded ? SET_NAMED : ~SET_BEING_FREED));
        if (!shape || shape->index != set->shape)
            shape = shape_store_at(device->shapes, set->shape);
        if (succeeded && shape)
            budget_give_back(&pool->budget, shape, set->variable_count);
    }
    pool->freed.count -= succeeded ? 0 : pool->being_freed;
    pool->being_freed = 0;
    lock_release(&pool->object.lock);
}
