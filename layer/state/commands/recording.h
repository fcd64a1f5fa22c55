// Adding to what a command buffer will do. Each function does nothing unless the command buffer is recording.
#pragma once

#include "state/commands/command_buffer.h"
#include "state/queries/query_aliases.h"

// An op on anything but queries. Accepts NULL for the object.
void record_op(CommandBuffer *cb, Object *object, OpAction action, uint32_t detail);
void record_barrier(CommandBuffer *cb, Dependencies dependencies);
void record_device_mask(CommandBuffer *cb, uint32_t mask);
// Slots outside the pool are left out.
void record_query_op(CommandBuffer *cb, QueryPool *pool, Range slots, OpAction action, KeptStack caller);

static inline bool recording_has_room(const CommandBuffer *cb) {
    return cb->ops.count < cb->ops.capacity && cb->label_log.count < cb->label_log.capacity;
}

// For a fast path: the command buffer is recording and has room, and the slot is in the pool.
void record_fast_write(CommandBuffer *cb, QueryPool *pool, uint32_t slot, OpAction action, KeptStack caller);

void record_begin_query(CommandBuffer *cb, const ActiveQuery *query);
// The one with this stream if there are several; NULL if the query is not active.
ActiveQuery *recording_find_active(const CommandBuffer *cb, const QueryPool *pool, uint32_t slot, uint32_t stream);
// A query is written when it ends, so its op is recorded here.
void record_end_query(CommandBuffer *cb, ActiveQuery *query, bool already_reported);

// Uses up the active queries.
void record_video_operation(CommandBuffer *cb);

// Copies in all that the secondary does. With `already_reported`, none of it is judged again.
void record_secondary(CommandBuffer *cb, CommandBuffer *secondary, bool already_reported);

// Makes the command buffer executable.
void record_end(CommandBuffer *cb);
