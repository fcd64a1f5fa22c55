// A hash table from handle values to records, which readers use without a lock.
//
// Records carry their own link and key, and their memory must outlive the table. A reader that races with a writer
// can then only miss, never crash or find the wrong record, and a miss is checked again under the lock.
// Buckets live in segments that are added and never moved, so growing leaves no old array behind.
#pragma once

#include "base/lock.h"

typedef struct HandleEntry {
    _Atomic(struct HandleEntry *) next;
    _Atomic uint64_t key; // 0 while the entry is in no table
} HandleEntry;

typedef _Atomic(HandleEntry *) HandleBucket;

enum { HANDLE_TABLE_FIRST_BITS = 4, HANDLE_TABLE_SEGMENTS = 28 };

// All zero is an empty table. It must not be moved once used.
typedef struct {
    _Atomic uint32_t growth; // there are 2^(FIRST_BITS + growth) buckets
    HandleBucket first[1 << HANDLE_TABLE_FIRST_BITS];
    HandleBucket *segments[HANDLE_TABLE_SEGMENTS]; // segment n holds buckets 2^n to 2^(n+1) - 1
    Lock lock;                                     // guards every change, and `count`
    uint32_t count;
} HandleTable;

static inline HandleBucket *handle_table_bucket_at(HandleTable *table, uint32_t index) {
    if (index < LENGTH_OF(table->first))
        return &table->first[index];
    uint32_t segment = 31 - (uint32_t)__builtin_clz(index);
    return &table->segments[segment][index ^ (UINT32_C(1) << segment)];
}

static inline HandleBucket *handle_table_bucket(HandleTable *table, uint64_t key) {
    // Multiplying by the golden ratio spreads evenly spaced values, which is what drivers hand out.
    uint32_t shift = 64 - HANDLE_TABLE_FIRST_BITS - ACQUIRE(table->growth);
    return handle_table_bucket_at(table, (uint32_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> shift));
}

// The caller holds the table's lock for these three. Inserting cannot fail: without memory the table only gets slower.
HandleEntry *handle_table_find_locked(HandleTable *table, uint64_t key);
void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key);
// Accepts an entry that is in no table.
void handle_table_remove(HandleTable *table, HandleEntry *entry);

NOINLINE HandleEntry *handle_table_find_slowly(HandleTable *table, uint64_t key);

// NULL when absent. The caller must not hold the table's lock.
static inline HandleEntry *handle_table_find(HandleTable *table, uint64_t key) {
    enum { LONGEST_UNLOCKED_WALK = 16 }; // a walk that races with relinking could go round in circles
    HandleEntry *entry = ACQUIRE(*handle_table_bucket(table, key));
    for (int step = 0; entry && step < LONGEST_UNLOCKED_WALK; step++, entry = ACQUIRE(entry->next)) {
        if (LIKELY(ACQUIRE(entry->key) == key && key))
            return entry;
    }
    return handle_table_find_slowly(table, key);
}

// Frees the buckets, not the records, and leaves an empty table.
void handle_table_finish(HandleTable *table);
