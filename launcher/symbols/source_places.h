// Places in the program. There is one record for each, which stays until the launcher ends.
#pragma once

#include "base/text.h"

typedef struct Place Place;

typedef struct {
    const char *path;
    const char *build_id; // "" if it has none
    uint64_t time;
    ARRAY(Place *) unsettled; // those that may need symbols
} Module;

struct Place {
    const Module *module;
    uint64_t offset;
    const char *function; // "" while it is unknown, as is the file
    const char *file;
    uint32_t line;
    bool is_settled;     // its symbols need not be looked up
    Place *inlined_into; // the call that the compiler replaced with this function's code, or NULL
};

Place *place_at(const char *module, const char *build_id, uint64_t module_time, uint64_t offset);
// Moves the place's function into a new `inlined_into` with this line, and gives the place the inlined function.
void place_enter_inlined(Place *place, const char *function, const char *call_file, uint32_t call_line);
// Gives function, file and line to every place so far, where the module that ran can still be found.
void places_resolve(void);

// "game.c:42", or else "game+0x1a2b".
const char *place_position(const Place *place);
// The function's name, cut to a length that people can read.
const char *place_function(const Place *place);
