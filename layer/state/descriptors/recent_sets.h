// The transient sets that each thread allocated last, which it is about to write and bind. Finding them here touches
// nothing that other threads use. An entry is only a hint, and any thread may read and write any.
#pragma once

#include "base/handle_key.h"
#include "state/descriptors/descriptor_set.h"

enum { RECENT_THREAD_BITS = 6, RECENT_SET_BITS = 6 };

typedef struct {
    _Atomic(DescriptorSet *) sets[1 << RECENT_SET_BITS]; // never NULL
} RecentSets;

// Threads are told apart by their stacks, a megabyte at a time. Thread-local storage would cost a loaded library a
// call, which can abort.
static inline uint32_t recent_sets_index(void) {
    return (uint32_t)(STACK_ADDRESS() >> 20) * UINT32_C(0x9E3779B9) >> (32 - RECENT_THREAD_BITS);
}

// It may have another key, or be dead.
static inline DescriptorSet *recent_set(const RecentSets *recent, uint64_t key) {
    return ACQUIRE(recent->sets[handle_hash(key) >> (64 - RECENT_SET_BITS)]);
}

static inline void recent_sets_add(RecentSets *recent, uint64_t key, DescriptorSet *set) {
    RELEASE(recent->sets[handle_hash(key) >> (64 - RECENT_SET_BITS)], set);
}
