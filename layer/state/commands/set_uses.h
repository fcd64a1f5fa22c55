// Whether the sets that a command buffer binds stay as they were, while it is recording.
#pragma once

#include "state/commands/command_buffer.h"

// Sets lie all over memory, so a pass over uses fetches them early.
static inline void set_uses_prefetch(const CommandBuffer *cb, const SetUse *use) {
    enum { USES_AHEAD = 16 };
    if (use + USES_AHEAD < cb->set_uses.items + cb->set_uses.count)
        PREFETCH(use[USES_AHEAD].set);
}

// Whether some bound set, of any command buffer, has been updated or has died since this one last looked.
static inline bool set_uses_may_be_broken(const CommandBuffer *cb) {
    return cb->changes_seen != LOAD(cb->sets->change_count);
}

// A use that is no longer valid. There is one at most in a recording, and else NULL. In a long recording it may be
// found only by a later command, or when `is_ending`.
NOINLINE const SetUse *set_uses_take_broken(CommandBuffer *cb, bool is_ending);
