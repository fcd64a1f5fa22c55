// Reading a JSON log as people keep it: in UTF-8 or UTF-16, with any line ends, pretty-printed, joined, or as an array.
#pragma once

#include "findings/findings.h"

// Ends the launcher if the file is no log. A value in it that is no message is named, and sets lost_error.
void log_read(const char *path, Findings *findings);
