// One call that gives a queue work, taken in piece by piece. The caller holds progress.lock throughout.
//
// It is published before the driver is called, since a waiter can wake before that call returns, and is taken back
// if the call fails. Each batch is: its waits, submission_begin_batch, its command buffers and signals,
// submission_end_batch.
#pragma once

#include "state/submission/deferral.h"

typedef struct {
    Queue *queue;
    Replay replay;
    Stamp first;
    uint64_t number;
    KeptStack caller;
    bool runs_commands; // else its signals have no scope, as a sparse binding is not ordered after command buffers
    // What a fence of the layer's own behind this call would prove; 0 if none is wanted.
    Stamp own_fence_proof;
    bool is_awaitable;   // out of sight
    uint32_t wait_count; // this and the rest are about the current batch
    bool is_deferred;
    bool has_full_signal;
    PastBatch batch;
} Submission;

typedef enum { SUBMISSION_OPEN, SUBMISSION_UNTRACKED, SUBMISSION_TOO_MANY_QUEUES } SubmissionStart;

// Unless it returns SUBMISSION_OPEN, the other functions must not be called. A present is not counted.
SubmissionStart submission_open(Submission *submission, Queue *queue, Judge *judge, CallSite site);
// The value is ignored for a binary semaphore, here and in submission_signal.
void submission_wait(Submission *submission, VkSemaphore handle, uint64_t value);
void submission_begin_batch(Submission *submission, uint32_t pass);
// With `already_reported`, nothing in it is judged. A device mask of 0 stands for every device. False if it is too long
// to track.
bool submission_execute(Submission *submission, CommandBuffer *cb, uint32_t device_mask, bool already_reported);
void submission_signal(Submission *submission, VkSemaphore handle, uint64_t value, bool has_stages);
// The batch presents an image. `present_id` is 0 for none.
void submission_present(Submission *submission, VkSwapchainKHR handle, uint32_t image, uint64_t present_id,
                        VkFence fence);
// The batch releases a keyed mutex, which another API can wait for.
void submission_release_keyed_mutex(Submission *submission, bool is_last_batch);
void submission_end_batch(Submission *submission, VkFence fence);

// Comes after the last batch.
void submission_close(Submission *submission);

// The lock may have been released since the last batch ended.
void submission_undo(Submission *submission);
