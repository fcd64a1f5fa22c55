// Work that is mostly changes of image layouts. Each takes the number of layers, textures or dispatches.
#pragma once

#include <stdint.h>

void prepare_layers(uint32_t count);
double run_layer_moves(void);
void prepare_uploads(uint32_t count);
double run_uploads(void);
// Each dispatch has its descriptors pushed, and reads the image that the one before wrote.
void prepare_chain(uint32_t count);
double run_chain(void);
