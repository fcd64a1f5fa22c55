// Vulkan handles as numbers.
#pragma once

#include <stdint.h>

// Non-dispatchable handles are pointers in 64-bit builds and integers in 32-bit ones.
#define HANDLE_KEY(handle) ((uint64_t)(handle))
#define HANDLE_OF(Type, key) ((Type)(key)) // NOLINT(performance-no-int-to-ptr)
#define POINTER_KEY(dispatchable) ((uint64_t)(uintptr_t)(dispatchable))

// Multiplying by the golden ratio spreads evenly spaced values, which is what drivers hand out. The top bits are best.
static inline uint64_t handle_hash(uint64_t key) {
    return key * UINT64_C(0x9E3779B97F4A7C15);
}
