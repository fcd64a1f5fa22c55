// All that a run or a log has to tell.
#pragma once

#include "findings/baseline.h"
#include "findings/groups.h"
#include "findings/summary.h"
#include "state/objects/coverage.h"

typedef struct {
    int status;          // the program's
    bool is_incomplete;  // the layer may have been unable to tell everything
    bool left_processes; // some of the program's were still running when the wait for them ended
    uint64_t instances;
    uint64_t devices;
    uint64_t ended_devices; // those that the rest count
    uint64_t submissions;
    uint64_t query_pools;
    uint64_t descriptor_pools;
    uint64_t pipelines;
    uint64_t draws;
} Run;

typedef struct {
    Faults faults;
    FaultGroups groups;
    Summary summary;
    bool was_run; // and not read from a log
    Run run;
    Coverage coverage;           // of a log, only what its summaries say
    bool lost_error;             // there may have been one that is not among the faults
    ARRAY(const char *) mutings; // a sentence for each error that a settings file has muted
    WeakMatches weak_matches;
} Findings;

static inline bool findings_may_lack_errors(const Findings *findings) {
    return findings->lost_error || findings->run.is_incomplete || findings->run.left_processes;
}
