// A bindless renderer: one set for everything, indices in push constants, and a graph that places the barriers.
#pragma once

#include <stdint.h>

// It takes the number of textures.
void prepare_render_graph(uint32_t textures);
double run_render_graph(void);
