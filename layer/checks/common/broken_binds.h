// A command buffer is no longer valid once a set that it binds is updated or freed.
#pragma once

#include "checks/common/call.h"
#include "state/commands/bound_sets.h"

COLD void report_broken_bind(Call *call, CommandBuffer *cb, const Bind *bind, Rule rule);
// For any command on a command buffer that is recording.
NOINLINE void check_bound_sets_are_unchanged(Call *call);
