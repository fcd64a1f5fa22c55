#include "base/kept_stack.h"

#include "base/handle_table.h"
#include "base/memory.h"
#include "base/unwind.h"

#include <string.h>

#define INTERNED (UINT64_C(1) << 63)

enum { INTERNED_STACK_LIMIT = 1 << 16 }; // a new stack beyond it keeps one frame

typedef struct InternedStack {
    HandleEntry entry; // keyed by a hash of the frames
    struct InternedStack *older;
    uint32_t count;
    const void *frames[];
} InternedStack;

_Atomic uint32_t kept_stack_depth;

// Its lock guards the list too.
static HandleTable interned_stacks = EMPTY_HANDLE_TABLE(interned_stacks);
static InternedStack *newest_stack;

static HandleEntry *intern_stack(const void *const *frames, uint32_t count, uint64_t hash) {
    lock_acquire(&interned_stacks.lock);
    HandleEntry *entry = handle_table_find_locked(&interned_stacks, hash);
    InternedStack *stack = entry || interned_stacks.count == INTERNED_STACK_LIMIT
                               ? NULL
                               : memory_allocate(1, sizeof(*stack) + count * sizeof(*frames));
    if (stack) {
        memcpy(stack->frames, frames, count * sizeof(*frames));
        stack->count = count;
        stack->older = newest_stack;
        newest_stack = stack;
        entry = &stack->entry;
        handle_table_insert(&interned_stacks, entry, hash);
    }
    lock_release(&interned_stacks.lock);
    return entry;
}

KeptStack keep_deep_stack(const void *caller) {
    const void *frames[DEEPEST_KEPT_STACK];
    uint32_t count = unwind_stack(caller, frames, LOAD(kept_stack_depth));
    uint64_t hash = hash_of_frames(0, frames, count);
    HandleEntry *entry = handle_table_find(&interned_stacks, hash);
    entry = entry ? entry : intern_stack(frames, count, hash);
    return entry ? (uintptr_t)entry | INTERNED : (uintptr_t)caller;
}

static const void *address_in_kept(KeptStack stack) {
    return (const void *)(uintptr_t)(stack & ~INTERNED); // NOLINT(performance-no-int-to-ptr)
}

uint32_t kept_stack_frames(KeptStack stack, const void *frames[DEEPEST_KEPT_STACK]) {
    frames[0] = address_in_kept(stack);
    if (!(stack & INTERNED))
        return stack != 0;
    const InternedStack *interned = frames[0];
    memcpy(frames, interned->frames, interned->count * sizeof(*frames));
    return interned->count;
}

const void *kept_stack_caller(KeptStack stack) {
    return stack & INTERNED ? ((const InternedStack *)address_in_kept(stack))->frames[0] : address_in_kept(stack);
}

void kept_stacks_deepen(uint32_t depth) {
    if (depth > LOAD(kept_stack_depth))
        STORE(kept_stack_depth, depth);
}

void kept_stacks_finish(void) {
    for (InternedStack *older; newest_stack; newest_stack = older) {
        older = newest_stack->older;
        memory_free(newest_stack);
    }
    handle_table_finish(&interned_stacks);
    STORE(kept_stack_depth, 0);
}
