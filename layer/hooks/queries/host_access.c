#include "hooks/queries/host_access.h"

#include "checks/queries/host.h"
#include "hooks/common/observation.h"

bool host_reset_begin(HostCall *reset, Call *call, QueryPool *pool, Range range) {
    reset->access = NULL;
    if (UNLIKELY(!pool))
        return !call_stops(call);
    if (UNLIKELY(range_end(range) > pool->count))
        range = query_pool_clip(pool, range);
    lock_acquire(&pool->object.lock);
    bool idle =
        query_slots_cover(&pool->slots, range) && check_slots_for_host_reset(call, pool, range) && !call->findings;
    if (call_stops_unlocking(call, &pool->object.lock))
        return false;
    if (LIKELY(query_slots_cover(&pool->slots, range)))
        query_slots_reset_on_host(&pool->slots, call->device->progress, range, idle);
    reset->access = query_pool_begin_access(pool, ACCESS_RESET, range);
    lock_release(&pool->object.lock);
    return true;
}

bool host_read_begin(HostCall *read, Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags) {
    *read = (HostCall){.pool = pool};
    if (UNLIKELY(!pool))
        return !call_stops(call);
    lock_acquire(&pool->object.lock);
    read->life = LOAD(pool->object.life);
    read->can_learn = query_slots_cover(&pool->slots, range) && !check_slots_for_host_read(call, pool, range, flags);
    if (call_stops_unlocking(call, &pool->object.lock))
        return false;
    read->access = query_pool_begin_access(pool, ACCESS_READ, range);
    lock_release(&pool->object.lock);
    return true;
}

// Proofs are made under both locks, so that another thread never finds a slot cleared and its proof still missing.
NOINLINE static void learn_from_reading(Device *device, QueryPool *pool, uint32_t life, const Reading *reading,
                                        const Call *read) {
    Call call = {.device = device, .entry = read->entry};
    bool can_prove = reading_can_prove(reading);
    if (can_prove)
        observation_begin(device);
    lock_acquire(&pool->object.lock);
    if (LOAD(pool->object.life) == life && query_slots_cover(&pool->slots, reading->range)) {
        Use reset;
        Range stale = query_pool_learn(pool, device->progress, reading, &reset);
        if (stale.count && !read->faulty)
            advise_of_stale_results(&call, pool, stale, reset);
    }
    lock_release(&pool->object.lock);
    if (can_prove)
        observation_end(device, call.entry);
    (void)call_stops(&call);
}

void host_read_end(const HostCall *read, const Call *call, const Reading *reading) {
    query_pool_end_access(read->access);
    catch_up(call->device, call->entry);
    if (read->can_learn && (reading->result == VK_SUCCESS || reading->result == VK_NOT_READY))
        learn_from_reading(call->device, read->pool, read->life, reading, call);
}

void host_destroy_check(Call *call, QueryPool *pool) {
    if (!pool)
        return;
    lock_acquire(&pool->object.lock);
    check_slots_for_destroy(call, pool);
    lock_release(&pool->object.lock);
}
