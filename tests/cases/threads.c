// Several threads at once. These are at their most telling under ThreadSanitizer.
#include "support/test.h"

#include <pthread.h>
#include <sched.h>

#define OVERLAP "vkResetQueryPool-firstQuery-02742"

enum { THREADS = 4 };

static int rounds(int usual) {
    return long_form ? 50 * usual : usual;
}

typedef struct {
    pthread_t thread;
    void (*function)(uint32_t index);
    uint32_t index;
} Thread;

static void *enter(void *argument) {
    const Thread *thread = argument;
    thread->function(thread->index);
    return NULL;
}

static void run_in_threads(void (*function)(uint32_t index), uint32_t count) {
    Thread threads[THREADS];
    for (uint32_t i = 0; i < count; i++) {
        threads[i] = (Thread){.function = function, .index = i};
        assert_int_equal(pthread_create(&threads[i].thread, NULL, enter, &threads[i]), 0);
    }
    for (uint32_t i = 0; i < count; i++)
        pthread_join(threads[i].thread, NULL);
}

static struct {
    VkQueryPool queries;
    VkDescriptorPool descriptors[THREADS];
    VkCommandBuffer buffers[THREADS];
    VkDescriptorSet set;
    VkSemaphore timeline;
    VkFence fence;
    pthread_barrier_t barrier;
    void (*meanwhile)(uint32_t index);
    const char *command;
    _Atomic uint64_t racing_queries;
    _Atomic uint64_t racing_descriptors;
    atomic_bool is_over;
} shared;

// Keeps the calling thread inside the driver while another makes its call.
static VkResult let_another_in(const char *command) {
    void (*meanwhile)(uint32_t) = shared.meanwhile;
    if (meanwhile && strstr(command, shared.command)) {
        shared.meanwhile = NULL;
        run_in_threads(meanwhile, 1);
    }
    return VK_SUCCESS;
}

static void during(const char *command, void (*meanwhile)(uint32_t index)) {
    shared.command = command;
    shared.meanwhile = meanwhile;
    session.driver->intercept = let_another_in;
}

static void reset_second(uint32_t index) {
    host_reset(shared.queries, 1, 1);
}

static void reset_third(uint32_t index) {
    host_reset(shared.queries, 2, 1);
}

static void read_second(uint32_t index) {
    get_results(shared.queries, 1, 1, AVAILABILITY);
}

TEST(host_calls_must_not_overlap_a_reset, VARIANTS) {
    shared.queries = ready_query_pool(TIMESTAMP, 3);
    during("vkGetQueryPoolResults", reset_second);
    EXPECT(get_results(shared.queries, 0, 2, AVAILABILITY), OVERLAP);
    EXPECT_TEXT("inside vkGetQueryPoolResults on query 1 of");
    during("vkResetQueryPool", reset_second);
    EXPECT(host_reset(shared.queries, 0, 2), OVERLAP);
    during("vkResetQueryPool", read_second);
    EXPECT(host_reset(shared.queries, 0, 2), OVERLAP);

    during("vkGetQueryPoolResults", reset_third);
    get_results(shared.queries, 0, 2, AVAILABILITY);
    during("vkResetQueryPool", reset_third);
    host_reset(shared.queries, 0, 2);
    during("vkGetQueryPoolResults", read_second);
    get_results(shared.queries, 0, 2, AVAILABILITY);
    assert_null(shared.meanwhile);
    reset_second(0);
}

static const char *const pool_calls[] = {"vkAllocateDescriptorSets", "vkFreeDescriptorSets", "vkResetDescriptorPool",
                                         "vkDestroyDescriptorPool"};

static void call_on_pool(size_t call, VkDescriptorPool pool) {
    if (call == 0)
        try_set(pool, usual_set_layout(), NULL, NULL);
    else if (call == 1)
        free_set(pool, VK_NULL_HANDLE);
    else if (call == 2)
        reset_descriptor_pool(pool);
    else
        vkDestroyDescriptorPool(session.device, pool, NULL);
}

