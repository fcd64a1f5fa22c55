// Takes the place of layer/base/memory.c.
#include "base/memory.h"
#include "support/heap.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32

#include "support/posix.h"

// A library cannot name a variable of the program's here, nor ask for the size of an aligned block.
static TestHeap *heap(void) {
    static _Atomic(TestHeap *) found;
    if (!found)
        found = dlsym(dlopen(NULL, RTLD_NOW), "test_heap");
    return found;
}

static void *new_block(size_t size, size_t alignment) {
    char *start = _aligned_malloc(CACHE_LINE + size, CACHE_LINE);
    return start ? (char *)memcpy(start, &size, sizeof(size)) + CACHE_LINE : NULL;
}

static size_t size_of(void *block) {
    return block ? *(size_t *)((char *)block - CACHE_LINE) : 0;
}

static void delete_block(void *block) {
    _aligned_free(block ? (char *)block - CACHE_LINE : NULL);
}

#else

static TestHeap *heap(void) {
    return &test_heap;
}

static void *new_block(size_t size, size_t alignment) {
    void *block = NULL;
    return posix_memalign(&block, alignment, size ? size : 1) == 0 ? block : NULL;
}

static size_t size_of(void *block) {
    return malloc_usable_size(block);
}

static void delete_block(void *block) {
    free(block);
}

#endif

static void *allocate_counted(uint64_t size, size_t alignment) {
    void *block = test_heap_refuses(heap(), size) || size > SIZE_MAX / 2 ? NULL : new_block((size_t)size, alignment);
    heap()->bytes += (int64_t)size_of(block);
    return block ? memset(block, 0, (size_t)size) : NULL;
}

void *memory_allocate(size_t count, size_t size) {
    return allocate_counted((uint64_t)count * size, _Alignof(max_align_t));
}

void *memory_allocate_lines(size_t size) {
    return allocate_counted(size, CACHE_LINE);
}

void *memory_resize(void *block, size_t size) {
    void *resized = memory_allocate(1, size);
    if (resized && block) {
        memcpy(resized, block, size_of(block) < size ? size_of(block) : size);
        heap()->bytes -= (int64_t)size_of(block);
        delete_block(block);
    }
    return resized;
}

void memory_free(void *block) {
    heap()->frees += block != NULL;
    heap()->bytes -= (int64_t)size_of(block);
    delete_block(block);
}
