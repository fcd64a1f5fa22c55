// The end of a descriptor set's life, and its use afterwards.
#include "support/random.h"
#include "support/test.h"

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

TEST(sets_that_are_gone, ANY_DRIVER | RULES | VARIANTS) {
    VkDescriptorPool other_pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorSet live = new_set(other_pool);

    for (Ending ending = 0; ending < ENDING_COUNT; ending++) {
        VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
        VkDescriptorSet set = new_set(pool);
        name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET, HANDLE_KEY(set), "material");
        write_set(set);
        COPY_SET(set, 0, live, 0, 1);
        COPY_SET(live, 0, set, 0, 1);
        bind_set(record(), set);
        write_by_template(set, usual_set_layout(), 0, UNIFORM);
        end_life(pool, set, ending);
        EXPECT(bind_set(record(), set), "%s-pDescriptorSets-parameter", BIND_OWNER);
        EXPECT_TEXT("VkDescriptorSet 'material', which was freed by ");
        EXPECT_TEXT(endings[ending]);
        EXPECT(write_set(set), "VkWriteDescriptorSet-dstSet-00320");
        EXPECT_TEXT(endings[ending]);
        EXPECT(COPY_SET(set, 0, live, 0, 1), "VkCopyDescriptorSet-srcSet-parameter");
        EXPECT(COPY_SET(live, 0, set, 0, 1), "VkCopyDescriptorSet-dstSet-parameter");
        EXPECT(write_by_template(set, usual_set_layout(), 0, UNIFORM),
               "vkUpdateDescriptorSetWithTemplate-descriptorSet-parameter");
        EXPECT(free_set(ending == POOL_DESTROYED ? other_pool : pool, set),
               "vkFreeDescriptorSets-pDescriptorSets-00310");
    }
    EXPECT(write_set(VK_NULL_HANDLE), "VkWriteDescriptorSet-dstSet-00320");
    EXPECT(write_set(FAKE(VkDescriptorSet, 1)), "VkWriteDescriptorSet-dstSet-00320");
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

TEST(null_sets, ANY_DRIVER | RULES | VARIANTS) {
    NEEDS("graphicsPipelineLibrary VK_KHR_push_descriptor");
    bind_set(record(), VK_NULL_HANDLE);
    free_set(new_descriptor_pool(1, FREE_SETS), VK_NULL_HANDLE);
    VkWriteDescriptorSet pushed = write_to(FAKE(VkDescriptorSet, 1), 0, 0, 1, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER);
    VkDescriptorSetLayout for_pushing =
        LAYOUT_WITH(VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1});
    vkCmdPushDescriptorSetKHR(record(), VK_PIPELINE_BIND_POINT_COMPUTE, new_pipeline_layout(&for_pushing, 1), 0, 1,
                              &pushed);
    EXPECT(vkCmdBindDescriptorSets(record(), 0, usual_pipeline_layout(), 0, 1, NULL, 0, NULL),
           "vkCmdBindDescriptorSets-pDescriptorSets-parameter");
    RESTART(.without = "graphicsPipelineLibrary");
    EXPECT(bind_set(record(), VK_NULL_HANDLE), "%s-pDescriptorSets-06563", BIND_OWNER);
}

TEST(many_sets_in_one_bind, TEST_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(12, FREE_SETS);
    VkDescriptorSet sets[12];
    VkDescriptorSetLayout layouts[LENGTH_OF(sets)];
    for (size_t i = 0; i < LENGTH_OF(sets); i++) {
        sets[i] = new_set(pool);
        layouts[i] = usual_set_layout();
    }
    VkCommandBuffer cb = record();
    vkCmdBindDescriptorSets(cb, 0, new_pipeline_layout(layouts, LENGTH_OF(sets)), 0, LENGTH_OF(sets), sets, 0, NULL);
    submit(finish(cb));
    for (size_t i = 0; i < LENGTH_OF(sets); i++)
        EXPECT(free_set(pool, sets[i]), SET_IN_FLIGHT);
    EXPECT(vkFreeDescriptorSets(session.device, pool, LENGTH_OF(sets), sets), SET_IN_FLIGHT);
    EXPECT_TEXT("12 sets are still in use");
}

TEST(freeing, ANY_DRIVER | RULES) {
    VkDescriptorPool pool = new_descriptor_pool(1, FREE_SETS);
    VkDescriptorPool whole = new_descriptor_pool(1, 0);
    VkDescriptorSet set = new_set(pool);
    EXPECT(free_set(whole, new_set(whole)), "vkFreeDescriptorSets-descriptorPool-00312");
    EXPECT(free_set(new_descriptor_pool(1, FREE_SETS), set), "vkFreeDescriptorSets-pDescriptorSets-parent");
    EXPECT(vkFreeDescriptorSets(session.device, pool, 0, &set), "vkFreeDescriptorSets-descriptorSetCount-arraylength");
    EXPECT(vkFreeDescriptorSets(session.device, pool, 1, NULL), "vkFreeDescriptorSets-pDescriptorSets-00310");
    free_set(pool, set);
}

