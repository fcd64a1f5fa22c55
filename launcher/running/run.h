// Running a program under the layer.
#pragma once

#include "common/options.h"
#include "findings/findings.h"

// Adds what the layer tells, with its places resolved. False if the JSON log could not be written.
bool run_program(const Options *options, Findings *findings);
