// Reading a JSON log as people keep it: in any Unicode encoding, with any line ends, pretty-printed, or as an array.
#pragma once

#include "findings/findings.h"

// Ends the launcher if the file is no log.
void log_read(const char *path, Findings *findings);
