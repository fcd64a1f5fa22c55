#include "hooks/queries/host_access.h"

#include "checks/queries/host.h"
#include "hooks/common/idleness.h"
#include "state/submission/queue.h"

static const IdleCheck slots_to_reset = {find_slots_in_flight, report_reset_in_flight, NULL};
static const IdleCheck pool_to_destroy = {find_slots_in_flight, report_query_pool_in_flight, NULL};

static void lock_pool(const Call *call, QueryPool *pool) {
    lock_acquire(&pool->object.lock);
    query_pool_credit_copies(pool, call->device->progress);
}

bool host_reset_begin(HostCall *reset, Call *call, QueryPool *pool, Range range) {
    reset->access = NULL;
    if (UNLIKELY(!pool))
        return !call_stops(call);
    if (UNLIKELY(range_end(range) > pool->count))
        range = query_pool_clip(pool, range);
    lock_pool(call, pool);
    SlotSearch search = {.pool = pool, .range = range, .counts = SEARCH_ALL};
    bool idle = check_idle(call, &slots_to_reset, &search, &pool->object.lock);
    check_rivals(call, pool, ACCESS_RESET, range);
    idle &= !call->findings; // else the lock is released to deliver them
    if (call_stops_unlocking(call, &pool->object.lock))
        return false;
    if (LIKELY(query_slots_cover(&pool->slots, range))) {
        query_slots_reset_on_host(&pool->slots, call->device->progress, range, idle);
        recent_resets_add(&pool->resets, range, pool->resets.latest_use, call->site);
    }
    reset->access = query_pool_begin_access(pool, ACCESS_RESET, range);
    lock_release(&pool->object.lock);
    return true;
}

// A wait for queries that are idle already still tells something, if only a poll has shown them to be.
static bool read_ends_luck(const Progress *progress, const QueryPool *pool, VkQueryResultFlags flags) {
    return progress_has_luck(progress) && (flags & VK_QUERY_RESULT_WAIT_BIT || pool->has_spun) &&
           last_uses_unassured(&pool->uses, progress);
}

bool host_read_begin(HostCall *read, Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags) {
    *read = (HostCall){.pool = pool};
    if (UNLIKELY(!pool))
        return !call_stops(call);
    lock_pool(call, pool);
    read->life = LOAD(pool->object.life);
    read->can_learn = query_slots_cover(&pool->slots, range) && (!check_slots_for_host_read(call, pool, range, flags) ||
                                                                 read_ends_luck(call->device->progress, pool, flags));
    if (call_stops_unlocking(call, &pool->object.lock))
        return false;
    pool->activity.read += range.count;
    read->access = query_pool_begin_access(pool, ACCESS_READ, range);
    lock_release(&pool->object.lock);
    return true;
}

// The caller holds the locks that query_pool_learn needs.
static Range learn_as_wait_or_poll(Progress *progress, QueryPool *pool, const Reading *reading, KeptStack poll,
                                   Use *reset) {
    if (!reading_can_prove(reading))
        return query_pool_learn(pool, progress, reading, reset);
    if (!poll)
        progress_assure_all(progress);
    progress->poll = poll;
    Range stale = query_pool_learn(pool, progress, reading, reset);
    progress->poll = 0;
    return stale;
}

// Proofs are made under both locks, so that another thread never finds a slot cleared and its proof still missing.
NOINLINE static void learn_from_reading(Device *device, QueryPool *pool, uint32_t life, const Reading *reading,
                                        const Call *read) {
    bool can_prove = reading_can_prove(reading);
    Use reset;
    Range stale;
    bool is_noted = false;
    bool is_wait = false;
    do {
        if (can_prove)
            observation_begin(device);
        lock_acquire(&pool->object.lock);
        bool is_same = LOAD(pool->object.life) == life && query_slots_cover(&pool->slots, reading->range);
        if (is_same && !is_noted)
            is_wait = query_pool_note_read(pool, reading, queue_count_submissions(device));
        is_noted = true;
        stale = is_same
                    ? learn_as_wait_or_poll(device->progress, pool, reading, is_wait ? 0 : read->site.caller, &reset)
                    : (Range){0};
        lock_release(&pool->object.lock);
        if (can_prove)
            observation_end(device, read->site);
        if (!stale.count || read->faulty || LOAD(pool->advised) & ADVISED_OF_STALE)
            return;
    } while (ask_driver_about(device, reset.stamp, read->site));
    Call call = {.device = device, .site = read->site};
    advise_of_stale_results(&call, pool, stale, reset);
    (void)call_stops(&call);
}

void host_read_end(const HostCall *read, const Call *call, const Reading *reading) {
    query_pool_end_access(read->access);
    catch_up(call->device, call->site);
    if (read->can_learn && (reading->result == VK_SUCCESS || reading->result == VK_NOT_READY))
        learn_from_reading(call->device, read->pool, read->life, reading, call);
}

void host_destroy_check(Call *call, QueryPool *pool) {
    if (!pool)
        return;
    lock_pool(call, pool);
    SlotSearch search = {.pool = pool, .range = {0, pool->count}, .counts = SEARCH_UNSEEN_AND_COPIES};
    (void)check_idle(call, &pool_to_destroy, &search, &pool->object.lock);
    lock_release(&pool->object.lock);
}
