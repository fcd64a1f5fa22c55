// Working out what a pipeline needs of each set.
#pragma once

#include "state/pipelines/pipeline.h"

// Sorts the accesses, and fills in `needs`. What does not fit the layout is left out.
void pipeline_work_out_needs(Pipeline *pipeline, Device *device);

// A bit for each descriptor type that can serve such a variable.
uint32_t types_for_variable(VariableKind kind);
