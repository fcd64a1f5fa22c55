// Work that only a read which did not wait has shown to be finished.
#include "support/resources.h"
#include "support/test.h"

#include "shaders/reads_uniform_comp.h"

#define BY_LUCK ADVICE("finished-by-luck")

typedef struct {
    VkQueryPool timers;
    VkDescriptorPool pool;
    VkDescriptorSet set;
    VkFence fence;
    VkSemaphore timeline;
    VkEvent event;
} Frame;

// On queue 0: binds a set, writes query 0 behind all work, and signals in every way.
static Frame submit_frame(void) {
    Frame frame = {ready_query_pool(TIMESTAMP, 2), new_descriptor_pool(1, FREE_SETS), .fence = new_fence(),
                   .timeline = new_timeline(), .event = new_event()};
    frame.set = new_set(frame.pool);
    name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(frame.fence), "frame done");
    VkCommandBuffer cb = work();
    bind_set(cb, frame.set);
    set_event(cb, frame.event, ALL_COMMANDS, ALL_COMMANDS);
    timestamp_at(cb, BOTTOM, frame.timers, 0);
    SUBMIT(.run = {done(cb)}, .signal = frame.timeline, .signal_value = 1, .fence = frame.fence);
    return frame;
}

static void poll_query(VkQueryPool timers, bool is_ready) {
    session.driver->unavailable_queries = !is_ready;
    assert_int_equal(get_results(timers, 0, 1, 0), is_ready ? VK_SUCCESS : VK_NOT_READY);
}

static Frame lucky_frame(void) {
    Frame frame = submit_frame();
    poll_query(frame.timers, true);
    return frame;
}

TEST(sets_and_pools_are_recycled, TEST_DRIVER | VARIANTS) {
    Frame frame = lucky_frame();
    EXPECT(write_set(frame.set), BY_LUCK);
    EXPECT_TEXT("in use by vkCmdBindDescriptorSets");
    EXPECT_TEXT("wait for VkFence 'frame done'");
    EXPECT_TEXT("message_id_filter");
    EXPECT(free_set(frame.pool, frame.set), BY_LUCK);
    frame = lucky_frame();
    EXPECT(reset_descriptor_pool(frame.pool), BY_LUCK);
    write_set(new_set(frame.pool));
    reset_descriptor_pool(frame.pool);
    frame = lucky_frame();
    EXPECT(destroy_descriptor_pool(frame.pool), BY_LUCK);
}

TEST(what_was_polled_may_be_recycled, TEST_DRIVER) {
    Frame frame = lucky_frame();
    host_reset(frame.timers, 0, 1);
    destroy_query_pool(frame.timers);
    EXPECT(reset_descriptor_pool(frame.pool), BY_LUCK);
}

static void wait_in_some_way(const Frame *frame, int way) {
    VkFence later = new_fence();
    switch (way) {
    case 0:
        wait_for_fence(frame->fence);
        break;
    case 1:
        wait_for_value(frame->timeline, 1);
        break;
    case 2:
        get_results(frame->timers, 0, 1, WAIT);
        break;
    case 3:
        see_event(frame->event, true);
        break;
    case 4:
        wait_idle();
        break;
    default:
        SUBMIT(.wait = frame->timeline, .wait_value = 1, .queue = 1, .fence = later);
        wait_for_fence(later);
    }
}

TEST(any_wait_before_or_after_the_poll_ends_the_doubt, TEST_DRIVER | VARIANTS) {
    for (int way = 0; way < 6; way++) {
        Frame frame = lucky_frame();
        wait_in_some_way(&frame, way);
        reset_descriptor_pool(frame.pool);
        frame = submit_frame();
        wait_in_some_way(&frame, way);
        poll_query(frame.timers, true);
        reset_descriptor_pool(frame.pool);
    }
}

