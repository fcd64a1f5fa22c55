// Fences of the layer's own, one behind each submission, through which the driver can be asked whether work has
// finished. They exist only under the ask_driver setting. The caller of these holds no lock.
#pragma once

#include "state/objects/device.h"
#include "state/progress/progress.h"

enum { PROBE_LIMIT = 1024 }; // pending on one queue; beyond it, work has none until the next that does

typedef struct {
    VkFence fence;
    Stamp stamp;
    uint32_t waiters;
} Probe;

// All zero is empty.
typedef struct {
    Lock lock;            // guards the rest; never held across a call that can block
    ARRAY(Probe) pending; // in order of submission
    Stamp finished;       // by the probes that were used again
    Stamp unprobed;       // the latest work that got none
} Probes;

// The caller is inside the application's call on the queue, and so has the queue to itself.
void probes_add(Probes *probes, Device *device, VkQueue queue, Stamp stamp);
// Returns work that has finished, which is `use` or later if the driver says that this has.
Stamp probes_ask(Probes *probes, Device *device, Stamp use);
// Comes before the device is destroyed.
void probes_destroy_fences(Probes *probes, Device *device);
