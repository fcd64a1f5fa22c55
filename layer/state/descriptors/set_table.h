// A hash table from handles to set records, which readers use without a lock. A bucket is one cache line, and a byte
// of hash for each of its slots picks the record with no branch, so the misses of consecutive calls overlap.
// Buckets are added in segments and never freed, so a reader that races with a writer can only miss.
#pragma once

#include "base/handle_key.h"
#include "state/descriptors/descriptor_set.h"

enum { BUCKET_SLOTS = 7, FIRST_BUCKET_BITS = 4, MOST_BUCKET_BITS = 24 };

#define ONE_OVERFLOW (UINT64_C(1) << 8 * BUCKET_SLOTS)

typedef struct {
    _Atomic uint64_t tags; // a byte for each slot, 0 if it is empty; the top one counts the records that overflowed
    _Atomic(DescriptorSet *) sets[BUCKET_SLOTS];
} SetBucket;

// The store's lock guards every change.
typedef struct {
    _Atomic uint32_t shift; // from a hash to a bucket's index
    // By the highest bit of an index: where bucket 0 would lie if that index's segment began with it.
    _Atomic uintptr_t origins[MOST_BUCKET_BITS];
    SetBucket *segments[MOST_BUCKET_BITS]; // owned
    uint32_t count;
} SetTable;

static inline SetBucket *set_table_bucket(const SetTable *table, uint32_t index) {
    uintptr_t origin = LOAD(table->origins[highest_bit(index | 1U << (FIRST_BUCKET_BITS - 1))]);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the origin lies outside its segment
    return (SetBucket *)(origin + index * sizeof(SetBucket));
}

static inline uint32_t set_table_home(const SetTable *table, uint64_t key) {
    return (uint32_t)(handle_hash(key) >> ACQUIRE(table->shift));
}

static inline uint64_t set_tag(uint64_t key) {
    return (handle_hash(key) >> 32 & 0x7F) | 0x80;
}

// The top bit of each slot's byte that may equal the tag. The lowest one does.
static inline uint64_t tags_matching(uint64_t tags, uint64_t tag) {
    const uint64_t ones = UINT64_C(0x01010101010101);
    uint64_t differences = tags ^ tag * ones;
    return (differences - ones) & ~differences & ones << 7;
}

// Finds most records, and calls nothing.
static inline DescriptorSet *set_table_glance(const SetTable *table, uint64_t key) {
    const SetBucket *bucket = set_table_bucket(table, set_table_home(table, key));
    uint64_t matches = tags_matching(ACQUIRE(bucket->tags), set_tag(key));
    if (UNLIKELY(!matches))
        return NULL;
    DescriptorSet *set = ACQUIRE(bucket->sets[lowest_bit(matches) / 8]);
    return LIKELY(LOAD(set->key) == key && key) ? set : NULL;
}

NOINLINE DescriptorSet *set_table_probe(const SetTable *table, uint64_t key);

// Misses only while another thread changes the table.
static inline DescriptorSet *set_table_search(const SetTable *table, uint64_t key) {
    uint64_t tags = ACQUIRE(set_table_bucket(table, set_table_home(table, key))->tags);
    return LIKELY(tags < ONE_OVERFLOW && !tags_matching(tags, set_tag(key))) ? NULL : set_table_probe(table, key);
}

static inline void set_table_prefetch(const SetTable *table, uint64_t key) {
    PREFETCH(set_table_bucket(table, set_table_home(table, key)));
}

// False when out of memory.
bool set_table_init(SetTable *table);
void set_table_finish(SetTable *table);
// Makes room for one more record. `chunks` leads through `older` to all that are in the table. False if there is none.
bool set_table_reserve(SetTable *table, SetChunk *chunks);
void set_table_insert(SetTable *table, DescriptorSet *set, uint64_t key);
void set_table_remove(SetTable *table, DescriptorSet *set);
