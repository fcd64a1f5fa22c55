// Running a program under the layer, and hearing what the layer tells of it.
#pragma once

#include "faults.h"
#include "options.h"

typedef struct {
    int status;         // the program's
    bool lost_error;    // the layer reported one that is not among the faults
    bool is_incomplete; // the layer may have been unable to tell everything
    uint64_t instances;
    uint64_t devices;
    uint64_t ended_devices; // those that the next three count
    uint64_t submissions;
    uint64_t query_pools;
    uint64_t descriptor_pools;
} Run;

const char *own_manifest(void);
// Adds the faults, with their places resolved.
Run run_program(const Options *options, Faults *faults);
