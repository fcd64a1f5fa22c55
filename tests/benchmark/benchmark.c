// Measures what layers add to the test driver, and prints the tables of docs/performance.md.
//
// Usage: benchmark [--rounds=N] [PART]       all parts by default; USAGE lists them
//        benchmark [--rounds=N] compare KEY  one workload's row
//        benchmark profile KEY RUNS [new]    one workload under this layer; `new` never reuses handles
//        benchmark check                     every workload under each layer, untimed, to show that it is valid
#include "base/chain.h"
#include "benchmark/backlogs.h"
#include "benchmark/engine.h"
#include "benchmark/faults.h"
#include "benchmark/game.h"
#include "benchmark/workloads.h"
#include "support/descriptors.h"
#include "support/heap.h"
#include "support/inbox.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define USAGE \
    "Usage: benchmark [--rounds=N] [game | engine | details | settings | faults | scaling | threads | stalls | " \
    "memory | check " \
    "| compare KEY | profile KEY RUNS [new]]"

TestHeap test_heap;

typedef enum { NO_LAYER, OURS, KHRONOS_LEAN, KHRONOS_WITH_SHADERS, OURS_COUNTING } Setup;

enum { LEAST_RUNS = 5, MOST_RUNS = 4096, MILLISECONDS_EACH = 40, WARMING_FRAMES = 4 };

static size_t rounds = 21;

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

// The test driver leaves these limits too low for the Khronos layer.
static void raise_limits(VkPhysicalDeviceProperties2 *properties) {
    VkPhysicalDevicePushDescriptorPropertiesKHR *pushes =
        (void *)chain_find(properties, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES_KHR);
    if (pushes)
        pushes->maxPushDescriptors = 32;
    properties->properties.limits.viewportBoundsRange[0] = -4096;
    properties->properties.limits.viewportBoundsRange[1] = 4096;
    properties->properties.limits.maxBoundDescriptorSets = 8;
    properties->properties.limits.maxColorAttachments = 8;
    properties->properties.limits.maxPushConstantsSize = 256;
}

static Setup peer_of(const Workload *workload) {
    return workload->has_shaders ? KHRONOS_WITH_SHADERS : KHRONOS_LEAN;
}

static void start(Setup setup) {
    static const VkValidationFeatureDisableEXT lean[] = {
        VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT, VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT,
        VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT, VK_VALIDATION_FEATURE_DISABLE_SHADERS_EXT};
    bool is_peer = setup == KHRONOS_LEAN || setup == KHRONOS_WITH_SHADERS;
    VkValidationFeaturesEXT disabled = {VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,         NULL, 0, NULL,
                                        LENGTH_OF(lean) - (setup == KHRONOS_WITH_SHADERS), lean};
    SessionOptions options = {
        .layers = {is_peer ? KHRONOS_LAYER : OUR_LAYER},
        .no_layers = setup == NO_LAYER,
        .layer_root = setup == OURS_COUNTING ? COUNTING_LAYER_ROOT : NULL,
        .instance_chain = is_peer ? &disabled : NULL,
        .extension = "VK_KHR_push_descriptor",
        .core_features_only = true,
        .current_khronos = is_peer,
    };
    session.driver->edit_properties = raise_limits;
    if (is_peer && access(CURRENT_KHRONOS_LAYER, R_OK) != 0)
        give_up("the current Khronos layer is missing; it comes with chromium-common");
    if (session_try_start(&options) != VK_SUCCESS)
        give_up("cannot start with %s; is it installed?", options.layers[0]);
    inbox.on_message = reject_message;
    inbox_open();
}

