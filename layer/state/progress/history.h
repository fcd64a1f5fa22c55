// A queue's recent submissions, kept so that a message can name the other party to a fault.
// It has its own lock, which may be taken under any other. All zero is empty.
#pragma once

#include "state/progress/op.h"
#include "state/progress/sync_objects.h"

enum { HISTORY_BATCHES = 2048, HISTORY_SITES = 4096 };

typedef struct {
    Stamp first;
    Stamp last;
    uint64_t submission;
    ObjectRef fence;     // signalled after this batch
    ObjectRef semaphore; // a timeline that it signals
    uint64_t value;
} PastBatch;

typedef struct {
    Stamp first;
    Site site;
} PastSite;

typedef struct {
    Lock lock;
    struct HistoryRings {
        PastBatch batches[HISTORY_BATCHES];
        PastSite sites[HISTORY_SITES];
    } * rings; // owned
    // Entries are numbered from 0, and those from `oldest` up to `count` are held.
    struct HistoryWindow {
        uint64_t oldest;
        uint64_t count;
    } batches, sites;
} QueueHistory;

// False when out of memory.
bool history_init(QueueHistory *history);
void history_finish(QueueHistory *history);

// `base` is the stamp just before the command buffer's first position.
void history_add_sites(QueueHistory *history, const Site *sites, uint32_t count, Stamp base);
void history_add_batch(QueueHistory *history, const PastBatch *batch);
void history_drop_from(QueueHistory *history, Stamp first);

// Fills in all that is still known but the command and the queue. Returns the site's spelling of a bind, or 0.
uint16_t history_describe(QueueHistory *history, Stamp stamp, History *description);
