// What the launcher asks of the operating system beyond base/platform.h. All text is UTF-8, and returned strings stay
// until the launcher ends. A function that has no way to tell of failure ends the launcher.
#pragma once

#include "base/platform.h"

// Comes first. Returns the arguments without the launcher's own name, and up to a NULL.
char **system_start(int count, char **narrow);
void system_write_error(const char *text);
void system_set_variable(const char *name, const char *value);

// The path without links, or NULL if there is no such file.
const char *system_real_path(const char *path);
const char *system_absolute_path(const char *path);
// Whether it is a file on a disk, and not a pipe, a device or a name for standard output.
bool system_is_plain_file(const char *path);
// These four set errno when they fail. The first waits for the writer of a pipe.
FILE *system_open_input(const char *path);
// A new file beside that path, never one that is there already.
FILE *system_create_draft(const char *path, const char **draft);
FILE *system_create_file(const char *path, bool empties);
bool system_replace_file(const char *path, const char *replacement);
void system_remove_file(const char *path);

// An empty file that the program can append to whichever user it runs as, under a name that no other can guess.
const char *system_create_status_file(void);
void system_remove_status_file(const char *path);

bool system_has_program(const char *name);

// The manifest that belongs to this launcher.
const char *system_manifest(void);
// Arranges the loader's search paths so that they lead to no other copy of the layer.
void system_hide_other_copies(const char *manifest);
// A sentence on why this system's loader would pass the layer over, or "".
const char *system_loader_obstacle(void);
void system_register(const char *manifest, bool registers);
