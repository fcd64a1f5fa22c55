// The layer's only way to the heap. Tests link another implementation, which counts and fails on demand.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { CACHE_LINE = 64 };

// Zeroed; NULL when out of memory or when count * size overflows.
void *memory_allocate(size_t count, size_t size);
// The same, on cache lines that no other block shares.
void *memory_allocate_lines(size_t size);
// As realloc: on failure, NULL, and `block` is unchanged.
void *memory_resize(void *block, size_t size);
// Accepts NULL.
void memory_free(void *block);
