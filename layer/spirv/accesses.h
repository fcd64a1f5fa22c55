// What each function does with descriptors, in terms of its parameters.
#pragma once

#include "spirv/reader.h"

// For any instruction in a function.
void read_accesses(Reader *reader, Instruction instruction, uint32_t shape);
