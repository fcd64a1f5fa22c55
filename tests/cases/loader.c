// The layer's place in the loader's chain.
#include "support/test.h"

static bool is_in(PFN_vkVoidFunction function, const char *library) {
    return strstr(module_of(function), library) != NULL;
}

static bool is_checked(PFN_vkVoidFunction function) {
    char checks[1024];
    (void)snprintf(checks, sizeof(checks), "%s",
                   harness.wrap ? module_of((PFN_vkVoidFunction)harness.wrap) : "VkLayer_query_checks");
    return is_in(function, checks);
}

TEST(unchecked_draws_go_straight_to_the_driver, ANY_DRIVER) {
    assert_true(is_checked(vkGetDeviceProcAddr(session.device, "vkCmdDraw")));
    set_setting("CHECK_DRAWS", "false");
    RESTART(.without = "performanceCounterQueryPools");
    static const char *const commands[] = {"vkCmdDraw", "vkCmdDrawIndexed", "vkCmdDispatch", "vkCmdBindPipeline",
                                           "vkCmdPushConstants"};
    for (size_t i = 0; i < LENGTH_OF(commands); i++)
        assert_true(session.driver ? is_in(vkGetDeviceProcAddr(session.device, commands[i]), "test_driver")
                                   : !is_checked(vkGetDeviceProcAddr(session.device, commands[i])));
    assert_true(is_checked(vkGetDeviceProcAddr(session.device, "vkCmdBeginQuery")));
}

TEST(with_performance_queries_they_are_counted_and_passed_on, TEST_DRIVER) {
    assert_true(is_checked((PFN_vkVoidFunction)vkCmdDraw));
    watch_driver("vkCmdDraw", VK_SUCCESS);
    vkCmdDraw(record(), 3, 1, 0, 0);
    assert_int_equal(watched_calls(), 1);
}

TEST(a_command_that_the_driver_lacks_is_not_offered, ANY_DRIVER) {
    assert_null(vkGetDeviceProcAddr(session.device,
                                    session.driver ? "vkCmdOpticalFlowExecuteNV" : "vkCmdWriteMicromapsPropertiesEXT"));
}

TEST(the_second_way_to_get_a_queue, ANY_DRIVER) {
    VkDeviceQueueInfo2 info = {.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_INFO_2,
                               .queueFamilyIndex = session.driver ? FAMILY_COMPUTE : 0};
    vkGetDeviceQueue2(session.device, &info, &session.queues[0]);
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    submit(timestamp_work(pool, 0));
    EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
}

static void check_tools(PFN_vkGetPhysicalDeviceToolProperties get, uint32_t expected, uint32_t our_place) {
    uint32_t count = 0;
    MUST(get(session.physical_device, &count, NULL));
    assert_int_equal(count, expected);
    VkPhysicalDeviceToolProperties tools[3];
    for (size_t i = 0; i < LENGTH_OF(tools); i++)
        tools[i] = (VkPhysicalDeviceToolProperties){.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TOOL_PROPERTIES};
    for (uint32_t room = 0; our_place == 0 && room < expected; room++) {
        count = room;
        assert_int_equal(get(session.physical_device, &count, tools), VK_INCOMPLETE);
        assert_int_equal(count, room);
    }
    count = LENGTH_OF(tools);
    MUST(get(session.physical_device, &count, tools));
    assert_int_equal(count, expected);
    assert_string_equal(tools[our_place].layer, OUR_LAYER);
    assert_true(tools[our_place].sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_TOOL_PROPERTIES &&
                tools[our_place].purposes & VK_TOOL_PURPOSE_VALIDATION_BIT);
}

TEST(tooling_info, ANY_DRIVER) {
    SKIP_IF(harness.above_khronos);
    check_tools(vkGetPhysicalDeviceToolProperties, 1, 0);
    check_tools(vkGetPhysicalDeviceToolPropertiesEXT, 1, 0);
}

// The Khronos library is not instrumented, so ThreadSanitizer at times takes its worker thread for a race of its own.
TEST(above_or_below_the_khronos_layer, ANY_DRIVER) {
#ifdef UNDER_THREAD_SANITIZER
    skip();
#endif
    SKIP_IF(harness.wrap || harness.above_khronos);
    for (uint32_t our_place = 0; our_place < 2; our_place++) {
        SessionOptions options = {.layers = {KHRONOS_LAYER, KHRONOS_LAYER}, .core_features_only = true};
        options.layers[our_place] = OUR_LAYER;
        end_session();
        if (session_try_start(&options) == VK_ERROR_LAYER_NOT_PRESENT)
            skip();
        inbox_open();
        check_tools(vkGetPhysicalDeviceToolPropertiesEXT, 2, our_place);
        VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
        VkDescriptorPool descriptors = new_descriptor_pool(1, 0);
        name_object(VK_OBJECT_TYPE_QUERY_POOL, HANDLE_KEY(pool), "timers");
        VkFence fence = new_fence();
        SUBMIT(.run = {timestamp_work(pool, 0), bind_work(new_set(descriptors))}, .fence = fence);
        EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
        EXPECT_TEXT("VkQueryPool 'timers' is still in use");
        // Below another layer, the stacks still lead to the program.
        assert_null(strstr(last_message()->text, "khronos_validation"));
        EXPECT_TEXT("\nCall stack:\n");
        EXPECT_TEXT("vkCmdWriteTimestamp was called at");
        wait_for_fence(fence);
        get_results(pool, 0, 1, WAIT);
        host_reset(pool, 0, 1);
        reset_descriptor_pool(descriptors);
    }
}

TEST(a_device_that_was_never_destroyed_goes_with_its_instance, TEST_DRIVER) {
    VkInstance other;
    VkPhysicalDevice physical_device;
    VkDevice leaked;
    MUST(create_instance(&(SessionOptions){0}, &other));
    MUST(vkEnumeratePhysicalDevices(other, &(uint32_t){1}, &physical_device));
    MUST(create_device(physical_device, &(SessionOptions){0}, &leaked));
    vkDestroyInstance(other, NULL);
    EXPECT(vkResetDescriptorPool(leaked, VK_NULL_HANDLE, 0), "vkResetDescriptorPool-device-parameter");
    free(leaked); // the driver's half
}

TEST(linked_in_and_enabled_as_a_layer_too_a_fault_is_reported_once, ANY_DRIVER) {
    SKIP_IF(!harness.wrap || (ON_WINDOWS && !session.driver));
    RESTART(.layers = {OUR_LAYER});
    inbox.stop_on_error = false;
    EXPECT(get_results(new_query_pool(TIMESTAMP, 1), 0, 1, 0), "vkGetQueryPoolResults-None-09401");
}
