// Destroying views that descriptors hold, which must cost the same however many descriptors there are.
#pragma once

#include <stdint.h>

// It takes the number of sets.
void prepare_loaded_sets(uint32_t count);
double run_longest_destroy(void);
double run_wait_beside_destroys(void);
double run_destroy_of_held_view(void);

// It takes the number of views that a frame destroys.
void prepare_fresh_frames(uint32_t destroys);
double run_fresh_frame(void);

// It takes the number of textures in the table.
void prepare_replacements(uint32_t count);
double run_replacements(void);
