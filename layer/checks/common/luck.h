// The warning about an object whose last use only a poll has proved finished.
#pragma once

#include "checks/common/call.h"

// Whether to look for such a use. A call with an error gets no advice besides.
static inline bool may_rest_on_luck(const Call *call) {
    return progress_has_luck(call->device->progress) && !call->faulty;
}

// The phrases are evaluated only if the message is shown. `user` ends with the wait that is missing.
#define ADVISE_OF_LUCK(call, object, user) \
    REPORT(call, RULE_FINISHED_BY_LUCK, \
           "%s is idle only by luck: nothing waited for its work, and %s happened to find " \
           "that finished. On a slower run it is still in use by %s.", \
           object, say_poll(call), user)

COLD const char *say_poll(Call *call);
