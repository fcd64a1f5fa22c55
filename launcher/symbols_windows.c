// Symbols from DbgHelp.
#include "source_places.h"

#include "base/platform_wide.h"
#include "failure.h"

#include <dbghelp.h>

static const char *narrowed(const wchar_t *wide) {
    Text text = {0};
    platform_narrow(wide, &text);
    const char *result = string_of("%s", text_string(&text));
    text_finish(&text);
    return result;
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

void symbols_look_up(Place **places, uint32_t count) {
    enum { ANY_BASE = 0x10000000 };
    const char *module = places[0]->module;
    HANDLE session = GetCurrentProcess();
    wchar_t *path = platform_widen(module);
    wchar_t *folder = platform_widen(string_of("%.*s", (int)(path_file_name(module) - module), module));
    SymSetOptions(SYMOPT_LOAD_LINES | SYMOPT_UNDNAME | SYMOPT_FAIL_CRITICAL_ERRORS | SYMOPT_NO_PROMPTS);
    if (path && folder && SymInitializeW(session, folder, FALSE)) {
        DWORD64 base = SymLoadModuleExW(session, NULL, path, NULL, ANY_BASE, 0, NULL, 0);
        for (uint32_t i = 0; base && i < count; i++)
            look_up(session, base, places[i]);
        SymCleanup(session);
    }
    memory_free(path);
    memory_free(folder);
}
