// The variables that enable and set up the layer for the program.
#pragma once

#include "common/options.h"

const char *own_manifest(void);
void environment_prepare(const Options *options);
