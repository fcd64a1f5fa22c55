// Valid ways of running a process that a layer can trip over. It runs on the test driver, and takes one of the names at
// its end. It never destroys its device.
#include "support/actions.h"

#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <ucontext.h>

void cannot_host(const char *names) {
    give_up("the driver lacks %s", names);
}

void give_up(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
    _Exit(90);
}

static VkQueryPool timers;

// The launcher enables the layer, if it is to be.
static void start(void) {
    MUST(session_try_start(&(SessionOptions){.no_layers = true, .core_features_only = true}));
    timers = ready_query_pool(TIMESTAMP, 4096);
}

static void make_a_mistake(void) {
    vkResetQueryPool(session.device, timers, 4096, 1);
}

static ucontext_t scheduler;
static void (*fiber_job)(void);

// Coroutine libraries give the first frame a dummy return address.
static uintptr_t dummy_return = (uintptr_t)UINT64_C(0xDEADDEADDEADDEAD);

static void enter_fiber(void) {
    ((volatile uintptr_t *)__builtin_frame_address(0))[1] = dummy_return;
    fiber_job();
    setcontext(&scheduler);
}

// So many bytes above the stack can be read.
static void run_on_fiber(void (*job)(void), size_t size, size_t above) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *memory = mmap(NULL, size + above + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ucontext_t fiber;
    if (mprotect(memory + page, size + above, PROT_READ | PROT_WRITE) != 0 || getcontext(&fiber) != 0)
        give_up("cannot make a fiber");
    memset(memory + page + size, 0xA5, above);
    fiber.uc_stack = (stack_t){.ss_sp = memory + page, .ss_size = size};
    fiber_job = job;
    makecontext(&fiber, enter_fiber, 0);
    swapcontext(&scheduler, &fiber);
}

static void use_fibers(void) {
    run_on_fiber(start, 1 << 20, 0);
    run_on_fiber(make_a_mistake, 8192, 0);
}

__attribute__((noinline)) static void take_return_address(void) {
    dummy_return = (uintptr_t)__builtin_return_address(0);
}

// The dummy lies in this function, whose frame would end above the stack. Only the first fiber has memory there.
static void use_fibers_that_return_to_code(void) {
    volatile char room[2000];
    room[0] = 0;
    take_return_address();
    start();
    run_on_fiber(make_a_mistake, 16384, 4096);
    run_on_fiber(make_a_mistake, 16384, 0);
    (void)room[0];
}

// The frames cross pages, whose use the layer must ask the system about.
__attribute__((noinline)) static void descend(int depth) { // NOLINT(misc-no-recursion)
    volatile char room[3000];
    room[0] = 0;
    if (depth) {
        descend(depth - 1);
    } else {
        host_reset(timers, 0, 1);
        make_a_mistake();
    }
    (void)room[0];
}

static void use_deep_frames(void) {
    start();
    descend(10);
}

static void leave(int number) {
    exit(0); // NOLINT(bugprone-signal-handler,cert-sig30-c): games do
}

static void *do_nothing(void *unused) {
    return NULL;
}

static void set_alarm(void) {
    pthread_t thread; // the heap takes its locks only once there has been a second
    pthread_create(&thread, NULL, do_nothing, NULL);
    pthread_join(thread, NULL);
    (void)signal(SIGALRM, leave);
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = 20000}, NULL);
}

static void exit_inside_a_submit(void) {
    start();
    VkCommandBuffer cb = record();
    vkCmdResetQueryPool(cb, timers, 0, 4096);
    for (uint32_t slot = 4096; slot-- > 0;)
        timestamp(cb, timers, slot);
    MUST(submit(finish(cb)));
    for (set_alarm();; wait_idle())
        MUST(submit(cb));
}

static void exit_inside_the_heap(void) {
    static void *volatile blocks[64];
    start();
    set_alarm();
    for (size_t turn = 0;; turn++) {
        free(blocks[turn % LENGTH_OF(blocks)]);
        blocks[turn % LENGTH_OF(blocks)] = malloc(2000 + turn % 7919);
    }
}

// Takes every number that a log could have had.
static void open_own_files(void) {
    for (int i = 0; i < 80; i++)
        (void)open("own", O_WRONLY | O_CREAT | O_APPEND, 0600);
}

static void close_everything(void) {
    start();
    for (int descriptor = STDERR_FILENO + 1; descriptor < 1024; descriptor++)
        close(descriptor);
    open_own_files();
    if (chdir("/") != 0)
        give_up("cannot leave the folder");
    make_a_mistake();
    destroy_objects();
    session_end();
    for (int descriptor = STDERR_FILENO + 1; descriptor < 80; descriptor++) {
        if (fcntl(descriptor, F_GETFD) < 0)
            give_up("descriptor %d was closed", descriptor);
    }
}

static void print(void) {
    start();
    (void)puts("the program's own words");
}

static void print_and_err(void) {
    print();
    (void)fflush(stdout);
    open_own_files();
    make_a_mistake();
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*function)(void);
    } ways[] = {{"fibers", use_fibers},
                {"fibers-returning-to-code", use_fibers_that_return_to_code},
                {"deep", use_deep_frames},
                {"exit-in-submit", exit_inside_a_submit},
                {"exit-in-heap", exit_inside_the_heap},
                {"close", close_everything},
                {"print", print},
                {"print-and-err", print_and_err}};
    const char *given = getenv("VK_INSTANCE_LAYERS");
    char layers[256];
    (void)snprintf(layers, sizeof(layers), "%s", given ? given : "");
    session_set_up((Harness){0});
    setenv("VK_INSTANCE_LAYERS", layers, 1);
    for (size_t i = 0; argc == 2 && i < LENGTH_OF(ways); i++) {
        if (strcmp(argv[1], ways[i].name) == 0) {
            ways[i].function();
            return 0;
        }
    }
    give_up("no such way");
}
