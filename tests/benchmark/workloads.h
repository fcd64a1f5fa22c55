// The work that the benchmark times. Each runs on the session's device, and is valid Vulkan.
#pragma once

#include "support/actions.h"

typedef struct {
    const char *key;
    const char *title;
    uint32_t size; // the usual one
    void (*prepare)(uint32_t size);
    double (*run)(void); // returns nanoseconds for each unit
} Workload;

typedef enum {
    FRAME,
    PIPELINED_FRAME,
    RESET_ONE,
    READ_TWO,
    RESET_MANY,
    READ_MANY,
    RESET_MANY_BESIDE_WORK,
    READ_MANY_BESIDE_WORK,
    TIMESTAMPS,
    QUERY_PAIRS,
    BINDS,
    ALLOCATIONS,
    FIRST_SCALED, // those from here on are timed at their size and at ten times it
    SLOTS_ASCENDING = FIRST_SCALED,
    SLOTS_DESCENDING,
    SLOTS_SCATTERED,
    LIVE_SETS,
    FREEABLE_SETS,
    POOLS,
    COMMAND_BUFFERS,
    SUBMISSIONS_IN_FLIGHT,
    NEVER_WAITS,
    WORKLOAD_COUNT,
} WorkloadId;

extern const Workload workloads[WORKLOAD_COUNT];

// Threads that each record into their own command buffer, and reset their own pools.
void prepare_threads(void);
enum { WORKER_COUNT = 2 };
// Runs those workers at once, and gives each one's nanoseconds for a round.
void run_threads(uint32_t first, uint32_t count, double times[WORKER_COUNT]);
