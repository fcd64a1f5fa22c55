// The program may use DbgHelp too. So this has a session of its own, and puts the options back.
#include "base/platform_symbols.h"

#include "base/platform_wide.h"

#include <dbghelp.h>
#include <string.h>

// Each has its result, its name and its parameters.
#define DBGHELP_FUNCTIONS(F) \
    F(DWORD, SymGetOptions, void) \
    F(DWORD, SymSetOptions, DWORD) \
    F(BOOL, SymInitializeW, HANDLE, PCWSTR, BOOL) \
    F(DWORD64, SymLoadModuleExW, HANDLE, HANDLE, PCWSTR, PCWSTR, DWORD64, DWORD, PMODLOAD_DATA, DWORD) \
    F(BOOL, SymFromAddrW, HANDLE, DWORD64, PDWORD64, PSYMBOL_INFOW) \
    F(BOOL, SymGetLineFromAddrW64, HANDLE, DWORD64, PDWORD, PIMAGEHLP_LINEW64) \
    F(BOOL, SymCleanup, HANDLE)

#define DECLARE_FUNCTION(Result, name, ...) Result(WINAPI *name)(__VA_ARGS__); // NOLINT(bugprone-macro-parentheses)
static struct { DBGHELP_FUNCTIONS(DECLARE_FUNCTION) } dbghelp;

// `pointer` is the address of a pointer to a function.
static bool load_function(HMODULE library, const char *name, void *pointer) {
    FARPROC address = library ? GetProcAddress(library, name) : NULL;
    memcpy(pointer, &address, sizeof(address));
    return address != NULL;
}

bool platform_can_read_symbols(void) {
    static bool has_tried;
    static bool is_loaded;
    if (platform_thread_is_exiting()) // libraries may have been shut down
        return false;
    if (!has_tried) {
        HMODULE library = LoadLibraryA(SYMBOL_LIBRARY);
        has_tried = is_loaded = true;
#define LOAD_FUNCTION(Result, name, ...) is_loaded &= load_function(library, #name, &dbghelp.name);
        DBGHELP_FUNCTIONS(LOAD_FUNCTION)
    }
    return is_loaded;
}

bool platform_read_build_id(const char *path, Text *id) {
    union {
        IMAGE_DOS_HEADER header;
        char bytes[4096];
    } start;
    FILE *file = platform_open_input(path);
    size_t length = file ? fread(start.bytes, 1, sizeof(start.bytes), file) : 0;
    if (length >= sizeof(IMAGE_NT_HEADERS) && start.header.e_magic == IMAGE_DOS_SIGNATURE &&
        (size_t)start.header.e_lfanew <= length - sizeof(IMAGE_NT_HEADERS))
        platform_image_id(start.bytes, id);
    if (file)
        (void)fclose(file);
    return true;
}

static void look_up(HANDLE session, DWORD64 address, SourceFrame *frame) {
    union {
        SYMBOL_INFOW info;
        char bytes[sizeof(SYMBOL_INFOW) + MAX_SYM_NAME * sizeof(wchar_t)];
    } symbol = {.info = {.SizeOfStruct = sizeof(SYMBOL_INFOW), .MaxNameLen = MAX_SYM_NAME}};
    IMAGEHLP_LINEW64 line = {.SizeOfStruct = sizeof(line)};
    DWORD64 distance;
    // An export is only the nearest name that a module without symbols has.
    if (dbghelp.SymFromAddrW(session, address, &distance, &symbol.info) && symbol.info.Tag != 0 &&
        !(symbol.info.Flags & SYMFLAG_EXPORT) && distance < symbol.info.Size)
        platform_narrow(symbol.info.Name, &frame->function);
    if (dbghelp.SymGetLineFromAddrW64(session, address, &(DWORD){0}, &line)) {
        platform_narrow(line.FileName, &frame->file);
        frame->line = frame->file.bytes.count ? line.LineNumber : 0;
    }
}

void platform_read_symbols(const char *path, SourceCall *const *calls, uint32_t count) {
    enum { ANY_BASE = 0x10000000 };
    if (!platform_can_read_symbols())
        return;
    HANDLE session = &dbghelp; // any value that no other session has
    wchar_t *file = platform_widen(path);
    Text folder = {0}; // the whole search path, so that no symbol server is in it
    text_format(&folder, "%.*s.", (int)(path_file_name(path) - path), path);
    wchar_t *search_path = platform_widen(text_string(&folder));
    DWORD options = dbghelp.SymGetOptions();
    dbghelp.SymSetOptions(SYMOPT_LOAD_LINES | SYMOPT_UNDNAME | SYMOPT_FAIL_CRITICAL_ERRORS | SYMOPT_NO_PROMPTS |
                          SYMOPT_IGNORE_NT_SYMPATH);
    if (file && search_path && dbghelp.SymInitializeW(session, search_path, FALSE)) {
        DWORD64 base = dbghelp.SymLoadModuleExW(session, NULL, file, NULL, ANY_BASE, 0, NULL, 0);
        for (uint32_t i = 0; base && i < count && source_call_innermost(calls[i]); i++)
            look_up(session, base + calls[i]->offset, calls[i]->frames.items);
        dbghelp.SymCleanup(session);
    }
    dbghelp.SymSetOptions(options);
    memory_free(file);
    memory_free(search_path);
    text_finish(&folder);
}
