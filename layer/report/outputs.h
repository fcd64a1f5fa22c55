// Where an instance's text goes. Any thread may write once they are open, and holds no lock, as a write may block.
#pragma once

#include "base/platform_logs.h"
#include "report/settings.h"

typedef enum { OUTPUT_LOG, OUTPUT_JSON, OUTPUT_LAUNCHER, OUTPUT_STANDARD, OUTPUT_COUNT } OutputId;

// A file, a standard stream, or else nothing.
typedef struct {
    LogFile file;
    FILE *stream;
} Output;

typedef struct {
    Output of[OUTPUT_COUNT];
    FILE *errors; // standard error, or NULL if the program was started without it
    atomic_bool told_of_failed_write;
} Outputs;

// A log that cannot be opened becomes one of the settings' problems.
void outputs_open(Outputs *outputs, Settings *settings);
void outputs_close(Outputs *outputs);

static inline bool output_is_open(const Outputs *outputs, OutputId id) {
    return outputs->of[id].file.is_open || outputs->of[id].stream;
}

// These two do nothing for an output that is not open.
void output_write(Outputs *outputs, OutputId id, const char *text);
// The format makes a short line, as launcher_protocol.h describes.
PRINTF_LIKE(2) void outputs_tell_launcher(Outputs *outputs, const char *format, ...);
