#include "checks/queries/host.h"

#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/queries/ranges.h"
#include "state/queries/slot_faults.h"

void check_host_reset(Call *call, QueryPool *pool, Range range) {
    REPORT_IF(!call->device->features.hostQueryReset, call, RULE_HOST_RESET_FEATURE, "hostQueryReset is not enabled.");
    if (LIKELY(pool))
        check_range(call, pool, range);
}

bool check_host_read(Call *call, QueryPool *pool, ResultRequest *request) {
    REPORT_IF(!request->room, call, RULE_DATA_SIZE_ZERO, "dataSize is 0.");
    REPORT_IF(!request->start, call, RULE_OUTPUT_POINTER, "pData is NULL.");
    if (UNLIKELY(!request->room || !request->start))
        request->room = UINT64_MAX;
    return pool && check_results(call, pool, request);
}

void check_rivals(Call *call, QueryPool *pool, AccessKind kind, Range range) {
    const HostAccess *rival = query_pool_find_rival(pool, kind, range);
    // The rule is the reset's, whichever of the two calls came second.
    if (UNLIKELY(rival))
        (void)FAULT_OF(call, CMD_vkResetQueryPool, RULE_HOST_ACCESS_OVERLAP, "Another thread is inside %s on %s.",
                       kind == ACCESS_READ || LOAD(rival->kind) == ACCESS_RESET ? "vkResetQueryPool"
                                                                                : "vkGetQueryPoolResults",
                       say_queries(call, pool, range_overlap(range, rival->range)));
}

NOINLINE static Stamp search_slots(const Progress *progress, SlotSearch *search) {
    search->busy =
        query_slots_find_in_flight(&search->pool->slots, progress, search->range, search->counts, &search->use);
    return search->busy.count ? search->use.stamp : 0;
}

Stamp find_slots_in_flight(const Call *call, void *slot_search, Watermarks marks) {
    SlotSearch *search = slot_search;
    const Progress *progress = call->device->progress;
    const QuerySlots *slots = &search->pool->slots;
    if (UNLIKELY(last_uses_beyond(&search->pool->uses, progress, marks)) && query_slots_cover(slots, search->range) &&
        !query_slots_are_surely_idle(slots, progress, search->range, query_slots_bits(slots, search->range)))
        return search_slots(progress, search);
    INVARIANT(!query_slots_cover(slots, search->range) || !search_slots(progress, search));
    return 0;
}

static void report_slots_in_flight(Call *call, Rule rule, const SlotSearch *search) {
    REPORT(call, rule, "%s %s still in use by %s.", say_queries(call, search->pool, search->busy),
           is_or_are(search->busy), say_unfinished(call, search->use));
}

void report_reset_in_flight(Call *call, const void *slot_search) {
    report_slots_in_flight(call, RULE_QUERIES_IN_FLIGHT, slot_search);
}

void report_query_pool_in_flight(Call *call, const void *slot_search) {
    const SlotSearch *found = slot_search;
    SlotSearch unseen = {.pool = found->pool, .range = found->range, .counts = SEARCH_UNSEEN};
    if (search_slots(call->device->progress, &unseen))
        report_slots_in_flight(call, RULE_QUERY_POOL_IN_FLIGHT, &unseen);
    else
        REPORT(call, RULE_DESTROYED_WHILE_COPYING,
               "A read of %s succeeded, which the specification accepts as proof that the pool may be destroyed. But "
               "nothing shows that a later copy of the results has run. That copy is by %s.",
               say_queries(call, found->pool, found->busy), say_unfinished(call, found->use));
}

static Rule host_reading_fault(const Call *call, const QueryPool *pool, uint32_t slot) {
    Rule rule = slot_reading_fault(pool, slot);
    if (rule == RULE_COUNT || deferred_uses_touch(&pool->slots.deferred, slot))
        return RULE_COUNT;
    uint8_t state = query_slots_settled_state(&pool->slots, call->device->progress, slot);
    return query_cell_was_reset_too_early(state) ? RULE_COUNT : rule;
}

static Range find_run(const Call *call, const QueryPool *pool, Range range, Rule rule) {
    Range run = {0};
    for (uint32_t slot = range.first; slot < range_end(range); slot++) {
        if (host_reading_fault(call, pool, slot) == rule)
            run = (Range){run.count ? run.first : slot, run.count + 1};
        else if (run.count)
            break;
    }
    return run;
}

COLD static void check_unwritten_slots(Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags) {
    if (LOAD(call->device->progress->device_lost))
        return;
    Range run = find_run(call, pool, range, RULE_QUERY_UNINITIALISED);
    if (FAULT_IF(run.count, call, RULE_QUERY_UNINITIALISED,
                 "%s %s never reset, on the host or by a submitted command.%s", say_queries(call, pool, run),
                 was_or_were(run), say_reset_to_change(call, recent_resets_find(&pool->resets, run.first, 0))))
        return;
    run = find_run(call, pool, range, RULE_PASS_MISSING);
    if (FAULT_IF(run.count, call, RULE_PASS_MISSING,
                 "%s %s not submitted with counterPassIndex %u, one of the pool's %u passes.",
                 say_queries(call, pool, run), was_or_were(run), slot_missing_pass(pool, run.first), pool->passes))
        return;
    run = flags & VK_QUERY_RESULT_WAIT_BIT && !call->faulty ? find_run(call, pool, range, RULE_QUERY_UNAVAILABLE)
                                                            : (Range){0};
    REPORT_IF(run.count && query_pool_take_advice(pool, ADVISED_OF_WAIT), call, RULE_WAIT_NEVER_ENDS,
              "This call waits for %s, which nothing submitted so far will write, so it may never return.",
              say_queries(call, pool, run));
}

bool check_slots_for_host_read(Call *call, QueryPool *pool, Range range, VkQueryResultFlags flags) {
    check_rivals(call, pool, ACCESS_READ, range);
    CellBits bits = query_slots_bits(&pool->slots, range);
    if (UNLIKELY(!(bits.all & CELL_WRITTEN))) {
        bool waits = flags & VK_QUERY_RESULT_WAIT_BIT && !(LOAD(pool->advised) & ADVISED_OF_WAIT);
        if (!(bits.all & CELL_INITIALISED) || waits || query_pool_has_counters(pool))
            check_unwritten_slots(call, pool, range, flags);
        else
            INVARIANT(!find_run(call, pool, range, RULE_QUERY_UNINITIALISED).count &&
                      !find_run(call, pool, range, RULE_PASS_MISSING).count);
        return false;
    }
    const Progress *progress = call->device->progress;
    bool is_idle = !last_uses_in_flight(&pool->uses, progress) ||
                   (!pool->has_credited_copies && query_slots_are_surely_idle(&pool->slots, progress, range, bits));
    INVARIANT(find_run(call, pool, range, RULE_COUNT).count == range.count);
    INVARIANT(!is_idle || !search_slots(progress, &(SlotSearch){.pool = pool, .range = range, .counts = SEARCH_ALL}));
    return is_idle;
}

void advise_of_stale_results(Call *call, QueryPool *pool, Range stale, Use reset) {
    REPORT_IF(query_pool_take_advice(pool, ADVISED_OF_STALE), call, RULE_STALE_RESULT,
              "The value read for %s may be left from the previous use, as nothing shows that the reset has run. That "
              "reset is by %s.",
              say_queries(call, pool, stale), say_unfinished(call, reset));
}
