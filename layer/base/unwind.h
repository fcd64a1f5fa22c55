// Walking the calling thread's stack. It never faults, whatever the stack holds: fibers and Wine put frames there that
// lead nowhere, and the system's own walk follows them.
#pragma once

#include "base/compiler.h"

// Gives return addresses from `caller` outwards, up to a frame that it cannot vouch for, and returns how many. The
// first is `caller` in any case, and the last may lie in no module. `capacity` is not 0.
uint32_t unwind_stack(const void *caller, const void **return_addresses, uint32_t capacity);

// Never 0.
uint64_t hash_of_frames(uint64_t seed, const void *const *frames, uint32_t count);
