// Signals and waits that the layer cannot see, and the calls that it makes to learn of them.
#include "support/load.h"

#define OPAQUE_FENCE VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT
#define OPAQUE_SEMAPHORE VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT
#define SWAPCHAIN FAKE(VkSwapchainKHR, 1)

TEST(the_driver_is_asked_about_shared_fences_and_timelines, VARIANTS) {
    for (int imports = 0; imports < 2; imports++) {
        VkFence fence = new_fence();
        share_fence(fence, VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT, imports);
        session.driver->no_fence_is_signalled = true;
        watch_driver("vkWaitForFences", VK_TIMEOUT);
        Load load = SUBMITTED(.fence = fence);
        EXPECT_IN_FLIGHT(load);
        session.driver->no_fence_is_signalled = false;
        EXPECT_FINISHED(load);

        VkSemaphore timeline = new_timeline();
        share_semaphore(timeline, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT, imports);
        load = SUBMITTED(.wait = timeline, .wait_value = 1, .signal = timeline, .signal_value = 2);
        session.driver->counters[0].handle = HANDLE_KEY(timeline);
        session.driver->counters[0].value = 1; // signalled from outside
        EXPECT_IN_FLIGHT(load);
        session.driver->counters[0].value = 2;
        EXPECT_FINISHED(load);
    }
}

TEST(what_the_driver_cannot_be_asked_about_is_taken_as_finished, VARIANTS) {
    session.driver->no_fence_is_signalled = true;
    VkFence fence = new_fence();
    Load load = SUBMITTED(.fence = fence);
    share_fence(fence, VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT, false);
    EXPECT_FINISHED(load);

    VkSemaphore semaphore = new_binary_semaphore();
    load = SUBMITTED(.signal = semaphore);
    share_semaphore(semaphore, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT, false);
    EXPECT_FINISHED(load);
    load = SUBMITTED(.signal = semaphore, .fence = fence); // a sync file holds one signal only
    EXPECT_IN_FLIGHT(load);

    semaphore = new_binary_semaphore();
    share_semaphore(semaphore, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT, false);
    load = SUBMITTED(.signal = semaphore);
    EXPECT_FINISHED(load);
}

TEST(a_batch_that_has_begun_releases_what_it_waited_for, VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    VkSemaphore unseen = new_timeline();
    VkSemaphore between = new_timeline();
    VkFence fence = new_fence();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .queue = 0, .wait = between, .wait_value = 1, .fence = fence);
    SUBMIT(.run = {reset_work(pool, 0, 1)}, .queue = 1, .wait = unseen, .wait_value = 1, .signal = between,
           .signal_value = 1);
    wait_for_fence(fence);
    MUST(get_results(pool, 0, 1, WAIT));
    EXPECT(submit(timestamp_work(pool, 0)), "%s", TIMESTAMP_NOT_RESET);
}

TEST(windows_handles_share_too, TEST_DRIVER) {
    VkFence fences[] = {new_fence(), new_fence()};
    VkSemaphore semaphores[] = {new_binary_semaphore(), new_binary_semaphore()};
    void *handle;
    MUST(vkGetFenceWin32HandleKHR(session.device, &(VkFenceGetWin32HandleInfoKHR){.fence = fences[0]}, &handle));
    MUST(vkImportFenceWin32HandleKHR(session.device, &(VkImportFenceWin32HandleInfoKHR){.fence = fences[1]}));
    MUST(vkGetSemaphoreWin32HandleKHR(session.device, &(VkSemaphoreGetWin32HandleInfoKHR){.semaphore = semaphores[0]},
                                      &handle));
    MUST(vkImportSemaphoreWin32HandleKHR(session.device,
                                         &(VkImportSemaphoreWin32HandleInfoKHR){.semaphore = semaphores[1]}));
    for (size_t i = 0; i < 2; i++) {
        Load load = SUBMITTED(.fence = fences[i]);
        EXPECT_FINISHED(load);
        load = SUBMITTED(.signal = semaphores[i]);
        EXPECT_FINISHED(load);
    }
}

