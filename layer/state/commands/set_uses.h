// The sets that a command buffer uses, and whether they are still as they were when it bound them.
#pragma once

#include "state/commands/command_buffer.h"

static inline bool set_use_holds(const SetUse *use) {
    return LOAD(use->set->version) == use->version;
}

// Whether the set still lives, updated or not.
static inline bool set_use_is_alive(const SetUse *use) {
    return LOAD(use->set->life) == use->life;
}

// NULL if nothing drew with it, or that has been destroyed.
static inline const SetNeeds *set_use_needs(const SetUse *use) {
    return use->pipeline && LOAD(use->pipeline->base.valid_life) == use->pipeline_life
               ? &use->pipeline->sets.items[use->number]
               : NULL;
}

static inline bool object_use_holds(const ObjectUse *use) {
    return LOAD(use->object->valid_life) == use->life;
}

// Sets lie all over memory, so a pass over uses fetches them early.
static inline void set_uses_prefetch(const CommandBuffer *cb, const SetUse *use) {
    enum { USES_AHEAD = 12 };
    if (use + USES_AHEAD < cb->set_uses.items + cb->set_uses.count)
        PREFETCH(use[USES_AHEAD].set);
}

// Whether some bound set, of any command buffer, has been updated or has died since this one last looked.
static inline bool set_uses_may_be_broken(const CommandBuffer *cb) {
    return cb->changes_seen != LOAD(cb->sets->change_count);
}

// For a command buffer that is recording: a use that no longer holds. There is one at most in a recording, and else
// NULL. After thousands of changes between two commands, it may be found only by a later one, or when `is_ending`.
NOINLINE const SetUse *set_uses_take_broken(CommandBuffer *cb, bool is_ending);
