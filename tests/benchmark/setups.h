// What stands between a workload and the test driver.
#pragma once

typedef enum {
    NO_LAYER,
    OURS,
    OURS_COUNTING, // with the heap that counts
    LINKED_IN,
    UNDER_LAUNCHER, // in a process of its own, so `start` does not take it
    OTHER_BUILD,
    KHRONOS_LEAN,
    KHRONOS_WITH_SHADERS,
} Setup;

// Build trees. The first is this build's unless it is chosen, and the second NULL.
extern const char *own_tree;
extern const char *other_tree;

void start(Setup setup);
void stop(void);