TEST(the_driver_signals_a_latency_timeline, TEST_DRIVER) {
    for (int is_legacy = 0; is_legacy < 2; is_legacy++) {
        VkSemaphore timeline = new_timeline();
        if (is_legacy)
            vkLatencySleepLegacyNV(session.device, timeline, 1);
        else
            MUST(vkLatencySleepNV(session.device, SWAPCHAIN,
                                  &(VkLatencySleepInfoNV){VK_STRUCTURE_TYPE_LATENCY_SLEEP_INFO_NV, NULL, timeline, 1}));
        VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
        SUBMIT(.run = {timestamp_work(pool, 0)}, .wait = timeline, .wait_value = 1);
        signal_from_outside(timeline, 1);
        MUST(get_results(pool, 0, 1, WAIT));
        host_reset(pool, 0, 1);
    }
}

static VkSemaphore second_signal;

static VkResult wait_meanwhile(const char *command) {
    if (strstr(command, "vkSignalSemaphore"))
        MUST(wait_for_value(second_signal, 1));
    return VK_SUCCESS;
}

// The work on the higher queue goes first. It is let go from outside, unbeknown to the driver, or by a call that has
// not returned.
static void run_in_order(VkCommandBuffer first, VkCommandBuffer second, int way) {
    VkSemaphore gate = way == 0 ? shared_timeline() : new_timeline();
    second_signal = new_timeline();
    SUBMIT(.run = {second}, .queue = 0, .wait = second_signal, .wait_value = 1);
    SUBMIT(.run = {first}, .queue = 1, .wait = gate, .wait_value = 1, .signal = second_signal, .signal_value = 1);
    signal_from_outside(gate, 1);
    session.driver->intercept = wait_meanwhile;
    if (way == 2)
        MUST(vkSignalSemaphore(session.device,
                               &(VkSemaphoreSignalInfo){VK_STRUCTURE_TYPE_SEMAPHORE_SIGNAL_INFO, NULL, gate, 1}));
    else
        MUST(wait_for_value(second_signal, 1));
}

TEST(batches_let_go_out_of_sight_run_in_the_order_of_their_semaphores, VARIANTS) {
    for (int way = 0; way < 3; way++) {
        VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
        run_in_order(reset_work(pool, 0, 1), timestamp_work(pool, 0), way);
        MUST(get_results(pool, 0, 1, WAIT));
        pool = new_query_pool(TIMESTAMP, 1);
        EXPECT(run_in_order(timestamp_work(pool, 0), reset_work(pool, 0, 1), way), "%s", TIMESTAMP_NOT_RESET);
        wait_idle();
        EXPECT(get_results(pool, 0, 1, WAIT), ADVICE("wait-never-ends"));
    }
}

TEST(batches_that_only_the_outside_orders_are_not_judged, VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    VkSemaphore gate = shared_timeline();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .queue = 0, .wait = gate, .wait_value = 2);
    SUBMIT(.run = {reset_work(pool, 0, 1)}, .queue = 1, .wait = gate, .wait_value = 1);
    signal_from_outside(gate, 2);
    wait_idle();
    MUST(get_results(pool, 0, 1, WAIT));
    EXPECT(submit(timestamp_work(pool, 0)), "%s", TIMESTAMP_NOT_RESET);
}

TEST(an_export_does_not_let_a_blocked_batch_go, VARIANTS) {
    for (int way = 0; way < 6; way++) {
        VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
        VkSemaphore gate = new_timeline();
        VkSemaphore exported = new_binary_semaphore();
        VkFence fence = new_fence();
        if (way % 3 == 0)
            share_semaphore(exported, OPAQUE_SEMAPHORE, false);
        Load blocked = SUBMITTED(.wait = gate, .wait_value = 1, .signal = exported, .fence = fence);
        if (way % 3 == 1)
            share_semaphore(exported, VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT, false);
        if (way % 3 == 2)
            share_fence(fence, VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT, false);
        VkCommandBuffer copy = work();
        copy_results(copy, pool, 0, 1, WAIT);
        submit(done(copy));
        EXPECT_IN_FLIGHT(blocked);
        Batch opener = {
            .run = {timestamp_work(pool, (uint32_t)way / 3)}, .queue = 1, .signal = gate, .signal_value = 1};
        if (way < 3)
            submit_batches(&opener, 1);
        else
            EXPECT(submit_batches(&opener, 1), "vkCmdCopyQueryPoolResults-None-08752");
        EXPECT_FINISHED(blocked);
    }
}

static uint32_t polls;
static VkFence watched_fence; // the layer is free to poll fences of its own

