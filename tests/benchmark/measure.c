#include "benchmark/measure.h"

#include <limits.h>
#include <math.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>

enum { WARMING_RUNS = 2, LEAST_RUNS = 5, MOST_RUNS = 4096, MILLISECONDS_EACH = 40 };

size_t rounds = 21;

Setup peer_of(const Workload *workload) {
    return other_tree ? OTHER_BUILD : workload->has_shaders ? KHRONOS_WITH_SHADERS : KHRONOS_LEAN;
}

// The layer's first walk of each stack is slow, so one call must make all the runs. Inlined, this would let the
// compiler split the loop.
__attribute__((noinline)) static bool wants_another_run(size_t count, clock_t *end) {
    if (count == WARMING_RUNS)
        *end = clock() + CLOCKS_PER_SEC / 1000 * MILLISECONDS_EACH;
    return count < WARMING_RUNS + LEAST_RUNS || (count < MOST_RUNS && clock() < *end);
}

double time_workload(const Workload *workload, uint32_t size, Setup setup) {
    static double times[MOST_RUNS];
    SetHandles handles = session.driver->set_handles;
    start(setup);
    workload->prepare(size);
    size_t count = 0;
    clock_t end = 0;
    do
        times[count++] = workload->run();
    while (wants_another_run(count, &end));
    stop();
    session.driver->set_handles = handles;
    return median(&times[WARMING_RUNS], count - WARMING_RUNS);
}

// The program under the launcher is this one, which then times that workload alone, at its usual size.
static double time_under_launcher(const Workload *workload) {
    char launcher[PATH_MAX];
    char program[PATH_MAX] = "";
    char tree_option[PATH_MAX];
    (void)snprintf(launcher, sizeof(launcher), "%s/bin/vk-query-checks", own_tree);
    (void)snprintf(tree_option, sizeof(tree_option), "--layer-root=%s", own_tree);
    char *arguments[] = {
        launcher, "--fail-on-error", "--require-checks", "--", program, tree_option, "time", (char *)workload->key,
        NULL};
    FILE *output = tmpfile();
    if (!output || readlink("/proc/self/exe", program, sizeof(program) - 1) < 0)
        give_up("cannot prepare a run under the launcher");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(output), STDERR_FILENO);
    pid_t child;
    int status;
    if (posix_spawn(&child, launcher, &actions, NULL, arguments, environ) != 0 || waitpid(child, &status, 0) < 0)
        give_up("cannot run %s", launcher);
    posix_spawn_file_actions_destroy(&actions);
    char text[4096] = "";
    const char *mark = pread(fileno(output), text, sizeof(text) - 1, 0) > 0 ? strstr(text, TIME_MARK) : NULL;
    (void)fclose(output);
    if (status != 0 || !mark)
        give_up("the run under the launcher failed:\n%s", text);
    return strtod(mark + strlen(TIME_MARK), NULL);
}

static double time_trial(const Workload *workload, const Trial *trial) {
    if (trial->setting[0])
        setenv(trial->setting[0], trial->setting[1], 1);
    double time = trial->setup == UNDER_LAUNCHER ? time_under_launcher(workload)
                                                 : time_workload(workload, trial->size, trial->setup);
    if (trial->setting[0])
        unsetenv(trial->setting[0]);
    return time;
}

void keep_best(double *best, double time) {
    *best = *best == 0 || time < *best ? time : *best;
}

// The trials take turns, and each one's best round counts, since a shared machine has spells in which everything takes
// twice as long.
void measure(const Workload *workload, Trial *trials, size_t count) {
    for (size_t round = 0; round < rounds; round++) {
        for (size_t i = 0; i < count; i++)
            keep_best(&trials[i].time, time_trial(workload, &trials[i]));
    }
}

void print_time(double nanoseconds) {
    if (fabs(nanoseconds) >= 1e6)
        printf(" %.2f ms |", nanoseconds / 1e6);
    else if (fabs(nanoseconds) >= 1e3)
        printf(" %.1f µs |", nanoseconds / 1e3);
    else
        printf(nanoseconds >= 100 ? " %.0f ns |" : " %.1f ns |", nanoseconds);
}
