#include "report/places.h"

#include "base/unwind.h"

#include <string.h>

enum { CAPTURED_FRAMES = STACK_LIMIT + INTERMEDIARY_LIMIT };

static bool is_loader(const CodePlace *place) {
    const char *name = path_file_name(text_string(&place->module));
    return strncmp(name, "libvulkan.so", strlen("libvulkan.so")) == 0 || text_equal_ignoring_case(name, "vulkan-1.dll");
}

static void place_finish(CodePlace *place) {
    text_finish(&place->build_id);
    text_finish(&place->module);
    text_finish(&place->function);
    place->module_base = NULL;
}

Intermediaries intermediaries_find(const void *caller) {
    Intermediaries found = {{0}, 0};
    const void *frames[CAPTURED_FRAMES];
    for (uint32_t i = 0, count = unwind_stack(caller, frames, CAPTURED_FRAMES); i < count; i++) {
        CodePlace place = platform_find_place(frames[i], NULL);
        const void *module = place.module_base;
        bool is_last = is_loader(&place);
        place_finish(&place);
        if (is_last)
            return found;
        if (found.count < INTERMEDIARY_LIMIT && (!found.count || found.modules[found.count - 1] != module))
            found.modules[found.count++] = module;
    }
    // With no loader in sight, only the direct caller is sure not to be the program.
    found.count = found.count ? 1 : 0;
    return found;
}

// No place if the address lies in the loader or another layer.
static CodePlace place_of(const void *return_address, const CodePlace *neighbour,
                          const Intermediaries *intermediaries) {
    CodePlace place = platform_find_place(return_address, neighbour);
    bool is_hidden = is_loader(&place) || place.module.incomplete;
    for (uint32_t i = 0; i < intermediaries->count; i++)
        is_hidden |= intermediaries->modules[i] == place.module_base;
    if (is_hidden)
        place_finish(&place);
    return place;
}

static void find_places(Stack *stack, const void *const *frames, uint32_t count, const Intermediaries *intermediaries) {
    *stack = (Stack){count ? memory_allocate(min_u32(count, STACK_LIMIT), sizeof(StackFrame)) : NULL, 0};
    for (uint32_t i = 0; stack->frames && i < count && stack->count < STACK_LIMIT; i++) {
        const CodePlace *previous = stack->count ? &stack->frames[stack->count - 1].code : NULL;
        stack->frames[stack->count].code = place_of(frames[i], previous, intermediaries);
        stack->count += stack->frames[stack->count].code.module_base != NULL;
    }
}

NOINLINE void stack_capture(Stack *stack, const void *caller, const Intermediaries *intermediaries) {
    const void *frames[CAPTURED_FRAMES];
    find_places(stack, frames, unwind_stack(caller, frames, CAPTURED_FRAMES), intermediaries);
}

NOINLINE void stack_of_kept(Stack *stack, KeptStack kept, const Intermediaries *intermediaries) {
    const void *frames[DEEPEST_KEPT_STACK];
    find_places(stack, frames, kept_stack_frames(kept, frames), intermediaries);
}

void stack_finish(Stack *stack) {
    while (stack->count)
        place_finish(&stack->frames[--stack->count].code);
    memory_free(stack->frames);
    stack->frames = NULL;
}
