// The layer's messages against the model's. QUERY_CHECKS_SEED=N runs that one program.
#include "model/program.h"
#include "support/test.h"

TEST(the_layer_agrees_with_the_model, LENGTHY) {
    enum { PROGRAMS_FOR_A_DEVICE = 1000 };
    const char *chosen = getenv("QUERY_CHECKS_SEED");
    uint64_t first = chosen ? strtoull(chosen, NULL, 10) : 1;
    uint64_t count = chosen ? 1 : long_form ? LONG_FORM_PROGRAMS : 5000;
    ProgramCounts counts = {0};
    set_setting("MESSAGE_ID_FILTER", ADVICE("finished-by-luck")); // the model has one kind of proof
    RESTART(0);
    for (uint64_t seed = first; seed < first + count; seed++) {
        if (seed % PROGRAMS_FOR_A_DEVICE == 0)
            RESTART(0);
        run_random_program(seed, &counts);
    }
    printf("%llu programs, %llu of them valid; %llu calls compared; messages of each kind:",
           (unsigned long long)counts.programs, (unsigned long long)counts.valid_programs,
           (unsigned long long)counts.calls);
    for (int i = 0; i < SAYING_COUNT; i++)
        printf(" %llu", (unsigned long long)counts.sayings[i]);
    printf("\n");
    for (int i = 0; !chosen && i < SAYING_COUNT; i++)
        assert_true(counts.sayings[i] > 0);
}
