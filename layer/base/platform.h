// Everything that asks the operating system. A port replaces platform.c and nothing else in the layer.
#pragma once

#include "base/atomics.h"
#include "base/compiler.h"

#include <stdio.h>

// Spins, then yields, then sleeps, so that a holder of lower priority gets to run.
COLD void platform_wait_while(const atomic_bool *flag);

// NULL when the variable is unset or empty.
const char *platform_variable(const char *name);
// The environment as NAME=value strings; NULL past the last.
const char *platform_variable_at(size_t index);

// The settings file that Vulkan layers read, by the Khronos search order. False when there is none.
bool platform_find_settings_file(char *path, size_t capacity);
// Opens a regular file for reading; never blocks on a pipe. NULL, with errno set, on failure.
FILE *platform_open_input(const char *path);
// Opens a log for appending. Unless `keep` is set, the process's first opening of a file empties it.
// NULL, with errno set, on failure.
FILE *platform_open_log(const char *path, bool keep);
// Writes and flushes in one piece; a reader that has gone away raises no signal.
void platform_write(FILE *file, const char *text, size_t length);

void platform_break_into_debugger(void);