static size_t second_call;

static void call_on_second_pool(uint32_t index) {
    call_on_pool(second_call, shared.descriptors[1]);
}

TEST(one_thread_at_a_time_in_a_descriptor_pool, TEST_DRIVER) {
    for (size_t round = 0; round < 32; round++) {
        size_t first_call = round % 4;
        second_call = round / 4 % 4;
        bool is_same = round < 16;
        shared.descriptors[0] = new_descriptor_pool(4, FREE_SETS);
        shared.descriptors[1] = is_same ? shared.descriptors[0] : new_descriptor_pool(4, FREE_SETS);
        if (first_call == 3)
            forget(HANDLE_KEY(shared.descriptors[0]));
        if (second_call == 3 && !is_same)
            forget(HANDLE_KEY(shared.descriptors[1]));
        during(pool_calls[first_call], call_on_second_pool);
        call_on_pool(first_call, shared.descriptors[0]);
        assert_null(shared.meanwhile);
        if (!is_same)
            continue;
        TAKE_MESSAGE(0, "QueryChecks-descriptor-pool-in-two-threads");
        char text[128];
        (void)snprintf(text, sizeof(text), "calls %s on", pool_calls[second_call]);
        EXPECT_TEXT(text);
        (void)snprintf(text, sizeof(text), "another is inside %s on it", pool_calls[first_call]);
        EXPECT_TEXT(text);
    }
}

static VkDescriptorSetLayout racing_layout;

static void write_second_binding(uint32_t index) {
    WRITE(shared.set, 1, 0, 1, UNIFORM);
}

static void write_second_binding_by_template(uint32_t index) {
    write_by_template(shared.set, racing_layout, 1, UNIFORM);
}

TEST(one_thread_at_a_time_updates_a_set, TEST_DRIVER) {
    static const struct {
        VkDescriptorBindingFlags binding;
        VkDescriptorPoolCreateFlags pool;
        bool is_fault;
    } kinds[] = {{0, 0, true}, {WHILE_PENDING, 0, false}, {AFTER_BIND, 0, false}, {0, HOST_ONLY, false}};
    for (size_t i = 0; i < LENGTH_OF(kinds); i++) {
        racing_layout = LAYOUT({0, UNIFORM, 1, kinds[i].binding}, {1, UNIFORM, 1, kinds[i].binding});
        shared.set = set_with(racing_layout, kinds[i].pool, 0);
        during("vkUpdateDescriptorSets", write_second_binding);
        write_set(set_with(racing_layout, kinds[i].pool, 0));
        during("vkUpdateDescriptorSets", write_second_binding_by_template);
        write_set(shared.set);
        if (kinds[i].is_fault)
            TAKE_MESSAGE(0, "vkUpdateDescriptorSetWithTemplate-descriptorSet-06995");
        during("vkUpdateDescriptorSetWithTemplate", write_second_binding);
        write_by_template(shared.set, racing_layout, 0, UNIFORM);
        if (kinds[i].is_fault)
            TAKE_MESSAGE(0, "vkUpdateDescriptorSets-pDescriptorWrites-06993");
        write_second_binding(0);
    }
}

static void wake_and_reset(uint32_t index) {
    wait_for_fence(shared.fence);
    reset_second(0);
}

static void wake_by_result_and_reset(uint32_t index) {
    get_results(shared.queries, 1, 1, WAIT);
    reset_second(0);
}

TEST(a_waiter_may_wake_before_the_submit_or_signal_returns, VARIANTS) {
    shared.queries = ready_query_pool(TIMESTAMP, 2);
    shared.fence = new_fence();
    VkCommandBuffer cb = timestamp_work(shared.queries, 1);
    during("vkQueueSubmit", wake_and_reset);
    SUBMIT(.run = {cb}, .fence = shared.fence);
    assert_null(shared.meanwhile);
    VkSemaphore gate = new_timeline();
    SUBMIT(.run = {cb}, .wait = gate, .wait_value = 1);
    during("vkSignalSemaphore", wake_by_result_and_reset);
    vkSignalSemaphore(session.device, &(VkSemaphoreSignalInfo){VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, NULL, gate, 1});
    assert_null(shared.meanwhile);
    MUST(submit(cb));
}

