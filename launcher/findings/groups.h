// Faults as people read them: all that have one id and one line together, whoever called that line.
#pragma once

#include "findings/faults.h"

typedef struct {
    const Fault *first;          // it speaks for all, which share its id, severity, line and is_known
    ARRAY(const Fault *) faults; // one for each chain of calls
    uint64_t count;              // of all their occurrences
} FaultGroup;

typedef struct {
    FaultGroup *items;
    uint32_t count;
} FaultGroups;

// Once the faults are joined, and compared with the baseline. The groups are in the order of their first faults.
FaultGroups groups_of(const Faults *faults);
// "3 times", or "3 times, through 2 chains of calls".
const char *group_describe_count(const FaultGroup *group);
