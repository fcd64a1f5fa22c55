// A command buffer must be recording to take a command, and no longer is once a set that it binds is updated or freed.
#pragma once

#include "checks/common/call.h"
#include "state/commands/set_uses.h"

COLD void report_broken_set_use(Call *call, CommandBuffer *cb, const SetUse *use, Rule rule);
// For any command that a command buffer records, and for its end.
void check_recording_state(Call *call);
// A new call that has had that check. Returning it keeps the usual call from being built and then copied, which stalls.
NOINLINE Call call_with_recording_checked(CommandBuffer *cb, CallSite site);

// False if that check would find nothing.
static inline bool recording_state_needs_check(const CommandBuffer *cb) {
    return !command_buffer_is_recording(cb) || set_uses_may_be_broken(cb);
}
