// Proofs that cover some pipeline stages only, and how barriers and event waits carry them further back.
// The caller holds progress.lock.
#pragma once

#include "state/progress/progress.h"

enum { DEPENDENCY_LIMIT = 4096 }; // unproved on one queue; beyond it, a chain is taken to reach the oldest ones

void chains_add(Progress *progress, PastDependency dependency);
// The work in these stages before the stamp has finished.
void chains_prove_stages(Progress *progress, Stamp stamp, Scope stages);
// The command at the stamp has finished, and may have waited in any stage.
void chains_prove_command(Progress *progress, Stamp stamp);
