// Whether unfinished work uses a resource. Resources are not stamped at submit, which would be a cache miss for each
// descriptor, so this goes from the resource to the sets that hold it, and from those in flight to their draws.
#pragma once

#include "state/submission/queue.h"

typedef struct {
    Stamp stamp;        // 0 for none
    bool is_sure;       // else an index that is chosen at run time decides
    Resource *resource; // the one that is destroyed, or one that rests on it
    SetUse through;     // its set is NULL if the resource was pushed
    uint32_t binding;
    uint32_t element;
} ResourceUse;

// Each takes resource_lock. The first comes before the other two.
void resource_gather_holders(Resource *resource, Device *device);
// A sure one, if there is any.
void resource_find_use(Resource *resource, Device *device, Watermarks marks, ResourceUse *use);
// Ends its life and its validity, and that of all that rests on it.
void resource_destroy(Resource *resource, Device *device, TableId table, CallSite site);
