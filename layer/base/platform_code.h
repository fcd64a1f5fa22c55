// The process's loaded code and its stacks.
#pragma once

#include "base/text.h"

// A place in a loaded module. The owner finishes its texts.
typedef struct {
    const void *module_base; // NULL for no place
    Text module;             // its full path
    uint64_t modified;       // as platform_examine gives it
    Text build_id;           // in hexadecimal; empty if it has none
    uint64_t offset;         // of the call, as the module's symbols count
    Text function;           // only if it is exported
} CodePlace;

// It may take the system's loader lock, so the caller holds none of the layer's. The neighbour may be NULL; if it
// lies in the same module, the system is not asked about that again.
CodePlace platform_find_place(const void *return_address, const CodePlace *neighbour);

// False if the neighbour lies in another module.
static inline bool take_module_of(const CodePlace *neighbour, CodePlace *place) {
    if (!neighbour || neighbour->module_base != place->module_base)
        return false;
    text_add(&place->module, text_string(&neighbour->module));
    text_add(&place->build_id, text_string(&neighbour->build_id));
    place->modified = neighbour->modified;
    return true;
}

bool platform_is_in_module(uintptr_t address);
// Whether a signal handler returns there, to the code that it has interrupted.
bool platform_is_signal_return(uintptr_t address);

// A function that is in the middle of a call.
typedef struct {
    uintptr_t return_address; // of that call; 0 on a processor whose stacks cannot be walked
    uintptr_t stack_pointer;
    uintptr_t frame_pointer;
} Frame;

typedef enum { BASE_NONE, BASE_STACK_POINTER, BASE_FRAME_POINTER, BASE_FRAME_TOP } FrameBase;

typedef struct {
    FrameBase base;
    int32_t offset;
} FrameAddress;

// How to get from a frame to its caller's.
typedef struct {
    FrameAddress top;   // the caller's stack pointer
    bool top_is_stored; // at that address, as in a function that aligns its stack
    FrameAddress return_address;
    FrameAddress frame_pointer; // where the caller's is saved; BASE_NONE if it is unchanged
} FrameRule;

// Runs the job in this thread, but on a stack with megabytes of room, and with no signal handler in between. Without
// memory for that, it does not run. Only one thread at a time may call this.
void platform_run_on_large_stack(void (*job)(void *context), void *context);

// That of the function which calls this.
OWN_FRAME Frame platform_calling_frame(void);
// From the unwind tables of the module that the address is in. Any value is safe. False if there is no usable rule.
bool platform_frame_rule(uintptr_t return_address, FrameRule *rule);
// The end of some memory that can be read from the aligned address on; 0 if there is none. It never faults.
uintptr_t platform_readable_end(uintptr_t address);
