// Whole sequences with their right outcome. Those about one subject's rules are in that subject's file.
#include "support/test.h"

#define HANG ADVICE("wait-never-ends")
#define STALE ADVICE("stale-result")

TEST(in_flight_is_per_range, ANY_DRIVER | RULES | NEEDS_STOPS | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 3);
    submit(timestamp_work(pool, 1));
    host_reset(pool, 0, 1);
    host_reset(pool, 2, 1);
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
    EXPECT(host_reset(pool, 0, 3), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("query 1 of");
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), "vkDestroyQueryPool-queryPool-00793");
    wait_idle();
    host_reset(pool, 0, 3);
}

TEST(resets_and_copies_are_in_flight_too, ANY_DRIVER | RULES | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 4);
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, 1);
    copy_results(cb, pool, 1, 1, AVAILABILITY);
    if (session.driver)
        vkCmdCopyQueryPoolResultsToMemoryKHR(cb, pool, 2, 1, &(VkStridedDeviceAddressRangeKHR){0, 8, 8}, 0,
                                             AVAILABILITY);
    submit(done(cb));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("by vkCmdResetQueryPool in");
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("by vkCmdCopyQueryPoolResults in");
    if (session.driver) {
        EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
        EXPECT_TEXT("by vkCmdCopyQueryPoolResultsToMemoryKHR in");
    }
    host_reset(pool, 3, 1);
}

TEST(a_late_wait_does_not_undo_a_reset, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkFence fence = new_fence();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .fence = fence);
    MUST(get_results(pool, 0, 1, WAIT));
    host_reset(pool, 0, 1);
    wait_for_fence(fence);
    MUST(submit(timestamp_work(pool, 0)));
}

TEST(a_result_proves_the_whole_reset, ANY_DRIVER | VARIANTS) {
    if (session.driver)
        session.driver->reuse_handles = true;
    VkFence fence = new_fence();
    VkQueryPool pool = new_query_pool(TIMESTAMP, 8);
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, 8);
    timestamp(cb, pool, 0);
    SUBMIT(.run = {done(cb)}, .fence = fence);
    MUST(get_results(pool, 0, 1, WAIT));
    destroy_query_pool(pool);
    VkQueryPool next = new_query_pool(TIMESTAMP, 8);
    assert_true(next == pool || !session.driver);
    wait_for_fence(fence);
    EXPECT(get_results(next, 0, 1, 0), "vkGetQueryPoolResults-None-09401");
}

static VkQueryPool reused_pool(uint32_t count) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, count);
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, count);
    timestamp_at(cb, BOTTOM, pool, 0);
    cb = done(cb);
    submit(cb);
    wait_idle();
    submit(cb);
    return pool;
}

TEST(a_result_may_be_the_last_frames, RULES | NEEDS_STOPS | VARIANTS) {
    VkQueryPool pool = reused_pool(4);
    EXPECT(get_results(pool, 0, 1, WAIT), STALE);
    get_results(pool, 0, 1, WAIT); // once for each pool
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    destroy_query_pool(pool);

    pool = reused_pool(1);
    wait_idle();
    get_results(pool, 0, 1, WAIT);
    host_reset(pool, 0, 1);
}

TEST(a_poll_that_finds_it_unavailable_ends_the_doubt, VARIANTS) {
    for (int with_word = 0; with_word < 2; with_word++) {
        VkQueryPool pool = reused_pool(1);
        session.driver->unavailable_queries = 1;
        assert_int_equal(get_results(pool, 0, 1, with_word ? AVAILABILITY : 0), VK_NOT_READY);
        EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
        session.driver->unavailable_queries = 0;
        MUST(get_results(pool, 0, 1, 0));
        host_reset(pool, 0, 1);
    }
}

TEST(reading_needs_a_reset_only, ANY_DRIVER | RULES | VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 4);
    EXPECT(get_results(pool, 0, 1, 0), "vkGetQueryPoolResults-None-09401");
    VkCommandBuffer reset = reset_work(pool, 0, 2);
    EXPECT(get_results(pool, 0, 1, AVAILABILITY), "vkGetQueryPoolResults-None-09401");
    submit(reset);
    get_results(pool, 0, 2, AVAILABILITY);
    EXPECT(get_results(pool, 0, 4, WAIT), "vkGetQueryPoolResults-None-09401");
    EXPECT_TEXT("queries 2..3 of");
    wait_idle();
    get_results(pool, 0, 2, 0);
}

