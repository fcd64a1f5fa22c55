// The system's mutex, for lock.h.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { EXIT_PATIENCE_MILLISECONDS = 500 }; // for a lock whose holder the exit may have stopped

#ifdef _WIN32

// An SRWLOCK, without windows.h.
typedef struct {
    void *state;
} PlatformMutex;

bool platform_mutex_try(PlatformMutex *mutex);
void platform_mutex_lock(PlatformMutex *mutex);
void platform_mutex_unlock(PlatformMutex *mutex);

#else

#include <pthread.h>

typedef pthread_mutex_t PlatformMutex;

static inline bool platform_mutex_try(PlatformMutex *mutex) {
    return pthread_mutex_trylock(mutex) == 0;
}

static inline void platform_mutex_lock(PlatformMutex *mutex) {
    (void)pthread_mutex_lock(mutex);
}

static inline void platform_mutex_unlock(PlatformMutex *mutex) {
    (void)pthread_mutex_unlock(mutex);
}

#endif

bool platform_mutex_lock_within(PlatformMutex *mutex, uint32_t milliseconds);
