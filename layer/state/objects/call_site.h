// How the application came into the layer.
#pragma once

#include "base/kept_stack.h"
#include "commands.h"

typedef struct {
    Command command; // the alias that was called
    KeptStack caller;
} CallSite;

// Only for the function that the application called: anywhere else, the caller would be the layer itself.
#define CALL_SITE(name) ((CallSite){CMD_##name, keep_stack(RETURN_ADDRESS())})
// With the return address alone, for a hook that calls keep_stack_late if it has a place to keep.
#define BARE_CALL_SITE(name) ((CallSite){CMD_##name, (uintptr_t)RETURN_ADDRESS()})
