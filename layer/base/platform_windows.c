#include "base/platform.h"

#include "base/atomics.h"
#include "base/platform_decoding.h"
#include "base/platform_mutex.h"
#include "base/platform_wide.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

bool platform_mutex_try(PlatformMutex *mutex) {
    return TryAcquireSRWLockExclusive((SRWLOCK *)mutex);
}

bool platform_mutex_lock_within(PlatformMutex *mutex, uint32_t milliseconds) {
    for (ULONGLONG end = GetTickCount64() + milliseconds; !platform_mutex_try(mutex); Sleep(1)) {
        if (GetTickCount64() >= end)
            return false;
    }
    return true;
}

// Windows ends all other threads before a library hears of the exit, so a lock that stays held then has no holder.
void platform_mutex_lock(PlatformMutex *mutex) {
    if (!platform_thread_is_exiting())
        AcquireSRWLockExclusive((SRWLOCK *)mutex);
    else
        (void)platform_mutex_lock_within(mutex, EXIT_PATIENCE_MILLISECONDS);
}

void platform_mutex_unlock(PlatformMutex *mutex) {
    ReleaseSRWLockExclusive((SRWLOCK *)mutex);
}

wchar_t *platform_widen(const char *text) {
    int length = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = memory_allocate((size_t)length + 1, sizeof(wchar_t));
    if (wide)
        MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, length);
    return wide;
}

// False if the flags ask for valid UTF-16, and it is not.
static bool add_wide(Text *text, const wchar_t *wide, size_t count, DWORD flags) {
    int length = WideCharToMultiByte(CP_UTF8, flags, wide, (int)count, NULL, 0, NULL, NULL);
    char *narrow = memory_allocate((size_t)length, 1);
    text->incomplete |= !narrow;
    if (narrow && WideCharToMultiByte(CP_UTF8, flags, wide, (int)count, narrow, length, NULL, NULL))
        text_append(text, narrow, (size_t)length);
    memory_free(narrow);
    return length != 0;
}

void platform_narrow(const wchar_t *wide, Text *text) {
    (void)add_wide(text, wide, wcslen(wide), 0);
}

static bool add_utf16(Text *text, const uint8_t *bytes, size_t length) {
    wchar_t *wide = memory_allocate(length, 1);
    text->incomplete |= !wide;
    if (wide && bytes[0] == 0xFF)
        memcpy(wide, bytes, length);
    else if (wide)
        _swab((char *)bytes, (char *)wide, (int)length);
    bool is_converted = wide && length % 2 == 0 && add_wide(text, wide, length / 2, WC_ERR_INVALID_CHARS);
    memory_free(wide);
    return is_converted;
}

const char *platform_decode(Text *text, const uint8_t *bytes, size_t length) {
    uint32_t start = text->bytes.count;
    if (has_utf16_mark(bytes, length))
        return decoding_refusal(text, start, add_utf16(text, bytes, length));
    text_append(text, (const char *)bytes, length);
    return decoding_refusal(text, start, true);
}

void *platform_fail(void) {
    DWORD error = GetLastError();
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT
            : error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA         ? EPIPE
            : error == ERROR_DISK_FULL                                     ? ENOSPC
            : error == ERROR_INVALID_NAME                                  ? EINVAL
                                                                           : EACCES;
    return NULL;
}

bool platform_is_elevated(void) {
    HANDLE token;
    union {
        TOKEN_MANDATORY_LABEL label;
        char bytes[sizeof(TOKEN_MANDATORY_LABEL) + SECURITY_MAX_SID_SIZE];
    } level;
    DWORD size;
    if (!OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token))
        return false;
    bool known = GetTokenInformation(token, TokenIntegrityLevel, &level, sizeof(level), &size);
    CloseHandle(token);
    return known && *GetSidSubAuthority(level.label.Label.Sid, *GetSidSubAuthorityCount(level.label.Label.Sid) - 1U) >
                        SECURITY_MANDATORY_MEDIUM_RID;
}

bool platform_variable(const char *name, Text *value) {
    wchar_t *wide_name = platform_widen(name);
    DWORD size = wide_name ? GetEnvironmentVariableW(wide_name, NULL, 0) : 0;
    wchar_t *wide = size > 1 ? memory_allocate(size, sizeof(wchar_t)) : NULL;
    bool found = wide && GetEnvironmentVariableW(wide_name, wide, size) == size - 1;
    if (found)
        platform_narrow(wide, value);
    memory_free(wide);
    memory_free(wide_name);
    return found && !value->incomplete;
}

