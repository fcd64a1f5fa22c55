// Counting a message against the duplicate limit: for each place in the program, and for its id as a whole.
// Any thread may count.
#pragma once

#include "base/handle_table.h"
#include "base/kept_stack.h"
#include "rules.h"

enum { FLOOD_FACTOR = 10 }; // an id is shown at most so many times the limit, from all its places together

typedef enum {
    ADMIT_NO,
    ADMIT_YES,
    ADMIT_LAST_HERE,
    ADMIT_LAST_OF_ID,
    ADMIT_UNSEEN_PLACE, // its id has had its share, but this place has not been heard of
} Admission;

typedef struct RepeatedPlace {
    HandleEntry entry;
    struct RepeatedPlace *older;
    _Atomic uint64_t count;
    _Atomic uint64_t told; // how many of those were shown, or told of as a number
} RepeatedPlace;

typedef struct {
    HandleTable places;
    _Atomic(RepeatedPlace *) newest; // owned; changed under the table's lock
    _Atomic uint64_t placeless[MESSAGE_COUNT];
    _Atomic uint64_t shown[MESSAGE_COUNT];
} Repeats;

// It is all zero before.
void repeats_init(Repeats *repeats);
void repeats_finish(Repeats *repeats);

// Stands for the faulty call and its nearest callers, so that two callers of one wrapper differ. Never 0.
uint64_t repeat_key(uint32_t id, KeptStack caller, KeptStack recorded_at);
// The key is 0 for a message with no place. Only with `hears_every_place` can the result be ADMIT_UNSEEN_PLACE.
Admission repeats_admit(Repeats *repeats, uint32_t id, uint64_t key, uint32_t limit, bool hears_every_place);
