// Where kept stacks and remembered walks lie: a hash table of the whole process, which only grows. Any thread may find
// and add entries, without a lock or the heap.
#pragma once

#include "base/compiler.h"
#include "base/memory.h"

// Walks lie together, in the order in which the program first made its calls, and is likely to make them again.
typedef enum { REGION_OF_WALKS, REGION_OF_STACKS, STACK_REGION_COUNT } StackRegion;

enum { STACK_REGION_BYTES = 8 << 20, STACK_BUCKET_BITS = 17 };

// The start of a cache line, or of several. These fields do not change once it is added.
typedef struct {
    uint64_t key;  // never 0
    uint32_t next; // the offset of the next in its bucket, or 0
    uint32_t value;
} StackEntry;

// Memory is taken only for the pages that are used. The first line stays zero, and so matches no key.
extern _Alignas(CACHE_LINE) char stack_table_bytes[STACK_REGION_COUNT * STACK_REGION_BYTES];
extern _Atomic uint32_t stack_table_buckets[1 << STACK_BUCKET_BITS];

static inline const StackEntry *stack_table_at(uint32_t offset) {
    return (const StackEntry *)(stack_table_bytes + offset);
}

static inline uint32_t stack_table_offset(const StackEntry *entry) {
    return (uint32_t)((const char *)entry - stack_table_bytes);
}

// Where the key's lower half is the address of a call, calls that lie close together share a cache line of buckets.
static inline _Atomic uint32_t *stack_table_bucket(uint64_t key) {
    uint32_t mixed = (uint32_t)(key >> 32) * UINT32_C(0x9E3779B9) + ((uint32_t)key << (32 - STACK_BUCKET_BITS - 3));
    return &stack_table_buckets[mixed >> (32 - STACK_BUCKET_BITS)];
}

// NULL when absent.
static ALWAYS_INLINE const StackEntry *stack_table_find(uint64_t key) {
    _Atomic uint32_t *bucket = stack_table_bucket(key);
    const StackEntry *entry = stack_table_at(ACQUIRE(*bucket));
    PREFETCH((const char *)bucket + (size_t)2 * CACHE_LINE); // for the calls further on in the code
    for (; UNLIKELY(entry->key != key); entry = stack_table_at(entry->next)) {
        if (!entry->next)
            return NULL;
    }
    return entry;
}

bool stack_table_is_full(void);
// Copies an entry of that size in, unless its key is there already. Gives the table's own, or NULL if it is full.
const StackEntry *stack_table_add(StackRegion region, const StackEntry *entry, size_t size);
// No entry is found any more, but all stay where they are.
void stack_table_hide_entries(void);
// For when nobody holds an entry.
void stack_table_empty(void);
