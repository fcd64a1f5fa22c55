// Symbols from elfutils' libdw. Each compilation unit that holds a place is walked once, for all its places.
#include "common/failure.h"
#include "platform/system.h"
#include "symbols/symbols.h"

#include <dlfcn.h>
#include <dwarf.h>
#include <elfutils/libdwfl.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_SCOPE = 256 };

typedef struct {
    Place **places;
    uint32_t count;
    Dwarf_Addr bias;
    const char *folder; // in which the unit was compiled, or NULL
    Dwarf_Files *files;
} Search;

// NULL if the file is no ELF file. The caller ends the session either way.
static Dwfl_Module *open_module(const char *path, Dwfl **session) {
    static const Dwfl_Callbacks callbacks = {.find_elf = dwfl_build_id_find_elf,
                                             .find_debuginfo = dwfl_standard_find_debuginfo,
                                             .section_address = dwfl_offline_section_address};
    *session = dwfl_begin(&callbacks);
    need_memory(*session);
    Dwfl_Module *module = system_is_plain_file(path) ? dwfl_report_elf(*session, path, path, -1, 0, true) : NULL;
    dwfl_report_end(*session, NULL, NULL);
    return module;
}

const char *symbols_build_id(const char *path) {
    Dwfl *session;
    Dwfl_Module *module = open_module(path, &session);
    const unsigned char *bytes = NULL;
    GElf_Addr unused;
    Text id = {0};
    for (int i = 0, length = module ? dwfl_module_build_id(module, &bytes, &unused) : 0; i < length; i++)
        text_format(&id, "%02x", bytes[i]);
    dwfl_end(session);
    return string_from(&id);
}

// The C++ library is loaded only when it is needed, as it is there wherever a C++ program has run.
static const char *demangled(const char *name) {
    static char *(*demangle)(const char *, char *, size_t *, int *);
    bool is_mangled = strncmp(name, "_Z", 2) == 0;
    void *library = is_mangled && !demangle ? dlopen("libstdc++.so.6", RTLD_LAZY) : NULL;
    void *address = library ? dlsym(library, "__cxa_demangle") : NULL;
    if (address)
        memcpy(&demangle, &address, sizeof(demangle));
    char *readable = is_mangled && demangle ? demangle(name, NULL, NULL, NULL) : NULL;
    const char *result = string_of("%s", readable ? readable : name);
    free(readable);
    return result;
}

static const char *string_attribute(Dwarf_Die *entry, unsigned name) {
    Dwarf_Attribute attribute;
    return dwarf_formstring(dwarf_attr_integrate(entry, name, &attribute));
}

static Dwarf_Word number_attribute(Dwarf_Die *entry, unsigned name) {
    Dwarf_Attribute attribute;
    Dwarf_Word number;
    return dwarf_formudata(dwarf_attr(entry, name, &attribute), &number) == 0 ? number : 0;
}

static const char *whole_path(const Search *search, const char *file) {
    if (!file)
        return "";
    return *file == '/' || !search->folder ? string_of("%s", file) : string_of("%s/%s", search->folder, file);
}

static void learn_line(const Search *search, Dwarf_Die *unit, Place *place) {
    Dwarf_Line *row = dwarf_getsrc_die(unit, place->offset - search->bias);
    int line = 0;
    if (row && dwarf_lineno(row, &line) == 0 && line > 0) {
        place->file = whole_path(search, dwarf_linesrc(row, NULL, NULL));
        place->line = *place->file ? (uint32_t)line : 0;
    }
}

static void learn_function(const Search *search, Dwarf_Die *function, Place *place) {
    const char *name = string_attribute(function, DW_AT_linkage_name);
    name = name ? name : string_attribute(function, DW_AT_MIPS_linkage_name);
    name = name ? name : string_attribute(function, DW_AT_name);
    name = name ? demangled(name) : "";
    if (dwarf_tag(function) == DW_TAG_subprogram) {
        place->function = name;
        place->inlined_into = NULL; // units may describe the same code twice
        return;
    }
    const char *file = dwarf_filesrc(search->files, number_attribute(function, DW_AT_call_file), NULL, NULL);
    place_enter_inlined(place, name, whole_path(search, file), (uint32_t)number_attribute(function, DW_AT_call_line));
}

