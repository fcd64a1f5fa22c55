// What the layer asks of the compiler beyond plain C11.
#pragma once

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
