// The rules on where a command may be recorded.
#pragma once

#include "checks/common/call.h"

COLD bool report_bad_context(Call *call, uint32_t offending);

// `forbidden` has CONTEXT_ bits; not recording is always forbidden.
// False if a rule is broken, after which the command's other rules would mean little.
static inline bool check_context(Call *call, uint32_t forbidden) {
    uint32_t offending = call->cb->context & (forbidden | CONTEXT_NOT_RECORDING);
    return LIKELY(!offending && call->cb->family.flags & command_info[call->entry.command].queues) ||
           !report_bad_context(call, offending);
}
