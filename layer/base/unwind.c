#include "base/unwind.h"

#include "base/handle_key.h"
#include "base/platform_code.h"

enum {
    SMALLEST_PAGE = 4096,
    LARGEST_FRAME = 1 << 24, // beyond it, a frame is taken to have left the stack
    MOST_OWN_FRAMES = 32,    // between the program's call and here
    CACHED_RULE_BITS = 11,
};

// Reading a rule from the tables takes twenty times as long. A torn entry fails its check, and one that has outlived
// its module gives wrong frames, but no fault.
static struct {
    _Atomic uint64_t check; // the return address, mixed with the next
    _Atomic uint64_t rule;
} cached_rules[1 << CACHED_RULE_BITS];

enum { SAVED_OFFSET_BITS = 16, TOP_OFFSET_BITS = 24 };

static uint64_t pack_address(FrameAddress address, unsigned bits) {
    return (uint64_t)address.base << bits | ((uint64_t)address.offset + (1U << (bits - 1)));
}

static FrameAddress unpack_address(uint64_t packed, unsigned bits) {
    return (FrameAddress){(FrameBase)(packed >> bits & 3), (int32_t)(packed & ((1U << bits) - 1)) - (1 << (bits - 1))};
}

static bool can_pack(FrameAddress address, unsigned bits) {
    return address.offset >= -(1 << (bits - 1)) && address.offset < 1 << (bits - 1);
}

// The packed rule has the addresses of the frame pointer, the return address and the top, each below its base.
enum { RETURN_SHIFT = SAVED_OFFSET_BITS + 2, TOP_SHIFT = 2 * RETURN_SHIFT, STORED_SHIFT = 63 };

NOINLINE static bool read_and_cache_rule(uintptr_t return_address, size_t slot, FrameRule *rule) {
    if (!platform_frame_rule(return_address, rule)) // a stack's last frame is met as often as any other
        *rule = (FrameRule){0};
    if (can_pack(rule->frame_pointer, SAVED_OFFSET_BITS) && can_pack(rule->return_address, SAVED_OFFSET_BITS) &&
        can_pack(rule->top, TOP_OFFSET_BITS)) {
        uint64_t packed = pack_address(rule->frame_pointer, SAVED_OFFSET_BITS) |
                          pack_address(rule->return_address, SAVED_OFFSET_BITS) << RETURN_SHIFT |
                          pack_address(rule->top, TOP_OFFSET_BITS) << TOP_SHIFT |
                          (uint64_t)rule->top_is_stored << STORED_SHIFT;
        STORE(cached_rules[slot].rule, packed);
        STORE(cached_rules[slot].check, packed ^ return_address);
    }
    return rule->top.base != BASE_NONE;
}

static bool find_rule(uintptr_t return_address, FrameRule *rule) {
    size_t slot = (size_t)(return_address * UINT64_C(0x9E3779B97F4A7C15) >> (64 - CACHED_RULE_BITS));
    uint64_t packed = LOAD(cached_rules[slot].rule);
    if (UNLIKELY((LOAD(cached_rules[slot].check) ^ packed) != return_address))
        return read_and_cache_rule(return_address, slot, rule);
    *rule = (FrameRule){unpack_address(packed >> TOP_SHIFT, TOP_OFFSET_BITS), packed >> STORED_SHIFT,
                        unpack_address(packed >> RETURN_SHIFT, SAVED_OFFSET_BITS),
                        unpack_address(packed, SAVED_OFFSET_BITS)};
    return rule->top.base != BASE_NONE;
}

typedef struct {
    Frame frame;
    uintptr_t frame_pointer_slot; // where the frame's was read; 0 if it was in the register
    uintptr_t readable_start;
    uintptr_t readable_end;
} Walk;

typedef struct {
    uintptr_t slot;
    uintptr_t value; // 0 if nothing was read
} StackWord;

// What one step out of a frame went by.
typedef struct {
    StackWord frame_pointer;
    StackWord stored_top;
    StackWord return_address;
} StepWords;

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

static bool uses_frame_pointer(const FrameRule *rule) {
    return rule->top.base == BASE_FRAME_POINTER || rule->return_address.base == BASE_FRAME_POINTER ||
           rule->frame_pointer.base == BASE_FRAME_POINTER;
}

