// Reading a module's file, with the system's library for debug information.
#pragma once

#include "symbols/source_places.h"

// In the form that the layer writes; "" if the file has none, or NULL if this build cannot tell.
const char *symbols_build_id(const char *path);
// The places are in the order of their offsets. It leaves alone what it does not learn.
void symbols_look_up(const char *path, Place **places, uint32_t count);
