// Saving query cells before a submission changes them, and putting them back. The caller holds progress.lock.
#pragma once

#include "state/queries/query_pool.h"

// Saves what a use of that kind overwrites. The caller holds the pool's lock too.
void query_journal_save(Journal *journal, QueryPool *pool, UseKind kind, Range cells);
// `first` is the first stamp of the submission that the journal is for.
void query_journal_undo(Journal *journal, Stamp first);
