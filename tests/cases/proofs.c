// What proves that work has finished. Every test asks all five in-flight rules, which must agree.
#include "support/load.h"

#define SWAPCHAIN FAKE(VkSwapchainKHR, 1)

TEST(a_fence_proves_its_submission_and_earlier_ones, ANY_DRIVER | VARIANTS) {
    for (int polled = 0; polled < 2; polled++) {
        VkFence fence = new_fence();
        Load earlier = SUBMITTED(.queue = 0);
        Load own = SUBMITTED(.fence = fence);
        Load later = SUBMITTED(.queue = 0);
        EXPECT_IN_FLIGHT(earlier);
        while (polled ? vkGetFenceStatus(session.device, fence) != VK_SUCCESS : wait_for_fence(fence) != VK_SUCCESS)
            continue;
        EXPECT_FINISHED(earlier);
        EXPECT_FINISHED(own);
        EXPECT_IN_FLIGHT(later);
    }
}

TEST(empty_submits_carry_fences, VARIANTS) {
    VkFence fence = new_fence();
    for (int way = 0; way < 2; way++) {
        Load load = SUBMITTED(.queue = 0);
        Load elsewhere = SUBMITTED(.queue = 1);
        if (way == 0)
            MUST(vkQueueSubmit(queue_at(0), 0, NULL, fence));
        else
            MUST(vkQueueSubmit2(queue_at(0), 0, NULL, fence));
        wait_for_fence(fence);
        EXPECT_FINISHED(load);
        EXPECT_IN_FLIGHT(elsewhere);
        MUST(vkResetFences(session.device, 1, &fence));
    }
}

TEST(a_sparse_bind_proves_its_waits_and_earlier_signals_but_no_command_buffer, VARIANTS) {
    for (int way = 0; way < 3; way++) {
        VkFence fence = new_fence();
        VkSemaphore awaited = new_binary_semaphore();
        VkSemaphore bound = new_binary_semaphore();
        Load signaller = SUBMITTED(.queue = 1, .signal = awaited);
        Load fenced = SUBMITTED(.fence = new_fence());
        Load unfenced = SUBMITTED(.queue = 0);
        VkBindSparseInfo info = {.sType = VK_STRUCTURE_TYPE_BIND_SPARSE_INFO,
                                 .waitSemaphoreCount = 1,
                                 .pWaitSemaphores = &awaited,
                                 .signalSemaphoreCount = way == 2,
                                 .pSignalSemaphores = &bound};
        MUST(vkQueueBindSparse(queue_at(0), way != 0, &info, way == 2 ? VK_NULL_HANDLE : fence));
        if (way == 2)
            SUBMIT(.queue = 2, .wait = bound, .fence = fence);
        wait_for_fence(fence);
        EXPECT_FINISHED(fenced);
        EXPECT_IN_FLIGHT(unfenced);
        if (way)
            EXPECT_FINISHED(signaller);
        else
            EXPECT_IN_FLIGHT(signaller);
    }
}

TEST(a_signal_with_no_stage_proves_the_same, ANY_DRIVER) {
    variant = VARIANT_SECOND_VERSIONS;
    VkSemaphore timeline = new_timeline();
    Load signalled = SUBMITTED(.signal = new_binary_semaphore());
    Load earlier = SUBMITTED(.queue = 0);
    Load own = SUBMITTED(.signal = timeline, .signal_value = 1, .signal_has_no_stage = true);
    wait_for_value(timeline, 1);
    EXPECT_FINISHED(signalled);
    EXPECT_IN_FLIGHT(earlier);
    EXPECT_IN_FLIGHT(own);
    EXPECT_TEXT("no fence or timeline value follows");
    SUBMIT(.signal = timeline, .signal_value = 2);
    SUBMIT(.signal = timeline, .signal_value = 3, .signal_has_no_stage = true);
    wait_for_value(timeline, 3);
    EXPECT_FINISHED(own);
}

TEST(a_reset_fence_forgets_its_submission, TEST_DRIVER) {
    VkFence fence = new_fence();
    Load load = SUBMITTED(.fence = fence);
    MUST(vkResetFences(session.device, 1, &fence));
    SUBMIT(.queue = 1, .fence = fence);
    wait_for_fence(fence);
    EXPECT_IN_FLIGHT(load);
}