void platform_variable_names(Text *names) {
    wchar_t *all = GetEnvironmentStringsW();
    for (const wchar_t *entry = all; entry && *entry; entry += wcslen(entry) + 1) {
        uint32_t start = names->bytes.count;
        (void)add_wide(names, entry, wcscspn(entry, L"=\n"), 0);
        if (names->bytes.count > start)
            _strupr(names->bytes.items + start); // names know no case
        text_add(names, "\n");
    }
    if (all)
        FreeEnvironmentStringsW(all);
}

static bool find_registered_settings(HKEY hive, wchar_t *name, Text *path) {
    HKEY key;
    if (RegOpenKeyExW(hive, L"Software\\Khronos\\Vulkan\\Settings", 0, KEY_QUERY_VALUE, &key) != ERROR_SUCCESS)
        return false;
    bool found = false;
    for (DWORD index = 0; !found; index++) {
        DWORD length = LONGEST_PATH;
        DWORD type;
        DWORD disabled;
        DWORD size = sizeof(disabled);
        LSTATUS status = RegEnumValueW(key, index, name, &length, NULL, &type, (BYTE *)&disabled, &size);
        if (status != ERROR_SUCCESS && status != ERROR_MORE_DATA)
            break;
        if (status != ERROR_SUCCESS || type != REG_DWORD || disabled)
            continue;
        text_clear(path);
        platform_narrow(name, path);
        found = platform_examine(text_string(path), NULL) == PATH_FILE;
    }
    RegCloseKey(key);
    return found;
}

bool platform_vkconfig_settings(Text *path) {
    wchar_t *name = memory_allocate(LONGEST_PATH, sizeof(wchar_t));
    bool found = name && (find_registered_settings(HKEY_LOCAL_MACHINE, name, path) ||
                          (!platform_is_elevated() && find_registered_settings(HKEY_CURRENT_USER, name, path)));
    memory_free(name);
    return found;
}

PathKind platform_examine(const char *path, uint64_t *modified) {
    WIN32_FILE_ATTRIBUTE_DATA data;
    wchar_t *wide = platform_widen(path);
    bool exists = wide && GetFileAttributesExW(wide, GetFileExInfoStandard, &data);
    memory_free(wide);
    if (!exists)
        return PATH_MISSING;
    if (modified)
        *modified = (uint64_t)data.ftLastWriteTime.dwHighDateTime << 32 | data.ftLastWriteTime.dwLowDateTime;
    return data.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_FOLDER : PATH_FILE;
}

HANDLE platform_open_handle(const char *path, DWORD access, DWORD sharing, DWORD disposition) {
    wchar_t *wide = platform_widen(path);
    HANDLE handle = wide ? CreateFileW(wide, access, sharing, NULL, disposition, FILE_ATTRIBUTE_NORMAL, NULL)
                         : INVALID_HANDLE_VALUE;
    if (handle == INVALID_HANDLE_VALUE)
        platform_fail();
    memory_free(wide);
    return handle;
}

FILE *platform_open_input(const char *path) {
    HANDLE handle = platform_open_handle(path, GENERIC_READ, SHARE_ALL, OPEN_EXISTING);
    int descriptor =
        handle == INVALID_HANDLE_VALUE ? -1 : _open_osfhandle((intptr_t)handle, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
    return descriptor < 0 ? NULL : _fdopen(descriptor, "rb");
}

// The C library would take kilobytes of stack to change the line ends.
bool platform_write(FILE *file, const char *text, size_t length) {
    errno = EBADF;
    if (_fileno(file) < 0 || fflush(file) != 0)
        return false;
    HANDLE handle = (HANDLE)_get_osfhandle(_fileno(file)); // NOLINT(performance-no-int-to-ptr): it is a handle
    DWORD written;
    return (WriteFile(handle, text, (DWORD)length, &written, NULL) && written == length) || platform_fail();
}

void platform_write_to_debugger(const char *text) {
    wchar_t *wide = platform_widen(text);
    if (wide)
        OutputDebugStringW(wide);
    memory_free(wide);
}

void platform_break_into_debugger(void) {
    DebugBreak();
}

static _Atomic(void (*)(void)) exit_function;
static _Atomic DWORD exiting_thread;

static void run_exit_function(void) {
    STORE(exiting_thread, GetCurrentThreadId());
    LOAD(exit_function)();
}

void platform_at_exit(void (*function)(void)) {
    if (!atomic_exchange(&exit_function, function))
        (void)atexit(run_exit_function);
}

bool platform_thread_is_exiting(void) {
    return LOAD(exiting_thread) == GetCurrentThreadId();
}
