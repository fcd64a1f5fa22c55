#include "system.h"

#include "base/platform_wide.h"
#include "failure.h"

#include <errno.h>
#include <io.h>
#include <shellapi.h>
#include <string.h>

static wchar_t path_buffer[LONGEST_PATH];

// It stays until the launcher ends.
static wchar_t *wide(const char *text) {
    wchar_t *result = platform_widen(text);
    need_memory(result);
    return result;
}

static char *narrowed(const wchar_t *text) {
    Text narrow = {0};
    platform_narrow(text, &narrow);
    need_memory(!narrow.incomplete);
    char *result = string_of("%s", text_string(&narrow));
    text_finish(&narrow);
    return result;
}

static const char *reason_for(DWORD error) {
    wchar_t text[512] = L"";
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK, NULL,
                   error, 0, text, LENGTH_OF(text), NULL);
    return string_of("%s (error %lu)", text_trim(narrowed(text)), error);
}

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

// As the C runtime reads it back: backslashes are doubled only before a quote.
static void add_argument(Text *line, const char *argument) {
    bool needs_quotes = !*argument || strpbrk(argument, " \t\n\"");
    text_add(line, line->bytes.count ? " " : "");
    text_add(line, needs_quotes ? "\"" : "");
    while (*argument) {
        size_t slashes = strspn(argument, "\\");
        text_append(line, argument, slashes);
        if (argument[slashes] == '"' || (!argument[slashes] && needs_quotes))
            text_append(line, argument, slashes);
        argument += slashes;
        text_add(line, *argument == '"' ? "\\" : "");
        if (*argument)
            text_append(line, argument++, 1);
    }
    text_add(line, needs_quotes ? "\"" : "");
}

// The console sends these to the program as well, and the launcher must outlive it to give its verdict.
static BOOL WINAPI outlive_interruption(DWORD event) {
    return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
}

int system_run(char **program) {
    Text line = {0};
    for (char **argument = program; *argument; argument++)
        add_argument(&line, *argument);
    need_memory(!line.incomplete);
    STARTUPINFOW start = {.cb = sizeof(start),
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION process;
    DWORD status = EXIT_CANNOT_RUN;
    SetConsoleCtrlHandler(outlive_interruption, TRUE);
    if (CreateProcessW(NULL, wide(text_string(&line)), NULL, NULL, TRUE, 0, NULL, NULL, &start, &process)) {
        WaitForSingleObject(process.hProcess, INFINITE);
        GetExitCodeProcess(process.hProcess, &status);
        CloseHandle(process.hThread);
        CloseHandle(process.hProcess);
    } else {
        say("cannot run '%s': %s", program[0], reason_for(GetLastError()));
    }
    SetConsoleCtrlHandler(outlive_interruption, FALSE);
    text_finish(&line);
    return (int)status;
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
