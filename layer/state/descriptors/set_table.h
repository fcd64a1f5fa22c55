// A hash table from handles to set records, which readers use without a lock. A bucket is one cache line, and a byte
// of hash for each of its slots picks the record with no branch, so the misses of consecutive calls overlap.
// Buckets are added in segments and never freed, so a reader that races with a writer can only miss.
#pragma once

#include "base/handle_key.h"
#include "state/descriptors/descriptor_set.h"

enum { BUCKET_SLOTS = 7, FIRST_BUCKET_BITS = 4, MOST_BUCKET_BITS = 24 };

#define ONE_OVERFLOW (UINT64_C(1) << 8 * BUCKET_SLOTS)

typedef struct {
    _Atomic(DescriptorSet *) sets[BUCKET_SLOTS];
    _Atomic uint64_t tags; // a byte for each slot, 0 if it is empty; the top one counts the records that overflowed
} SetBucket;

// The store's lock guards every change.
typedef struct {
    // By the highest bit of an index: where bucket 0 would lie if that index's segment began with it. Each is written
    // once, before the shift falls.
    uintptr_t origins[MOST_BUCKET_BITS];
    _Atomic uint32_t shift;                // from a hash to a bucket's index
    SetBucket *segments[MOST_BUCKET_BITS]; // owned
    uint32_t count;
} SetTable;

static inline SetBucket *set_table_bucket(const SetTable *table, uint64_t index) {
    uintptr_t origin = table->origins[highest_bit((uint32_t)index | 1U << (FIRST_BUCKET_BITS - 1))];
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the origin lies outside its segment
    return (SetBucket *)(origin + (uintptr_t)index * sizeof(SetBucket));
}

// A record lies in the first bucket that had room, of those at its home XOR 0, 1, 2 and so on.
static inline uint64_t set_table_home(const SetTable *table, uint64_t key) {
    return handle_hash(key) >> ACQUIRE(table->shift);
}

static inline void set_table_prefetch(const SetTable *table, uint64_t key) {
    PREFETCH(set_table_bucket(table, set_table_home(table, key)));
}

// Only its low byte counts, and is never 0.
static inline uint32_t set_tag(uint64_t key) {
    return (uint32_t)(handle_hash(key) >> 32) | 1;
}

// A bit for each slot that has the tag.
static inline uint64_t slots_tagged(uint64_t tags, uint32_t tag) {
    return bytes_equal_to(tags, tag) & ((1U << BUCKET_SLOTS) - 1);
}

// Finds nearly every record, and calls nothing.
static inline DescriptorSet *set_table_glance(const SetTable *table, uint64_t key) {
    const SetBucket *bucket = set_table_bucket(table, set_table_home(table, key));
    uint64_t slots = slots_tagged(ACQUIRE(bucket->tags), set_tag(key));
    if (UNLIKELY(!slots))
        return NULL;
    DescriptorSet *set = ACQUIRE(bucket->sets[lowest_bit(slots)]);
    return LIKELY(LOAD(set->key) == key && key) ? set : NULL;
}

NOINLINE DescriptorSet *set_table_probe(const SetTable *table, uint64_t key);

// A hook's first try only glances, so that it calls nothing and saves few registers. A thorough look misses only while
// another thread changes the table.
typedef enum { GLANCE, THOROUGH } Look;

static inline DescriptorSet *set_table_look(const SetTable *table, uint64_t key, Look look) {
    DescriptorSet *set = set_table_glance(table, key);
    return LIKELY(set) || look == GLANCE ? set : set_table_probe(table, key);
}

// A thorough look for a key that is likely to be absent.
static inline DescriptorSet *set_table_search(const SetTable *table, uint64_t key) {
    uint64_t tags = ACQUIRE(set_table_bucket(table, set_table_home(table, key))->tags);
    return LIKELY(tags < ONE_OVERFLOW && !slots_tagged(tags, set_tag(key))) ? NULL : set_table_probe(table, key);
}

// False when out of memory.
bool set_table_init(SetTable *table);
void set_table_finish(SetTable *table);
// Makes room for one more record. `chunks` leads through `older` to all that are in the table. False if there is none.
bool set_table_reserve(SetTable *table, SetChunk *chunks);
void set_table_insert(SetTable *table, DescriptorSet *set, uint64_t key);
void set_table_remove(SetTable *table, DescriptorSet *set);
// Gives a record that is in the table another key. False if some record has that already.
bool set_table_rekey(SetTable *table, DescriptorSet *set, uint64_t key);
