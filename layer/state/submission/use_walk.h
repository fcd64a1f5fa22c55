// A submit's one walk over a command buffer's uses and image moves. It goes forwards, from each draw to its descriptors
// and their resources: it stamps them, and shows the judge whatever may be wrong. The caller holds progress.lock.
#pragma once

#include "state/submission/deferral.h"

// The replay's judge is NULL if nothing is to be judged. Of a deferred batch, only the layouts wait for its release.
// False if the command buffer is no longer valid, which has had its message.
bool walk_uses(Queue *queue, const Replay *replay, CommandBuffer *cb, Stamp base, bool is_deferred);
