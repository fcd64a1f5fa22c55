#include "base/handle_table.h"

#include "base/memory.h"

#include <string.h>

void handle_table_init(HandleTable *table) {
    STORE(table->buckets, table->first);
    STORE(table->shift, 64 - HANDLE_TABLE_FIRST_BITS);
}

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
    HandleBucket *old = LOAD(table->buckets);
    HandleBuckets *grown = memory_allocate(1, sizeof(*grown) + (sizeof(HandleBucket) << (bits + 1)));
    if (!grown)
        return;
    grown->older = table->grown;
    table->grown = grown;
    RELEASE(table->buckets, grown->items);
    RELEASE(table->shift, 64 - (bits + 1));
    for (size_t index = 0; index < (size_t)1 << bits; index++) {
        for (HandleEntry *entry = LOAD(old[index]), *next; entry; entry = next) {
            next = LOAD(entry->next);
            link_entry(table, entry);
        }
    }
}

void handle_table_insert(HandleTable *table, HandleEntry *entry, uint64_t key) {
    enum { MOST_BITS = 26 };
    uint32_t bits = 64 - LOAD(table->shift);
    uint32_t size = UINT32_C(1) << bits;
    if (++table->count > (table->is_sparse ? size / 4 : size / 5 * 4) && bits < MOST_BITS)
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
    for (HandleBuckets *buckets = table->grown, *older; buckets; buckets = older) {
        older = buckets->older;
        memory_free(buckets);
    }
    memset(table, 0, sizeof(*table));
    handle_table_init(table);
}
