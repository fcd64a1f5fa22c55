#include "base/platform_code.h"

#include "base/eh_frame.h"
#include "base/platform.h"
#include "base/platform_posix.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <linux/futex.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <ucontext.h>
#include <unistd.h>

typedef struct {
    uintptr_t call;
    Text *build_id;
} BuildIdSearch;

static bool module_holds(const struct dl_phdr_info *module, uintptr_t call) {
    for (const ElfW(Phdr) *segment = module->dlpi_phdr; segment < module->dlpi_phdr + module->dlpi_phnum; segment++) {
        if (segment->p_type == PT_LOAD && call - (module->dlpi_addr + segment->p_vaddr) < segment->p_memsz)
            return true;
    }
    return false;
}

static const uint8_t *segment_bytes(const struct dl_phdr_info *module, const ElfW(Phdr) * segment) {
    return (const uint8_t *)(module->dlpi_addr + segment->p_vaddr); // NOLINT(performance-no-int-to-ptr): ELF's way
}

static void read_notes(const uint8_t *notes, size_t size, Text *build_id) {
    for (uint64_t at = 0; at + sizeof(ElfW(Nhdr)) <= size && !build_id->bytes.count;) {
        const ElfW(Nhdr) *note = (const ElfW(Nhdr) *)(notes + at);
        uint64_t value = at + sizeof(*note) + ((uint64_t)note->n_namesz + 3) / 4 * 4;
        at = value + ((uint64_t)note->n_descsz + 3) / 4 * 4;
        bool is_id = at <= size && note->n_type == NT_GNU_BUILD_ID && note->n_namesz == sizeof("GNU") &&
                     memcmp(note + 1, "GNU", sizeof("GNU")) == 0;
        for (uint32_t i = 0; is_id && i < note->n_descsz; i++)
            text_append(build_id,
                        (char[]){"0123456789abcdef"[notes[value + i] >> 4], "0123456789abcdef"[notes[value + i] & 15]},
                        2);
    }
}

static int find_build_id(struct dl_phdr_info *module, size_t size, void *context) {
    (void)size;
    BuildIdSearch *search = context;
    if (!module_holds(module, search->call))
        return false;
    for (const ElfW(Phdr) *segment = module->dlpi_phdr; segment < module->dlpi_phdr + module->dlpi_phnum; segment++) {
        if (segment->p_type == PT_NOTE && module_holds(module, (uintptr_t)segment_bytes(module, segment)))
            read_notes(segment_bytes(module, segment), segment->p_memsz, search->build_id);
    }
    return true;
}

// Appends the path of the file that is mapped from that address on. False if there is none.
static bool add_mapped_file(const void *start, Text *path) {
    FILE *maps = platform_open_input("/proc/self/maps");
    char *line = NULL;
    for (size_t size = 0; maps && !path->bytes.count && getline(&line, &size, maps) > 0;) {
        const char *name = strchr(line, '/');
        if (name && strtoull(line, NULL, 16) == (uintptr_t)start)
            text_append(path, name, strcspn(name, "\n"));
    }
    free(line);
    if (maps)
        (void)fclose(maps);
    return path->bytes.count != 0;
}

static bool add_real_path(const struct link_map *module, const void *start, Text *path) {
    if (!*module->l_name && !getauxval(AT_BASE)) // the program was started through ld-linux, which /proc/self/exe names
        return add_mapped_file(start, path);
    int file = open(*module->l_name ? module->l_name : "/proc/self/exe", O_PATH | O_CLOEXEC);
    bool is_found = file >= 0 && posix_real_path(file, path);
    if (file >= 0)
        close(file);
    return is_found;
}

CodePlace platform_find_place(const void *return_address, const CodePlace *neighbour) {
    Dl_info symbol;
    struct link_map *module;
    const char *call = (uintptr_t)return_address > 1 ? (const char *)return_address - 1 : NULL;
    if (!call || !dladdr1(call, &symbol, (void **)&module, RTLD_DL_LINKMAP))
        return (CodePlace){0};
    CodePlace place = {.module_base = symbol.dli_fbase, .offset = (uintptr_t)call - module->l_addr};
    text_add(&place.function, symbol.dli_sname ? symbol.dli_sname : "");
    if (take_module_of(neighbour, &place))
        return place;
    if (!add_real_path(module, symbol.dli_fbase, &place.module))
        text_add(&place.module, symbol.dli_fname);
    platform_examine(text_string(&place.module), &place.modified);
    dl_iterate_phdr(find_build_id, &(BuildIdSearch){(uintptr_t)call, &place.build_id});
    return place;
}

