// What is wrong with a descriptor for a draw, if anything. Only those that descriptor_meets cannot vouch for come here.
#pragma once

#include "state/commands/drawn_set.h"
#include "state/pipelines/view_rules.h"

typedef enum {
    FLAW_NONE,
    FLAW_PAST_END,
    FLAW_UNWRITTEN,
    FLAW_NONE_WRITTEN, // these two are of a whole array
    FLAW_SOME_UNWRITTEN,
    FLAW_ACTIVE_TYPE,
    FLAW_LOST_RESOURCE,
    FLAW_LOST_SAMPLER,
    FLAW_VIEW,
} FlawKind;

typedef struct {
    FlawKind kind;
    Rule rule;    // that its message has
    bool is_sure; // else it depends on what happens at run time
    const Need *need;
    const StageAccess *access;
    const ViewRule *view_rule; // for FLAW_VIEW
    Choice choice;
    DescriptorValue value;
} Flaw;

NOINLINE Flaw find_flaw(const DrawnSet *drawn, const Need *need, Choice choice);

static inline bool flaw_is_error(const Flaw *flaw) {
    return flaw->kind && rule_info[flaw->rule].severity == SEVERITY_ERROR;
}

static inline bool flaw_is_loss(const Flaw *flaw) {
    return flaw->kind == FLAW_LOST_RESOURCE || flaw->kind == FLAW_LOST_SAMPLER;
}

// The accesses that may read the flaw's element in its place, through whatever variable and set number, and its own.
// Starts with NULL, and gives NULL at the end.
const StageAccess *next_alias(const DrawnSet *drawn, const Flaw *flaw, const StageAccess *previous);
