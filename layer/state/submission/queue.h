// A VkQueue. The device's progress.lock guards all but `device`, which is fixed, the history and its own fences.
#pragma once

#include "state/commands/command_buffer.h"
#include "state/progress/history.h"
#include "state/progress/op.h"
#include "state/submission/array_uses.h"
#include "state/submission/own_fences.h"

typedef struct {
    ObjectRef timeline; // none for a binary semaphore
    uint64_t value;
    Stamp signal; // of a binary semaphore
} SemaphoreWait;

// A batch that waits, perhaps through others, for a signal that has not been submitted, so its place in execution
// order is not known yet. Its waits, ops, moves and reads are the next in the queue's arrays.
typedef struct {
    Stamp first;
    Stamp last;
    uint32_t pass;
    uint32_t wait_count;
    uint32_t op_count;
    uint32_t move_count;
    uint32_t read_count;
} DeferredBatch;

typedef struct {
    Timeline *timeline;
    TimelinePoint point;
} TimelineSignal;

typedef struct Queue {
    Object object;
    Device *device;
    struct Queue *sibling; // guarded by the device's own lock
    bool has_index;
    uint32_t index;                    // in stamps; given at the first submission
    _Atomic uint64_t submission_count; // read without the lock at exit
    _Atomic Stamp last;                // the end of the latest batch
    _Atomic Stamp signalled;           // the end of the latest batch with a signal that covers its commands
    Stamp last_released;               // the end of the latest batch that was deferred and is no longer
    ARRAY(DeferredBatch) deferred;
    ARRAY(SemaphoreWait) waits; // after the deferred batches' come those of the batch being submitted
    ARRAY(Op) ops;              // positions count from their batch's first stamp
    ImageMoves moves;           // likewise
    ARRAY(ImageRead) reads;
    uint32_t first_deferred;
    uint32_t first_wait;
    uint32_t first_op;
    uint32_t first_move;
    uint32_t first_read;
    Journal journal; // of the latest submission, as are the next three
    ARRAY(TimelineSignal) signals;
    ARRAY(const CommandBuffer *) movers; // those of its command buffers that move images
    ArrayUses arrays;
    QueueHistory history;
    OwnFences own_fences;
} Queue;

// Of the whole process. It lasts until the last instance is destroyed.
extern ObjectTable all_queues;

// Does nothing if the queue is known.
void queue_add(Device *device, VkQueue handle);
// The queue's record or its device's stand-in; NULL for a handle that is no queue.
Queue *queue_find(VkQueue handle);
void queue_retire_all(Device *device);
// Of all the device's queues. It takes no lock.
uint64_t queue_count_submissions(const Device *device);

// What a use is of. All zero stands for queries.
typedef struct {
    const DescriptorSet *set;
    const UsedObject *object;
    DescriptorSearch *descriptor; // is filled in, if a draw or a push is found
    const RecordedCall *call;     // where that is known already
} UseSubject;

// These two take no lock but the history's and a command buffer's, and resource_lock to search for a descriptor.
// Fills in what is known about the use. `command` stands in if the command buffer does not tell.
COLD void queue_describe_use(Device *device, Stamp stamp, Command command, UseSubject subject, History *description);
// Where the query command was recorded, or 0.
COLD KeptStack queue_find_caller(Device *device, Stamp stamp);
