// A hash table from strings to numbers. All zero is an empty one. Its memory stays until the launcher ends.
#pragma once

#include <stdint.h>

typedef struct {
    struct MapEntry *entries;
    uint32_t count;
    uint32_t capacity;
} StringMap;

// Adds a copy of a new key, with the value 0. The address holds until the next key is added.
uint32_t *map_at(StringMap *map, const char *key);
// 0 if the key is not there.
uint32_t map_get(const StringMap *map, const char *key);
