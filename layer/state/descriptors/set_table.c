#include "state/descriptors/set_table.h"

// Growing by an eighth at 76% keeps a set under 64 bytes, and all but a few in their home rows.
enum { KEYS_PER_PAGE = PAGE_SLOTS * 76 / 100, GROWTH_DIVISOR = 8, MOST_CHUNKS = 1 << 22 };

// The rows in which a key may lie, from its home on.
typedef struct {
    SetRow row;
    uint64_t slot; // in that row, by its number in the table
    uint64_t slot_count;
    uint64_t passed;
    uint8_t tag;
} RowWalk;

static ALWAYS_INLINE RowWalk walk_from_home(const SetTable *table, uint64_t hash) {
    uint32_t page_count = ACQUIRE(table->page_count);
    uint64_t home = set_table_home(page_count, hash);
    return (RowWalk){set_table_row(table, home), home, (uint64_t)page_count * PAGE_SLOTS, 0, set_tag(hash)};
}

// False once no record can lie further on.
static ALWAYS_INLINE bool walk_on(RowWalk *walk, const SetTable *table) {
    if (!row_overflow_count(walk->row, walk->tag) || (walk->passed += ROW_SLOTS) == walk->slot_count)
        return false;
    walk->slot = walk->slot + ROW_SLOTS < walk->slot_count ? walk->slot + ROW_SLOTS : 0;
    walk->row = set_table_row(table, walk->slot);
    return true;
}

static ALWAYS_INLINE SetSlot *find_slot(const SetTable *table, uint64_t key, DescriptorSet **set) {
    RowWalk walk = walk_from_home(table, handle_hash(key));
    do {
        for (uint32_t slots = slots_tagged(walk.row, walk.tag); slots; slots &= slots - 1) {
            SetSlot *slot = row_slot(walk.row, lowest_bit(slots));
            *set = set_table_record(table, ACQUIRE(slot->word));
            if (LIKELY(LOAD((*set)->key) == key))
                return slot;
        }
    } while (walk_on(&walk, table));
    return NULL;
}

HOT_PATH DescriptorSet *set_table_probe(const SetTable *table, uint64_t key) {
    DescriptorSet *set;
    return key && find_slot(table, key, &set) ? set : NULL;
}

HOT_PATH uint64_t set_table_probe_seals(const SetTable *table, uint64_t key, const SetLayoutInfo *definition) {
    uint64_t hash = handle_hash(key);
    RowWalk walk = walk_from_home(table, hash);
    do {
        for (uint32_t slots = slots_tagged(walk.row, walk.tag); slots; slots &= slots - 1) {
            SetSlot *slot = row_slot(walk.row, lowest_bit(slots));
            uint64_t word = ACQUIRE(slot->word);
            if (LOAD(*slot_seal(slot)) == seal_for(hash, definition, word))
                return word;
        }
    } while (walk_on(&walk, table));
    return 0;
}

HOT_PATH SetSlot *set_table_probe_slots(const SetTable *table, uint64_t key) {
    DescriptorSet *set;
    return key ? find_slot(table, key, &set) : NULL;
}

void set_table_seal(SetTable *table, DescriptorSet *set, const SetLayoutInfo *definition) {
    uint64_t key = LOAD(set->key);
    DescriptorSet *found;
    SetSlot *slot = find_slot(table, key, &found);
    if (!slot || found != set)
        return;
    uint64_t word = set_word(set_number(set), LOAD(set->version));
    RELEASE(slot->word, word);
    STORE(*slot_seal(slot), seal_for(handle_hash(key), definition, word));
}

// A count that gets to its limit stays there until the table is made anew. False for such a one.
static bool count_overflow(SetRow row, uint8_t tag, int change) {
    if (row_overflow_count(row, tag) == MOST_OVERFLOWS)
        return false;
    STORE(*row_overflows(row), LOAD(*row_overflows(row)) + ((uint64_t)change << overflow_shift(tag)));
    return true;
}

static void mark_filed(DescriptorSet *set, bool is_filed) {
    SetChunk *chunk = set_chunk(set);
    uint32_t bit = set_bit(set);
    STORE(chunk->filed, is_filed ? LOAD(chunk->filed) | bit : LOAD(chunk->filed) & ~bit);
}

// A lookup fetches the home slot's cache line along with the tags, so that line comes first. An empty slot has no seal.
static ALWAYS_INLINE void fill_slot(SetRow row, uint32_t empty, uint64_t home, uint8_t tag, uint32_t number) {
    uint32_t start = (uint32_t)home & (ROW_SLOTS - CACHE_LINE / sizeof(SetSlot));
    uint32_t column = (start + lowest_bit((empty << ROW_SLOTS | empty) >> start)) % ROW_SLOTS;
    RELEASE(row_slot(row, column)->word, number);
    bytes_change(row_tags(row), column, tag);
}

NOINLINE static void insert_anywhere(const SetTable *table, uint64_t key, uint32_t number) {
    RowWalk walk = walk_from_home(table, handle_hash(key));
    uint32_t empty;
    while (UNLIKELY(!(empty = slots_tagged(walk.row, 0)))) {
        count_overflow(walk.row, walk.tag, 1);
        if (!walk_on(&walk, table))
            return;
    }
    fill_slot(walk.row, empty, walk.slot, walk.tag, number);
}

void set_table_insert(SetTable *table, DescriptorSet *set) {
    insert_anywhere(table, LOAD(set->key), set_number(set));
    mark_filed(set, true);
}

