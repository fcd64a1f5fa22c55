// Every allocation, every driver call and every callback going wrong in turn.
#include "support/heap.h"
#include "support/query_commands.h"
#include "support/test.h"

#define OUT_OF_MEMORY ADVICE("out-of-memory")

static bool retries;
static bool device_is_lost;

// An application that copes: it tries a failed call again.
#define PERSIST(call) \
    while ((call) < 0 && retries && !device_is_lost) \
    continue

static VkCommandBuffer record_frame(VkQueryPool pool, VkDescriptorSet set, VkEvent event, VkCommandBuffer cb,
                                    VkCommandBuffer secondary) {
    PERSIST(try_begin(secondary, 0, NULL));
    push_label(secondary, "inner");
    bind_set(secondary, set);
    timestamp(secondary, pool, 0);
    PERSIST(vkEndCommandBuffer(secondary));
    PERSIST(try_begin(cb, 0, NULL));
    push_label(cb, "outer");
    vkCmdResetQueryPool(cb, pool, 0, 4);
    vkCmdExecuteCommands(cb, 1, &secondary);
    barrier(cb, COMPUTE, TRANSFER);
    vkCmdSetEvent(cb, event, BOTTOM);
    PERSIST(vkEndCommandBuffer(cb));
    return cb;
}

typedef struct {
    VkQueryPool occlusions;
    VkCommandBuffer measure;
    VkCommandBuffer buffers[3];
    VkSemaphore timeline;
    VkSemaphore binary;
    VkFence fence;
    VkEvent event;
} Stage;

// The table of sets grows, and the later lives reuse its records.
static void cycle_a_large_pool(void) {
    enum { SETS = 250 };
    session.driver->set_handles = SETS_ALWAYS_NEW;
    VkDescriptorPool pool = new_descriptor_pool(SETS, 0);
    for (int life = 0; life < 4; life++) {
        VkDescriptorSet first = new_set(pool);
        for (int i = 1; i < SETS; i++)
            write_set(new_set(pool));
        bind_work(first);
        MUST(reset_descriptor_pool(pool));
    }
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
}

// What has no rules of its own, and is made while the driver is still reliable.
static Stage set_stage(void) {
    Stage stage = {.occlusions = ready_query_pool(OCCLUSION, 4),
                   .timeline = new_timeline(),
                   .binary = new_binary_semaphore(),
                   .fence = new_fence(),
                   .event = new_event()};
    for (size_t i = 0; i < LENGTH_OF(stage.buffers); i++)
        stage.buffers[i] = new_command_buffer(usual_command_pool(0), i == 1 ? VK_COMMAND_BUFFER_LEVEL_SECONDARY
                                                                            : VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    stage.measure = record();
    begin_render_pass(stage.measure, new_render_pass(&(uint32_t){3}, 1, false), false);
    begin_and_end(stage.measure, stage.occlusions, 0);
    vkCmdEndRenderPass(stage.measure);
    copy_results(stage.measure, stage.occlusions, 0, 2, WAIT);
    finish(stage.measure);
    usual_pipeline_layout();
    VkDescriptorSet changing = set_with(LAYOUT({0, MUTABLE, 2, .takes = {STORAGE}}, {9, STORAGE, 4, VARIABLE}), 0, 2);
    WRITE(changing, 0, 0, 2, STORAGE);
    COPY_SET(changing, 0, changing, 9, 2);
    VkDescriptorSet plain = new_set(new_descriptor_pool(2, 0));
    VkCommandBuffer binder = record();
    bind_work(plain);
    bind_set(binder, new_set(new_descriptor_pool(1, 0)));
    bind_set(binder, new_set(new_descriptor_pool(1, 0)));
    write_by_template(plain, usual_set_layout(), 0, UNIFORM);
    finish(binder);
    cycle_a_large_pool();
    name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(stage.fence), "frame done");
    return stage;
}

