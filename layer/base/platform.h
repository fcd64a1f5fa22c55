// What the layer asks of the operating system, besides platform_logs.h and platform_code.h. Each has an implementation
// for Linux and one for Windows. All text is UTF-8.
#pragma once

#include "base/compiler.h"
#include "base/text.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>

#ifdef _WIN32
#define PLATFORM_LIST_SEPARATOR ';'
#define PLATFORM_HOME_VARIABLE "USERPROFILE"
#define PLATFORM_HAS_DEBUG_OUTPUT true
#else
#define PLATFORM_LIST_SEPARATOR ':'
#define PLATFORM_HOME_VARIABLE "HOME"
#define PLATFORM_HAS_DEBUG_OUTPUT false
#endif

// Appends the variable's value. False when it is unset or empty.
bool platform_variable(const char *name, Text *value);
// Appends the name of every variable, each followed by a line feed.
void platform_variable_names(Text *names);

// Appends the path of the settings file that vkconfig has left for all layers. False when there is none.
bool platform_vkconfig_settings(Text *path);

typedef enum { PATH_MISSING, PATH_FOLDER, PATH_FILE } PathKind;
// `modified` may be NULL. It changes whenever the file is written.
PathKind platform_examine(const char *path, uint64_t *modified);

// Appends a file's bytes as UTF-8. They are that already, or UTF-16 with a byte order mark, which stays in the text.
// Returns NULL, or the reason why the file is refused.
const char *platform_decode(Text *text, const uint8_t *bytes, size_t length);

// Opens a regular file for reading; never blocks on a pipe. NULL, with errno set, on failure.
FILE *platform_open_input(const char *path);
// Writes and flushes in one piece; a reader that has gone away raises no signal. False, with errno set, on failure.
bool platform_write(FILE *file, const char *text, size_t length);

void platform_write_to_debugger(const char *text);
void platform_break_into_debugger(void);
// The function runs when this process exits or the library is unloaded, and not in a forked child. There is only one.
void platform_at_exit(void (*function)(void));
