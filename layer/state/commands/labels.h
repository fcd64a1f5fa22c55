// The debug labels that are open in a command buffer. All zero is none.
#pragma once

#include "report/message.h"

typedef struct {
    LabelPath path;
    uint32_t length;
    uint32_t hidden; // the innermost labels, for which the path had no room
} LabelStack;

// A name that does not fit is cut short. Accepts NULL.
void label_stack_push(LabelStack *stack, const char *name);
// Does nothing when none is open: a label may have begun in an earlier command buffer.
void label_stack_pop(LabelStack *stack);
// Pushes each label of the path.
void label_stack_push_path(LabelStack *stack, const LabelPath *path);
