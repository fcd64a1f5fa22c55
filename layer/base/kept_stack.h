// The call stack of a command that a later message may name. Any thread may keep and read one.
#pragma once

#include "base/compiler.h"

enum { DEEPEST_KEPT_STACK = 32 };

// A stack of one frame is its return address, which costs no lookup. A deeper one is interned, and this leads to it.
// 0 is none.
typedef uint64_t KeptStack;

// Of the whole process: the most that any instance has asked for.
extern _Atomic uint32_t kept_stack_depth;

COLD KeptStack keep_deep_stack(const void *caller);

// `caller` is where the program's call returns to.
static inline KeptStack keep_stack(const void *caller) {
    return LIKELY(LOAD(kept_stack_depth) <= 1) ? (uintptr_t)caller : keep_deep_stack(caller);
}

// Gives the return addresses, the innermost first, and returns how many.
uint32_t kept_stack_frames(KeptStack stack, const void *frames[DEEPEST_KEPT_STACK]);
// The innermost one, or NULL.
const void *kept_stack_caller(KeptStack stack);

void kept_stacks_deepen(uint32_t depth);
// For when no instance is left.
void kept_stacks_finish(void);
