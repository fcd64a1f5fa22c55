// The log that --json names. The layer writes it while the program runs, and the launcher completes it.
#pragma once

#include "running/status_file.h"

// Empties the file, and names it to the program that is about to run.
void log_begin(const char *path);
// Once the places are resolved. False if the log lacks messages: it is then removed, lest it pass a later gate.
bool log_complete(const char *path, const LoggedMessages *messages, bool may_lack_errors);
