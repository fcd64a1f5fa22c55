// The layer's lock. All zero is unlocked, and it needs no clean-up.
//
// Taking a free one is one atomic exchange and releasing it a plain store, half the cost of a mutex. A waiter sleeps in
// the system's wait queue, and goes before the threads that come later, so one that polls cannot starve it.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"
#include "base/platform.h"

typedef struct {
    _Atomic uint32_t held;
    _Atomic uint32_t waiters;
} Lock;

COLD void lock_wait(Lock *lock);

static inline void lock_acquire(Lock *lock) {
    if (UNLIKELY(LOAD(lock->waiters) || atomic_exchange_explicit(&lock->held, 1, memory_order_acquire)))
        lock_wait(lock);
}

static inline void lock_release(Lock *lock) {
    RELEASE(lock->held, 0);
    atomic_signal_fence(memory_order_seq_cst);
    if (UNLIKELY(LOAD(lock->waiters)))
        platform_wake(&lock->held);
}