static uint32_t first_place_from(const Search *search, Dwarf_Addr address) {
    uint32_t low = 0;
    for (uint32_t high = search->count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (search->places[middle]->offset < address + search->bias)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Returns whether the entry's code holds any place.
static bool for_places_in(const Search *search, Dwarf_Die *entry, void (*learn)(const Search *, Dwarf_Die *, Place *)) {
    bool has_any = false;
    Dwarf_Addr base;
    Dwarf_Addr start;
    Dwarf_Addr end;
    for (ptrdiff_t at = 0; (at = dwarf_ranges(entry, at, &base, &start, &end)) > 0;) {
        // Code that the linker dropped is left at address 0.
        for (uint32_t i = first_place_from(search, start), last = first_place_from(search, end); start && i < last;
             i++) {
            learn(search, entry, search->places[i]);
            has_any = true;
        }
    }
    return has_any;
}

// A function comes before those that are inlined into it.
static void walk_unit(const Search *search, Dwarf_Die *unit) {
    Dwarf_Die scopes[DEEPEST_SCOPE];
    for (int depth = dwarf_child(unit, scopes) == 0 ? 0 : -1; depth >= 0;) {
        int tag = dwarf_tag(&scopes[depth]);
        if (tag == DW_TAG_subprogram || tag == DW_TAG_inlined_subroutine)
            for_places_in(search, &scopes[depth], learn_function);
        if (depth + 1 < DEEPEST_SCOPE && dwarf_child(&scopes[depth], &scopes[depth + 1]) == 0) {
            depth++;
            continue;
        }
        while (depth >= 0 && dwarf_siblingof(&scopes[depth], &scopes[depth]) != 0)
            depth--;
    }
}

static void read_debug_information(Dwfl_Module *module, Search *search) {
    Dwarf *dwarf = dwfl_module_getdwarf(module, &search->bias);
    Dwarf_CU *at = NULL;
    Dwarf_Die unit;
    Dwarf_Die split;
    uint8_t type;
    while (dwarf && dwarf_get_units(dwarf, at, &at, NULL, &type, &unit, NULL) == 0) {
        search->folder = string_attribute(&unit, DW_AT_comp_dir);
        if (!for_places_in(search, &unit, learn_line) || dwarf_getsrcfiles(&unit, &search->files, NULL) != 0)
            continue;
        bool is_split =
            type == DW_UT_skeleton && dwarf_cu_info(at, NULL, NULL, NULL, &split, NULL, NULL, NULL) == 0 && split.addr;
        walk_unit(search, is_split ? &split : &unit);
    }
}

// The symbol table also has the whole name of a static C++ function, which the debug information lacks.
static void read_symbol_table(Dwfl_Module *module, const Search *search) {
    for (int i = 1, count = dwfl_module_getsymtab(module); i < count; i++) {
        GElf_Sym symbol;
        GElf_Addr start;
        const char *name = dwfl_module_getsym_info(module, i, &symbol, &start, NULL, NULL, NULL);
        if (!name || GELF_ST_TYPE(symbol.st_info) != STT_FUNC)
            continue;
        uint32_t last = first_place_from(search, start + symbol.st_size);
        for (uint32_t at = first_place_from(search, start); at < last; at++) {
            Place *place = search->places[at];
            while (place->inlined_into)
                place = place->inlined_into;
            bool is_mangled = strncmp(name, "_Z", 2) == 0;
            if (!*place->function || (is_mangled && !strchr(place->function, '(')))
                place->function = demangled(name);
        }
    }
}

void symbols_look_up(const char *path, Place **places, uint32_t count) {
    // With this variable, libdw would ask servers for every system library's symbols, and a gate would wait for them.
    static const char variable[] = "DEBUGINFOD_URLS";
    const char *servers = getenv(variable) ? string_of("%s", getenv(variable)) : NULL;
    unsetenv(variable);
    Dwfl *session;
    Dwfl_Module *module = open_module(path, &session);
    if (module) {
        read_debug_information(module, &(Search){.places = places, .count = count});
        read_symbol_table(module, &(Search){.places = places, .count = count});
    }
    dwfl_end(session);
    if (servers)
        system_set_variable(variable, servers);
}
