#include "state/descriptors/set_uses.h"

// Only a use that is still in flight goes into the journal: taking the submission back clears the others.
static bool write_run(const BindRun *run, const SetTable *table, Progress *progress) {
    Journal *journal = run->journal->owner == run->submission ? run->journal : NULL;
    bool complete = true;
    STORE(progress->bound[stamp_queue(run->last)], run->last);
    ARRAY_FOR_EACH (const Bind, bind, *run->binds) {
        LastUses *uses = &bind_record(bind, table)->uses;
        Stamp stamp = run->base + (uint64_t)bind->position * STAMP_STEP;
        uint64_t old = LOAD(uses->word);
        if (UNLIKELY(!bind_is_alive(bind, table)))
            continue;
        bool is_in_flight = UNLIKELY(!progress_has_finished(progress, old));
        if (is_in_flight && UNLIKELY(!last_uses_are_on_queue(old, stamp)))
            complete &= last_uses_add(uses, progress, journal, stamp);
        else if (is_in_flight && old < run->submission && journal)
            journal_set(journal, &uses->word, stamp);
        else
            STORE(uses->word, stamp);
    }
    return complete;
}

// The runs before a wanted one are written too, since a set's record must get its uses in order.
bool pending_uses_write_out(PendingUses *pending, Progress *progress, uint64_t groups) {
    uint32_t end = pending->count;
    while (end &&
           (!(pending->runs[end - 1].groups & groups) || progress_has_finished(progress, pending->runs[end - 1].last)))
        end--;
    bool complete = true;
    uint32_t kept = 0;
    uint64_t kept_groups = 0;
    for (uint32_t i = 0; i < pending->count; i++) {
        const BindRun *run = &pending->runs[i];
        if (progress_has_finished(progress, run->last))
            continue;
        if (i < end) {
            complete &= write_run(run, pending->table, progress);
        } else {
            kept_groups |= run->groups;
            pending->runs[kept++] = *run;
        }
    }
    pending->count = kept;
    RELEASE(pending->groups, kept_groups);
    return complete;
}

bool pending_uses_add(PendingUses *pending, Progress *progress, BindRun run) {
    bool complete = true;
    if (UNLIKELY(pending->count == PENDING_RUN_LIMIT)) {
        pending_uses_write_out(pending, progress, 0);
        if (pending->count > PENDING_RUN_LIMIT / 2)
            complete = pending_uses_write_out(pending, progress, EVERY_GROUP);
    }
    pending->runs[pending->count++] = run;
    STORE(pending->runs_ever, LOAD(pending->runs_ever) + 1);
    RELEASE(pending->groups, LOAD(pending->groups) | run.groups);
    return complete;
}

void pending_uses_withdraw(PendingUses *pending, Stamp submission) {
    for (uint32_t i = 0; i < pending->count; i++) {
        if (pending->runs[i].submission == submission)
            pending->runs[i].last = 0;
    }
}
