#include "base/memory.h"

#include "base/atomics.h"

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

// A signal handler has a thread of its own here.
void memory_avoid_heap(bool avoids) {
    (void)avoids;
}

#else

enum { RESERVE_BYTES = 2 << 20 };

// It takes no memory until it is used, and is never reused.
static _Alignas(CACHE_LINE) char reserve[RESERVE_BYTES];
static _Atomic size_t reserve_used;
static atomic_bool avoids_heap;

void memory_avoid_heap(bool avoids) {
    STORE(avoids_heap, avoids);
}

// NULL if the heap is to serve.
static void *take_from_reserve(size_t count, size_t size) {
    if (!LOAD(avoids_heap) || count > RESERVE_BYTES || size > RESERVE_BYTES || (uint64_t)count * size > RESERVE_BYTES)
        return NULL;
    size_t rounded = (count * size / CACHE_LINE + 1) * CACHE_LINE;
    size_t start = atomic_fetch_add(&reserve_used, rounded);
    return start < RESERVE_BYTES && rounded <= RESERVE_BYTES - start ? reserve + start : NULL;
}

// How much of the reserve lies from the block on; 0 for a block of the heap's.
static size_t reserve_left_at(const void *block) {
    uintptr_t offset = (uintptr_t)block - (uintptr_t)reserve;
    return offset < RESERVE_BYTES ? RESERVE_BYTES - offset : 0;
}

void *memory_allocate(size_t count, size_t size) {
    void *block = take_from_reserve(count, size);
    return block ? block : calloc(count ? count : 1, size);
}

void *memory_allocate_lines(size_t size) {
    size = (size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    void *block = take_from_reserve(1, size);
    block = block ? block : aligned_alloc(CACHE_LINE, size);
    return block ? memset(block, 0, size) : NULL;
}

void *memory_resize(void *block, size_t size) {
    size_t left = reserve_left_at(block);
    if (block && !left)
        return realloc(block, size);
    void *moved = take_from_reserve(1, size);
    moved = moved ? moved : malloc(size);
    return moved && block ? memmove(moved, block, size < left ? size : left) : moved;
}

void memory_free(void *block) {
    if (!LOAD(avoids_heap) && !reserve_left_at(block))
        free(block);
}

#endif
