// The part of elfutils' libdw that reads symbols. It is loaded at run time, and declared here, so that a build needs
// neither the library nor its headers. libdw.so.1 keeps these unchanged.
#pragma once

#include <elf.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Dwfl Dwfl;
typedef struct Dwfl_Module Dwfl_Module;
typedef struct Dwarf Dwarf;
typedef struct Dwarf_CU Dwarf_CU;
typedef struct Dwarf_Line_s Dwarf_Line;
typedef struct Dwarf_Files_s Dwarf_Files;

typedef struct {
    void *addr;
    void *opaque[3];
} Dwarf_Die;

typedef struct {
    unsigned code_and_form[2];
    void *opaque[2];
} Dwarf_Attribute;

#define FIND_DEBUGINFO_PARAMETERS \
    Dwfl_Module *, void **, const char *, uint64_t, const char *, const char *, uint32_t, char **

typedef struct {
    void (*find_elf)(void);
    int (*find_debuginfo)(FIND_DEBUGINFO_PARAMETERS);
    void (*section_address)(void);
    char **debuginfo_path;
} Dwfl_Callbacks;

enum { DW_TAG_INLINED_SUBROUTINE = 0x1D, DW_TAG_SUBPROGRAM = 0x2E, DW_UT_SKELETON = 4 };
enum {
    DW_AT_NAME = 0x03,
    DW_AT_COMP_DIR = 0x1B,
    DW_AT_CALL_FILE = 0x58,
    DW_AT_CALL_LINE = 0x59,
    DW_AT_LINKAGE_NAME = 0x6E,
    DW_AT_MIPS_LINKAGE_NAME = 0x2007,
};

// Each has its result, its name and its parameters.
#define LIBDW_FUNCTIONS(F) \
    F(Dwfl *, dwfl_begin, const Dwfl_Callbacks *) \
    F(Dwfl_Module *, dwfl_report_elf, Dwfl *, const char *, const char *, int, uint64_t, bool) \
    F(int, dwfl_report_end, Dwfl *, void *, void *) \
    F(void, dwfl_end, Dwfl *) \
    F(int, dwfl_build_id_find_debuginfo, FIND_DEBUGINFO_PARAMETERS) \
    F(int, dwfl_standard_find_debuginfo, FIND_DEBUGINFO_PARAMETERS) \
    F(int, dwfl_module_build_id, Dwfl_Module *, const unsigned char **, uint64_t *) \
    F(Dwarf *, dwfl_module_getdwarf, Dwfl_Module *, uint64_t *) \
    F(int, dwfl_module_getsymtab, Dwfl_Module *) \
    F(const char *, dwfl_module_getsym_info, Dwfl_Module *, int, Elf64_Sym *, uint64_t *, void *, void *, void *) \
    F(int, dwarf_get_units, Dwarf *, Dwarf_CU *, Dwarf_CU **, void *, uint8_t *, Dwarf_Die *, void *) \
    F(int, dwarf_cu_info, Dwarf_CU *, void *, void *, void *, Dwarf_Die *, void *, void *, void *) \
    F(int, dwarf_child, Dwarf_Die *, Dwarf_Die *) \
    F(int, dwarf_siblingof, Dwarf_Die *, Dwarf_Die *) \
    F(int, dwarf_tag, Dwarf_Die *) \
    F(ptrdiff_t, dwarf_ranges, Dwarf_Die *, ptrdiff_t, uint64_t *, uint64_t *, uint64_t *) \
    F(Dwarf_Attribute *, dwarf_attr_integrate, Dwarf_Die *, unsigned, Dwarf_Attribute *) \
    F(const char *, dwarf_formstring, Dwarf_Attribute *) \
    F(int, dwarf_formudata, Dwarf_Attribute *, uint64_t *) \
    F(Dwarf_Line *, dwarf_getsrc_die, Dwarf_Die *, uint64_t) \
    F(int, dwarf_lineno, Dwarf_Line *, int *) \
    F(const char *, dwarf_linesrc, Dwarf_Line *, void *, void *) \
    F(int, dwarf_getsrcfiles, Dwarf_Die *, Dwarf_Files **, void *) \
    F(const char *, dwarf_filesrc, Dwarf_Files *, size_t, void *, void *)
