// The one hook behind every draw, dispatch and trace. Their entry points are generated, as it reads no argument of
// theirs.
#pragma once

#include "hooks/common/hook.h"

// Returns the device to pass the command down to, or NULL if it is stopped.
NOINLINE Device *hook_draw(void *command_buffer, BindPointId point_id, CallSite site);

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists, which bring their own
#define DRAW_THUNK(name, point, parameters, arguments) \
    static VKAPI_ATTR void VKAPI_CALL entry_##name parameters { \
        Device *device = hook_draw(a0, point, (CallSite){CMD_##name, keep_stack(RETURN_ADDRESS())}); \
        if (LIKELY(device)) \
            ((void(VKAPI_PTR *) parameters)device->next[CMD_##name]) arguments; \
    }
// NOLINTEND(bugprone-macro-parentheses)
