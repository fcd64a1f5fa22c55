// Calls with several writes or template entries. The layer takes a run of writes to one set as one, which must change
// no verdict, wherever in the call a write stands.
#include "support/test.h"

#define ID(name) "VkWriteDescriptorSet-" name

enum { WIDTH = 3 };

static void apply_writes(const VkWriteDescriptorSet *writes, uint32_t count) {
    vkUpdateDescriptorSets(session.device, count, writes, 0, NULL);
}

// One call with a valid write to each of the sets, but for the one at that position.
static void write_among(const VkDescriptorSet sets[WIDTH], uint32_t position, VkWriteDescriptorSet odd) {
    VkWriteDescriptorSet writes[WIDTH];
    for (uint32_t i = 0; i < WIDTH; i++)
        writes[i] = i == position ? odd : write_to(sets[i], 0, 0, 1, UNIFORM);
    apply_writes(writes, WIDTH);
}

static void check_each_fault(const VkDescriptorSet sets[WIDTH], uint32_t position) {
    VkDescriptorSet set = sets[position];
    write_among(sets, position, write_to(set, 1, 1, 2, STORAGE));
    EXPECT(write_among(sets, position, write_to(set, 1, 2, 2, STORAGE)), ID("dstArrayElement-00321"));
    char name[32];
    (void)snprintf(name, sizeof(name), "pDescriptorWrites[%u]", position);
    EXPECT_TEXT(name);
    EXPECT(write_among(sets, position, write_to(set, 0, 0, 1, STORAGE)), ID("descriptorType-00319"));
    EXPECT(write_among(sets, position, write_to(set, 2, 0, 1, UNIFORM)), ID("dstBinding-00315"));
    EXPECT(write_among(sets, position, write_to(set, 0, 0, 0, UNIFORM)), ID("descriptorCount-arraylength"));
    EXPECT(write_among(sets, position, write_to(FAKE(VkDescriptorSet, 1), 0, 0, 1, UNIFORM)), ID("dstSet-00320"));
    VkWriteDescriptorSet odd = write_to(set, 0, 0, 1, UNIFORM);
    odd.pBufferInfo = &(VkDescriptorBufferInfo){usual_buffer(), 0, 0};
    EXPECT(write_among(sets, position, odd), "VkDescriptorBufferInfo-range-00341");
    odd = write_to(set, 0, 0, 1, UNIFORM);
    odd.sType = VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET;
    EXPECT(write_among(sets, position, odd), ID("sType-sType"));
}

TEST(a_fault_is_found_at_each_position, ANY_DRIVER) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 1}, {1, STORAGE, 8, VARIABLE});
    VkDescriptorSet both[] = {set_with(layout, 0, 3), set_with(layout, 0, 3)};
    for (uint32_t choice = 0; choice < 1 << WIDTH; choice++) {
        VkDescriptorSet sets[WIDTH];
        for (uint32_t i = 0; i < WIDTH; i++)
            sets[i] = both[choice >> i & 1];
        for (uint32_t position = 0; position < WIDTH; position++)
            check_each_fault(sets, position);
    }
}

TEST(a_set_in_flight_is_found_at_each_position, ANY_DRIVER) {
    VkDescriptorPool pool = new_descriptor_pool(2, 0);
    VkDescriptorSet idle = new_set(pool);
    VkDescriptorSet busy = new_set(pool);
    submit(bind_work(busy));
    for (uint32_t position = 0; position < WIDTH; position++)
        EXPECT(write_among((VkDescriptorSet[]){idle, idle, idle}, position, write_to(busy, 0, 0, 1, UNIFORM)),
               UPDATE_IN_FLIGHT);
}

TEST(a_variable_binding_keeps_the_rules_of_its_type, ANY_DRIVER) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    WRITE(set_with(LAYOUT({0, SAMPLER, 1, VARIABLE}), 0, 1), 0, 0, 1, SAMPLER);
    EXPECT(WRITE(set_with(LAYOUT({0, SAMPLER, 1, VARIABLE, .has_samplers = true}), 0, 1), 0, 0, 1, SAMPLER),
           ID("descriptorType-02752"));
}

static void update_two(VkDescriptorSet set, VkDescriptorSetLayout layout, uint32_t first, uint32_t second,
                       bool by_template) {
    VkDescriptorUpdateTemplateEntry entries[] = {{first, 0, 1, UNIFORM}, {second, 0, 1, UNIFORM}};
    if (by_template)
        vkUpdateDescriptorSetWithTemplate(session.device, set, try_template(template_info(layout, entries, 2)),
                                          &(VkDescriptorBufferInfo){usual_buffer(), 0, 16});
    else
        apply_writes(
            (VkWriteDescriptorSet[]){write_to(set, first, 0, 1, UNIFORM), write_to(set, second, 0, 1, UNIFORM)}, 2);
}

TEST(the_strictest_binding_decides_in_any_order, ANY_DRIVER | VARIANTS) {
    NEEDS("descriptorBindingUniformBufferUpdateAfterBind descriptorBindingUpdateUnusedWhilePending");
    enum { STRICT_BINDING = 1, COUNT = 3 };
    VkDescriptorSetLayout layout =
        LAYOUT({0, UNIFORM, 1, AFTER_BIND}, {STRICT_BINDING, UNIFORM, 1}, {2, UNIFORM, 1, WHILE_PENDING});
    VkDescriptorSet set = set_with(layout, 0, 0);
    for (uint32_t way = 0; way < 2 * COUNT * COUNT; way++) {
        uint32_t first = way % COUNT;
        uint32_t second = way / COUNT % COUNT;
        bool by_template = way >= COUNT * COUNT;
        VkCommandBuffer cb = finish(bind_as(record(), set, layout));
        submit(cb);
        if (first == STRICT_BINDING || second == STRICT_BINDING) {
            EXPECT(update_two(set, layout, first, second, by_template), UPDATE_IN_FLIGHT);
            EXPECT_TEXT("binding 1 of");
            wait_idle();
            update_two(set, layout, first, second, by_template);
            EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
        } else {
            update_two(set, layout, first, second, by_template);
            submit(cb);
            wait_idle();
        }
    }
}

TEST(each_entry_of_a_template_is_checked, ANY_DRIVER) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, WIDTH}, {1, STORAGE, 8, VARIABLE});
    VkDescriptorSet set = set_with(layout, 0, 1);
    for (uint32_t position = 0; position < WIDTH; position++) {
        VkDescriptorBufferInfo data[WIDTH];
        VkDescriptorUpdateTemplateEntry entries[WIDTH];
        for (uint32_t i = 0; i < WIDTH; i++) {
            data[i] = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
            entries[i] = (VkDescriptorUpdateTemplateEntry){0, i, 1, UNIFORM, i * sizeof(*data)};
        }
        VkDescriptorUpdateTemplate valid = try_template(template_info(layout, entries, WIDTH));
        vkUpdateDescriptorSetWithTemplate(session.device, set, valid, data);
        entries[position] = (VkDescriptorUpdateTemplateEntry){1, 1, 1, STORAGE};
        VkDescriptorUpdateTemplate too_far = try_template(template_info(layout, entries, WIDTH));
        EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, set, too_far, data),
               "VkDescriptorUpdateTemplateEntry-dstArrayElement-00355");
        data[position].range = 0;
        EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, set, valid, data),
               "VkDescriptorBufferInfo-range-00341");
    }
}
