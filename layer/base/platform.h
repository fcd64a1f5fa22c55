// Everything that asks the operating system, with one implementation for Linux and one for Windows. All text is UTF-8.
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

// Spins, then yields, then sleeps, so that a holder of lower priority gets to run.
COLD void platform_wait_while(atomic_bool *flag);

// Appends the variable's value. False when it is unset or empty.
bool platform_variable(const char *name, Text *value);
// Appends the name of every variable, each followed by a line feed.
void platform_variable_names(Text *names);

// Appends the path of the settings file that vkconfig has left for all layers. False when there is none.
bool platform_vkconfig_settings(Text *path);

typedef enum { PATH_MISSING, PATH_FOLDER, PATH_FILE } PathKind;
// `modified` may be NULL. It changes whenever the file is written.
PathKind platform_examine(const char *path, uint64_t *modified);

// Opens a regular file for reading; never blocks on a pipe. NULL, with errno set, on failure.
FILE *platform_open_input(const char *path);
// Opens a log for appending. The process's first opening of a file empties it, unless `keep` is set or another
// process that is still running has written to it. NULL, with errno set, on failure.
FILE *platform_open_log(const char *path, bool keep);
// Writes and flushes in one piece; a reader that has gone away raises no signal. False, with errno set, on failure.
bool platform_write(FILE *file, const char *text, size_t length);

void platform_write_to_debugger(const char *text);
void platform_break_into_debugger(void);
// The function runs when this process exits or the library is unloaded, and not in a forked child. There is only one.
void platform_at_exit(void (*function)(void));

// A place in a loaded module. The owner finishes its texts.
typedef struct {
    const void *module_base; // NULL for no place
    Text module;             // its full path
    uint64_t modified;       // as platform_examine gives it
    uint64_t offset;         // of the call, as the module's symbols count
    Text function;           // only if it is exported
} CodePlace;

// These two may take the system's loader lock, so the caller holds none of the layer's.
// Returns how many return addresses it gave, the innermost first.
uint32_t platform_capture_stack(const void **frames, uint32_t capacity);
CodePlace platform_locate(const void *return_address);
