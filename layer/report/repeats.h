// Counting a message against the duplicate limit: for each place in the program, and for its id as a whole.
// Any thread may count, without a lock. All zero has counted nothing.
#pragma once

#include "rules.h"

#include <stdatomic.h>

enum {
    PLACE_LIMIT = 4096, // the places of an id beyond it count as one
    FLOOD_FACTOR = 10,  // an id is shown at most so many times the limit, from all its places together
};

typedef enum {
    ADMIT_NO,
    ADMIT_YES,
    ADMIT_LAST_HERE,
    ADMIT_LAST_OF_ID,
    ADMIT_UNSEEN_PLACE, // its id has had its share, but this place has not been heard of
} Admission;

typedef struct {
    _Atomic uint64_t key; // 0 while it is unused
    _Atomic uint64_t count;
    _Atomic uint64_t unshown;
} RepeatedPlace;

typedef struct {
    RepeatedPlace places[PLACE_LIMIT];
    RepeatedPlace others[MESSAGE_COUNT];
    _Atomic uint64_t shown[MESSAGE_COUNT];
} Repeats;

// Never 0. `recorded_at` may be NULL.
uint64_t place_key(uint32_t id, const void *caller, const void *recorded_at);
Admission repeats_admit(Repeats *repeats, uint32_t id, uint64_t key, uint32_t limit);