static void submit_the_write(uint32_t index) {
    submit(shared.buffers[0]);
}

TEST(a_write_may_be_submitted_while_a_read_waits, TEST_DRIVER) {
    shared.queries = ready_query_pool(TIMESTAMP, 1);
    shared.buffers[0] = timestamp_work(shared.queries, 0);
    during("vkGetQueryPoolResults", submit_the_write);
    EXPECT(get_results(shared.queries, 0, 1, WAIT), ADVICE("wait-never-ends"));
    host_reset(shared.queries, 0, 1);
}

static void take_the_handle(uint32_t index) {
    session.driver->set_handles = SETS_ALL_EQUAL;
    shared.set = new_set(shared.descriptors[1]);
}

TEST(a_handle_may_be_reused_before_its_release_returns, TEST_DRIVER) {
    for (int frees = 0; frees < 2; frees++) {
        session.driver->set_handles = SETS_ALL_EQUAL;
        shared.descriptors[0] = new_descriptor_pool(1, FREE_SETS);
        shared.descriptors[1] = new_descriptor_pool(1, 0);
        VkDescriptorSet set = new_set(shared.descriptors[0]);
        during(frees ? "vkFreeDescriptorSets" : "vkResetDescriptorPool", take_the_handle);
        MUST(frees ? free_set(shared.descriptors[0], set) : reset_descriptor_pool(shared.descriptors[0]));
        submit(bind_work(shared.set));
        EXPECT(reset_descriptor_pool(shared.descriptors[1]), SETS_IN_FLIGHT);
        wait_idle();
        reset_descriptor_pool(shared.descriptors[1]);
    }
}

