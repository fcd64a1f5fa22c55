// The lines of a JSON log, as this release and earlier ones write them.
#pragma once

#include "faults.h"

#include <stdio.h>

typedef enum { LINE_NONE, LINE_WHOLE, LINE_TORN } LineEnd;
// Without its line feed. One that is binary or endless counts as torn.
LineEnd read_line(FILE *file, Text *line);

#define NOT_A_FAULT UINT32_MAX
// False if the text is no message. `index` is then unchanged; otherwise the fault's, or NOT_A_FAULT for information.
bool json_log_add_message(Faults *faults, const char *json, uint32_t *index);
// Appends the line with what the launcher knows besides: the symbols of its places, and repeats that were not shown.
void json_log_enrich(const char *json, uint64_t unshown, Text *enriched);

// Ends the launcher if the file is no log. Returns whether a line that could not be read may have been an error.
bool json_log_read(const char *path, Faults *faults);
