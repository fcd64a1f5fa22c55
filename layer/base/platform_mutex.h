// The system's mutex, for lock.h.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef _WIN32

// An SRWLOCK, without windows.h.
typedef struct {
    void *state;
} PlatformMutex;

void platform_mutex_lock(PlatformMutex *mutex);
void platform_mutex_unlock(PlatformMutex *mutex);

#else

#include <pthread.h>

typedef pthread_mutex_t PlatformMutex;

static inline void platform_mutex_lock(PlatformMutex *mutex) {
    (void)pthread_mutex_lock(mutex);
}

static inline void platform_mutex_unlock(PlatformMutex *mutex) {
    (void)pthread_mutex_unlock(mutex);
}

#endif

bool platform_mutex_lock_within(PlatformMutex *mutex, uint32_t milliseconds);