static void prepare_shared(void) {
    shared.queries = ready_query_pool(TIMESTAMP, 2 * THREADS);
    shared.timeline = new_timeline();
    shared.fence = new_fence();
    shared.is_over = false;
    // Left to the threads, one could write the buffer before another had bound its memory.
    usual_buffer();
    usual_sampler();
    usual_pipeline_layout();
    for (size_t i = 0; i < THREADS; i++) {
        shared.descriptors[i] = new_descriptor_pool(2, i % 2 ? FREE_SETS : 0);
        shared.buffers[i] = new_command_buffer(new_command_pool(0, 0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    }
}

// Thread 0 submits work that keeps everyone's pool busy on one queue, and is proved through another. Then each gets
// its own proof, in its own way, and resets its pool at once.
static void observe_and_reset(uint32_t index) {
    for (uint64_t round = 1; round <= (uint64_t)rounds(300); round++) {
        if (index == 0) {
            MUST(vkResetFences(session.device, 1, &shared.fence));
            host_reset(shared.queries, 0, 1);
            MUST(try_begin(shared.buffers[0], 0, NULL));
            MUST(try_begin(shared.buffers[1], 0, NULL));
            for (size_t i = 0; i < THREADS; i++)
                bind_set(shared.buffers[0], new_set(shared.descriptors[i]));
            timestamp(shared.buffers[1], shared.queries, 0);
            SUBMIT(.run = {finish(shared.buffers[0])}, .signal = shared.timeline, .signal_value = round);
            SUBMIT(.run = {finish(shared.buffers[1])}, .queue = 1, .wait = shared.timeline, .wait_value = round,
                   .fence = shared.fence);
            session.driver->counters[0].handle = HANDLE_KEY(shared.timeline);
            session.driver->counters[0].value = round;
        }
        pthread_barrier_wait(&shared.barrier);
        uint64_t way = (round >> 2 * index) % 4;
        MUST(way == 0   ? wait_for_fence(shared.fence)
             : way == 1 ? vkGetFenceStatus(session.device, shared.fence)
             : way == 2 ? vkGetSemaphoreCounterValue(session.device, shared.timeline, &(uint64_t){0})
                        : get_results(shared.queries, 0, 1, WAIT));
        reset_descriptor_pool(shared.descriptors[index]);
        pthread_barrier_wait(&shared.barrier);
        if (index == 0)
            wait_for_fence(shared.fence);
    }
}

TEST(each_observer_has_its_proof_when_its_call_returns, TEST_DRIVER) {
    prepare_shared();
    pthread_barrier_init(&shared.barrier, NULL, THREADS);
    run_in_threads(observe_and_reset, THREADS);
    pthread_barrier_destroy(&shared.barrier);
    assert_int_equal(inbox.count, 0);
}

// Each thread has its own queue, sets and slots, the slots in one pool, and makes one fault now and then.
static void run_frames(uint32_t index) {
    VkCommandBuffer cb = shared.buffers[index];
    VkFence fence = new_fence();
    for (int frame = 0; frame < rounds(400); frame++) {
        VkQueryPool own = ready_query_pool(OCCLUSION, 1);
        VkDescriptorSet set = new_set(shared.descriptors[index]);
        name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "set");
        name_object(VK_OBJECT_TYPE_QUERY_POOL, HANDLE_KEY(own), "pool");
        MUST(try_begin(cb, 0, NULL));
        push_label(cb, "frame");
        bind_set(cb, set);
        bind_set(cb, shared.set);
        begin_and_end(cb, own, 0);
        timestamp_at(cb, BOTTOM, shared.queries, 2 * index);
        SUBMIT(.run = {finish(cb)}, .queue = index, .fence = fence);
        if (frame % 100 == 0)
            host_reset(shared.queries, 2 * index, 2);
        MUST(frame % 2 ? wait_for_fence(fence) : get_results(shared.queries, 2 * index, 2, AVAILABILITY));
        host_reset(shared.queries, 2 * index, 2);
        destroy_query_pool(own);
        MUST(index % 2 ? free_set(shared.descriptors[index], set) : reset_descriptor_pool(shared.descriptors[index]));
        wait_for_fence(fence);
        MUST(vkResetFences(session.device, 1, &fence));
    }
}

static _Atomic int expected_messages;

static void count_slowly(const Received *message) {
    expected_messages += strcmp(message->id, "VUID-" QUERIES_IN_FLIGHT) == 0;
    nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
}

TEST(recording_submitting_waiting_and_resetting_at_once, TEST_DRIVER) {
    set_setting("MESSAGE_ID_FILTER", ADVICE("finished-by-luck")); // every other frame recycles after a poll
    RESTART(0);
    for (SetHandles handles = SETS_REPEAT_AFTER_RESET; handles <= SETS_ALWAYS_NEW; handles++) {
        session.driver->set_handles = handles;
        prepare_shared();
        shared.set = new_set(new_descriptor_pool(1, FREE_SETS));
        inbox.on_message = count_slowly;
        expected_messages = 0;
        run_in_threads(run_frames, THREADS);
        assert_int_equal(expected_messages, THREADS * rounds(400) / 100);
        assert_int_equal(atomic_exchange(&inbox.count, 0), expected_messages);
    }
}

static _Atomic uint64_t handed_over[THREADS];

// Each thread binds what its neighbour has just allocated, and a set that all share, while the table grows.
static void hand_sets_over(uint32_t index) {
    VkCommandBuffer cb = shared.buffers[index];
    VkDescriptorPool transient = new_descriptor_pool(100, 0);
    VkDescriptorPool growing = new_descriptor_pool((uint32_t)rounds(60) * 10, 0);
    for (int frame = 0; frame < rounds(60); frame++) {
        MUST(try_begin(cb, 0, NULL));
        for (int i = 0; i < 100; i++) {
            VkDescriptorSet set = new_set(transient);
            write_set(set);
            bind_set(cb, set);
            handed_over[index] = HANDLE_KEY(set);
            uint64_t given = i % (1 + frame % 40) ? 0 : handed_over[(index + 1) % THREADS];
            bind_set(cb, given ? HANDLE_OF(VkDescriptorSet, given) : shared.set);
            if (i % 10)
                continue;
            set = new_set(growing);
            bind_set(cb, set);
            bind_set(cb, set);
        }
        MUST(SUBMIT(.run = {finish(cb)}, .queue = index));
        MUST(vkQueueWaitIdle(queue_at(index)));
        handed_over[index] = 0;
        pthread_barrier_wait(&shared.barrier);
        MUST(reset_descriptor_pool(transient));
    }
}

TEST(transient_sets_may_go_to_other_threads, TEST_DRIVER) {
    for (SetHandles handles = SETS_REPEAT_AFTER_RESET; handles <= SETS_SCATTERED; handles++) {
        RESTART(0);
        session.driver->set_handles = handles;
        prepare_shared();
        shared.set = new_set(new_descriptor_pool(1, 0));
        pthread_barrier_init(&shared.barrier, NULL, THREADS);
        run_in_threads(hand_sets_over, THREADS);
        pthread_barrier_destroy(&shared.barrier);
        assert_int_equal(inbox.count, 0);
    }
}

static void run_one_frame(uint32_t index) {
    MUST(SUBMIT(.run = {shared.buffers[1]}, .queue = 1, .fence = shared.fence));
    wait_for_fence(shared.fence);
    host_reset(shared.queries, 0, 2);
}

static void hold_up_the_call(const Received *message) {
    run_in_threads(run_one_frame, 1);
}

TEST(a_slow_callback_holds_up_no_other_thread, TEST_DRIVER) {
    prepare_shared();
    shared.buffers[1] = timestamp_work(shared.queries, 0);
    VkCommandBuffer twice = timestamp_work(shared.queries, 4);
    submit(twice);
    inbox.on_message = hold_up_the_call;
    EXPECT(host_reset(shared.queries, 4, 1), QUERIES_IN_FLIGHT);
    EXPECT(submit(twice), "vkCmdWriteTimestamp-None-00830");
    EXPECT(get_results(shared.queries, 5, 1, WAIT), ADVICE("wait-never-ends"));
    EXPECT(vkDestroyQueryPool(session.device, shared.queries, NULL), "vkDestroyQueryPool-queryPool-00793");
}

static void come_and_go(uint32_t index) {
    for (int round = 0; round < rounds(10); round++) {
        VkInstance instance = NULL;
        VkPhysicalDevice physical_device = session.physical_device;
        VkDevice device;
        VkQueryPool pool;
        VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 1);
        if (index % 2) {
            MUST(create_instance(&(SessionOptions){0}, &instance));
            MUST(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical_device));
        }
        MUST(create_device(physical_device, &(SessionOptions){0}, &device));
        MUST(vkCreateQueryPool(device, &info, NULL, &pool));
        vkResetQueryPool(device, pool, 0, 1);
        host_reset(FAKE(VkQueryPool, 1), 0, 1); // makes the layer search the other devices
        vkDestroyQueryPool(device, pool, NULL);
        vkDestroyDevice(device, NULL);
        if (instance)
            vkDestroyInstance(instance, NULL);
    }
}

