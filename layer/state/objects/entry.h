// How the application came into the layer.
#pragma once

#include "base/compiler.h"
#include "commands.h"

typedef struct {
    Command command;    // in the spelling that was called
    const void *caller; // the address that the call returns to
} Entry;

// Only for the function that the application called: anywhere else, the caller would be the layer itself.
#define ENTRY(name) ((Entry){CMD_##name, RETURN_ADDRESS()})
