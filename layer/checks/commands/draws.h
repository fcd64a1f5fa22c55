// The rules on a draw, a dispatch or a trace: its sets are bound, and no query forbids it.
#pragma once

#include "checks/common/call.h"

// For a command buffer that is recording. Of the sets to be examined, returns those that have had a message.
uint32_t check_draw_sets(Call *call, const BindPoint *point, uint32_t examined);
// For a draw while some query is active.
NOINLINE void check_draw_queries(Call *call, const BindPoint *point);
