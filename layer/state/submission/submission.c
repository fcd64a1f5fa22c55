#include "state/submission/submission.h"

#include "state/descriptors/set_census.h"
#include "state/queries/query_journal.h"
#include "state/submission/use_walk.h"

static Stamp advance_stamp(Submission *submission, uint64_t positions) {
    Progress *progress = submission->replay.execution.progress;
    progress->position += positions * STAMP_STEP;
    return progress->position + submission->queue->index;
}

// Where the next position would fall. It is a batch's last once its command buffers are in.
static Stamp next_stamp(const Submission *submission) {
    return submission->replay.execution.progress->position + STAMP_STEP + submission->queue->index;
}

COLD static SubmissionStart give_index(Queue *queue) {
    Device *device = queue->device;
    Progress *progress = device->progress;
    if (queue == device->untracked_queue)
        return SUBMISSION_UNTRACKED;
    if (progress->queue_count == progress->queue_capacity)
        return SUBMISSION_TOO_MANY_QUEUES;
    if (!history_init(&queue->history)) {
        device_ran_out_of_memory(device);
        return SUBMISSION_UNTRACKED;
    }
    queue->has_index = true;
    queue->index = progress->queue_count++;
    RELEASE(progress->queues[queue->index], queue);
    return SUBMISSION_OPEN;
}

SubmissionStart submission_open(Submission *submission, Queue *queue, Judge *judge, CallSite site) {
    SubmissionStart start = LIKELY(queue->has_index) ? SUBMISSION_OPEN : give_index(queue);
    if (start != SUBMISSION_OPEN)
        return start;
    journal_clear(&queue->journal);
    queue->signals.count = queue->movers.count = 0;
    submission->queue = queue;
    submission->replay = (Replay){queue->device, judge, {queue->device->progress, &queue->journal, 0, 0}};
    submission->first = queue->journal.owner = next_stamp(submission);
    submission->number = site.command == CMD_vkQueuePresentKHR ? 0 : LOAD(queue->submission_count) + 1;
    if (submission->number)
        STORE(queue->submission_count, submission->number);
    if (UNLIKELY(queue->device->census) && submission->number)
        set_census_note_submission(queue->device->census);
    submission->caller = site.caller;
    submission->runs_commands = site.command != CMD_vkQueueBindSparse;
    submission->own_fence_proof = 0;
    submission->is_awaitable =
        submission->runs_commands && submission->number && queue->device->instance->reporter.settings.ask_driver;
    submission->wait_count = 0;
    return SUBMISSION_OPEN;
}

void submission_wait(Submission *submission, VkSemaphore handle, uint64_t value) {
    Queue *queue = submission->queue;
    Semaphore *semaphore = device_child(queue->device, TABLE_SEMAPHORES, HANDLE_KEY(handle));
    if (!semaphore)
        return;
    SemaphoreWait wait = semaphore->is_timeline ? (SemaphoreWait){object_ref(&semaphore->base.object), value, 0}
                                                : (SemaphoreWait){.signal = LOAD(semaphore->stamp)};
    if (ARRAY_PUSH(queue->waits, wait))
        submission->wait_count++;
    else
        device_ran_out_of_memory(queue->device);
}

void submission_begin_batch(Submission *submission, uint32_t pass) {
    Queue *queue = submission->queue;
    Progress *progress = queue->device->progress;
    uint32_t count = submission->wait_count;
    const SemaphoreWait *waits = count ? &queue->waits.items[queue->waits.count - count] : NULL;
    submission->wait_count = 0;
    submission->replay.execution.pass = pass;
    submission->batch = (PastBatch){
        .first = advance_stamp(submission, 1), .submission = submission->number, .caller = submission->caller};
    submission->replay.execution.batch = submission->batch.first;
    submission->has_full_signal = false;
    if (UNLIKELY(LOAD(progress->can_ask)))
        waits_poll(queue->device, waits, count);
    submission->is_deferred = queue_has_deferred(queue) || !waits_are_resolved(progress, waits, count);
    if (UNLIKELY(submission->is_deferred) && !deferral_add_batch(queue, submission->batch.first, pass, count))
        submission->is_deferred = device_ran_out_of_memory(queue->device);
    if (!submission->is_deferred) {
        waits_add_edges(progress, waits, count, submission->batch.first);
        queue->waits.count -= count;
    }
}

