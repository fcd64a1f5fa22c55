// Vulkan handles as numbers.
#pragma once

#include <stdint.h>

// Non-dispatchable handles are pointers in 64-bit builds and integers in 32-bit ones.
#define HANDLE_KEY(handle) ((uint64_t)(handle))
#define HANDLE_OF(Type, key) ((Type)(key)) // NOLINT(performance-no-int-to-ptr)
#define POINTER_KEY(dispatchable) ((uint64_t)(uintptr_t)(dispatchable))

// The top bits are best. One multiplication would put values of some even spacings, which is what drivers hand out, in
// a few buckets.
static inline uint64_t handle_hash(uint64_t key) {
    uint64_t mixed = key * UINT64_C(0x9E3779B97F4A7C15);
    return (mixed ^ mixed >> 32) * UINT64_C(0xD6E8FEB86659FD93);
}

// For hashing several words in turn. Never 0, so that it can be a key.
static inline uint64_t hash_add(uint64_t hash, uint64_t word) {
    return handle_hash((hash << 31 | hash >> 33) + word + 1) | 1;
}
