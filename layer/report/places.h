// Where in the program a call was made. The caller of these holds no lock.
#pragma once

#include "base/kept_stack.h"
#include "base/platform_code.h"
#include "base/source_lines.h"

enum { STACK_LIMIT = 32, INTERMEDIARY_LIMIT = 16 };

// The other layers that lie between the loader and this one. An address in them says nothing about the program.
typedef struct {
    const void *modules[INTERMEDIARY_LIMIT];
    uint32_t count;
} Intermediaries;

typedef struct {
    CodePlace code;
    const SourceCall *source; // NULL unless it was looked up; it lasts as long as the instance
} StackFrame;

typedef struct {
    StackFrame *frames; // owned; the innermost first
    uint32_t count;
} Stack;

// During vkCreateInstance, which every layer passes down from a function of its own.
Intermediaries intermediaries_find(const void *caller);

// Of this thread, from the program's call that led to the one which returns to `caller`.
void stack_capture(Stack *stack, const void *caller, const Intermediaries *intermediaries);
void stack_of_kept(Stack *stack, KeptStack kept, const Intermediaries *intermediaries);
void stack_finish(Stack *stack);
