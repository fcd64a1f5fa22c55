// The table of set handles, from the inside: what is checked here shows through Vulkan only as time.
#include "embedded_names.h"

#include "state/descriptors/set_table.h"
#include "support/test.h"

enum { CHUNKS = 4, COUNT = CHUNKS * SETS_PER_CHUNK };

// While the table has one page, all keys of a row are looked for there, by one tag.
static uint64_t key_in_row(uint64_t row, uint32_t serial) {
    return (row << 60 | (serial + 1)) * UINT64_C(0xF1DE83E19937733D);
}

static uint32_t rows_with_overflows(const SetTable *table) {
    uint32_t count = 0;
    for (uint64_t slot = 0; slot < PAGE_SLOTS; slot += ROW_SLOTS)
        count += LOAD(*row_overflows(set_table_row(table, slot))) != 0;
    return count;
}

TEST(a_crowd_of_keys_that_wanders_leaves_no_trail, TEST_DRIVER) {
    static SetTable table;
    memset(&table, 0, sizeof(table));
    assert_true(set_table_init(&table));
    for (uint32_t i = 0; i < COUNT; i++) {
        assert_true(i % SETS_PER_CHUNK || set_table_add_chunk(&table));
        assert_true(set_table_reserve(&table));
        STORE(set_table_record(&table, i)->key, key_in_row(0, i));
        set_table_insert(&table, set_table_record(&table, i));
    }
    for (uint32_t step = 1; step <= 4 * PAGE_ROWS; step++) {
        for (uint32_t i = 0; i < COUNT; i++)
            assert_true(
                set_table_move(&table, set_place(set_table_record(&table, i)), key_in_row(step % PAGE_ROWS, i)));
        for (uint32_t i = 0; i < COUNT; i++) {
            assert_ptr_equal(set_table_find(&table, key_in_row(step % PAGE_ROWS, i)), set_table_record(&table, i));
            assert_null(set_table_find(&table, key_in_row((step - 1) % PAGE_ROWS, i)));
        }
        assert_in_range(rows_with_overflows(&table), COUNT / ROW_SLOTS - 1, PAGE_ROWS - 4);
    }
    set_table_finish(&table);
}
