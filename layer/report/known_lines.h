// The source lines that an instance has looked up. Each call is looked up once, by the first message that names it.
#pragma once

#include "base/handle_table.h"
#include "report/places.h"

typedef struct KnownCall KnownCall;

typedef struct {
    HandleTable calls;
    KnownCall *newest; // owned; guarded by a lock in known_lines.c
} KnownLines;

// It is all zero before.
void known_lines_init(KnownLines *lines);
void known_lines_finish(KnownLines *lines);

// Gives the stacks' frames their sources, where it can. It may read files for seconds, so the caller holds no lock.
void known_lines_add_to(KnownLines *lines, Stack *stacks, uint32_t count);