static void expect_nothing_reached_the_driver(const Received *message) {
    assert_int_equal(watched_calls(), 0);
}

TEST(advice_comes_before_the_hang, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    submit(timestamp_work(pool, 0));
    get_results(pool, 0, 1, WAIT);
    inbox.stop_on_warning = !session.driver;
    if (session.driver) {
        watch_driver("vkGetQueryPoolResults", VK_SUCCESS);
        inbox.on_message = expect_nothing_reached_the_driver;
    }
    EXPECT(get_results(pool, 0, 2, WAIT), HANG);
    EXPECT_TEXT("waits for query 1 of");
    if (session.driver) {
        get_results(pool, 0, 2, WAIT); // once for each pool
        assert_int_equal(watched_calls(), 2);
    }
}

TEST(slots_are_judged_in_execution_order, ANY_DRIVER | RULES | VARIANTS) {
    for (int way = 0; way < 3; way++) {
        for (int backwards = 1; backwards >= 0; backwards--) {
            VkQueryPool pool = new_query_pool(OCCLUSION, 1);
            VkCommandBuffer use = query_work(pool, 0);
            VkCommandBuffer reset = reset_work(pool, 0, 1);
            Batch batches[] = {{.run = {backwards ? use : reset}}, {.run = {backwards ? reset : use}}};
            EXPECT_SILENCE();
            if (way == 0)
                SUBMIT(.run = {batches[0].run[0], batches[1].run[0]});
            else if (way == 1)
                submit_batches(batches, 2);
            for (size_t i = 0; way == 2 && i < 2; i++)
                submit_batches(&batches[i], 1);
            if (backwards)
                TAKE_MESSAGE(0, "%s", QUERY_NOT_RESET);
        }
    }
}

TEST(a_wait_does_not_change_a_slot, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    VkCommandBuffer reset = reset_work(pool, 0, 1);
    VkCommandBuffer write = timestamp_work(pool, 0);
    VkFence fence = new_fence();
    submit(reset);
    SUBMIT(.run = {write}, .fence = fence);
    submit(reset);
    wait_for_fence(fence);
    MUST(submit(write));
    EXPECT(submit(write), "%s", TIMESTAMP_NOT_RESET);
}

TEST(a_batch_is_judged_once_its_waits_are_resolved, VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 2);
    VkSemaphore timeline = new_timeline();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .wait = timeline, .wait_value = 1);
    get_results(pool, 0, 1, AVAILABILITY); // what it holds is not known yet
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    SUBMIT(.run = {reset_work(pool, 0, 1)}, .queue = 1, .signal = timeline, .signal_value = 1);
    MUST(get_results(pool, 0, 1, WAIT));
    host_reset(pool, 0, 1);

    SUBMIT(.run = {timestamp_work(pool, 1)}, .wait = timeline, .wait_value = 2);
    EXPECT(MUST(SUBMIT(.queue = 1, .signal = timeline, .signal_value = 2)), "%s", TIMESTAMP_NOT_RESET);
}

TEST(a_host_signal_resolves_a_batch_and_those_behind_it, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    VkSemaphore timeline = new_timeline();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .wait = timeline, .wait_value = 1);
    submit(timestamp_work(pool, 0));
    EXPECT(MUST(signal_value(timeline, 1)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
}

TEST(releasing_one_batch_leaves_the_next_in_flight, VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    VkSemaphore gate = new_timeline();
    VkFence fence = new_fence();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .wait = gate, .wait_value = 1, .fence = fence);
    SUBMIT(.run = {timestamp_work(pool, 1)}, .wait = gate, .wait_value = 2);
    signal_value(gate, 1);
    wait_for_fence(fence);
    host_reset(pool, 0, 1);
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), "vkDestroyQueryPool-queryPool-00793");
    signal_value(gate, 2);
}

