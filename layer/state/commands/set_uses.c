#include "state/commands/set_uses.h"

// So that all the walks of a recording together stay linear, a long one waits for enough changes.
enum { USES_ALWAYS_WALKED = 64, USES_PER_CHANGE = 4 };

static const SetUse *find_broken(const CommandBuffer *cb) {
    ARRAY_FOR_EACH (const SetUse, use, cb->set_uses) {
        set_uses_prefetch(cb, use);
        if (UNLIKELY(!set_use_is_valid(use)))
            return use;
    }
    return NULL;
}

const SetUse *set_uses_take_broken(CommandBuffer *cb, bool is_ending) {
    uint32_t end = ACQUIRE(cb->sets->change_count);
    cb->changes_missed = (uint32_t)min_u64((uint64_t)cb->changes_missed + (end - cb->changes_seen), UINT32_MAX);
    cb->changes_seen = end;
    if (cb->has_broken_use || !cb->changes_missed ||
        (!is_ending && (uint64_t)cb->changes_missed * USES_PER_CHANGE + USES_ALWAYS_WALKED < cb->set_uses.count))
        return NULL;
    cb->changes_missed = 0;
    const SetUse *broken = find_broken(cb);
    cb->has_broken_use = broken != NULL;
    return broken;
}