TEST(idle_waits, ANY_DRIVER | VARIANTS) {
    Load first = SUBMITTED(.queue = 0);
    Load second = SUBMITTED(.queue = 1);
    MUST(vkQueueWaitIdle(queue_at(0)));
    EXPECT_FINISHED(first);
    if (session.driver)
        EXPECT_IN_FLIGHT(second);
    wait_idle();
    EXPECT_FINISHED(second);
}

TEST(a_timeline_value_proves_the_batch_that_first_reaches_it, ANY_DRIVER | VARIANTS) {
    VkSemaphore timeline = new_timeline();
    Load earlier = SUBMITTED(.queue = 0);
    Load five = SUBMITTED(.signal = timeline, .signal_value = 5);
    Load nine = SUBMITTED(.signal = timeline, .signal_value = 9);
    wait_for_value(timeline, 0);
    EXPECT_IN_FLIGHT(earlier);
    wait_for_value(timeline, 3);
    EXPECT_FINISHED(earlier);
    EXPECT_FINISHED(five);
    wait_for_value(timeline, 5);
    EXPECT_IN_FLIGHT(nine);
    if (session.driver) {
        poll_value(timeline, 5);
        EXPECT_IN_FLIGHT(nine);
        poll_value(timeline, 9);
        EXPECT_FINISHED(nine);
    }
}

TEST(each_batch_of_a_call_has_its_own_signal, ANY_DRIVER | VARIANTS) {
    VkSemaphore timeline = new_timeline();
    Load first = new_load();
    Load second = new_load();
    MUST(
        submit_batches((Batch[]){{.run = {first.cb}, .signal = timeline, .signal_value = 1}, {.run = {second.cb}}}, 2));
    wait_for_value(timeline, 1);
    EXPECT_FINISHED(first);
    EXPECT_IN_FLIGHT(second);
}

TEST(proof_follows_waits_across_queues, VARIANTS) {
    VkSemaphore binary = new_binary_semaphore();
    VkSemaphore sparse = new_binary_semaphore();
    VkSemaphore timeline = new_timeline();
    VkFence fence = new_fence();
    Load last = SUBMITTED(.queue = 3, .wait = timeline, .wait_value = 1, .fence = fence); // before its signal
    Load first = SUBMITTED(.queue = 0, .signal = binary);
    Load after_first = SUBMITTED(.queue = 0);
    MUST(vkQueueBindSparse(queue_at(1), 1,
                           &(VkBindSparseInfo){.sType = VK_STRUCTURE_TYPE_BIND_SPARSE_INFO,
                                               .waitSemaphoreCount = 1,
                                               .pWaitSemaphores = &binary,
                                               .signalSemaphoreCount = 1,
                                               .pSignalSemaphores = &sparse},
                           VK_NULL_HANDLE));
    Load middle = SUBMITTED(.queue = 2, .wait = sparse, .signal = timeline, .signal_value = 1);
    EXPECT_IN_FLIGHT(first);
    wait_for_fence(fence);
    EXPECT_FINISHED(first);
    EXPECT_FINISHED(middle);
    EXPECT_FINISHED(last);
    EXPECT_IN_FLIGHT(after_first);
}

TEST(a_wait_for_any_proves_only_what_is_signalled, VARIANTS) {
    VkFence fences[] = {new_fence(), new_fence()};
    Load pending = SUBMITTED(.queue = 0, .fence = fences[0]);
    Load signalled = SUBMITTED(.queue = 1, .fence = fences[1]);
    session.driver->pending_fence = HANDLE_KEY(fences[0]);
    MUST(vkWaitForFences(session.device, 2, fences, VK_FALSE, UINT64_MAX));
    EXPECT_FINISHED(signalled);
    EXPECT_IN_FLIGHT(pending);

    VkSemaphore timelines[] = {new_timeline(), new_timeline()};
    pending = SUBMITTED(.queue = 0, .signal = timelines[0], .signal_value = 1);
    signalled = SUBMITTED(.queue = 1, .signal = timelines[1], .signal_value = 1);
    Load beyond = SUBMITTED(.queue = 1, .signal = timelines[1], .signal_value = 2);
    session.driver->counters[0].handle = HANDLE_KEY(timelines[1]);
    session.driver->counters[0].value = 2;
    VkSemaphoreWaitInfo info = {
        VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, NULL, VK_SEMAPHORE_WAIT_ANY_BIT, 2, timelines, (uint64_t[]){1, 1}};
    MUST(vkWaitSemaphores(session.device, &info, UINT64_MAX));
    EXPECT_FINISHED(signalled);
    EXPECT_IN_FLIGHT(pending);
    EXPECT_IN_FLIGHT(beyond);
}

