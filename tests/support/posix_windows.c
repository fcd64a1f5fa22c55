#include "support/posix.h"

#include <string.h>
#include <windows.h>

int setenv(const char *name, const char *value, int overwrites) {
    return _putenv_s(name, value);
}

int unsetenv(const char *name) {
    return _putenv_s(name, "");
}

char *mkdtemp(char *pattern) {
    static DWORD count;
    count = count ? count : GetTickCount(); // Wine gives out the same process ids again, and a crash leaves its folder
    char *end = pattern + strlen(pattern) - strlen("XXXXXX");
    for (int attempt = 0; attempt < 1000; attempt++) {
        (void)snprintf(end, sizeof("XXXXXX"), "%06lx", (GetCurrentProcessId() * 4099 + count++) & 0xFFFFFF);
        if (_mkdir(pattern) == 0)
            return pattern;
    }
    return NULL;
}

void *dlopen(const char *path, int flags) {
    return path ? LoadLibraryA(path) : GetModuleHandleA(NULL);
}

void *dlsym(void *library, const char *name) {
    FARPROC address = GetProcAddress(library, name);
    void *result;
    memcpy(&result, &address, sizeof(result));
    return result;
}

// A layer that is built for Microsoft's ABI has another C library, with descriptors of its own.
bool redirect_output(int descriptor) {
    if (dup2(descriptor, STDOUT_FILENO) < 0)
        return false;
    HMODULE other = GetModuleHandleA("ucrtbase.dll");
    if (!other)
        return true;
    int (*close_other)(int);
    int (*open_other)(intptr_t, int);
    *(void **)&close_other = dlsym(other, "_close");
    *(void **)&open_other = dlsym(other, "_open_osfhandle");
    (void)close_other(STDOUT_FILENO); // the handle may be the one that dup2 has closed
    HANDLE copy;
    HANDLE own = (HANDLE)_get_osfhandle(STDOUT_FILENO); // NOLINT(performance-no-int-to-ptr)
    return DuplicateHandle(GetCurrentProcess(), own, GetCurrentProcess(), &copy, 0, FALSE, DUPLICATE_SAME_ACCESS) &&
           open_other((intptr_t)copy, 0) == STDOUT_FILENO;
}

const char *module_of(void (*function)(void)) {
    static char path[1024];
    const char *address;
    HMODULE module;
    memcpy(&address, &function, sizeof(address));
    return GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                              address, &module) &&
                   GetModuleFileNameA(module, path, sizeof(path))
               ? path
               : "";
}

static void (*debugger)(void);

static LONG WINAPI take_break(EXCEPTION_POINTERS *exception) {
    if (!debugger || exception->ExceptionRecord->ExceptionCode != EXCEPTION_BREAKPOINT)
        return EXCEPTION_CONTINUE_SEARCH;
    debugger();
    exception->ContextRecord->Rip = (DWORD64)exception->ExceptionRecord->ExceptionAddress + 1;
    return EXCEPTION_CONTINUE_EXECUTION;
}

void on_debug_break(void (*function)(void)) {
    static void *handler;
    handler = handler ? handler : AddVectoredExceptionHandler(1, take_break);
    debugger = function;
}
