// A command buffer must be recording to take a command, and no longer is once a set that it binds is updated or freed.
#pragma once

#include "checks/common/call.h"
#include "state/commands/set_uses.h"

COLD void report_broken_set_use(Call *call, CommandBuffer *cb, const SetUse *use, Rule rule);
NOINLINE void check_recording_state_slowly(Call *call);

// For any command that a command buffer records, and for its end.
static inline void check_recording_state(Call *call) {
    const CommandBuffer *cb = call->cb;
    if (UNLIKELY(!command_buffer_is_recording(cb) || set_uses_may_be_broken(cb)))
        check_recording_state_slowly(call);
}