// The stack pointer only ever rises, so a walk cannot go round in circles.
static bool step_out(Walk *walk, StepWords *words) {
    const Frame *frame = &walk->frame;
    FrameRule rule;
    if (!find_rule(frame->return_address, &rule))
        return false;
    uintptr_t top_slot = address_in(frame, 0, rule.top);
    uintptr_t top = top_slot;
    if ((rule.top_is_stored && !read_stack(walk, top_slot, &top)) || top <= frame->stack_pointer)
        return false;
    Frame outer = {0, top, frame->frame_pointer};
    uintptr_t return_slot = address_in(frame, top, rule.return_address);
    uintptr_t pointer_slot = rule.frame_pointer.base == BASE_NONE ? 0 : address_in(frame, top, rule.frame_pointer);
    if (!read_stack(walk, return_slot, &outer.return_address) ||
        (pointer_slot && !read_stack(walk, pointer_slot, &outer.frame_pointer)))
        return false;
#ifdef __aarch64__
    outer.return_address &= (UINT64_C(1) << 48) - 1; // the bits above may be its signature
#endif
    *words = (StepWords){{walk->frame_pointer_slot, uses_frame_pointer(&rule) ? frame->frame_pointer : 0},
                         {top_slot, rule.top_is_stored ? top : 0},
                         {return_slot, outer.return_address}};
    walk->frame = outer;
    walk->frame_pointer_slot = pointer_slot ? pointer_slot : walk->frame_pointer_slot;
    return outer.return_address != 0;
}

// False if a step cannot name that address.
static bool count_words(const WalkTrace *trace, uintptr_t address, uint16_t *words) {
    uintptr_t distance = address - trace->anchor;
    *words = (uint16_t)(distance / sizeof(uintptr_t));
    return distance == *words * sizeof(uintptr_t);
}

static bool note_pointer(const WalkTrace *trace, StackWord pointer, WalkStep *step) {
    return !pointer.value || (count_words(trace, pointer.slot, &step->pointer_slot) &&
                              count_words(trace, pointer.value, &step->pointer_target) && step->pointer_target);
}

// False if the walk is to end before this step. A fiber's first frame may seem to return to a function that never
// called it, whose frame would lie beyond the stack. What is read there is no code, and must not be read again.
static bool note_step(WalkTrace *trace, const StepWords *words, bool is_known) {
    WalkStep step = {.return_address = (uint32_t)words->return_address.value};
    if (trace->count + 2 > MOST_WALK_STEPS || !count_words(trace, words->return_address.slot, &step.return_slot) ||
        (!is_known && !platform_is_in_module(words->return_address.value)))
        return false;
    WalkStep bare = step;
    WalkStep before = trace->last_return; // for a frame that needs two pointers
    bool has_both = words->stored_top.value != 0;
    if (!note_pointer(trace, words->frame_pointer, has_both ? &before : &step) ||
        !note_pointer(trace, words->stored_top, &step))
        return false;
    if (has_both)
        trace->steps[trace->count++] = before;
    if (!is_known || step.pointer_target)
        trace->steps[trace->count++] = step;
    trace->last_return = bare;
    return true;
}

// Without a trace it only steps out.
static bool step_and_note(Walk *walk, const void *caller, WalkTrace *trace) {
    uintptr_t bottom = walk->frame.stack_pointer;
    StepWords words;
    if (!step_out(walk, &words))
        return false;
    if (!trace || walk->frame.stack_pointer <= trace->anchor)
        return true;
    if (bottom > trace->anchor)
        return note_step(trace, &words, !trace->count && walk->frame.return_address == (uintptr_t)caller);
    return note_step(trace, &(StepWords){.return_address = words.return_address}, true); // the anchor's own frame
}

uint32_t unwind_traced(const void *caller, const void **return_addresses, uint32_t capacity, WalkTrace *trace) {
    Walk walk = {.frame = platform_calling_frame()};
    walk.readable_start = walk.frame.stack_pointer / SMALLEST_PAGE * SMALLEST_PAGE;
    walk.readable_end = walk.readable_start + SMALLEST_PAGE;
    uint32_t count = 0;
    return_addresses[count++] = caller;
    for (int own = 0; walk.frame.return_address != (uintptr_t)caller; own++) {
        if (own == MOST_OWN_FRAMES || !step_and_note(&walk, caller, trace))
            return count;
    }
    while (count < capacity && step_and_note(&walk, NULL, trace))
        return_addresses[count++] = (const void *)walk.frame.return_address; // NOLINT(performance-no-int-to-ptr)
    return count;
}

uint32_t unwind_stack(const void *caller, const void **return_addresses, uint32_t capacity) {
    return unwind_traced(caller, return_addresses, capacity, NULL);
}

// No walk gets past a signal's frame.
bool is_in_signal_handler(void) {
    const void *frames[64];
    return platform_is_signal_return((uintptr_t)frames[unwind_stack(RETURN_ADDRESS(), frames, LENGTH_OF(frames)) - 1]);
}

uint64_t hash_of_frames(uint64_t seed, const void *const *frames, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        seed = (seed << 23 | seed >> 41) * UINT64_C(0x9E3779B97F4A7C15) + POINTER_KEY(frames[i]);
    return hash_add(0, seed);
}
