// The work that the benchmark times, by its keys. Each runs on the session's device, and is valid Vulkan.
#pragma once

#include "benchmark/work.h"

typedef struct {
    const char *key;
    const char *title;
    uint32_t size; // the usual one
    void (*prepare)(uint32_t size);
    double (*run)(void); // returns nanoseconds for each unit
    uint32_t large_size; // it is also timed at this; 0 if it is compared with the Khronos layer instead
    bool is_faulted;     // by the Khronos layer, which reports an error and so cannot be timed
    bool has_shaders; // the Khronos layer then keeps its shader checks, without which it checks no draw's descriptors
    bool is_slow_to_load; // so `check` leaves it out
} Workload;

// Each list ends with a workload that has no key.
extern const Workload game_workloads[];
extern const Workload engine_workloads[];
extern const Workload detail_workloads[];
extern const Workload shape_workloads[];
extern const Workload caller_workloads[];
extern const Workload scaling_workloads[];
extern const Workload destroy_workloads[];
extern const Workload array_workloads[];
extern const Workload layout_workloads[];
extern const Workload fault_workloads[];       // the only invalid ones; each key is the end of its id
extern const Workload *const workload_lists[]; // up to a NULL

const Workload *find_workload(const char *key);
