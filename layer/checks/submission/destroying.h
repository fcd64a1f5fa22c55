// The rules on destroying a resource or a pipeline that unfinished work uses.
#pragma once

#include "checks/common/call.h"
#include "state/submission/resource_uses.h"

COLD void report_resource_in_flight(Call *call, Resource *resource, const ResourceUse *use);
COLD void report_pipeline_in_flight(Call *call, Pipeline *pipeline, Stamp use);
// These two are for an object that is idle. They say nothing unless that is by luck.
COLD void advise_of_lucky_resource(Call *call, Resource *resource);
COLD void advise_of_lucky_pipeline(Call *call, Pipeline *pipeline);
