// What the platform files of Windows share. It takes UTF-16.
#pragma once

#include "base/text.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum { LONGEST_PATH = 32768, SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

// The caller frees it with memory_free. NULL when out of memory.
wchar_t *platform_widen(const char *text);
void platform_narrow(const wchar_t *wide, Text *text);
// Sets errno after the system's last error, and returns NULL.
void *platform_fail(void);
bool platform_is_elevated(void);
// Whether this is the thread that has run the function of platform_at_exit, or is doing so.
bool platform_thread_is_exiting(void);
// Sets errno on failure.
HANDLE platform_open_handle(const char *path, DWORD access, DWORD sharing, DWORD disposition);

// Appends what stands for a build id here, from the headers at the start of an image.
static inline void platform_image_id(const char *image, Text *id) {
    // These members lie alike in 32-bit and 64-bit images.
    const IMAGE_NT_HEADERS *headers = (const IMAGE_NT_HEADERS *)(image + ((const IMAGE_DOS_HEADER *)image)->e_lfanew);
    text_format(id, "%08lx%08lx%08lx", headers->FileHeader.TimeDateStamp, headers->OptionalHeader.SizeOfImage,
                headers->OptionalHeader.CheckSum);
}
