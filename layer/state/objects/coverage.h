// How much of a program's work was judged, as counts that add up over devices. The launcher links this too.
#pragma once

#include "base/text.h"
#include "state/objects/unjudged.h"

typedef enum {
    COVERAGE_DRAWS,
    COVERAGE_DRAWS_WHOLLY_UNJUDGED,
    COVERAGE_DRAWS_PARTLY_UNJUDGED,
    COVERAGE_IMAGE_READS_UNJUDGED,
    COVERAGE_DEVICES_WITH_DRAWS_OFF,
    COVERAGE_DEVICES_WITH_LAYOUTS_OFF,
    COVERAGE_DEVICES_WITH_UNKNOWN_LAYOUTS,
    COVERAGE_FIRST_CAUSE, // the draws of each UnjudgedCause follow
    COVERAGE_COUNT = COVERAGE_FIRST_CAUSE + UNJUDGED_CAUSE_COUNT,
} CoverageCount;

typedef struct {
    uint64_t counts[COVERAGE_COUNT];
} Coverage;

// The count's name in JSON, and to the launcher.
const char *coverage_key(uint32_t count);
// Whether there were draws, and no descriptor of any was judged.
bool coverage_judged_no_draw(const Coverage *coverage);
// Adds a sentence for each kind of gap, each after the prefix. They start in lower case. That on draws is first.
void coverage_write_gaps(const Coverage *coverage, const char *prefix, Text *text);
