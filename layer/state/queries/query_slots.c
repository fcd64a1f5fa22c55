#include "state/queries/query_slots.h"

#include "state/queries/query_aliases.h"

#include <string.h>

bool query_slots_init(QuerySlots *slots, uint32_t count, uint32_t passes, bool start_reset) {
    size_t cells = (size_t)count * passes;
    uint32_t *block = memory_allocate(cells, USE_KINDS * sizeof(uint32_t) + 2);
    if (!block)
        return false;
    *slots = (QuerySlots){.count = count, .passes = passes};
    for (size_t kind = 0; kind < USE_KINDS; kind++)
        slots->stamps[kind] = block + kind * cells;
    slots->states = (uint8_t *)(block + USE_KINDS * cells);
    slots->aliases = slots->states + cells;
    if (start_reset)
        memset(slots->states, CELL_INITIALISED, cells);
    return true;
}

void query_slots_finish(QuerySlots *slots) {
    memory_free(slots->stamps[0]);
    ARRAY_FINISH(slots->extras);
    deferred_uses_finish(&slots->deferred);
    ARRAY_FINISH(slots->split_resets.list);
    *slots = (QuerySlots){0};
}

static Lanes lanes_at(const void *address) {
    Lanes lanes;
    memcpy(&lanes, address, sizeof(lanes));
    return lanes;
}

NOINLINE static CellBits bits_of_many(const uint8_t *states, size_t count) {
    const size_t width = sizeof(Lanes);
    Lanes all = lanes_at(states + count - width); // it may overlap those before it, which does no harm
    Lanes any = all;
    size_t i = 0;
    for (; i + 4 * width <= count; i += 4 * width) {
        Lanes a = lanes_at(states + i);
        Lanes b = lanes_at(states + i + width);
        Lanes c = lanes_at(states + i + 2 * width);
        Lanes d = lanes_at(states + i + 3 * width);
        all &= (a & b) & (c & d);
        any |= (a | b) | (c | d);
    }
    for (; i + width <= count; i += width) {
        all &= lanes_at(states + i);
        any |= lanes_at(states + i);
    }
    uint32_t words[2][sizeof(Lanes) / sizeof(uint32_t)];
    memcpy(words[0], &all, width);
    memcpy(words[1], &any, width);
    uint32_t all_word = UINT32_MAX;
    uint32_t any_word = 0;
    for (size_t lane = 0; lane < LENGTH_OF(words[0]); lane++) {
        all_word &= words[0][lane];
        any_word |= words[1][lane];
    }
    all_word &= all_word >> 16;
    any_word |= any_word >> 16;
    return (CellBits){(uint8_t)(all_word & all_word >> 8), (uint8_t)(any_word | any_word >> 8)};
}

CellBits query_slots_cell_bits(const QuerySlots *slots, Range cells) {
    const uint8_t *states = slots->states + cells.first;
    if (cells.count >= sizeof(Lanes))
        return bits_of_many(states, cells.count);
    CellBits bits = {states[0], states[0]};
    for (uint32_t i = 1; i < cells.count; i++) {
        bits.all &= states[i];
        bits.any |= states[i];
    }
    return bits;
}

NOINLINE static CellBits bits_of_passes(const QuerySlots *slots, Range range) {
    CellBits bits = {UINT8_MAX, 0};
    for (uint32_t pass = 0; pass < slots->passes; pass++, range.first += slots->count) {
        CellBits of_pass = query_slots_cell_bits(slots, range);
        bits.all &= of_pass.all;
        bits.any |= of_pass.any;
    }
    return bits;
}

CellBits query_slots_bits(const QuerySlots *slots, Range range) {
    return LIKELY(slots->passes == 1) ? query_slots_cell_bits(slots, range) : bits_of_passes(slots, range);
}

static bool any_above(const uint32_t *stamps, size_t count, uint32_t limit) {
    enum { WIDTH = sizeof(Lanes) / sizeof(uint32_t) };
    Lanes above = {0};
    size_t i = 0;
    for (; i + WIDTH + WIDTH <= count; i += WIDTH + WIDTH)
        above |= (Lanes)((lanes_at(stamps + i) > limit) | (lanes_at(stamps + i + WIDTH) > limit));
    uint32_t words[WIDTH];
    memcpy(words, &above, sizeof(above));
    bool found = false;
    for (size_t lane = 0; lane < WIDTH; lane++)
        found |= words[lane] != 0;
    for (; i < count; i++)
        found |= stamps[i] > limit;
    return found;
}

// Positions rise across the device, so a stamp below the watermarks of all the pool's queues is finished.
NOINLINE static bool stamps_are_finished(const QuerySlots *slots, const Progress *progress, Range range,
                                         uint8_t pending) {
    Stamp lowest = slots->base + UINT32_MAX;
    for (uint64_t queues = slots->queues; queues; queues &= queues - 1) {
        Stamp finished = ACQUIRE(progress->finished[lowest_bit(queues)]);
        lowest = finished < lowest ? finished : lowest;
    }
    uint32_t limit = lowest > slots->base ? (uint32_t)(lowest - slots->base) : 0;
    for (uint32_t pass = 0; pass < slots->passes; pass++, range.first += slots->count) {
        for (UseKind kind = 0; kind < USE_KINDS; kind++) {
            if (pending & 1U << kind && any_above(slots->stamps[kind] + range.first, range.count, limit))
                return false;
        }
    }
    return true;
}

bool query_slots_are_surely_idle(const QuerySlots *slots, const Progress *progress, Range range, CellBits bits) {
    return !slots->extras.count && !slots->deferred.count &&
           (!(bits.any & CELL_PENDING) || stamps_are_finished(slots, progress, range, bits.any));
}

