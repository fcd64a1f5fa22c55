// Runs the registered tests under cmocka.
//
// Usage: cases [OPTION...] [SUITE [TEST]]
//   --driver=MANIFEST  --layer-root=TREE  --embedded  --khronos  --brief  --long  --show  --triggered
//
// A suite is a file in tests/cases. With no suite on the test driver, it also fails if a rule was never triggered.
// --triggered lists those that were.
#include "support/runner.h"

#include "support/test.h"
#include "vk_query_checks.h"

enum { MOST_RUNS = 2048 };

typedef struct {
    char name[160];
    const char *test;
    const char *suite; // up to its first dot
    int flags;
    void (*function)(void);
    Variant variant;
    bool passes_faults_down;
} Run;

static Run runs[MOST_RUNS];
static size_t run_count;
static bool is_brief;

static void add_run(Run run, const char *suffix) {
    if (run_count == MOST_RUNS)
        abort();
    (void)snprintf(run.name, sizeof(run.name), "%.*s/%s%s", (int)strcspn(run.suite, "."), run.suite, run.test, suffix);
    runs[run_count++] = run;
}

void register_test(const char *file, const char *name, int flags, void (*function)(void)) {
    static const char *const suffixes[VARIANT_COUNT] = {"", " (second versions)", " (aliases, secondaries)"};
    Run run = {.test = name, .suite = strrchr(file, '/') + 1, .flags = flags, .function = function};
    for (run.variant = 0; run.variant < (flags & VARIANTS ? VARIANT_COUNT : 1); run.variant++)
        add_run(run, suffixes[run.variant]);
    if (flags & RULES)
        add_run((Run){.test = name,
                      .suite = run.suite,
                      .flags = flags & NEEDS_STOPS,
                      .function = function,
                      .passes_faults_down = true},
                " (passed down)");
}

static void perform(void **state) {
    const Run *run = *state;
    variant = run->variant;
    test_begin(run->passes_faults_down, run->flags & NEEDS_STOPS);
    run->function();
    if (session.driver)
        session.driver->intercept = NULL;
    end_session();
    expect_silence(run->name, 0);
}

static int clean_up(void **state) {
    test_clean_up();
    return 0;
}

static bool is_chosen(const Run *run, char **filter) {
    size_t length = strcspn(run->suite, ".");
    if ((harness.real_driver && !(run->flags & ANY_DRIVER)) || (is_brief && !long_form && run->flags & LENGTHY))
        return false;
    return !filter[0] || (strlen(filter[0]) == length && strncmp(filter[0], run->suite, length) == 0 &&
                          (!filter[1] || strcmp(filter[1], run->test) == 0));
}

int main(int argc, char **argv) {
    Harness chosen = {0};
    bool lists_triggered = false;
    for (argv += argc > 0; *argv && **argv == '-'; argv++) {
        if (strncmp(*argv, "--driver=", strlen("--driver=")) == 0)
            chosen.real_driver = strchr(*argv, '=') + 1;
        if (strncmp(*argv, "--layer-root=", strlen("--layer-root=")) == 0)
            chosen.layer_root = strchr(*argv, '=') + 1;
        if (strcmp(*argv, "--embedded") == 0)
            chosen.wrap = query_checks_wrap;
        chosen.above_khronos |= strcmp(*argv, "--khronos") == 0;
        lists_triggered |= strcmp(*argv, "--triggered") == 0;
        is_brief |= strcmp(*argv, "--brief") == 0;
        long_form |= strcmp(*argv, "--long") == 0;
        inbox.print |= strcmp(*argv, "--show") == 0;
    }
    const char *long_tests = getenv("QUERY_CHECKS_LONG_TESTS");
    long_form |= long_tests && *long_tests;
    session_set_up(chosen);

    static struct CMUnitTest tests[MOST_RUNS];
    size_t count = 0;
    for (Run *run = runs; run < runs + run_count; run++) {
        if (is_chosen(run, argv))
            tests[count++] = (struct CMUnitTest){run->name, perform, NULL, clean_up, run};
    }
    if (!count)
        print_error("no test has that name\n");
    int failures = count ? _cmocka_run_group_tests("cases", tests, count, NULL, NULL) : 1;
    if (lists_triggered)
        print_triggered_rules();
    return failures || (!harness.real_driver && !*argv && print_untriggered_rules());
}
