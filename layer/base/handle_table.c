#include "base/handle_table.h"

#include "base/memory.h"

#include <string.h>

void handle_table_init(HandleTable *table) {
    STORE(table->buckets, table->first);
    STORE(table->shift, 64 - HANDLE_TABLE_FIRST_BITS);
}

static void link_entry(HandleTable *table, HandleEntry *entry) {
    HandleBucket *bucket = handle_table_bucket(table, LOAD(entry->key));
    RELEASE(entry->next, LOAD(*bucket));
    RELEASE(*bucket, entry);
}

static void move_old_bucket(HandleTable *table, size_t index) {
    HandleBucket *old = &(table->grown->older ? table->grown->older->items : table->first)[index];
    for (HandleEntry *entry = LOAD(*old), *next; entry; entry = next) {
        next = LOAD(entry->next);
        link_entry(table, entry);
    }
    STORE(*old, NULL);
}

// The bucket that has the key, if any does. The old buckets are empty long before the table has to grow again.
static HandleBucket *bucket_after_moving(HandleTable *table, uint64_t key) {
    enum { BUCKETS_MOVED_AT_ONCE = 16 };
    if (UNLIKELY(table->unmoved_count))
        move_old_bucket(table, (size_t)(handle_hash(key) >> LOAD(table->shift) >> 1));
    for (int i = 0; UNLIKELY(table->unmoved_count) && i < BUCKETS_MOVED_AT_ONCE; i++)
        move_old_bucket(table, --table->unmoved_count);
    return handle_table_bucket(table, key);
}

HandleEntry *handle_table_find_locked(HandleTable *table, uint64_t key) {
    HandleEntry *entry = LOAD(*bucket_after_moving(table, key));
    while (entry && LOAD(entry->key) != key)
        entry = LOAD(entry->next);
    return entry;
}

HandleEntry *handle_table_find_slowly(HandleTable *table, uint64_t key) {
    if (!key)
        return NULL;
    lock_acquire(&table->lock);
    HandleEntry *entry = handle_table_find_locked(table, key);
    lock_release(&table->lock);
    return entry;
}

static void grow(HandleTable *table, uint32_t bits) {
    HandleBuckets *grown = memory_allocate(1, sizeof(*grown) + (sizeof(HandleBucket) << (bits + 1)));
    if (!grown)
        return;
    grown->older = table->grown;
    table->grown = grown;
    RELEASE(table->buckets, grown->items);
    RELEASE(table->shift, 64 - (bits + 1));
    table->unmoved_count = UINT32_C(1) << bits;
}

void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key) {
    enum { MOST_BITS = 26 };
    uint32_t bits = 64 - LOAD(table->shift);
    uint32_t size = UINT32_C(1) << bits;
    if (++table->count > (table->is_sparse ? size / 4 : size / 5 * 4) && bits < MOST_BITS && !table->unmoved_count)
        grow(table, bits);
    (void)bucket_after_moving(table, key);
    RELEASE(entry->key, key);
    link_entry(table, entry);
}

void handle_table_remove(HandleTable *table, HandleEntry *entry) {
    if (!LOAD(entry->key))
        return;
    HandleBucket *link = bucket_after_moving(table, LOAD(entry->key));
    while (LOAD(*link) != entry)
        link = &LOAD(*link)->next;
    RELEASE(*link, LOAD(entry->next));
    STORE(entry->key, 0);
    table->count--;
}

void handle_table_finish(HandleTable *table) {
    for (HandleBuckets *buckets = table->grown, *older; buckets; buckets = older) {
        older = buckets->older;
        memory_free(buckets);
    }
    memset(table, 0, sizeof(*table));
    handle_table_init(table);
}
