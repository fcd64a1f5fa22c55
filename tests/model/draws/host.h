// What the host does to sets and resources, whatever is recorded or in flight.
#pragma once

#include "model/draws/state.h"

// Writes each descriptor that is blank or dead, unless the program is careless.
void fill_set(Set *set);
void write_some_descriptor(void);
void copy_some_descriptor(void);
void free_some_set(void);
void reset_some_pool(void);
// What is destroyed is replaced, with all that rested on it. Returns the new image, if there is one.
Resource *destroy_some_resource(void);
