// The end of a descriptor set's life, and its use afterwards.
#include "support/test.h"

#define SET_IN_FLIGHT "vkFreeDescriptorSets-pDescriptorSets-00309"

typedef enum { FREED, POOL_RESET, POOL_DESTROYED, ENDING_COUNT } Ending;

static const char *const endings[ENDING_COUNT] = {"vkFreeDescriptorSets", "vkResetDescriptorPool",
                                                  "vkDestroyDescriptorPool"};

static void end_life(VkDescriptorPool pool, VkDescriptorSet set, Ending ending) {
    if (ending == FREED)
        free_set(pool, set);
    else if (ending == POOL_RESET)
        reset_descriptor_pool(pool);
    else
        destroy_descriptor_pool(pool);
}

static const char *bind_owner(void) {
    return variant == VARIANT_PLAIN || !session.driver ? "vkCmdBindDescriptorSets" : "VkBindDescriptorSetsInfo";
}

static void write_set(VkDescriptorSet set, VkBuffer buffer) {
    VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  .dstSet = set,
                                  .descriptorCount = 1,
                                  .descriptorType = UNIFORM,
                                  .pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, 16}};
    vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
}

static void copy_set(VkDescriptorSet source, VkDescriptorSet destination) {
    VkCopyDescriptorSet copy = {
        .sType = VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, .srcSet = source, .dstSet = destination, .descriptorCount = 1};
    vkUpdateDescriptorSets(session.device, 0, NULL, 1, &copy);
}

static void update_by_template(VkDescriptorSet set) {
    vkUpdateDescriptorSetWithTemplate(session.device, set, FAKE(VkDescriptorUpdateTemplate, 1), NULL);
}

TEST(sets_that_are_gone, LAVAPIPE | RULES | VARIANTS) {
    VkDescriptorPool other_pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorSet live = new_set(other_pool);
    VkBuffer buffer = new_buffer(64);
    for (Ending ending = 0; ending < ENDING_COUNT; ending++) {
        VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
        VkDescriptorSet set = new_set(pool);
        name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "material");
        write_set(set, buffer);
        copy_set(set, live);
        copy_set(live, set);
        bind_set(record(), set);
        if (session.driver)
            update_by_template(set);
        end_life(pool, set, ending);
        EXPECT(bind_set(record(), set), "%s-pDescriptorSets-parameter", bind_owner());
        EXPECT_TEXT("VkDescriptorSet 'material', which was freed by ");
        EXPECT_TEXT(endings[ending]);
        EXPECT(write_set(set, buffer), "VkWriteDescriptorSet-dstSet-00320");
        EXPECT_TEXT(endings[ending]);
        EXPECT(copy_set(set, live), "VkCopyDescriptorSet-srcSet-parameter");
        EXPECT(copy_set(live, set), "VkCopyDescriptorSet-dstSet-parameter");
        EXPECT(update_by_template(set), "vkUpdateDescriptorSetWithTemplate-descriptorSet-parameter");
        EXPECT(free_set(ending == POOL_DESTROYED ? other_pool : pool, set),
               "vkFreeDescriptorSets-pDescriptorSets-00310");
    }
    EXPECT(write_set(VK_NULL_HANDLE, buffer), "VkWriteDescriptorSet-dstSet-00320");
    EXPECT(write_set(FAKE(VkDescriptorSet, 1), buffer), "VkWriteDescriptorSet-dstSet-00320");
}

TEST(the_cause_is_remembered_while_the_pool_moves_on, TEST_DRIVER) {
    session.driver->set_handles = SETS_ALWAYS_NEW;
    for (Ending ending = 0; ending < ENDING_COUNT; ending++) {
        VkDescriptorPool pool = new_descriptor_pool(64, FREE_SETS);
        VkDescriptorSet set = new_set(pool);
        end_life(pool, set, ending);
        pool = ending == POOL_DESTROYED ? new_descriptor_pool(64, 0) : pool;
        for (int i = 0; i < 64; i++)
            new_set(pool);
        EXPECT(bind_set(record(), set), "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
        EXPECT_TEXT(endings[ending]);
    }
}

TEST(a_reused_handle_is_a_new_set, TEST_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorSet set = new_set(pool);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "old");
    free_set(pool, set);
    assert_true(new_set(pool) == set);
    submit(bind_work(set));
    EXPECT(free_set(pool, set), SET_IN_FLIGHT);
    assert_null(strstr(last_message()->text, "old"));
}

TEST(null_sets, RULES | VARIANTS) {
    bind_set(record(), VK_NULL_HANDLE);
    free_set(new_descriptor_pool(1, FREE_SETS), VK_NULL_HANDLE);
    VkWriteDescriptorSet pushed = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = FAKE(VkDescriptorSet, 1)};
    vkCmdPushDescriptorSetKHR(record(), VK_PIPELINE_BIND_POINT_COMPUTE, usual_pipeline_layout(), 0, 1, &pushed);
    EXPECT(vkCmdBindDescriptorSets(record(), 0, usual_pipeline_layout(), 0, 1, NULL, 0, NULL),
           "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
    RESTART(.without = "graphicsPipelineLibrary");
    EXPECT(bind_set(record(), VK_NULL_HANDLE), "%s-pDescriptorSets-06563", bind_owner());
}

