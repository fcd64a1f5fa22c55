// A stack as people read it: the program's own frames, inlined ones included, down to main.
#pragma once

#include "report/places.h"
#include "report/settings.h"

// Appends frames such as "update (/src/game.c:42)", or "update (/opt/game+0x1a2b)" where the line is not known, with
// the separator between them. It passes over those of the system and of wrappers, unless that would leave none.
void text_add_stack(Text *text, const Stack *stack, const char *separator, uint32_t limit, const Settings *settings);
// The first of those frames, or NULL if its line is not known.
const SourceFrame *stack_first_line(const Stack *stack, const Settings *settings);
