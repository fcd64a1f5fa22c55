// What the summary and the JSON log tell of pools, live sets and queues.
#include "support/test.h"

#define SUMMARY "INFO-QueryChecks-summary"
#define EXPECT_JSON(text) assert_non_null(strstr(read_file("log.jsonl"), text))

static void start_logging(void) {
    set_setting("SUMMARY", "true");
    set_setting("LOG_FILENAME", "log.txt");
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
}

static VkDescriptorSet allocated;

// Each use of it is a place of its own, which runs once whatever the compiler unrolls.
#define ALLOCATE(pool, count) \
    for (volatile int left = (count); left; left--) \
    MUST(vkAllocateDescriptorSets(session.device, \
                                  &(VkDescriptorSetAllocateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, \
                                                                 pool, 1, \
                                                                 &(VkDescriptorSetLayout){usual_set_layout()}}, \
                                  &allocated))

// One set in each frame.
#define ALLOCATE_IN_FRAMES(pool, count) \
    for (volatile int frames = (count); frames; frames--, run_frames(1)) \
    ALLOCATE(pool, 1)

static void run_frames(int count) {
    while (count--)
        submit(finish(record()));
}

TEST(live_sets_are_counted_by_place, ANY_DRIVER) {
    start_logging();
    VkDescriptorPool pool = new_descriptor_pool(16, FREE_SETS);
    VkDescriptorPool frame = new_descriptor_pool(16, FREE_SETS);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_POOL, HANDLE_KEY(pool), "materials");
    ALLOCATE(pool, 3);
    free_set(pool, allocated);
    ALLOCATE_IN_FRAMES(pool, 7);
    ALLOCATE(frame, 11);
    reset_descriptor_pool(frame);
    EXPECT(end_session(), SUMMARY);
    EXPECT_TEXT("Sets still alive:\n    7, a count that only ever grew, allocated at ");
    EXPECT_TEXT("\n    2 allocated at ");
    EXPECT_JSON("\"live_sets\":[{\"count\":7,\"only_grew\":true,\"stack\":[");
    EXPECT_JSON("]},{\"count\":2,\"only_grew\":false,\"stack\":[");
    assert_null(strstr(read_file("log.jsonl"), "\"count\":11"));
    EXPECT_JSON("\"count\":2,\"counters\":[{\"name\":\"sets\",\"peak\":11,\"limit\":16},{\"name\":\"VK_DESCRIPTOR_TYPE_"
                "UNIFORM");
}

TEST(only_a_count_that_keeps_rising_is_said_to_grow, TEST_DRIVER) {
    start_logging();
    VkDescriptorPool pool = new_descriptor_pool(64, FREE_SETS);
    ALLOCATE(pool, 9);           // at the start
    ALLOCATE_IN_FRAMES(pool, 8); // while loading
    run_frames(20);
    ALLOCATE(pool, 7); // late, but once
    ALLOCATE_IN_FRAMES(pool, 7);
    free_set(pool, allocated);
    ALLOCATE_IN_FRAMES(pool, 3);
    EXPECT(end_session(), SUMMARY);
    EXPECT_JSON("{\"count\":9,\"only_grew\":false,");
    EXPECT_JSON("{\"count\":8,\"only_grew\":false,");
    EXPECT_JSON("{\"count\":7,\"only_grew\":false,");
    EXPECT_JSON("{\"count\":6,\"only_grew\":false,");
    EXPECT_JSON("{\"count\":3,\"only_grew\":true,");
}

TEST(sets_of_a_pool_destroyed_in_mid_run_are_not_alive, ANY_DRIVER) {
    start_logging();
    VkDescriptorPool level = new_descriptor_pool(8, 0);
    VkDescriptorPool pool = new_descriptor_pool(8, FREE_SETS);
    ALLOCATE(level, 5);
    destroy_descriptor_pool(level);
    free_set(pool, new_set(pool));
    EXPECT(end_session(), SUMMARY);
    EXPECT_TEXT("Sets still alive: none.");
    EXPECT_JSON("\"live_sets\":[]}");
}

TEST(sets_outlive_a_reset_that_fails, TEST_DRIVER) {
    start_logging();
    VkDescriptorPool pool = new_descriptor_pool(8, 0);
    ALLOCATE(pool, 5);
    watch_driver("vkResetDescriptorPool", VK_ERROR_UNKNOWN);
    reset_descriptor_pool(pool);
    EXPECT(end_session(), SUMMARY);
    EXPECT_TEXT("Sets still alive:\n    5 allocated at ");
}

#define FIVE_TIMES(statement) \
    statement; \
    statement; \
    statement; \
    statement; \
    statement

TEST(the_smallest_of_many_places_are_counted_together, TEST_DRIVER) {
    start_logging();
    VkDescriptorPool pool = new_descriptor_pool(64, 0);
    FIVE_TIMES(FIVE_TIMES(ALLOCATE(pool, 1); ALLOCATE(pool, 1)));
    ALLOCATE(pool, 4);
    EXPECT(end_session(), SUMMARY);
    EXPECT_JSON("Sets still alive:\\n    4 allocated at ");
    EXPECT_JSON("\\n    41 allocated elsewhere");
    EXPECT_JSON("{\"count\":3,\"only_grew\":false,\"stack\":[]}]}");
}

TEST(history_tells_how_far_the_queue_is_proved, TEST_DRIVER) {
    start_logging();
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 8);
    submit(timestamp_work(pool, 0));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    EXPECT_JSON("\"submission\":1,\"last_finished_submission\":null,\"latest_submission\":1,");
    MUST(vkDeviceWaitIdle(session.device));
    for (uint32_t i = 1; i < 4; i++)
        submit(timestamp_work(pool, i));
    EXPECT(host_reset(pool, 2, 1), QUERIES_IN_FLIGHT);
    EXPECT_JSON("\"submission\":3,\"last_finished_submission\":1,\"latest_submission\":4,");
    EXPECT(end_session(), SUMMARY);
}

TEST(a_full_pool_in_strict_mode_is_only_information, ANY_DRIVER) {
    set_setting("STRICT_DESCRIPTOR_POOLS", "true");
    set_setting("REPORT_FLAGS", "info");
    start_logging();
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    new_set(pool);
    EXPECT(try_set(pool, usual_set_layout(), NULL, NULL), "WARNING-QueryChecks-strict-refusal");
    EXPECT_JSON("strict-refusal\",\"severity\":\"info\"");
    EXPECT(end_session(), SUMMARY);
}
