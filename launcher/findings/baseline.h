// Which of today's faults an earlier log has too.
#pragma once

#include "findings/faults.h"

// How many faults were taken as known on less than their whole identity.
typedef struct {
    uint64_t without_symbols;
    uint64_t with_frames_missing;
} WeakMatches;

// Sets is_known on both sides. Each earlier fault with a place excuses one of today's, so a second faulty line in the
// same function is new. Lines and offsets only choose among equals, so a rebuild or moved code changes nothing.
WeakMatches baseline_compare(Faults *faults, Faults *baseline);