static void stop(void) {
    session.driver->intercept = NULL;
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
    for (size_t round = 0; round < rounds; round++) {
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

static void print_comparison(const Workload *workload) {
    Trial trials[] = {{workload->size, NO_LAYER, 0}, {workload->size, OURS, 0}, {workload->size, peer_of(workload), 0}};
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

static void print_rows(const Workload *first, const Workload *end) {
    printf("| Work | This layer | Khronos, lean | Times less |\n|---|--:|--:|--:|\n");
    for (const Workload *workload = first; workload != end && !workload->growth; workload++) {
        printf("| %s |", workload->title);
        print_comparison(workload);
        printf("\n");
    }
    printf("\n");
}

static void print_game(void) {
    print_rows(&workloads[GAME_FRAME], &workloads[ENGINE_FRAME]);
}

static void print_engine(void) {
    printf("| Work | This layer | Khronos, lean | Times less | Never reused: this layer | Khronos, lean | Times less "
           "|\n|---|--:|--:|--:|--:|--:|--:|\n");
    for (const Workload *workload = &workloads[ENGINE_FRAME]; workload < workloads + FIRST_DETAIL; workload++)
        print_on_both_drivers(workload);
    printf("\n");
}

static void print_details(void) {
    print_rows(&workloads[FIRST_DETAIL], NULL);
}

static void print_added_time(const Workload *workload) {
    Trial trials[] = {{workload->size, NO_LAYER, 0}, {workload->size, OURS, 0}};
    measure(workload, trials, LENGTH_OF(trials));
    print_time(trials[OURS].time - trials[NO_LAYER].time);
}

static void print_settings(void) {
    static const char *const settings[][2] = {{"VK_QUERY_CHECKS_STACK_DEPTH", "1"},
                                              {"VK_QUERY_CHECKS_STACK_DEPTH", "8"},
                                              {"VK_QUERY_CHECKS_STACK_DEPTH", "16"},
                                              {"VK_QUERY_CHECKS_CHECK_DRAWS", "false"}};
    const Workload *frames[] = {&workloads[GAME_FRAME], &workloads[ENGINE_FRAME]};
    printf("| Setting | %s | %s |\n|---|--:|--:|\n", frames[0]->title, frames[1]->title);
    for (size_t i = 0; i < LENGTH_OF(settings); i++) {
        printf("| `%s=%s` |", settings[i][0], settings[i][1]);
        setenv(settings[i][0], settings[i][1], 1);
        for (size_t j = 0; j < LENGTH_OF(frames); j++)
            print_added_time(frames[j]);
        unsetenv(settings[i][0]);
        printf("\n");
    }
    printf("\n");
}

static void print_faults(void) {
    const Workload *faults[] = {&range_fault, &stale_set_fault};
    printf("| Fault | Muted | Past its repeat limit |\n|---|--:|--:|\n");
    for (size_t i = 0; i < LENGTH_OF(faults); i++) {
        printf("| %s |", faults[i]->title);
        setenv("VK_QUERY_CHECKS_MESSAGE_ID_FILTER", faults[i]->key, 1);
        print_added_time(faults[i]);
        unsetenv("VK_QUERY_CHECKS_MESSAGE_ID_FILTER");
        print_added_time(faults[i]);
        printf("\n");
    }
    printf("\n");
}

static void print_growth(const Workload *workload) {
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

static void print_scaling(void) {
    printf("| What grows | From | Added for each | To | Added for each | Growth |\n|---|--:|--:|--:|--:|--:|\n");
    for (const Workload *workload = workloads; workload->key; workload++) {
        if (workload->growth)
            print_growth(workload);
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

// What a set of one written array takes for each element, with its pool.
static void print_descriptor_size(const char *title, VkDescriptorBindingFlags flags) {
    enum { COUNT = 16384 };
    const VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
    start(OURS_COUNTING);
    usual_image_view();
    usual_buffer();
    VkDescriptorSetLayout layout = LAYOUT({0, type, COUNT, flags});
    int64_t before = test_heap.bytes;
    VkDescriptorSet set = set_with(layout, 0, 0);
    for (uint32_t i = 0; i < COUNT; i++)
        WRITE(set, 0, i, 1, type);
    print_figure(title, (double)(test_heap.bytes - before) / COUNT, 1);
    stop();
}

static uint64_t warm_heap_calls(const Workload *workload, int frames) {
    start(OURS_COUNTING);
    workload->prepare(workload->size);
    uint64_t calls = 0;
    for (int frame = -WARMING_FRAMES; frame < frames; frame++) {
        calls = frame == 0 ? test_heap.allocations + test_heap.frees : calls;
        workload->run();
    }
    calls = test_heap.allocations + test_heap.frees - calls;
    stop();
    return calls;
}

static void print_warm_heap(void) {
    print_figure("Heap calls in 200 warm frames of the game", (double)warm_heap_calls(&workloads[GAME_FRAME], 200), 0);
    uint64_t calls =
        warm_heap_calls(&workloads[ENGINE_FRAME], 1000) + warm_heap_calls(&workloads[PIPELINED_FRAME], 1000);
    session.driver->set_handles = SETS_ALWAYS_NEW;
    calls += warm_heap_calls(&workloads[ENGINE_FRAME], 1000);
    print_figure("Heap calls in 3,000 other warm frames, on both drivers", (double)calls, 0);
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
    print_descriptor_size("Bytes for each stored descriptor", 0);
    print_descriptor_size("Bytes for each partially bound descriptor", VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT);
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

static void check(const Workload *workload, Setup setup) {
    start(setup);
    workload->prepare(workload->size);
    workload->run();
    workload->run();
    stop();
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
}

static void check_all(void) {
    for (const Workload *workload = workloads; workload->key; workload++) {
        printf("%s\n", workload->key);
        check(workload, OURS);
        if (!workload->growth && !workload->is_misjudged && access(CURRENT_KHRONOS_LAYER, R_OK) == 0)
            check(workload, peer_of(workload));
    }
}

static void print_parts(const char *name) {
    static const struct {
        const char *name;
        void (*print)(void);
        bool uses_real_time;
    } parts[] = {{"game", print_game},
                 {"engine", print_engine},
                 {"details", print_details},
                 {"settings", print_settings},
                 {"faults", print_faults},
                 {"scaling", print_scaling},
                 {"threads", print_threads, true},
                 {"stalls", print_stalls, true},
                 {"memory", print_memory}};
    bool printed = false;
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        if (!name || strcmp(name, parts[i].name) == 0) {
            uses_real_time = parts[i].uses_real_time;
            parts[i].print();
            printed = true;
        }
    }
    if (!printed)
        give_up(USAGE);
}

int main(int argc, char **argv) {
    session_set_up((Harness){0});
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    if (argc > 1 && strncmp(argv[1], "--rounds=", strlen("--rounds=")) == 0) {
        long number = strtol(argv[1] + strlen("--rounds="), NULL, 10);
        if (number < 1)
            give_up("the number of rounds must be positive");
        rounds = (size_t)number;
        argc--;
        argv++;
    }
    if (argc >= 4 && strcmp(argv[1], "profile") == 0) {
        session.driver->set_handles =
            argc > 4 && strcmp(argv[4], "new") == 0 ? SETS_ALWAYS_NEW : SETS_REPEAT_AFTER_RESET;
        profile(find_workload(argv[2]), strtol(argv[3], NULL, 10));
    } else if (argc == 3 && strcmp(argv[1], "compare") == 0) {
        const Workload *workload = find_workload(argv[2]);
        (workload->growth ? print_growth : print_on_both_drivers)(workload);
    } else if (argc == 2 && strcmp(argv[1], "check") == 0) {
        check_all();
    } else if (argc <= 2) {
        print_parts(argv[1]);
    } else {
        give_up(USAGE);
    }
    return EXIT_SUCCESS;
}
