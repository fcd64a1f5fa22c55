// File descriptors, for the platform files of Linux. A failure sets errno.
#pragma once

#include "base/text.h"

#include <sys/stat.h>

// These two give a number that is no standard stream's, and that the program is unlikely to get after closing it; or
// -1. Opening does not wait for the other end of a pipe.
int posix_open(const char *path, int flags, struct stat *status);
int posix_duplicate(int descriptor);
// Appends the path, without links. False if there is none.
bool posix_real_path(int descriptor, Text *path);
// A reader that has gone away raises no signal.
bool posix_write(int descriptor, const char *text, size_t length);
