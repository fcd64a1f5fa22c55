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
    union {
        KeptStack caller;
        uint32_t set_uses; // for every other kind: how many came before it
    };
    uint32_t position; // of the last op before it
    uint16_t kind;
    uint16_t size; // of what follows it, in bytes, which fill whole marks
} Mark;

static inline uint32_t marks_for_bytes(size_t size) {
    return (uint32_t)((size + sizeof(Mark) - 1) / sizeof(Mark));
}

// A command in a command buffer: a use of a set by its index, or else an op by its position.
typedef struct {
    uint32_t position;
    uint32_t set_use;
} Spot;

#define NO_SET_USE UINT32_MAX
#define END_OF_LABEL_LOG ((Spot){UINT32_MAX, NO_SET_USE})

typedef struct {
    ObjectRef command_buffer; // the secondary, if it was recorded in one; else left as it was
    LabelPath labels;
    KeptStack caller; // of an op
} Whereabouts;

COLD void label_log_find(const Mark *marks, uint32_t count, Spot spot, Whereabouts *where);
