// The rules on destroying a resource or a pipeline that unfinished work uses.
#pragma once

#include "checks/common/call.h"
#include "state/submission/resource_uses.h"

COLD void report_resource_in_flight(Call *call, Resource *resource, const ResourceUse *use);
COLD void report_pipeline_in_flight(Call *call, Pipeline *pipeline, Stamp use);
