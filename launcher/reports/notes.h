// The lines that explain a fault, besides its own, each with a few words.
#pragma once

#include "findings/groups.h"

// A list of them ends with one whose place is NULL, and stays until the launcher ends.
typedef struct {
    const Place *place;
    const char *what;
    const Stack *stack; // of a party; NULL for a line that only calls another
} Note;

// The earlier calls with a part in the fault, and the call in which it showed if that is not its own line.
const Note *notes_of_parties(const Fault *fault);
// The callers of the group's line, and then the parties of all its faults. Nothing is said twice. Unless wrappers are
// passed over, a party's line may be in one, so its first callers follow it.
const Note *notes_of_group(const FaultGroup *group);

// What the fault's own line has to do with it. The mistake itself may lie at a party.
const char *note_for_own_line(const Fault *fault);
// As place_position, but only the file for a frame of a baseline's entry.
const char *note_position(const Place *place);
