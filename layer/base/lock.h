// A lock for short sections that never block. All zero is unlocked, and it needs no clean-up.
// Taking it is one atomic exchange and releasing it a plain store, half the cost of a mutex.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"
#include "base/platform.h"

typedef struct {
    atomic_bool held;
} Lock;

static inline void lock_acquire(Lock *lock) {
    while (UNLIKELY(atomic_exchange_explicit(&lock->held, true, memory_order_acquire)))
        platform_wait_while(&lock->held);
}

static inline void lock_release(Lock *lock) {
    RELEASE(lock->held, false);
}
