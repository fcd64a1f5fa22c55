// A message leads to the line that must change, where that is not the line at which the fault shows.
#include "support/callers.h"
#include "support/test.h"

#define RANGE_FAULT "vkResetQueryPool-firstQuery-09436"

CALLER(clear_at_start, vkResetQueryPool(session.device, pool, 0, count), VkQueryPool pool, uint32_t count)
CALLER(clear_on_host, vkResetQueryPool(session.device, pool, first, count), VkQueryPool pool, uint32_t first,
       uint32_t count)
CALLER(clear_in_frame, vkCmdResetQueryPool(cb, pool, first, count), VkCommandBuffer cb, VkQueryPool pool,
       uint32_t first, uint32_t count)
CALLER(begin_occlusion, vkCmdBeginQuery(cb, pool, 0, 0), VkCommandBuffer cb, VkQueryPool pool)
CALLER(create_timers,
       vkCreateQueryPool(session.device,
                         &(VkQueryPoolCreateInfo){.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO,
                                                  .queryType = TIMESTAMP,
                                                  .queryCount = 4},
                         NULL, pool),
       VkQueryPool *pool)

CALLER(create_one_set_pool,
       vkCreateDescriptorPool(session.device,
                              &(VkDescriptorPoolCreateInfo){.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                                            .maxSets = 1,
                                                            .poolSizeCount = 1,
                                                            .pPoolSizes = &(VkDescriptorPoolSize){type, 8}},
                              NULL, pool),
       VkDescriptorType type, VkDescriptorPool *pool)

// The last message has these words before a stack whose first frame is that function.
static void expect_party(const char *start, const char *function) {
    char line[160];
    (void)snprintf(line, sizeof(line), "%s at %s ", start, function);
    EXPECT_TEXT(line);
}

static void expect_no_reset(void) {
    assert_null(strstr(last_message()->text, "clear_"));
    assert_null(strstr(last_message()->text, " reset covers"));
}

// Reset whole, with that query written since.
static VkQueryPool used_timers(uint32_t query) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 32);
    clear_at_start(pool, 32);
    submit(timestamp_work(pool, query));
    wait_idle();
    return pool;
}

TEST(a_recorded_reset_that_falls_short_is_named_with_its_range, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = used_timers(8);
    VkCommandBuffer cb = work();
    clear_in_frame(cb, pool, 0, 8);
    vkCmdResetQueryPool(cb, pool, 20, 4);
    timestamp(cb, pool, 8);
    EXPECT(submit(done(cb)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT_TEXT("The closest recent reset covers only queries 0..7.");
    expect_party("by vkCmdResetQueryPool", "clear_in_frame");
}

TEST(a_host_reset_that_falls_short_is_named_with_its_range, ANY_DRIVER | VARIANTS) {
    VkQueryPool pool = used_timers(8);
    clear_on_host(pool, 4, 4);
    host_reset(pool, 9, 4);
    EXPECT(submit(timestamp_work(pool, 8)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT_TEXT("The closest recent reset covers only queries 4..7.");
    expect_party("by vkResetQueryPool", "clear_on_host");
}

TEST(a_query_that_is_written_twice_has_its_own_reset_named, ANY_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 32);
    clear_at_start(pool, 8);
    clear_on_host(pool, 8, 8); // next to it, but before the first write
    submit(timestamp_work(pool, 7));
    EXPECT(submit(timestamp_work(pool, 7)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT_TEXT("The latest reset, of queries 0..7, came before the earlier write.");
    expect_party("by vkResetQueryPool", "clear_at_start");
}

TEST(a_query_that_was_never_reset_has_the_closest_reset_named, ANY_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 32);
    EXPECT(submit(timestamp_work(pool, 8)), "%s", TIMESTAMP_NOT_RESET);
    expect_no_reset();
    clear_at_start(pool, 8);
    EXPECT(submit(timestamp_work(pool, 8)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT_TEXT("was never reset. The closest recent reset covers only queries 0..7.");
    EXPECT(get_results(pool, 0, 10, 0), "vkGetQueryPoolResults-None-09401");
    EXPECT_TEXT("The closest recent reset covers only queries 0..7.");
    expect_party("by vkResetQueryPool", "clear_at_start");
}

TEST(a_reset_in_a_stopped_submission_is_not_named, TEST_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 32);
    VkCommandBuffer cb = record();
    clear_in_frame(cb, pool, 0, 8);
    timestamp(cb, pool, 8);
    EXPECT(submit(finish(cb)), "%s", TIMESTAMP_NOT_RESET);
    EXPECT(submit(timestamp_work(pool, 0)), "%s", TIMESTAMP_NOT_RESET);
    expect_no_reset();
}

TEST(a_new_pool_has_no_resets_of_an_old_one, TEST_DRIVER) {
    for (int i = 0; i < 200; i++) { // until records are reused
        VkQueryPool pool;
        create_timers(&pool);
        EXPECT(get_results(pool, 0, 1, 0), "vkGetQueryPoolResults-None-09401");
        expect_no_reset();
        clear_at_start(pool, 4);
        vkDestroyQueryPool(session.device, pool, NULL);
    }
}

TEST(a_query_that_is_never_ended_has_its_begin_named, ANY_DRIVER) {
    VkQueryPool pool = ready_query_pool(OCCLUSION, 2);
    VkCommandBuffer cb = record();
    begin_occlusion(cb, pool);
    EXPECT(vkEndCommandBuffer(cb), "vkEndCommandBuffer-commandBuffer-00061");
    expect_party("The query was begun", "begin_occlusion");
    EXPECT(vkCmdBeginQuery(cb, pool, 1, 0), "vkCmdBeginQuery-queryPool-01922");
    expect_party("The query was begun", "begin_occlusion");
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 2), "vkCmdResetQueryPool-None-02841");
    expect_party("The query was begun", "begin_occlusion");
}

TEST(a_query_pool_that_is_too_small_has_its_creation_named, ANY_DRIVER) {
    VkQueryPool pool;
    create_timers(&pool);
    EXPECT(timestamp(record(), pool, 4), "vkCmdWriteTimestamp-query-04904");
    expect_party("vkCreateQueryPool was called", "create_timers");
    EXPECT(host_reset(pool, 4, 1), RANGE_FAULT);
    expect_party("vkCreateQueryPool was called", "create_timers");
    EXPECT(host_reset(pool, 2, 3), "vkResetQueryPool-firstQuery-09437");
    EXPECT_TEXT("The call names queries 2..4, but ");
    expect_party("vkCreateQueryPool was called", "create_timers");
    vkDestroyQueryPool(session.device, pool, NULL);
}

TEST(a_descriptor_pool_that_is_too_small_has_its_creation_named, TEST_DRIVER) {
    VkDescriptorPool pools[2];
    create_one_set_pool(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, &pools[0]);
    new_set(pools[0]);
    EXPECT(new_set(pools[0]), ADVICE("pool-over-budget"));
    expect_party("vkCreateDescriptorPool was called", "create_one_set_pool");
    create_one_set_pool(VK_DESCRIPTOR_TYPE_SAMPLER, &pools[1]);
    EXPECT(new_set(pools[1]), ADVICE("set-cannot-fit"));
    expect_party("vkCreateDescriptorPool was called", "create_one_set_pool");
    vkDestroyDescriptorPool(session.device, pools[0], NULL);
    vkDestroyDescriptorPool(session.device, pools[1], NULL);
}
