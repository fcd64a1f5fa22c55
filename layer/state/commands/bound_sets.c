#include "state/commands/bound_sets.h"

#include <string.h>

enum { SMALLEST_LOOKUP = 64 };

bool bound_sets_make_room(CommandBuffer *cb, uint32_t count) {
    return ARRAY_RESERVE(cb->binds, count) || device_ran_out_of_memory(cb->device);
}

// The lookup is a hash table from a set to the index, plus one, of its first bind. It is filled only when some thread
// updates a bound set during the recording, so that each such update costs one probe, not a walk over all the binds.
static uint32_t *lookup_slot(const CommandBuffer *cb, uint64_t word) {
    uint32_t mask = cb->bind_lookup.count - 1;
    uint32_t slot = (uint32_t)(handle_hash(word_number(word)) >> 32) & mask;
    while (cb->bind_lookup.items[slot] &&
           word_number(cb->binds.items[cb->bind_lookup.items[slot] - 1].word) != word_number(word))
        slot = (slot + 1) & mask;
    return &cb->bind_lookup.items[slot];
}

// False when out of memory.
static bool fill_lookup(CommandBuffer *cb) {
    if (!cb->binds_in_lookup || cb->binds.count > cb->bind_lookup.count / 2) {
        uint32_t size = UINT32_C(8) << highest_bit(cb->binds.count | SMALLEST_LOOKUP / 8);
        cb->binds_in_lookup = cb->bind_lookup.count = 0;
        if (!ARRAY_RESERVE(cb->bind_lookup, size))
            return false;
        cb->bind_lookup.count = size;
        memset(cb->bind_lookup.items, 0, size * sizeof(uint32_t));
    }
    for (; cb->binds_in_lookup < cb->binds.count; cb->binds_in_lookup++) {
        uint32_t *slot = lookup_slot(cb, cb->binds.items[cb->binds_in_lookup].word);
        if (!*slot || !bind_is_alive(&cb->binds.items[*slot - 1], &cb->sets->table))
            *slot = cb->binds_in_lookup + 1;
    }
    return true;
}

static bool was_updated(const CommandBuffer *cb, const Bind *bind) {
    return !bind_holds(bind, &cb->sets->table) && bind_is_alive(bind, &cb->sets->table);
}

static const Bind *find_updated(CommandBuffer *cb, uint32_t first, uint32_t end) {
    if (end - first >= min_u32(cb->binds.count, REMEMBERED_CHANGES / 2) || !fill_lookup(cb)) {
        ARRAY_FOR_EACH (Bind, bind, cb->binds) {
            if (was_updated(cb, bind))
                return bind;
        }
        return NULL;
    }
    for (uint32_t number = first; number != end; number++) {
        uint32_t found = *lookup_slot(cb, LOAD(cb->sets->changes.latest[number % REMEMBERED_CHANGES].word));
        if (found && was_updated(cb, &cb->binds.items[found - 1]))
            return &cb->binds.items[found - 1];
    }
    return NULL;
}

const Bind *bound_sets_take_updated(CommandBuffer *cb) {
    uint32_t first = cb->updates_seen;
    cb->updates_seen = ACQUIRE(cb->sets->changes.updates);
    cb->has_seen_updates = true;
    const Bind *bind = cb->has_broken_bind ? NULL : find_updated(cb, first, cb->updates_seen);
    cb->has_broken_bind |= bind != NULL;
    return bind;
}

HOT_PATH void bound_sets_pass_over_updates(CommandBuffer *cb) {
    uint32_t end = ACQUIRE(cb->sets->changes.updates);
    cb->has_seen_updates = true;
    if (!find_updated(cb, cb->updates_seen, end))
        cb->updates_seen = end;
}

const Bind *bound_sets_find_broken(const CommandBuffer *cb) {
    // An update that raced with the recording may have been passed over there.
    if (!cb->has_seen_updates && !bound_sets_may_be_updated(cb) && cb->deaths_seen == LOAD(cb->sets->changes.deaths))
        return NULL;
    ARRAY_FOR_EACH (Bind, bind, cb->binds) {
        if (UNLIKELY(!bind_holds(bind, &cb->sets->table)))
            return bind;
    }
    return NULL;
}
