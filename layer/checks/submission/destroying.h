// The rules on destroying a resource that unfinished work uses.
#pragma once

#include "checks/common/call.h"
#include "state/submission/resource_uses.h"

typedef struct {
    Resource *destroyed;
    ResourceUse use; // what was found
} ResourceSearch;

// The steps of check_idle, with a ResourceSearch.
Stamp find_resource_use(const Call *call, void *resource_search, Watermarks marks);
COLD void report_resource_in_flight(Call *call, const void *resource_search);
COLD void warn_of_lucky_resource(Call *call, const void *resource_search);
