// The command line.
#pragma once

#include <stdbool.h>

typedef struct {
    bool fail_on_error;
    bool require_checks;
    bool summary;
    bool registers;
    bool unregisters;
    const char *json; // each file is NULL unless it was named
    const char *sarif;
    const char *baseline;
    const char *report;
    char **program; // with its arguments, up to a NULL
} Options;

// Ends the launcher on --help, --version and bad use.
Options options_read(char **arguments);
