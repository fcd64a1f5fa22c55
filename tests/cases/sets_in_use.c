// Updating a set that is in flight, or that a command buffer has bound.
#include "support/test.h"

#include "rules.h"

typedef enum { BY_WRITE, BY_COPY, BY_TEMPLATE, WAYS } Way;

static void update(VkDescriptorSet set, Way way) {
    if (way == BY_WRITE)
        write_set(set);
    else if (way == BY_COPY)
        COPY_SET(new_set(new_descriptor_pool(1, 0)), 0, set, 0, 1);
    else
        write_by_template(set, usual_set_layout(), 0, UNIFORM);
}

TEST(in_flight, ANY_DRIVER | RULES | VARIANTS) {
    for (Way way = 0; way < WAYS; way++) {
        VkDescriptorPool pool = new_descriptor_pool(2, way == BY_COPY ? FREE_SETS : 0);
        VkDescriptorSet set = new_set(pool);
        VkDescriptorSet neighbour = new_set(pool);
        VkFence fence = new_fence();
        name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(fence), "frame done");
        VkCommandBuffer cb = work();
        push_label(cb, "Lighting");
        bind_set(cb, set);
        vkCmdEndDebugUtilsLabelEXT(cb);
        SUBMIT(.run = {done(cb)}, .fence = fence);
        update(neighbour, way);
        COPY_SET(set, 0, neighbour, 0, 1);
        EXPECT(update(set, way), UPDATE_IN_FLIGHT);
        EXPECT_TEXT("in use by vkCmdBindDescriptorSets");
        EXPECT_TEXT("> 'Lighting', submission");
        EXPECT_TEXT("wait for VkFence 'frame done'");
        wait_for_fence(fence);
        update(set, way);
    }
}

TEST(only_two_flags_exempt_a_binding, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingUniformBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending "
          "descriptorBindingPartiallyBound");
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 1, AFTER_BIND}, {1, UNIFORM, 1, WHILE_PENDING},
                                          {2, UNIFORM, 1, VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT});
    VkDescriptorSet set = set_with(layout, 0, 0);
    VkCommandBuffer cb = bind_as(record(), set, layout);
    for (int is_submitted = 0; is_submitted < 2; is_submitted++) {
        for (uint32_t binding = 0; binding < 2; binding++) {
            WRITE(set, binding, 0, 1, UNIFORM);
            COPY_SET(set, 2, set, binding, 1);
            write_by_template(set, layout, binding, UNIFORM);
        }
        submit(is_submitted ? cb : finish(cb));
    }
    EXPECT(WRITE(set, 2, 0, 1, UNIFORM), UPDATE_IN_FLIGHT);
    wait_idle();
    WRITE(set, 2, 0, 1, UNIFORM);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("at binding 2");
}

TEST(one_call_with_many_sets, ANY_DRIVER) {
    enum { COUNT = 100 };
    VkDescriptorPool pool = new_descriptor_pool(COUNT, 0);
    VkWriteDescriptorSet writes[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        writes[i] = write_to(new_set(pool), 0, 0, 1, UNIFORM);
    VkCommandBuffer last = bind_work(writes[COUNT - 1].dstSet);
    SUBMIT(.run = {bind_work(writes[70].dstSet), last});
    EXPECT(vkUpdateDescriptorSets(session.device, COUNT, writes, 0, NULL), UPDATE_IN_FLIGHT);
    EXPECT_TEXT("1 more set");
    wait_idle();
    submit(last); // the update was stopped, so it broke nothing
    wait_idle();
    vkUpdateDescriptorSets(session.device, COUNT, writes, 0, NULL);
    vkUpdateDescriptorSets(session.device, COUNT, writes, 0, NULL);
    EXPECT(submit(last), "%s", NOT_EXECUTABLE);
}

TEST(a_wait_out_of_sight_counts, TEST_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkSemaphore timeline = shared_timeline();
    SUBMIT(.run = {bind_work(set)}, .signal = timeline, .signal_value = 1);
    EXPECT(write_set(set), UPDATE_IN_FLIGHT);
    signal_from_outside(timeline, 1);
    write_set(set);
}

TEST(after_a_bind, ANY_DRIVER | RULES | VARIANTS) {
    for (Way way = 0; way < WAYS; way++) {
        VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
        VkCommandBuffer cb = work();
        push_label(cb, "Lighting");
        bind_set(cb, set);
        vkCmdEndDebugUtilsLabelEXT(cb);
        cb = done(cb);
        VkCommandBuffer secondary = record_secondary();
        bind_set(secondary, set);
        finish(secondary);
        update(set, way);
        VkCommandBuffer later = bind_work(set);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
        EXPECT_TEXT(way == BY_TEMPLATE ? "which vkUpdateDescriptorSetWithTemplate updated"
                                       : "which vkUpdateDescriptorSets updated");
        EXPECT_TEXT("The bind is vkCmdBindDescriptorSets");
        EXPECT_TEXT("> 'Lighting'");
        EXPECT(vkCmdExecuteCommands(record(), 1, &secondary), "vkCmdExecuteCommands-pCommandBuffers-00089");
        submit(later);
    }
}

TEST(recording_again_cures_it, ANY_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkCommandBuffer cb = finish(record());
    for (int frame = 0; frame < (session.driver ? 70000 : 3); frame++) { // past where the version wraps round
        write_set(set);
        MUST(try_begin(cb, 0, NULL));
        bind_set(cb, set);
        submit(finish(cb));
        wait_idle();
    }
    write_set(set);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    EXPECT_TEXT("updated at binding 0");
}

TEST(while_recording, ANY_DRIVER | RULES | NEEDS_STOPS) {
    for (int others = 0; others < 2000; others = others * 30 + 2) {
        VkDescriptorPool pool = new_descriptor_pool(2000, 0);
        VkDescriptorSet set = new_set(pool);
        VkDescriptorSet elsewhere = new_set(pool);
        VkCommandBuffer cb = record();
        VkCommandBuffer neighbour = record();
        bind_set(cb, set);
        for (int i = 0; i < others; i++) { // updates of sets that only another command buffer has bound
            bind_work(elsewhere);
            write_set(elsewhere);
            bind_set(cb, new_set(pool));
        }
        write_set(set);
        EXPECT(vkEndCommandBuffer(cb), "vkEndCommandBuffer-commandBuffer-00059");
        EXPECT(submit(finish(cb)), "%s", NOT_EXECUTABLE);
        submit(finish(neighbour));
    }
}

TEST(the_next_command_is_told_whichever_it_is, TEST_DRIVER) {
    typedef void (*AnyCommand)(VkCommandBuffer cb, ...);
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    uint32_t count = 0;
    const RuleUse *first = &rule_uses[rule_info[RULE_BOUND_SET_UPDATED].first_use];
    for (const RuleUse *use = first; use < first + rule_info[RULE_BOUND_SET_UPDATED].use_count; use++) {
        char name[96];
        const char *id = message_info[use->message].id + strlen("VUID-");
        (void)snprintf(name, sizeof(name), "%.*s", (int)strcspn(id, "-"), id);
        AnyCommand command = (AnyCommand)vkGetDeviceProcAddr(session.device, name);
        VkCommandBuffer cb = record();
        bind_set(cb, set);
        write_set(set);
        // The command is stopped, so its other arguments only draw further messages.
        const uint64_t zero = 0;
        command(cb, zero, zero, zero, zero, zero, zero, zero, zero, zero, zero, zero);
        TAKE_MESSAGE(inbox.count - 1, "%s", id);
        discard_messages();
        count++;
    }
    assert_true(count > 40);
}
