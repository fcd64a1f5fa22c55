#include "state/queries/query_reading.h"
#include "state/progress/chains.h"
#include "state/queries/query_aliases.h"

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
    if (!(reading->flags & STATE_WORD_FLAGS)) // which query was not ready is unknown, so each gets the benefit
        return all_are_available(reading)        ? SHOWN_AVAILABLE
               : reading->result == VK_NOT_READY ? SHOWN_UNAVAILABLE
                                                 : SHOWN_NOTHING;
    if (!reading->data || !pool->has_known_layout) // the application may have seen a word that the layer cannot
        return SHOWN_AVAILABLE;
    // The word decides, whatever the call returned.
    const char *word = (const char *)reading->data + index * reading->stride +
                       (size_t)pool->value_count * query_pool_value_size(pool, reading->flags);
    uint32_t halves[2] = {0, 0};
    memcpy(&halves[0], word, sizeof(uint32_t));
    if (query_pool_value_size(pool, reading->flags) == sizeof(halves))
        memcpy(&halves[1], word + sizeof(uint32_t), sizeof(uint32_t));
    return halves[0] | halves[1] ? SHOWN_AVAILABLE : SHOWN_UNAVAILABLE;
}

bool query_pool_note_read(QueryPool *pool, const Reading *reading, uint64_t submissions) {
    if (reading->flags & VK_QUERY_RESULT_WAIT_BIT)
        return true;
    pool->has_spun |= pool->not_ready_at == submissions + 1;
    bool is_ready = reading->result == VK_SUCCESS;
    for (uint32_t i = 0; is_ready && reading->flags & VK_QUERY_RESULT_PARTIAL_BIT && i < reading->range.count; i++)
        is_ready = shown_for(pool, reading, i) != SHOWN_UNAVAILABLE;
    if (!is_ready)
        pool->not_ready_at = submissions + 1;
    return pool->has_spun;
}

// Changes the state of every cell whose latest reset is the command that reset this one.
static void change_whole_reset(QuerySlots *slots, uint32_t cell, unsigned cleared, unsigned set) {
    const uint32_t *stamps = slots->stamps[USE_RESET];
    uint32_t stamp = stamps[cell];
    uint32_t slot = cell % slots->count;
    Range extent = split_resets_extent(&slots->split_resets, stamps + cell - slot, slots->count, slot);
    for (uint32_t pass = 0; pass < slots->passes; pass++) {
        for (uint32_t other = pass * slots->count + extent.first, end = other + extent.count; other < end; other++) {
            if (stamps[other] == stamp)
                slots->states[other] = (uint8_t)((slots->states[other] & ~cleared) | set);
        }
    }
}

// The latest use of each kind that a reading has shown to be over, so that a run of slots on one queue is proved once.
// The kinds are the stage classes of timestamps, and these.
enum { SHOWN_WRITE = STAGE_CLASSES, SHOWN_RESET, SHOWN_KINDS };

static void prove_shown(Progress *progress, unsigned kind, Stamp stamp) {
    if (!stamp)
        return;
    if (kind == SHOWN_RESET)
        progress_prove(progress, stamp | STAMP_WAITS_ONLY);
    else if (kind == SHOWN_WRITE)
        chains_prove_command(progress, stamp);
    else
        chains_prove_stages(progress, stamp, stage_class_scope((StageClass)kind));
}

static void gather(Progress *progress, Stamp latest[SHOWN_KINDS], unsigned kind, Stamp stamp) {
    if (stamp_queue(stamp) != stamp_queue(latest[kind])) {
        prove_shown(progress, kind, latest[kind]);
        latest[kind] = 0;
    }
    latest[kind] = max_u64(latest[kind], stamp);
}

// Learns from every result that cannot be stale. True if it should run again, as that may have cleared others of doubt.
static bool learn_from_fresh(QueryPool *pool, Progress *progress, const Reading *reading, bool *any_stale) {
    QuerySlots *slots = &pool->slots;
    Stamp latest[SHOWN_KINDS] = {0};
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
            bool is_news = state & CELL_WRITE_PENDING || (pool->has_credited_copies && !(state & CELL_WRITE_SEEN));
            if (is_news)
                gather(progress, latest, alias_stage(slots->aliases[cell]), query_slots_stamp(slots, USE_WRITE, cell));
            if (state & CELL_RESET_PENDING) {
                gather(progress, latest, SHOWN_RESET, query_slots_stamp(slots, USE_RESET, cell));
                change_whole_reset(slots, cell, CELL_RESET_PENDING | CELL_STALE | CELL_RESET_SEEN, 0);
            }
            slots->states[cell] = (uint8_t)((slots->states[cell] & ~CELL_WRITE_PENDING) | CELL_WRITE_SEEN);
            learned |= is_news || state & CELL_RESET_PENDING;
        }
    }
    for (unsigned kind = SHOWN_KINDS; learned && kind-- > 0;)
        prove_shown(progress, kind, latest[kind]);
    return learned && *any_stale;
}

Range query_pool_learn(QueryPool *pool, Progress *progress, const Reading *reading, Use *reset) {
    QuerySlots *slots = &pool->slots;
    bool any_stale;
    while (learn_from_fresh(pool, progress, reading, &any_stale))
        query_pool_credit_copies(pool, progress); // a timestamp may have proved a copy, and so the reset before it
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

static bool copy_is_over(const Progress *progress, Stamp copy) {
    return copy <= ACQUIRE(progress->copied[stamp_queue(copy)]);
}

void query_pool_credit_copies_slowly(QueryPool *pool, const Progress *progress) {
    QuerySlots *slots = &pool->slots;
    pool->copy_proofs = ACQUIRE(progress->copy_proofs);
    for (uint32_t cell = 0; cell < slots->count * slots->passes; cell++) {
        if (!(slots->states[cell] & CELL_COPY_PENDING) ||
            !copy_is_over(progress, query_slots_stamp(slots, USE_COPY, cell)))
            continue;
        pool->has_credited_copies = true;
        if (slots->states[cell] & CELL_RESET_PENDING)
            change_whole_reset(slots, cell, CELL_RESET_PENDING | CELL_STALE | CELL_RESET_SEEN, 0);
        slots->states[cell] &=
            (uint8_t) ~(CELL_COPY_PENDING | (slots->aliases[cell] & ALIAS_RESULT_COPIED ? CELL_WRITE_PENDING : 0));
    }
    ARRAY_FOR_EACH (ExtraUse, extra, slots->extras) {
        bool is_copy = extra->use.command == CMD_vkCmdCopyQueryPoolResults ||
                       extra->use.command == CMD_vkCmdCopyQueryPoolResultsToMemoryKHR;
        if (is_copy && copy_is_over(progress, extra->use.stamp))
            extra->use.stamp = 0;
    }
}
