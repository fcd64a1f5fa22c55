// Whether unfinished work uses a resource, and the end of its life. A submit has stamped it, so nothing is searched.
#pragma once

#include "state/resources/resource.h"

typedef struct {
    Stamp stamp;        // 0 for none
    bool is_sure;       // else an index that is chosen at run time decides
    Resource *resource; // the one that is destroyed, or one that rests on it
} ResourceUse;

// Both take resource_lock.
// A sure one, if there is any.
void resource_find_use(Resource *resource, Device *device, Watermarks marks, ResourceUse *use);
// Ends its life and its validity, and that of all that rests on it.
void resource_destroy(Resource *resource, Device *device, TableId table, CallSite site);