// Valid throughout. It uses deferral, two queues on one set, and every kind of table.
static void play(const Stage *stage) {
    VkQueryPoolCreateInfo query_info = query_pool_info(TIMESTAMP, 4);
    VkDescriptorPoolCreateInfo pool_info = {VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, FREE_SETS, 40, 1,
                                            &(VkDescriptorPoolSize){UNIFORM, 40}};
    VkQueryPool queries;
    VkDescriptorPool descriptors;
    VkDescriptorSet set;
    PERSIST(try_query_pool(&query_info, &queries));
    PERSIST(try_descriptor_pool(&pool_info, &descriptors));
    for (uint64_t frame = 1; frame <= 2 && !device_is_lost; frame++) {
        for (int i = 0; i < 40; i++)
            PERSIST(try_set(descriptors, usual_set_layout(), NULL, &set));
        name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "material");
        write_set(set);
        PERSIST(try_begin(stage->buffers[2], 0, NULL));
        bind_set(stage->buffers[2], set);
        PERSIST(vkEndCommandBuffer(stage->buffers[2]));
        VkCommandBuffer cb = record_frame(queries, set, stage->event, stage->buffers[0], stage->buffers[1]);
        PERSIST(
            SUBMIT(.run = {cb}, .queue = 1, .wait = stage->timeline, .wait_value = 2 * frame, .fence = stage->fence));
        PERSIST(SUBMIT(.run = {stage->measure, stage->buffers[2]}, .wait = stage->timeline, .wait_value = 2 * frame - 1,
                       .signal = stage->binary));
        PERSIST(signal_value(stage->timeline, 2 * frame - 1));
        PERSIST(SUBMIT(.queue = 2, .wait = stage->binary, .signal = stage->timeline, .signal_value = 2 * frame));
        PERSIST(vkGetEventStatus(session.device, stage->event));
        PERSIST(get_results(queries, 0, 1, WAIT));
        PERSIST(wait_for_fence(stage->fence));
        PERSIST(vkResetFences(session.device, 1, &stage->fence));
        PERSIST(vkResetEvent(session.device, stage->event));
        host_reset(stage->occlusions, 0, 4);
        PERSIST(free_set(descriptors, set));
        PERSIST(reset_descriptor_pool(descriptors));
        PERSIST(vkResetCommandBuffer(cb, 0));
    }
    destroy_query_pool(queries);
    destroy_descriptor_pool(descriptors);
}

static uint32_t notices;
static uint32_t errors;

static void sort_message(const Received *message) {
    notices += strcmp(message->id, OUT_OF_MEMORY) == 0;
    errors += strcmp(message->id, "VUID-" QUERIES_IN_FLIGHT) == 0;
    // A setting that could not be read whole may draw a warning too.
    if (!strstr(message->id, "out-of-memory") && !strstr(message->id, "02741") && !strstr(message->id, "summary") &&
        !strstr(message->id, "settings"))
        give_up("a false message: %s", message->text);
}

static void run_short_of_memory(void) {
    VkDebugUtilsMessengerCreateInfoEXT chained = inbox_messenger_info();
    notices = errors = 0;
    VkResult result =
        session_try_start(&(SessionOptions){.layer_root = COUNTING_LAYER_ROOT, .instance_chain = &chained});
    if (result == VK_SUCCESS) {
        inbox_open();
        Stage stage = set_stage();
        play(&stage);
        assert_int_equal(errors, 0);
        submit(stage.measure);
        host_reset(stage.occlusions, 0, 1);
        end_session();
    }
    inbox.count = 0;
    assert_true(result == VK_SUCCESS || result == VK_ERROR_OUT_OF_HOST_MEMORY);
    assert_true(notices <= 1 && errors <= 1 && test_heap.bytes == 0);
    assert_true(result != VK_SUCCESS || errors || notices || strstr(read_file(CAPTURED_OUTPUT), OUT_OF_MEMORY) ||
                test_heap.failures > 1);
}

TEST(every_allocation_fails_in_turn, LENGTHY) {
    end_session();
    set_setting("JSON_FILENAME", "log.jsonl");
    set_setting("SUMMARY", "true");
    write_file("vk_layer_settings.txt", "query_checks.report_flags = error,warn",
               strlen("query_checks.report_flags = error,warn"));

    inbox.on_message = sort_message;
    retries = device_is_lost = false;
    uint64_t first = 1;
    for (bool any_failed = true; any_failed; first++) {
        for (int from_then_on = 0; from_then_on < 2; from_then_on++) {
            test_heap = (TestHeap){.first_failing = first, .end_of_failing = from_then_on ? UINT64_MAX : first + 1};
            capture_output(run_short_of_memory);
            any_failed = test_heap.failures > 0;
        }
    }

    printf("%llu allocations failed in turn\n", (unsigned long long)first - 2);
    assert_true(errors == 1 && notices == 0);
}

