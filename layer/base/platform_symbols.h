// Reading a module's file with the system's library for debug information, libdw or DbgHelp. That is loaded at the
// first use. Nothing stays open, and no server is asked. The launcher shares this.
//
// Only one thread at a time may call these, and they take hundreds of kilobytes of its stack.
#pragma once

#include "base/platform.h"
#include "base/source_lines.h"

#ifdef _WIN32
#define SYMBOL_LIBRARY "dbghelp.dll"
#else
#define SYMBOL_LIBRARY "libdw.so.1"
#endif

// False if the library is missing. The others then find nothing.
bool platform_can_read_symbols(void);
// Appends it in the form that a CodePlace has, if the file has one. False if that cannot be told.
bool platform_read_build_id(const char *path, Text *id);
// Fills in the calls, which are sorted and have no frames yet.
void platform_read_symbols(const char *path, SourceCall *const *calls, uint32_t count);

// Whether the file is still that of a module which had this build id, perhaps empty, and this time.
static inline bool is_file_of_build(const char *path, const char *build_id, uint64_t time) {
    uint64_t modified = 0;
    if (platform_examine(path, &modified) != PATH_FILE)
        return false;
    Text id = {0};
    bool is_same = *build_id && platform_read_build_id(path, &id) ? text_equal_ignoring_case(text_string(&id), build_id)
                                                                  : modified == time;
    text_finish(&id);
    return is_same;
}
