// Descriptor update templates.
#include "support/test.h"

#include <stdlib.h>

#define INFO(name) "VkDescriptorUpdateTemplateCreateInfo-" name
#define ENTRY_ID(name) "VkDescriptorUpdateTemplateEntry-" name
#define TEMPLATE(layout, ...) try_template(template_info(layout, &(VkDescriptorUpdateTemplateEntry){__VA_ARGS__}, 1))
#define ALTERED(change) (info = template_info(usual_set_layout(), &entry, 1), info.change, try_template(info))

static const VkDescriptorUpdateTemplateEntry entry = {0, 0, 1, UNIFORM};

TEST(creating, ANY_DRIVER | RULES) {
    VkDescriptorUpdateTemplateCreateInfo info;
    VkDescriptorUpdateTemplate update = ALTERED(pipelineLayout = FAKE(VkPipelineLayout, 1));
    EXPECT(vkCreateDescriptorUpdateTemplate(session.device, NULL, NULL, &update),
           "vkCreateDescriptorUpdateTemplate-pCreateInfo-parameter");
    EXPECT(vkCreateDescriptorUpdateTemplate(session.device, &info, NULL, NULL),
           "vkCreateDescriptorUpdateTemplate-pDescriptorUpdateTemplate-parameter");
    EXPECT(vkCreateDescriptorUpdateTemplate(session.device, &info, &(VkAllocationCallbacks){0}, &update),
           "vkCreateDescriptorUpdateTemplate-pAllocator-parameter");
    EXPECT(ALTERED(sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER), INFO("sType-sType"));
    EXPECT(ALTERED(pNext = &info), INFO("pNext-pNext"));
    EXPECT(ALTERED(flags = 1), INFO("flags-zerobitmask"));
    EXPECT(ALTERED(descriptorUpdateEntryCount = 0), INFO("descriptorUpdateEntryCount-arraylength"));
    EXPECT(ALTERED(pDescriptorUpdateEntries = NULL), INFO("pDescriptorUpdateEntries-parameter"));
    EXPECT(ALTERED(templateType = (VkDescriptorUpdateTemplateType)9), INFO("templateType-parameter"));
    EXPECT(ALTERED(descriptorSetLayout = VK_NULL_HANDLE), INFO("templateType-00350"));
}

TEST(entries, ANY_DRIVER | RULES) {
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 1}, {2, UNIFORM, 1}, {3, INLINE_BLOCK, 16});
    TEMPLATE(layout, 0, 0, 2, UNIFORM);
    TEMPLATE(layout, 3, 4, 12, INLINE_BLOCK);
    EXPECT(TEMPLATE(layout, 1, 0, 1, UNIFORM), ENTRY_ID("dstBinding-00354"));
    EXPECT(TEMPLATE(layout, 0, 0, 3, UNIFORM), ENTRY_ID("dstArrayElement-00355"));
    EXPECT(TEMPLATE(layout, 0, 0, 1, (VkDescriptorType)77), ENTRY_ID("descriptorType-parameter"));
    EXPECT(TEMPLATE(layout, 3, 2, 4, INLINE_BLOCK), ENTRY_ID("descriptor-02226"));
    EXPECT(TEMPLATE(layout, 3, 0, 6, INLINE_BLOCK), ENTRY_ID("descriptor-02227"));
}

TEST(mutable_layouts, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType");
    EXPECT(TEMPLATE(LAYOUT({0, UNIFORM, 1}, {1, MUTABLE, 1, .takes = {STORAGE}}), 0, 0, 1, UNIFORM),
           INFO("templateType-04615"));
}

TEST(a_template_for_pushing_ignores_the_set_layout, ANY_DRIVER) {
    NEEDS("VK_KHR_push_descriptor");
    VkDescriptorUpdateTemplateCreateInfo info = template_info(FAKE(VkDescriptorSetLayout, 1), &entry, 1);
    info.templateType = VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS_KHR;
    VkDescriptorSetLayout for_pushing =
        LAYOUT_WITH(VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, {0, UNIFORM, 2});
    info.pipelineLayout = new_pipeline_layout(&for_pushing, 1);
    info.pipelineBindPoint = VK_PIPELINE_BIND_POINT_COMPUTE;
    assert_true(try_template(info) != VK_NULL_HANDLE);
    RESTART(.no_queues = true);
    EXPECT(TEMPLATE(usual_set_layout(), 0, 0, 1, UNIFORM), "vkCreateDescriptorUpdateTemplate-device-queuecount");
}

TEST(updating, ANY_DRIVER | RULES) {
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 2});
    VkDescriptorSet set = set_with(layout, 0, 0);
    struct {
        uint64_t other;
        VkDescriptorBufferInfo info;
    } data[2] = {{0, {usual_buffer(), 0, 16}}, {0, {usual_buffer(), 0, 16}}};
    VkDescriptorUpdateTemplate update = TEMPLATE(layout, 0, 0, 2, UNIFORM, sizeof(uint64_t), sizeof(*data));
    vkUpdateDescriptorSetWithTemplate(session.device, set, update, data);
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, set, update, NULL),
           "vkUpdateDescriptorSetWithTemplate-pData-01685");
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, SET({0, UNIFORM, 1}), update, data),
           ENTRY_ID("dstArrayElement-00355"));
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, SET({0, STORAGE, 2}), update, data),
           "VkWriteDescriptorSet-descriptorType-00319");
    data[1].info.range = 0;
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, set, update, data), "VkDescriptorBufferInfo-range-00341");
    EXPECT_TEXT("Entry 0 of the template, for binding 0: descriptor 1");
    forget(HANDLE_KEY(update));
    vkDestroyDescriptorUpdateTemplate(session.device, update, NULL);
    EXPECT(vkUpdateDescriptorSetWithTemplate(session.device, set, update, data),
           "vkUpdateDescriptorSetWithTemplate-descriptorUpdateTemplate-parameter");
    EXPECT(vkDestroyDescriptorUpdateTemplate(session.device, update, NULL),
           "vkDestroyDescriptorUpdateTemplate-descriptorUpdateTemplate-parameter");
    vkDestroyDescriptorUpdateTemplate(session.device, VK_NULL_HANDLE, NULL);
}

TEST(allocators, RULES | NEEDS_STOPS) {
    VkAllocationCallbacks allocator = {NULL, (PFN_vkAllocationFunction)abort, (PFN_vkReallocationFunction)abort,
                                       (PFN_vkFreeFunction)abort};
    VkDescriptorUpdateTemplateCreateInfo info = template_info(usual_set_layout(), &entry, 1);
    VkDescriptorUpdateTemplate update;
    MUST(vkCreateDescriptorUpdateTemplate(session.device, &info, &allocator, &update));
    EXPECT(vkDestroyDescriptorUpdateTemplate(session.device, update, NULL),
           "vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00356");
    EXPECT(vkDestroyDescriptorUpdateTemplate(session.device, update, &(VkAllocationCallbacks){0}),
           "vkDestroyDescriptorUpdateTemplate-pAllocator-parameter");
    EXPECT(vkDestroyDescriptorUpdateTemplate(session.device, try_template(info), &allocator),
           "vkDestroyDescriptorUpdateTemplate-descriptorSetLayout-00357");
    vkDestroyDescriptorUpdateTemplate(session.device, update, &allocator);
}
