// The rules on a draw, a dispatch or a trace: its sets are bound, and no query forbids it.
#pragma once

#include "checks/common/call.h"
#include "state/commands/draw.h"

// For a draw with changes. Fills in which sets it has judged, and which have had an error.
void check_draw_sets(Call *call, Draw *draw);
// For builds with invariants: judges every descriptor by every rule, with no shortcut.
bool draw_has_untold_error(const Draw *draw);
// For a draw while some query is active.
NOINLINE void check_draw_queries(Call *call, const BindPoint *point);
