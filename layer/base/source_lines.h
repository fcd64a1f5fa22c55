// What debug information says of a call, and which source files are not the program's own. The launcher shares this.
#pragma once

#include "base/text.h"

// What is not known is empty, or 0.
typedef struct {
    Text function;
    Text file;
    uint32_t line;
} SourceFrame;

typedef struct {
    uint64_t offset;           // of the call in its module
    ARRAY(SourceFrame) frames; // owned; the function that holds it, then each that was inlined into the one before
} SourceCall;

// Sorts them as platform_read_symbols takes them.
void source_calls_sort(SourceCall **calls, uint32_t count);
// Its last frame, which is added if it has none. NULL when out of memory.
SourceFrame *source_call_innermost(SourceCall *call);
// Drops the frames from that one on.
void source_call_cut(SourceCall *call, uint32_t count);
void source_call_finish(SourceCall *call);

// Whether the pattern matches the whole path or its last parts. It may have * and ?. Letter case and the kind of slash
// do not count, so that one pattern serves on every system.
bool path_matches(const char *pattern, const char *path);
// The C and C++ libraries.
bool is_system_module(const char *path);
// The headers of the system, the C++ library and Vulkan-Hpp.
bool is_system_source(const char *path);
