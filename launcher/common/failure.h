// Speaking to the user, and giving up. Unlike the layer, the launcher ends when memory runs out.
#pragma once

#include "base/text.h"

enum {
    EXIT_ERRORS = 1,
    EXIT_USAGE = 2,
    EXIT_NOTHING_CHECKED = 123,
    EXIT_OWN_FAILURE = 125,
    EXIT_CANNOT_RUN = 126,
    EXIT_NOT_FOUND = 127,
    EXIT_SIGNAL = 128,
};

// A line on standard error, after the launcher's name.
PRINTF_LIKE(1) void say(const char *format, ...);
PRINTF_LIKE(2) _Noreturn void fail(int status, const char *format, ...);

void need_memory(bool has_it);
// A string that stays until the launcher ends.
PRINTF_LIKE(1) char *string_of(const char *format, ...);
// Zeroed memory that stays as long.
void *lasting_memory(size_t count, size_t size);
// Finishes the text.
const char *string_from(Text *text);
// "1 device", "2 devices".
const char *counted(uint64_t count, const char *noun);