TEST(a_wait_for_other_work_does_not, TEST_DRIVER) {
    Frame earlier = submit_frame();
    Frame frame = lucky_frame();
    VkFence elsewhere = new_fence();
    SUBMIT(.run = {done(work())}, .queue = 1, .fence = elsewhere);
    wait_for_fence(elsewhere);
    wait_for_fence(earlier.fence);
    reset_descriptor_pool(earlier.pool);
    EXPECT(reset_descriptor_pool(frame.pool), BY_LUCK);
}

TEST(luck_and_waits_both_cross_queues, TEST_DRIVER) {
    Frame frame = submit_frame();
    VkFence later = new_fence();
    SUBMIT(.run = {timestamp_work(frame.timers, 1)}, .wait = frame.timeline, .wait_value = 1, .queue = 1,
           .fence = later);
    get_results(frame.timers, 1, 1, AVAILABILITY);
    EXPECT(write_set(frame.set), BY_LUCK);
    wait_for_fence(later);
    reset_descriptor_pool(frame.pool);
}

TEST(spinning_is_waiting, TEST_DRIVER) {
    Frame frame = submit_frame();
    poll_query(frame.timers, false);
    poll_query(frame.timers, true);
    reset_descriptor_pool(frame.pool);

    // The same loop may succeed at its first try.
    host_reset(frame.timers, 0, 1);
    VkCommandBuffer cb = work();
    bind_set(cb, new_set(frame.pool));
    timestamp_at(cb, BOTTOM, frame.timers, 0);
    submit(done(cb));
    poll_query(frame.timers, true);
    reset_descriptor_pool(frame.pool);
}

TEST(a_poll_in_each_frame_is_no_spin, TEST_DRIVER) {
    Frame frame = submit_frame();
    poll_query(frame.timers, false);
    submit(done(work()));
    poll_query(frame.timers, true);
    EXPECT(reset_descriptor_pool(frame.pool), BY_LUCK);
}

TEST(a_program_that_may_wait_out_of_sight_is_trusted, TEST_DRIVER) {
    set_setting("ASK_DRIVER", "true");
    RESTART(0);
    reset_descriptor_pool(lucky_frame().pool);
}

static VkPipeline new_reading_pipeline(void) {
    VkShaderModuleCreateInfo code = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, sizeof(reads_uniform_comp),
                                     reads_uniform_comp};
    VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                        .stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                                  .stage = VK_SHADER_STAGE_COMPUTE_BIT, .pName = "main"},
                                        .layout = usual_pipeline_layout()};
    VkPipeline pipeline;
    MUST(vkCreateShaderModule(session.device, &code, NULL, &info.stage.module));
    MUST(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    vkDestroyShaderModule(session.device, info.stage.module, NULL);
    return pipeline;
}

TEST(resources_and_pipelines_are_destroyed, TEST_DRIVER) {
    for (int waits = 0; waits < 2; waits++) {
        VkQueryPool timers = ready_query_pool(TIMESTAMP, 1);
        VkPipeline pipeline = new_reading_pipeline();
        VkBuffer buffer = bound_buffer(64, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, NULL);
        VkWriteDescriptorSet write = write_to(new_set(new_descriptor_pool(1, 0)), 0, 0, 1, UNIFORM);
        write.pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, 64};
        apply_write(write);
        VkCommandBuffer cb = work();
        vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
        bind_set(cb, write.dstSet);
        vkCmdDispatch(cb, 1, 1, 1);
        timestamp_at(cb, BOTTOM, timers, 0);
        submit(done(cb));
        get_results(timers, 0, 1, waits ? WAIT : 0);
        if (waits) {
            DESTROY(Buffer, buffer);
            DESTROY(Pipeline, pipeline);
        } else {
            EXPECT(DESTROY(Buffer, buffer), BY_LUCK);
            EXPECT_TEXT("in use by vkCmdDispatch");
            EXPECT(DESTROY(Pipeline, pipeline), BY_LUCK);
        }
    }
}
