// What the summary says of draws whose descriptors went unjudged.
#include "support/draws.h"
#include "support/test.h"

#define SUMMARY "INFO-QueryChecks-summary"

static void start_summary(void) {
    set_setting("SUMMARY", "true");
    set_setting("LOG_FILENAME", "log.txt");
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
}

static void record_with_descriptor_buffers(int count) {
    Scene scene = SCENE(.uses_descriptor_buffers = true);
    VkCommandBuffer cb = scene_bind(&scene, record());
    vkCmdSetDescriptorBufferOffsetsEXT(cb, scene.point, scene.layout, 0, 2, (uint32_t[2]){0}, (VkDeviceSize[2]){0});
    while (count--)
        vkCmdDispatch(cb, 1, 1, 1);
    finish(cb);
}

TEST(draws_with_descriptor_buffers_are_not_judged, TEST_DRIVER) {
    start_summary();
    record_with_descriptor_buffers(3);
    EXPECT(end_session(), SUMMARY);
    EXPECT_TEXT("\n    no draw's descriptors were judged: 3 used descriptor buffers.");
}

TEST(each_draw_is_counted_by_how_far_it_was_judged, TEST_DRIVER) {
    start_summary();
    record_with_descriptor_buffers(2);
    Scene plain = SCENE(0);
    finish(scene_draw(&plain, record()));
    Scene table =
        SCENE(.code = draw_indexed_code, .slots = {{0, COMBINED, 4, VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT}});
    finish(scene_draw(&table, record()));
    EXPECT(end_session(), SUMMARY);
    EXPECT_TEXT("of 4 draws, 2 had no descriptor judged, and 1 had only some descriptors judged: 2 used descriptor "
                "buffers; 1 used descriptors that only run time chooses");
    assert_non_null(strstr(read_file("log.jsonl"),
                           "\"coverage\":{\"draws\":4,\"draws_wholly_unjudged\":2,\"draws_partly_unjudged\":1,"));
}
