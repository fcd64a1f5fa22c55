// The wider forms of the descriptor calls, which an engine uses for its materials: several writes, sets or layouts in
// one call, templates, and a bindless array.
#pragma once

#include "benchmark/work.h"

// It takes the number of long-lived sets.
void prepare_materials(uint32_t live_sets);
double run_material_writes(void);
double run_material_templates(void);
double run_material_binds(void);
double run_material_allocations(void);
double run_bindless_writes(void);
