// An object that commands name directly, and that must outlast them: a pipeline, a shader object or a resource.
#pragma once

#include "state/objects/call_site.h"
#include "state/progress/last_uses.h"

typedef struct {
    union {
        Object object;
        char
            object_lines[(sizeof(Object) + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE]; // so that the rest starts a line
    };
    LastUses uses; // this and the above survive the record's reuse
    // The object's life while it can be used. 0 once it is destroyed, or something that it rests on is.
    _Atomic uint32_t valid_life;
} UsedObject;

#define USED_OBJECT_KEPT offsetof(UsedObject, valid_life)

// For a record that is about to be published.
static inline void used_object_init(UsedObject *used, const Progress *progress) {
    last_uses_clear(&used->uses, progress);
    STORE(used->valid_life, LOAD(used->object.life) + 1);
}
