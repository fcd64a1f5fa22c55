// A run of consecutive items, such as query slots.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t first;
    uint32_t count;
} Range;

static inline uint64_t range_end(Range range) {
    return (uint64_t)range.first + range.count;
}

static inline bool range_has(Range range, uint32_t slot) {
    return slot >= range.first && slot - range.first < range.count;
}

static inline Range range_overlap(Range a, Range b) {
    uint32_t first = a.first > b.first ? a.first : b.first;
    uint64_t end = range_end(a) < range_end(b) ? range_end(a) : range_end(b);
    return (Range){first, end > first ? (uint32_t)(end - first) : 0};
}
