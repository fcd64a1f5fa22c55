// The part that an earlier call has in a fault. The launcher shares these words.
#pragma once

#include "base/text.h"

typedef enum {
    ROLE_RECORDED, // the faulty command, if that is not the message's own call
    ROLE_CALLED,   // the history's command
    ROLE_SUBMITTED,
    ROLE_WRITTEN,
    ROLE_DESTROYED,
    ROLE_CREATED,
    ROLE_BOUND,
    ROLE_POLLED,
    ROLE_MOVED,     // an image's last layout transition
    ROLE_PUSHED,    // push constants
    ROLE_ALLOCATED, // a descriptor set
    ROLE_RESET,     // a reset of queries
    ROLE_BEGUN,     // a query
    ROLE_COUNT,
} Role;

// As the JSON log has it.
const char *role_name(Role role);
// ROLE_COUNT if there is none of that name.
Role role_named(const char *name);
// "The set was updated", for " at " or " here" to follow. The command is NULL or empty if it is not known.
void text_add_role(Text *text, Role role, const char *command);
