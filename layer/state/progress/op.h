// What a command buffer does when it runs, as far as this layer cares.
#pragma once

#include "base/range.h"
#include "commands.h"
#include "state/objects/object.h"

typedef enum {
    OP_WRITE, // these three act on `slots` of a query pool
    OP_RESET,
    OP_COPY,
    OP_SET_EVENT,
    OP_RESET_EVENT,
    OP_BUILD,   // `detail` is the structure's new BUILT_ bits
    OP_MEASURE, // `detail` is the BUILT_ bits that the structure must not have
    OP_REFER,   // only needs the object to be alive
} OpKind;

enum {
    OP_EXCUSED = 1,       // not judged when it runs, as it has had its message or has no rule
    OP_STEPS = 2,         // stands for one command per slot, at consecutive positions
    OP_AFTER_ALL = 4,     // happens after everything before it on the queue
    OP_NEEDS_RESULTS = 8, // a copy that cannot do with unavailable queries
};

typedef struct {
    uint16_t command;
    uint8_t kind;
    uint8_t flags;
} OpAction;

typedef struct {
    Object *object;
    uint32_t life;     // the object's, when recorded
    uint32_t position; // within the command buffer, from 1
    Range slots;
    OpAction action;
    uint32_t detail;
} Op;

static inline bool op_is_on_queries(const Op *op) {
    return op->action.kind <= OP_COPY;
}

static inline bool op_object_is_alive(const Op *op) {
    return LOAD(op->object->life) == op->life;
}

static inline uint32_t op_flags_for_stages(VkPipelineStageFlags2 stages) {
    return stages & (VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT | VK_PIPELINE_STAGE_ALL_COMMANDS_BIT) ? OP_AFTER_ALL : 0;
}
