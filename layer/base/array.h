// Growable arrays. All zero is an empty array; setting `count` to 0 empties one and keeps its capacity.
#pragma once

#include "base/compiler.h"
#include "base/memory.h"
#include "base/numbers.h"

#define ARRAY(Type) \
    struct { \
        Type *items; \
        uint32_t count; \
        uint32_t capacity; \
    }

#define ARRAY_ITEM_SIZE(array) sizeof(*(array).items) // NOLINT(bugprone-sizeof-expression): items may be pointers

// Whether there is room for `extra` more items, growing if need be.
#define ARRAY_RESERVE(array, extra) \
    (LIKELY((array).items && (array).capacity - (array).count >= (extra)) || \
     array_grow(&(array).items, &(array).capacity, (uint64_t)(array).count + (extra), ARRAY_ITEM_SIZE(array)))

// Appends the value; false when out of memory.
#define ARRAY_PUSH(array, ...) (ARRAY_RESERVE(array, 1) && ((array).items[(array).count++] = (__VA_ARGS__), true))

// The last item, or NULL.
#define ARRAY_LAST(array) ((array).count ? &(array).items[(array).count - 1] : NULL)

// The array must not grow inside the loop.
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot have them
#define ARRAY_FOR_EACH(Type, item, array) \
    for (Type *item = (array).items, *item##_end = item ? item + (array).count : NULL; item != item##_end; item++)
// NOLINTEND(bugprone-macro-parentheses)

#define ARRAY_REMOVE(array, index, length) \
    array_remove((array).items, &(array).count, index, length, ARRAY_ITEM_SIZE(array))

// For an array used as a queue, whose live items start at `head`: closes the gap once it is half the array.
#define ARRAY_TRIM_FRONT(array, head) \
    ((head) && (head)*2 >= (array).count ? (ARRAY_REMOVE(array, 0, head), (void)((head) = 0)) : (void)0)

#define ARRAY_FINISH(array) (memory_free((array).items), (array).items = NULL, (array).count = (array).capacity = 0)

// In bytes.
#define ARRAY_USED(array) ((size_t)(array).count * ARRAY_ITEM_SIZE(array))
#define ARRAY_HELD(array) ((size_t)(array).capacity * ARRAY_ITEM_SIZE(array))

COLD bool array_grow(void *items_address, uint32_t *capacity, uint64_t needed, size_t item_size);
void array_remove(void *items, uint32_t *count, uint32_t index, uint32_t length, size_t item_size);