TEST(each_view_takes_a_slot, ANY_DRIVER | RULES | VARIANTS) {
    for (uint32_t second = 0; second < 2; second++) {
        VkQueryPool pool = new_query_pool(TIMESTAMP, 4);
        VkCommandBuffer cb = work();
        vkCmdResetQueryPool(cb, pool, 0, 3 + second);
        begin_rendering(cb, 0xB, 0);
        timestamp(cb, pool, 0);
        if (second)
            timestamp(cb, pool, 1);
        vkCmdEndRendering(cb);
        copy_results(cb, pool, 0, 3, WAIT);
        if (second)
            EXPECT(submit(done(cb)), "%s", TIMESTAMP_NOT_RESET);
        else
            MUST(submit(done(cb)));
    }
    EXPECT_TEXT("queries 1..2 of");
}

static VkCommandBuffer copy_work(VkQueryPool pool, VkQueryResultFlags flags) {
    VkCommandBuffer cb = work();
    copy_results(cb, pool, 0, 4, flags);
    return done(cb);
}

TEST(a_copy_needs_its_results, ANY_DRIVER | RULES | NEEDS_STOPS | VARIANTS) {
    VkQueryPool pool = new_query_pool(OCCLUSION, 4);
    host_reset(pool, 0, 2);
    SUBMIT(.run = {query_work(pool, 0), query_work(pool, 1)});
    EXPECT(submit(copy_work(pool, WAIT)), "vkCmdCopyQueryPoolResults-None-09402");
    EXPECT(submit(copy_work(pool, AVAILABILITY)), "vkCmdCopyQueryPoolResults-None-09402");
    host_reset(pool, 2, 2);
    EXPECT(submit(copy_work(pool, WAIT)), "vkCmdCopyQueryPoolResults-None-08752");
    EXPECT_TEXT("queries 2..3 of");
    EXPECT(submit(copy_work(pool, WAIT | AVAILABILITY)), "vkCmdCopyQueryPoolResults-None-08752");
    EXPECT(submit(copy_work(pool, 0)), "vkCmdCopyQueryPoolResults-None-08752");
    submit(copy_work(pool, AVAILABILITY));
    submit(copy_work(pool, PARTIAL));
}

TEST(secondaries_run_where_they_are_executed, ANY_DRIVER | RULES | VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    VkCommandBuffer secondary = record_secondary();
    timestamp(secondary, pool, 0);
    finish(secondary);
    for (uint32_t times = 1; times <= 2; times++) {
        VkCommandBuffer primary = record();
        vkCmdResetQueryPool(primary, pool, 0, 1);
        vkCmdExecuteCommands(primary, times, (VkCommandBuffer[]){secondary, secondary});
        finish(primary);
        if (times == 2) {
            EXPECT(submit(primary), "%s", TIMESTAMP_NOT_RESET);
        } else {
            submit(primary);
            submit(primary);
        }
    }
}

TEST(proof_flows_from_waiter_to_signaller, ANY_DRIVER | VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkSemaphore timeline = new_timeline();
    VkFence fences[] = {new_fence(), new_fence()};
    SUBMIT(.run = {bind_work(new_set(pool))}, .signal = timeline, .signal_value = 1);
    SUBMIT(.queue = 1, .wait = timeline, .wait_value = 1, .fence = fences[0]);
    wait_for_fence(fences[0]);
    MUST(reset_descriptor_pool(pool));

    SUBMIT(.queue = 1, .signal = timeline, .signal_value = 2, .fence = fences[1]);
    SUBMIT(.run = {bind_work(new_set(pool))}, .wait = timeline, .wait_value = 2);
    wait_for_fence(fences[1]);
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
}

TEST(a_frame_loop_is_silent, ANY_DRIVER | VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkFence fence = new_fence();
    VkCommandBuffer cb = record();
    for (int frame = 0; frame < 200; frame++) {
        bind_set(cb, new_set(pool));
        MUST(SUBMIT(.run = {finish(cb)}, .fence = fence));
        wait_for_fence(fence);
        MUST(vkResetFences(session.device, 1, &fence));
        MUST(reset_descriptor_pool(pool));
        MUST(try_begin(cb, 0, NULL));
    }
}

