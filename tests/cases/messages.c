// What a message says, and who receives it.
#include "support/test.h"

#include <cJSON.h>

#define NAME(TYPE, handle, name) name_object(VK_OBJECT_TYPE_##TYPE, HANDLE_KEY(handle), name)
#define NAME_DISPATCHABLE(TYPE, handle, name) name_object(VK_OBJECT_TYPE_##TYPE, POINTER_KEY(handle), name)

static void break_a_rule(void) {
    host_reset(new_query_pool(TIMESTAMP, 1), 1, 1);
}

// Queries 4..5 of 'gpu timers' are written in 'frame 2' > 'Shadow pass', in the queue's third submission.
static VkQueryPool timers_in_flight(VkFence fence, VkSemaphore timeline) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 8);
    VkCommandBuffer cb = record();
    NAME(QUERY_POOL, pool, "gpu timers");
    NAME_DISPATCHABLE(COMMAND_BUFFER, cb, "frame 2");
    NAME_DISPATCHABLE(QUEUE, queue_at(0), "graphics");
    push_label(cb, "Depth");
    timestamp(cb, pool, 3);
    vkCmdEndDebugUtilsLabelEXT(cb);
    push_label(cb, "Shadow pass");
    timestamp(cb, pool, 4);
    timestamp(cb, pool, 5);
    vkCmdEndDebugUtilsLabelEXT(cb);
    timestamp(cb, pool, 6);
    SUBMIT(.queue = 0);
    SUBMIT(.queue = 0);
    SUBMIT(.run = {finish(cb)}, .fence = fence, .signal = timeline, .signal_value = UINT64_C(1) << 20);
    return pool;
}

