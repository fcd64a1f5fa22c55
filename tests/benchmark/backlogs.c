#include "benchmark/backlogs.h"

#include <pthread.h>

enum { MOST_BATCHES = 30000 };

static uint32_t size;
static uint64_t gate_value;
static VkSemaphore gate;
static VkQueryPool pool;
static VkCommandBuffer buffers[MOST_BATCHES];
static uint64_t results[2 * MOST_BATCHES + 4][2];

void prepare_backlog(uint32_t count) {
    size = count;
    gate_value = 0;
    gate = new_timeline();
    pool = ready_query_pool(TIMESTAMP, 2 * count + 4);
    VkCommandBufferAllocateInfo info = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, NULL, usual_command_pool(0), 0,
                                        count};
    MUST(vkAllocateCommandBuffers(session.device, &info, buffers));
}

static void read_with(uint32_t count, VkQueryResultFlags flags) {
    vkGetQueryPoolResults(session.device, pool, 0, count, sizeof(results), results, sizeof(*results), WIDE | flags);
}

static double start_run(void) {
    gate_value++;
    vkResetQueryPool(session.device, pool, 0, 2 * size + 4);
    return now();
}

static double end_run(double start) {
    MUST(signal_value(gate, gate_value));
    wait_idle();
    return (now() - start) / size;
}

// The stages alternate, so that the timestamps merge into no run.
static void defer_timestamps(VkCommandBuffer cb, uint32_t first, uint32_t count) {
    begin(cb);
    for (uint32_t slot = first; slot < first + count; slot++)
        vkCmdWriteTimestamp(cb, slot % 2 ? BOTTOM : TOP, pool, slot);
    MUST(SUBMIT(.run = {finish(cb)}, .wait = gate, .wait_value = gate_value));
}

double run_poll_of_deferred_batch(void) {
    destroy_query_pool(pool);
    pool = new_query_pool(TIMESTAMP, 2 * size + 4);
    gate_value++;
    double start = now();
    begin(buffers[1]);
    for (uint32_t slot = 0; slot < size; slot++) {
        vkCmdResetQueryPool(buffers[1], pool, slot, 1);
        vkCmdWriteTimestamp(buffers[1], TOP, pool, slot);
    }
    MUST(SUBMIT(.run = {finish(buffers[1])}, .wait = gate, .wait_value = gate_value));
    session.driver->unavailable_queries = UINT64_MAX;
    read_with(size, 0);
    session.driver->unavailable_queries = 0;
    return end_run(start);
}

double run_resets_beside_deferred_batch(void) {
    double start = start_run();
    defer_timestamps(buffers[0], 0, size);
    for (uint32_t slot = size; slot < 2 * size; slot++)
        vkResetQueryPool(session.device, pool, slot, 1);
    return end_run(start);
}

double run_deferred_batches(void) {
    double start = start_run();
    for (uint32_t i = 0; i < size; i++)
        defer_timestamps(buffers[i], 2 * i, 2);
    return end_run(start);
}

double run_split_resets(void) {
    double start = start_run();
    begin(buffers[0]);
    for (uint32_t slot = 0; slot < size; slot++)
        vkCmdResetQueryPool(buffers[0], pool, slot, 1);
    vkCmdResetQueryPool(buffers[0], pool, size, 3);
    vkCmdResetQueryPool(buffers[0], pool, size + 1, 1);
    for (uint32_t slot = 0; slot < size + 3; slot++)
        vkCmdWriteTimestamp(buffers[0], TOP, pool, slot);
    MUST(submit(finish(buffers[0])));
    read_with(size + 3, WAIT);
    return end_run(start);
}

enum { POLLED_SLOTS = 256, TIMED_SUBMITS = 200000 };

static atomic_bool is_polling;

static void *poll_results(void *unused) {
    while (LOAD(is_polling))
        read_with(POLLED_SLOTS, AVAILABILITY);
    return NULL;
}

void print_polled_submits(const char *title) {
    static double times[TIMED_SUBMITS];
    prepare_backlog(POLLED_SLOTS);
    VkFence fence = new_fence();
    begin(buffers[0]);
    vkCmdResetQueryPool(buffers[0], pool, POLLED_SLOTS, 1);
    vkCmdWriteTimestamp(buffers[0], BOTTOM, pool, POLLED_SLOTS);
    finish(buffers[0]);
    pthread_t poller;
    STORE(is_polling, true);
    if (pthread_create(&poller, NULL, poll_results, NULL) != 0)
        give_up("cannot start a thread");
    for (size_t i = 0; i < TIMED_SUBMITS; i++) {
        double start = now();
        MUST(SUBMIT(.run = {buffers[0]}, .fence = fence));
        wait_and_reset(fence);
        times[i] = now() - start;
    }
    STORE(is_polling, false);
    pthread_join(poller, NULL);
    printf("| %s | %.1f µs", title, median(times, TIMED_SUBMITS) / 1e3);
    printf(" | %.1f µs | %.0f µs |\n", times[TIMED_SUBMITS - TIMED_SUBMITS / 1000] / 1e3,
           times[TIMED_SUBMITS - 1] / 1e3);
}
