// The faults as SARIF 2.1.0, which code review tools read.
#pragma once

#include "common/options.h"
#include "findings/findings.h"

// Ends the launcher if the file cannot be written.
void sarif_write(const Options *options, const Findings *findings);
