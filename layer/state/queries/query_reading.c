#include "state/queries/query_reading.h"

#include <string.h>

enum { STATE_WORD_FLAGS = VK_QUERY_RESULT_WITH_AVAILABILITY_BIT | VK_QUERY_RESULT_WITH_STATUS_BIT_KHR };

typedef enum { SHOWN_NOTHING, SHOWN_UNAVAILABLE, SHOWN_AVAILABLE } Shown;

static bool all_are_available(const Reading *reading) {
    return reading->result == VK_SUCCESS &&
           (reading->flags & VK_QUERY_RESULT_WAIT_BIT || !(reading->flags & VK_QUERY_RESULT_PARTIAL_BIT));
}

bool reading_can_prove(const Reading *reading) {
    return all_are_available(reading) || reading->flags & STATE_WORD_FLAGS;
}

static Shown shown_for(const QueryPool *pool, const Reading *reading, uint32_t index) {
    if (all_are_available(reading))
        return SHOWN_AVAILABLE;
    if (!(reading->flags & STATE_WORD_FLAGS)) // which query was not ready is unknown, so each gets the benefit
        return reading->result == VK_NOT_READY ? SHOWN_UNAVAILABLE : SHOWN_NOTHING;
    if (!reading->data || !pool->has_known_layout) // the application may have seen a word that the layer cannot
        return SHOWN_AVAILABLE;
    size_t width = query_pool_value_size(pool, reading->flags);
    uint64_t word = 0;
    memcpy(&word, (const char *)reading->data + index * reading->stride + pool->value_count * width, width);
    return word ? SHOWN_AVAILABLE : SHOWN_UNAVAILABLE;
}

// Changes the state of every cell whose latest reset is the command that reset this one.
static void change_whole_reset(QuerySlots *slots, uint32_t cell, unsigned cleared, unsigned set) {
    const uint32_t *stamps = slots->stamps[USE_RESET];
    uint32_t stamp = stamps[cell];
    uint32_t first = cell % slots->count;
    uint32_t end = first + 1;
    if (stamp <= slots->last_split) {
        first = 0;
        end = slots->count;
    }
    while (first > 0 && stamps[first - 1] == stamp)
        first--;
    while (end < slots->count && stamps[end] == stamp)
        end++;
    for (uint32_t pass = 0; pass < slots->passes; pass++) {
        for (uint32_t other = pass * slots->count + first; other < pass * slots->count + end; other++) {
            if (stamps[other] == stamp)
                slots->states[other] = (uint8_t)((slots->states[other] & ~cleared) | set);
        }
    }
}

// Keeps the best proof of a kind, to give it once for a run of slots on one queue.
static void gather(Progress *progress, Stamp *best, Stamp proof) {
    if (stamp_queue(proof) != stamp_queue(*best)) {
        progress_prove(progress, *best);
        *best = 0;
    }
    *best = max_u64(*best, proof);
}

// Learns from every result that cannot be stale. True if it should run again, as that may have cleared others of doubt.
static bool learn_from_fresh(QueryPool *pool, Progress *progress, const Reading *reading, bool *any_stale) {
    QuerySlots *slots = &pool->slots;
    Stamp finished = 0;
    Stamp begun = 0;
    bool learned = false;
    *any_stale = false;
    for (uint32_t index = 0; index < reading->range.count; index++) {
        Shown shown = shown_for(pool, reading, index);
        for (uint32_t pass = 0, cell = reading->range.first + index; pass < slots->passes;
             pass++, cell += slots->count) {
            uint8_t state = slots->states[cell] = query_slots_settled_state(slots, progress, cell);
            if (shown == SHOWN_UNAVAILABLE)
                slots->states[cell] &= (uint8_t)~CELL_STALE;
            *any_stale |= shown == SHOWN_AVAILABLE && state & CELL_STALE;
            bool expected = state & CELL_WRITTEN || query_cell_was_reset_too_early(state);
            if (shown != SHOWN_AVAILABLE || state & CELL_STALE || !expected)
                continue;
            Stamp write = query_slots_stamp(slots, USE_WRITE, cell);
            if (state & CELL_WRITE_PENDING && query_slots_write_is_after_all(slots, cell))
                gather(progress, &finished, write);
            else if (state & CELL_WRITE_PENDING)
                gather(progress, &begun, write | STAMP_WAITS_ONLY);
            if (state & CELL_RESET_PENDING) {
                gather(progress, &begun, query_slots_stamp(slots, USE_RESET, cell) | STAMP_WAITS_ONLY);
                change_whole_reset(slots, cell, CELL_RESET_PENDING | CELL_STALE | CELL_RESET_SEEN, 0);
            }
            slots->states[cell] &= (uint8_t)~CELL_WRITE_PENDING;
            learned |= (state & (CELL_WRITE_PENDING | CELL_RESET_PENDING)) != 0;
        }
    }
    if (learned) {
        progress_prove(progress, finished);
        progress_prove(progress, begun);
    }
    return learned && *any_stale;
}

Range query_pool_learn(QueryPool *pool, Progress *progress, const Reading *reading, Use *reset) {
    QuerySlots *slots = &pool->slots;
    bool any_stale;
    while (learn_from_fresh(pool, progress, reading, &any_stale))
        continue;
    Range stale = {0};
    for (uint32_t index = 0; any_stale && index < reading->range.count; index++) {
        uint32_t slot = reading->range.first + index;
        if (!(slots->states[slot] & CELL_STALE) || shown_for(pool, reading, index) != SHOWN_AVAILABLE)
            continue;
        if (!(slots->states[slot] & CELL_RESET_SEEN))
            change_whole_reset(slots, slot, 0, CELL_RESET_SEEN);
        for (uint32_t pass = 0; pass < slots->passes; pass++)
            slots->states[pass * slots->count + slot] |= CELL_WRITE_SEEN;
        if (!stale.count) {
            stale.first = slot;
            *reset = query_slots_last_use(slots, USE_RESET, slot);
        }
        stale.count += range_end(stale) == slot;
    }
    return stale;
}
