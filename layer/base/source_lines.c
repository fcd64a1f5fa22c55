#include "base/source_lines.h"

#include <stdlib.h>
#include <string.h>

static int compare_call_offsets(const void *a, const void *b) {
    uint64_t first = (*(SourceCall *const *)a)->offset;
    uint64_t second = (*(SourceCall *const *)b)->offset;
    return (first > second) - (first < second);
}

void source_calls_sort(SourceCall **calls, uint32_t count) {
    qsort(calls, count, sizeof(SourceCall *), compare_call_offsets);
}

SourceFrame *source_call_innermost(SourceCall *call) {
    return call->frames.count || ARRAY_PUSH(call->frames, (SourceFrame){0}) ? ARRAY_LAST(call->frames) : NULL;
}

void source_call_cut(SourceCall *call, uint32_t count) {
    for (; call->frames.count > count; call->frames.count--) {
        text_finish(&call->frames.items[call->frames.count - 1].function);
        text_finish(&call->frames.items[call->frames.count - 1].file);
    }
}

void source_call_finish(SourceCall *call) {
    source_call_cut(call, 0);
    ARRAY_FINISH(call->frames);
}

static int comparable_letter(char letter) {
    return letter == '\\' ? '/' : letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static bool matches_whole(const char *pattern, const char *path) {
    const char *after_star = NULL;
    const char *star_end = NULL;
    while (*path) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = path;
        } else if (*pattern == '?' || comparable_letter(*pattern) == comparable_letter(*path)) {
            pattern++;
            path++;
        } else if (after_star) {
            pattern = after_star;
            path = ++star_end;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

static bool matches_any_whole(const char *const *patterns, size_t count, const char *path) {
    for (size_t i = 0; i < count; i++) {
        if (matches_whole(patterns[i], path))
            return true;
    }
    return false;
}

bool path_matches(const char *pattern, const char *path) {
    for (const char *slash; !matches_whole(pattern, path); path = slash + 1) {
        slash = strpbrk(path, "/\\");
        if (!slash)
            return false;
    }
    return true;
}

bool is_system_module(const char *path) {
    static const char *const names[] = {"libc.so*",  "libpthread.so*", "libstdc++.so*", "libc++.so*",
                                        "ntdll.dll", "kernel32.dll",   "ucrtbase.dll",  "msvcrt.dll"};
    return matches_any_whole(names, LENGTH_OF(names), path_file_name(path));
}

bool is_system_source(const char *path) {
    static const char *const patterns[] = {"/usr/include/*", "/usr/lib/gcc/*", "*/include/c++/*", "*/VC/Tools/MSVC/*",
                                           "*/Windows Kits/*"};
    return matches_any_whole(patterns, LENGTH_OF(patterns), path) ||
           (matches_whole("vulkan*.hpp", path_file_name(path)) && matches_whole("*vulkan/vulkan*", path));
}
