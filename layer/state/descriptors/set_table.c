#include "state/descriptors/set_table.h"

#define MOST_OVERFLOWS (0xFF * ONE_OVERFLOW) // a count that gets here stays

static uint32_t bucket_count(const SetTable *table) {
    return UINT32_C(1) << (64 - LOAD(table->shift));
}

static uint32_t next_bucket(const SetTable *table, uint32_t index) {
    return (index + 1) & (bucket_count(table) - 1);
}

DescriptorSet *set_table_probe(const SetTable *table, uint64_t key) {
    uint32_t index = set_table_home(table, key);
    for (uint32_t left = key ? bucket_count(table) : 0; left; left--) {
        const SetBucket *bucket = set_table_bucket(table, index);
        uint64_t tags = ACQUIRE(bucket->tags);
        for (uint64_t matches = tags_matching(tags, set_tag(key)); matches; matches &= matches - 1) {
            DescriptorSet *set = ACQUIRE(bucket->sets[lowest_bit(matches) / 8]);
            if (LOAD(set->key) == key)
                return set;
        }
        if (tags < ONE_OVERFLOW)
            break;
        index = (index + 1) & ((UINT32_C(1) << (64 - ACQUIRE(table->shift))) - 1);
    }
    return NULL;
}

// Brings the table to 2^bits buckets.
static bool add_segment(SetTable *table, uint32_t bits) {
    size_t first = bits == FIRST_BUCKET_BITS ? 0 : (size_t)1 << (bits - 1);
    SetBucket *segment = memory_allocate_lines((((size_t)1 << bits) - first) * sizeof(SetBucket));
    if (!segment)
        return false;
    table->segments[bits - 1] = segment;
    STORE(table->origins[bits - 1], (uintptr_t)segment - first * sizeof(SetBucket));
    RELEASE(table->shift, 64 - bits);
    return true;
}

bool set_table_init(SetTable *table) {
    return add_segment(table, FIRST_BUCKET_BITS);
}

void set_table_finish(SetTable *table) {
    for (size_t i = 0; i < MOST_BUCKET_BITS; i++)
        memory_free(table->segments[i]);
}

COLD static void grow_table(SetTable *table, SetChunk *chunks) {
    uint32_t old_count = bucket_count(table);
    uint32_t bits = 64 - LOAD(table->shift) + 1;
    if (bits > MOST_BUCKET_BITS || !add_segment(table, bits))
        return;
    for (uint32_t index = 0; index < old_count; index++)
        STORE(set_table_bucket(table, index)->tags, 0);
    table->count = 0;
    for (; chunks; chunks = chunks->older) {
        for (DescriptorSet *set = chunks->sets; set < chunks->sets + SETS_PER_CHUNK; set++) {
            if (LOAD(set->key))
                set_table_insert(table, set, LOAD(set->key));
        }
    }
}

bool set_table_reserve(SetTable *table, SetChunk *chunks) {
    // Four fifths full: any less, and just after growing a set would take more than 64 bytes.
    if (LIKELY(table->count * 5 < bucket_count(table) * BUCKET_SLOTS * 4))
        return true;
    grow_table(table, chunks);
    return table->count * 5 < bucket_count(table) * BUCKET_SLOTS * 4;
}

void set_table_insert(SetTable *table, DescriptorSet *set, uint64_t key) {
    STORE(set->key, key);
    table->count++;
    for (uint32_t index = set_table_home(table, key);; index = next_bucket(table, index)) {
        SetBucket *bucket = set_table_bucket(table, index);
        uint64_t tags = LOAD(bucket->tags);
        uint64_t empty = ~tags & UINT64_C(0x80808080808080);
        if (LIKELY(empty)) {
            RELEASE(bucket->sets[lowest_bit(empty) / 8], set);
            RELEASE(bucket->tags, tags | set_tag(key) << (lowest_bit(empty) - 7));
            return;
        }
        RELEASE(bucket->tags, tags < MOST_OVERFLOWS ? tags + ONE_OVERFLOW : tags);
    }
}

void set_table_remove(SetTable *table, DescriptorSet *set) {
    uint64_t key = LOAD(set->key);
    STORE(set->key, 0);
    table->count--;
    for (uint32_t index = set_table_home(table, key);; index = next_bucket(table, index)) {
        SetBucket *bucket = set_table_bucket(table, index);
        uint64_t tags = LOAD(bucket->tags);
        for (uint64_t matches = tags_matching(tags, set_tag(key)); matches; matches &= matches - 1) {
            if (LIKELY(LOAD(bucket->sets[lowest_bit(matches) / 8]) == set)) {
                RELEASE(bucket->tags, tags & ~(UINT64_C(0xFF) << (lowest_bit(matches) - 7)));
                return;
            }
        }
        RELEASE(bucket->tags, tags < MOST_OVERFLOWS ? tags - ONE_OVERFLOW : tags);
    }
}
