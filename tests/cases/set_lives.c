// A set's record over a long life: counters that could wrap, memory that could stay, and changes during a recording.
#include "support/heap.h"
#include "support/resources.h"
#include "support/test.h"

#include <pthread.h>

#define NOT_RECORDING "vkCmdBindDescriptorSets-commandBuffer-recording"

TEST(no_number_of_updates_revives_a_command_buffer, TEST_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkCommandBuffer stale = bind_work(set);
    VkCommandBuffer other = finish(record());
    for (uint32_t updates = 1; updates <= 65536; updates++) {
        write_set(set);
        MUST(try_begin(other, 0, NULL));
        bind_set(other, set);
        finish(other);
        if (updates % 32768 == 0)
            EXPECT(submit(stale), "%s", NOT_EXECUTABLE);
    }
}

TEST(no_number_of_resets_revives_a_command_buffer, TEST_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBuffer stale = bind_work(new_set(pool));
    for (uint32_t resets = 1; resets <= 65536; resets++) {
        MUST(reset_descriptor_pool(pool));
        new_set(pool);
        if (resets % 32768 == 0)
            EXPECT(submit(stale), "%s", NOT_EXECUTABLE);
    }
}

TEST(destroyed_layouts_leave_no_memory, TEST_DRIVER) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    int64_t settled = 0;
    for (uint32_t count = 1; count <= 20000; count++) {
        VkDescriptorSetLayout layout = new_set_layout(&(VkDescriptorSetLayoutBinding){count, UNIFORM, 1}, 1, 0, NULL);
        VkPipelineLayout pipeline_layout = new_pipeline_layout(&layout, 1);
        DESTROY(DescriptorSetLayout, layout);
        DESTROY(PipelineLayout, pipeline_layout);
        settled = count == 1000 ? test_heap.bytes : settled;
    }
    assert_true(test_heap.bytes - settled < 1 << 16);
}

TEST(a_large_mutable_set_gives_its_memory_back, TEST_DRIVER) {
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    VkDescriptorType types[] = {UNIFORM, STORAGE};
    VkMutableDescriptorTypeCreateInfoEXT lists = {VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT, NULL, 1,
                                                  &(VkMutableDescriptorTypeListEXT){2, types}};
    VkDescriptorSetLayout layout = LAYOUT({0, MUTABLE, 500000, .takes = {UNIFORM, STORAGE}});
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, &lists, 0, 1,
                                                           1, &(VkDescriptorPoolSize){MUTABLE, 500000}},
                             &pool));
    int64_t before = test_heap.bytes;
    MUST(try_set(pool, layout, NULL, NULL));
    MUST(reset_descriptor_pool(pool));
    assert_true(test_heap.bytes - before < 1 << 18);
}

static VkDescriptorSetLayout layout_with_sampler(VkFilter filter) {
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){.magFilter = filter});
    return new_set_layout(&(VkDescriptorSetLayoutBinding){0, SAMPLER, 1, VK_SHADER_STAGE_COMPUTE_BIT, &sampler}, 1, 0,
                          NULL);
}

TEST(immutable_samplers_are_compared_by_their_parameters, ANY_DRIVER) {
    LAYOUT({0, SAMPLER, 1}); // for the pool's sizes
    VkDescriptorSet set = set_with(layout_with_sampler(VK_FILTER_LINEAR), 0, 0);
    bind_as(record(), set, layout_with_sampler(VK_FILTER_LINEAR));
    EXPECT(bind_as(record(), set, layout_with_sampler(VK_FILTER_NEAREST)),
           "vkCmdBindDescriptorSets-pDescriptorSets-00358");
}

TEST(a_set_is_bound_where_the_layout_is_null, TEST_DRIVER) {
    VkPipelineLayout layout;
    VkPipelineLayoutCreateInfo info = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, NULL,
                                       VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT, 1,
                                       &(VkDescriptorSetLayout){0}};
    MUST(vkCreatePipelineLayout(session.device, &info, NULL, &layout));
    keep(VK_OBJECT_TYPE_PIPELINE_LAYOUT, HANDLE_KEY(layout));
    bind_with(record(), VK_NULL_HANDLE, layout);
    EXPECT(bind_with(record(), new_set(new_descriptor_pool(1, 0)), layout),
           "vkCmdBindDescriptorSets-pDescriptorSets-00358");
}

TEST(a_free_during_recording_shows_at_the_next_command, ANY_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(3, FREE_SETS);
    VkDescriptorSet sets[] = {new_set(pool), new_set(pool), new_set(pool)};
    VkCommandBuffer cb = record();
    bind_set(cb, sets[0]);
    free_set(pool, sets[2]);
    bind_set(cb, sets[1]);
    free_set(pool, sets[0]);
    EXPECT(bind_set(cb, sets[1]), NOT_RECORDING);
    EXPECT_TEXT("vkFreeDescriptorSets freed");
}

