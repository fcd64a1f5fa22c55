// Measures what layers add to the test driver, and prints the tables of docs/performance.md.
//
// Usage: benchmark [engine | details | scaling | threads | stalls | memory]   all by default
//        benchmark compare KEY                 one row of the first table
//        benchmark profile KEY RUNS [new]      one workload under this layer, for a profiler; `new` never reuses
//        handles
#include "benchmark/backlogs.h"
#include "benchmark/engine.h"
#include "benchmark/workloads.h"
#include "support/heap.h"
#include "support/inbox.h"

#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

TestHeap test_heap;

typedef enum { NO_LAYER, OURS, KHRONOS_LEAN, OURS_COUNTING } Setup;

enum { ROUNDS = 21, LEAST_RUNS = 5, MOST_RUNS = 4096, MILLISECONDS_EACH = 40 };

void cannot_host(const char *names) {
    give_up("the driver lacks %s", names);
}

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    (void)fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static void reject_message(const Received *message) {
    if (message->is_error || strstr(message->id, "QueryChecks"))
        give_up("the workload is not valid: %s", message->text);
}

static void start(Setup setup) {
    static const VkValidationFeatureDisableEXT lean[] = {VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT,
                                                         VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT,
                                                         VK_VALIDATION_FEATURE_DISABLE_SHADERS_EXT};
    VkValidationFeaturesEXT disabled = {
        VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT, NULL, 0, NULL, LENGTH_OF(lean), lean};
    SessionOptions options = {
        .layers = {setup == KHRONOS_LEAN ? KHRONOS_LAYER : OUR_LAYER},
        .no_layers = setup == NO_LAYER,
        .layer_root = setup == OURS_COUNTING ? COUNTING_LAYER_ROOT : NULL,
        .instance_chain = setup == KHRONOS_LEAN ? &disabled : NULL,
        .core_features_only = true,
        .current_khronos = setup == KHRONOS_LEAN,
    };
    if (setup == KHRONOS_LEAN && access(CURRENT_KHRONOS_LAYER, R_OK) != 0)
        give_up("the current Khronos layer is missing; it comes with chromium-common");
    if (session_try_start(&options) != VK_SUCCESS)
        give_up("cannot start with %s; is it installed?", options.layers[0]);
    inbox.on_message = reject_message;
    inbox_open();
}

static void stop(void) {
    destroy_objects();
    inbox_close();
    session_end();
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *times, size_t count) {
    qsort(times, count, sizeof(*times), compare_times);
    return times[count / 2];
}

static double time_workload(const Workload *workload, uint32_t size, Setup setup) {
    static double times[MOST_RUNS];
    SetHandles handles = session.driver->set_handles;
    start(setup);
    workload->prepare(size);
    workload->run();
    workload->run();
    size_t count = 0;
    clock_t end = clock() + CLOCKS_PER_SEC / 1000 * MILLISECONDS_EACH;
    while (count < LEAST_RUNS || (count < MOST_RUNS && clock() < end))
        times[count++] = workload->run();
    stop();
    session.driver->set_handles = handles;
    return median(times, count);
}

typedef struct {
    uint32_t size;
    Setup setup;
    double time; // of its best round
} Trial;

static void keep_best(double *best, double time) {
    *best = *best == 0 || time < *best ? time : *best;
}

// The trials take turns, and each one's best round counts, since a shared machine has spells in which everything takes
// twice as long.
static void measure(const Workload *workload, Trial *trials, size_t count) {
    for (size_t round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < count; i++)
            keep_best(&trials[i].time, time_workload(workload, trials[i].size, trials[i].setup));
    }
}

static void print_time(double nanoseconds) {
    if (nanoseconds >= 1e6)
        printf(" %.2f ms |", nanoseconds / 1e6);
    else if (nanoseconds >= 1e3)
        printf(" %.1f µs |", nanoseconds / 1e3);
    else
        printf(nanoseconds >= 100 ? " %.0f ns |" : " %.1f ns |", nanoseconds);
}

static bool is_in_driver(PFN_vkVoidFunction function) {
    Dl_info place;
    return dladdr(*(void **)&function, &place) && strcmp(place.dli_fname, TEST_DRIVER_LIBRARY) == 0;
}

