// The system's mutex, on which a waiter goes before the threads that come later. Without that, one that polls keeps a
// submit waiting for milliseconds. All zero is unlocked, and it needs no clean-up.
#pragma once

#include "base/compiler.h"
#include "base/platform_mutex.h"

typedef struct {
    _Atomic uint32_t waiters;
    PlatformMutex mutex;
} Lock;

COLD void lock_wait(Lock *lock);

static inline void lock_acquire(Lock *lock) {
    if (UNLIKELY(LOAD(lock->waiters) || !platform_mutex_try(&lock->mutex)))
        lock_wait(lock);
}

// For when the holder may never go on. False if the time is over first.
static inline bool lock_acquire_within(Lock *lock, uint32_t milliseconds) {
    return platform_mutex_lock_within(&lock->mutex, milliseconds);
}

static inline void lock_release(Lock *lock) {
    platform_mutex_unlock(&lock->mutex);
}
