// The callers of an earlier call. A walk is remembered, and must never be taken for that of another stack.
#include "support/test.h"

#include "support/random.h"

#include <pthread.h>

enum { KEPT_FRAMES = 8, MOST_LINKS = 40 };

// A chain of calls that is chosen at run time. The last link writes a timestamp, so that a later message names its
// stack.
typedef struct Link {
    void (*function)(const struct Link *rest);
    const char *name;
    size_t room; // for a frame whose size varies
} Link;

static _Thread_local VkCommandBuffer recording;
static _Thread_local VkQueryPool timers;
static _Thread_local volatile int returns;
static _Thread_local volatile uintptr_t escaped; // so that no compiler shrinks a frame

#define LINK_FUNCTION(name, ...) \
    EXPORTED void name(const Link *link); \
    __attribute__((noinline)) void name(const Link *link) { \
        __VA_ARGS__; \
        room[0] = __LINE__ % 100; \
        escaped = (uintptr_t)room; \
        if (link[1].function) \
            link[1].function(link + 1); \
        else \
            vkCmdWriteTimestamp(recording, TOP, timers, 0); \
        escaped = 0; \
        returns += room[0]; \
    }

LINK_FUNCTION(small_link, volatile char room[1])
LINK_FUNCTION(twin_link, volatile char room[1])
LINK_FUNCTION(paged_link, volatile char room[5000])
LINK_FUNCTION(varying_link, volatile char room[1 + link->room])
LINK_FUNCTION(aligned_link, _Alignas(128) volatile char room[128])
LINK_FUNCTION(aligned_varying_link, volatile char more[1 + link->room]; _Alignas(64) volatile char room[64];
              more[0] = 0; returns += more[0])
LINK_FUNCTION(huge_link, volatile char room[600 << 10])

#define LINK(function) \
    { function, #function, 0 }

static void record_through(const Link *chain) {
    timers = ready_query_pool(TIMESTAMP, 1);
    recording = record();
    chain->function(chain);
}

// Gives the text from the recorded command's innermost frame on.
static const char *kept_frames_of(VkCommandBuffer cb, VkQueryPool pool) {
    submit(finish(cb));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    wait_idle();
    const char *party = strstr(last_message()->text, "\nvkCmdWriteTimestamp was called at ");
    assert_non_null(party);
    return party + strlen("\nvkCmdWriteTimestamp was called at ");
}

// Returns what follows those frames.
static const char *expect_frames(const char *text, const Link *chain, size_t length, size_t frames) {
    for (size_t i = 0; i < frames; i++) {
        const char *name = chain[length - 1 - i].name;
        text += i && strncmp(text, "    from ", strlen("    from ")) == 0 ? strlen("    from ") : 0;
        if (strncmp(text, name, strlen(name)) != 0)
            fail_msg("frame %zu is not %s: %s", i, name, text);
        text = strchr(text, '\n') + 1;
    }
    return text;
}

static void try_random_chains(uint8_t depth, int rounds) {
    static const Link kinds[] = {LINK(small_link),   LINK(twin_link),    LINK(paged_link),
                                 LINK(varying_link), LINK(aligned_link), LINK(aligned_varying_link)};
    Link chain[MOST_LINKS + 1] = {{0}};
    size_t length = depth + 2U;
    uint64_t random = depth;
    for (size_t i = 0; i < length; i++)
        chain[i] = kinds[0];
    for (int round = 0; round < rounds; round++) {
        Link *changed = &chain[(next_random(&random) >> 32) * length >> 32];
        *changed = kinds[next_random(&random) % (round / 50 % 2 ? LENGTH_OF(kinds) : 3)];
        changed->room = (size_t)(next_random(&random) % 4 * 48);
        record_through(chain);
        const char *rest = expect_frames(kept_frames_of(recording, timers), chain, length, depth);
        assert_true(strncmp(rest, "    from ", strlen("    from ")) != 0);
    }
}

TEST(eight_frames_are_kept_of_every_chain, TEST_DRIVER) {
    try_random_chains(KEPT_FRAMES, 600);
}

TEST(stack_depth_sets_how_many, TEST_DRIVER) {
    static const char *const depths[] = {"1", "2", "9", "15", "32"};
    for (size_t i = 0; i < LENGTH_OF(depths); i++) {
        set_setting("STACK_DEPTH", depths[i]);
        RESTART(0);
        try_random_chains((uint8_t)strtoul(depths[i], NULL, 10), 120);
    }
}

// The larger frame is not written to, so it may still hold the return addresses of the chain before.
TEST(a_frame_that_grows_hides_no_caller, TEST_DRIVER) {
    const Link before[] = {LINK(twin_link), LINK(small_link), LINK(small_link), LINK(varying_link), {0}};
    for (size_t room = 0; room < 400; room += 16) {
        const Link after[] = {LINK(twin_link), {varying_link, "varying_link", room}, {0}};
        timers = ready_query_pool(TIMESTAMP, 1);
        VkCommandBuffer unused = record();
        VkCommandBuffer cb = record();
        for (int turn = 0; turn < 2; turn++) {
            recording = turn ? cb : unused;
            twin_link(turn ? after : before);
        }
        expect_frames(kept_frames_of(cb, timers), after, 2, 2);
    }
}

TEST(a_kept_stack_ends_at_a_huge_frame, TEST_DRIVER) {
    const Link chain[] = {LINK(twin_link), LINK(huge_link), LINK(small_link), {0}};
    for (int turn = 0; turn < 2; turn++) {
        record_through(chain);
        assert_true(*expect_frames(kept_frames_of(recording, timers), chain, 3, 2) != ' ');
    }
}

typedef struct {
    Link chain[KEPT_FRAMES + 1];
    VkCommandBuffer cb;
    VkQueryPool pool;
} Job;

static void *run_job(void *context) {
    const Job *job = context;
    recording = job->cb;
    timers = job->pool;
    job->chain->function(job->chain);
    return NULL;
}

TEST(threads_share_what_was_walked, TEST_DRIVER) {
    enum { THREADS = 4 };
    for (unsigned round = 0; round < 32; round++) {
        Job jobs[THREADS] = {0};
        pthread_t threads[THREADS];
        for (unsigned i = 0; i < THREADS; i++) {
            for (unsigned link = 0; link < KEPT_FRAMES; link++)
                jobs[i].chain[link] = (round * 2 + i / 2) >> link & 1 ? (Link)LINK(small_link) : (Link)LINK(paged_link);
            jobs[i].cb = new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
            MUST(try_begin(jobs[i].cb, 0, NULL));
            jobs[i].pool = ready_query_pool(TIMESTAMP, 1);
        }
        for (unsigned i = 0; i < THREADS; i++)
            assert_int_equal(pthread_create(&threads[i], NULL, run_job, &jobs[i]), 0);
        for (unsigned i = 0; i < THREADS; i++)
            pthread_join(threads[i], NULL);
        for (unsigned i = 0; i < THREADS; i++)
            expect_frames(kept_frames_of(jobs[i].cb, jobs[i].pool), jobs[i].chain, KEPT_FRAMES, KEPT_FRAMES);
    }
}