static void print_comparison(const Workload *workload) {
    Trial trials[] = {{workload->size, NO_LAYER, 0}, {workload->size, OURS, 0}, {workload->size, KHRONOS_LEAN, 0}};
    measure(workload, trials, workload->is_misjudged ? KHRONOS_LEAN : LENGTH_OF(trials));
    double ours = trials[OURS].time - trials[NO_LAYER].time;
    double theirs = trials[KHRONOS_LEAN].time - trials[NO_LAYER].time;
    print_time(ours);
    if (workload->is_misjudged) {
        printf(" a false error | |");
        return;
    }
    print_time(theirs);
    printf(" %.0f |", theirs / ours);
}

static void print_on_both_drivers(const Workload *workload) {
    printf("| %s |", workload->title);
    print_comparison(workload);
    session.driver->set_handles = SETS_ALWAYS_NEW;
    print_comparison(workload);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    printf("\n");
}

static void print_engine(void) {
    printf("| Work | This layer | Khronos, lean | Times less | Never reused: this layer | Khronos, lean | Times less "
           "|\n|---|--:|--:|--:|--:|--:|--:|\n");
    for (const Workload *workload = workloads; workload < workloads + FIRST_DETAIL; workload++)
        print_on_both_drivers(workload);
    printf("\n");
}

static void print_details(void) {
    printf("| Work | This layer | Khronos, lean | Times less |\n|---|--:|--:|--:|\n");
    for (const Workload *workload = &workloads[FIRST_DETAIL]; !workload->growth; workload++) {
        printf("| %s |", workload->title);
        print_comparison(workload);
        printf("\n");
    }
    start(OURS);
    bool direct = is_in_driver((PFN_vkVoidFunction)vkCmdDraw) && is_in_driver((PFN_vkVoidFunction)vkCmdDispatch);
    printf("| A draw or dispatch | %s | | |\n\n", direct ? "the driver's own pointer" : "intercepted");
    stop();
}