uint8_t query_slots_settled_state(const QuerySlots *slots, const Progress *progress, uint32_t cell) {
    unsigned state = slots->states[cell];
    for (UseKind kind = 0; kind < USE_KINDS; kind++) {
        if (state & 1U << kind && progress_has_finished(progress, query_slots_stamp(slots, kind, cell)))
            state &= ~(1U << kind);
    }
    return (uint8_t)(state & CELL_RESET_PENDING ? state : state & ~(unsigned)(CELL_STALE | CELL_RESET_SEEN));
}

Use query_slots_last_use(const QuerySlots *slots, UseKind kind, uint32_t cell) {
    uint8_t alias = slots->aliases[cell];
    Command command = kind == USE_WRITE              ? alias_writer(alias)
                      : kind == USE_RESET            ? CMD_vkCmdResetQueryPool
                      : alias & ALIAS_COPY_TO_MEMORY ? CMD_vkCmdCopyQueryPoolResultsToMemoryKHR
                                                     : CMD_vkCmdCopyQueryPoolResults;
    return (Use){query_slots_stamp(slots, kind, cell), command};
}

// The latest unfinished use in the slot's cells.
static Use use_in_flight(const QuerySlots *slots, const Progress *progress, uint32_t slot, UseSearch search) {
    Use latest = {0};
    for (uint32_t pass = 0, cell = slot; pass < slots->passes; pass++, cell += slots->count) {
        uint8_t state = query_slots_settled_state(slots, progress, cell);
        for (UseKind kind = 0; state & CELL_PENDING && kind < USE_KINDS; kind++) {
            bool is_overlooked = search >= (kind == USE_COPY ? SEARCH_UNSEEN : SEARCH_UNSEEN_AND_COPIES) &&
                                 state & (kind == USE_RESET ? CELL_RESET_SEEN : CELL_WRITE_SEEN);
            if (state & 1U << kind && !is_overlooked && query_slots_stamp(slots, kind, cell) > latest.stamp)
                latest = query_slots_last_use(slots, kind, cell);
        }
    }
    return latest;
}

// Whether a later reset or write of the slot stands for the displaced use.
static bool is_superseded(const QuerySlots *slots, const Progress *progress, const ExtraUse *extra, uint32_t slot,
                          UseSearch search) {
    uint8_t state = query_slots_settled_state(slots, progress, slot);
    bool superseded =
        (search != SEARCH_ALL && state & CELL_RESET_SEEN) || (search == SEARCH_UNSEEN && state & CELL_WRITE_SEEN);
    for (uint32_t pass = 0, cell = slot; pass < slots->passes; pass++, cell += slots->count) {
        for (UseKind kind = USE_WRITE; kind <= USE_RESET; kind++) {
            Stamp later = query_slots_stamp(slots, kind, cell);
            superseded |= stamp_queue(later) == stamp_queue(extra->use.stamp) && later > extra->use.stamp;
        }
    }
    return superseded;
}

static Range extra_in_flight(const QuerySlots *slots, const Progress *progress, const ExtraUse *extra, Range range,
                             UseSearch search) {
    Range run = progress_has_finished(progress, extra->use.stamp) ? (Range){0} : range_overlap(range, extra->slots);
    while (run.count && is_superseded(slots, progress, extra, run.first, search))
        run = (Range){run.first + 1, run.count - 1};
    return run;
}

Range query_slots_find_in_flight(const QuerySlots *slots, const Progress *progress, Range range, UseSearch search,
                                 Use *use) {
    Range run = {0};
    *use = (Use){0};
    for (uint32_t slot = range.first; slot < range_end(range); slot++) {
        Use found = use_in_flight(slots, progress, slot, search);
        if (run.count && (!found.stamp || found.command != use->command))
            break;
        if (found.stamp && !run.count++)
            run.first = slot;
        if (found.stamp > use->stamp)
            *use = found;
    }
    for (uint32_t i = 0; !run.count && i < slots->extras.count; i++) {
        run = extra_in_flight(slots, progress, &slots->extras.items[i], range, search);
        *use = slots->extras.items[i].use;
    }
    return run.count ? run : deferred_uses_find(&slots->deferred, progress, range, use);
}

static void reset_idle_cells(uint8_t *states, uint32_t count) {
    if (count <= 2)
        states[0] = states[count - 1] = CELL_INITIALISED;
    else
        memset(states, CELL_INITIALISED, count);
}

NOINLINE static void reset_each_pass(QuerySlots *slots, const Progress *progress, Range cells, bool idle) {
    for (uint32_t pass = 0; pass < slots->passes; pass++, cells.first += slots->count) {
        if (idle)
            reset_idle_cells(slots->states + cells.first, cells.count);
        for (uint32_t cell = cells.first; !idle && cell < range_end(cells); cell++)
            slots->states[cell] = CELL_INITIALISED | (query_slots_settled_state(slots, progress, cell) & CELL_PENDING);
    }
}

void query_slots_reset_on_host(QuerySlots *slots, const Progress *progress, Range range, bool idle) {
    if (LIKELY(idle && slots->passes == 1))
        reset_idle_cells(slots->states + range.first, range.count);
    else
        reset_each_pass(slots, progress, range, idle);
}

void query_slots_drop_extras(QuerySlots *slots, Stamp first) {
    uint32_t kept = 0;
    ARRAY_FOR_EACH (ExtraUse, extra, slots->extras) {
        if (stamp_queue(extra->displacer) != stamp_queue(first) || extra->displacer < first)
            slots->extras.items[kept++] = *extra;
    }
    slots->extras.count = kept;
}