TEST(commands_need_a_recording, ANY_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkCommandBuffer cb = new_command_buffer(usual_command_pool(FAMILY_UNIVERSAL), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    EXPECT(bind_set(cb, set), NOT_RECORDING);
    cb = new_command_buffer(usual_command_pool(FAMILY_UNIVERSAL), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    EXPECT((void)vkEndCommandBuffer(cb), "vkEndCommandBuffer-commandBuffer-00059");
    EXPECT(bind_set(finish(record()), set), NOT_RECORDING);
}

static VkCommandBuffer run_in_primary(VkCommandBuffer secondary) {
    VkCommandBuffer primary = record();
    vkCmdExecuteCommands(primary, 1, &secondary);
    return finish(primary);
}

TEST(a_one_time_secondary_runs_once, ANY_DRIVER) {
    VkCommandBuffer secondary =
        new_command_buffer(usual_command_pool(FAMILY_UNIVERSAL), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    MUST(try_begin(secondary, VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT, NULL));
    submit(run_in_primary(finish(secondary)));
    wait_idle();
    EXPECT(vkCmdExecuteCommands(record(), 1, &secondary), "vkCmdExecuteCommands-pCommandBuffers-00089");
}

TEST(a_signal_at_the_top_of_the_pipe_proves_no_command, TEST_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    VkCommandBufferSubmitInfo run = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO, NULL, bind_work(new_set(pool))};
    VkSemaphoreSubmitInfo signal = {VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO, NULL, new_timeline(), 1,
                                    VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT};
    VkSubmitInfo2 batch = {VK_STRUCTURE_TYPE_SUBMIT_INFO_2, .commandBufferInfoCount = 1, .pCommandBufferInfos = &run,
                           .signalSemaphoreInfoCount = 1, .pSignalSemaphoreInfos = &signal};
    MUST(vkQueueSubmit2(queue_at(0), 1, &batch, VK_NULL_HANDLE));
    wait_for_value(signal.semaphore, 1);
    EXPECT(reset_descriptor_pool(pool), SETS_IN_FLIGHT);
    signal.value = 2;
    signal.stageMask = VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT;
    MUST(vkQueueSubmit2(queue_at(0), 1, &batch, VK_NULL_HANDLE));
    wait_for_value(signal.semaphore, 2);
    MUST(reset_descriptor_pool(pool));
}

TEST(a_copy_sees_the_writes_of_its_own_call, TEST_DRIVER) {
    VkDescriptorSet source = SET({0, MUTABLE, 1, .takes = {UNIFORM, STORAGE}});
    VkCopyDescriptorSet copy = copy_of(source, 0, SET({0, UNIFORM, 1}), 0, 1);
    VkWriteDescriptorSet write = write_to(source, 0, 0, 1, UNIFORM);
    vkUpdateDescriptorSets(session.device, 1, &write, 1, &copy);
    write.descriptorType = STORAGE;
    EXPECT(vkUpdateDescriptorSets(session.device, 1, &write, 1, &copy), "VkCopyDescriptorSet-srcSet-04613");
}

TEST(a_variable_count_exceeds_a_bound_of_none, TEST_DRIVER) {
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 0, VARIABLE});
    VkDescriptorSetVariableDescriptorCountAllocateInfo counts = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO, NULL, 1, &(uint32_t){1}};
    VkDescriptorPool pool = new_descriptor_pool(4, 0);
    MUST(try_set(pool, layout, NULL, NULL));
    EXPECT(try_set(pool, layout, &counts, NULL), "VkDescriptorSetAllocateInfo-pSetLayouts-09380");
}

TEST(copies_and_entries_may_start_in_an_empty_binding, TEST_DRIVER) {
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 0}, {1, UNIFORM, 1});
    VkDescriptorSet source = set_with(layout, 0, 0);
    VkDescriptorSet destination = set_with(layout, 0, 0);
    write_by_template(source, layout, 0, UNIFORM);
    COPY_SET(source, 0, destination, 0, 1);
    EXPECT(try_template(template_info(layout, &(VkDescriptorUpdateTemplateEntry){7, 0, 0, UNIFORM}, 1)),
           "VkDescriptorUpdateTemplateEntry-dstBinding-00354");
}

TEST(a_template_is_for_one_layout, ANY_DRIVER) {
    VkDescriptorSet set = SET({0, UNIFORM, 1});
    write_by_template(set, LAYOUT({0, UNIFORM, 1}), 0, UNIFORM);
    EXPECT(write_by_template(set, LAYOUT({0, UNIFORM, 1}, {1, UNIFORM, 1}), 0, UNIFORM),
           "QueryChecks-template-for-other-layout");
}

TEST(each_stale_bind_names_its_own_update, ANY_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkCommandBuffer first = bind_work(set);
    write_set(set);
    VkCommandBuffer second = bind_work(set);
    write_by_template(set, usual_set_layout(), 0, UNIFORM);
    EXPECT(submit(first), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("vkUpdateDescriptorSets updated");
    EXPECT(submit(second), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("vkUpdateDescriptorSetWithTemplate updated");
}

static void *allocate_write_and_reset(void *pool) {
    for (int round = 0; round < 200; round++) {
        for (int i = 0; i < 100; i++)
            write_set(new_set(*(VkDescriptorPool *)pool));
        MUST(reset_descriptor_pool(*(VkDescriptorPool *)pool));
    }
    return NULL;
}

TEST(threads_write_while_the_driver_starts_to_reuse_handles, TEST_DRIVER) {
    VkDescriptorPool pools[] = {new_descriptor_pool(100, 0), new_descriptor_pool(100, 0), new_descriptor_pool(100, 0)};
    pthread_t threads[LENGTH_OF(pools)];
    session.driver->set_handles = SETS_ALWAYS_NEW;
    for (size_t i = 0; i < LENGTH_OF(pools); i++)
        allocate_write_and_reset(&pools[i]);
    session.driver->set_handles = SETS_REPEAT_AFTER_RESET;
    for (size_t i = 0; i < LENGTH_OF(pools); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, allocate_write_and_reset, &pools[i]), 0);
    for (size_t i = 0; i < LENGTH_OF(pools); i++)
        pthread_join(threads[i], NULL);
    EXPECT_SILENCE();
}
