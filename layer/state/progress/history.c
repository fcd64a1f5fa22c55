#include "state/progress/history.h"

#include <string.h>

bool history_init(QueueHistory *history) {
    history->rings = memory_allocate(1, sizeof(*history->rings));
    return history->rings != NULL;
}

void history_finish(QueueHistory *history) {
    memory_free(history->rings);
    history->rings = NULL;
}

static PastBatch *batch_at(const QueueHistory *history, uint64_t number) {
    return &history->rings->batches[number % HISTORY_BATCHES];
}

static PastRun *run_at(const QueueHistory *history, uint64_t number) {
    return &history->rings->runs[number % HISTORY_RUNS];
}

static uint64_t advance(struct HistoryWindow *window, uint64_t capacity) {
    window->oldest += window->count - window->oldest == capacity;
    return window->count++;
}

void history_add_run(QueueHistory *history, PastRun run, const Mark *marks) {
    if (run.mark_count > HISTORY_MARKS / 4) // it would push out the label logs of many others
        run.mark_count = 0;
    lock_acquire(&history->lock);
    uint32_t room = HISTORY_MARKS - (uint32_t)(history->marks_written % HISTORY_MARKS);
    run.first_mark = history->marks_written + (run.mark_count > room ? room : 0); // a label log is in one piece
    history->marks_written = run.first_mark + run.mark_count;
    if (run.mark_count)
        memcpy(&history->rings->marks[run.first_mark % HISTORY_MARKS], marks, run.mark_count * sizeof(Mark));
    *run_at(history, advance(&history->runs, HISTORY_RUNS)) = run;
    lock_release(&history->lock);
}

void history_add_batch(QueueHistory *history, const PastBatch *batch) {
    lock_acquire(&history->lock);
    *batch_at(history, advance(&history->batches, HISTORY_BATCHES)) = *batch;
    lock_release(&history->lock);
}

void history_drop_from(QueueHistory *history, Stamp first) {
    lock_acquire(&history->lock);
    while (history->batches.count > history->batches.oldest &&
           batch_at(history, history->batches.count - 1)->first >= first)
        history->batches.count--;
    while (history->runs.count > history->runs.oldest && run_at(history, history->runs.count - 1)->base >= first)
        history->runs.count--;
    lock_release(&history->lock);
}

// The nearest fence or timeline value that would still prove the batch.
static void describe_proof(const QueueHistory *history, uint64_t number, History *description) {
    uint64_t submission = 0;
    for (; number < history->batches.count; number++) {
        const PastBatch *batch = batch_at(history, number);
        if (submission && batch->submission != submission)
            return;
        if (!description->fence.handle && object_ref_is_alive(batch->fence) &&
            LOAD(((const Fence *)batch->fence.object)->stamp) == batch->last) {
            description->fence = object_describe(batch->fence);
            submission = batch->submission;
        }
        if (!description->semaphore.handle && object_ref_is_alive(batch->semaphore)) {
            description->semaphore = object_describe(batch->semaphore);
            description->semaphore_value = batch->value;
            submission = batch->submission;
        }
    }
}

// For a batch that is not proved finished. It tells nothing if the last one that is has been forgotten.
static void describe_backlog(const QueueHistory *history, const Progress *progress, uint64_t number,
                             History *description) {
    while (number > history->batches.oldest && !progress_has_finished(progress, batch_at(history, number - 1)->last))
        number--;
    if (number && number == history->batches.oldest)
        return;
    description->last_finished_submission = batch_at(history, number)->submission - 1;
    description->latest_submission = batch_at(history, history->batches.count - 1)->submission;
}

void history_describe_batch(QueueHistory *history, const Progress *progress, Stamp stamp, History *description) {
    lock_acquire(&history->lock);
    uint64_t number = history->batches.count;
    while (number > history->batches.oldest && batch_at(history, number - 1)->first > stamp)
        number--;
    if (number > history->batches.oldest && stamp <= batch_at(history, number - 1)->last) {
        description->submission = batch_at(history, number - 1)->submission;
        description->submitted_at = batch_at(history, number - 1)->caller;
        describe_proof(history, number - 1, description);
        if (!progress_has_finished(progress, stamp))
            describe_backlog(history, progress, number - 1, description);
    }
    lock_release(&history->lock);
}

bool history_find_run(QueueHistory *history, Stamp stamp, const uint32_t *mark, PastRun *run, Whereabouts *where) {
    lock_acquire(&history->lock);
    uint64_t number = history->runs.count;
    while (number > history->runs.oldest && run_at(history, number - 1)->base >= stamp)
        number--;
    bool found = number > history->runs.oldest && stamp <= run_at(history, number - 1)->last;
    if (found) {
        *run = *run_at(history, number - 1);
        *where = (Whereabouts){.command_buffer = run->command_buffer};
        if (history->marks_written - run->first_mark <= HISTORY_MARKS)
            label_log_find(&history->rings->marks[run->first_mark % HISTORY_MARKS], run->mark_count,
                           mark ? spot_of_mark(*mark) : spot_of_op(run_position(run, stamp)), where);
    }
    lock_release(&history->lock);
    return found;
}
