// The files that the layer appends to. They belong to a process that may close any descriptor, and reuse its number.
#pragma once

#include "base/platform.h"

// All zero is closed. Once it is open, any thread may write to it.
typedef struct {
    bool is_open;
    _Atomic intptr_t descriptor; // a HANDLE on Windows
    // These tell the file from one of the program's, and find it again.
    uint64_t device;
    uint64_t inode;
    Text real_path;
} LogFile;

// The process's first opening of a file empties it, unless `keep` is set or another process that is still running has
// written to it. False, with errno set, on failure.
bool log_file_open(LogFile *log, const char *path, bool keep);
bool log_file_is_empty(LogFile *log);
// In one piece, so that other instances and processes cannot split the text. False, with errno set, on failure.
bool log_file_write(LogFile *log, const char *text, size_t length);
// Accepts one that is closed.
void log_file_close(LogFile *log);

// For stdout and stderr: false if the stream is closed, or its descriptor has plainly gone to another file.
bool platform_stream_is_standard(FILE *stream);
