// Vulkan handles as numbers.
#pragma once

#include <stdint.h>

// Non-dispatchable handles are pointers in 64-bit builds and integers in 32-bit ones.
#define HANDLE_KEY(handle) ((uint64_t)(handle))
#define HANDLE_OF(Type, key) ((Type)(key)) // NOLINT(performance-no-int-to-ptr)
#define POINTER_KEY(dispatchable) ((uint64_t)(uintptr_t)(dispatchable))
