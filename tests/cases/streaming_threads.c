// Views that are destroyed on one thread while others write, draw and submit. Each test runs a fixed number of rounds.
#include "support/compute.h"
#include "support/test.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <time.h>

enum { SETS = 200, THREADS = 2 };

// Only element 1 of binding 0 is read.
static Scene scene;
static VkImage image;

static void set_up_scene(void) {
    scene = SCENE(.code = draw_element_code, .slots = {{0, COMBINED, 2}});
    image = texture_in(VK_IMAGE_LAYOUT_GENERAL, scene.albedo).image;
}

static VkImageView create_view(void) {
    VkImageViewCreateInfo info = view_info(image, (TextureOptions){0});
    VkImageView view;
    MUST(vkCreateImageView(session.device, &info, NULL, &view));
    return view;
}

static void write_view(VkDescriptorSet set, VkImageView view) {
    write_combined(set, 0, 1, (VkDescriptorImageInfo){scene.sampler, view, VK_IMAGE_LAYOUT_GENERAL});
}

static void allocate_sets(VkDescriptorSet *sets, uint32_t count) {
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0,
                                                           count, 1, &(VkDescriptorPoolSize){COMBINED, 3 * count}},
                             &pool));
    for (uint32_t i = 0; i < count; i++)
        MUST(try_set(pool, scene.set_layouts[0], NULL, &sets[i]));
}

static VkCommandBuffer bind_all_but_textures(VkCommandBuffer cb) {
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    scene_bind_set(&scene, cb, 1);
    return cb;
}

static void dispatch_with(VkCommandBuffer cb, VkDescriptorSet set) {
    bind_with(cb, set, scene.layout);
    vkCmdDispatch(cb, 1, 1, 1);
}

#ifndef _WIN32

static _Thread_local timer_t pauses;

// It counts from the end of a pause, so that the thread gets on however slow signals are.
static void set_timer(void) {
    timer_settime(pauses, 0, &(struct itimerspec){.it_value = {0, 150000}}, NULL);
}

static void pause_briefly(int signal) {
    int error = errno;
    nanosleep(&(struct timespec){0, 30000}, NULL);
    set_timer();
    errno = error;
}

// Stops the calling thread again and again, wherever it is. A race of a few instructions then shows within a second,
// even on a machine with no core to spare.
static void start_pauses(void) {
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGURG};
    event._sigev_un._tid = gettid();
    if (sigaction(SIGURG, &(struct sigaction){.sa_handler = pause_briefly, .sa_flags = SA_RESTART}, NULL) != 0 ||
        timer_create(CLOCK_MONOTONIC, &event, &pauses) != 0)
        abort();
    set_timer();
}

static void end_pauses(void) {
    timer_delete(pauses);
}

#else

static void start_pauses(void) {}
static void end_pauses(void) {}

#endif

static _Atomic uint64_t evicted; // a view's handle, until it has been destroyed
static atomic_bool is_streaming;

static void *evict_views(void *unused) {
    start_pauses();
    while (is_streaming) {
        uint64_t view = evicted;
        if (!view) {
            sched_yield();
            continue;
        }
        vkDestroyImageView(session.device, HANDLE_OF(VkImageView, view), NULL);
        evicted = 0;
    }
    end_pauses();
    return NULL;
}

TEST(an_unused_view_is_destroyed_while_its_sets_are_rewritten, TEST_DRIVER) {
    VkDescriptorSet sets[SETS];
    set_up_scene();
    allocate_sets(sets, SETS);
    VkCommandBuffer buffers[SETS];
    for (size_t i = 0; i < SETS; i++)
        buffers[i] = finish(record());
    VkImageView view = create_view();
    pthread_t streamer;
    is_streaming = true;
    assert_int_equal(pthread_create(&streamer, NULL, evict_views, NULL), 0);
    for (int round = 0; round < (long_form ? 50000 : UNDER_A_SANITIZER ? 100 : 2000); round++) {
        VkImageView old = view;
        view = create_view();
        while (evicted)
            sched_yield();
        evicted = HANDLE_KEY(old);
        for (size_t i = 0; i < SETS; i++) {
            write_view(sets[i], view);
            MUST(try_begin(buffers[i], 0, NULL));
            dispatch_with(bind_all_but_textures(buffers[i]), sets[i]);
            MUST(submit(finish(buffers[i])));
        }
        wait_idle();
    }
    while (evicted)
        sched_yield();
    is_streaming = false;
    pthread_join(streamer, NULL);
    vkDestroyImageView(session.device, view, NULL);
}

typedef struct {
    pthread_t thread;
    VkCommandBuffer cb;
    VkDescriptorSet sets[4];
    uint32_t misses;
} Worker;

static _Thread_local uint32_t invalid_draws;
static _Atomic uint32_t other_messages;

static void count_message(const Received *message) {
    if (strcmp(message->id, "VUID-vkCmdDispatch-None-08114") == 0)
        invalid_draws++;
    else
        other_messages++;
}

// The sets have been drawn with, and the other threads write and destroy all the while.
static void *draw_with_destroyed_views(void *argument) {
    Worker *worker = argument;
    start_pauses();
    for (uint32_t round = 0; round < (long_form ? 30000U : UNDER_A_SANITIZER ? 300U : 2000U); round++) {
        VkImageView view = create_view();
        MUST(try_begin(worker->cb, 0, NULL));
        bind_all_but_textures(worker->cb);
        for (size_t i = 0; i < LENGTH_OF(worker->sets); i++) {
            write_view(worker->sets[i], view);
            dispatch_with(worker->cb, worker->sets[i]);
        }
        finish(worker->cb);
        vkDestroyImageView(session.device, view, NULL);
        MUST(try_begin(worker->cb, 0, NULL));
        dispatch_with(bind_all_but_textures(worker->cb), worker->sets[round % LENGTH_OF(worker->sets)]);
        finish(worker->cb);
        worker->misses += invalid_draws != 1;
        invalid_draws = 0;
    }
    end_pauses();
    return NULL;
}

static void *churn_views(void *argument) {
    const VkDescriptorSet *set = argument;
    start_pauses();
    while (is_streaming) {
        VkImageView view = create_view();
        write_view(*set, view);
        vkDestroyImageView(session.device, view, NULL);
    }
    end_pauses();
    return NULL;
}

TEST(no_draw_with_a_destroyed_view_passes, TEST_DRIVER) {
    Worker workers[THREADS] = {0};
    set_setting("STACK_DEPTH", "1"); // there are thousands of messages
    set_setting("SOURCE_LINES", "false");
    RESTART(0);
    set_up_scene();
    other_messages = 0;
    inbox.on_message = count_message;
    for (Worker *worker = workers; worker < workers + THREADS; worker++) {
        worker->cb = new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
        allocate_sets(worker->sets, LENGTH_OF(worker->sets));
    }
    for (Worker *worker = workers; worker < workers + THREADS; worker++)
        assert_int_equal(pthread_create(&worker->thread, NULL, draw_with_destroyed_views, worker), 0);
    pthread_t streamer;
    is_streaming = true;
    assert_int_equal(pthread_create(&streamer, NULL, churn_views, scene.sets), 0);
    uint32_t misses = 0;
    for (Worker *worker = workers; worker < workers + THREADS; worker++) {
        pthread_join(worker->thread, NULL);
        misses += worker->misses;
    }
    is_streaming = false;
    pthread_join(streamer, NULL);
    discard_messages();
    assert_int_equal(misses, 0);
    assert_int_equal(other_messages, 0);
}
