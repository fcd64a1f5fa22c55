// Calls that break a rule again and again, so that their message is not shown. Each one's key is the end of its id.
#pragma once

#include "benchmark/workloads.h"

extern const Workload range_fault;
extern const Workload stale_set_fault;
