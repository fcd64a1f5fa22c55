// A walk is remembered as the words of the stack that it read, and their values. Finding them again, in order, shows
// the same stack. Each word that matches also shows that the next frame exists, so reading on is safe. Words are
// counted from the innermost frame, so what one thread or fiber has walked serves all others.
#include "base/kept_stack.h"

#include "base/platform_code.h"
#include "base/stack_table.h"
#include "base/unwind.h"

#include <string.h>

// Its key is a hash of the frames, and its value their count.
typedef struct {
    StackEntry entry;
    const void *frames[DEEPEST_KEPT_STACK];
} InternedStack;

enum { STEPS_IN_ENTRY = DEFAULT_STACK_DEPTH - 1 };

// Some WalkSteps, of which the last is repeated if there are too few. The entry's value is the offset of the interned
// stack, or 0 if further steps are in another entry. A stack that differs at some step has an entry of its own too.
typedef struct {
    StackEntry entry;
    uint32_t return_addresses[STEPS_IN_ENTRY];
    uint16_t return_slots[STEPS_IN_ENTRY];
    bool has_pointers;
    _Atomic uint32_t newest_branch; // the offset of the last entry added for a stack that differs from this one
    // Without pointers, the entry ends here.
    uint16_t pointer_slots[STEPS_IN_ENTRY];
    uint16_t pointer_targets[STEPS_IN_ENTRY];
} RememberedWalk;

_Static_assert(offsetof(RememberedWalk, pointer_slots) <= CACHE_LINE, "the usual walk takes one cache line");

_Atomic uint32_t kept_stack_depth;

// One call of the program's may reach several hooks, whose frames differ. The highest bit is set in no later key.
static ALWAYS_INLINE uint64_t first_walk_key(const void *caller, const void *hook) {
    return (uint64_t)((uintptr_t)hook | UINT32_C(1) << 31) << 32 | (uint32_t)(uintptr_t)caller;
}

// For the entry of a stack that has that word at that step. A step past the last stands for the further steps.
static ALWAYS_INLINE uint64_t next_walk_key(const RememberedWalk *walk, uint32_t step, bool is_pointer, uint32_t word) {
    return (uint64_t)(stack_table_offset(&walk->entry) + 2 * step + is_pointer) << 32 | word;
}

// 0 if the stack agrees with the step; otherwise the key of the entry that does.
READS_OWN_STACK static ALWAYS_INLINE uint64_t check_step(const RememberedWalk *walk, uint32_t step,
                                                         const uintptr_t *anchor, bool has_pointers) {
    if (has_pointers && walk->pointer_targets[step]) {
        uintptr_t pointer = anchor[walk->pointer_slots[step]];
        if (UNLIKELY(pointer != (uintptr_t)&anchor[walk->pointer_targets[step]]))
            return next_walk_key(walk, step, true, (uint32_t)(pointer - (uintptr_t)anchor));
    }
    uint32_t word = (uint32_t)anchor[walk->return_slots[step]];
    return UNLIKELY(word != walk->return_addresses[step]) ? next_walk_key(walk, step, false, word) : 0;
}

static ALWAYS_INLINE const RememberedWalk *find_walk(uint64_t key) {
    return (const RememberedWalk *)stack_table_find(key);
}

// Most entries have few branches, and their buckets would be far apart.
static ALWAYS_INLINE const RememberedWalk *find_branch(const RememberedWalk *walk, uint64_t key) {
    const StackEntry *newest = stack_table_at(ACQUIRE(walk->newest_branch));
    return newest->key == key ? (const RememberedWalk *)newest : find_walk(key);
}

// The entry that agrees with the stack in all its steps, or NULL. Without `has_pointers` it stops at one that has them.
READS_OWN_STACK static ALWAYS_INLINE const RememberedWalk *follow_steps(const RememberedWalk *walk,
                                                                        const uintptr_t *anchor, bool has_pointers) {
    UNROLL
    for (uint32_t step = 0; step < STEPS_IN_ENTRY; step++) {
        uint64_t key = check_step(walk, step, anchor, has_pointers);
        if (LIKELY(!key))
            continue;
        walk = find_branch(walk, key);
        if (walk && has_pointers && key >> 32 & 1 && (key = check_step(walk, step, anchor, true)))
            walk = find_branch(walk, key);
        if (UNLIKELY(!walk || walk->has_pointers != has_pointers))
            return walk;
    }
    return walk;
}

static KeptStack intern_stack(InternedStack *stack, uint32_t count) {
    stack->entry = (StackEntry){.key = hash_of_frames(0, stack->frames, count), .value = count};
    const StackEntry *entry =
        stack_table_add(REGION_OF_STACKS, &stack->entry, offsetof(InternedStack, frames) + count * sizeof(void *));
    return entry ? stack_table_offset(entry) | KEPT_STACK_IS_INTERNED : (uintptr_t)stack->frames[0];
}

