#include "base/handle_table.h"

#include "base/memory.h"

#include <string.h>

HandleEntry *handle_table_find_locked(HandleTable *table, uint64_t key) {
    HandleEntry *entry = LOAD(*handle_table_bucket(table, key));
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

static void link_entry(HandleTable *table, HandleEntry *entry) {
    HandleBucket *bucket = handle_table_bucket(table, LOAD(entry->key));
    RELEASE(entry->next, LOAD(*bucket));
    RELEASE(*bucket, entry);
}

static void grow(HandleTable *table, uint32_t bits) {
    uint32_t buckets = UINT32_C(1) << bits;
    table->segments[bits] = memory_allocate(buckets, sizeof(HandleBucket));
    if (!table->segments[bits])
        return;
    RELEASE(table->growth, LOAD(table->growth) + 1);
    // Bucket n splits into 2n and 2n + 1, so going downwards moves each entry once.
    for (uint32_t index = buckets; index-- > 0;) {
        HandleBucket *bucket = handle_table_bucket_at(table, index);
        HandleEntry *entry = LOAD(*bucket);
        STORE(*bucket, NULL);
        while (entry) {
            HandleEntry *next = LOAD(entry->next);
            link_entry(table, entry);
            entry = next;
        }
    }
}

void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key) {
    uint32_t bits = HANDLE_TABLE_FIRST_BITS + LOAD(table->growth);
    // 1.25 entries a bucket at most: any sparser, and a descriptor set would cost more than 64 bytes.
    if (++table->count > (UINT32_C(5) << bits) / 4 && bits < HANDLE_TABLE_SEGMENTS)
        grow(table, bits);
    RELEASE(entry->key, key);
    link_entry(table, entry);
}

void handle_table_remove(HandleTable *table, HandleEntry *entry) {
    if (!LOAD(entry->key))
        return;
    HandleBucket *link = handle_table_bucket(table, LOAD(entry->key));
    while (LOAD(*link) != entry)
        link = &LOAD(*link)->next;
    RELEASE(*link, LOAD(entry->next));
    STORE(entry->key, 0);
    table->count--;
}

void handle_table_finish(HandleTable *table) {
    for (size_t i = 0; i < LENGTH_OF(table->segments); i++)
        memory_free(table->segments[i]);
    memset(table, 0, sizeof(*table));
}
