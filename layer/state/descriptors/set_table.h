// A hash table from handles to set records, which readers use without a lock. A byte of hash for each slot picks one of
// a row's sixteen with no branch, so the misses of consecutive calls overlap, and those bytes lie apart from the slots,
// so they stay in the caches. Pages are never freed, so a reader that races with a writer can only miss.
//
// A slot may be sealed. It then vouches that its set lives, has a certain definition and version, and is marked as
// bound, so a bind need not read the record. A seal may be dropped at any time, and must be when any of that changes.
#pragma once

#include "base/directory.h"
#include "base/handle_key.h"
#include "state/descriptors/descriptor_set.h"

enum { ROW_SLOTS = 16, PAGE_ROWS = 16, PAGE_SLOTS = PAGE_ROWS * ROW_SLOTS };
enum { OVERFLOW_BITS = 4, MOST_OVERFLOWS = (1 << OVERFLOW_BITS) - 1 };

// A word names one version of a record. That of a bound set is never 0.
static inline uint64_t set_word(uint32_t number, uint32_t version) {
    return (uint64_t)version << 32 | number;
}

static inline uint32_t word_number(uint64_t word) {
    return (uint32_t)word;
}

static inline uint32_t word_version(uint64_t word) {
    return (uint32_t)(word >> 32);
}

typedef struct {
    _Atomic uint64_t word; // its version counts only with a seal
} SetSlot;

typedef struct {
    _Alignas(CACHE_LINE) SetSlot slots[PAGE_SLOTS];
    // 0 for none. A seal takes in the word, so two that do not belong together match nothing. They lie apart because
    // only a bind needs them, and it fetches both lines at once.
    _Atomic uint64_t seals[PAGE_SLOTS];
    _Atomic uint64_t tags[PAGE_ROWS][2]; // a byte for each slot, 0 if it is empty
    // Counts of the records that found the row full and went on to the next. There is one for each of sixteen classes
    // of tags, so that few searches have to follow them.
    _Atomic uint64_t overflows[PAGE_ROWS];
} SetPage;

// The store's lock guards every change but the dropping of a seal.
typedef struct {
    Directory pages;  // owned, as are its items
    Directory chunks; // the same
    _Atomic uint32_t page_count;
    _Alignas(CACHE_LINE) uint32_t key_count; // of the records that have a key, which all have room, filed or not
    uint32_t uncounted_removals;             // that passed a count which is stuck at its limit
} SetTable;

typedef struct {
    SetPage *page;
    size_t first; // its first slot in the page
} SetRow;

// A key's home is a slot, by its number in the table. The key lies in that row if there was room, and near that slot.
static inline uint64_t set_table_home(uint32_t page_count, uint64_t hash) {
    return (hash >> 32) * page_count / ((UINT64_C(1) << 32) / PAGE_SLOTS);
}

static inline SetRow set_table_row(const SetTable *table, uint64_t slot) {
    return (SetRow){directory_at(&table->pages, (size_t)(slot / PAGE_SLOTS)), (size_t)slot & (PAGE_SLOTS - ROW_SLOTS)};
}

static inline _Atomic uint64_t *row_tags(SetRow row) {
    return (_Atomic uint64_t *)((char *)row.page->tags + row.first);
}

static inline _Atomic uint64_t *row_overflows(SetRow row) {
    return &row.page->overflows[row.first / ROW_SLOTS];
}

static inline uint32_t overflow_shift(uint8_t tag) {
    return (uint32_t)tag * OVERFLOW_BITS % 64;
}

static ALWAYS_INLINE uint32_t row_overflow_count(SetRow row, uint8_t tag) {
    return (uint32_t)(LOAD(*row_overflows(row)) >> overflow_shift(tag)) & MOST_OVERFLOWS;
}

static inline SetSlot *row_slot(SetRow row, uint32_t column) {
    return &row.page->slots[row.first + column];
}

static inline _Atomic uint64_t *slot_seal(SetSlot *slot) {
    return (_Atomic uint64_t *)((char *)slot + offsetof(SetPage, seals));
}

// Lower bits of the hash take in less of the key, and higher ones pick the row. Whichever are used, about one pattern
// of evenly spaced handles in ten has many equal tags in its rows.
static inline uint8_t set_tag(uint64_t hash) {
    uint8_t tag = (uint8_t)(hash >> 36);
    return (uint8_t)(tag + !tag);
}

// A bit for each slot that has the tag.
static inline uint32_t slots_tagged(SetRow row, uint8_t tag) {
    return bytes_equal_to(row_tags(row), tag);
}

// Whether the row alone shows that no key with this home and tag is in the table.
static inline bool row_rules_out(SetRow row, uint8_t tag) {
    return !(slots_tagged(row, tag) | row_overflow_count(row, tag));
}

static inline SetChunk *set_table_chunk(const SetTable *table, uint64_t word) {
    return directory_at(&table->chunks, word_number(word) / SETS_PER_CHUNK);
}

