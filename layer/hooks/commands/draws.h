// The one hook behind every draw, dispatch and trace. Their entry points are generated, as it needs only their
// counts.
#pragma once

#include "hooks/common/hook.h"

// Of a command that gives counts, none of which is 0. An indirect one has REACH_POSSIBLE, and an empty one none.
enum { DIRECT_REACH = REACH_SURE | REACH_POSSIBLE };
Reach reach_of_multi_draw(const void *infos, uint32_t count, uint32_t stride);

// Returns the device to pass the command down to, or NULL if it is stopped.
NOINLINE Device *hook_draw(void *command_buffer, BindPointId point_id, Reach reach, Command command,
                           const void *caller);

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists, which bring their own
#define DRAW_THUNK(name, point, reach, parameters, arguments) \
    static VKAPI_ATTR void VKAPI_CALL entry_##name parameters { \
        Device *device = hook_draw(a0, point, reach, CMD_##name, RETURN_ADDRESS()); \
        if (LIKELY(device)) \
            ((void(VKAPI_PTR *) parameters)device->next[CMD_##name]) arguments; \
    }
// NOLINTEND(bugprone-macro-parentheses)
