#include "benchmark/threads.h"

#include "benchmark/backlogs.h"
#include "benchmark/engine.h"
#include "benchmark/game.h"
#include "benchmark/measure.h"
#include "benchmark/pools.h"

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

// Runs those workers at once, and gives each one's nanoseconds for a round.
static void run_threads(const ThreadWork *work, uint32_t first, uint32_t count, double times[WORKER_COUNT]) {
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

typedef struct {
    const ThreadWork *work;
    const char *title;
    Setup setup;
    SetHandles handles;
    // Of its best round.
    double alone[WORKER_COUNT];
    double together[WORKER_COUNT];
} ThreadTrial;

static void time_threads(ThreadTrial *trial) {
    enum { TURNS = 15 };
    double alone[WORKER_COUNT][TURNS];
    double together[WORKER_COUNT][TURNS];
    session.driver->set_handles = trial->handles;
    start(trial->setup);
    trial->work->prepare();
    for (size_t turn = 0; turn < TURNS; turn++) {
        double times[WORKER_COUNT];
        run_threads(trial->work, 0, WORKER_COUNT, times);
        for (uint32_t worker = 0; worker < WORKER_COUNT; worker++) {
            together[worker][turn] = times[worker];
            run_threads(trial->work, worker, 1, times);
            alone[worker][turn] = times[worker];
        }
    }
    stop();
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    for (uint32_t worker = 0; worker < WORKER_COUNT; worker++) {
        keep_best(&trial->alone[worker], median(alone[worker], TURNS));
        keep_best(&trial->together[worker], median(together[worker], TURNS));
    }
}

// As in measure(), the trials take turns and the best round counts.
void print_threads(void) {
    ThreadTrial trials[] = {{&game_threads, "No layer", NO_LAYER, SETS_REPEAT_AFTER_RESET},
                            {&game_threads, "This layer", OURS, SETS_REPEAT_AFTER_RESET},
                            {&engine_threads, "No layer", NO_LAYER, SETS_REPEAT_AFTER_RESET},
                            {&engine_threads, "This layer", OURS, SETS_REPEAT_AFTER_RESET},
                            {&engine_threads, "This layer, handles never reused", OURS, SETS_ALWAYS_NEW},
                            {&frame_threads, "No layer", NO_LAYER, SETS_REPEAT_AFTER_RESET},
                            {&frame_threads, "This layer", OURS, SETS_REPEAT_AFTER_RESET}};
    for (size_t round = 0; round < rounds; round++) {
        for (size_t i = 0; i < LENGTH_OF(trials); i++)
            time_threads(&trials[i]);
    }
    printf("| Two threads | Under | A round alone | Speed that each keeps |\n|---|---|--:|--:|\n");
    for (const ThreadTrial *trial = trials; trial < trials + LENGTH_OF(trials); trial++) {
        printf("| %s | %s |", trial->work->title, trial->title);
        print_time(trial->alone[0]);
        printf(" %.0f%%, %.0f%% |\n", 100 * trial->alone[0] / trial->together[0],
               100 * trial->alone[1] / trial->together[1]);
    }
    printf("\n");
}

void print_stalls(void) {
    printf(
        "| A submit and a wait, while another thread polls | Median | One in 1,000 | Longest |\n|---|--:|--:|--:|\n");
    for (Setup setup = NO_LAYER; setup <= OURS; setup++) {
        start(setup);
        print_polled_submits(setup == OURS ? "This layer" : "No layer");
        stop();
    }
    printf("\n");
}
