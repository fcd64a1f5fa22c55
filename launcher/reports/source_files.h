// The program's source files: their paths within the project, and their lines.
#pragma once

#include <stdint.h>

// What follows the root in the path, with forward slashes. NULL if there is no root, or the path lies outside it.
const char *source_relative_path(const char *root, const char *path);
// The line without its end, or NULL if there is none such. With a root, no file outside it is read.
const char *source_line(const char *root, const char *path, uint32_t line);
