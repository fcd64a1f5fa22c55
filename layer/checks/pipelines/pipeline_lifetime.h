// The rule on destroying a pipeline, a library or a shader object that unfinished work uses.
#pragma once

#include "checks/common/call.h"
#include "state/pipelines/libraries.h"

typedef struct {
    Pipeline *destroyed;
    PipelineUse use; // what was found
} BusyPipelineSearch;

// The steps of check_idle.
Stamp find_busy_pipeline(const Call *call, void *busy_pipeline_search, Watermarks marks);
COLD void report_busy_pipeline(Call *call, const void *busy_pipeline_search);
COLD void warn_of_pipeline_idle_by_luck(Call *call, const void *busy_pipeline_search);
