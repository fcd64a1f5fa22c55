// Windows takes UTF-16.
#pragma once

#include "base/text.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

// The caller frees it with memory_free. NULL when out of memory.
wchar_t *platform_widen(const char *text);
void platform_narrow(const wchar_t *wide, Text *text);
// Sets errno after the system's last error, and returns NULL.
void *platform_fail(void);
bool platform_is_elevated(void);
