#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32

// An aligned block has functions of its own here, so every block is aligned.
void *memory_allocate_lines(size_t size) {
    size = (size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    void *block = _aligned_malloc(size ? size : 1, CACHE_LINE);
    return block ? memset(block, 0, size) : NULL;
}

void *memory_allocate(size_t count, size_t size) {
    return size && count > (SIZE_MAX - CACHE_LINE) / size ? NULL : memory_allocate_lines(count * size);
}

void *memory_resize(void *block, size_t size) {
    return _aligned_realloc(block, size, CACHE_LINE);
}

void memory_free(void *block) {
    _aligned_free(block);
}

#else

void *memory_allocate(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

void *memory_allocate_lines(size_t size) {
    size = (size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    void *block = aligned_alloc(CACHE_LINE, size);
    return block ? memset(block, 0, size) : NULL;
}

void *memory_resize(void *block, size_t size) {
    return realloc(block, size);
}

void memory_free(void *block) {
    free(block);
}

#endif
