// The work that the benchmark times. Each runs on the session's device, and is valid Vulkan.
#pragma once

#include "support/actions.h"
#include "support/vk.h"

typedef struct {
    const char *key;
    const char *title;
    uint32_t size; // the usual one
    void (*prepare)(uint32_t size);
    double (*run)(void); // returns nanoseconds for each unit
    uint32_t growth;   // it is also timed at so many times its size; 0 if it is compared with the Khronos layer instead
    bool is_misjudged; // by the Khronos layer, which reports an error and so cannot be timed
    bool has_shaders;  // the Khronos layer then keeps its shader checks, without which it checks no draw's descriptors
} Workload;

enum { GAME_FRAME, ENGINE_FRAME = 8, FIRST_DETAIL = 16, PIPELINED_FRAME = FIRST_DETAIL };

extern const Workload workloads[]; // up to one without a key

enum { WORKER_COUNT = 2 };

typedef struct {
    const char *title;
    void (*prepare)(void);
    double (*run)(uint32_t worker); // returns nanoseconds for a round
} ThreadWork;

extern const ThreadWork frame_threads;

// Runs those workers at once, and gives each one's nanoseconds for a round.
void run_threads(const ThreadWork *work, uint32_t first, uint32_t count, double times[WORKER_COUNT]);

// In nanoseconds of the thread's processor time, or of real time where waiting is what is measured.
extern bool uses_real_time;
double now(void);
// Sorts the times.
double median(double *times, size_t count);
void begin(VkCommandBuffer cb);
void wait_and_reset(VkFence fence);
void read_slots(VkQueryPool pool, uint32_t first, uint32_t count);
