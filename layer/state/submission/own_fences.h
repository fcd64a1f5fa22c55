// Fences of the layer's own, through which the driver can be asked whether work has finished. One follows each
// submission whose end the application may learn of out of sight. A shared fence cannot serve for that, as its other
// holder may reset it. The caller of these holds no lock, unless it is said otherwise.
#pragma once

#include "state/objects/device.h"
#include "state/progress/progress.h"

enum { OWN_FENCE_LIMIT = 1024 }; // unsignalled on one queue; further work is taken as finished

typedef struct {
    VkFence fence;
    Stamp proof;       // that its signal gives
    bool is_awaitable; // out of sight. Until the application's fence is exported, it is not
    uint32_t waiters;
} OwnFence;

// Of one queue. All zero is empty.
typedef struct {
    Lock lock;               // guards `pending`; never held across a call of the driver's
    ARRAY(OwnFence) pending; // in order of submission
    _Atomic Stamp coming;    // awaitable work whose call has not returned, so that it has no fence yet; else 0
} OwnFences;

// The caller is inside the application's call on the queue, and so has the queue to itself.
void own_fences_add(OwnFences *fences, Device *device, VkQueue queue, Stamp proof, bool is_awaitable);
// For the work of a fence that is exported now. False if it has no fence here. The caller may hold progress.lock.
bool own_fences_make_awaitable(OwnFences *fences, Stamp proof);
// The proof of the first awaitable fence from that stamp on, if it is signalled; else 0.
Stamp own_fences_ask(OwnFences *fences, Device *device, Stamp first);
// Comes before the device is destroyed.
void own_fences_destroy(OwnFences *fences, Device *device);
