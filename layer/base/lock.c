#include "base/lock.h"

enum {
    SPINS = 200, // a few microseconds, which most sections take less than
    // A release has no fence, and so could miss a waiter. That one's spinning hides the gap, and this bounds the harm.
    NAP_MILLISECONDS = 10,
    NAPS_AT_EXIT = 50,
};

static bool spin_for(Lock *lock) {
    for (int round = 0; round < SPINS; round++) {
        if (!LOAD(lock->held) && !atomic_exchange_explicit(&lock->held, 1, memory_order_acquire))
            return true;
        PAUSE();
    }
    return false;
}

// When the process exits, the holder may never go on: exit() may have been called by a signal handler that interrupted
// it, and Windows ends the other threads first. So the exiting thread takes the lock over in the end.
void lock_wait(Lock *lock) {
    for (int round = 0; round < SPINS && LOAD(lock->waiters); round++)
        PAUSE();
    atomic_fetch_add(&lock->waiters, 1);
    for (int naps = 0; naps < NAPS_AT_EXIT && !spin_for(lock); naps += platform_thread_is_exiting())
        platform_wait(&lock->held, 1, NAP_MILLISECONDS);
    atomic_fetch_sub(&lock->waiters, 1);
}
