#include "symbols/stacks.h"

#include "common/failure.h"

#include <string.h>

static ARRAY(const char *) wrappers;

void stacks_add_wrapper(const char *pattern) {
    need_memory(ARRAY_PUSH(wrappers, pattern) && ARRAY_PUSH(wrappers, string_of("*/%s", pattern)));
}

// So that one pattern serves on every system.
static int comparable(char letter) {
    return letter == '\\' ? '/' : letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static bool matches(const char *pattern, const char *path) {
    const char *after_star = NULL;
    const char *star_end = NULL;
    while (*path) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = path;
        } else if (*pattern == '?' || comparable(*pattern) == comparable(*path)) {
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

static bool matches_any(const char *const *patterns, size_t count, const char *path) {
    for (size_t i = 0; i < count; i++) {
        if (matches(patterns[i], path))
            return true;
    }
    return false;
}

bool is_system_place(const Place *place) {
    static const char *const files[] = {"/usr/include/*", "/usr/lib/gcc/*", "*/include/c++/*", "*/VC/Tools/MSVC/*",
                                        "*/Windows Kits/*"};
    static const char *const modules[] = {"libc.so*",  "libpthread.so*", "libstdc++.so*", "libc++.so*",
                                          "ntdll.dll", "kernel32.dll",   "ucrtbase.dll",  "msvcrt.dll"};
    return matches_any(files, LENGTH_OF(files), place->file) ||
           (matches("vulkan*.hpp", path_file_name(place->file)) && matches("*vulkan/vulkan*", place->file)) ||
           matches_any(modules, LENGTH_OF(modules), path_file_name(place->module->path));
}

static bool is_same_line(const Place *a, const Place *b) {
    return a == b || (a->line && a->line == b->line && strcmp(a->file, b->file) == 0);
}

static void add_own_frames(Stack *own, Stack stack, uint32_t wrapper_count) {
    for (uint32_t i = 0; i < stack.count; i++) {
        for (const Place *place = stack.places[i]; place; place = place->inlined_into) {
            bool is_left_out = is_system_place(place) || matches_any(wrappers.items, wrapper_count, place->file) ||
                               (own->count && is_same_line(place, own->places[own->count - 1]));
            if (!is_left_out)
                own->places[own->count++] = place;
            if (own->count == OWN_FRAME_LIMIT || strcmp(place->function, "main") == 0)
                return;
        }
    }
}

Stack stack_own_frames(Stack stack) {
    Stack own = {lasting_memory(OWN_FRAME_LIMIT, sizeof(Place *)), 0};
    add_own_frames(&own, stack, wrappers.count);
    if (!own.count)
        add_own_frames(&own, stack, 0);
    return own;
}

const Place *stack_own_place(Stack stack) {
    Stack own = stack_own_frames(stack);
    return own.count ? own.places[0] : stack.count ? stack.places[0] : NULL;
}
