#include "benchmark/workloads.h"

#include <pthread.h>
#include <sched.h>

enum { THREAD_ROUNDS = 40 };

typedef struct {
    _Alignas(128) const ThreadWork *work;
    uint32_t index;
    double time;
} Worker;

static pthread_barrier_t starting_line;

// A worker keeps to one processor, as those of a shared machine differ in speed from moment to moment.
static void pin_to_processor(uint32_t index) {
    cpu_set_t allowed;
    cpu_set_t chosen;
    CPU_ZERO(&chosen);
    if (sched_getaffinity(0, sizeof(allowed), &allowed) != 0)
        return;
    for (int processor = 0; processor < CPU_SETSIZE; processor++) {
        if (CPU_ISSET(processor, &allowed) && index-- == 0)
            CPU_SET(processor, &chosen);
    }
    (void)sched_setaffinity(0, sizeof(chosen), &chosen);
}

static void *work_alone(void *argument) {
    Worker *worker = argument;
    pin_to_processor(worker->index);
    pthread_barrier_wait(&starting_line);
    for (int round = 0; round < THREAD_ROUNDS; round++)
        worker->time += worker->work->run(worker->index) / THREAD_ROUNDS;
    return NULL;
}

void run_threads(const ThreadWork *work, uint32_t first, uint32_t count, double times[WORKER_COUNT]) {
    pthread_t threads[WORKER_COUNT];
    Worker workers[WORKER_COUNT];
    pthread_barrier_init(&starting_line, NULL, count);
    for (uint32_t i = first; i < first + count; i++) {
        workers[i] = (Worker){work, i, 0};
        if (pthread_create(&threads[i], NULL, work_alone, &workers[i]) != 0)
            give_up("cannot start a thread");
    }
    for (uint32_t i = first; i < first + count; i++) {
        pthread_join(threads[i], NULL);
        times[i] = workers[i].time;
    }
    pthread_barrier_destroy(&starting_line);
}