COLD static void refile_all(SetTable *table) {
    for (uint64_t slot = 0; slot < (uint64_t)table->pages.count * PAGE_SLOTS; slot += ROW_SLOTS) {
        SetRow row = set_table_row(table, slot);
        STORE(row_tags(row)[0], 0);
        STORE(row_tags(row)[1], 0);
        STORE(*row_overflows(row), 0);
        for (uint32_t column = 0; column < ROW_SLOTS; column++)
            slot_unseal(row_slot(row, column));
    }
    table->uncounted_removals = 0;
    RELEASE(table->page_count, table->pages.count);
    for (uint32_t number = 0; number < table->chunks.count; number++) {
        SetChunk *chunk = directory_at(&table->chunks, number);
        for (uint32_t filed = LOAD(chunk->filed); filed; filed &= filed - 1)
            set_table_insert(table, &chunk->sets[lowest_bit(filed)]);
    }
}

// False if it is not there.
static bool empty_slot(SetTable *table, uint64_t key, uint32_t number) {
    bool is_counted = true;
    for (RowWalk walk = walk_from_home(table, handle_hash(key));;) {
        for (uint32_t slots = slots_tagged(walk.row, walk.tag); slots; slots &= slots - 1) {
            if (LIKELY(word_number(LOAD(row_slot(walk.row, lowest_bit(slots))->word)) == number)) {
                bytes_change(row_tags(walk.row), lowest_bit(slots), 0);
                table->uncounted_removals += !is_counted;
                return true;
            }
        }
        SetRow passed = walk.row;
        if (!walk_on(&walk, table))
            return false;
        is_counted &= count_overflow(passed, walk.tag, -1);
    }
}

// The table is made anew if threads that raced on the set's pool have changed its key, and now and then if counts are
// stuck, which would in time send every search through all the rows.
NOINLINE static void remove_anywhere(SetTable *table, uint64_t key, uint32_t number) {
    if (UNLIKELY(!empty_slot(table, key, number) || table->uncounted_removals > table->key_count))
        refile_all(table);
}

void set_table_remove(SetTable *table, DescriptorSet *set) {
    mark_filed(set, false);
    remove_anywhere(table, LOAD(set->key), set_number(set));
}

// The new key goes in first. Should the old one's search then meet the new slot, the two have one tag and one word, so
// either may go.
bool set_table_move(SetTable *table, SetPlace place, uint64_t key) {
    uint32_t number = place_number(place);
    uint32_t page_count = LOAD(table->page_count);
    uint64_t home = set_table_home(page_count, handle_hash(key));
    SetRow row = set_table_row(table, home);
    uint8_t tag = set_tag(handle_hash(key));
    uint32_t empty = slots_tagged(row, 0);
    if (UNLIKELY(!row_rules_out(row, tag)) && set_table_probe(table, key))
        return false;
    if (LIKELY(empty))
        fill_slot(row, empty, home, tag, number);
    else
        insert_anywhere(table, key, number);
    uint64_t old_key = LOAD(place.set->key);
    STORE(place.set->key, key);
    row = set_table_row(table, set_table_home(page_count, handle_hash(old_key)));
    uint32_t slots = slots_tagged(row, set_tag(handle_hash(old_key)));
    if (LIKELY(slots && word_number(LOAD(row_slot(row, lowest_bit(slots))->word)) == number))
        bytes_change(row_tags(row), lowest_bit(slots), 0);
    else
        remove_anywhere(table, old_key, number);
    return true;
}

static bool add_page(SetTable *table) {
    SetPage *page = memory_allocate_lines(sizeof(*page));
    if (page && directory_add(&table->pages, page))
        return true;
    memory_free(page);
    return false;
}

bool set_table_init(SetTable *table) {
    STORE(table->page_count, 1);
    return add_page(table);
}

void set_table_finish(SetTable *table) {
    for (uint32_t number = 0; number < table->chunks.count; number++) {
        SetChunk *chunk = directory_at(&table->chunks, number);
        for (size_t i = 0; LOAD(chunk->active_types) && i < SETS_PER_CHUNK; i++)
            memory_free((void *)LOAD(chunk->active_types)[i].types);
        memory_free(LOAD(chunk->active_types));
        memory_free((void *)LOAD(chunk->variable_counts));
        memory_free(chunk);
    }
    for (uint32_t number = 0; number < table->pages.count; number++)
        memory_free(directory_at(&table->pages, number));
    directory_finish(&table->chunks);
    directory_finish(&table->pages);
}

SetChunk *set_table_add_chunk(SetTable *table) {
    SetChunk *chunk = table->chunks.count < MOST_CHUNKS ? memory_allocate_lines(sizeof(*chunk)) : NULL;
    if (!chunk)
        return NULL;
    for (size_t i = 0; i < SETS_PER_CHUNK; i++) {
        chunk->sets[i].index = (uint8_t)i;
        STORE(chunk->sets[i].state, SET_DEAD);
    }
    chunk->number = table->chunks.count;
    if (directory_add(&table->chunks, chunk))
        return chunk;
    memory_free(chunk);
    return NULL;
}

COLD static bool grow_table(SetTable *table) {
    uint32_t old_count = table->pages.count;
    do {
        if (!add_page(table))
            break;
    } while (table->pages.count < old_count + old_count / GROWTH_DIVISOR);
    if (table->pages.count > old_count)
        refile_all(table);
    return table->pages.count > old_count;
}

bool set_table_reserve(SetTable *table) {
    if (UNLIKELY(table->key_count >= table->pages.count * KEYS_PER_PAGE) && !grow_table(table))
        return false;
    table->key_count++;
    return true;
}
