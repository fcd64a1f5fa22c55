// What comes before a module's functions: entry points, names, decorations, types and variables.
#pragma once

#include "spirv/reader.h"

// For any instruction outside a function.
void read_declaration(Reader *reader, Instruction instruction);
