// Random programs, run against the layer and the model at once, on the test driver.
#pragma once

#include "model/model.h"

typedef struct {
    uint64_t programs;
    uint64_t valid_programs; // those that were told nothing but advice
    uint64_t calls;
    uint64_t sayings[SAYING_COUNT];
} ProgramCounts;

// Gives up, with the seed and the program so far, at the first call where the two disagree.
void run_random_program(uint64_t seed, ProgramCounts *counts);
