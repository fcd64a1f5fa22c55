// Hints for the compiler, and small helpers that every file wants.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define COLD __attribute__((cold, noinline))
#define NOINLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
// Inlines all that a function calls, except what is COLD or NOINLINE: for the hooks that run thousands of times a
// frame.
#define HOT_PATH __attribute__((flatten))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define EXPORTED __attribute__((visibility("default")))

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

// For atomics that order nothing else.
#define LOAD(atomic) atomic_load_explicit(&(atomic), memory_order_relaxed)
#define STORE(atomic, value) atomic_store_explicit(&(atomic), value, memory_order_relaxed)
// For atomics that publish what was written before them.
#define ACQUIRE(atomic) atomic_load_explicit(&(atomic), memory_order_acquire)
#define RELEASE(atomic, value) atomic_store_explicit(&(atomic), value, memory_order_release)

// A Vulkan handle as a number. Non-dispatchable handles are pointers in 64-bit builds and integers in 32-bit ones.
#define HANDLE_KEY(handle) ((uint64_t)(handle))
#define HANDLE_OF(Type, key) ((Type)(key)) // NOLINT(performance-no-int-to-ptr)
#define POINTER_KEY(dispatchable) ((uint64_t)(uintptr_t)(dispatchable))

static inline uint32_t bit_count(uint64_t bits) {
    return (uint32_t)__builtin_popcountll(bits);
}

// `bits` must not be 0.
static inline uint32_t lowest_bit(uint64_t bits) {
    return (uint32_t)__builtin_ctzll(bits);
}

static inline uint64_t max_u64(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

static inline uint32_t min_u32(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

// A run of query slots.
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
