// A queue's recent submissions, kept so that a message can name the other party to a fault.
// It has its own lock, which may be taken under any other. All zero is empty.
#pragma once

#include "state/progress/label_log.h"
#include "state/progress/sync_objects.h"

enum { HISTORY_BATCHES = 2048, HISTORY_RUNS = 4096, HISTORY_MARKS = 16384 };

typedef struct {
    Stamp first;
    Stamp last;
    uint64_t submission;
    KeptStack caller;    // who submitted it
    ObjectRef fence;     // signalled after this batch
    ObjectRef semaphore; // a timeline that it signals
    uint64_t value;
} PastBatch;

// One execution of a command buffer. Its label log is copied, as it may be recorded again while the queries are still
// in use.
typedef struct {
    Stamp base; // just before its first position
    Stamp last;
    ObjectRef command_buffer;
    uint32_t recording;
    uint32_t mark_count;
    uint64_t first_mark;
} PastRun;

typedef struct {
    Lock lock;
    struct HistoryRings {
        PastBatch batches[HISTORY_BATCHES];
        PastRun runs[HISTORY_RUNS];
        Mark marks[HISTORY_MARKS];
    } * rings; // owned
    // Entries are numbered from 0, and those from `oldest` up to `count` are held.
    struct HistoryWindow {
        uint64_t oldest;
        uint64_t count;
    } batches, runs;
    uint64_t marks_written;
} QueueHistory;

// False when out of memory.
bool history_init(QueueHistory *history);
void history_finish(QueueHistory *history);

void history_add_run(QueueHistory *history, PastRun run, const Mark *marks);
void history_add_batch(QueueHistory *history, const PastBatch *batch);
void history_drop_from(QueueHistory *history, Stamp first);

// Fills in the submission, who made it, what would prove it and how far the queue is proved.
void history_describe_batch(QueueHistory *history, const Progress *progress, Stamp stamp, History *description);
// False if the run that holds the stamp is forgotten. `where` is as far as the copy of its label log tells, of the
// op there, or of that mark if it is not NULL.
bool history_find_run(QueueHistory *history, Stamp stamp, const uint32_t *mark, PastRun *run, Whereabouts *where);

static inline uint32_t run_position(const PastRun *run, Stamp stamp) {
    return (uint32_t)((stamp - run->base) / STAMP_STEP);
}
