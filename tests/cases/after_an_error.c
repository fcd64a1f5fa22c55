// A faulty call that goes down leads to no further message, and one that is stopped leaves no trace.
#include "support/test.h"

TEST(a_faulty_call_goes_down_unless_it_is_stopped, TEST_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    watch_driver("vkGetQueryPoolResults", VK_SUCCESS);
    EXPECT(assert_int_equal(get_results(pool, 0, 1, 0), STOPPED), "vkGetQueryPoolResults-None-09401");
    assert_int_equal(watched_calls(), 0);
    inbox.stop_on_error = false;
    EXPECT(assert_int_equal(get_results(pool, 0, 1, 0), VK_SUCCESS), "vkGetQueryPoolResults-None-09401");
    assert_int_equal(watched_calls(), 1);
}

TEST(a_use_without_a_reset_has_one_message, VARIANTS) {
    inbox.stop_on_error = false;
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = work();
    timestamp(cb, pool, 0);
    copy_results(cb, pool, 0, 1, WAIT);
    EXPECT(submit(done(cb)), "%s", TIMESTAMP_NOT_RESET);
    get_results(pool, 0, 1, WAIT);
}

TEST(a_faulty_command_is_not_judged_again, VARIANTS) {
    inbox.stop_on_error = false;
    VkQueryPool pool = new_query_pool(OCCLUSION, 4);
    VkCommandBuffer cb = work();
    EXPECT(vkCmdWriteTimestamp(cb, TOP, pool, 3), "vkCmdWriteTimestamp-queryPool-01416");
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 9), "vkCmdResetQueryPool-firstQuery-09437");
    begin_rendering(cb, 0, 0);
    vkCmdBeginQuery(cb, pool, 0, 0);
    EXPECT(vkCmdBeginQuery(cb, pool, 0, 0), "vkCmdBeginQuery-queryPool-01922");
    EXPECT(vkCmdEndRendering(cb), "vkCmdEndRendering-None-06999");
    vkCmdEndQuery(cb, pool, 0);
    vkCmdBeginQuery(cb, pool, 1, 0);
    EXPECT(cb = done(cb), "vkEndCommandBuffer-commandBuffer-00061");
    submit(cb);
    get_results(pool, 0, 2, WAIT);
}

TEST(an_early_host_reset_has_one_message, VARIANTS) {
    inbox.stop_on_error = false;
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    submit(timestamp_work(pool, 0));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT); // the same fault again
    get_results(pool, 0, 1, WAIT);
    host_reset(pool, 0, 1);
    submit(timestamp_work(pool, 0));
}

TEST(an_early_descriptor_pool_reset_has_one_message, VARIANTS) {
    inbox.stop_on_error = false;
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    submit(bind_work(new_set(pool)));
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
    free_set(pool, new_set(pool));
    destroy_descriptor_pool(pool);
}

TEST(a_stale_secondary_has_one_message, TEST_DRIVER) {
    inbox.stop_on_error = false;
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBuffer secondary = record_secondary();
    bind_set(secondary, new_set(pool));
    finish(secondary);
    reset_descriptor_pool(pool);
    VkCommandBuffer primary = record();
    EXPECT(vkCmdExecuteCommands(primary, 1, &secondary), "vkCmdExecuteCommands-pCommandBuffers-00089");
    submit(finish(primary));
}

TEST(separate_faults_each_have_their_message, ANY_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 8);
    host_reset(pool, 2, 2);
    VkCommandBuffer cb = record();
    for (uint32_t query = 0; query < 6; query++)
        timestamp(cb, pool, query);
    submit(finish(cb));
    TAKE_MESSAGE(1, "vkCmdWriteTimestamp-None-00830");
    EXPECT_TEXT("queries 0..1 of");
    TAKE_MESSAGE(0, "vkCmdWriteTimestamp-None-00830");
    EXPECT_TEXT("queries 4..5 of");
}

// Submits work on a second queue that would wait, signal, reset, write and bind, but does not get through.
static void check_that_nothing_is_left(bool is_stopped, bool is_deferred) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    VkDescriptorPool descriptors = new_descriptor_pool(1, 0);
    VkSemaphore first = new_timeline();
    VkSemaphore second = new_timeline();
    VkFence fence = new_fence();
    SUBMIT(.run = {timestamp_work(pool, 0)}, .signal = first, .signal_value = 1);
    Batch batch = {.run = {reset_work(pool, 0, 2), bind_work(new_set(descriptors)), is_stopped ? record() : NULL},
                   .queue = 1,
                   .wait = first,
                   .wait_value = is_deferred ? 2 : 1,
                   .signal = second,
                   .signal_value = 1,
                   .fence = fence};
    if (is_stopped) {
        EXPECT(assert_int_equal(submit_batches(&batch, 1), STOPPED), "%s", NOT_EXECUTABLE);
    } else {
        watch_driver(variant == VARIANT_PLAIN     ? "vkQueueSubmit"
                     : variant == VARIANT_ALIASES ? "vkQueueSubmit2KHR"
                                                  : "vkQueueSubmit2",
                     VK_ERROR_OUT_OF_DEVICE_MEMORY);
        assert_int_equal(submit_batches(&batch, 1), VK_ERROR_OUT_OF_DEVICE_MEMORY);
        session.driver->intercept = NULL;
    }
    host_reset(pool, 1, 1);
    reset_descriptor_pool(descriptors);
    SUBMIT(.queue = 1, .signal = second, .signal_value = 2, .fence = fence);
    wait_for_fence(fence);
    wait_for_value(second, 1);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("by vkCmdWriteTimestamp");
    EXPECT(submit(timestamp_work(pool, 0)), "%s", TIMESTAMP_NOT_RESET);
}

TEST(long_runs_are_put_back_slot_by_slot, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1000);
    submit(timestamp_work(pool, 600));
    VkCommandBuffer cb = work();
    vkCmdResetQueryPool(cb, pool, 0, 1000);
    for (uint32_t query = 0; query <= 1000; query++)
        timestamp(cb, pool, query % 1000);
    EXPECT(submit(done(cb)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT(host_reset(pool, 0, 1000), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("query 600 of");
    EXPECT_TEXT("submission 1 ");
    submit(timestamp_work(pool, 999));
}

TEST(a_submission_that_is_stopped_or_refused_leaves_nothing, VARIANTS) {
    for (int way = 0; way < 4; way++)
        check_that_nothing_is_left(way & 1, way & 2);
}