static VkResult count_polls(const char *command) {
    polls += strstr(command, "vkGetSemaphoreCounterValue") ||
             (strstr(command, "vkGetFenceStatus") && session.driver->polled_fence == HANDLE_KEY(watched_fence));
    return VK_SUCCESS;
}

TEST(the_driver_is_asked_only_when_that_could_prevent_a_message, VARIANTS) {
    for (int i = 0; i < 32; i++)
        shared_timeline();
    VkSemaphore busy = shared_timeline();
    VkFence fence = new_fence();
    share_fence(fence, OPAQUE_FENCE, false);
    watched_fence = fence;
    polls = 0;
    session.driver->intercept = count_polls;
    for (uint64_t frame = 1; frame <= 50; frame++) {
        Load load = SUBMITTED(.signal = busy, .signal_value = frame, .fence = fence);
        wait_for_fence(fence);
        MUST(vkResetFences(session.device, 1, &fence));
        MUST(get_results(load.queries, 0, 1, 0));
        EXPECT_FINISHED(load);
    }
    assert_int_equal(polls, 0);
    Load load = SUBMITTED(.signal = busy, .signal_value = 51);
    signal_from_outside(busy, 51);
    EXPECT_FINISHED(load);
    assert_int_equal(polls, 1);
}

TEST(a_wait_out_of_sight_clears_a_result_of_doubt, VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkSemaphore timeline = shared_timeline();
    submit(timestamp_work(pool, 0));
    SUBMIT(.run = {reset_work(pool, 0, 1), timestamp_work(pool, 0)}, .signal = timeline, .signal_value = 1);
    signal_from_outside(timeline, 1);
    MUST(get_results(pool, 0, 1, 0));
    SUBMIT(.run = {reset_work(pool, 0, 1), timestamp_work(pool, 0)}, .signal = timeline, .signal_value = 2);
    EXPECT(get_results(pool, 0, 1, 0), ADVICE("stale-result"));
}

static Load elsewhere;
static uint32_t intrusions;

// Stands for another thread, which makes a faulty call while this one is in the driver.
static VkResult intrude(const char *command) {
    if (strstr(command, "Submit") || strstr(command, "Sparse") || strstr(command, "Present") ||
        strstr(command, "Acquire") || strstr(command, "Import") || strstr(command, "Object") ||
        strstr(command, "ResetFences") || strstr(command, "Destroy")) {
        session.driver->intercept = count_polls;
        EXPECT(host_reset(elsewhere.queries, 0, 1), QUERIES_IN_FLIGHT);
        intrusions++;
    }
    return VK_SUCCESS;
}

static void use_exclusively(int way, VkFence fence) {
    uint32_t image = 0;
    VkSwapchainPresentFenceInfoKHR fences = {VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR, NULL, 1, &fence};
    if (way == 0)
        SUBMIT(.fence = fence);
    else if (way == 1)
        vkQueueBindSparse(queue_at(0), 0, NULL, fence);
    else if (way == 2)
        vkQueuePresentKHR(queue_at(0), &(VkPresentInfoKHR){VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, &fences, 0, NULL, 1,
                                                           &(VkSwapchainKHR){SWAPCHAIN}, &image});
    else if (way == 3)
        vkAcquireNextImageKHR(session.device, SWAPCHAIN, 0, VK_NULL_HANDLE, fence, &image);
    else if (way == 4)
        share_fence(fence, OPAQUE_FENCE, true);
    else if (way == 5)
        vkDebugMarkerSetObjectNameEXT(
            session.device, &(VkDebugMarkerObjectNameInfoEXT){.objectType = VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT,
                                                              .object = HANDLE_KEY(fence),
                                                              .pObjectName = "fence"});
    else if (way == 6)
        vkDebugMarkerSetObjectTagEXT(
            session.device, &(VkDebugMarkerObjectTagInfoEXT){.objectType = VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT,
                                                             .object = HANDLE_KEY(fence)});
    else if (way == 7)
        vkResetFences(session.device, 1, &fence);
    else
        vkDestroyFence(session.device, fence, NULL);
}

