// Call stacks, and which of their frames are the program's own.
#pragma once

#include "symbols/source_places.h"

// The innermost call comes first.
typedef struct {
    const Place **places;
    uint32_t count;
} Stack;

// As many frames as the layer tells repeats apart by.
enum { OWN_FRAME_LIMIT = 8 };

// Passes over the source files that match the glob, or whose path has an end that does.
void stacks_add_wrapper(const char *pattern);
bool stacks_has_wrappers(void);
// The patterns that have matched no frame in stack_own_frames so far, up to a NULL.
const char *const *stacks_unmatched_wrappers(void);
// Whether it lies in a header of the system, the C++ library or Vulkan-Hpp, or in the C library.
bool is_system_place(const Place *place);
// Once the places are resolved: the frames up to main, inlined ones included, that are neither the system's nor a
// wrapper's. If there is none, the wrappers' frames. A line that calls itself counts once.
Stack stack_own_frames(Stack stack);
// The first of those, or else the innermost frame. NULL for an empty stack.
const Place *stack_own_place(Stack stack);
