// The ask_driver setting, for engines whose waits the layer cannot see.
#include "support/load.h"

static void ask_driver(void) {
    set_setting("ASK_DRIVER", "true");
    RESTART(0);
}

TEST(without_the_setting_the_layer_makes_no_fence, TEST_DRIVER) {
    watch_driver("vkCreateFence", VK_SUCCESS);
    Load load = SUBMITTED(0);
    EXPECT_IN_FLIGHT(load);
    assert_int_equal(watched_calls(), 0);
}

TEST(work_that_has_finished_draws_no_message, VARIANTS) {
    ask_driver();
    watch_driver("vkWaitForFences", VK_TIMEOUT);
    Load load = SUBMITTED(.queue = 1);
    EXPECT_IN_FLIGHT(load);

    watch_driver("vkWaitForFences", VK_SUCCESS);
    EXPECT_FINISHED(load);
}

TEST(the_driver_is_asked_only_before_a_message, TEST_DRIVER) {
    ask_driver();
    Load load = SUBMITTED(0);
    wait_idle();
    watch_driver("vkWaitForFences", VK_SUCCESS);
    EXPECT_FINISHED(load);
    assert_int_equal(watched_calls(), 0);
}

TEST(its_fences_are_used_again, TEST_DRIVER) {
    ask_driver();
    watch_driver("vkCreateFence", VK_SUCCESS);
    for (int frame = 0; frame < 100; frame++) {
        Load load = SUBMITTED(0);
        EXPECT_FINISHED(load);
    }
    assert_in_range(watched_calls(), 1, 4);
}

TEST(a_driver_that_gives_no_fence_draws_no_false_error, TEST_DRIVER) {
    ask_driver();
    watch_driver("vkCreateFence", VK_ERROR_OUT_OF_HOST_MEMORY);
    Load load = SUBMITTED(0);
    EXPECT_FINISHED(load);
}

TEST(on_a_real_driver_blocked_work_is_reported_and_finished_work_is_not, ANY_DRIVER) {
    SKIP_IF(session.driver);
    ask_driver();
    VkSemaphore gate = new_timeline();
    Load load = SUBMITTED(.wait = gate, .wait_value = 1);
    EXPECT(reset_descriptor_pool(load.descriptors), SETS_IN_FLIGHT);
    signal_value(gate, 1);
    while (reset_descriptor_pool(load.descriptors) != VK_SUCCESS)
        TAKE_MESSAGE(0, SETS_IN_FLIGHT);
}
