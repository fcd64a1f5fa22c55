// A hash table from handle values to records, which readers use without a lock.
//
// Records carry their own link and key, and their memory must outlive the table. A reader that races with a writer
// can then only miss, never crash or find the wrong record, and a miss is checked again under the lock.
// Growing keeps the old buckets, which a reader may still be in. Their records move over a few at a time, with each
// later operation under the lock, so that no call takes long.
#pragma once

#include "base/handle_key.h"
#include "base/lock.h"

typedef struct HandleEntry {
    _Atomic(struct HandleEntry *) next;
    _Atomic uint64_t key; // 0 while the entry is in no table
} HandleEntry;

typedef _Atomic(HandleEntry *) HandleBucket;

enum { HANDLE_TABLE_FIRST_BITS = 6 };

typedef struct HandleBuckets {
    struct HandleBuckets *older; // owned
    HandleBucket items[];
} HandleBuckets;

// It must not be moved.
typedef struct {
    // The buckets grow before the shift falls, so a reader that takes the shift first stays inside them.
    _Atomic(HandleBucket *) buckets;
    _Atomic uint32_t shift; // from a hash to an index
    HandleBuckets *grown;   // owned; NULL while `first` is enough
    HandleBucket first[1 << HANDLE_TABLE_FIRST_BITS];
    Lock lock; // guards every change, and the counts
    uint32_t count;
    uint32_t unmoved_count; // so many buckets of the size before, from the first on, may still have records
    bool is_sparse;         // it spends memory on buckets, so that few records are behind another
} HandleTable;

// These two give an empty table: the initialiser of a global one, and the function for one that is all zero.
#define EMPTY_HANDLE_TABLE(table) \
    { .buckets = (table).first, .shift = 64 - HANDLE_TABLE_FIRST_BITS }
void handle_table_init(HandleTable *table);

static ALWAYS_INLINE HandleBucket *handle_table_bucket(HandleTable *table, uint64_t key) {
    uint64_t index = handle_hash(key) >> ACQUIRE(table->shift);
    return &ACQUIRE(table->buckets)[index];
}

// The caller holds the table's lock for these three. Inserting cannot fail: without memory the table only gets slower.
HandleEntry *handle_table_find_locked(HandleTable *table, uint64_t key);
void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key);
// Accepts an entry that is in no table.
void handle_table_remove(HandleTable *table, HandleEntry *entry);

NOINLINE HandleEntry *handle_table_find_slowly(HandleTable *table, uint64_t key);

enum { LONGEST_UNLOCKED_WALK = 16 }; // a walk that races with relinking could go round in circles

// For a fast path, which has a slow one behind it: this calls nothing, and may miss while another thread changes the
// table.
static ALWAYS_INLINE HandleEntry *handle_table_try_find(HandleTable *table, uint64_t key) {
    HandleEntry *entry = ACQUIRE(*handle_table_bucket(table, key));
    for (int step = 0; entry && UNLIKELY(ACQUIRE(entry->key) != key); step++)
        entry = step < LONGEST_UNLOCKED_WALK ? ACQUIRE(entry->next) : NULL;
    return LIKELY(key) ? entry : NULL;
}

// NULL when absent. The caller must not hold the table's lock.
static ALWAYS_INLINE HandleEntry *handle_table_find(HandleTable *table, uint64_t key) {
    HandleEntry *entry = handle_table_try_find(table, key);
    return LIKELY(entry) ? entry : handle_table_find_slowly(table, key);
}

// Frees the buckets, not the records, and leaves an empty table.
void handle_table_finish(HandleTable *table);
