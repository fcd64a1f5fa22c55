// Places and their symbols, as a JSON log has them.
#pragma once

#include "symbols/stacks.h"

#include <cJSON.h>

// From an array of places, or from a single place.
Stack json_read_stack(const cJSON *places);
// Settles the places that the message has symbols for.
void json_read_symbols(const cJSON *message);
// Adds the member "symbols" to an open object, for every place in the message.
void json_write_symbols(Text *json, const cJSON *message);
