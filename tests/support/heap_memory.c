// Takes the place of layer/base/memory.c.
#include "base/memory.h"
#include "support/heap.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

static void *counted(void *block) {
    test_heap.bytes += (int64_t)malloc_usable_size(block);
    return block;
}

void *memory_allocate(size_t count, size_t size) {
    return test_heap_refuses((uint64_t)count * size) ? NULL : counted(calloc(count ? count : 1, size));
}

void *memory_allocate_lines(size_t size) {
    void *block = NULL;
    if (test_heap_refuses(size) || posix_memalign(&block, CACHE_LINE, size) != 0)
        return NULL;
    return counted(memset(block, 0, size));
}

void *memory_resize(void *block, size_t size) {
    size_t old_size = malloc_usable_size(block);
    void *resized = test_heap_refuses(size) ? NULL : counted(realloc(block, size));
    if (resized)
        test_heap.bytes -= (int64_t)old_size;
    return resized;
}

void memory_free(void *block) {
    test_heap.frees += block != NULL;
    test_heap.bytes -= (int64_t)malloc_usable_size(block);
    free(block);
}