static void print_scaling(void) {
    printf("| What grows | From | Added for each | To | Added for each | Growth |\n|---|--:|--:|--:|--:|--:|\n");
    for (const Workload *workload = workloads; workload->key; workload++) {
        if (!workload->growth)
            continue;
        uint32_t small = workload->size;
        uint32_t large = small * workload->growth;
        Trial trials[] = {{small, NO_LAYER, 0}, {small, OURS, 0}, {large, NO_LAYER, 0}, {large, OURS, 0}};
        measure(workload, trials, LENGTH_OF(trials));
        double before = trials[1].time - trials[0].time;
        double after = trials[3].time - trials[2].time;
        printf("| %s | %u |", workload->title, small);
        print_time(before);
        printf(" %u |", large);
        print_time(after);
        printf(" %.2f |\n", after / before);
    }
    printf("\n");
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
static void print_threads(void) {
    ThreadTrial trials[] = {{&engine_threads, "No layer", NO_LAYER, SETS_REPEAT_AFTER_RESET},
                            {&engine_threads, "This layer", OURS, SETS_REPEAT_AFTER_RESET},
                            {&engine_threads, "This layer, handles never reused", OURS, SETS_ALWAYS_NEW},
                            {&frame_threads, "No layer", NO_LAYER, SETS_REPEAT_AFTER_RESET},
                            {&frame_threads, "This layer", OURS, SETS_REPEAT_AFTER_RESET}};
    for (size_t round = 0; round < ROUNDS; round++) {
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

static void print_stalls(void) {
    printf(
        "| A submit and a wait, while another thread polls | Median | One in 1,000 | Longest |\n|---|--:|--:|--:|\n");
    for (Setup setup = NO_LAYER; setup <= OURS; setup++) {
        start(setup);
        print_polled_submits(setup == OURS ? "This layer" : "No layer");
        stop();
    }
    printf("\n");
}

static void print_figure(const char *title, double figure, int decimals) {
    printf("| %s | %.*f |\n", title, decimals, figure);
}

static void print_sizes(void) {
    enum { SLOTS = 65536, FEWEST_SETS = 2048, MOST_SETS = 65536 };
    start(OURS_COUNTING);
    SUBMIT(.queue = 0); // a queue's history is not the pool's
    int64_t before = test_heap.bytes;
    VkQueryPool queries = new_query_pool(TIMESTAMP, SLOTS);
    VkCommandBuffer cb = record();
    vkCmdResetQueryPool(cb, queries, 0, SLOTS);
    for (uint32_t slot = 0; slot < SLOTS; slot++)
        timestamp(cb, queries, slot);
    SUBMIT(.run = {finish(cb), cb});
    print_figure("Bytes for each slot and pass, in a pool of 65,536 reset and written twice",
                 (double)(test_heap.bytes - before) / SLOTS, 1);
    VkDescriptorPool pool = new_descriptor_pool(MOST_SETS, 0);
    usual_set_layout();
    before = test_heap.bytes;
    double worst = 0;
    for (int count = 1; count <= MOST_SETS; count++) {
        new_set(pool);
        double each = (double)(test_heap.bytes - before) / count;
        worst = count >= FEWEST_SETS && each > worst ? each : worst;
    }
    print_figure("Bytes for each set, at the worst count from 2,048 to 65,536", worst, 1);
    stop();
}

static uint64_t warm_heap_calls(const Workload *workload) {
    start(OURS_COUNTING);
    workload->prepare(workload->size);
    uint64_t calls = 0;
    for (int frame = -4; frame < 10000; frame++) {
        calls = frame == 0 ? test_heap.allocations + test_heap.frees : calls;
        workload->run();
    }
    calls = test_heap.allocations + test_heap.frees - calls;
    stop();
    return calls;
}

static void print_warm_heap(void) {
    uint64_t calls = warm_heap_calls(&workloads[ENGINE_FRAME]) + warm_heap_calls(&workloads[PIPELINED_FRAME]);
    session.driver->set_handles = SETS_ALWAYS_NEW;
    calls += warm_heap_calls(&workloads[ENGINE_FRAME]);
    print_figure("Heap calls in 30,000 warm frames, of both kinds and on both drivers", (double)calls, 0);
    start(OURS_COUNTING);
    VkDescriptorPool pool = new_descriptor_pool(8, 0);
    int64_t bytes = 0;
    for (int cycle = -1; cycle < 1000000; cycle++) {
        bytes = cycle == 0 ? test_heap.bytes : bytes;
        calls = cycle == 0 ? test_heap.frees : calls;
        for (int i = 0; i < 8; i++)
            new_set(pool);
        MUST(reset_descriptor_pool(pool));
    }
    print_figure("Bytes of growth over a million allocate-and-reset cycles", (double)(test_heap.bytes - bytes), 0);
    print_figure("Blocks freed by those resets", (double)(test_heap.frees - calls), 0);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    stop();
}

static void print_memory(void) {
    printf("| Memory | Measured |\n|---|--:|\n");
    print_sizes();
    print_warm_heap();
    struct stat library;
    if (stat(STRIPPED_LAYER, &library) != 0)
        give_up("cannot find %s", STRIPPED_LAYER);
    print_figure("Kilobytes of the stripped library", (double)library.st_size / 1000, 0);
}

static const Workload *find_workload(const char *key) {
    for (const Workload *workload = workloads; workload->key; workload++) {
        if (strcmp(workload->key, key) == 0)
            return workload;
    }
    give_up("no workload has the key '%s'; they are listed in tests/benchmark/workloads.c", key);
}

static void profile(const Workload *workload, long runs) {
    if (runs < 1)
        give_up("RUNS must be positive");
    start(OURS);
    workload->prepare(workload->size);
    static double times[MOST_RUNS];
    for (long run = 0; run < runs; run++)
        times[run % MOST_RUNS] = workload->run();
    printf("%s, with the driver's share: %.1f ns\n", workload->title,
           median(times, runs < MOST_RUNS ? (size_t)runs : MOST_RUNS));
    stop();
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*print)(void);
    } parts[] = {{"engine", print_engine},   {"details", print_details}, {"scaling", print_scaling},
                 {"threads", print_threads}, {"stalls", print_stalls},   {"memory", print_memory}};
    session_set_up((Harness){0});
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    if (argc >= 4 && strcmp(argv[1], "profile") == 0) {
        session.driver->set_handles =
            argc > 4 && strcmp(argv[4], "new") == 0 ? SETS_ALWAYS_NEW : SETS_REPEAT_AFTER_RESET;
        profile(find_workload(argv[2]), strtol(argv[3], NULL, 10));
        return EXIT_SUCCESS;
    }
    if (argc == 3 && strcmp(argv[1], "compare") == 0) {
        print_on_both_drivers(find_workload(argv[2]));
        return EXIT_SUCCESS;
    }
    bool printed = false;
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        if (argc == 1 || (argc == 2 && strcmp(argv[1], parts[i].name) == 0)) {
            parts[i].print();
            printed = true;
        }
    }
    if (!printed)
        give_up("Usage: benchmark [engine | details | scaling | threads | stalls | memory | compare KEY | profile KEY "
                "RUNS [new]]");
    return EXIT_SUCCESS;
}
