// Places in the program. There is one record for each, which stays until the launcher ends.
#pragma once

#include "base/text.h"

typedef struct Place {
    const char *module;
    uint64_t module_time;
    uint64_t offset;
    const char *function; // "" while it is unknown, as is the file
    const char *file;
    uint32_t line;
    bool is_settled; // no symbolizer needs to be asked
    struct Place *next_alike;
} Place;

Place *place_at(const char *module, uint64_t module_time, uint64_t offset);
// Gives function, file and line to every place so far, where its module is still the one that ran.
void places_resolve(void);

// Whether the file is one of Vulkan's own C++ headers, whose caller is what the user wants to see.
bool is_vulkan_wrapper(const char *file);
// Whether the two are one line of code. Either may be NULL.
bool places_coincide(const Place *a, const Place *b);
// "game.c:42", or else "game+0x1a2b".
void text_add_position(Text *text, const Place *place);

// Asks the system's symbolizer about places in one module. It leaves alone what it does not learn.
void symbols_look_up(Place **places, uint32_t count);
