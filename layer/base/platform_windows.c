#include "base/platform.h"

#include "base/atomics.h"
#include "base/platform_wide.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

enum { SPINS = 200, YIELDS = 20, SLEEPS_AT_EXIT = 100, LONGEST_PATH = 32768 };
enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

static atomic_bool is_exiting;

void platform_wait_while(atomic_bool *flag) {
    for (uint64_t round = 0; LOAD(*flag); round++) {
        // A library's exit function runs after the other threads were ended, perhaps in the middle of a lock.
        if (round > SPINS + YIELDS + SLEEPS_AT_EXIT && LOAD(is_exiting))
            STORE(*flag, false);
        else if (round >= SPINS + YIELDS)
            Sleep(1);
        else if (round >= SPINS)
            SwitchToThread();
    }
}

wchar_t *platform_widen(const char *text) {
    int length = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = memory_allocate((size_t)length + 1, sizeof(wchar_t));
    if (wide)
        MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, length);
    return wide;
}

void platform_narrow(const wchar_t *wide, Text *text) {
    for (; *wide; wide++) {
        bool is_pair = IS_SURROGATE_PAIR(wide[0], wide[1]);
        text_add_code_point(text, is_pair ? 0x10000 + ((wide[0] & 0x3FFU) << 10 | (wide[1] & 0x3FFU)) : wide[0]);
        wide += is_pair;
    }
}

void *platform_fail(void) {
    DWORD error = GetLastError();
    errno = error == ERROR_FILE_NOT_FOUND || error == ERROR_PATH_NOT_FOUND ? ENOENT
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
        for (const wchar_t *letter = entry; *letter && *letter != '=' && *letter != '\n';
             letter++) // names know no case
            text_add_code_point(names, *letter >= 'a' && *letter <= 'z' ? *letter - 'a' + 'A' : *letter);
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

static HANDLE open_handle(const char *path, DWORD access, DWORD sharing, DWORD disposition) {
    wchar_t *wide = platform_widen(path);
    HANDLE handle = wide ? CreateFileW(wide, access, sharing, NULL, disposition, FILE_ATTRIBUTE_NORMAL, NULL)
                         : INVALID_HANDLE_VALUE;
    if (handle == INVALID_HANDLE_VALUE)
        platform_fail();
    memory_free(wide);
    return handle;
}

static FILE *file_of(HANDLE handle, int flags, const char *mode) {
    int descriptor =
        handle == INVALID_HANDLE_VALUE ? -1 : _open_osfhandle((intptr_t)handle, flags | _O_BINARY | _O_NOINHERIT);
    return descriptor < 0 ? NULL : _fdopen(descriptor, mode);
}

FILE *platform_open_input(const char *path) {
    return file_of(open_handle(path, GENERIC_READ, SHARE_ALL, OPEN_EXISTING), _O_RDONLY, "rb");
}

// The first opening leaves a handle open until the process ends. While there is one, nobody can empty the log.
FILE *platform_open_log(const char *path, bool keep) {
    HANDLE alone =
        open_handle(path, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_DELETE, keep ? OPEN_ALWAYS : CREATE_ALWAYS);
    if (alone != INVALID_HANDLE_VALUE) {
        bool is_on_disk = GetFileType(alone) == FILE_TYPE_DISK;
        CloseHandle(alone);
        if (is_on_disk)
            (void)open_handle(path, FILE_APPEND_DATA, SHARE_ALL, OPEN_ALWAYS);
    }
    FILE *file =
        file_of(open_handle(path, FILE_APPEND_DATA | FILE_READ_ATTRIBUTES | SYNCHRONIZE, SHARE_ALL, OPEN_ALWAYS),
                _O_APPEND, "ab");
    if (file)
        (void)setvbuf(file, NULL, _IONBF, 0);
    return file;
}

bool platform_write(FILE *file, const char *text, size_t length) {
    if (file == stdout || file == stderr)
        return fwrite(text, 1, length, file) == length && fflush(file) == 0;
    // One call, so that the messages of other instances and processes cannot split it.
    DWORD written = 0;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library gives the handle as a number
    return WriteFile((HANDLE)_get_osfhandle(_fileno(file)), text, (DWORD)length, &written, NULL) || platform_fail();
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

static void run_exit_function(void) {
    STORE(is_exiting, true);
    LOAD(exit_function)();
}

void platform_at_exit(void (*function)(void)) {
    if (!atomic_exchange(&exit_function, function))
        (void)atexit(run_exit_function);
}

uint32_t platform_capture_stack(const void **frames, uint32_t capacity) {
    return RtlCaptureStackBackTrace(0, capacity, (void **)frames, NULL);
}

// Only a function that begins at an export is known to be that export.
static const char *exported_function(const char *base, const char *call) {
#if defined(_M_X64) || defined(__x86_64__)
    DWORD64 image;
    const RUNTIME_FUNCTION *function = RtlLookupFunctionEntry((DWORD64)call, &image, NULL);
    const IMAGE_NT_HEADERS *headers = (const IMAGE_NT_HEADERS *)(base + ((const IMAGE_DOS_HEADER *)base)->e_lfanew);
    const IMAGE_DATA_DIRECTORY *directory = &headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_EXPORT];
    const IMAGE_EXPORT_DIRECTORY *exports = (const IMAGE_EXPORT_DIRECTORY *)(base + directory->VirtualAddress);
    for (DWORD i = 0; function && directory->Size && i < exports->NumberOfNames; i++) {
        WORD ordinal = ((const WORD *)(base + exports->AddressOfNameOrdinals))[i];
        if (((const DWORD *)(base + exports->AddressOfFunctions))[ordinal] == function->BeginAddress)
            return base + ((const DWORD *)(base + exports->AddressOfNames))[i];
    }
#endif
    return "";
}

CodePlace platform_locate(const void *return_address) {
    HMODULE module;
    const char *call = return_address ? (const char *)return_address - 1 : NULL;
    if (!call ||
        !GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                            (const wchar_t *)call, &module))
        return (CodePlace){0};
    CodePlace place = {.module_base = module, .offset = (uint64_t)(call - (const char *)module)};
    wchar_t *path = memory_allocate(LONGEST_PATH, sizeof(wchar_t));
    if (path && GetModuleFileNameW(module, path, LONGEST_PATH))
        platform_narrow(path, &place.module);
    memory_free(path);
    text_add(&place.function, exported_function((const char *)module, call));
    platform_examine(text_string(&place.module), &place.modified);
    return place;
}
