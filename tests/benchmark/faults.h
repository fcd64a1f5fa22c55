// Calls that break a rule again and again, so that their message is not shown.
#pragma once

#include "benchmark/work.h"

void prepare_faults(uint32_t size);
double run_resets_past_the_end(void);
double run_writes_to_freed_set(void);
