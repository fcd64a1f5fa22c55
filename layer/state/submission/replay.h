// Running recorded ops against the shadow state, in execution order. The caller holds progress.lock.
#pragma once

#include "state/commands/drawn_set.h"
#include "state/queries/query_execution.h"
#include "state/submission/image_reads.h"

// The checks, as far as running a batch needs them.
typedef struct Judge {
    // Shown each op that does not find what it needs, before the op takes effect, and with its query pool locked.
    void (*examine)(struct Judge *judge, const Op *op, Stamp stamp, uint32_t pass);
    // Shown a use whose set has changed, or that names something lost. False if the command buffer is invalid for it.
    bool (*examine_use)(struct Judge *judge, CommandBuffer *cb, const SetUse *use);
    // Shown each descriptor that no draw could judge, and that may not meet the need.
    void (*examine_descriptor)(struct Judge *judge, const DrawnSet *drawn, const Need *need, Choice choice);
    MoveFaults move_faults; // these two are owned until they are reported
    ReadFaults read_faults;
} Judge;

typedef struct {
    Device *device;
    Judge *judge; // NULL to judge nothing
    Execution execution;
} Replay;

// Positions count from `base`, and none is beyond `last`.
void replay_ops(const Replay *replay, const Op *ops, uint32_t count, Stamp base, Stamp last);
