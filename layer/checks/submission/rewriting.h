// A binding's flags may allow updates while its set is in flight, but not of a descriptor that such work reads.
#pragma once

#include "checks/common/call.h"
#include "state/descriptors/set_update.h"

typedef struct {
    const SetUpdate *update;
    Stamp use; // these three are what was found
    Destination to;
    uint32_t index; // among the set's descriptors
} ReadSearch;

// The steps of check_idle, with a ReadSearch.
COLD Stamp find_read_destination(const Call *call, void *read_search, Watermarks marks);
COLD void report_rewrite_in_flight(Call *call, const void *read_search);
COLD void warn_of_lucky_rewrite(Call *call, const void *read_search);
