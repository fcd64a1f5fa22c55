#include "benchmark/tables.h"

#include "benchmark/measure.h"

#define SETTING(key) "VK_QUERY_CHECKS_" key

static const char *peer_title(void) {
    return other_tree ? "The other build" : "Khronos, lean";
}

// The first trial has no layer.
static void print_added_times(const Workload *workload, Trial *trials, size_t count) {
    measure(workload, trials, count);
    for (size_t i = 1; i < count; i++)
        print_time(trials[i].time - trials[0].time);
}

static void print_ratio(const Trial *trials, size_t above, size_t below, int decimals) {
    printf(" %.*f |", decimals, (trials[above].time - trials[0].time) / (trials[below].time - trials[0].time));
}

static void print_comparison(const Workload *workload) {
    Trial trials[] = {{workload->size, NO_LAYER}, {workload->size, OURS}, {workload->size, peer_of(workload)}};
    bool has_peer = other_tree || !workload->is_faulted;
    print_added_times(workload, trials, LENGTH_OF(trials) - !has_peer);
    if (has_peer)
        print_ratio(trials, 2, 1, other_tree ? 2 : 0);
    else
        printf(" an error | |");
}

static void print_on_both_drivers(const Workload *workload) {
    print_comparison(workload);
    session.driver->set_handles = SETS_ALWAYS_NEW;
    print_comparison(workload);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
}

static void print_growth(const Workload *workload) {
    uint32_t small = workload->size;
    uint32_t large = workload->large_size;
    Trial trials[] = {{small, NO_LAYER}, {small, OURS}, {large, NO_LAYER}, {large, OURS}};
    measure(workload, trials, LENGTH_OF(trials));
    double before = trials[1].time - trials[0].time;
    double after = trials[3].time - trials[2].time;
    printf(" %u |", small);
    print_time(before);
    printf(" %u |", large);
    print_time(after);
    printf(" %.2f |", after / before);
}

static void print_one(const Workload *workload, void (*print_cells)(const Workload *workload)) {
    printf("| %s |", workload->title);
    print_cells(workload);
    printf("\n");
}

static void print_all(const Workload *list, void (*print_cells)(const Workload *workload)) {
    for (; list->key; list++)
        print_one(list, print_cells);
    printf("\n");
}

void print_row(const Workload *workload) {
    print_one(workload, workload->large_size ? print_growth : print_comparison);
}

static void print_comparisons(const Workload *list) {
    printf("| Work | This layer | %s | Times less |\n|---|--:|--:|--:|\n", peer_title());
    print_all(list, print_comparison);
}

void print_game(void) {
    print_comparisons(game_workloads);
}

void print_details(void) {
    print_comparisons(detail_workloads);
}

void print_engine(void) {
    printf("| Work | This layer | %s | Times less | Never reused: this layer | %s | Times less "
           "|\n|---|--:|--:|--:|--:|--:|--:|\n",
           peer_title(), peer_title());
    print_all(engine_workloads, print_on_both_drivers);
}

static void print_each_way(const Workload *workload) {
    uint32_t size = workload->size;
    Trial trials[] = {
        {size, NO_LAYER}, {size, OURS}, {size, LINKED_IN}, {size, UNDER_LAUNCHER}, {size, peer_of(workload)}};
    print_added_times(workload, trials, LENGTH_OF(trials));
    print_ratio(trials, 4, 1, other_tree ? 2 : 0);
}

void print_shapes(void) {
    printf("| Work | This layer | Linked in | Under the launcher | %s | Times less |\n|---|--:|--:|--:|--:|--:|\n",
           peer_title());
    print_all(shape_workloads, print_each_way);
}

static void print_depths(const Workload *workload) {
    uint32_t size = workload->size;
    Trial trials[] = {
        {size, NO_LAYER}, {size, OURS, {SETTING("STACK_DEPTH"), "1"}}, {size, OURS, {SETTING("STACK_DEPTH"), "8"}}};
    print_added_times(workload, trials, LENGTH_OF(trials));
    print_ratio(trials, 2, 1, 2);
}

void print_stacks(void) {
    printf("| Work | `stack_depth` 1 | `stack_depth` 8 | Growth |\n|---|--:|--:|--:|\n");
    print_one(find_workload("game"), print_depths);
    print_one(find_workload("engine"), print_depths);
    print_all(caller_workloads, print_depths);
}

static void print_under_settings(const Workload *workload) {
    uint32_t size = workload->size;
    Trial trials[] = {{size, NO_LAYER},
                      {size, OURS},
                      {size, OURS, {SETTING("CHECK_IMAGE_LAYOUTS"), "false"}},
                      {size, OURS, {SETTING("CHECK_DRAWS"), "false"}},
                      {size, OURS, {SETTING("STACK_DEPTH"), "16"}}};
    print_added_times(workload, trials, LENGTH_OF(trials));
}

void print_settings(void) {
    printf("| Work | Defaults | `check_image_layouts` off | `check_draws` off | `stack_depth` 16 "
           "|\n|---|--:|--:|--:|--:|\n");
    print_one(find_workload("game"), print_under_settings);
    print_one(find_workload("barrier"), print_under_settings);
    printf("\n");
}

static void print_muted_and_repeated(const Workload *fault) {
    Trial trials[] = {
        {fault->size, NO_LAYER}, {fault->size, OURS, {SETTING("MESSAGE_ID_FILTER"), fault->key}}, {fault->size, OURS}};
    print_added_times(fault, trials, LENGTH_OF(trials));
}

void print_faults(void) {
    printf("| Fault | Muted | Past its repeat limit |\n|---|--:|--:|\n");
    print_all(fault_workloads, print_muted_and_repeated);
}

static void print_growths(const Workload *list) {
    printf("| What grows | From | Added | To | Added | Growth |\n|---|--:|--:|--:|--:|--:|\n");
    print_all(list, print_growth);
}

void print_scaling(void) {
    print_growths(scaling_workloads);
}

void print_destroys(void) {
    print_growths(destroy_workloads);
}

void print_arrays(void) {
    print_growths(array_workloads);
}

void print_layouts(void) {
    print_growths(layout_workloads);
}
