#include "base/platform_code.h"

#include "base/eh_frame.h"
#include "base/platform.h"
#include "base/platform_posix.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <sys/syscall.h>
#include <unistd.h>

CodePlace platform_locate(const void *return_address) {
    Dl_info symbol;
    struct link_map *module;
    const char *call = return_address ? (const char *)return_address - 1 : NULL;
    if (!call || !dladdr1(call, &symbol, (void **)&module, RTLD_DL_LINKMAP))
        return (CodePlace){0};
    CodePlace place = {.module_base = symbol.dli_fbase, .offset = (uintptr_t)call - module->l_addr};
    int file = open(*module->l_name ? module->l_name : "/proc/self/exe", O_PATH | O_CLOEXEC);
    if (file < 0 || !posix_real_path(file, &place.module))
        text_add(&place.module, symbol.dli_fname);
    if (file >= 0)
        close(file);
    text_add(&place.function, symbol.dli_sname ? symbol.dli_sname : "");
    platform_examine(text_string(&place.module), &place.modified);
    return place;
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
    bool holds_call = false;
    const uint8_t *tables = NULL;
    for (size_t i = 0; i < module->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &module->dlpi_phdr[i];
        uintptr_t start = module->dlpi_addr + segment->p_vaddr;
        holds_call |= segment->p_type == PT_LOAD && search->call - start < segment->p_memsz;
        if (segment->p_type == PT_GNU_EH_FRAME)
            tables = (const uint8_t *)start; // NOLINT(performance-no-int-to-ptr): ELF gives a number
    }
    search->is_found = holds_call && tables && eh_frame_find_rule(tables, search->call, search->rule);
    return holds_call;
}

bool platform_frame_rule(uintptr_t return_address, FrameRule *rule) {
    RuleSearch search = {return_address - 1, rule, false};
    dl_iterate_phdr(search_module, &search);
    return search.is_found;
}

// The kernel reads the new signal mask before it finds that the request means nothing, and so changes nothing.
static int error_of_reading(uintptr_t address) {
    enum { NO_REQUEST = -1, MASK_BYTES = 8 };
    int former = errno;
    int error = syscall(SYS_rt_sigprocmask, NO_REQUEST, address, NULL, MASK_BYTES) < 0 ? errno : 0;
    errno = former;
    return error;
}

uintptr_t platform_readable_end(uintptr_t address) {
    enum { PAGE = 4096, NEVER_MAPPED = 8 };
    static atomic_bool can_tell; // an emulator might judge the request first
    if (!LOAD(can_tell) && error_of_reading(NEVER_MAPPED) == EFAULT)
        STORE(can_tell, true);
    uintptr_t page = address / PAGE * PAGE;
    return LOAD(can_tell) && page && error_of_reading(page) == EINVAL ? page + PAGE : 0;
}
