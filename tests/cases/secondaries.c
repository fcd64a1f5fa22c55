// What secondaries inherit, and command buffers that can no longer run.
#include "support/test.h"

#define PRECISE VK_QUERY_CONTROL_PRECISE_BIT
#define NOT_EXECUTABLE_SECONDARY "vkCmdExecuteCommands-pCommandBuffers-00089"

static VkCommandBuffer inheriting(bool occlusion, VkQueryControlFlags flags, VkQueryPipelineStatisticFlags statistics) {
    VkCommandBuffer cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    try_begin(cb, 0,
              &(VkCommandBufferInheritanceInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                .occlusionQueryEnable = occlusion,
                                                .queryFlags = flags,
                                                .pipelineStatistics = statistics});
    return cb;
}

static void execute_during(VkQueryType type, VkQueryControlFlags flags, VkCommandBuffer secondary) {
    VkCommandBuffer primary = record();
    vkCmdBeginQuery(primary, ready_query_pool(type, 1), 0, flags);
    finish(secondary);
    vkCmdExecuteCommands(primary, 1, &secondary);
}

TEST(inheritance_values, ANY_DRIVER | RULES) {
    NEEDS("inheritedQueries");
    inheriting(true, PRECISE, 0x7FF);
    EXPECT(inheriting(true, 2, 0), "VkCommandBufferInheritanceInfo-queryFlags-00057");
    EXPECT(inheriting(false, 0, 1U << 20), "VkCommandBufferInheritanceInfo-pipelineStatistics-02789");
    EXPECT(inheriting(false, PRECISE, 0), "vkBeginCommandBuffer-commandBuffer-00052");
    RESTART(.without = "occlusionQueryPrecise");
    inheriting(true, 0, 0);
    EXPECT(inheriting(true, PRECISE, 0), "vkBeginCommandBuffer-commandBuffer-00052");
}

TEST(inheritance_features, ANY_DRIVER | RULES) {
    RESTART(.without = "inheritedQueries pipelineStatisticsQuery");
    EXPECT(inheriting(true, 0, 0), "VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056");
    EXPECT(inheriting(false, PRECISE, 0), "VkCommandBufferInheritanceInfo-queryFlags-02788");
    EXPECT(inheriting(false, 0, 1), "VkCommandBufferInheritanceInfo-pipelineStatistics-00058");
    EXPECT(execute_during(OCCLUSION, 0, inheriting(false, 0, 0)), "vkCmdExecuteCommands-commandBuffer-00101");
    VkCommandBuffer primary = record();
    begin_and_end(primary, ready_query_pool(OCCLUSION, 1), 0);
    vkCmdExecuteCommands(primary, 1, &(VkCommandBuffer){finish(record_secondary())});
}

TEST(a_primary_inherits_nothing, ANY_DRIVER) {
    VkCommandBuffer cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    assert_int_equal(try_begin(cb, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT,
                               HANDLE_OF(const VkCommandBufferInheritanceInfo *, 8)),
                     VK_SUCCESS);
    vkCmdResetQueryPool(cb, new_query_pool(TIMESTAMP, 1), 0, 1);
}

TEST(active_queries, ANY_DRIVER | RULES) {
    NEEDS("inheritedQueries");
    execute_during(OCCLUSION, PRECISE, inheriting(true, PRECISE, 0));
    execute_during(OCCLUSION, 0, inheriting(true, PRECISE, 0));
    execute_during(STATISTICS, 0, inheriting(false, 0, 7));
    EXPECT(execute_during(OCCLUSION, 0, inheriting(false, 0, 0)), "vkCmdExecuteCommands-commandBuffer-00102");
    EXPECT(execute_during(OCCLUSION, PRECISE, inheriting(true, 0, 0)), "vkCmdExecuteCommands-commandBuffer-00103");
    EXPECT(execute_during(STATISTICS, 0, inheriting(false, 0, 5)), "vkCmdExecuteCommands-commandBuffer-00104");
    EXPECT(execute_during(VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 0, inheriting(true, 0, 7)),
           "vkCmdExecuteCommands-commandBuffer-07594");
    for (VkQueryType type = OCCLUSION; type <= STATISTICS; type++) {
        VkCommandBuffer secondary = inheriting(true, 0, 7);
        begin_and_end(secondary, ready_query_pool(STATISTICS, 1), 0);
        if (type == OCCLUSION)
            execute_during(type, 0, secondary);
        else
            EXPECT(execute_during(type, 0, secondary), "vkCmdExecuteCommands-pCommandBuffers-00105");
    }
}

