// The rules on a draw, a dispatch or a trace: its sets are bound, and no query forbids it.
#pragma once

#include "checks/common/call.h"
#include "state/commands/draw.h"

// These are for a bind point that is prepared for the draw.
// False if what has changed may break a rule.
bool draw_is_in_order(const CommandBuffer *cb, const BindPoint *point);
// For such a draw. It marks those of its shader sets that have an error.
void check_draw_sets(Call *call, BindPoint *point);
// For builds with invariants: judges every descriptor by every rule, with no shortcut.
bool draw_has_untold_error(const CommandBuffer *cb, const BindPoint *point);
// For a draw while some query is active.
NOINLINE void check_draw_queries(Call *call, const BindPoint *point);
