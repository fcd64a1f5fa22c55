// Performance queries and the profiling lock.
#include "support/query_commands.h"
#include "support/test.h"

#define FOR_BOTH_BEGINS \
    for (const QueryCommand *begin = &query_commands[BEGIN]; begin <= &query_commands[BEGIN_INDEXED]; begin++)
#define LOCK_AT_SUBMIT \
    (variant == VARIANT_PLAIN ? "vkQueueSubmit-pCommandBuffers-03220" : "vkQueueSubmit2-commandBuffer-03880")

static VkQueryPool locked_pool(uint32_t first_counter, uint32_t passes) {
    acquire_profiling_lock();
    return counter_pool(4, first_counter, passes);
}

TEST(releasing_the_lock, RULES) {
    EXPECT(vkReleaseProfilingLockKHR(session.device), "vkReleaseProfilingLockKHR-device-03235");
    watch_driver("vkAcquireProfilingLockKHR", VK_TIMEOUT);
    vkAcquireProfilingLockKHR(
        session.device, &(VkAcquireProfilingLockInfoKHR){.sType = VK_STRUCTURE_TYPE_ACQUIRE_PROFILING_LOCK_INFO_KHR});
    EXPECT(vkReleaseProfilingLockKHR(session.device), "vkReleaseProfilingLockKHR-device-03235");
    session.driver->intercept = NULL;
    acquire_profiling_lock();
    vkReleaseProfilingLockKHR(session.device);
    EXPECT(vkReleaseProfilingLockKHR(session.device), "vkReleaseProfilingLockKHR-device-03235");
}

TEST(the_lock_comes_before_recording, RULES | NEEDS_STOPS) {
    VkCommandBuffer early = record();
    VkQueryPool pool = locked_pool(0, 1);
    FOR_BOTH_BEGINS {
        EXPECT(begin->record(early, pool, 0), "%s-queryPool-03223", begin->name);
        begin->record(record(), pool, 0);
    }
}

TEST(the_lock_is_held_throughout, RULES | VARIANTS) {
    VkQueryPool pool = locked_pool(0, 1);
    submit(query_work(pool, 0));
    wait_idle();
    VkCommandBuffer whole = query_work(pool, 1);
    VkCommandBuffer interrupted = work();
    begin_and_end(interrupted, pool, 2);
    vkReleaseProfilingLockKHR(session.device);
    EXPECT(submit(whole), "%s", LOCK_AT_SUBMIT);
    acquire_profiling_lock();
    EXPECT(submit(done(interrupted)), "%s", LOCK_AT_SUBMIT);
}

TEST(the_family_is_the_pools, RULES) {
    VkQueryPool pool = locked_pool(0, 1);
    FOR_BOTH_BEGINS {
        begin->record(record_on(FAMILY_UNIVERSAL), pool, 0);
        EXPECT(begin->record(record_on(FAMILY_COMPUTE), pool, 0), "%s-queryPool-07289", begin->name);
    }
}

TEST(command_buffer_scope, RULES | NEEDS_STOPS) {
    VkQueryPool whole = locked_pool(DRIVER_COMMAND_BUFFER_COUNTER, 1);
    VkQueryPool narrow = counter_pool(1, 0, 1);
    FOR_BOTH_BEGINS {
        VkCommandBuffer cb = record();
        vkCmdDraw(cb, 3, 1, 0, 0);
        EXPECT(begin->record(cb, whole, 0), "%s-queryPool-03224", begin->name);
        begin->record(cb, narrow, 0);
        vkCmdEndQuery(cb, narrow, 0);
        vkCmdDraw(cb, 3, 1, 0, 0);
        finish(cb);
    }
    for (int draws_after = 0; draws_after < 2; draws_after++) {
        VkCommandBuffer cb = record();
        vkCmdBeginQuery(cb, whole, 0, 0);
        vkCmdDraw(cb, 3, 1, 0, 0);
        vkCmdEndQuery(cb, whole, 0);
        if (!draws_after) {
            finish(cb);
            continue;
        }
        vkCmdDispatch(cb, 1, 1, 1);
        EXPECT(vkEndCommandBuffer(cb), "vkCmdEndQuery-queryPool-03227");
    }
}

TEST(render_pass_scope, RULES | NEEDS_STOPS) {
    VkQueryPool whole = locked_pool(DRIVER_RENDER_PASS_COUNTER, 1);
    FOR_BOTH_BEGINS {
        VkCommandBuffer cb = record();
        begin_rendering(cb, 0, 0);
        EXPECT(begin->record(cb, whole, 0), "%s-queryPool-03225", begin->name);
        begin->record(cb, counter_pool(1, 0, 1), 0);
    }
    VkCommandBuffer cb = record();
    vkCmdBeginQuery(cb, whole, 0, 0);
    begin_rendering(cb, 0, 0);
    EXPECT(vkCmdEndQuery(cb, whole, 0), "vkCmdEndQuery-queryPool-03228");
    vkCmdEndRendering(cb);
    vkCmdEndQuery(cb, whole, 0);
}

