#include "base/stack_table.h"

#include "base/numbers.h"

#include <string.h>

enum { LARGEST_STACK_ENTRY = 8 * CACHE_LINE };

_Alignas(CACHE_LINE) char stack_table_bytes[STACK_REGION_COUNT * STACK_REGION_BYTES];
_Atomic uint32_t stack_table_buckets[1 << STACK_BUCKET_BITS];
static _Atomic uint32_t stack_bytes_taken[STACK_REGION_COUNT]; // after the first line of each

bool stack_table_is_full(void) {
    return max_u64(LOAD(stack_bytes_taken[REGION_OF_WALKS]), LOAD(stack_bytes_taken[REGION_OF_STACKS])) >
           STACK_REGION_BYTES - CACHE_LINE - LARGEST_STACK_ENTRY;
}

const StackEntry *stack_table_add(StackRegion region, const StackEntry *entry, size_t size) {
    INVARIANT(size <= LARGEST_STACK_ENTRY);
    _Atomic uint32_t *bucket = stack_table_bucket(entry->key);
    uint32_t first = ACQUIRE(*bucket);
    const StackEntry *found = stack_table_find(entry->key);
    if (found || stack_table_is_full())
        return found;
    uint32_t rounded = (uint32_t)(size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    uint32_t offset = CACHE_LINE + atomic_fetch_add(&stack_bytes_taken[region], rounded);
    if (offset > STACK_REGION_BYTES - rounded)
        return NULL;
    offset += region * (uint32_t)STACK_REGION_BYTES;
    StackEntry *added = memcpy(stack_table_bytes + offset, entry, size);
    for (; !found; found = stack_table_find(entry->key)) { // another thread may be adding the same key
        added->next = first;
        if (atomic_compare_exchange_strong(bucket, &first, offset))
            return added;
    }
    return found;
}

void stack_table_hide_entries(void) {
    for (size_t i = 0; LOAD(stack_bytes_taken[REGION_OF_STACKS]) && i < LENGTH_OF(stack_table_buckets); i++) {
        if (LOAD(stack_table_buckets[i])) // so that an unused page stays unused
            STORE(stack_table_buckets[i], 0);
    }
}

void stack_table_empty(void) {
    stack_table_hide_entries();
    for (size_t region = 0; region < STACK_REGION_COUNT; region++)
        STORE(stack_bytes_taken[region], 0);
}
