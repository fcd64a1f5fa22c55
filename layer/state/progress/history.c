#include "state/progress/history.h"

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

static PastSite *site_at(const QueueHistory *history, uint64_t number) {
    return &history->rings->sites[number % HISTORY_SITES];
}

static uint64_t advance(struct HistoryWindow *window, uint64_t capacity) {
    window->oldest += window->count - window->oldest == capacity;
    return window->count++;
}

void history_add_sites(QueueHistory *history, const Site *sites, uint32_t count, Stamp base) {
    if (!count)
        return;
    lock_acquire(&history->lock);
    for (const Site *site = sites; site < sites + count; site++) {
        PastSite *past = site_at(history, advance(&history->sites, HISTORY_SITES));
        past->first = base + (uint64_t)(site->position ? site->position : 1) * STAMP_STEP;
        past->site = *site;
    }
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
    while (history->sites.count > history->sites.oldest && site_at(history, history->sites.count - 1)->first >= first)
        history->sites.count--;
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

uint16_t history_describe(QueueHistory *history, Stamp stamp, History *description) {
    uint16_t bind_command = 0;
    lock_acquire(&history->lock);
    uint64_t number = history->batches.count;
    while (number > history->batches.oldest && batch_at(history, number - 1)->first > stamp)
        number--;
    if (number > history->batches.oldest && stamp <= batch_at(history, number - 1)->last) {
        description->submission = batch_at(history, number - 1)->submission;
        describe_proof(history, number - 1, description);
    }
    number = history->sites.count;
    while (number > history->sites.oldest && site_at(history, number - 1)->first > stamp)
        number--;
    if (number > history->sites.oldest) {
        const Site *site = &site_at(history, number - 1)->site;
        description->command_buffer = object_describe(site->command_buffer);
        description->labels = site->labels;
        bind_command = site->bind_command;
    }
    lock_release(&history->lock);
    return bind_command;
}
