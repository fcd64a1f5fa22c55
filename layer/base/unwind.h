// Walking the calling thread's stack. It never faults, whatever the stack holds: fibers and Wine put frames there that
// lead nowhere, and the system's own walk follows them.
#pragma once

#include "base/compiler.h"

// Gives return addresses from `caller` outwards, up to a frame that it cannot vouch for, and returns how many. The
// first is `caller` in any case, and the last may lie in no module. `capacity` is not 0.
uint32_t unwind_stack(const void *caller, const void **return_addresses, uint32_t capacity);

// What a walk read to get out of one frame. Slots and targets count words from the trace's anchor.
typedef struct {
    uint32_t return_address; // its lower half, which tells calls apart
    uint16_t return_slot;
    uint16_t pointer_slot;   // where it read the frame pointer that it went by
    uint16_t pointer_target; // 0 if the frame's size is fixed, and it needed none
} WalkStep;

enum { MOST_WALK_STEPS = 48 };

typedef struct {
    uintptr_t anchor;     // in one of the layer's frames, whose return address needs no step, as `caller` needs none
    WalkStep last_return; // it has no pointer, and holds whenever the steps do; all zero if the anchor was not reached
    uint32_t count;
    WalkStep steps[MOST_WALK_STEPS];
} WalkTrace;

// As unwind_stack, for a trace that has only its anchor. It also ends before a return address that lies in no module,
// or beyond the slots that a step can name.
uint32_t unwind_traced(const void *caller, const void **return_addresses, uint32_t capacity, WalkTrace *trace);

// Whether the calling thread is inside one, and so may hold any lock, that of the heap too.
OWN_FRAME bool is_in_signal_handler(void);

// Never 0.
uint64_t hash_of_frames(uint64_t seed, const void *const *frames, uint32_t count);
