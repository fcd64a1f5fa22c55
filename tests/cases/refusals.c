// Allocations that the driver, or strict mode, refuses.
#include "support/test.h"

#define CANNOT_FIT ADVICE("set-cannot-fit")

static VkDescriptorSetLayout named(VkDescriptorSetLayout layout, const char *name) {
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, HANDLE_KEY(layout), name);
    return layout;
}

static void refuse_everything(void) {
    watch_driver("vkAllocateDescriptorSets", VK_ERROR_OUT_OF_POOL_MEMORY);
}

TEST(a_set_that_could_never_fit, TEST_DRIVER) {
    VkDescriptorSetLayout textured = named(LAYOUT({0, UNIFORM, 1}, {3, SAMPLER, 2}), "textured");
    VkDescriptorSetLayout large = named(LAYOUT({0, UNIFORM, 3}, {1, UNIFORM, 2}, {2, UNIFORM, 1}), "large");
    refuse_everything();
    for (int round = 0; round < 2; round++) {
        VkDescriptorPool pool = new_descriptor_pool(4, 0);
        EXPECT(try_set(pool, textured, NULL, NULL), CANNOT_FIT);
        EXPECT_TEXT("VkDescriptorSetLayout 'textured' needs 2 VK_DESCRIPTOR_TYPE_SAMPLER descriptors");
        EXPECT_TEXT("with none, so binding 3");
        EXPECT(try_set(pool, large, NULL, NULL), CANNOT_FIT);
        EXPECT_TEXT("needs 6 VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER descriptors");
        EXPECT_TEXT("with only 4, so binding 1");
        try_set(pool, textured, NULL, NULL);
        try_set(pool, usual_set_layout(), NULL, NULL);
    }
}

TEST(whatever_the_driver_does_the_layout_is_named, ANY_DRIVER) {
    try_set(new_descriptor_pool(1, 0), named(LAYOUT({0, SAMPLER, 4096}), "textured"), NULL, NULL);
    TAKE_MESSAGE(0, "%s", CANNOT_FIT);
    EXPECT_TEXT("VkDescriptorSetLayout 'textured' needs 4096 VK_DESCRIPTOR_TYPE_SAMPLER descriptors");
    EXPECT_TEXT("To fix: Add that many descriptors");
}

TEST(a_bad_set_is_traced_to_the_refusal, TEST_DRIVER) {
    RESTART(.without = "graphicsPipelineLibrary");
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    new_set(pool);
    refuse_everything();
    VkDescriptorSet set;
    assert_int_equal(try_set(pool, named(usual_set_layout(), "material"), NULL, &set), VK_ERROR_OUT_OF_POOL_MEMORY);
    EXPECT(write_set(set), "VkWriteDescriptorSet-dstSet-00320");
    EXPECT_TEXT("the driver refused a set of VkDescriptorSetLayout 'material'");
    EXPECT_TEXT("VK_ERROR_OUT_OF_POOL_MEMORY, as that would have made 2 sets in a pool created for 1");
    EXPECT(bind_set(record(), set), "vkCmdBindDescriptorSets-pDescriptorSets-06563");
    EXPECT_TEXT("vkAllocateDescriptorSets that failed");
    EXPECT(bind_set(record(), FAKE(VkDescriptorSet, 1)), "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
    EXPECT_TEXT("vkAllocateDescriptorSets that failed");
    session.driver->intercept = NULL;
    new_set(new_descriptor_pool(1, 0)); // the program has coped
    EXPECT(write_set(set), "VkWriteDescriptorSet-dstSet-00320");
    assert_null(strstr(last_message()->text, "refused"));
}

TEST(strict_mode_says_what_it_refused, ANY_DRIVER) {
    set_setting("STRICT_DESCRIPTOR_POOLS", "true");
    RESTART(0);
    for (int round = 0; round < 2; round++) {
        VkDescriptorPool pool = new_descriptor_pool(1, 0);
        EXPECT(try_set(pool, LAYOUT({0, SAMPLER, 1}), NULL, NULL), CANNOT_FIT);
        EXPECT_TEXT("The strict_descriptor_pools setting refused");
        new_set(pool);
        EXPECT(try_set(pool, usual_set_layout(), NULL, NULL), "WARNING-QueryChecks-strict-refusal");
        EXPECT_TEXT("to 2 sets, but it was created for 1");
        assert_int_equal(try_set(pool, usual_set_layout(), NULL, NULL), VK_ERROR_OUT_OF_POOL_MEMORY);
    }
}

TEST(the_summary_groups_pools_and_counts_refusals, TEST_DRIVER) {
    set_setting("SUMMARY", "true");
    set_setting("LOG_FILENAME", "summary.txt");
    RESTART(0);
    for (uint32_t i = 0; i < 40; i++) {
        VkDescriptorPool pool = new_descriptor_pool(8, 0);
        for (uint32_t j = 0; j < i % 6; j++)
            new_set(pool);
        VkQueryPool queries = ready_query_pool(TIMESTAMP, 64);
        submit(timestamp_work(queries, i % 10));
        get_results(queries, i % 10, 1, WAIT);
    }
    VkDescriptorPool full = new_descriptor_pool(1, 0);
    new_set(full);
    refuse_everything();
    for (int i = 0; i < 3; i++)
        try_set(full, usual_set_layout(), NULL, NULL);
    EXPECT(end_session(), "INFO-QueryChecks-summary");
    EXPECT_TEXT(" and 39 like it: 5 of 8 sets");
    EXPECT_TEXT("A size of 5 sets, 5 VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER descriptors would have sufficed");
    EXPECT_TEXT("Allocations refused: 3, for lack of sets");
    EXPECT_TEXT(" and 39 like it: 64 queries of VK_QUERY_TYPE_TIMESTAMP");
    EXPECT_TEXT("Written: 40, copied: 0, read: 40. A queryCount of 10 would have sufficed");
}
