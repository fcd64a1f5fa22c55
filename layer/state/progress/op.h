// What a command buffer does when it runs, as far as this layer cares.
#pragma once

#include "base/range.h"
#include "commands.h"
#include "state/objects/object.h"

typedef enum {
    OP_WRITE, // these three act on `slots` of a query pool. A write's `detail` is how far into a render pass it is, or
              // 0
    OP_RESET,
    OP_COPY,
    OP_SET_EVENT, // the `detail` of these two is the Scope that they wait for
    OP_RESET_EVENT,
    OP_WAIT_EVENT,  // `detail` is the Scope that waits
    OP_BARRIER,     // `detail` is its first Scope, and above that its second. The object of these two is the device
    OP_DEVICE_MASK, // `detail` has a bit for each physical device that the ops from here on run on
    OP_BUILD,       // `detail` is the structure's new BUILT_ bits
    OP_MEASURE,     // `detail` is the BUILT_ bits that the structure must not have
    OP_REFER,       // only needs the object to be alive
} OpKind;

enum {
    OP_ALREADY_REPORTED = 1, // not judged when it runs, as it has had its message or has no rule
    OP_STEPS = 2,            // stands for one command per slot, at consecutive positions
    OP_NEEDS_RESULTS = 4,    // a copy that cannot do with unavailable queries
    OP_WAITS = 8,            // a copy that waits for them
    OP_ALIAS_SHIFT = 3,      // the bits from here on are a write's alias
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
