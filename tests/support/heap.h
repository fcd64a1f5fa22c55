// The heap of the test build of the layer, which counts and fails on demand. The executable defines `test_heap`.
#pragma once

#include "base/compiler.h"
#include "support/posix.h"

typedef struct {
    _Atomic uint64_t allocations; // attempts, resizes included
    _Atomic uint64_t frees;
    _Atomic int64_t bytes;
    _Atomic int64_t most_bytes; // 0 for no cap
    _Atomic uint64_t failures;
    // Attempts numbered from `first_failing`, counting from 1, up to and without `end_of_failing` fail.
    _Atomic uint64_t first_failing;
    _Atomic uint64_t end_of_failing;
} TestHeap;

EXPORTED extern TestHeap test_heap;

static inline bool test_heap_refuses(TestHeap *heap, uint64_t size) {
    uint64_t number = ++heap->allocations;
    bool refuses = (number >= heap->first_failing && number < heap->end_of_failing) ||
                   (heap->most_bytes && (uint64_t)heap->bytes + size > (uint64_t)heap->most_bytes);
    heap->failures += refuses;
    return refuses;
}
