// Each compilation unit that holds a call is walked once, for all its calls.
#include "base/platform_symbols.h"

#include "base/platform_libdw.h"
#include "base/platform_posix.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEEPEST_SCOPE = 256 };

#define DECLARE_FUNCTION(Result, name, ...) Result (*name)(__VA_ARGS__); // NOLINT(bugprone-macro-parentheses)
static struct { LIBDW_FUNCTIONS(DECLARE_FUNCTION) } libdw;

// `pointer` is the address of a pointer to a function.
static bool load_function(void *library, const char *name, void *pointer) {
    void *address = library ? dlsym(library, name) : NULL;
    memcpy(pointer, &address, sizeof(address));
    if (!address)
        (void)dlerror(); // the program is not to find it
    return address != NULL;
}

bool platform_can_read_symbols(void) {
    static bool has_tried;
    static bool is_loaded;
    if (!has_tried) {
        void *library = dlopen(SYMBOL_LIBRARY, RTLD_LAZY);
        has_tried = is_loaded = true;
#define LOAD_FUNCTION(Result, name, ...) is_loaded &= load_function(library, #name, &libdw.name);
        LIBDW_FUNCTIONS(LOAD_FUNCTION)
    }
    return is_loaded;
}

static void add_build_id(Dwfl_Module *module, Text *id) {
    const unsigned char *bytes = NULL;
    for (int i = 0, length = libdw.dwfl_module_build_id(module, &bytes, &(uint64_t){0}); i < length; i++)
        text_format(id, "%02x", bytes[i]);
}

// Opens the file that debug information was moved to, if it lies where debuggers look for it. Otherwise -1.
static int open_debug_file(const char *module, const char *link, const char *build_id, char **found) {
    static const char *const folders[][2] = {{"", ""}, {"", ".debug/"}, {"/usr/lib/debug", ""}};
    const char *name = path_file_name(module);
    int descriptor = -1;
    for (size_t i = 0; i < LENGTH_OF(folders) && descriptor < 0; i++) {
        Text path = {0};
        text_format(&path, "%s%.*s%s%s%s", folders[i][0], (int)(name - module), module, folders[i][1],
                    link ? link : name, link ? "" : ".debug");
        if (strcmp(text_string(&path), module) != 0 && is_file_of_build(text_string(&path), build_id, 0))
            descriptor = posix_open(text_string(&path), O_RDONLY, &(struct stat){0});
        *found = descriptor < 0 ? NULL : strdup(text_string(&path));
        text_finish(&path);
    }
    return descriptor;
}

// libdw's standard search ends by asking the servers in DEBUGINFOD_URLS, unless the module has no build id to ask for.
static int find_debug_file(Dwfl_Module *module, void **data, const char *name, uint64_t base, const char *path,
                           const char *link, uint32_t checksum, char **found) {
    int descriptor = libdw.dwfl_build_id_find_debuginfo(module, data, name, base, path, link, checksum, found);
    bool is_supplement = link && !checksum; // as dwz makes; libdw finds one by its path without this
    if (descriptor >= 0 || is_supplement)
        return descriptor;
    Text id = {0};
    add_build_id(module, &id);
    descriptor = id.bytes.count || id.incomplete
                     ? open_debug_file(path, link, text_string(&id), found)
                     : libdw.dwfl_standard_find_debuginfo(module, data, name, base, path, link, checksum, found);
    text_finish(&id);
    return descriptor;
}

// NULL if the file is no ELF file. The caller ends the session either way.
static Dwfl_Module *open_module(const char *path, Dwfl **session) {
    static const Dwfl_Callbacks callbacks = {.find_debuginfo = find_debug_file};
    struct stat status;
    *session = libdw.dwfl_begin(&callbacks);
    int descriptor = *session ? posix_open(path, O_RDONLY, &status) : -1;
    if (descriptor < 0)
        return NULL;
    uint16_t header[sizeof(Elf64_Ehdr) / 2] = {0};
    bool is_linked = S_ISREG(status.st_mode) && pread(descriptor, header, sizeof(header), 0) > 0 &&
                     header[offsetof(Elf64_Ehdr, e_type) / 2] != ET_REL;
    Dwfl_Module *module = is_linked ? libdw.dwfl_report_elf(*session, path, path, descriptor, 0, true) : NULL;
    if (!module)
        close(descriptor);
    libdw.dwfl_report_end(*session, NULL, NULL);
    return module;
}

