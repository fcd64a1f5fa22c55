// Strings to and from Windows. They stay until the launcher ends.
#pragma once

#include "base/platform_wide.h"

wchar_t *wide(const char *text);
char *narrowed(const wchar_t *text);
const char *reason_for(DWORD error);