TEST(devices_and_instances_come_and_go, TEST_DRIVER) {
    run_in_threads(come_and_go, THREADS);
    assert_int_equal(atomic_exchange(&inbox.count, 0), THREADS * rounds(10));
}

static void race_illegally(uint32_t index) {
    for (int round = 0; index == 0 && round < rounds(2000); round++) {
        VkQueryPool queries = new_query_pool(TIMESTAMP, 1 + (uint32_t)round % 64);
        VkDescriptorPool descriptors = new_descriptor_pool(64, FREE_SETS);
        shared.racing_queries = HANDLE_KEY(queries);
        shared.racing_descriptors = HANDLE_KEY(descriptors);
        sched_yield();
        destroy_query_pool(queries);
        destroy_descriptor_pool(descriptors);
    }
    shared.is_over |= index == 0;
    while (!shared.is_over) {
        VkQueryPool queries = HANDLE_OF(VkQueryPool, LOAD(shared.racing_queries));
        VkDescriptorPool descriptors = HANDLE_OF(VkDescriptorPool, LOAD(shared.racing_descriptors));
        VkDescriptorSet set = VK_NULL_HANDLE;
        try_set(descriptors, usual_set_layout(), NULL, &set);
        MUST(try_begin(shared.buffers[index], 0, NULL));
        bind_set(shared.buffers[index], set);
        vkCmdResetQueryPool(shared.buffers[index], queries, 0, 32);
        timestamp(shared.buffers[index], queries, index);
        SUBMIT(.run = {finish(shared.buffers[index])}, .queue = index);
        get_results(queries, 0, 32, AVAILABILITY);
        host_reset(queries, 0, 32);
        (void)(index % 2 ? free_set(descriptors, set) : reset_descriptor_pool(descriptors));
        sched_yield();
    }
}

