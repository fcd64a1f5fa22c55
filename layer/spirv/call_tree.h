// Gathering the accesses of each entry point's call tree, with arguments put in place of parameters.
#pragma once

#include "spirv/reader.h"

// Comes after the last instruction, and gives each entry point its accesses.
void resolve_calls(Reader *reader);
