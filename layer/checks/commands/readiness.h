// The rules on running a recorded command buffer, whether a submission or another command buffer runs it.
#pragma once

#include "checks/common/call.h"

// False if it is not complete, or uses something that is gone.
bool check_executable(Call *call, CommandBuffer *cb);
// `suspended` says whether a render pass is suspended when the command buffer starts. Returns the same for its end.
bool check_not_suspended(Call *call, CommandBuffer *cb, bool suspended);
