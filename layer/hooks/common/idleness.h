// The check of a host call that no unfinished work may overlap, such as a destroy, a reset or an update.
#pragma once

#include "checks/common/luck.h"
#include "hooks/common/observation.h"

// What differs between such calls. `search` is the caller's: what to look at, and what `find_use` last found there.
typedef struct {
    Stamp (*find_use)(const Call *call, void *search, Watermarks marks); // one that the marks do not cover, or 0
    void (*report_use)(Call *call, const void *search);
    void (*warn_of_luck)(Call *call, const void *search); // NULL where a poll is proof enough
} IdleCheck;

// True if no use is in flight. The caller has called catch_up, and holds no lock but `held`, which may be NULL. That
// one is released while the driver is asked. With a constant `check`, the steps are inlined.
static ALWAYS_INLINE bool check_idle(Call *call, const IdleCheck *check, void *search, Lock *held) {
    const Progress *progress = call->device->progress;
    bool may_ask = true;
    for (Stamp use; UNLIKELY(use = check->find_use(call, search, progress->finished));) {
        if (!may_ask || !LOAD(progress->can_ask)) {
            check->report_use(call, search);
            return false;
        }
        if (held)
            lock_release(held);
        may_ask = ask_driver_about(call->device, use, call->site);
        if (held)
            lock_acquire(held);
    }
    if (check->warn_of_luck && may_rest_on_luck(call) && check->find_use(call, search, progress->assured))
        check->warn_of_luck(call, search);
    return true;
}