static VkCommandBuffer measuring(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    begin_and_end(cb, pool, query);
    return cb;
}

TEST(several_pools, RULES | NEEDS_STOPS) {
    VkQueryPool first = locked_pool(0, 1);
    measuring(measuring(record(), first, 0), counter_pool(1, 0, 1), 0);
    RESTART(.without = "performanceCounterMultipleQueryPools");
    first = locked_pool(0, 1);
    VkQueryPool second = counter_pool(1, 0, 1);
    FOR_BOTH_BEGINS {
        VkCommandBuffer cb = measuring(record(), first, 0);
        EXPECT(begin->record(cb, second, 0), "%s-queryPool-03226", begin->name);
        begin->record(cb, first, 1);
    }
    VkCommandBuffer secondaries[] = {finish(measuring(record_secondary(), first, 0)),
                                     finish(measuring(record_secondary(), second, 0))};
    EXPECT(vkCmdExecuteCommands(record(), 2, secondaries), "vkCmdBeginQuery-queryPool-03226");
    VkCommandBuffer primary = record();
    vkCmdExecuteCommands(primary, 1, secondaries);
    EXPECT(vkCmdExecuteCommands(primary, 1, &secondaries[1]), "vkCmdBeginQuery-queryPool-03226");
    EXPECT(vkCmdBeginQuery(primary, second, 0, 0), "vkCmdBeginQuery-queryPool-03226");
}

TEST(reset_and_begun_in_one_command_buffer, RULES | NEEDS_STOPS) {
    VkQueryPool pool = locked_pool(0, 1);
    FOR_BOTH_BEGINS {
        VkCommandBuffer cb = record();
        vkCmdResetQueryPool(cb, pool, 0, 2);
        EXPECT(begin->record(cb, pool, 1), "%s-None-02863", begin->name);
        begin->record(cb, pool, 2);
    }
    VkCommandBuffer cb = measuring(record(), pool, 1);
    vkCmdResetQueryPool(cb, pool, 2, 2);
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 2), "vkCmdResetQueryPool-firstQuery-02862");
    VkCommandBuffer begins = finish(measuring(record_secondary(), pool, 2));
    VkCommandBuffer resets = record_secondary();
    vkCmdResetQueryPool(resets, pool, 1, 1);
    finish(resets);
    EXPECT(vkCmdExecuteCommands(cb, 1, &begins), "vkCmdBeginQuery-None-02863");
    EXPECT(vkCmdExecuteCommands(cb, 1, &resets), "vkCmdResetQueryPool-firstQuery-02862");
}

TEST(pass_index, RULES | NEEDS_STOPS | VARIANTS) {
    VkCommandBuffer cb = query_work(locked_pool(0, 3), 0);
    EXPECT(SUBMIT(.run = {cb}, .pass = 3), "VkPerformanceQuerySubmitInfoKHR-counterPassIndex-03221");
    SUBMIT(.run = {cb}, .pass = 2);
    SUBMIT(.run = {timestamp_work(ready_query_pool(TIMESTAMP, 1), 0)}, .pass = 7); // no query here has passes
}

TEST(a_pass_in_flight_does_not_hide_a_missing_one, VARIANTS) {
    VkQueryPool pool = locked_pool(0, 2);
    submit(query_work(pool, 0));
    EXPECT(get_results(pool, 0, 1, WAIT), "vkGetQueryPoolResults-queryType-09441");
}

TEST(each_pass_is_submitted_once, RULES | VARIANTS) {
    VkQueryPool pool = locked_pool(0, 3);
    VkCommandBuffer measure = query_work(pool, 0);
    VkCommandBuffer copy = work();
    copy_results(copy, pool, 0, 1, WAIT);
    copy = done(copy);
    for (int with_fence = 0; with_fence < 2; with_fence++) {
        submit(reset_work(pool, 0, 1));
        SUBMIT(.run = {measure}, .pass = 2);
        SUBMIT(.run = {measure}, .pass = 0);
        EXPECT(get_results(pool, 0, 1, WAIT), "vkGetQueryPoolResults-queryType-09441");
        EXPECT_TEXT("counterPassIndex 1");
        EXPECT(submit(copy), "vkCmdCopyQueryPoolResults-queryType-09441");
        EXPECT(SUBMIT(.run = {measure}, .pass = 2), "%s", QUERY_NOT_RESET);
        VkFence fence = with_fence ? new_fence() : VK_NULL_HANDLE;
        SUBMIT(.run = {measure}, .pass = 1, .fence = fence);
        if (with_fence)
            wait_for_fence(fence);
        get_results(pool, 0, 1, WAIT);
        submit(copy);
        wait_idle();
    }
    host_reset(pool, 0, 1);
    for (uint32_t pass = 0; pass < 3; pass++)
        SUBMIT(.run = {measure}, .pass = pass);
    get_results(pool, 0, 1, WAIT);
    host_reset(pool, 0, 1);
}