TEST(many_sets_in_one_bind, TEST_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(12, FREE_SETS);
    VkDescriptorSet sets[12];
    for (size_t i = 0; i < LENGTH_OF(sets); i++)
        sets[i] = new_set(pool);
    VkCommandBuffer cb = record();
    vkCmdBindDescriptorSets(cb, 0, usual_pipeline_layout(), 0, LENGTH_OF(sets), sets, 0, NULL);
    submit(finish(cb));
    for (size_t i = 0; i < LENGTH_OF(sets); i++)
        EXPECT(free_set(pool, sets[i]), SET_IN_FLIGHT);
    EXPECT(vkFreeDescriptorSets(session.device, pool, LENGTH_OF(sets), sets), SET_IN_FLIGHT);
}

TEST(freeing, LAVAPIPE | RULES) {
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorPool whole = new_descriptor_pool(1, 0);
    VkDescriptorSet set = new_set(pool);
    EXPECT(free_set(whole, new_set(whole)), "vkFreeDescriptorSets-descriptorPool-00312");
    EXPECT(free_set(new_descriptor_pool(1, FREE_SETS), set), "vkFreeDescriptorSets-pDescriptorSets-parent");
    EXPECT(vkFreeDescriptorSets(session.device, pool, 0, &set), "vkFreeDescriptorSets-descriptorSetCount-arraylength");
    EXPECT(vkFreeDescriptorSets(session.device, pool, 1, NULL), "vkFreeDescriptorSets-pDescriptorSets-00310");
    free_set(pool, set);
}

TEST(in_flight, LAVAPIPE | RULES | VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorPool idle = new_descriptor_pool(1, 0);
    VkDescriptorSet set = new_set(pool);
    bind_work(new_set(idle)); // recorded, never submitted
    VkFence fence = new_fence();
    SUBMIT(.run = {bind_work(set)}, .fence = fence);
    free_set(pool, new_set(pool));
    reset_descriptor_pool(idle);
    EXPECT(free_set(pool, set), SET_IN_FLIGHT);
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
    EXPECT(vkDestroyDescriptorPool(session.device, pool, NULL), "vkDestroyDescriptorPool-descriptorPool-00303");
    wait_for_fence(fence);
    free_set(pool, set);
    reset_descriptor_pool(pool);
    destroy_descriptor_pool(pool);
}

TEST(in_flight_on_several_queues, VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    for (uint32_t last = 0; last < 3; last++) {
        VkDescriptorSet set = new_set(pool);
        for (uint32_t queue = 0; queue < 3; queue++)
            SUBMIT(.run = {bind_work(set)}, .queue = queue);
        MUST(vkQueueWaitIdle(queue_at((last + 1) % 3)));
        MUST(vkQueueWaitIdle(queue_at((last + 2) % 3)));
        EXPECT(free_set(pool, set), SET_IN_FLIGHT);
        EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
        MUST(vkQueueWaitIdle(queue_at(last)));
        free_set(pool, set);
    }
}

TEST(a_command_buffer_outlives_its_sets, LAVAPIPE | RULES | VARIANTS) {
    for (int frees = 0; frees < 2; frees++) {
        for (Ending ending = frees ? FREED : POOL_RESET; ending < ENDING_COUNT; ending++) {
            VkDescriptorPool pool = new_descriptor_pool(2, frees ? FREE_SETS : 0);
            VkDescriptorSet set = new_set(pool);
            VkCommandBuffer cb = bind_work(set);
            VkCommandBuffer secondary = record_secondary();
            bind_set(secondary, set);
            finish(secondary);
            end_life(pool, set, ending);
            new_set(ending == POOL_DESTROYED ? new_descriptor_pool(1, 0) : pool); // the driver may reuse the handle
            EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
            EXPECT_TEXT(endings[ending]);
            EXPECT(vkCmdExecuteCommands(record(), 1, &secondary), "vkCmdExecuteCommands-pCommandBuffers-00089");
        }
    }
}

TEST(a_reset_during_recording, LAVAPIPE | RULES) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBuffer cb = record();
    bind_set(cb, new_set(pool));
    reset_descriptor_pool(pool);
    bind_set(cb, new_set(pool));
    EXPECT(submit(finish(cb)), "%s", NOT_EXECUTABLE);
}

TEST(recording_again_forgets_the_old_sets, LAVAPIPE | RULES | VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet sets[] = {new_set(pool), new_set(pool)};
    VkCommandBuffer cb = record();
    bind_set(cb, sets[0]);
    submit(finish(cb));
    wait_idle();
    MUST(try_begin(cb, 0, NULL));
    bind_set(cb, sets[1]);
    submit(finish(cb));
    free_set(pool, sets[0]);
    submit(cb);
    EXPECT(free_set(pool, sets[1]), SET_IN_FLIGHT);
}
