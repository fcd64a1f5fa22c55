// Objects and histories beyond the layer's limits. The heap is capped, and CTest caps the time.
#include "support/heap.h"
#include "support/test.h"

#define NOT_TRACKED ADVICE("not-tracked")

enum { CELL_LIMIT = 1 << 22, HEAP_CAP = 96 << 20 };

static void count_the_heap(uint32_t queue_count) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT, .queue_count = queue_count);
    test_heap.most_bytes = HEAP_CAP; // beyond it there would be a message
}

TEST(a_pool_of_four_billion_slots, TEST_DRIVER) {
    count_the_heap(0);
    VkQueryPool pool;
    EXPECT(pool = new_query_pool(TIMESTAMP, UINT32_MAX), NOT_TRACKED);
    EXPECT_TEXT("at most 4194304");
    VkCommandBuffer cb = record();
    vkCmdResetQueryPool(cb, pool, 0, UINT32_MAX);
    timestamp(cb, pool, UINT32_MAX - 1);
    timestamp(cb, pool, UINT32_MAX - 1);
    submit(finish(cb));
    watch_driver("vkResetQueryPool", VK_SUCCESS);
    host_reset(pool, 0, UINT32_MAX);
    assert_int_equal(watched_calls(), 1);
    get_results(pool, 5, 1, WAIT);
    EXPECT(host_reset(pool, 1, UINT32_MAX), "vkResetQueryPool-firstQuery-09437");
    EXPECT(get_results(new_query_pool(TIMESTAMP, 1), 0, 1, 0), "vkGetQueryPoolResults-None-09401");
}

TEST(the_largest_pool_that_is_tracked, TEST_DRIVER) {
    count_the_heap(0);
    EXPECT(new_query_pool(TIMESTAMP, CELL_LIMIT + 1), NOT_TRACKED);
    VkQueryPool pool = new_query_pool(TIMESTAMP, CELL_LIMIT);
    submit(reset_work(pool, 0, CELL_LIMIT));
    EXPECT(host_reset(pool, CELL_LIMIT - 1, 1), QUERIES_IN_FLIGHT);
}

TEST(a_huge_pass_count, TEST_DRIVER) {
    count_the_heap(0);
    session.driver->passes = UINT32_MAX;
    acquire_profiling_lock();
    VkQueryPool pool;
    EXPECT(pool = counter_pool(2, 0, 1), NOT_TRACKED);
    SUBMIT(.run = {query_work(pool, 0)}, .pass = UINT32_MAX - 1);
    get_results(pool, 0, 1, WAIT);
}

TEST(a_huge_descriptor_pool_costs_only_its_sets, TEST_DRIVER) {
    count_the_heap(0);
    int64_t before = test_heap.bytes;
    VkDescriptorPool pool = new_descriptor_pool(UINT32_MAX, 0);
    VkDescriptorSetLayout layout =
        new_set_layout(&(VkDescriptorSetLayoutBinding){UINT32_MAX - 1, UNIFORM, UINT32_MAX}, 1, 0, NULL);
    try_set(pool, layout, NULL, NULL);
    assert_true(test_heap.bytes - before < 1 << 16);
    EXPECT(try_set(pool, layout, NULL, NULL), ADVICE("pool-over-budget"));
    EXPECT_TEXT("to 8589934590 ");
}

TEST(chains_that_go_round, TEST_DRIVER) {
    VkBaseOutStructure loop = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, &loop};
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = timestamp_work(pool, 0);
    MUST(vkQueueSubmit(
        queue_at(0), 1,
        &(VkSubmitInfo){VK_STRUCTURE_TYPE_SUBMIT_INFO, &loop, .commandBufferCount = 1, .pCommandBuffers = &cb},
        VK_NULL_HANDLE));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    unbound_buffer(4, 0, 0, &loop);
    RESTART(.extension = "VK_TEST_unknown_to_the_registry");
    new_set_layout(NULL, 0, 0, &loop);
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 1);
    info.pNext = &loop;
    MUST(try_query_pool(&info, NULL));
}

