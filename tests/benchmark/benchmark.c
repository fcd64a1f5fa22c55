// Measures what layers add to the test driver, and prints the tables of docs/performance.md.
#include "benchmark/longest_calls.h"
#include "benchmark/measure.h"
#include "benchmark/memory.h"
#include "benchmark/tables.h"
#include "benchmark/threads.h"

#include <string.h>

static const char usage[] =
    "Usage: benchmark [OPTION...] [PART...]               those tables, or all\n"
    "       benchmark [OPTION...] compare KEY...          the rows of those workloads\n"
    "       benchmark [OPTION...] profile KEY RUNS [new]  one under this layer alone; `new` never reuses handles\n"
    "       benchmark [OPTION...] time KEY                one round of it, as under the launcher\n"
    "       benchmark check                               every workload, untimed, to show that it is valid\n"
    "       benchmark list                                the parts and the keys\n"
    "  --rounds=N         the best of N rounds counts, not of 21\n"
    "  --large            for profile and time: the larger of a workload's two sizes\n"
    "  --layer-root=TREE  time that build's layer in place of this one's\n"
    "  --against=TREE     compare with that build's layer in place of the Khronos layer";

static const struct {
    const char *name;
    void (*print)(void);
    bool uses_real_time;
} parts[] = {
    {"game", print_game},
    {"engine", print_engine},
    {"details", print_details},
    {"shapes", print_shapes},
    {"stacks", print_stacks},
    {"settings", print_settings},
    {"faults", print_faults},
    {"scaling", print_scaling},
    {"destroys", print_destroys},
    {"arrays", print_arrays},
    {"layouts", print_layouts},
    {"longest", print_longest_calls},
    {"threads", print_threads, true},
    {"stalls", print_stalls, true},
    {"memory", print_memory},
};

static bool takes_large_size;

static uint32_t positive(const char *text) {
    char *end;
    long number = strtol(text, &end, 10);
    if (*end || number < 1 || number > INT32_MAX)
        give_up("'%s' is not a positive number", text);
    return (uint32_t)number;
}

static Workload chosen_workload(const char *key) {
    Workload workload = *find_workload(key);
    if (takes_large_size && !workload.large_size)
        give_up("the workload '%s' has only one size", key);
    workload.size = takes_large_size ? workload.large_size : workload.size;
    return workload;
}

static void profile(Workload workload, uint32_t runs) {
    static double times[4096];
    start(OURS);
    workload.prepare(workload.size);
    for (uint32_t run = 0; run < runs; run++)
        times[run % LENGTH_OF(times)] = workload.run();
    printf("%s, with the driver's share: %.1f ns\n", workload.title, median(times, min_u32(runs, LENGTH_OF(times))));
    stop();
}

static void check(const Workload *workload, Setup setup) {
    start(setup);
    workload->prepare(workload->size);
    for (int run = 0; run < (setup == OURS ? 3 : 2); run++)
        workload->run();
    stop();
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
}

// The Khronos layer is slow to load a level, so it sees no workload that differs from another only in its callers.
static void check_all(void) {
    bool has_peer = access(CURRENT_KHRONOS_LAYER, R_OK) == 0;
    for (const Workload *const *list = workload_lists; *list; list++) {
        for (const Workload *workload = *list; workload->key; workload++) {
            if (workload->is_slow_to_load)
                continue;
            printf("%s\n", workload->key);
            check(workload, OURS);
            if (has_peer && !workload->large_size && !workload->is_faulted && *list != caller_workloads)
                check(workload, peer_of(workload));
        }
    }
    check_streaming();
    const Workload *chain = find_workload("chain");
    check(chain, LINKED_IN);
    rounds = 1;
    measure(chain, &(Trial){chain->size, UNDER_LAUNCHER}, 1);
}

static void list_all(void) {
    printf("Parts:");
    for (size_t i = 0; i < LENGTH_OF(parts); i++)
        printf(" %s", parts[i].name);
    printf("\n");
    for (const Workload *const *list = workload_lists; *list; list++) {
        printf("\n");
        for (const Workload *workload = *list; workload->key; workload++)
            printf("%-18s%s\n", workload->key, workload->title);
    }
}

// All of them for NULL.
static void print_part(const char *name) {
    bool printed = false;
    for (size_t i = 0; i < LENGTH_OF(parts); i++) {
        if (!name || strcmp(name, parts[i].name) == 0) {
            uses_real_time = parts[i].uses_real_time;
            parts[i].print();
            printed = true;
        }
    }
    if (!printed)
        give_up("%s", usage);
}

static const char *value_of(const char *argument, const char *option) {
    return strncmp(argument, option, strlen(option)) == 0 ? argument + strlen(option) : NULL;
}

static void take_option(const char *argument) {
    if (value_of(argument, "--rounds="))
        rounds = positive(value_of(argument, "--rounds="));
    else if (strcmp(argument, "--large") == 0)
        takes_large_size = true;
    else if (value_of(argument, "--layer-root="))
        own_tree = value_of(argument, "--layer-root=");
    else if (value_of(argument, "--against="))
        other_tree = value_of(argument, "--against=");
    else
        give_up("%s", usage);
}

int main(int argc, char **argv) {
    session_set_up((Harness){0});
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    for (argc--, argv++; argc > 0 && **argv == '-'; argc--, argv++)
        take_option(*argv);
    if (argc <= 0) {
        print_part(NULL);
    } else if (strcmp(*argv, "profile") == 0 && (argc == 3 || (argc == 4 && strcmp(argv[3], "new") == 0))) {
        session.driver->set_handles = argc == 4 ? SETS_ALWAYS_NEW : SETS_REPEAT_AFTER_RESET;
        profile(chosen_workload(argv[1]), positive(argv[2]));
    } else if (strcmp(*argv, "time") == 0 && argc == 2) {
        Workload workload = chosen_workload(argv[1]);
        printf(TIME_MARK "%f\n", time_workload(&workload, workload.size, OURS));
    } else if (strcmp(*argv, "compare") == 0 && argc > 1) {
        while (*++argv)
            print_row(find_workload(*argv));
    } else if (strcmp(*argv, "check") == 0 && argc == 1) {
        check_all();
    } else if (strcmp(*argv, "list") == 0 && argc == 1) {
        list_all();
    } else {
        for (; *argv; argv++)
            print_part(*argv);
    }
    return EXIT_SUCCESS;
}
