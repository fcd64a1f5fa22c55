// The rules on what a command finds when it runs, judged in execution order as submissions are replayed.
#pragma once

#include "checks/pipelines/descriptor_use.h"
#include "state/submission/replay.h"

enum { SLOT_FAULT_LIMIT = 32 }; // runs in one call; the duplicate limit would hide any more

typedef struct {
    Rule rule;
    QueryPool *pool;
    Range slots;
    Use use;     // the first faulty command
    Use earlier; // the write that was not reset, or the reset that no write followed; its command is COMMAND_COUNT if
                 // there is none
    SuspectReset suspect;
    uint32_t pass;
    bool is_in_one_render_pass; // with `earlier`
    bool may_hang;
} SlotFault;

// Gathers faults into runs of slots, so that each run gets one message.
typedef struct {
    Judge judge;
    Call *call;
    Op bad_measure; // the first; its object is NULL if there is none
    Stamp bad_measure_stamp;
    ARRAY(SlotFault) faults; // owned until the next flush
    ToldDescriptors told;
} ExecutionCheck;

void execution_check_init(ExecutionCheck *check, Call *call);
// Drops what it has gathered.
void execution_check_discard(ExecutionCheck *check);
// Turns the runs into the call's findings. The caller holds progress.lock.
void execution_check_flush(ExecutionCheck *check);

// `suspended` carries the state of a suspended render pass through a batch.
// True if the command buffer has had a message that excuses all that it does.
bool check_submitted(Call *call, CommandBuffer *cb, uint32_t pass, bool *suspended);
