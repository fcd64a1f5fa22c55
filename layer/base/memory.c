#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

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
