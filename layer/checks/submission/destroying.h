// The rules on destroying a resource or a pipeline that unfinished work uses.
#pragma once

#include "checks/common/call.h"
#include "state/submission/resource_uses.h"

typedef struct {
    Resource *destroyed;
    ResourceUse use; // what was found
} ResourceSearch;

typedef struct {
    Pipeline *destroyed;
    Use use; // what was found
} PipelineSearch;

// The steps of check_idle, with each of the two.
Stamp find_resource_use(const Call *call, void *resource_search, Watermarks marks);
COLD void report_resource_in_flight(Call *call, const void *resource_search);
COLD void warn_of_lucky_resource(Call *call, const void *resource_search);
Stamp find_pipeline_use(const Call *call, void *pipeline_search, Watermarks marks);
COLD void report_pipeline_in_flight(Call *call, const void *pipeline_search);
COLD void warn_of_lucky_pipeline(Call *call, const void *pipeline_search);
