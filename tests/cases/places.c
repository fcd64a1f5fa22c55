// Where in the program a message says that things happened, and the limit on repeats from each place.
#include "support/test.h"

#include "support/callers.h"

#include <cJSON.h>

#define RANGE_FAULT "vkResetQueryPool-firstQuery-09436"

CALLER(write_timer, vkCmdWriteTimestamp(cb, TOP, pool, 0), VkCommandBuffer cb, VkQueryPool pool)
CALLER(write_timer_again, vkCmdWriteTimestamp(cb, TOP, pool, 0), VkCommandBuffer cb, VkQueryPool pool)
CALLER(bind_material, vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, NULL),
       VkCommandBuffer cb, VkPipelineLayout layout, VkDescriptorSet set)
CALLER(submit_frame,
       vkQueueSubmit(queue_at(0), 1,
                     &(VkSubmitInfo){
                         .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cb},
                     VK_NULL_HANDLE),
       VkCommandBuffer cb)
CALLER(reset_timers, vkResetQueryPool(session.device, pool, first, 1), VkQueryPool pool, uint32_t first)
CALLER(reset_other_timers, vkResetQueryPool(session.device, pool, first, 1), VkQueryPool pool, uint32_t first)
CALLER(begin_next_frame, reset_timers(pool, 0), VkQueryPool pool)

static VkQueryPool timers_in_flight(void) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = record();
    write_timer(cb, pool);
    submit_frame(finish(cb));
    return pool;
}

TEST(a_message_has_its_stack_and_the_places_of_earlier_calls, ANY_DRIVER) {
    EXPECT(begin_next_frame(timers_in_flight()), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("\nvkCmdWriteTimestamp was called at write_timer (");
    EXPECT_TEXT("\nThe work with vkCmdWriteTimestamp was submitted at submit_frame (");
    EXPECT_TEXT("\nCall stack:\n    reset_timers (");
    EXPECT_TEXT(")\n    begin_next_frame (");
}

TEST(a_fault_that_shows_at_submission_names_both_commands, ANY_DRIVER) {
    VkQueryPool pool = timers_in_flight();
    VkCommandBuffer cb = record();
    write_timer_again(cb, pool);
    EXPECT(submit_frame(finish(cb)), "vkCmdWriteTimestamp-None-00830");
    EXPECT_TEXT("\nThe faulty command was recorded at write_timer_again (");
    EXPECT_TEXT("\nvkCmdWriteTimestamp was called at write_timer (");
    EXPECT_TEXT("\nCall stack:\n    submit_frame (");
}

TEST(each_bind_keeps_its_own_place, ANY_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet sets[] = {new_set(pool), new_set(pool)};
    VkCommandBuffer cb = record();
    bind_set(cb, sets[0]);
    bind_material(cb, usual_pipeline_layout(), sets[1]);
    bind_set(cb, sets[0]);
    submit_frame(finish(cb));
    EXPECT(free_set(pool, sets[1]), "vkFreeDescriptorSets-pDescriptorSets-00309");
    EXPECT_TEXT("\nvkCmdBindDescriptorSets was called at bind_material (");
    EXPECT(free_set(pool, sets[0]), "vkFreeDescriptorSets-pDescriptorSets-00309");
    assert_null(strstr(last_message()->text, "bind_material"));
}

static void expect_place(const cJSON *place, const char *function) {
    assert_string_equal(cJSON_GetStringValue(cJSON_GetObjectItem(place, "function")), function);
    assert_non_null(strstr(cJSON_GetStringValue(cJSON_GetObjectItem(place, "module")), "cases"));
    assert_true(strtoull(cJSON_GetStringValue(cJSON_GetObjectItem(place, "offset")), NULL, 16) > 0);
}

TEST(the_json_log_has_the_places_as_fields, ANY_DRIVER) {
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
    EXPECT(begin_next_frame(timers_in_flight()), QUERIES_IN_FLIGHT);
    cJSON *json = cJSON_Parse(read_file("log.jsonl"));
    expect_place(cJSON_GetArrayItem(cJSON_GetObjectItem(json, "stack"), 0), "reset_timers");
    expect_place(cJSON_GetArrayItem(cJSON_GetObjectItem(json, "stack"), 1), "begin_next_frame");
    expect_place(cJSON_GetObjectItem(cJSON_GetObjectItem(json, "history"), "recorded_at"), "write_timer");
    expect_place(cJSON_GetObjectItem(cJSON_GetObjectItem(json, "history"), "submitted_at"), "submit_frame");
    assert_true(cJSON_IsNull(cJSON_GetObjectItem(json, "recorded_at")));
    cJSON_Delete(json);
}

TEST(one_place_cannot_use_up_the_limit_of_another, TEST_DRIVER) {
    set_setting("ENABLE_MESSAGE_LIMIT", "true");
    RESTART(0);
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    for (int i = 0; i < 50; i++)
        reset_timers(pool, 1);
    assert_int_equal(inbox.count, 10);
    discard_messages();
    EXPECT(reset_other_timers(pool, 1), RANGE_FAULT);
    EXPECT(reset_timers(pool, 1), RANGE_FAULT); // the same wrapper, called from another line
}

#define FOUR_TIMES(statement) \
    statement; \
    statement; \
    statement; \
    statement

TEST(the_flood_of_one_id_is_bounded_as_a_whole, TEST_DRIVER) {
    set_setting("ENABLE_MESSAGE_LIMIT", "true");
    set_setting("DUPLICATE_MESSAGE_LIMIT", "1");
    RESTART(0);
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    FOUR_TIMES(FOUR_TIMES(vkResetQueryPool(session.device, pool, 1, 1)));
    for (uint32_t left = 10; left-- > 0;)
        TAKE_MESSAGE(left, RANGE_FAULT);
    EXPECT_TEXT("from any place");
    EXPECT(get_results(pool, 0, 1, 0), "vkGetQueryPoolResults-None-09401");
}
