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
    static unsigned count;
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
