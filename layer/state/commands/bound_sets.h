// The sets that a command buffer binds, and whether they are still as they were then.
#pragma once

#include "state/commands/marking.h"

// Whether record_bind can be called that many times.
static inline bool bound_sets_have_room(const CommandBuffer *cb, uint32_t count, Command command) {
    return cb->binds.capacity - cb->binds.count >= count && cb->marked_bind_command == command;
}

// The command buffer is recording. False when out of memory.
bool bound_sets_make_room(CommandBuffer *cb, uint32_t count, Command command);

// Draws are not seen, so the use is put just before the next command that could prove it finished.
static inline void record_bind(CommandBuffer *cb, DescriptorSet *set, VkDescriptorSet handle, const void *caller) {
    cb->binds.items[cb->binds.count++] = (Bind){set, HANDLE_KEY(handle), caller, cb->position + 1, set_note_bind(set)};
}

static inline bool bound_sets_may_be_updated(const CommandBuffer *cb) {
    return cb->updates_seen != LOAD(cb->sets->changes.updates);
}

// For a command buffer that is recording: a bind whose set has been updated since. There is one at most in a
// recording, and else NULL.
NOINLINE const Bind *bound_sets_take_updated(CommandBuffer *cb);
// For the same: takes the updates as seen, unless one is of a set that it has bound.
NOINLINE void bound_sets_pass_over_updates(CommandBuffer *cb);
// For one that is to run: the first bind whose set has been updated or has died, or NULL.
const Bind *bound_sets_find_broken(const CommandBuffer *cb);