TEST(out_of_memory_is_said_once, TEST_DRIVER) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    VkQueryPool tracked = new_query_pool(TIMESTAMP, 1);
    VkQueryPool untracked;
    test_heap.end_of_failing = UINT64_MAX;
    EXPECT(untracked = new_query_pool(TIMESTAMP, 1), OUT_OF_MEMORY);
    submit(timestamp_work(untracked, 0));
    test_heap.end_of_failing = 0;
    get_results(untracked, 0, 1, 0);
    EXPECT(host_reset(tracked, 1, 1), "vkResetQueryPool-firstQuery-09436"); // it rests on no state that was lost
}

static uint32_t driver_calls;
static uint32_t failing_call;
static VkResult failure;

static VkResult fail_one_call(const char *command) {
    bool returns_result = strncmp(command, "vkCmd", 5) != 0 && strncmp(command, "vkDestroy", 9) != 0 &&
                          strcmp(command, "vkResetQueryPool") != 0 && strncmp(command, "vkUpdate", 8) != 0;
    bool can_lose_device = strstr(command, "Submit") || strstr(command, "Wait") || strncmp(command, "vkGet", 5) == 0;
    if (!returns_result || (failure == VK_ERROR_DEVICE_LOST && !can_lose_device))
        return VK_SUCCESS;
    bool fails = ++driver_calls == failing_call || device_is_lost;
    device_is_lost = fails && failure == VK_ERROR_DEVICE_LOST;
    return fails ? failure : VK_SUCCESS;
}

TEST(every_driver_call_fails_in_turn, VARIANTS | LENGTHY) {
    retries = true;
    for (int loses_device = 0; loses_device < 2; loses_device++) {
        failure = loses_device ? VK_ERROR_DEVICE_LOST : VK_ERROR_OUT_OF_DEVICE_MEMORY;
        for (failing_call = 1, driver_calls = 0; failing_call <= driver_calls + 1; failing_call++) {
            RESTART(0);
            Stage stage = set_stage();
            driver_calls = 0;
            device_is_lost = false;
            session.driver->intercept = fail_one_call;
            play(&stage);
            session.driver->intercept = NULL;
            submit(stage.measure);
            if (device_is_lost)
                EXPECT_SILENCE();
            else
                EXPECT(host_reset(stage.occlusions, 0, 1), QUERIES_IN_FLIGHT);
        }
        assert_true(failing_call > 10);
    }
}

TEST(the_driver_refuses_instances_and_devices, TEST_DRIVER) {
    static const char *const commands[] = {"vkCreateInstance", "vkCreateDevice"};
    end_session();
    for (size_t i = 0; i < LENGTH_OF(commands); i++) {
        watch_driver(commands[i], VK_ERROR_OUT_OF_HOST_MEMORY);
        assert_int_equal(session_try_start(&(SessionOptions){.layer_root = COUNTING_LAYER_ROOT}),
                         VK_ERROR_OUT_OF_HOST_MEMORY);
        assert_true(test_heap.allocations > 0 && test_heap.bytes == 0);
    }
}

TEST(the_driver_cannot_list_its_counters, TEST_DRIVER) {
    watch_driver("vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR", VK_ERROR_INITIALIZATION_FAILED);
    acquire_profiling_lock();
    VkQueryPool pool = counter_pool(1, 0, 2);
    submit(query_work(pool, 0));
    EXPECT(get_results(pool, 0, 1, WAIT), "vkGetQueryPoolResults-queryType-09441");
}

#ifndef _WIN32
TEST(the_library_is_unloaded_and_loaded_again, TEST_DRIVER) {
    SKIP_IF(harness.wrap);
    end_session();
    // A library that has opened a log stays loaded, as both builds may have by now, so this loads a copy.
    char command[1024];
    (void)snprintf(command, sizeof(command), "cp -R '%s/lib' '%s/share' .", COUNTING_LAYER_ROOT, COUNTING_LAYER_ROOT);
    assert_int_equal(system(command), 0); // NOLINT(cert-env33-c): the paths are the build's own
    retries = device_is_lost = false;
    for (int round = 0; round < 3; round++) {
        RESTART(.layer_root = scratch_path("."));
        Stage stage = set_stage();
        play(&stage);
        submit(stage.measure);
        EXPECT(host_reset(stage.occlusions, 0, 1), QUERIES_IN_FLIGHT);
        end_session();
        assert_null(dlopen(scratch_path("lib/libVkLayer_query_checks.so"), RTLD_LAZY | RTLD_NOLOAD));
        assert_true(test_heap.allocations > 0 && test_heap.bytes == 0);
    }
}
#endif