TEST(not_recorded_to_the_end, ANY_DRIVER | RULES | VARIANTS) {
    VkCommandBuffer cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    MUST(try_begin(cb, 0, NULL));
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT(vkCmdExecuteCommands(cb, 1, &(VkCommandBuffer){record_secondary()}), NOT_EXECUTABLE_SECONDARY);
    submit(finish(cb));
    submit(cb);
    wait_idle();
    MUST(vkResetCommandBuffer(cb, 0));
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    MUST(try_begin(cb, VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT, NULL));
    submit(finish(cb));
    wait_idle();
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
}

TEST(what_it_uses_is_gone, ANY_DRIVER | RULES | VARIANTS) {
    if (session.driver)
        session.driver->reuse_handles = true;
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    name_object(VK_OBJECT_TYPE_QUERY_POOL, HANDLE_KEY(pool), "timers");
    VkCommandBuffer cb = reset_work(pool, 0, 1);
    VkCommandBuffer secondary = record_secondary();
    vkCmdResetQueryPool(secondary, pool, 0, 1);
    finish(secondary);
    destroy_query_pool(pool);
    pool = ready_query_pool(TIMESTAMP, 1);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("VkQueryPool 'timers', which was destroyed");
    EXPECT(vkCmdExecuteCommands(record(), 1, &secondary), NOT_EXECUTABLE_SECONDARY);

    VkBuffer buffer = new_buffer(64);
    cb = work();
    vkCmdCopyQueryPoolResults(cb, pool, 0, 1, buffer, 0, 0, AVAILABILITY);
    cb = done(cb);
    forget(HANDLE_KEY(buffer));
    vkDestroyBuffer(session.device, buffer, NULL);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
}

TEST(its_secondary_has_changed, ANY_DRIVER | RULES) {
    for (int freed = 0; freed < 2; freed++) {
        VkCommandBuffer secondary = finish(record_secondary());
        VkCommandBuffer primary = record();
        vkCmdExecuteCommands(primary, 1, &secondary);
        submit(finish(primary));
        wait_idle();
        if (freed) {
            vkFreeCommandBuffers(session.device, usual_command_pool(0), 1, &secondary);
        } else {
            MUST(try_begin(secondary, 0, NULL));
            finish(secondary);
        }
        EXPECT(submit(primary), "%s", NOT_EXECUTABLE);
        EXPECT_TEXT(freed ? "was freed" : "was reset or recorded again");
    }
}

TEST(a_second_primary_takes_a_secondary_that_is_not_for_simultaneous_use, ANY_DRIVER) {
    for (int is_simultaneous = 0; is_simultaneous < 2; is_simultaneous++) {
        VkCommandBuffer secondary = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
        MUST(try_begin(secondary, is_simultaneous ? 0 : VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT, NULL));
        finish(secondary);
        VkCommandBuffer primaries[2];
        for (size_t i = 0; i < 2; i++) {
            primaries[i] = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
            MUST(try_begin(primaries[i], VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT, NULL));
            vkCmdExecuteCommands(primaries[i], 1, &secondary);
            finish(primaries[i]);
        }
        if (is_simultaneous)
            submit(primaries[0]);
        else
            EXPECT(submit(primaries[0]), "%s", NOT_EXECUTABLE);
        submit(primaries[1]);
    }
    EXPECT_TEXT("recorded into another primary");
}
