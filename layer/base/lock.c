#include "base/lock.h"

enum { SPINS = 200 }; // a few microseconds, which most sections take less than

void lock_wait(Lock *lock) {
    for (int round = 0; round < SPINS && LOAD(lock->waiters); round++)
        PAUSE();
    atomic_fetch_add(&lock->waiters, 1);
    int round = 0;
    for (; round < SPINS && !platform_mutex_try(&lock->mutex); round++)
        PAUSE();
    if (round == SPINS)
        platform_mutex_lock(&lock->mutex);
    atomic_fetch_sub(&lock->waiters, 1);
}
