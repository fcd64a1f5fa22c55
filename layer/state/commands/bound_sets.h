// The sets that a command buffer binds, and whether they are still as they were then.
#pragma once

#include "state/commands/marking.h"

// As object_table_try_find, but it leaves the layout in `last_layout`. Binds mostly come in runs with one layout.
static ALWAYS_INLINE bool command_buffer_try_find_layout(CommandBuffer *cb, VkPipelineLayout handle) {
    if (LIKELY(ACQUIRE(cb->last_layout->object.live_handle) == HANDLE_KEY(handle)))
        return true;
    const PipelineLayout *layout =
        object_table_try_find(&cb->device->tables[TABLE_PIPELINE_LAYOUTS], HANDLE_KEY(handle));
    cb->last_layout = layout ? layout : cb->last_layout;
    return layout != NULL;
}

// Whether that many binds can be drafted.
static inline bool bound_sets_have_room(const CommandBuffer *cb, uint32_t count) {
    return cb->binds.capacity - cb->binds.count >= count;
}

// The command buffer is recording. False when out of memory.
bool bound_sets_make_room(CommandBuffer *cb, uint32_t count);

// Begins a bind that far behind the last one. It has yet to get its word, and counts once `binds.count` takes it in.
// Draws are not seen, so the use is put just before the next command that could prove it finished.
static inline Bind *draft_bind(CommandBuffer *cb, uint32_t distance, uint64_t handle, CallSite site) {
    Bind *bind = &cb->binds.items[cb->binds.count + distance];
    bind->caller = site.caller;
    bind->position = cb->position + 1;
    bind->command = site.command;
    bind->handle = handle;
    return bind;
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