// Holds the trace's steps from `first` on, as many as fit. What follows from an entry with pointers has them too.
static RememberedWalk *add_walk(uint64_t key, const WalkTrace *trace, uint32_t first, KeptStack stack,
                                bool has_pointers) {
    RememberedWalk walk = {.entry = {.key = key, .value = first + STEPS_IN_ENTRY < trace->count ? 0 : (uint32_t)stack},
                           .has_pointers = has_pointers};
    for (uint32_t i = 0; i < STEPS_IN_ENTRY; i++) {
        WalkStep step = first + i < trace->count ? trace->steps[first + i] : trace->last_return;
        walk.return_addresses[i] = step.return_address;
        walk.return_slots[i] = step.return_slot;
        walk.pointer_slots[i] = step.pointer_slot;
        walk.pointer_targets[i] = step.pointer_target;
        walk.has_pointers |= step.pointer_target != 0;
    }
    size_t size = walk.has_pointers ? sizeof(walk) : offsetof(RememberedWalk, pointer_slots);
    return (RememberedWalk *)stack_table_add(REGION_OF_WALKS, &walk.entry, size);
}

READS_OWN_STACK NOINLINE static KeptStack walk_and_remember(const void *caller, const void *hook,
                                                            const uintptr_t *anchor) {
    if (stack_table_is_full())
        return (uintptr_t)caller;
    InternedStack walked;
    WalkTrace trace = {.anchor = (uintptr_t)anchor};
    KeptStack stack = intern_stack(&walked, unwind_traced(caller, walked.frames, LOAD(kept_stack_depth), &trace));
    if (!(stack & KEPT_STACK_IS_INTERNED) || !trace.last_return.return_address)
        return stack;
    uint64_t key = first_walk_key(caller, hook);
    for (uint32_t first = 0; key; first += STEPS_IN_ENTRY) {
        RememberedWalk *walk = add_walk(key, &trace, first, stack, false);
        for (uint32_t step = 0; walk && step < STEPS_IN_ENTRY; step++) {
            while (walk && (key = check_step(walk, step, anchor, walk->has_pointers))) {
                RememberedWalk *branch = add_walk(key, &trace, first, stack, walk->has_pointers);
                RELEASE(walk->newest_branch, branch ? stack_table_offset(&branch->entry) : 0);
                walk = branch;
            }
        }
        key = walk && !walk->entry.value ? next_walk_key(walk, STEPS_IN_ENTRY, false, 0) : 0;
    }
    return stack;
}

static inline bool agrees_with_a_walk(KeptStack stack, const void *caller) {
    const void *kept[DEEPEST_KEPT_STACK];
    const void *walked[DEEPEST_KEPT_STACK];
    uint32_t count = kept_stack_frames(stack, kept);
    return unwind_stack(caller, walked, count) == count && memcmp(kept, walked, count * sizeof(*kept)) == 0;
}

// The program is likely to make its calls in the order in which it first made them.
static ALWAYS_INLINE void prefetch_later_walk(const RememberedWalk *walk) {
    enum { DISTANCE = 4 * CACHE_LINE };
    PREFETCH((const char *)walk + DISTANCE);
}

READS_OWN_STACK KeptStack keep_deep_stack(const void *caller) {
    const uintptr_t *anchor = STACK_ANCHOR();
    const RememberedWalk *walk = find_walk(first_walk_key(caller, RETURN_ADDRESS()));
    while (LIKELY(walk)) {
        prefetch_later_walk(walk);
        if (LIKELY(!walk->has_pointers))
            walk = follow_steps(walk, anchor, false);
        if (UNLIKELY(walk && walk->has_pointers))
            walk = follow_steps(walk, anchor, true);
        if (LIKELY(walk && walk->entry.value)) {
            INVARIANT(agrees_with_a_walk(walk->entry.value | KEPT_STACK_IS_INTERNED, caller));
            prefetch_later_walk(walk);
            return walk->entry.value | KEPT_STACK_IS_INTERNED;
        }
        walk = walk ? find_walk(next_walk_key(walk, STEPS_IN_ENTRY, false, 0)) : NULL;
    }
    KeptStack stack = walk_and_remember(caller, RETURN_ADDRESS(), anchor);
    atomic_signal_fence(memory_order_seq_cst); // a tail call would give up the frame that the anchor lies in
    return stack;
}

// NULL for a bare return address.
static const InternedStack *interned_stack(KeptStack stack) {
    return stack & KEPT_STACK_IS_INTERNED ? (const InternedStack *)stack_table_at((uint32_t)stack) : NULL;
}

const void *kept_stack_caller(KeptStack stack) {
    const InternedStack *interned = interned_stack(stack);
    return interned ? interned->frames[0] : (const void *)(uintptr_t)stack; // NOLINT(performance-no-int-to-ptr)
}

uint32_t kept_stack_frames(KeptStack stack, const void *frames[DEEPEST_KEPT_STACK]) {
    const InternedStack *interned = interned_stack(stack);
    frames[0] = kept_stack_caller(stack);
    if (!interned)
        return stack != 0;
    memcpy(frames, interned->frames, interned->entry.value * sizeof(*frames));
    return interned->entry.value;
}

uint64_t kept_stack_hash(KeptStack stack) {
    const InternedStack *interned = interned_stack(stack);
    return interned ? interned->entry.key : stack;
}

void kept_stacks_deepen(uint32_t depth) {
    if (depth <= LOAD(kept_stack_depth) || !platform_calling_frame().return_address)
        return;
    STORE(kept_stack_depth, depth);
    stack_table_hide_entries();
}

void kept_stacks_finish(void) {
    STORE(kept_stack_depth, 0);
    stack_table_empty();
}