TEST(some_things_prove_nothing, VARIANTS) {
    VkFence fence = new_fence();
    VkSemaphore gate = new_timeline();
    VkSemaphore timeline = new_timeline();
    Load load = SUBMITTED(.wait = gate, .wait_value = 1, .signal = timeline, .signal_value = 1, .fence = fence);
    MUST(signal_value(gate, 1));
    wait_for_value(gate, 1);
    session.driver->no_fence_is_signalled = true;
    assert_int_equal(vkGetFenceStatus(session.device, fence), VK_NOT_READY);
    watch_driver("vkWaitForFences", VK_TIMEOUT);
    assert_int_equal(wait_for_fence(fence), VK_TIMEOUT);
    watch_driver(variant == VARIANT_ALIASES ? "vkWaitSemaphoresKHR" : "vkWaitSemaphores", VK_TIMEOUT);
    assert_int_equal(wait_for_value(timeline, 1), VK_TIMEOUT);
    watch_driver("vkDeviceWaitIdle", VK_ERROR_OUT_OF_HOST_MEMORY);
    vkDeviceWaitIdle(session.device);
    EXPECT_IN_FLIGHT(load);
}

static void lose_device(size_t way, VkFence fence, VkQueryPool pool) {
    static const char *const commands[] = {"vkWaitForFences", "vkGetFenceStatus",      "vkQueueWaitIdle",
                                           "vkQueueSubmit",   "vkGetQueryPoolResults", "vkGetSwapchainStatusKHR"};
    watch_driver(commands[way], VK_ERROR_DEVICE_LOST);
    VkResult result = way == 0   ? wait_for_fence(fence)
                      : way == 1 ? vkGetFenceStatus(session.device, fence)
                      : way == 2 ? vkQueueWaitIdle(queue_at(3))
                      : way == 3 ? SUBMIT(.queue = 3)
                      : way == 4 ? get_results(pool, 0, 1, 0)
                                 : vkGetSwapchainStatusKHR(session.device, SWAPCHAIN);
    assert_int_equal(result, VK_ERROR_DEVICE_LOST);
    session.driver->intercept = NULL;
}

TEST(device_loss_proves_everything, TEST_DRIVER) {
    for (size_t way = 0; way < 6; way++) {
        RESTART(0);
        Load running = SUBMITTED(.queue = 0);
        Load blocked = SUBMITTED(.queue = 1, .wait = new_timeline(), .wait_value = 1);
        EXPECT_IN_FLIGHT(blocked);
        lose_device(way, new_fence(), ready_query_pool(TIMESTAMP, 1));
        Load afterwards = SUBMITTED(.queue = 2);
        EXPECT_FINISHED(running);
        EXPECT_FINISHED(blocked);
        EXPECT_FINISHED(afterwards);
    }
}

TEST(a_timestamp_after_all_commands_proves_what_precedes_it, ANY_DRIVER | VARIANTS) {
    static const VkPipelineStageFlagBits stages[] = {TOP, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, BOTTOM,
                                                     VK_PIPELINE_STAGE_ALL_COMMANDS_BIT};
    for (size_t i = 0; i < LENGTH_OF(stages); i++) {
        VkQueryPool marks = ready_query_pool(TIMESTAMP, 1);
        Load earlier = SUBMITTED(.queue = 0);
        Load before = start_load();
        timestamp_at(before.cb, stages[i], marks, 0);
        VkDescriptorPool after = new_descriptor_pool(1, 0);
        bind_set(before.cb, new_set(after));
        submit(done(before.cb));
        MUST(get_results(marks, 0, 1, WAIT));
        host_reset(marks, 0, 1);
        EXPECT(reset_descriptor_pool(after), SETS_IN_FLIGHT);
        if (i < 2) {
            EXPECT_IN_FLIGHT(earlier);
        } else {
            EXPECT_FINISHED(earlier);
            EXPECT_FINISHED(before);
        }
    }
}

