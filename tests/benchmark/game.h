// The game's frame, in which every draw uses descriptors, and its calls one kind at a time.
#pragma once

#include "benchmark/level.h"

void prepare_busy_level(uint32_t materials); // it makes the driver evict the caches
double run_game_frame(void);
double run_busy_game_frame(void);
double run_offset_draws(void);
double run_material_draws(void);
double run_pipeline_draws(void);
double run_same_draws(void);
double run_index_draws(void);
double run_labels(void);
double run_labelled_draws(void);
double run_table_writes(void);
double run_barriers(void);
double run_material_rewrites(void);
double run_pushes(void);
double run_layout_creations(void);
double run_unloading(void);

// One draw of the frame, with all that belongs to it.
void record_draw(Part *part, uint32_t draw);
// The function begins the part's command buffer, records each draw, and ends it.
double time_game_frame(void (*record_frame)(Part *part));
// One pass, with everything bound.
void begin_draws(VkCommandBuffer cb);
void submit_draws(VkCommandBuffer cb);

// Threads that write sets of their own, which share the samplers, the textures and one uniform buffer.
extern const ThreadWork game_threads;
