// A command buffer's label log says where its commands were recorded: by which code, under which labels and in which
// secondary. Recording only appends marks to it, and it is read when a message needs it.
#pragma once

#include "state/objects/object.h"

typedef enum {
    MARK_CALLER, // of the ops from here on
    MARK_PUSH,   // its text follows
    MARK_POP,
    MARK_ENTER, // a secondary, whose ObjectRef follows
    MARK_LEAVE,
} MarkKind;

typedef struct {
    KeptStack caller;  // for MARK_CALLER
    uint32_t position; // of the last op before it
    uint16_t kind;
    uint16_t size; // of what follows it, in bytes, which fill whole marks
} Mark;

static inline uint32_t marks_for_bytes(size_t size) {
    return (uint32_t)((size + sizeof(Mark) - 1) / sizeof(Mark));
}

// A command in a command buffer: an op by its position, or any other by how much of the label log came before it.
typedef struct {
    uint32_t position;
    uint32_t mark;
} Spot;

static inline Spot spot_of_op(uint32_t position) {
    return (Spot){position, UINT32_MAX};
}

static inline Spot spot_of_mark(uint32_t mark) {
    return (Spot){UINT32_MAX, mark};
}

#define END_OF_LABEL_LOG spot_of_op(UINT32_MAX)

typedef struct {
    ObjectRef command_buffer; // the secondary, if it was recorded in one; else left as it was
    LabelPath labels;
    KeptStack caller; // of an op
} Whereabouts;

COLD void label_log_find(const Mark *marks, uint32_t count, Spot spot, Whereabouts *where);
