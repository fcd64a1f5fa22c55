// Symbols from DbgHelp.
#include "base/platform.h"
#include "common/failure.h"
#include "platform/strings_windows.h"
#include "symbols/symbols.h"

#include <dbghelp.h>

const char *symbols_build_id(const char *path) {
    static union {
        IMAGE_DOS_HEADER header;
        char bytes[4096];
    } start;
    FILE *file = platform_open_input(path);
    size_t length = file ? fread(start.bytes, 1, sizeof(start.bytes), file) : 0;
    Text id = {0};
    if (length >= sizeof(IMAGE_NT_HEADERS) && start.header.e_magic == IMAGE_DOS_SIGNATURE &&
        (size_t)start.header.e_lfanew <= length - sizeof(IMAGE_NT_HEADERS))
        platform_image_id(start.bytes, &id);
    if (file)
        (void)fclose(file);
    return string_from(&id);
}

static void look_up(HANDLE session, DWORD64 base, Place *place) {
    union {
        SYMBOL_INFOW info;
        char bytes[sizeof(SYMBOL_INFOW) + MAX_SYM_NAME * sizeof(wchar_t)];
    } symbol = {.info = {.SizeOfStruct = sizeof(SYMBOL_INFOW), .MaxNameLen = MAX_SYM_NAME}};
    IMAGEHLP_LINEW64 line = {.SizeOfStruct = sizeof(line)};
    DWORD64 distance;
    DWORD line_distance;
    // An export is only the nearest name that a module without symbols has.
    if (SymFromAddrW(session, base + place->offset, &distance, &symbol.info) && symbol.info.Tag != 0 &&
        !(symbol.info.Flags & SYMFLAG_EXPORT) && distance < symbol.info.Size)
        place->function = narrowed(symbol.info.Name);
    if (SymGetLineFromAddrW64(session, base + place->offset, &line_distance, &line)) {
        place->file = narrowed(line.FileName);
        place->line = line.LineNumber;
    }
}

void symbols_look_up(const char *path, Place **places, uint32_t count) {
    enum { ANY_BASE = 0x10000000 };
    HANDLE session = GetCurrentProcess();
    wchar_t *file = platform_widen(path);
    wchar_t *folder = platform_widen(string_of("%.*s", (int)(path_file_name(path) - path), path));
    SymSetOptions(SYMOPT_LOAD_LINES | SYMOPT_UNDNAME | SYMOPT_FAIL_CRITICAL_ERRORS | SYMOPT_NO_PROMPTS);
    if (file && folder && SymInitializeW(session, folder, FALSE)) {
        DWORD64 base = SymLoadModuleExW(session, NULL, file, NULL, ANY_BASE, 0, NULL, 0);
        for (uint32_t i = 0; base && i < count; i++)
            look_up(session, base, places[i]);
        SymCleanup(session);
    }
    memory_free(file);
    memory_free(folder);
}