TEST(any_result_proves_the_waits_of_its_batch, VARIANTS) {
    VkSemaphore semaphore = new_binary_semaphore();
    VkQueryPool marks = ready_query_pool(TIMESTAMP, 1);
    Load signaller = SUBMITTED(.queue = 1, .signal = semaphore);
    SUBMIT(.run = {timestamp_work(marks, 0)}, .wait = semaphore);
    MUST(get_results(marks, 0, 1, 0));
    EXPECT(write_set(signaller.set), ADVICE("finished-by-luck"));
    MUST(get_results(marks, 0, 1, WAIT));
    EXPECT_FINISHED(signaller);
}

TEST(availability_proves_each_slot_alone, VARIANTS) {
    static const struct {
        VkQueryResultFlags flags;
        bool proves;
    } reads[] = {{0, false},
                 {PARTIAL, false},
                 {AVAILABILITY, true},
                 {AVAILABILITY | WIDE, true},
                 {AVAILABILITY | PARTIAL, true}};
    session.driver->unavailable_queries = 2;
    session.driver->extra_values = 1;
    for (size_t i = 0; i < LENGTH_OF(reads); i++) {
        VkQueryPool pool = ready_query_pool(STATISTICS, 3);
        SUBMIT(.run = {query_work(pool, 0), query_work(pool, 1), query_work(pool, 2)});
        get_results(pool, 0, 3, reads[i].flags);
        EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
        if (reads[i].proves)
            host_reset(pool, 2, 1);
        else
            EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
    }
}

TEST(the_availability_word_decides_whatever_the_call_returns, VARIANTS) {
    session.driver->succeeds_when_unavailable = true;
    for (VkQueryResultFlags wide = 0; wide <= WIDE; wide++) {
        VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
        submit(timestamp_work(pool, 0));
        session.driver->unavailable_queries = 1;
        MUST(get_results(pool, 0, 1, AVAILABILITY | wide));
        EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
        wait_idle();
        SUBMIT(.run = {reset_work(pool, 0, 1), timestamp_work(pool, 0)});
        MUST(get_results(pool, 0, 1, AVAILABILITY | wide)); // shows that the reset has run
        session.driver->unavailable_queries = 0;
        MUST(get_results(pool, 0, 1, AVAILABILITY | wide));
        host_reset(pool, 0, 1);
    }
}

TEST(a_read_lets_a_pool_be_destroyed_before_its_copy_is_proved, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = new_query_pool(OCCLUSION, 1);
    VkFence fence = new_fence();
    name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(fence), "frame done");
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, 1);
    begin_and_end(cb, pool, 0);
    copy_results(cb, pool, 0, 1, WAIT);
    SUBMIT(.run = {done(cb)}, .fence = fence);
    inbox.stop_on_warning = true;
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), "vkDestroyQueryPool-queryPool-00793");
    MUST(get_results(pool, 0, 1, WAIT));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), ADVICE("destroyed-while-copying"));
    EXPECT_TEXT("wait for VkFence 'frame done'");
    cb = work();
    copy_results(cb, pool, 0, 1, WAIT);
    submit(done(cb)); // after the read, which so says nothing about it
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), "vkDestroyQueryPool-queryPool-00793");
}

TEST(availability_does_not_prove_a_later_copy, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = work();
    timestamp_at(cb, BOTTOM, pool, 0);
    copy_results(cb, pool, 0, 1, WAIT);
    submit(done(cb));
    MUST(get_results(pool, 0, 1, WAIT));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("by vkCmdCopyQueryPoolResults");
}

TEST(availability_proves_an_earlier_copy, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = work();
    copy_results(cb, pool, 0, 1, AVAILABILITY);
    timestamp(cb, pool, 0);
    submit(done(cb));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    MUST(get_results(pool, 0, 1, WAIT));
    host_reset(pool, 0, 1);
}

TEST(a_reset_is_proved_whole_even_when_another_landed_inside_it, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 8);
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, 7);
    vkCmdResetQueryPool(cb, pool, 3, 1);
    vkCmdResetQueryPool(cb, pool, 7, 1);
    timestamp(cb, pool, 0);
    submit(done(cb));
    MUST(get_results(pool, 0, 1, WAIT));
    host_reset(pool, 0, 3);
    host_reset(pool, 4, 3);
    EXPECT(host_reset(pool, 3, 1), QUERIES_IN_FLIGHT);
    EXPECT(host_reset(pool, 7, 1), QUERIES_IN_FLIGHT);
}

