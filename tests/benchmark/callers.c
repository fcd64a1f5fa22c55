#include "benchmark/callers.h"

#include "benchmark/game.h"

#include <ucontext.h>

enum { DEPTH = 30, FIBERS = 64, FIBER_STACK = 64 << 10, DRAWS_EACH_JOB = 100 };

#define TIMES_10(statements) \
    statements statements statements statements statements statements statements statements statements statements
#define TIMES_2000(statements) TIMES_10(TIMES_10(TIMES_10(statements statements)))

// The frames are large enough for the stack to cross pages.
__attribute__((noinline)) static double descend(uint32_t depth, double (*run)(void)) { // NOLINT(misc-no-recursion)
    volatile char locals[400];
    locals[depth] = 0;
    double time = depth > 1 ? descend(depth - 1, run) : run();
    return time + locals[depth];
}

double run_deep_game_frame(void) {
    return descend(DEPTH, run_game_frame);
}

static ucontext_t scheduler;
static ucontext_t fibers[FIBERS];
static uint32_t next_draw;

static double record_job(void) {
    for (uint32_t end = next_draw + DRAWS_EACH_JOB; next_draw < end; next_draw++)
        record_draw(first_part, next_draw);
    return 0;
}

static void run_fiber(void) {
    descend(DEPTH, record_job);
}

__attribute__((noinline)) static void run_job(uint32_t index) {
    static _Alignas(64) char stacks[FIBERS][FIBER_STACK];
    if (getcontext(&fibers[index]) != 0)
        give_up("cannot make a fiber");
    fibers[index].uc_stack = (stack_t){.ss_sp = stacks[index], .ss_size = FIBER_STACK};
    fibers[index].uc_link = &scheduler;
    makecontext(&fibers[index], run_fiber, 0);
    if (swapcontext(&scheduler, &fibers[index]) != 0)
        give_up("cannot switch to a fiber");
}

static void record_on_fibers(Part *part) {
    begin(part->cb);
    for (next_draw = 0; next_draw < DRAWS;)
        run_job(next_draw / DRAWS_EACH_JOB % FIBERS);
    finish(part->cb);
}

double run_game_frame_on_fibers(void) {
    return time_game_frame(record_on_fibers);
}

// Every caller enters the wrapper with the same stack pointer.
static void record_from_many_callers(Part *part) { // NOLINT(readability-function-size)
    begin(part->cb);
    for (uint32_t draw = 0; draw < DRAWS;) {
        TIMES_2000(record_draw(part, draw++);)
    }
    finish(part->cb);
}

double run_game_frame_from_many_callers(void) {
    return time_game_frame(record_from_many_callers);
}

double run_draws_from_many_sites(void) { // NOLINT(readability-function-size)
    VkCommandBuffer cb = first_part->cb;
    const VkDescriptorSet *next = first_part->chosen;
    choose(first_part);
    double start = now();
    begin_draws(cb);
    TIMES_2000(vkCmdBindDescriptorSets(cb, GRAPHICS, level.layout, 1, 1, next++, 0, NULL); vkCmdDraw(cb, 3, 1, 0, 0);)
    submit_draws(cb);
    return (now() - start) / (double)(next - first_part->chosen);
}
