// Functions of a known name around one call, for tests of where a message leads.
#pragma once

#include "support/posix.h"

// Each has a name that the program exports, and goes on after its call, so that the call stays its own.
static volatile int last_caller_line;
#define CALLER(name, call, ...) \
    EXPORTED void name(__VA_ARGS__); \
    __attribute__((noinline)) void name(__VA_ARGS__) { \
        call; \
        last_caller_line = __LINE__; \
    }
