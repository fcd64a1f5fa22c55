// Short names for the memory orders that the layer uses.
#pragma once

#include <stdatomic.h>

// For atomics that order nothing else.
#define LOAD(atomic) atomic_load_explicit(&(atomic), memory_order_relaxed)
#define STORE(atomic, value) atomic_store_explicit(&(atomic), value, memory_order_relaxed)
// For atomics that publish what was written before them.
#define ACQUIRE(atomic) atomic_load_explicit(&(atomic), memory_order_acquire)
#define RELEASE(atomic, value) atomic_store_explicit(&(atomic), value, memory_order_release)
