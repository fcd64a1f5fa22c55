// A library must outlast the work of the pipelines that are linked from it. It keeps a list of those, so that a draw
// need not know them. The caller holds no lock.
#pragma once

#include "state/pipelines/pipeline.h"

// For a pipeline that has been published. `info` may be NULL.
void pipeline_join_libraries(Pipeline *pipeline, Device *device, const VkPipelineLibraryCreateInfoKHR *info);

typedef struct {
    Stamp stamp; // 0 for none
    Pipeline *pipeline;
} PipelineUse;

// A use that the watermarks do not cover: the pipeline's own, or that of one linked from it, however indirectly.
PipelineUse pipeline_use_beyond(Pipeline *pipeline, Device *device, Watermarks marks);
