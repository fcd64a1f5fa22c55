// Pseudo-random numbers that are the same on every machine.
#pragma once

#include <stdint.h>

// Its high bits are the best.
static inline uint64_t next_random(uint64_t *state) {
    return *state = *state * UINT64_C(6364136223846793005) + 1;
}

static inline uint32_t random_below(uint64_t *state, uint32_t limit) {
    return (uint32_t)((next_random(state) >> 32) * limit >> 32);
}