TEST(the_driver_is_not_asked_about_what_another_call_has_to_itself, VARIANTS) {
    session.driver->no_fence_is_signalled = true;
    VkFence fence = new_fence();
    forget(HANDLE_KEY(fence));
    share_fence(fence, OPAQUE_FENCE, false);
    watched_fence = fence;
    elsewhere = SUBMITTED(.queue = 1);
    for (int way = 0; way < 9; way++) {
        SUBMIT(.fence = fence);
        polls = intrusions = 0;
        session.driver->intercept = intrude;
        use_exclusively(way, fence);
        assert_true(intrusions == 1 && polls == 0);
    }
    VkSemaphore timeline = shared_timeline();
    SUBMIT(.signal = timeline, .signal_value = 1);
    session.driver->intercept = intrude;
    share_semaphore(timeline, OPAQUE_SEMAPHORE, true);
    assert_true(intrusions == 2 && polls == 0);
    EXPECT(host_reset(elsewhere.queries, 0, 1), QUERIES_IN_FLIGHT);
    assert_int_equal(polls, 1);
}

// The shared fence reads as not signalled throughout, as it does once its other holder has reset it.
static void expect_own_fence_to_tell(Load load) {
    watch_driver("vkWaitForFences", VK_TIMEOUT);
    EXPECT_IN_FLIGHT(load);
    watch_driver("vkWaitForFences", VK_SUCCESS);
    EXPECT_FINISHED(load);
}

static VkFence exportable_fence(void) {
    VkFence fence;
    VkExportFenceCreateInfo exports = {VK_STRUCTURE_TYPE_EXPORT_FENCE_CREATE_INFO, NULL, OPAQUE_FENCE};
    MUST(vkCreateFence(session.device, &(VkFenceCreateInfo){VK_STRUCTURE_TYPE_FENCE_CREATE_INFO, &exports}, NULL,
                       &fence));
    keep(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(fence));
    return fence;
}

TEST(the_other_holder_of_a_shared_fence_may_reset_it, VARIANTS) {
    session.driver->no_fence_is_signalled = true;
    VkFence fence = new_fence();
    share_fence(fence, OPAQUE_FENCE, true);
    expect_own_fence_to_tell(SUBMITTED(.fence = fence));

    VkSemaphore between = new_binary_semaphore();
    Load load = SUBMITTED(.queue = 1, .signal = between);
    SUBMIT(.wait = between, .fence = fence);
    expect_own_fence_to_tell(load);

    load = SUBMITTED(.signal = between);
    VkBindSparseInfo bind = {VK_STRUCTURE_TYPE_BIND_SPARSE_INFO, NULL, 1, &between};
    MUST(vkQueueBindSparse(queue_at(1), 1, &bind, fence));
    expect_own_fence_to_tell(load);

    load = SUBMITTED(.fence = fence);
    SUBMIT(.fence = fence); // so it has been reset
    watch_driver("vkWaitForFences", VK_TIMEOUT);
    EXPECT_FINISHED(load);
}

TEST(a_fence_may_be_exported_after_its_submission, VARIANTS) {
    session.driver->no_fence_is_signalled = true;
    VkFence fence = exportable_fence();
    Load load = SUBMITTED(.fence = fence);
    EXPECT_IN_FLIGHT(load); // nobody else can have waited yet
    share_fence(fence, OPAQUE_FENCE, false);
    expect_own_fence_to_tell(load);
    load = SUBMITTED(0); // behind the shared fence
    EXPECT_IN_FLIGHT(load);
}

static Load submit_with_mutex(VkStructureType type, uint32_t release_count, uint32_t batch_count) {
    Load load = new_load();
    VkWin32KeyedMutexAcquireReleaseInfoKHR mutexes = {.sType = type, .acquireCount = 1, .releaseCount = release_count};
    VkSubmitInfo batches[] = {{VK_STRUCTURE_TYPE_SUBMIT_INFO, &mutexes, 0, NULL, NULL, 1, &load.cb},
                              {VK_STRUCTURE_TYPE_SUBMIT_INFO}};
    MUST(vkQueueSubmit(queue_at(0), batch_count, batches, VK_NULL_HANDLE));
    return load;
}

TEST(a_keyed_mutex_may_be_acquired_out_of_sight, TEST_DRIVER) {
    session.driver->no_fence_is_signalled = true;
    expect_own_fence_to_tell(submit_with_mutex(VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR, 1, 1));
    expect_own_fence_to_tell(submit_with_mutex(VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV, 1, 1));
    Load load = submit_with_mutex(VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR, 0, 1);
    EXPECT_IN_FLIGHT(load);
    watch_driver("vkWaitForFences", VK_TIMEOUT);
    load = submit_with_mutex(VK_STRUCTURE_TYPE_WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR, 1, 2);
    EXPECT_FINISHED(load);
}
