// The command line.
#pragma once

#include "base/array.h"

typedef struct {
    bool fail_on_error;
    bool fail_on_warning;
    bool require_checks;
    bool strict_pools;
    bool summary;
    bool registers;
    bool unregisters;
    const char *json; // each file is NULL unless it was named
    const char *sarif;
    const char *html;
    const char *source_root;
    const char *baseline;
    const char *write_baseline;
    const char *report;
    ARRAY(const char *) wrappers;
    uint32_t child_timeout; // in seconds
    char **program;         // with its arguments, up to a NULL
} Options;

// Ends the launcher on --help, --version and bad use.
Options options_read(char **arguments);
// Whether the faults decide the exit status.
bool options_make_a_gate(const Options *options);
