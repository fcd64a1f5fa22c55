// The rules on running a recorded command buffer, whether a submission or another command buffer runs it.
#pragma once

#include "checks/common/call.h"

// False if it is not complete, or uses something that is gone. Its sets are left to the next two, which give the same:
// a submit walks over them anyway, and asks only about the doubtful ones.
bool check_executable(Call *call, CommandBuffer *cb);
bool check_set_uses(Call *call, CommandBuffer *cb);
bool check_set_use(Call *call, CommandBuffer *cb, const SetUse *use);
// `suspended` says whether a render pass is suspended when the command buffer starts. Returns the same for its end.
bool check_not_suspended(Call *call, CommandBuffer *cb, bool suspended);
