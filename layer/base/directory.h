// A growing list of pointers, which readers use without a lock. Growing keeps the old blocks, which a reader may still
// be in. All zero is empty. Its owner's lock guards every change, and `count`.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"

typedef struct DirectoryBlock {
    struct DirectoryBlock *older; // owned
    void *items[];
} DirectoryBlock;

typedef struct {
    _Atomic(DirectoryBlock *) block; // owned; the items are not
    uint32_t count;
    uint32_t capacity;
} Directory;

// The index must come from a load that acquires what was stored after the item was added.
static inline void *directory_at(const Directory *directory, size_t index) {
    return ACQUIRE(directory->block)->items[index];
}

// False when out of memory.
bool directory_add(Directory *directory, void *item);
void directory_finish(Directory *directory);
