// The bodies of the generated hooks that pass a command on without reading its arguments.
#pragma once

#include "hooks/common/observation.h"

// Counts the command. NULL if the handle is not valid.
NOINLINE Device *thunk_count_command(void *command_buffer, CallSite site);
// The device of a VkDevice or VkQueue, or NULL.
NOINLINE Device *thunk_find_device(void *dispatchable);

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists, which bring their own
#define COUNTING_THUNK(name, parameters, arguments) \
    static VKAPI_ATTR void VKAPI_CALL entry_##name parameters { \
        Device *device = thunk_count_command(a0, (CallSite){CMD_##name, keep_stack(RETURN_ADDRESS())}); \
        if (device) \
            ((void(VKAPI_PTR *) parameters)device->next[CMD_##name]) arguments; \
    }

#define COUNTING_RESULT_THUNK(name, parameters, arguments) \
    static VKAPI_ATTR VkResult VKAPI_CALL entry_##name parameters { \
        Device *device = thunk_count_command(a0, (CallSite){CMD_##name, keep_stack(RETURN_ADDRESS())}); \
        return device ? ((VkResult(VKAPI_PTR *) parameters)device->next[CMD_##name])arguments : STOPPED; \
    }

#define DEVICE_LOSS_THUNK(name, parameters, arguments) \
    static VKAPI_ATTR VkResult VKAPI_CALL entry_##name parameters { \
        Device *device = thunk_find_device(a0); \
        if (!device) \
            return STOPPED; \
        return watch_for_loss(device, (CallSite){CMD_##name, keep_stack(RETURN_ADDRESS())}, \
                              ((VkResult(VKAPI_PTR *) parameters)device->next[CMD_##name])arguments); \
    }
// NOLINTEND(bugprone-macro-parentheses)