static inline DescriptorSet *set_table_record(const SetTable *table, uint64_t word) {
    return &set_table_chunk(table, word)->sets[word % SETS_PER_CHUNK];
}

// Without the 1, a null handle with no definition would match the first record's slot while that has no seal.
static inline uint64_t seal_for(uint64_t hash, const SetLayoutInfo *definition, uint64_t word) {
    return (hash + POINTER_KEY(definition) - 1) ^ word;
}

// Gives the slot that is likeliest to have the key; false if none in its home row has it. It calls nothing. The home
// slot's line is fetched while the tags are read, and so is its seal's, if that is wanted.
static ALWAYS_INLINE bool set_table_likely_slot(const SetTable *table, uint64_t hash, bool wants_seal, SetSlot **slot) {
    uint64_t home = set_table_home(ACQUIRE(table->page_count), hash);
    SetRow row = set_table_row(table, home);
    PREFETCH(&row.page->slots[home % PAGE_SLOTS]);
    if (wants_seal)
        PREFETCH(slot_seal(&row.page->slots[home % PAGE_SLOTS]));
    uint32_t slots = slots_tagged(row, set_tag(hash));
    if (UNLIKELY(!slots))
        return false;
    *slot = row_slot(row, lowest_bit(slots));
    return true;
}

// These miss only while another thread changes the table.
NOINLINE DescriptorSet *set_table_probe(const SetTable *table, uint64_t key);
NOINLINE SetSlot *set_table_probe_slots(const SetTable *table, uint64_t key);
// The word of the slot that is sealed for this set and definition, or 0. It reads no record.
NOINLINE uint64_t set_table_probe_seals(const SetTable *table, uint64_t key, const SetLayoutInfo *definition);

// Whether the likeliest slot's record has the key. It calls nothing. A key of 0 can match a record that is dead.
static ALWAYS_INLINE bool set_table_glance(const SetTable *table, uint64_t key, DescriptorSet **set) {
    SetSlot *slot;
    if (UNLIKELY(!set_table_likely_slot(table, handle_hash(key), false, &slot)))
        return false;
    *set = set_table_record(table, ACQUIRE(slot->word));
    return LOAD((*set)->key) == key;
}

// Most records are found with no call.
static ALWAYS_INLINE DescriptorSet *set_table_find(const SetTable *table, uint64_t key) {
    DescriptorSet *set;
    return LIKELY(set_table_glance(table, key, &set) && key) ? set : set_table_probe(table, key);
}

// The same, for a key that is likely to be absent.
static inline DescriptorSet *set_table_search(const SetTable *table, uint64_t key) {
    SetRow row = set_table_row(table, set_table_home(ACQUIRE(table->page_count), handle_hash(key)));
    return LIKELY(row_rules_out(row, set_tag(handle_hash(key)))) ? NULL : set_table_probe(table, key);
}

static ALWAYS_INLINE bool slot_has_key(const SetTable *table, const SetSlot *slot, uint64_t key, SetPlace *place) {
    uint64_t word = ACQUIRE(slot->word);
    SetChunk *chunk = set_table_chunk(table, word);
    PREFETCH(&chunk->live);
    *place = (SetPlace){&chunk->sets[word % SETS_PER_CHUNK], chunk, word % SETS_PER_CHUNK};
    return LOAD(place->set->key) == key;
}

// For a free, which needs the slot and the chunk as well as the record. NULL if it missed.
static ALWAYS_INLINE SetSlot *set_table_locate(const SetTable *table, uint64_t key, SetPlace *place) {
    SetSlot *slot;
    if (LIKELY(key && set_table_likely_slot(table, handle_hash(key), false, &slot) &&
               slot_has_key(table, slot, key, place)))
        return slot;
    slot = set_table_probe_slots(table, key);
    return slot && slot_has_key(table, slot, key, place) ? slot : NULL;
}

// It needs no lock. Should the slot have gone to another set meanwhile, that one only loses its seal.
static inline void slot_unseal(SetSlot *slot) {
    STORE(*slot_seal(slot), 0);
}

// False when out of memory.
bool set_table_init(SetTable *table);
void set_table_finish(SetTable *table);
// A chunk of dead records, or NULL when out of memory.
SetChunk *set_table_add_chunk(SetTable *table);
// Makes room for one more record with a key, and counts it. False if there is none.
bool set_table_reserve(SetTable *table);
// These two are for a record that has its key.
void set_table_insert(SetTable *table, DescriptorSet *set);
// It leaves the record marked as unfiled.
void set_table_remove(SetTable *table, DescriptorSet *set);
// Gives a filed record another key. False, with nothing done, if some record has that key.
bool set_table_move(SetTable *table, SetPlace place, uint64_t key);
// For a set that is filed, live, marked as bound, and has that definition.
void set_table_seal(SetTable *table, DescriptorSet *set, const SetLayoutInfo *definition);
