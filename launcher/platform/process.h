// Running the program, and waiting for the processes that it starts.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int status; // as a shell would give it
    bool left_processes;
} ProgramEnd;

// After the program, it waits for that many seconds at most. With 0 it takes no notice of other processes.
ProgramEnd process_run(char **program, uint32_t child_timeout);
