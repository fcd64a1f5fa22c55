// What a submission changed, so that it can be taken back if a callback stops it or the driver refuses it.
// Guarded by the device's progress.lock.
#pragma once

#include "base/array.h"

typedef struct {
    _Atomic uint64_t *cell; // lives as long as the device
    uint64_t value;
} SavedCell;

typedef struct {
    uint64_t owner; // the first stamp of the submission
    ARRAY(SavedCell) cells;
    ARRAY(uint8_t) slots; // written and read by query_journal.c
    bool incomplete;      // memory ran out
} Journal;

static inline void journal_set(Journal *journal, _Atomic uint64_t *cell, uint64_t value) {
    if (UNLIKELY(!ARRAY_PUSH(journal->cells, (SavedCell){cell, LOAD(*cell)})))
        journal->incomplete = true;
    STORE(*cell, value);
}

static inline void journal_restore_cells(Journal *journal) {
    for (uint32_t i = journal->cells.count; i-- > 0;)
        STORE(*journal->cells.items[i].cell, journal->cells.items[i].value);
}

static inline void journal_clear(Journal *journal) {
    journal->cells.count = 0;
    journal->slots.count = 0;
    journal->incomplete = false;
}

static inline void journal_finish(Journal *journal) {
    ARRAY_FINISH(journal->cells);
    ARRAY_FINISH(journal->slots);
}
