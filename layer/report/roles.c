#include "report/roles.h"

#include <string.h>

static const struct {
    const char *name;
    const char *before_command; // NULL if the command is not named
    const char *after_command;
    const char *without_command;
} role_words[ROLE_COUNT] = {
    [ROLE_RECORDED] = {"recorded", NULL, NULL, "The faulty command was recorded"},
    [ROLE_CALLED] = {"called", "", " was called", "The earlier call was made"},
    [ROLE_SUBMITTED] = {"submitted", "The work with ", " was submitted", "The work was submitted"},
    [ROLE_WRITTEN] = {"written", NULL, NULL, "The set was updated"},
    [ROLE_DESTROYED] = {"destroyed", "", " was called", "It was destroyed"},
    [ROLE_CREATED] = {"created", "", " was called", "It was created"},
    [ROLE_BOUND] = {"bound", "", " was called", "It was bound"},
    [ROLE_POLLED] = {"polled", "", " was called", "The queries were polled"},
    [ROLE_MOVED] = {"moved", "The image was left in that layout by ", "", "The image was left in that layout"},
    [ROLE_PUSHED] = {"pushed", "The constants were pushed by ", "", "The constants were pushed"},
    [ROLE_ALLOCATED] = {"allocated", NULL, NULL, "The set was allocated"},
    [ROLE_RESET] = {"reset", "That reset was by ", "", "That reset was"},
    [ROLE_BEGUN] = {"begun", NULL, NULL, "The query was begun"},
};

const char *role_name(Role role) {
    return role_words[role].name;
}

Role role_named(const char *name) {
    uint32_t role = 0;
    while (role < ROLE_COUNT && strcmp(role_words[role].name, name) != 0)
        role++;
    return (Role)role;
}

void text_add_role(Text *text, Role role, const char *command) {
    if (role_words[role].before_command && command && *command)
        text_format(text, "%s%s%s", role_words[role].before_command, command, role_words[role].after_command);
    else
        text_add(text, role_words[role].without_command);
}
