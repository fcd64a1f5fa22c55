// What the layer's summaries say of descriptor pools and their sets.
#pragma once

#include "symbols/stacks.h"

typedef struct {
    const char *name;
    uint64_t peak;
    uint64_t limit;
} PoolCounter;

typedef struct {
    const char *name; // "" if they have none
    uint64_t count;
    ARRAY(PoolCounter) counters;
} PoolGroup;

typedef struct {
    Stack stack;
    const Place *place; // set by summary_join; NULL if the stack is empty
    uint64_t count;
    bool only_grew;
} LiveSets;

typedef struct {
    ARRAY(PoolGroup) pools;
    ARRAY(LiveSets) live_sets;
} Summary;

// Once the places are resolved: joins the sets of one line, and puts the most first.
void summary_join(Summary *summary);
const char *live_sets_describe(const LiveSets *sets);