// The program's races are races in the layer too, so ThreadSanitizer has nothing to tell here; AddressSanitizer has.
static void run_illegal_race(void (*racer)(uint32_t index)) {
#ifdef UNDER_THREAD_SANITIZER
    skip();
#endif
    inbox.stop_on_error = false;
    run_in_threads(racer, THREADS);
    wait_idle();
    inbox.count = 0;
    inbox.stop_on_error = true;
}

TEST(an_illegal_race_does_not_corrupt_the_layer, TEST_DRIVER) {
    session.driver->reuse_handles = true;
    prepare_shared();
    run_illegal_race(race_illegally);
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    submit(timestamp_work(pool, 0));
    host_reset(pool, 1, 1);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
}

static void race_on_a_transient_pool(uint32_t index) {
    VkDescriptorPool pool = HANDLE_OF(VkDescriptorPool, LOAD(shared.racing_descriptors));
    for (int round = 0; round < rounds(300); round++) {
        VkDescriptorSet sets[100] = {VK_NULL_HANDLE};
        for (size_t i = 0; i < LENGTH_OF(sets); i++)
            try_set(pool, usual_set_layout(), NULL, &sets[i]);
        MUST(try_begin(shared.buffers[index], 0, NULL));
        bind_set(shared.buffers[index], sets[round % 100]);
        SUBMIT(.run = {finish(shared.buffers[index])}, .queue = index);
        (void)(round % 3 ? reset_descriptor_pool(pool) : free_set(pool, sets[0]));
    }
}

TEST(nor_does_one_on_a_pool_whose_handles_are_always_new, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALWAYS_NEW;
    prepare_shared();
    shared.racing_descriptors = HANDLE_KEY(make_transient(new_descriptor_pool(1000, FREE_SETS), 100));
    run_illegal_race(race_on_a_transient_pool);
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    submit(bind_work(new_set(pool)));
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
}

static void make_and_use_like_layouts(uint32_t index) {
    VkDescriptorSetLayoutBinding binding = {0, UNIFORM, 1, VK_SHADER_STAGE_COMPUTE_BIT, NULL};
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0, 1, &binding};
    for (int round = 0; round < rounds(5000); round++) {
        VkDescriptorSetLayout layout;
        VkDescriptorSet set;
        MUST(vkCreateDescriptorSetLayout(session.device, &info, NULL, &layout));
        MUST(try_set(shared.descriptors[index], layout, NULL, &set));
        write_set(set);
        MUST(reset_descriptor_pool(shared.descriptors[index]));
        vkDestroyDescriptorSetLayout(session.device, layout, NULL);
    }
}

TEST(threads_may_be_given_one_handle_for_like_objects, TEST_DRIVER) {
    for (size_t i = 0; i < THREADS; i++)
        shared.descriptors[i] = new_descriptor_pool(1, 0);
    write_set(new_set(new_descriptor_pool(1, 0))); // makes the usual buffer and sampler
    session.driver->chosen_handle = 0x1000000;
    run_in_threads(make_and_use_like_layouts, THREADS);
    session.driver->chosen_handle = 0;
}
