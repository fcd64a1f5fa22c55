// Running recorded ops against the shadow state, in execution order. The caller holds progress.lock.
#pragma once

#include "state/queries/query_execution.h"
#include "state/submission/queue.h"

// Shown each op that does not find what it needs, before the op takes effect, and with its query pool locked.
typedef struct Judge {
    void (*examine)(struct Judge *judge, const Op *op, Stamp stamp, uint32_t pass);
} Judge;

typedef struct {
    Device *device;
    Judge *judge; // NULL to judge nothing
    ExecutionPlace place;
} Replay;

// Positions count from `base`, and none is beyond `last`.
void replay_ops(const Replay *replay, const Op *ops, uint32_t count, Stamp base, Stamp last);
