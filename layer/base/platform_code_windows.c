#include "base/platform_code.h"

#include "base/platform.h"
#include "base/platform_wide.h"

// Only a function that begins at an export is known to be that export.
static const char *exported_function(const char *base, const char *call) {
#if defined(_M_X64) || defined(__x86_64__)
    DWORD64 image;
    const RUNTIME_FUNCTION *function = RtlLookupFunctionEntry((DWORD64)call, &image, NULL);
    const IMAGE_NT_HEADERS *headers = (const IMAGE_NT_HEADERS *)(base + ((const IMAGE_DOS_HEADER *)base)->e_lfanew);
    const IMAGE_DATA_DIRECTORY *directory = &headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_EXPORT];
    const IMAGE_EXPORT_DIRECTORY *exports = (const IMAGE_EXPORT_DIRECTORY *)(base + directory->VirtualAddress);
    for (DWORD i = 0; function && directory->Size && i < exports->NumberOfNames; i++) {
        WORD ordinal = ((const WORD *)(base + exports->AddressOfNameOrdinals))[i];
        if (((const DWORD *)(base + exports->AddressOfFunctions))[ordinal] == function->BeginAddress)
            return base + ((const DWORD *)(base + exports->AddressOfNames))[i];
    }
#endif
    return "";
}

CodePlace platform_find_place(const void *return_address, const CodePlace *neighbour) {
    HMODULE module;
    const char *call = (uintptr_t)return_address > 1 ? (const char *)return_address - 1 : NULL;
    if (!call ||
        !GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                            (const wchar_t *)call, &module))
        return (CodePlace){0};
    CodePlace place = {.module_base = module, .offset = (uint64_t)(call - (const char *)module)};
    text_add(&place.function, exported_function((const char *)module, call));
    if (take_module_of(neighbour, &place))
        return place;
    wchar_t *path = memory_allocate(LONGEST_PATH, sizeof(wchar_t));
    if (path && GetModuleFileNameW(module, path, LONGEST_PATH))
        platform_narrow(path, &place.module);
    memory_free(path);
    platform_examine(text_string(&place.module), &place.modified);
    platform_image_id((const char *)module, &place.build_id);
    return place;
}

bool platform_is_in_module(uintptr_t address) {
    void *base;
    return RtlPcToFileHeader((void *)address, &base) != NULL; // NOLINT(performance-no-int-to-ptr)
}

// A handler has a thread of its own here.
bool platform_is_signal_return(uintptr_t address) {
    (void)address;
    return false;
}

typedef struct {
    void (*job)(void *context);
    void *context;
    void *caller; // a fiber
} Excursion;

static void WINAPI run_excursion(void *parameter) {
    const Excursion *excursion = parameter;
    excursion->job(excursion->context);
    SwitchToFiber(excursion->caller);
}

#ifdef __MINGW32__
#pragma GCC diagnostic ignored "-Warray-bounds" // gcc 12 takes GetCurrentFiber to read near address 0
#endif

// Another thread would never start, if this one is in a library's DllMain.
void platform_run_on_large_stack(void (*job)(void *context), void *context) {
    enum { ROOM = 2 << 20 };
    bool was_fiber = IsThreadAFiber();
    Excursion excursion = {job, context, was_fiber ? GetCurrentFiber() : ConvertThreadToFiber(NULL)};
    void *fiber = excursion.caller ? CreateFiberEx(0, ROOM, 0, run_excursion, &excursion) : NULL;
    if (fiber) {
        SwitchToFiber(fiber);
        DeleteFiber(fiber);
    }
    if (excursion.caller && !was_fiber)
        ConvertFiberToThread();
}

#if defined(_M_X64) || defined(__x86_64__)

// These have Microsoft's names.
enum {
    UWOP_PUSH_NONVOL,
    UWOP_ALLOC_LARGE,
    UWOP_ALLOC_SMALL,
    UWOP_SET_FPREG,
    UWOP_SAVE_NONVOL,
    UWOP_SAVE_NONVOL_FAR,
    UWOP_EPILOG,
    UWOP_SPARE_CODE,
    UWOP_SAVE_XMM128,
    UWOP_SAVE_XMM128_FAR,
};
enum { RBP = 5, HAS_CHAINED_INFO = 4 << 3, LONGEST_CHAIN = 32 };

typedef struct {
    BYTE version_and_flags;
    BYTE prolog_size;
    BYTE code_count;
    BYTE frame_register_and_offset;
    WORD codes[];
} UnwindInfo;

