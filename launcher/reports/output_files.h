// The files that the options name for reports.
#pragma once

#include "common/options.h"

// A long run should not end in a report that cannot be written, or in one written over its own input.
void output_files_check(const Options *options);
// Ends the launcher if it cannot.
void output_file_write(const char *path, const char *text);