TEST(an_in_flight_error_names_the_earlier_command, ANY_DRIVER) {
    VkFence fence = new_fence();
    NAME(FENCE, fence, "frame 2 done");
    VkQueryPool pool = timers_in_flight(fence, VK_NULL_HANDLE);
    EXPECT(host_reset(pool, 4, 2), QUERIES_IN_FLIGHT);
    EXPECT_TEXT(
        "vkResetQueryPool(): queries 4..5 of VkQueryPool 'gpu timers' are still in use by vkCmdWriteTimestamp "
        "in VkCommandBuffer 'frame 2' > 'Shadow pass', submission 3 to VkQueue 'graphics'; wait for VkFence "
        "'frame 2 done' first.\n"
        "To fix: Wait for the work that uses these queries before resetting them, or give each frame in flight its own "
        "range. "
        "(https://docs.vulkan.org/spec/latest/chapters/queries.html#VUID-vkResetQueryPool-firstQuery-02741)");
    static const char *const names[] = {"gpu timers", "frame 2", "graphics", "frame 2 done"};
    assert_int_equal(last_message()->object_count, LENGTH_OF(names));
    for (size_t i = 0; i < LENGTH_OF(names); i++)
        assert_string_equal(last_message()->objects[i].name, names[i]);
    assert_true(last_message()->objects[0].type == VK_OBJECT_TYPE_QUERY_POOL &&
                last_message()->objects[0].handle == HANDLE_KEY(pool));
    EXPECT(host_reset(pool, 3, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("'frame 2' > 'Depth', submission");
    EXPECT(host_reset(pool, 6, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("'frame 2', submission");
}

TEST(it_says_what_would_have_been_proof, ANY_DRIVER) {
    VkQueryPool pool = timers_in_flight(VK_NULL_HANDLE, VK_NULL_HANDLE);
    EXPECT(host_reset(pool, 4, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("no fence or timeline value follows that submission");
    VkSemaphore timeline = new_timeline();
    NAME(SEMAPHORE, timeline, "frames");
    SUBMIT(.signal = timeline, .signal_value = 7);
    SUBMIT(.fence = new_fence());
    EXPECT(host_reset(pool, 4, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("; wait for VkSemaphore 'frames' to reach 7 first.");
}

TEST(a_slot_state_error_names_both_commands, ANY_DRIVER) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandBuffer cb = record();
    VkCommandBuffer secondary = record_secondary();
    NAME_DISPATCHABLE(COMMAND_BUFFER, cb, "frame");
    NAME_DISPATCHABLE(COMMAND_BUFFER, secondary, "trees");
    push_label(cb, "Old");
    timestamp(cb, pool, 0);
    submit(finish(cb));
    wait_idle();
    push_label(secondary, "Leaves");
    vkCmdWriteTimestamp2(secondary, TOP, pool, 0);
    MUST(try_begin(cb, 0, NULL));
    push_label(cb, "New");
    vkCmdExecuteCommands(cb, 1, &(VkCommandBuffer){finish(secondary)});
    EXPECT(submit(finish(cb)), "vkCmdWriteTimestamp2-None-03864");
    EXPECT_TEXT("vkQueueSubmit(): vkCmdWriteTimestamp2 in VkCommandBuffer 'trees' > 'New' > 'Leaves', submission 2");
    EXPECT_TEXT("written by vkCmdWriteTimestamp in VkCommandBuffer 'frame' > 'Old', submission 1");
    assert_string_equal(last_message()->labels, "Leaves,New,");
}

TEST(a_bind_is_named_as_it_was_spelt, VARIANTS) {
    static const char *const spellings[] = {"by vkCmdBindDescriptorSets in", "by vkCmdBindDescriptorSets2 in",
                                            "by vkCmdBindDescriptorSets2KHR in"};
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBuffer cb = work();
    push_label(cb, "Lights");
    bind_set(cb, new_set(pool));
    vkCmdEndDebugUtilsLabelEXT(cb);
    push_label(cb, "Sky");
    timestamp(cb, ready_query_pool(TIMESTAMP, 1), 0);
    submit(done(cb));
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
    EXPECT_TEXT(spellings[variant]);
    EXPECT_TEXT(" > 'Lights', submission 1");
}

TEST(a_label_of_any_length_arrives_whole, TEST_DRIVER) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyz0123456789";
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    for (size_t length = 1; length < sizeof(letters); length++) {
        char name[sizeof(letters) + 1] = "";
        memcpy(name, letters, length);
        VkCommandBuffer cb = record();
        push_label(cb, name);
        EXPECT(timestamp(cb, pool, 1), "vkCmdWriteTimestamp-query-04904");
        name[length] = ',';
        assert_string_equal(last_message()->labels, name);
    }
}

TEST(labels_and_names_from_debug_markers, TEST_DRIVER) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    MUST(vkDebugMarkerSetObjectNameEXT(
        session.device,
        &(VkDebugMarkerObjectNameInfoEXT){VK_STRUCTURE_TYPE_DEBUG_MARKER_OBJECT_NAME_INFO_EXT, NULL,
                                          VK_DEBUG_REPORT_OBJECT_TYPE_QUERY_POOL_EXT, HANDLE_KEY(pool), "marked"}));
    VkCommandBuffer cb = record();
    vkCmdDebugMarkerEndEXT(cb); // it began in an earlier command buffer
    vkCmdDebugMarkerBeginEXT(cb, &(VkDebugMarkerMarkerInfoEXT){.sType = VK_STRUCTURE_TYPE_DEBUG_MARKER_MARKER_INFO_EXT,
                                                               .pMarkerName = "Outer"});
    for (int depth = 0; depth < 100; depth++)
        push_label(cb, "a label that is nested very deep");
    for (int depth = 0; depth < 100; depth++)
        vkCmdEndDebugUtilsLabelEXT(cb);
    EXPECT(timestamp(cb, pool, 1), "vkCmdWriteTimestamp-query-04904");
    EXPECT_TEXT("VkQueryPool 'marked'");
    assert_string_equal(last_message()->labels, "Outer,");
}

TEST(id_numbers_are_those_of_the_khronos_layer, ANY_DRIVER) {
    EXPECT(submit(query_work(new_query_pool(OCCLUSION, 1), 0)), "vkCmdBeginQuery-None-00807");
    assert_int_equal(last_message()->number, 680962600);
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    EXPECT(free_set(pool, new_set(pool)), "vkFreeDescriptorSets-descriptorPool-00312");
    assert_int_equal(last_message()->number, 1593871867);
}

static const char *string_at(const cJSON *json, const char *first, const char *second, const char *third) {
    json = cJSON_GetObjectItem(json, first);
    json = second ? cJSON_GetObjectItem(json, second) : json;
    json = third ? cJSON_GetObjectItem(json, third) : json;
    assert_true(cJSON_IsString(json));
    return json->valuestring;
}

TEST(the_json_log_has_the_history_as_fields, ANY_DRIVER) {
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
    VkFence fence = new_fence();
    NAME(FENCE, fence, "done");
    EXPECT(host_reset(timers_in_flight(fence, new_timeline()), 4, 2), QUERIES_IN_FLIGHT);
    const char *text = read_file("log.jsonl"); // the instance still lives, so it was flushed
    assert_ptr_equal(strchr(text, '\n'), text + strlen(text) - 1);
    cJSON *json = cJSON_Parse(text);
    const cJSON *history = cJSON_GetObjectItem(json, "history");
    assert_string_equal(string_at(json, "id", NULL, NULL), "VUID-" QUERIES_IN_FLIGHT);
    assert_string_equal(string_at(json, "severity", NULL, NULL), "error");
    assert_string_equal(string_at(json, "function", NULL, NULL), "vkResetQueryPool");
    assert_string_equal(string_at(json, "message", NULL, NULL), last_message()->text);
    assert_string_equal(string_at(json, "spec_url", NULL, NULL),
                        "https://docs.vulkan.org/spec/latest/chapters/queries.html#VUID-" QUERIES_IN_FLIGHT);
    assert_string_equal(string_at(cJSON_GetArrayItem(cJSON_GetObjectItem(json, "objects"), 0), "name", NULL, NULL),
                        "gpu timers");
    assert_string_equal(string_at(json, "history", "command", NULL), "vkCmdWriteTimestamp");
    assert_string_equal(string_at(json, "history", "command_buffer", "name"), "frame 2");
    assert_string_equal(string_at(json, "history", "queue", "name"), "graphics");
    assert_string_equal(string_at(json, "history", "fence", "name"), "done");
    assert_string_equal(string_at(json, "history", "semaphore", "type"), "VkSemaphore");
    assert_string_equal(cJSON_GetArrayItem(cJSON_GetObjectItem(history, "labels"), 0)->valuestring, "Shadow pass");
    assert_int_equal(cJSON_GetObjectItem(history, "submission")->valueint, 3);
    assert_int_equal(cJSON_GetObjectItem(history, "semaphore_value")->valueint, 1 << 20);
    cJSON_Delete(json);
}

TEST(names_stay_text, ANY_DRIVER) {
    set_setting("JSON_FILENAME", "log.jsonl");
    set_setting("LOG_FILENAME", "log.txt");
    RESTART(0);
    static const char name[] = "%s%n \"\\ caf\xC3\xA9 \xFF\xC3\x1B[2J\r\nValidation Error: [ forged ]";
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    NAME(QUERY_POOL, pool, name);
    VkCommandBuffer cb = record();
    push_label(cb, name);
    timestamp(cb, pool, 0);
    EXPECT(submit(finish(cb)), "vkCmdWriteTimestamp-None-00830");
    const char *log = read_file("log.txt");
    assert_non_null(strstr(log, "%s%n \""));
    assert_non_null(strstr(log, "caf\xC3\xA9 \\xff"));
    assert_true(!strstr(log, "\nValidation Error") && !strpbrk(log, "\x1B\r\xFF"));
    const char *text = read_file("log.jsonl");
    assert_ptr_equal(strpbrk(text, "\n\r\x1B\xFF"), text + strlen(text) - 1);
    cJSON *json = cJSON_Parse(text);
    assert_string_equal(string_at(cJSON_GetArrayItem(cJSON_GetObjectItem(json, "objects"), 2), "name", NULL, NULL),
                        "%s%n \"\\ caf\xC3\xA9 \xEF\xBF\xBD\xEF\xBF\xBD\x1B[2J\r\nValidation Error: [ forged ]");
    cJSON_Delete(json);
}

TEST(without_a_callback_messages_go_to_standard_output, TEST_DRIVER) {
    EXPECT(capture_output(break_a_rule), "vkResetQueryPool-firstQuery-09436");
    assert_string_equal(read_file(CAPTURED_OUTPUT), "");
    inbox_close();
    capture_output(break_a_rule);
    const char *text = read_file(CAPTURED_OUTPUT);
    assert_ptr_equal(strstr(text, "Validation Error: [ VUID-vkResetQueryPool-firstQuery-09436 ] | MessageID = 0x"),
                     text);
    assert_non_null(strstr(text, "\nvkResetQueryPool(): firstQuery is 1, but VkQueryPool 0x"));
    assert_non_null(strstr(text, "\nObjects: 1\n    [0] VkQueryPool 0x"));
}

static VkBool32 count_report(VkDebugReportFlagsEXT flags, VkDebugReportObjectTypeEXT type, uint64_t object,
                             size_t location, int32_t code, const char *prefix, const char *text, void *counter) {
    *(int *)counter +=
        strcmp(prefix, "Validation") == 0 &&
        (strstr(text, "09436") ? type == VK_DEBUG_REPORT_OBJECT_TYPE_QUERY_POOL_EXT : strstr(text, "settings") != NULL);
    return VK_TRUE;
}

TEST(debug_report_callbacks, TEST_DRIVER) {
    static int calls;
    VkDebugReportCallbackCreateInfoEXT info = {VK_STRUCTURE_TYPE_DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT, NULL,
                                               VK_DEBUG_REPORT_ERROR_BIT_EXT, count_report, &calls};
    VkDebugReportCallbackEXT callback;
    MUST(vkCreateDebugReportCallbackEXT(session.instance, &info, NULL, &callback));
    inbox.stop_on_error = false;
    watch_driver("vkResetQueryPool", VK_SUCCESS);
    EXPECT(break_a_rule(), "vkResetQueryPool-firstQuery-09436");
    assert_true(calls == 1 && watched_calls() == 0);
    vkDestroyDebugReportCallbackEXT(session.instance, callback, NULL);
    EXPECT(break_a_rule(), "vkResetQueryPool-firstQuery-09436");
    assert_true(calls == 1 && watched_calls() == 1);

    // One that is chained to the instance hears only of its creation and destruction.
    info.flags |= VK_DEBUG_REPORT_WARNING_BIT_EXT;
    set_setting("SUMMARY", "perhaps");
    EXPECT(RESTART(.instance_chain = &info), ADVICE("settings"));
    EXPECT(break_a_rule(), "vkResetQueryPool-firstQuery-09436");
    assert_int_equal(calls, 2);
}

TEST(a_call_goes_down_as_it_was_spelt, VARIANTS) {
    static const char *const spellings[][VARIANT_COUNT] = {
        {"vkQueueSubmit", "vkQueueSubmit2", "vkQueueSubmit2KHR"},
        {"vkCmdWriteTimestamp", "vkCmdWriteTimestamp2", "vkCmdWriteTimestamp2KHR"},
        {"vkCmdBindDescriptorSets", "vkCmdBindDescriptorSets2", "vkCmdBindDescriptorSets2KHR"},
        {"vkResetQueryPool", "vkResetQueryPool", "vkResetQueryPoolEXT"},
    };
    for (size_t i = 0; i < LENGTH_OF(spellings); i++) {
        VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
        watch_driver(spellings[i][variant], VK_SUCCESS);
        host_reset(pool, 0, 1);
        SUBMIT(.run = {timestamp_work(pool, 0), bind_work(new_set(new_descriptor_pool(1, 0)))});
        assert_int_equal(watched_calls(), 1);
    }
}