bool platform_read_build_id(const char *path, Text *id) {
    if (!platform_can_read_symbols())
        return false;
    Dwfl *session;
    Dwfl_Module *module = open_module(path, &session);
    if (module)
        add_build_id(module, id);
    libdw.dwfl_end(session);
    return true;
}

static bool is_mangled(const char *name) {
    return strncmp(name, "_Z", 2) == 0;
}

// The C++ library is loaded only when it is needed, as it is there wherever a C++ program has run.
static void set_function(SourceFrame *frame, const char *name) {
    static char *(*demangle)(const char *, char *, size_t *, int *);
    if (is_mangled(name) && !demangle)
        (void)load_function(dlopen("libstdc++.so.6", RTLD_LAZY), "__cxa_demangle", &demangle);
    char *readable = is_mangled(name) && demangle ? demangle(name, NULL, NULL, NULL) : NULL;
    text_clear(&frame->function);
    text_add(&frame->function, readable ? readable : name);
    free(readable);
}

typedef struct {
    SourceCall *const *calls;
    uint32_t count;
    uint64_t bias;
    const char *folder; // in which the unit was compiled, or NULL
    Dwarf_Files *files;
} Search;

static const char *string_attribute(Dwarf_Die *entry, unsigned name) {
    return libdw.dwarf_formstring(libdw.dwarf_attr_integrate(entry, name, &(Dwarf_Attribute){0}));
}

static uint64_t number_attribute(Dwarf_Die *entry, unsigned name) {
    uint64_t number;
    return libdw.dwarf_formudata(libdw.dwarf_attr_integrate(entry, name, &(Dwarf_Attribute){0}), &number) ? 0 : number;
}

static void set_line(const Search *search, SourceFrame *frame, const char *file, uint64_t line) {
    text_clear(&frame->file);
    if (file && *file && line) {
        bool is_whole = *file == '/' || !search->folder;
        text_format(&frame->file, "%s%s%s", is_whole ? "" : search->folder, is_whole ? "" : "/", file);
    }
    frame->line = frame->file.bytes.count ? (uint32_t)line : 0;
}

// Units may describe the same code twice, so each starts anew.
static void learn_line(const Search *search, Dwarf_Die *unit, SourceCall *call) {
    Dwarf_Line *row = libdw.dwarf_getsrc_die(unit, call->offset - search->bias);
    int line = 0;
    source_call_cut(call, 0);
    SourceFrame *frame = source_call_innermost(call);
    if (frame && row && libdw.dwarf_lineno(row, &line) == 0 && line > 0)
        set_line(search, frame, libdw.dwarf_linesrc(row, NULL, NULL), (uint64_t)line);
}

// An inlined function takes over the line so far, and leaves its caller the line of the call.
static void learn_function(const Search *search, Dwarf_Die *function, SourceCall *call) {
    if (!source_call_innermost(call) || !ARRAY_RESERVE(call->frames, 1))
        return;
    SourceFrame *frame = &call->frames.items[call->frames.count - 1];
    if (libdw.dwarf_tag(function) == DW_TAG_INLINED_SUBROUTINE) {
        frame[1] = (SourceFrame){.file = frame->file, .line = frame->line};
        frame->file = (Text){0};
        size_t file = (size_t)number_attribute(function, DW_AT_CALL_FILE);
        set_line(search, frame, libdw.dwarf_filesrc(search->files, file, NULL, NULL),
                 number_attribute(function, DW_AT_CALL_LINE));
        call->frames.count++;
        frame++;
    }
    const char *name = string_attribute(function, DW_AT_LINKAGE_NAME);
    name = name ? name : string_attribute(function, DW_AT_MIPS_LINKAGE_NAME);
    name = name ? name : string_attribute(function, DW_AT_NAME);
    set_function(frame, name ? name : "");
}

