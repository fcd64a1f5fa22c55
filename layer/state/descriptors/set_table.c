#include "state/descriptors/set_table.h"

#define MOST_OVERFLOWS (0xFF * ONE_OVERFLOW) // a count that gets here stays

static uint32_t bucket_count(const SetTable *table) {
    return UINT32_C(1) << (64 - LOAD(table->shift));
}

DescriptorSet *set_table_probe(const SetTable *table, uint64_t key) {
    uint32_t shift = ACQUIRE(table->shift);
    uint64_t home = handle_hash(key) >> shift;
    for (uint64_t step = 0; key && step <= UINT64_MAX >> shift; step++) {
        const SetBucket *bucket = set_table_bucket(table, home ^ step);
        uint64_t tags = ACQUIRE(bucket->tags);
        for (uint64_t slots = slots_tagged(tags, set_tag(key)); slots; slots &= slots - 1) {
            DescriptorSet *set = ACQUIRE(bucket->sets[lowest_bit(slots)]);
            if (LOAD(set->key) == key)
                return set;
        }
        if (tags < ONE_OVERFLOW)
            break;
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
    table->origins[bits - 1] = (uintptr_t)segment - first * sizeof(SetBucket);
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

static uint64_t tag_in_slot(uint64_t key, uint32_t slot) {
    return (uint64_t)(uint8_t)set_tag(key) << 8 * slot;
}

static void fill_slot(SetBucket *bucket, uint32_t slot, DescriptorSet *set, uint64_t key) {
    STORE(set->key, key);
    RELEASE(bucket->sets[slot], set);
    RELEASE(bucket->tags, LOAD(bucket->tags) | tag_in_slot(key, slot));
}

void set_table_insert(SetTable *table, DescriptorSet *set, uint64_t key) {
    uint64_t home = set_table_home(table, key);
    table->count++;
    for (uint64_t step = 0;; step++) {
        SetBucket *bucket = set_table_bucket(table, home ^ step);
        uint64_t tags = LOAD(bucket->tags);
        uint64_t empty = slots_tagged(tags, 0);
        if (LIKELY(empty)) {
            fill_slot(bucket, lowest_bit(empty), set, key);
            return;
        }
        RELEASE(bucket->tags, tags < MOST_OVERFLOWS ? tags + ONE_OVERFLOW : tags);
    }
}

static void empty_slot_of(SetTable *table, const DescriptorSet *set) {
    uint64_t key = LOAD(set->key);
    uint64_t home = set_table_home(table, key);
    for (uint64_t step = 0;; step++) {
        SetBucket *bucket = set_table_bucket(table, home ^ step);
        uint64_t tags = LOAD(bucket->tags);
        for (uint64_t slots = slots_tagged(tags, set_tag(key)); slots; slots &= slots - 1) {
            if (LIKELY(LOAD(bucket->sets[lowest_bit(slots)]) == set)) {
                RELEASE(bucket->tags, tags ^ tag_in_slot(key, lowest_bit(slots)));
                return;
            }
        }
        RELEASE(bucket->tags, tags < MOST_OVERFLOWS ? tags - ONE_OVERFLOW : tags);
    }
}

void set_table_remove(SetTable *table, DescriptorSet *set) {
    empty_slot_of(table, set);
    STORE(set->key, 0);
    table->count--;
}

NOINLINE static bool rekey_in_crowded_bucket(SetTable *table, DescriptorSet *set, uint64_t key) {
    if (set_table_probe(table, key))
        return false;
    set_table_remove(table, set);
    set_table_insert(table, set, key);
    return true;
}

bool set_table_rekey(SetTable *table, DescriptorSet *set, uint64_t key) {
    SetBucket *bucket = set_table_bucket(table, set_table_home(table, key));
    uint64_t tags = LOAD(bucket->tags);
    uint64_t empty = slots_tagged(tags, 0);
    if (UNLIKELY(!empty || tags >= ONE_OVERFLOW || slots_tagged(tags, set_tag(key))))
        return rekey_in_crowded_bucket(table, set, key);
    empty_slot_of(table, set);
    fill_slot(bucket, lowest_bit(empty), set, key);
    return true;
}
