// What is stored in private variables, in those of functions, and through parameters.
#pragma once

#include "spirv/reader.h"

// For an OpVariable anywhere.
void read_local_variable(Reader *reader, Instruction instruction);
// For any instruction in a function, after read_accesses.
void read_stores(Reader *reader, Instruction instruction, uint32_t shape);
// Counts what a linked call's callee stores through its parameters against the arguments. True if that was news of a
// parameter of the caller's own.
bool pass_stores_to_caller(Reader *reader, const FunctionCall *call);