static uint32_t first_call_from(const Search *search, uint64_t address) {
    uint32_t low = 0;
    for (uint32_t high = search->count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (search->calls[middle]->offset < address + search->bias)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Returns whether the entry's code holds any call.
static bool for_calls_in(const Search *search, Dwarf_Die *entry,
                         void (*learn)(const Search *, Dwarf_Die *, SourceCall *)) {
    bool has_any = false;
    uint64_t base;
    uint64_t start;
    uint64_t end;
    for (ptrdiff_t at = 0; (at = libdw.dwarf_ranges(entry, at, &base, &start, &end)) > 0;) {
        // Code that the linker dropped is left at address 0.
        for (uint32_t i = first_call_from(search, start), last = first_call_from(search, end); start && i < last; i++) {
            learn(search, entry, search->calls[i]);
            has_any = true;
        }
    }
    return has_any;
}

// A function comes before those that are inlined into it.
static void walk_unit(const Search *search, Dwarf_Die *unit) {
    Dwarf_Die scopes[DEEPEST_SCOPE];
    for (int depth = libdw.dwarf_child(unit, scopes) == 0 ? 0 : -1; depth >= 0;) {
        int tag = libdw.dwarf_tag(&scopes[depth]);
        if (tag == DW_TAG_SUBPROGRAM || tag == DW_TAG_INLINED_SUBROUTINE)
            for_calls_in(search, &scopes[depth], learn_function);
        if (depth + 1 < DEEPEST_SCOPE && libdw.dwarf_child(&scopes[depth], &scopes[depth + 1]) == 0) {
            depth++;
            continue;
        }
        while (depth >= 0 && libdw.dwarf_siblingof(&scopes[depth], &scopes[depth]) != 0)
            depth--;
    }
}

static void read_debug_information(Dwfl_Module *module, Search *search) {
    Dwarf *dwarf = libdw.dwfl_module_getdwarf(module, &search->bias);
    Dwarf_CU *at = NULL;
    Dwarf_Die unit;
    Dwarf_Die split;
    uint8_t type;
    while (dwarf && libdw.dwarf_get_units(dwarf, at, &at, NULL, &type, &unit, NULL) == 0) {
        search->folder = string_attribute(&unit, DW_AT_COMP_DIR);
        if (!for_calls_in(search, &unit, learn_line) || libdw.dwarf_getsrcfiles(&unit, &search->files, NULL) != 0)
            continue;
        bool is_split = type == DW_UT_SKELETON &&
                        libdw.dwarf_cu_info(at, NULL, NULL, NULL, &split, NULL, NULL, NULL) == 0 && split.addr;
        walk_unit(search, is_split ? &split : &unit);
    }
}

// The symbol table also has the whole name of a static C++ function, which the debug information lacks.
static void read_symbol_table(Dwfl_Module *module, const Search *search) {
    for (int i = 1, count = libdw.dwfl_module_getsymtab(module); i < count; i++) {
        Elf64_Sym symbol;
        uint64_t start;
        const char *name = libdw.dwfl_module_getsym_info(module, i, &symbol, &start, NULL, NULL, NULL);
        if (!name || ELF64_ST_TYPE(symbol.st_info) != STT_FUNC)
            continue;
        uint32_t last = first_call_from(search, start + symbol.st_size);
        for (uint32_t at = first_call_from(search, start); at < last && source_call_innermost(search->calls[at]);
             at++) {
            SourceFrame *outermost = search->calls[at]->frames.items;
            if (!outermost->function.bytes.count ||
                (is_mangled(name) && !strchr(text_string(&outermost->function), '(')))
                set_function(outermost, name);
        }
    }
}

void platform_read_symbols(const char *path, SourceCall *const *calls, uint32_t count) {
    if (!platform_can_read_symbols())
        return;
    Dwfl *session;
    Dwfl_Module *module = open_module(path, &session);
    if (module) {
        read_debug_information(module, &(Search){.calls = calls, .count = count});
        read_symbol_table(module, &(Search){.calls = calls, .count = count});
    }
    libdw.dwfl_end(session);
}
