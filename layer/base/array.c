#include "base/array.h"

#include <string.h>

enum { SMALLEST_CAPACITY = 4, LARGEST_BYTES = 1 << 30, SMALL_BYTES = 4096 };

// Small arrays of different threads would otherwise be neighbours, and be written all over.
static void *resize(void *items, size_t old_size, size_t size) {
    if (size > SMALL_BYTES)
        return memory_resize(items, size);
    void *moved = memory_allocate_lines(size);
    if (moved && items) {
        memcpy(moved, items, old_size);
        memory_free(items);
    }
    return moved;
}

bool array_grow(void *items_address, uint32_t *capacity, uint64_t needed, size_t item_size) {
    uint64_t grown = max_u64(max_u64(needed, (uint64_t)*capacity * 2), SMALLEST_CAPACITY);
    if (grown * item_size > LARGEST_BYTES)
        return false;
    void *items;
    memcpy(&items, items_address, sizeof(items));
    items = resize(items, *capacity * item_size, (size_t)(grown * item_size));
    if (!items)
        return false;
    memcpy(items_address, &items, sizeof(items));
    *capacity = (uint32_t)grown;
    return true;
}

void array_remove(void *items, uint32_t *count, uint32_t index, uint32_t length, size_t item_size) {
    uint32_t after = *count - index - length;
    if (after) {
        char *gap = (char *)items + index * item_size;
        memmove(gap, gap + length * item_size, after * item_size);
    }
    *count -= length;
}
