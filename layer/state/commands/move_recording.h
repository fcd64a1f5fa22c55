// Adding image moves to a command buffer.
#pragma once

#include "state/commands/command_buffer.h"

static inline bool records_moves(const CommandBuffer *cb) {
    return cb->device->image_tracking && command_buffer_is_recording(cb);
}

// For a command that has moves. It passes over the position that the uses of the draws before it have.
static inline uint32_t next_move_position(const CommandBuffer *cb) {
    return cb->position + 2;
}

// The command has raised the position to that, and fills in all but the position and the site.
static inline void record_move(CommandBuffer *cb, ImageMove move, CallSite site) {
    move.position = cb->position;
    move.command = (uint16_t)site.command;
    move.caller = site.caller;
    if (UNLIKELY(!ARRAY_PUSH(cb->moves, move)))
        device_ran_out_of_memory(cb->device);
}
