// The faults as SARIF 2.1.0, which code review tools read.
#pragma once

#include "faults.h"

// Ends the launcher if the file cannot be written.
void sarif_write(const char *path, const Faults *faults, bool has_baseline);
