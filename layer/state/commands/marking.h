// Writing a command buffer's label log. Only mark_label_start and mark_label_end accept a command buffer that is not
// recording.
#pragma once

#include "state/commands/command_buffer.h"

// The label log has room for the mark, and for `size` bytes behind it.
static inline Mark *mark_append(CommandBuffer *cb, MarkKind kind, size_t size) {
    Mark *mark = &cb->label_log.items[cb->label_log.count];
    cb->label_log.count += 1 + marks_for_bytes(size);
    *mark = (Mark){.position = cb->position, .kind = (uint16_t)kind, .size = (uint16_t)size};
    return mark;
}

// The same, making that room. NULL when out of memory.
static inline Mark *mark_add(CommandBuffer *cb, MarkKind kind, size_t size) {
    if (LIKELY(ARRAY_RESERVE(cb->label_log, 1 + marks_for_bytes(size))))
        return mark_append(cb, kind, size);
    device_ran_out_of_memory(cb->device);
    return NULL;
}

// Comes before the op that the caller records. The label log has room for a mark.
static inline void mark_append_caller(CommandBuffer *cb, KeptStack caller) {
    if (caller != cb->marked_caller)
        mark_append(cb, MARK_CALLER, 0)->caller = cb->marked_caller = caller;
}

// The same, making that room.
static inline void mark_caller(CommandBuffer *cb, KeptStack caller) {
    if (LIKELY(ARRAY_RESERVE(cb->label_log, 1)))
        mark_append_caller(cb, caller);
    else
        device_ran_out_of_memory(cb->device);
}

// For a command buffer that is recording. False, with nothing done, if no label is open or the label log must grow.
static inline bool mark_label_end_fast(CommandBuffer *cb) {
    if (UNLIKELY(!cb->label_depth || cb->label_log.count == cb->label_log.capacity))
        return false;
    cb->label_depth--;
    mark_append(cb, MARK_POP, 0);
    return true;
}

// Accepts NULL for the name.
void mark_label_start(CommandBuffer *cb, const char *name);
void mark_label_end(CommandBuffer *cb);
// Comes before the secondary's ops and uses are copied in. Returns where the copy of its label log starts.
uint32_t mark_secondary(CommandBuffer *cb, CommandBuffer *secondary);

COLD Whereabouts command_buffer_find_whereabouts(CommandBuffer *cb, Spot spot);
