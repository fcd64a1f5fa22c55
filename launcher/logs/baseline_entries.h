// The short form of a fault, which --write-baseline writes: a message with its identity and nothing else. It has no
// line, folder, handle or count, so that it changes only when the fault does.
#pragma once

#include "findings/faults.h"

#include <cJSON.h>

// A line for each fault, sorted.
const char *baseline_entries_text(const Faults *faults);
// Gives the fault what the message has as such an entry, which may be nothing.
void baseline_entry_read(const cJSON *message, Fault *fault);