TEST(copies_on_two_queues_are_both_in_flight, VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    for (uint32_t queue = 0; queue < 2; queue++) {
        VkCommandBuffer cb = work();
        copy_results(cb, pool, 0, 2, AVAILABILITY);
        SUBMIT(.run = {done(cb)}, .queue = queue);
    }
    MUST(vkQueueWaitIdle(queue_at(1)));
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
    MUST(vkQueueWaitIdle(queue_at(0)));
    host_reset(pool, 0, 2);
}

static Load presented(uint32_t image, const void *chain) {
    VkSemaphore rendered = new_binary_semaphore();
    Load load = SUBMITTED(.signal = rendered);
    VkPresentInfoKHR info = {VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, chain,  1,   &rendered, 1,
                             &(VkSwapchainKHR){SWAPCHAIN},       &image, NULL};
    vkQueuePresentKHR(queue_at(1), &info);
    return load;
}

static void acquire(uint32_t image, VkSemaphore semaphore, VkFence fence) {
    session.driver->next_image = image;
    VkAcquireNextImageInfoKHR info = {
        VK_STRUCTURE_TYPE_ACQUIRE_NEXT_IMAGE_INFO_KHR, NULL, SWAPCHAIN, UINT64_MAX, semaphore, fence, 1};
    MUST(variant == VARIANT_PLAIN
             ? vkAcquireNextImageKHR(session.device, SWAPCHAIN, UINT64_MAX, semaphore, fence, &image)
             : vkAcquireNextImage2KHR(session.device, &info, &image));
}

TEST(acquiring_an_image_again_proves_its_present, VARIANTS) {
    Load beside_the_present = SUBMITTED(.queue = 1);
    Load first = presented(0, NULL);
    watch_driver("vkQueuePresentKHR", VK_ERROR_OUT_OF_DATE_KHR); // it still makes its waits
    Load second = presented(1, NULL);
    VkFence fences[] = {new_fence(), new_fence(), new_fence()};
    acquire(2, VK_NULL_HANDLE, fences[0]);
    wait_for_fence(fences[0]);
    acquire(0, VK_NULL_HANDLE, fences[1]);
    EXPECT_IN_FLIGHT(first);
    wait_for_fence(fences[1]);
    EXPECT_FINISHED(first);

    VkSemaphore acquired = new_binary_semaphore();
    acquire(1, acquired, VK_NULL_HANDLE);
    SUBMIT(.queue = 2, .wait = acquired, .fence = fences[2]);
    EXPECT_IN_FLIGHT(second);
    wait_for_fence(fences[2]);
    EXPECT_FINISHED(second);
    EXPECT_IN_FLIGHT(beside_the_present);
    vkDestroySwapchainKHR(session.device, SWAPCHAIN, NULL);
}

TEST(present_fences_and_present_waits, VARIANTS) {
    VkFence fence = new_fence();
    Load fenced = presented(
        0, &(VkSwapchainPresentFenceInfoKHR){VK_STRUCTURE_TYPE_SWAPCHAIN_PRESENT_FENCE_INFO_KHR, NULL, 1, &fence});
    Load first = presented(1, &(VkPresentIdKHR){VK_STRUCTURE_TYPE_PRESENT_ID_KHR, NULL, 1, &(uint64_t){1}});
    Load second = presented(2, &(VkPresentId2KHR){VK_STRUCTURE_TYPE_PRESENT_ID_2_KHR, NULL, 1, &(uint64_t){2}});
    wait_for_fence(fence);
    EXPECT_FINISHED(fenced);
    EXPECT_IN_FLIGHT(first);
    MUST(vkWaitForPresentKHR(session.device, SWAPCHAIN, 1, UINT64_MAX));
    EXPECT_FINISHED(first);
    EXPECT_IN_FLIGHT(second);
    MUST(
        vkWaitForPresent2KHR(session.device, SWAPCHAIN,
                             &(VkPresentWait2InfoKHR){VK_STRUCTURE_TYPE_PRESENT_WAIT_2_INFO_KHR, NULL, 2, UINT64_MAX}));
    EXPECT_FINISHED(second);
}