static int find_holder(struct dl_phdr_info *module, size_t size, void *address) {
    (void)size;
    return module_holds(module, *(const uintptr_t *)address);
}

bool platform_is_in_module(uintptr_t address) {
    return dl_iterate_phdr(find_holder, &address) != 0;
}

// The C library names that code with each handler, or else the kernel uses its own, in the vDSO.
bool platform_is_signal_return(uintptr_t address) {
    enum { VDSO_BYTES = 8192 };
    for (int number = 1; number < NSIG; number++) {
        struct sigaction action;
        if (sigaction(number, NULL, &action) == 0 && (uintptr_t)action.sa_restorer == address)
            return true;
    }
    return address - getauxval(AT_SYSINFO_EHDR) < VDSO_BYTES;
}

// The job's function can take no pointer, and the contexts would take two kilobytes of the caller's stack.
static struct {
    void (*job)(void *context);
    void *context;
    ucontext_t inside;
    ucontext_t outside;
    volatile bool has_run;
} excursion;

static void run_excursion(void) {
    excursion.has_run = true;
    excursion.job(excursion.context);
}

// Another thread would wait for ever for the loader's lock, if this one is in a library's constructor.
void platform_run_on_large_stack(void (*job)(void *context), void *context) {
    enum { ROOM = 2 << 20, GAP = 2 << 20 }; // only across such a gap does Valgrind see a change of stacks
    char *memory = mmap(NULL, GAP + ROOM + GAP, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return;
    excursion.job = job;
    excursion.context = context;
    excursion.has_run = false;
    if (mprotect(memory + GAP, ROOM, PROT_READ | PROT_WRITE) == 0 && getcontext(&excursion.inside) == 0) {
        excursion.inside.uc_stack = (stack_t){.ss_sp = memory + GAP, .ss_size = ROOM};
        excursion.inside.uc_link = &excursion.outside;
        sigfillset(&excursion.inside.uc_sigmask); // a garbage collector's handler would not know this stack
        makecontext(&excursion.inside, run_excursion, 0);
        // For swapcontext, a program's AddressSanitizer would print a warning.
        if (getcontext(&excursion.outside) == 0 && !excursion.has_run)
            setcontext(&excursion.inside);
    }
    munmap(memory, GAP + ROOM + GAP);
}

UNSANITIZED Frame platform_calling_frame(void) {
#if defined(FRAME_RECORD) && (defined(__x86_64__) || defined(__i386__) || defined(__AARCH64EL__))
    return (Frame){(uintptr_t)RETURN_ADDRESS(), CALLERS_STACK_POINTER(), *FRAME_RECORD()};
#else
    return (Frame){0};
#endif
}

typedef struct {
    uintptr_t call;
    FrameRule *rule;
    bool is_found;
} RuleSearch;

// No module is unloaded while this runs.
static int search_module(struct dl_phdr_info *module, size_t size, void *context) {
    (void)size;
    RuleSearch *search = context;
    if (!module_holds(module, search->call))
        return false;
    for (const ElfW(Phdr) *segment = module->dlpi_phdr; segment < module->dlpi_phdr + module->dlpi_phnum; segment++) {
        if (segment->p_type == PT_GNU_EH_FRAME)
            search->is_found = eh_frame_find_rule(segment_bytes(module, segment), search->call, search->rule);
    }
    return true;
}

bool platform_frame_rule(uintptr_t return_address, FrameRule *rule) {
    RuleSearch search = {return_address - 1, rule, false};
    dl_iterate_phdr(search_module, &search);
    return search.is_found;
}

// To wake those who wait on a word that processes may share, the kernel must find its page. Of the calls that tell
// whether memory can be read, this one passes every sandbox, and Valgrind has no objection if the word is in use.
uintptr_t platform_readable_end(uintptr_t address) {
    enum { PAGE = 4096 };
    int former = errno;
    bool is_readable = syscall(SYS_futex, address, FUTEX_WAKE, 0, NULL, NULL, 0) >= 0;
    errno = former;
    return is_readable ? (address / PAGE + 1) * PAGE : 0;
}
