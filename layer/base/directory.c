#include "base/directory.h"

#include "base/memory.h"

#include <string.h>

enum { FIRST_DIRECTORY_CAPACITY = 16 };

bool directory_add(Directory *directory, void *item) {
    DirectoryBlock *block = LOAD(directory->block);
    if (directory->count == directory->capacity) {
        uint32_t capacity = block ? directory->capacity * 2 : FIRST_DIRECTORY_CAPACITY;
        DirectoryBlock *grown = memory_allocate(1, sizeof(*grown) + capacity * sizeof(void *));
        if (!grown)
            return false;
        if (block)
            memcpy(grown->items, block->items, directory->count * sizeof(void *));
        grown->older = block;
        block = grown;
        directory->capacity = capacity;
        RELEASE(directory->block, block);
    }
    block->items[directory->count++] = item;
    return true;
}

void directory_finish(Directory *directory) {
    for (DirectoryBlock *block = LOAD(directory->block), *older; block; block = older) {
        older = block->older;
        memory_free(block);
    }
}