// Returns whether the command buffer has had a message that excuses all that it does.
static bool run_uses(Submission *submission, CommandBuffer *cb, Stamp base, bool already_reported) {
    Queue *queue = submission->queue;
    Replay replay = submission->replay;
    replay.judge = already_reported ? NULL : replay.judge;
    already_reported |= !walk_uses(queue, &replay, cb, base, submission->is_deferred);
    if (cb->moves.count && (!ARRAY_PUSH(queue->movers, cb) ||
                            !image_moves_stamp(&cb->moves, replay.execution.progress, &queue->journal, base) ||
                            (submission->is_deferred &&
                             !deferral_add_moves(queue, cb->moves.items, cb->moves.count, base, already_reported))))
        device_ran_out_of_memory(queue->device);
    return already_reported;
}

// Leaves, in the progress's scratch, the ops that run on one of the devices in the mask.
NOINLINE static void drop_masked_ops(Device *device, const CommandBuffer *cb, uint32_t device_mask) {
    Progress *progress = device->progress;
    progress->unmasked_ops.count = 0;
    uint32_t current = UINT32_MAX;
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        current = op->action.kind == OP_DEVICE_MASK ? op->detail : current;
        if (current & (device_mask ? device_mask : UINT32_MAX) && !ARRAY_PUSH(progress->unmasked_ops, *op))
            device_ran_out_of_memory(device);
    }
}

bool submission_execute(Submission *submission, CommandBuffer *cb, uint32_t device_mask, bool already_reported) {
    Queue *queue = submission->queue;
    if (UNLIKELY(cb->position >= POSITION_LIMIT))
        return false;
    Stamp base = advance_stamp(submission, 0);
    Stamp last = advance_stamp(submission, (uint64_t)cb->position + 1);
    bool has_uses = cb->set_uses.count || cb->object_uses.count || cb->moves.count;
    if (cb->ops.count || has_uses)
        history_add_run(&queue->history,
                        (PastRun){base, last, object_ref(&cb->object), LOAD(cb->recording), cb->label_log.count, 0},
                        cb->label_log.items);
    if (has_uses)
        already_reported = run_uses(submission, cb, base, already_reported);
    if (cb->is_one_time)
        journal_set(&queue->journal, &cb->submitted, last);
    ARRAY_FOR_EACH (const Secondary, secondary, cb->secondaries) {
        CommandBuffer *inner = (CommandBuffer *)secondary->command_buffer.object;
        if (LIKELY(!already_reported) && inner->is_one_time)
            journal_set(&queue->journal, &inner->submitted, last);
    }
    const Op *ops = cb->ops.items;
    uint32_t count = cb->ops.count;
    if (UNLIKELY(cb->has_device_masks)) {
        drop_masked_ops(queue->device, cb, device_mask);
        ops = queue->device->progress->unmasked_ops.items;
        count = queue->device->progress->unmasked_ops.count;
    }
    if (UNLIKELY(submission->is_deferred)) {
        if (!deferral_add_ops(queue, ops, count, base, already_reported))
            device_ran_out_of_memory(queue->device);
    } else if (count) {
        Replay replay = submission->replay;
        replay.judge = already_reported ? NULL : replay.judge;
        replay_ops(&replay, ops, count, base, last);
    }
    return true;
}

static void add_point(Submission *submission, Timeline *timeline, TimelinePoint point) {
    Queue *queue = submission->queue;
    if (!ARRAY_PUSH(queue->signals, (TimelineSignal){timeline, point}) ||
        !timeline_add(timeline, queue->device->progress, point))
        device_ran_out_of_memory(queue->device);
}

// What seeing a signal at the end of the current batch would prove.
static Stamp proof_of_signal(Submission *submission, bool has_stages) {
    if (LIKELY(has_stages && submission->runs_commands)) {
        submission->has_full_signal = true;
        return next_stamp(submission);
    }
    progress_add_signal_order(submission->replay.execution.progress,
                              (Edge){next_stamp(submission), LOAD(submission->queue->signalled)});
    return next_stamp(submission) | STAMP_AFTER_SIGNALS;
}

void submission_signal(Submission *submission, VkSemaphore handle, uint64_t value, bool has_stages) {
    Queue *queue = submission->queue;
    Semaphore *semaphore = device_obtain_child(queue->device, TABLE_SEMAPHORES, HANDLE_KEY(handle));
    if (!semaphore)
        return;
    Stamp proof = proof_of_signal(submission, has_stages);
    if (!semaphore->is_timeline) {
        journal_set(&queue->journal, &semaphore->stamp, proof);
        if (semaphore->base.shared) // the driver cannot be asked about it
            progress_assume(queue->device->progress, proof);
        return;
    }
    add_point(submission, &semaphore->timeline, (TimelinePoint){value, proof});
    if (proof == stamp_of(proof)) {
        submission->batch.semaphore = object_ref(&semaphore->base.object);
        submission->batch.value = value;
    }
}

