// What a view and its sampler must be, for what a shader does with them. The table is the only place that knows.
#pragma once

#include "rules.h"
#include "state/pipelines/stage_access.h"
#include "state/resources/traits.h"

// It is broken by an access that has all that the row names. A member that is 0 asks for nothing.
typedef struct {
    Rule rule;
    Traits view;        // the view has one of these, and `suited` does not give it
    Traits sampler;     // the sampler has this
    uint32_t flags;     // the access has one of these
    uint32_t variables; // a bit for each VariableKind
    Traits (*suited)(const StageAccess *access);
    bool tells_aliases_apart; // of several variables on one binding, a shader reads one that passes
    // They follow the view's name and format. NULL where the view's trait and the variable's say it.
    const char *words;
} ViewRule;

// The first that the access breaks, of those that tell aliases apart or of the others. Errors come first.
const ViewRule *view_rule_broken(const StageAccess *access, Traits view, Traits sampler, bool tells_aliases_apart);

// These two let a draw pass over the table: no rule is broken unless the view or the sampler has one of the first's
// traits, or the view one of the second's. The accesses are all of one element.
Traits traits_unsuited_to_accesses(const StageAccess *accesses, uint32_t count);
Traits view_traits_unsuited_to_sampler(Traits sampler);

// Those of a view that the variable is declared for.
Traits variable_traits(const StageAccess *access);
// For a row without words: the lowest of the traits, and what the variable has in their place. "a cube".
const char *trait_words(Traits traits);
const char *variable_words(const StageAccess *access, const ViewRule *rule);
