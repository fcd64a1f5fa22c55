// The call stack of a command that a later message may name. Any thread may keep and read one.
#pragma once

#include "base/compiler.h"

enum { DEFAULT_STACK_DEPTH = 8, DEEPEST_KEPT_STACK = 32 };

// At depth 1 it is the return address. Otherwise it leads to an interned stack, so equal stacks are equal. 0 is none.
typedef uint64_t KeptStack;

#define KEPT_STACK_IS_INTERNED (UINT64_C(1) << 63)

// Of the whole process: the most that any instance has asked for.
extern _Atomic uint32_t kept_stack_depth;

OWN_FRAME KeptStack keep_deep_stack(const void *caller);

// `caller` is where the program's call returns to. Only the first call through a chain of callers walks the stack.
static inline KeptStack keep_stack(const void *caller) {
    return LIKELY(LOAD(kept_stack_depth) > 1) ? keep_deep_stack(caller) : (uintptr_t)caller;
}

// For a hook that starts with its bare return address, as it seldom has a place to keep. It is still in that call.
static inline KeptStack keep_stack_late(KeptStack stack) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): it was a pointer
    return stack & KEPT_STACK_IS_INTERNED ? stack : keep_stack((const void *)(uintptr_t)stack);
}

// Gives the return addresses, the innermost first, and returns how many.
uint32_t kept_stack_frames(KeptStack stack, const void *frames[DEEPEST_KEPT_STACK]);
// The innermost one, or NULL.
const void *kept_stack_caller(KeptStack stack);

// Stands for the return addresses, and so means the same in a forked process.
uint64_t kept_stack_hash(KeptStack stack);

void kept_stacks_deepen(uint32_t depth);
// For when no instance is left.
void kept_stacks_finish(void);