TEST(in_flight, ANY_DRIVER | RULES | NEEDS_STOPS | VARIANTS) {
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

TEST(a_command_buffer_outlives_its_sets, ANY_DRIVER | RULES | VARIANTS) {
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

TEST(a_reset_during_recording, ANY_DRIVER | RULES) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBuffer cb = record();
    bind_set(cb, new_set(pool));
    reset_descriptor_pool(pool);
    VkDescriptorSet set = new_set(pool);
    EXPECT(bind_set(cb, set), "vkCmdBindDescriptorSets-commandBuffer-recording");
    EXPECT_TEXT("vkResetDescriptorPool freed");
}

TEST(recording_again_forgets_the_old_sets, ANY_DRIVER | RULES | VARIANTS) {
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

TEST(sets_of_another_device, RULES | VARIANTS) {
    VkDevice other;
    VkDescriptorSetLayout layout;
    VkPipelineLayout pipeline_layout;
    VkDescriptorPool pool;
    VkDescriptorSet set;
    VkDescriptorUpdateTemplate update;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    MUST(vkCreateDescriptorSetLayout(
        other,
        &(VkDescriptorSetLayoutCreateInfo){.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                           .bindingCount = 1,
                                           .pBindings = &(VkDescriptorSetLayoutBinding){0, UNIFORM, 1}},
        NULL, &layout));
    MUST(vkCreatePipelineLayout(other,
                                &(VkPipelineLayoutCreateInfo){.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO},
                                NULL, &pipeline_layout));
    MUST(vkCreateDescriptorPool(other,
                                &(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 1,
                                                              1, &(VkDescriptorPoolSize){UNIFORM, 1}},
                                NULL, &pool));
    MUST(vkAllocateDescriptorSets(
        other, &(VkDescriptorSetAllocateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool, 1, &layout},
        &set));
    VkDescriptorUpdateTemplateEntry entry = {0, 0, 1, UNIFORM};
    VkDescriptorUpdateTemplateCreateInfo info = template_info(layout, &entry, 1);
    MUST(vkCreateDescriptorUpdateTemplate(other, &info, NULL, &update));
    VkDescriptorSet own = new_set(new_descriptor_pool(1, 0));
    EXPECT(bind_set(record(), set), "%s-commonparent", BIND_OWNER);
    EXPECT(vkCmdBindDescriptorSets(record(), 0, pipeline_layout, 0, 1, &own, 0, NULL),
           "vkCmdBindDescriptorSets-commonparent");
    EXPECT(write_set(set), "VkWriteDescriptorSet-commonparent");
    EXPECT(COPY_SET(set, 0, own, 0, 1), "VkCopyDescriptorSet-commonparent");
    EXPECT(write_by_template(set, usual_set_layout(), 0, UNIFORM),
           "vkUpdateDescriptorSetWithTemplate-descriptorSet-parent");
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, own, update, &entry),
           "vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parent");
    EXPECT(vkDestroyDescriptorUpdateTemplate(session.device, update, NULL),
           "vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parent");
    vkGetDescriptorSetHostMappingVALVE(session.device, own, &(void *){NULL});
    EXPECT(vkGetDescriptorSetHostMappingVALVE(session.device, set, &(void *){NULL}),
           "vkGetDescriptorSetHostMappingVALVE-descriptorSet-parameter");
    vkDestroyDescriptorPool(other, pool, NULL);
    vkDestroyDevice(other, NULL);
    EXPECT(vkUpdateDescriptorSets(other, 0, NULL, 0, NULL), "vkUpdateDescriptorSets-device-parameter");
    EXPECT(vkUpdateDescriptorSetWithTemplate(other, set, update, NULL),
           "vkUpdateDescriptorSetWithTemplate-device-parameter");
    EXPECT(vkCreateDescriptorUpdateTemplate(other, &info, NULL, &update),
           "vkCreateDescriptorUpdateTemplate-device-parameter");
    EXPECT(vkDestroyDescriptorUpdateTemplate(other, update, NULL),
           "vkDestroyDescriptorUpdateTemplate-device-parameter");
}

TEST(every_set_is_found_however_the_table_fills, LENGTHY) {
    enum { COUNT = 6000 };
    static VkDescriptorSet sets[COUNT];
    uint64_t random = 1;
    session.driver->set_handles = SETS_SCATTERED;
    VkDescriptorPool pool = new_descriptor_pool(COUNT, FREE_SETS);
    for (size_t round = 0; round < 20 * (size_t)COUNT; round++) {
        next_random(&random);
        size_t index = round < COUNT ? round : (size_t)(random >> 33) % COUNT;
        if (round >= COUNT)
            free_set(pool, sets[index]);
        sets[index] = new_set(pool);
    }
    for (size_t i = 0; i < COUNT; i++)
        write_set(sets[i]);
    reset_descriptor_pool(pool);
    for (size_t i = 0; i < COUNT; i++)
        EXPECT(write_set(sets[i]), "VkWriteDescriptorSet-dstSet-00320");
}
