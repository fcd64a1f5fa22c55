#include "base/unwind.h"

#include "base/platform_code.h"

enum {
    SMALLEST_PAGE = 4096,
    LARGEST_FRAME = 1 << 24, // beyond it, a frame is taken to have left the stack
    MOST_OWN_FRAMES = 32,    // between the program's call and here
};

typedef struct {
    Frame frame;
    uintptr_t readable_start;
    uintptr_t readable_end;
} Walk;

UNSANITIZED static bool read_stack(Walk *walk, uintptr_t address, uintptr_t *word) {
    if (address % sizeof(*word) || address - walk->frame.stack_pointer > LARGEST_FRAME)
        return false;
    if (address < walk->readable_start || address >= walk->readable_end) {
        walk->readable_start = address / SMALLEST_PAGE * SMALLEST_PAGE;
        walk->readable_end = platform_readable_end(address);
        if (!walk->readable_end)
            return false;
    }
    *word = *(const volatile uintptr_t *)address; // NOLINT(performance-no-int-to-ptr): registers hold numbers
    return true;
}

static uintptr_t address_in(const Frame *frame, uintptr_t top, FrameAddress address) {
    uintptr_t base = address.base == BASE_STACK_POINTER   ? frame->stack_pointer
                     : address.base == BASE_FRAME_POINTER ? frame->frame_pointer
                                                          : top;
    return base + (uintptr_t)(intptr_t)address.offset;
}

// The stack pointer only ever rises, so a walk cannot go round in circles.
static bool step_out(Walk *walk) {
    const Frame *frame = &walk->frame;
    FrameRule rule;
    if (!platform_frame_rule(frame->return_address, &rule))
        return false;
    uintptr_t top = address_in(frame, 0, rule.top);
    if ((rule.top_is_stored && !read_stack(walk, top, &top)) || top <= frame->stack_pointer)
        return false;
    Frame outer = {0, top, frame->frame_pointer};
    if (!read_stack(walk, address_in(frame, top, rule.return_address), &outer.return_address) ||
        (rule.frame_pointer.base != BASE_NONE &&
         !read_stack(walk, address_in(frame, top, rule.frame_pointer), &outer.frame_pointer)))
        return false;
#ifdef __aarch64__
    outer.return_address &= (UINT64_C(1) << 48) - 1; // the bits above may be its signature
#endif
    walk->frame = outer;
    return outer.return_address != 0;
}

uint32_t unwind_stack(const void *caller, const void **return_addresses, uint32_t capacity) {
    Walk walk = {.frame = platform_calling_frame()};
    walk.readable_start = walk.frame.stack_pointer / SMALLEST_PAGE * SMALLEST_PAGE;
    walk.readable_end = walk.readable_start + SMALLEST_PAGE;
    uint32_t count = 0;
    return_addresses[count++] = caller;
    for (int own = 0; walk.frame.return_address != (uintptr_t)caller; own++) {
        if (own == MOST_OWN_FRAMES || !step_out(&walk))
            return count;
    }
    while (count < capacity && step_out(&walk))
        return_addresses[count++] = (const void *)walk.frame.return_address; // NOLINT(performance-no-int-to-ptr)
    return count;
}
