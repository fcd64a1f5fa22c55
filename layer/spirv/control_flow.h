// Functions, their calls and their blocks, and which of those run whatever the inputs.
#pragma once

#include "spirv/reader.h"

// For any instruction from an OpFunction to its end. It comes last, as it may begin the next block.
void read_control_flow(Reader *reader, Instruction instruction);
// Once it is known which calls may end the shader: a block is sure if it lies on every path out of its function.
void find_sure_blocks(Reader *reader, const Function *function);
