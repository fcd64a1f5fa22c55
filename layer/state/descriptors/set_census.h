// How many live sets each place in the program has allocated. It has its own lock, which may be taken under any other.
#pragma once

#include "base/kept_stack.h"

typedef struct SetCensus SetCensus;

typedef struct {
    KeptStack site; // 0 for none
    uint64_t count;
    bool only_grew; // as a leak does: it never fell, and went on rising through the run
} SiteCount;

// NULL when out of memory. It is one block, for memory_free.
SetCensus *set_census_create(void);

// Time passes in submissions.
COLD void set_census_note_submission(SetCensus *census);
COLD void set_census_add(SetCensus *census, KeptStack site);
// A set that goes with its pool stays counted until the next allocation shows that the program is not shutting down.
COLD void set_census_remove(SetCensus *census, KeptStack site, bool is_pool_destroyed);

// Gives the places with the most sets, most first, and returns how many. `rest` gets the sum of all the others.
uint32_t set_census_largest(SetCensus *census, SiteCount *largest, uint32_t limit, uint64_t *rest);
