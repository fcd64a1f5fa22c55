// Running a program under the layer.
#pragma once

#include "findings.h"
#include "options.h"

// Adds what the layer tells, with its places resolved. False if the JSON log could not be written.
bool run_program(const Options *options, Findings *findings);