TEST(one_message_for_a_run, ANY_DRIVER | RULES | VARIANTS) {
    for (int order = 0; order < 3; order++) {
        VkQueryPool pool = new_query_pool(TIMESTAMP, 1000);
        VkCommandBuffer cb = work();
        for (uint32_t i = 0; i < 1000; i++)
            timestamp(cb, pool, order == 0 ? i : order == 1 ? 999 - i : i ^ 3);
        EXPECT(submit(done(cb)), "%s", TIMESTAMP_NOT_RESET);
        EXPECT_TEXT("queries 0..999 of");
    }
}

TEST(device_masks_choose_the_commands_that_run, VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 3);
    VkCommandBuffer cb = work();
    for (uint32_t device = 0; device < 2; device++) {
        vkCmdSetDeviceMask(cb, 1U << device);
        timestamp(cb, pool, device);
    }
    cb = done(cb);
    SUBMIT(.run = {cb}, .device_mask = 1);
    host_reset(pool, 1, 1);
    SUBMIT(.run = {cb}, .device_mask = 2);
    EXPECT(SUBMIT(.run = {cb}, .device_mask = 2), "%s", TIMESTAMP_NOT_RESET);
    EXPECT_TEXT("query 1 of");

    VkCommandBuffer secondary = record_secondary();
    vkCmdSetDeviceMask(secondary, 1);
    VkCommandBuffer primary = record();
    vkCmdExecuteCommands(primary, 1, &(VkCommandBuffer){finish(secondary)});
    timestamp(primary, pool, 2); // the secondary's mask has ended with it
    SUBMIT(.run = {finish(primary)}, .device_mask = 2);
    EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
}

TEST(destroying_what_a_command_buffer_only_refers_to_invalidates_it, ANY_DRIVER | VARIANTS) {
    VkEvent event = new_event();
    VkCommandBuffer cb = work();
    wait_for_event(cb, event, ALL_COMMANDS, ALL_COMMANDS);
    cb = done(cb);
    forget(HANDLE_KEY(event));
    vkDestroyEvent(session.device, event, NULL);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("VkEvent");

    VkDeviceMemory memory = new_memory();
    VkBuffer buffer = unbound_buffer(64, VK_BUFFER_USAGE_TRANSFER_DST_BIT, 0, NULL);
    MUST(vkBindBufferMemory(session.device, buffer, memory, 0));
    name_object(VK_OBJECT_TYPE_DEVICE_MEMORY, HANDLE_KEY(memory), "readback");
    cb = work();
    vkCmdCopyQueryPoolResults(cb, ready_query_pool(TIMESTAMP, 1), 0, 1, buffer, 0, 8, AVAILABILITY);
    cb = done(cb);
    submit(cb);
    wait_idle();
    forget(HANDLE_KEY(memory));
    vkFreeMemory(session.device, memory, NULL);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("VkDeviceMemory 'readback', which was freed");
}

TEST(a_query_used_twice_in_a_render_pass_is_advised_another_index, ANY_DRIVER) {
    for (int is_inside = 0; is_inside < 2; is_inside++) {
        VkQueryPool pool = ready_query_pool(OCCLUSION, 1);
        VkCommandBuffer cb = record();
        begin_rendering(cb, 0, 0);
        begin_and_end(cb, pool, 0);
        if (!is_inside) {
            vkCmdEndRendering(cb);
            begin_rendering(cb, 0, 0);
        }
        begin_and_end(cb, pool, 0);
        vkCmdEndRendering(cb);
        EXPECT(submit(finish(cb)), "%s", QUERY_NOT_RESET);
        EXPECT_TEXT(is_inside ? "a query index of its own" : "To fix: Reset a query");
    }
}

TEST(a_waiting_copy_of_a_new_pool_is_told_that_the_gpu_may_hang, ANY_DRIVER) {
    for (int waits = 0; waits < 2; waits++) {
        VkCommandBuffer cb = record();
        copy_results(cb, new_query_pool(TIMESTAMP, 1), 0, 1, waits ? WAIT : AVAILABILITY);
        EXPECT(submit(finish(cb)), "vkCmdCopyQueryPoolResults-None-09402");
        assert_int_equal(strstr(last_message()->text, " hang") != NULL, waits);
    }
}
