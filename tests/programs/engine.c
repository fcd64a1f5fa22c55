// A game that reaches Vulkan only through its wrapper. Each argument is a frame with that fault.
#include "rhi.h"

#include <string.h>
#include <threads.h>

static void animate_water(void) {
    rhi_update(); // @water
}

static void animate_fire(void) {
    rhi_update(); // @fire
}

static void time_shadows(void) {
    rhi_timestamp(0); // @shadows
}

static void time_sky(void) {
    rhi_timestamp(1); // @sky
}

static void draw_frame(const char *fault) {
    rhi_begin(); // @begin
    if (strcmp(fault, "shadows") == 0)
        time_shadows();
    if (strcmp(fault, "sky") == 0)
        time_sky();
    rhi_submit(); // @submit
    if (strcmp(fault, "water") == 0)
        animate_water();
    if (strcmp(fault, "fire") == 0)
        animate_fire();
    rhi_wait();
}

// It updates the set with no wait, on the first frame that its profiler happens to find finished.
static void race(void) {
    for (bool is_finished = false; !is_finished; rhi_wait()) {
        rhi_begin();
        rhi_reset_timers();
        rhi_submit();
        rhi_wait();
        rhi_begin();
        time_shadows();
        rhi_submit();
        (void)thrd_sleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
        is_finished = rhi_poll();
        if (is_finished)
            animate_water();
    }
}

int main(int argc, char **argv) {
    rhi_start();
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "race") == 0) {
            race();
        } else if (strcmp(argv[i], "allocate") == 0) { // which is valid
            rhi_allocate();
            rhi_update();
        } else {
            draw_frame(argv[i]);
        }
    }
    return 0;
}
