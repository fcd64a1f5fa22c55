// The rules on where a command may be recorded.
#pragma once

#include "checks/common/call.h"

// Beside the CONTEXT_ bits, in what check_context returns.
enum { WRONG_QUEUE = 1 << 16 };

COLD uint32_t report_bad_context(Call *call, uint32_t offending);

// `forbidden` has CONTEXT_ bits; not recording is always forbidden.
// Returns the bits that drew a message, so that the caller can leave out the faults that follow from them.
static inline uint32_t check_context(Call *call, uint32_t forbidden) {
    uint32_t offending = call->cb->context & (forbidden | CONTEXT_NOT_RECORDING);
    return LIKELY(!offending && call->cb->family.flags & command_info[call->site.command].queues)
               ? 0
               : report_bad_context(call, offending);
}
