// Large arrays of textures, whose size no draw should feel. Each takes the number of elements.
#pragma once

#include <stdint.h>

// Arrays without flags, indexed from a buffer.
void prepare_array_with_blank(uint32_t count);
void prepare_cube_array(uint32_t count);
void prepare_array_with_unfiltered(uint32_t count);
double run_array_draws(void);

// Partially bound tables, indexed by a push constant.
void prepare_empty_table(uint32_t count);
double run_table_allocations(void);
void prepare_full_table(uint32_t count);
double run_table_draws(void);
double run_table_submits(void);
double run_table_destroys(void);