static Fence *signal_fence(Submission *submission, VkFence handle, Stamp proof) {
    Fence *fence = device_obtain_child(submission->queue->device, TABLE_FENCES, HANDLE_KEY(handle));
    if (fence && fence->base.shared) // it must have been reset, perhaps by its other holder
        fence_observe(submission->queue->device, fence);
    if (fence)
        journal_set(&submission->queue->journal, &fence->stamp, proof);
    return fence;
}

void submission_release_keyed_mutex(Submission *submission, bool is_last_batch) {
    Progress *progress = submission->queue->device->progress;
    STORE(progress->can_ask, true);
    if (is_last_batch)
        submission->is_awaitable = true;
    else // a fence can only follow the whole call
        progress_assume(progress, next_stamp(submission));
}

static void present_image(Submission *submission, VkSwapchainKHR swapchain, uint32_t image) {
    Queue *queue = submission->queue;
    ImageMove move;
    if (!image_move_of_present(&move, queue->device, swapchain, image,
                               (CallSite){CMD_vkQueuePresentKHR, submission->caller}))
        return;
    if (!submission->is_deferred)
        move_cursor_advance(&(MoveCursor){queue->device, &move, 1, submission->batch.first,
                                          &submission->replay.judge->move_faults, false},
                            UINT32_MAX);
    else if (!deferral_add_moves(queue, &move, 1, submission->batch.first, false))
        device_ran_out_of_memory(queue->device);
}

void submission_present(Submission *submission, VkSwapchainKHR handle, uint32_t image, uint64_t present_id,
                        VkFence fence) {
    Queue *queue = submission->queue;
    present_image(submission, handle, image);
    // A present is not ordered after the queue's earlier work, only after its own waits.
    Stamp proof = submission->batch.first | STAMP_WAITS_ONLY;
    const Fence *record = signal_fence(submission, fence, proof);
    if (record && record->base.shared) // no fence of the layer's own can follow a present
        progress_assume(queue->device->progress, proof);
    Swapchain *swapchain = device_obtain_child(queue->device, TABLE_SWAPCHAINS, HANDLE_KEY(handle));
    if (swapchain && present_id)
        add_point(submission, &swapchain->present_ids, (TimelinePoint){present_id, proof});
    if (swapchain && image < SWAPCHAIN_IMAGE_LIMIT)
        journal_set(&queue->journal, &swapchain->presents[image], proof);
    else
        progress_prove(queue->device->progress, proof);
}

void submission_end_batch(Submission *submission, VkFence fence) {
    Queue *queue = submission->queue;
    Fence *record = fence ? signal_fence(submission, fence, proof_of_signal(submission, true)) : NULL;
    Stamp last = submission->batch.last = advance_stamp(submission, 1);
    journal_set(&queue->journal, &queue->last, last);
    if (UNLIKELY(submission->is_deferred))
        queue->deferred.items[queue->deferred.count - 1].last = last;
    else
        journal_set(&queue->journal, &queue->device->progress->replayed[queue->index], last);
    if (UNLIKELY(queue->device->progress->assumed.count))
        progress_redeem_assumptions(queue->device->progress);
    if (submission->has_full_signal)
        journal_set(&queue->journal, &queue->signalled, last);

    if (record) {
        submission->batch.fence = object_ref(&record->base.object);
        submission->is_awaitable |= record->base.shared;
    }
    if (UNLIKELY(submission->is_awaitable || (record && record->is_exportable)))
        submission->own_fence_proof = record ? LOAD(record->stamp) : last;
    if (submission->number)
        history_add_batch(&queue->history, &submission->batch);
}

void submission_close(Submission *submission) {
    array_uses_flush(&submission->queue->arrays, &submission->replay);
}

void submission_undo(Submission *submission) {
    Queue *queue = submission->queue;
    Device *device = queue->device;
    Stamp first = submission->first;
    if (queue->journal.incomplete)
        device_ran_out_of_memory(device);
    // Another thread has built on this submission in the meantime, so the old state cannot be had back.
    if (queue->journal.owner != first || queue->last_released >= first) {
        atomic_store(&device->lost_track, true);
        return;
    }
    query_journal_undo(&queue->journal, first);
    journal_restore_cells(&queue->journal);
    for (uint32_t i = 0; i < queue->movers.count; i++)
        image_moves_undo(&queue->movers.items[i]->moves, device);
    ARRAY_FOR_EACH (TimelineSignal, signal, queue->signals)
        timeline_remove(signal->timeline, signal->point);
    deferral_drop_from(queue, first);
    progress_drop_edges(device->progress, first);
    history_drop_from(&queue->history, first);
    if (submission->number)
        STORE(queue->submission_count, submission->number - 1);
}
