// Why a resource is no longer valid. A descriptor learns nothing of a destroy, and the resource's record may have gone
// to another object by the time that a draw stumbles on it. So the latest losses are listed. The device's
// resource_lock guards the list.
#pragma once

#include "state/resources/resource.h"

enum { REMEMBERED_LOSSES = 1 << 16 };

typedef struct LossList {
    uint32_t count; // it goes round
    struct {
        const Resource *resource;
        KeptStack caller;
        uint32_t life;
        uint16_t command;
    } items[REMEMBERED_LOSSES];
} LossList;

// Ends the validity of the resource, which is being destroyed, and of all that rests on it. The caller holds the lock.
void resource_invalidate(Resource *resource, Device *device, CallSite site);
// Of the resource in that life. Its object is NULL if the record has gone to another, and its command COMMAND_COUNT if
// all is forgotten. It takes the lock.
COLD Loss resource_find_loss(Resource *resource, uint32_t life, Device *device);
