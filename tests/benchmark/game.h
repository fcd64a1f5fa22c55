// A game's level and its frame, in which every draw uses descriptors. docs/performance.md describes them.
#pragma once

#include "benchmark/workloads.h"

// Each takes the number of materials. The textures grow with it.
void prepare_level(uint32_t materials);
void prepare_busy_level(uint32_t materials); // it makes the driver evict the caches
double run_game_frame(void);
double run_busy_game_frame(void);
double run_offset_draws(void);
double run_material_draws(void);
double run_pipeline_draws(void);
double run_material_rewrites(void);
double run_pushes(void);
double run_layout_creations(void);
double run_unloading(void);

// Threads that write sets of their own, which share the samplers, the textures and one uniform buffer.
extern const ThreadWork game_threads;
