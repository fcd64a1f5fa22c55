// A hash table from handle values to records, which readers use without a lock.
//
// Records carry their own link and key, and their memory must outlive the table. A reader that races with a writer
// can then only miss, never crash or find the wrong record, and a miss is checked again under the lock.
// Growing keeps the old buckets, which a reader may still be in.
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
    uint32_t shift;              // from a hash to an index
    HandleBucket items[];
} HandleBuckets;

// All zero is an empty table. It must not be moved once used.
typedef struct {
    _Atomic(HandleBuckets *) grown; // owned; NULL while `first` is enough
    HandleBucket first[1 << HANDLE_TABLE_FIRST_BITS];
    Lock lock; // guards every change, and `count`
    uint32_t count;
} HandleTable;

static inline HandleBucket *handle_table_bucket(HandleTable *table, uint64_t key) {
    HandleBuckets *grown = ACQUIRE(table->grown);
    return grown ? &grown->items[handle_hash(key) >> grown->shift]
                 : &table->first[handle_hash(key) >> (64 - HANDLE_TABLE_FIRST_BITS)];
}

// The caller holds the table's lock for these three. Inserting cannot fail: without memory the table only gets slower.
HandleEntry *handle_table_find_locked(HandleTable *table, uint64_t key);
void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key);
// Accepts an entry that is in no table.
void handle_table_remove(HandleTable *table, HandleEntry *entry);

NOINLINE HandleEntry *handle_table_find_slowly(HandleTable *table, uint64_t key);

// May miss an entry that is there, while another thread changes the table. It calls nothing.
static inline HandleEntry *handle_table_glance(HandleTable *table, uint64_t key) {
    enum { LONGEST_UNLOCKED_WALK = 16 }; // a walk that races with relinking could go round in circles
    HandleEntry *entry = ACQUIRE(*handle_table_bucket(table, key));
    for (int step = 0; entry && UNLIKELY(ACQUIRE(entry->key) != key); step++)
        entry = step < LONGEST_UNLOCKED_WALK ? ACQUIRE(entry->next) : NULL;
    return key ? entry : NULL;
}

// NULL when absent. The caller must not hold the table's lock.
static inline HandleEntry *handle_table_find(HandleTable *table, uint64_t key) {
    HandleEntry *entry = handle_table_glance(table, key);
    return LIKELY(entry) ? entry : handle_table_find_slowly(table, key);
}

// Frees the buckets, not the records, and leaves an empty table.
void handle_table_finish(HandleTable *table);
