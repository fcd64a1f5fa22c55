// What a run comes to, in numbers and in the sentences that end the digest and head the web page.
#pragma once

#include "common/options.h"
#include "findings/findings.h"

typedef struct {
    uint64_t errors;
    uint64_t warnings;
    uint64_t new_errors; // those that are not in the baseline
    uint64_t new_warnings;
} Totals;

Totals totals_count(const Faults *faults);
// Only for a program that was run.
const char *totals_what_was_checked(const Findings *findings);

// Each of these lists ends with a NULL. The first has what went unjudged, and the second includes it.
const char *const *totals_gaps(const Coverage *coverage);
const char *const *totals_sentences(const Options *options, const Findings *findings);