// Undoes a prolog, in which the stack pointer is `rule->top`. False if the frame needs more than the two registers.
static bool undo_prolog(const UnwindInfo *info, FrameRule *rule) {
    unsigned frame_register = info->frame_register_and_offset & 0xFU;
    FrameAddress fixed_part = rule->top;
    if (frame_register)
        fixed_part = (FrameAddress){BASE_FRAME_POINTER, -(int32_t)(info->frame_register_and_offset & 0xF0)};
    for (const WORD *code = info->codes; code < info->codes + info->code_count; code++) {
        unsigned operation = *code >> 8 & 0xFU;
        unsigned operand = *code >> 12;
        bool is_far = operation == UWOP_SAVE_NONVOL_FAR || operation == UWOP_SAVE_XMM128_FAR ||
                      (operation == UWOP_ALLOC_LARGE && operand);
        bool is_near = !is_far && (operation == UWOP_SAVE_NONVOL || operation == UWOP_SAVE_XMM128 ||
                                   operation == UWOP_ALLOC_LARGE);
        int32_t size = is_far ? (int32_t)(code[1] | (uint32_t)code[2] << 16) : is_near ? code[1] * 8 : 0;
        code += is_far ? 2 : is_near;
        if (operation == UWOP_PUSH_NONVOL) {
            rule->frame_pointer = operand == RBP ? rule->top : rule->frame_pointer;
            rule->top.offset += 8;
        } else if (operation == UWOP_ALLOC_LARGE || operation == UWOP_ALLOC_SMALL) {
            rule->top.offset += operation == UWOP_ALLOC_LARGE ? size : (int32_t)operand * 8 + 8;
        } else if (operation == UWOP_SET_FPREG) {
            rule->top = fixed_part;
        } else if ((operation == UWOP_SAVE_NONVOL || operation == UWOP_SAVE_NONVOL_FAR) && operand == RBP) {
            rule->frame_pointer = (FrameAddress){fixed_part.base, fixed_part.offset + size};
        } else if (operation == UWOP_SPARE_CODE || operation > UWOP_SAVE_XMM128_FAR) {
            return false;
        }
    }
    return !frame_register || frame_register == RBP;
}

// A function that makes a call has finished its prolog, and has an entry.
bool platform_frame_rule(uintptr_t return_address, FrameRule *rule) {
    DWORD64 image;
    const RUNTIME_FUNCTION *function = RtlLookupFunctionEntry(return_address - 1, &image, NULL);
    *rule = (FrameRule){.top = {BASE_STACK_POINTER, 0}};
    for (int link = 0; function && link < LONGEST_CHAIN; link++) {
        const UnwindInfo *info =
            (const UnwindInfo *)(image + function->UnwindData); // NOLINT(performance-no-int-to-ptr)
        if (!undo_prolog(info, rule))
            return false;
        if (!(info->version_and_flags & HAS_CHAINED_INFO)) {
            rule->return_address = rule->top;
            rule->top.offset += 8;
            return true;
        }
        function = (const RUNTIME_FUNCTION *)&info->codes[(info->code_count + 1) & ~1];
    }
    return false;
}

// This function's own frame is sound, so the system can unwind it.
Frame platform_calling_frame(void) {
    CONTEXT context;
    DWORD64 image;
    DWORD64 unused_frame;
    void *unused_data;
    RtlCaptureContext(&context);
    RUNTIME_FUNCTION *function = RtlLookupFunctionEntry(context.Rip, &image, NULL);
    if (!function)
        return (Frame){0};
    RtlVirtualUnwind(0, image, context.Rip, function, &context, &unused_data, &unused_frame, NULL);
    return (Frame){context.Rip, context.Rsp, context.Rbp};
}

#else

bool platform_frame_rule(uintptr_t return_address, FrameRule *rule) {
    (void)return_address;
    (void)rule;
    return false;
}

Frame platform_calling_frame(void) {
    return (Frame){0};
}

#endif

uintptr_t platform_readable_end(uintptr_t address) {
    MEMORY_BASIC_INFORMATION region;
    bool is_readable =
        VirtualQuery((const void *)address, &region, sizeof(region)) && // NOLINT(performance-no-int-to-ptr)
        region.State == MEM_COMMIT && !(region.Protect & PAGE_GUARD) &&
        region.Protect & (PAGE_READWRITE | PAGE_EXECUTE_READWRITE | PAGE_WRITECOPY);
    return is_readable ? (uintptr_t)region.BaseAddress + region.RegionSize : 0;
}