TEST(more_than_64_queues, TEST_DRIVER) {
    count_the_heap(DRIVER_UNIVERSAL_QUEUES);
    VkQueryPool pool = ready_query_pool(TIMESTAMP, DRIVER_UNIVERSAL_QUEUES);
    for (uint32_t index = 0; index < DRIVER_UNIVERSAL_QUEUES; index++) {
        vkGetDeviceQueue(session.device, 0, index, &session.queues[0]);
        if (index == 64)
            EXPECT(submit(timestamp_work(pool, index)), NOT_TRACKED);
        else
            MUST(submit(timestamp_work(pool, index)));
        if (index == 63)
            EXPECT(host_reset(pool, index, 1), QUERIES_IN_FLIGHT);
    }
    get_results(pool, 0, DRIVER_UNIVERSAL_QUEUES, WAIT);
}

static VkCommandBuffer long_command_buffer(uint32_t positions) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 4096);
    VkCommandBuffer secondary = record_secondary();
    vkCmdResetQueryPool(secondary, pool, 0, 4096);
    for (uint32_t i = 1; i < 4096; i++)
        vkCmdWriteTimestamp(secondary, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, pool, i);
    finish(secondary);
    VkCommandBuffer cb = record();
    for (uint32_t i = 0; i < positions / 4096; i++)
        vkCmdExecuteCommands(cb, 1, &secondary);
    return finish(cb);
}

TEST(a_command_buffer_of_over_16_million_commands, TEST_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    EXPECT(SUBMIT(.run = {long_command_buffer(1 << 24), timestamp_work(pool, 0)}), NOT_TRACKED);
    submit(timestamp_work(pool, 0));
}

TEST(stamps_outlast_32_bits, LENGTHY) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 3);
    VkCommandBuffer filler = long_command_buffer(1 << 23);
    submit(timestamp_work(pool, 0));
    for (int round = 0; round < 40; round++) {
        VkFence fence = new_fence();
        SUBMIT(.run = {timestamp_work(pool, 1)}, .fence = fence);
        SUBMIT(.run = {filler, timestamp_work(pool, 2)});
        EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
        wait_for_fence(fence);
        host_reset(pool, 1, 1);
        EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
        wait_idle();
        host_reset(pool, 2, 1);
    }
    EXPECT(submit(timestamp_work(pool, 0)), "vkCmdWriteTimestamp-None-00830");
}

TEST(an_application_that_never_waits, LENGTHY) {
    enum { BEYOND_EVERY_BACKLOG = 300000 };
    count_the_heap(0);
    VkQueryPool pool = new_query_pool(TIMESTAMP, 2);
    VkCommandBuffer cb = reset_work(pool, 0, 1);
    VkSemaphore timeline = new_timeline();
    VkSemaphore never = new_timeline();
    SUBMIT(.run = {reset_work(pool, 1, 1)}, .queue = 3);
    int64_t halfway = 0;
    for (uint64_t turn = 0; turn < UINT64_C(2) * BEYOND_EVERY_BACKLOG; turn++) {
        halfway = turn == BEYOND_EVERY_BACKLOG ? test_heap.bytes : halfway;
        SUBMIT(.run = {cb}, .queue = turn % 2, .wait = timeline, .wait_value = turn, .signal = timeline,
               .signal_value = turn + 1);
        SUBMIT(.queue = 2, .wait = never, .wait_value = 1);
    }
    assert_true(test_heap.bytes == halfway);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
}

TEST(old_work_is_named_as_far_as_it_is_remembered, TEST_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 2);
    submit(reset_work(pool, 0, 1));
    VkCommandBuffer other = reset_work(pool, 1, 1);
    for (int i = 0; i < 5000; i++)
        submit(other);
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("by vkCmdResetQueryPool, submitted long ago to VkQueue");
}
