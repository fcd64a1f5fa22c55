// A shortcut skips a check whose answer it knows. Builds with invariants run that check all the same.
#pragma once

#include "checks/common/call.h"

// Aborts if `check`, given a call of its own and the other arguments, has a finding. `in_cb` may be NULL.
#ifdef QUERY_CHECKS_INVARIANTS
#define SKIP_CHECK(on_device, in_cb, at_site, check, ...) \
    do { \
        Call skipped = {.device = (on_device), .cb = (in_cb), .site = (at_site)}; \
        (void)check(&skipped, __VA_ARGS__); \
        INVARIANT(!skipped.faulty && !skipped.findings); \
    } while (0)
#else
#define SKIP_CHECK(on_device, in_cb, at_site, check, ...) ((void)0)
#endif
