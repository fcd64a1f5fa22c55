#include "common/string_map.h"

#include "common/failure.h"

#include <string.h>

typedef struct MapEntry {
    const char *key;
    uint32_t value;
} MapEntry;

static MapEntry *entry_for(const StringMap *map, const char *key) {
    uint64_t hash = text_hash(key);
    for (uint64_t at = hash ^ hash >> 32;; at++) {
        MapEntry *entry = &map->entries[at & (map->capacity - 1)];
        if (!entry->key || strcmp(entry->key, key) == 0)
            return entry;
    }
}

uint32_t *map_at(StringMap *map, const char *key) {
    if (map->count >= map->capacity / 2) {
        StringMap old = *map;
        map->capacity = old.capacity ? old.capacity * 2 : 16;
        map->entries = lasting_memory(map->capacity, sizeof(MapEntry));
        for (uint32_t i = 0; i < old.capacity; i++) {
            if (old.entries[i].key)
                *entry_for(map, old.entries[i].key) = old.entries[i];
        }
    }
    MapEntry *entry = entry_for(map, key);
    if (!entry->key) {
        entry->key = string_of("%s", key);
        map->count++;
    }
    return &entry->value;
}

uint32_t map_get(const StringMap *map, const char *key) {
    return map->count ? entry_for(map, key)->value : 0;
}
