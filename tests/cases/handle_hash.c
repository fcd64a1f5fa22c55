// Drivers hand out evenly spaced handles. No spacing may crowd a table's buckets.
#include "base/handle_table.h"
#include "support/test.h"

#include <string.h>

enum { BUCKET_BITS = 12, HANDLES = 1 << BUCKET_BITS };

static void expect_spread(uint64_t spacing) {
    static uint16_t buckets[HANDLES];
    memset(buckets, 0, sizeof(buckets));
    uint32_t probes = 0;
    for (uint64_t i = 0; i < HANDLES; i++)
        probes += ++buckets[handle_hash(UINT64_C(0x55d0a3c41000) + i * spacing) >> (64 - BUCKET_BITS)];
    if (probes > 3 * HANDLES) // random handles take one and a half each
        fail_msg("%u probes at a spacing of %llu", probes, (unsigned long long)spacing);
}

TEST(no_even_spacing_crowds_the_buckets, TEST_DRIVER) {
    for (uint64_t spacing = 1; spacing <= 1024; spacing++)
        expect_spread(spacing);
    for (uint64_t spacing = 1024; spacing <= 1 << 16; spacing += 16)
        expect_spread(spacing);
    for (uint32_t bit = 0; bit <= 48; bit++)
        expect_spread(UINT64_C(1) << bit);
    // Fibonacci numbers, such as 46,368, defeat a hash that only multiplies by the golden ratio.
    for (uint64_t low = 1, high = 2; high < UINT64_C(1) << 40; high += low, low = high - low)
        expect_spread(high);
}
