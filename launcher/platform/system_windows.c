#include "platform/system.h"

#include "common/failure.h"
#include "platform/strings_windows.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <string.h>

static wchar_t path_buffer[LONGEST_PATH];

// Those that main gets have lost every letter that the system's code page lacks.
char **system_start(int count, char **narrow) {
    (void)narrow;
    wchar_t **given = CommandLineToArgvW(GetCommandLineW(), &count);
    char **arguments = memory_allocate((size_t)count + 1, sizeof(char *));
    if (!given || !arguments)
        fail(EXIT_OWN_FAILURE, "out of memory");
    for (int i = 1; i < count; i++)
        arguments[i - 1] = narrowed(given[i]);
    LocalFree(given);
    return arguments;
}

void system_write_error(const char *text) {
    HANDLE stream = GetStdHandle(STD_ERROR_HANDLE);
    DWORD unused;
    wchar_t *for_console = GetConsoleMode(stream, &unused) ? platform_widen(text) : NULL;
    if (for_console)
        WriteConsoleW(stream, for_console, (DWORD)wcslen(for_console), &unused, NULL);
    else
        (void)platform_write(stderr, text, strlen(text));
    memory_free(for_console);
}

void system_set_variable(const char *name, const char *value) {
    if (!SetEnvironmentVariableW(wide(name), wide(value)))
        fail(EXIT_OWN_FAILURE, "cannot set %s: %s", name, reason_for(GetLastError()));
}

const char *system_absolute_path(const char *path) {
    return GetFullPathNameW(wide(path), LONGEST_PATH, path_buffer, NULL) ? narrowed(path_buffer) : path;
}

const char *system_real_path(const char *path) {
    if (platform_examine(path, NULL) != PATH_MISSING)
        return system_absolute_path(path);
    errno = ENOENT;
    return NULL;
}

bool system_is_plain_file(const char *path) {
    return strncmp(system_absolute_path(path), "\\\\.\\", 4) != 0 && platform_examine(path, NULL) == PATH_FILE;
}

FILE *system_create_file(const char *path, bool empties) {
    return _wfopen(wide(path), empties ? L"wbN" : L"abN");
}

FILE *system_open_input(const char *path) {
    return _wfopen(wide(path), L"rbN");
}

FILE *system_create_draft(const char *path, const char **draft) {
    *draft = string_of("%s.%lx-%lx", path, GetCurrentProcessId(), GetTickCount());
    HANDLE handle = platform_open_handle(*draft, GENERIC_WRITE, 0, CREATE_NEW);
    int descriptor = handle && handle != INVALID_HANDLE_VALUE ? _open_osfhandle((intptr_t)handle, _O_WRONLY) : -1;
    return descriptor < 0 ? NULL : _fdopen(descriptor, "wb");
}

bool system_replace_file(const char *path, const char *replacement) {
    return MoveFileExW(wide(replacement), wide(path), MOVEFILE_REPLACE_EXISTING) || platform_fail();
}

void system_remove_file(const char *path) {
    DeleteFileW(wide(path));
}

// A file in the user's temporary folder is closed to other users, so its access list is replaced.
const char *system_create_status_file(void) {
    wchar_t folder[MAX_PATH + 1];
    SECURITY_DESCRIPTOR open_to_all;
    if (!GetTempPathW(LENGTH_OF(folder), folder) || !GetTempFileNameW(folder, L"vkq", 0, path_buffer))
        fail(EXIT_OWN_FAILURE, "cannot create a temporary file: %s", reason_for(GetLastError()));
    if (InitializeSecurityDescriptor(&open_to_all, SECURITY_DESCRIPTOR_REVISION) &&
        SetSecurityDescriptorDacl(&open_to_all, TRUE, NULL, FALSE))
        SetFileSecurityW(path_buffer, DACL_SECURITY_INFORMATION, &open_to_all);
    return narrowed(path_buffer);
}

void system_remove_status_file(const char *path) {
    system_remove_file(path);
}

bool system_has_program(const char *name) {
    return *name && SearchPathW(NULL, wide(name), L".exe", LONGEST_PATH, path_buffer, NULL);
}

const char *system_manifest(void) {
    if (!GetModuleFileNameW(NULL, path_buffer, LONGEST_PATH))
        fail(EXIT_OWN_FAILURE, "cannot tell where it is installed: %s", reason_for(GetLastError()));
    const char *self = narrowed(path_buffer);
    return string_of("%.*s" MANIFEST_NAME, (int)(path_file_name(self) - self), self);
}

// Other copies are in the registry here, which a search path cannot take from without hiding every layer.
void system_hide_other_copies(const char *manifest) {
    (void)manifest;
}

const char *system_loader_obstacle(void) {
    return platform_is_elevated()
               ? " This process is elevated, so the loader ignores VK_LAYER_PATH and VK_ADD_LAYER_PATH: run "
                 "vk-query-checks --register first, or link the checks into the program."
               : "";
}

void system_register(const char *manifest, bool registers) {
    static const wchar_t key[] = L"SOFTWARE\\Khronos\\Vulkan\\ExplicitLayers";
    // An elevated program's loader does not read the user's own part of the registry.
    bool for_machine = platform_is_elevated();
    const DWORD enabled = 0;
    LSTATUS status = registers ? RegSetKeyValueW(for_machine ? HKEY_LOCAL_MACHINE : HKEY_CURRENT_USER, key,
                                                 wide(manifest), REG_DWORD, &enabled, sizeof(enabled))
                               : RegDeleteKeyValueW(HKEY_CURRENT_USER, key, wide(manifest));
    if (!registers &&
        RegGetValueW(HKEY_LOCAL_MACHINE, key, wide(manifest), RRF_RT_ANY, NULL, NULL, NULL) == ERROR_SUCCESS)
        status = RegDeleteKeyValueW(HKEY_LOCAL_MACHINE, key, wide(manifest));
    if (!registers && status == ERROR_FILE_NOT_FOUND)
        say("%s was not registered.", manifest);
    else if (status != ERROR_SUCCESS)
        fail(EXIT_OWN_FAILURE, "cannot change the registry: %s", reason_for((DWORD)status));
    else if (registers)
        say("%s is registered for %s.", manifest,
            for_machine ? "this machine" : "this user; for elevated programs, register from an elevated prompt");
    else
        say("%s is no longer registered.", manifest);
}
