#include "state/commands/set_uses.h"

#include <string.h>

enum {
    SMALLEST_LOOKUP = 64,
    USES_PER_CHANGE = 4, // so many can be gone through for what one change costs to look up
};

// The lookup is a hash table from a set to the index, plus one, of its first use. It is filled only when some thread
// changes a bound set during the recording, so that each such change costs one probe, not a walk over all the uses.
static uint32_t *lookup_slot(const CommandBuffer *cb, const DescriptorSet *set) {
    uint32_t mask = cb->use_lookup.count - 1;
    uint32_t slot = (uint32_t)(handle_hash(POINTER_KEY(set)) >> 32) & mask;
    while (cb->use_lookup.items[slot] && cb->set_uses.items[cb->use_lookup.items[slot] - 1].set != set)
        slot = (slot + 1) & mask;
    return &cb->use_lookup.items[slot];
}

// False when out of memory.
static bool fill_lookup(CommandBuffer *cb) {
    if (!cb->uses_in_lookup || cb->set_uses.count > cb->use_lookup.count / 2) {
        uint32_t size = UINT32_C(8) << highest_bit(cb->set_uses.count | SMALLEST_LOOKUP / 8);
        cb->uses_in_lookup = cb->use_lookup.count = 0;
        if (!ARRAY_RESERVE(cb->use_lookup, size))
            return false;
        cb->use_lookup.count = size;
        memset(cb->use_lookup.items, 0, size * sizeof(uint32_t));
    }
    for (; cb->uses_in_lookup < cb->set_uses.count; cb->uses_in_lookup++) {
        uint32_t *slot = lookup_slot(cb, cb->set_uses.items[cb->uses_in_lookup].set);
        *slot = *slot ? *slot : cb->uses_in_lookup + 1;
    }
    return true;
}

// Counts the changes that it does not look up as missed.
static const SetUse *look_up_changes(CommandBuffer *cb, uint32_t end) {
    bool looks_up = (uint64_t)(end - cb->changes_seen) * USES_PER_CHANGE < cb->set_uses.count && fill_lookup(cb);
    for (; looks_up && cb->changes_seen != end; cb->changes_seen++) {
        uint64_t change = ACQUIRE(cb->sets->changes[cb->changes_seen % REMEMBERED_CHANGES]);
        if ((uint32_t)(change >> 32) != cb->changes_seen + 1) // it is forgotten, or another thread is still writing it
            break;
        uint32_t found = *lookup_slot(cb, set_store_at(cb->sets, (uint32_t)change));
        if (found && !set_use_holds(&cb->set_uses.items[found - 1]))
            return &cb->set_uses.items[found - 1];
    }
    cb->changes_missed = (uint32_t)min_u64((uint64_t)cb->changes_missed + (end - cb->changes_seen), UINT32_MAX);
    return NULL;
}

static const SetUse *find_broken(const CommandBuffer *cb) {
    ARRAY_FOR_EACH (const SetUse, use, cb->set_uses) {
        set_uses_prefetch(cb, use);
        if (UNLIKELY(!set_use_holds(use)))
            return use;
    }
    return NULL;
}

const SetUse *set_uses_take_broken(CommandBuffer *cb, bool is_ending) {
    uint32_t end = ACQUIRE(cb->sets->change_count);
    const SetUse *broken = cb->has_broken_use ? NULL : look_up_changes(cb, end);
    cb->changes_seen = end;
    if (!cb->has_broken_use && !broken && cb->changes_missed &&
        (is_ending || (uint64_t)cb->changes_missed * USES_PER_CHANGE >= cb->set_uses.count)) {
        cb->changes_missed = 0;
        broken = find_broken(cb);
    }
    cb->has_broken_use |= broken != NULL;
    return broken;
}
