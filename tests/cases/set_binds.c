// Binding sets, against the pipeline layout.
#include "support/test.h"

static void bind_many(VkPipelineLayout layout, uint32_t first, uint32_t count, const VkDescriptorSet *sets,
                      uint32_t offset_count, const uint32_t *offsets) {
    VkCommandBuffer cb = record();
    bind_set(cb,
             new_set(new_descriptor_pool(1, 0))); // so that the next is not the first, which never takes the fast path
    VkBindDescriptorSetsInfo info = {VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO,
                                     NULL,
                                     VK_SHADER_STAGE_COMPUTE_BIT,
                                     layout,
                                     first,
                                     count,
                                     sets,
                                     offset_count,
                                     offsets};
    if (variant == VARIANT_PLAIN || !vkCmdBindDescriptorSets2)
        vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, first, count, sets, offset_count, offsets);
    else
        (variant == VARIANT_ALIASES ? vkCmdBindDescriptorSets2KHR : vkCmdBindDescriptorSets2)(cb, &info);
}

static void bind_one(VkDescriptorSet set, VkDescriptorSetLayout layout) {
    bind_many(new_pipeline_layout(&layout, 1), 0, 1, &set, 0, NULL);
}

TEST(the_pipeline_layout, ANY_DRIVER | RULES | VARIANTS) {
    VkDescriptorPool pool = new_descriptor_pool(2, 0);
    VkDescriptorSet sets[] = {new_set(pool), new_set(pool)};
    VkPipelineLayout layout = new_pipeline_layout((VkDescriptorSetLayout[]){usual_set_layout(), usual_set_layout()}, 2);
    bind_many(layout, 0, 2, sets, 0, NULL);
    bind_many(layout, 1, 1, sets, 0, NULL);
    EXPECT(bind_many(layout, 1, 2, sets, 0, NULL), "%s-firstSet-00360", BIND_OWNER);
    for (uint32_t first = 2; first < 40; first++)
        EXPECT(bind_many(layout, first, 1, sets, 0, NULL), "%s-firstSet-00360", BIND_OWNER);
    EXPECT(bind_many(layout, UINT32_MAX, 1, sets, 0, NULL), "%s-firstSet-00360", BIND_OWNER);
    EXPECT(bind_many(layout, 0, 0, sets, 0, NULL), "%s-descriptorSetCount-arraylength", BIND_OWNER);
    EXPECT(bind_many(FAKE(VkPipelineLayout, 1), 0, 1, sets, 0, NULL), "%s-layout-parameter", BIND_OWNER);
    if (session.driver && variant != VARIANT_PLAIN)
        EXPECT(bind_many(VK_NULL_HANDLE, 0, 1, sets, 0, NULL), "VkBindDescriptorSetsInfo-None-09495");
}

TEST(a_layout_destroyed_between_binds, TEST_DRIVER) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, 0));
    VkPipelineLayout layout = new_pipeline_layout(&(VkDescriptorSetLayout){usual_set_layout()}, 1);
    VkCommandBuffer cb = record();
    for (int i = 0; i < 3; i++)
        bind_with(cb, set, layout);
    forget(HANDLE_KEY(layout));
    vkDestroyPipelineLayout(session.device, layout, NULL);
    EXPECT(bind_with(cb, set, layout), "vkCmdBindDescriptorSets-layout-parameter");
}

TEST(layouts_match_by_what_they_define, ANY_DRIVER | RULES | VARIANTS) {
    VkDescriptorSet set = SET({0, UNIFORM, 1}, {2, STORAGE, 2});
    VkDescriptorSetLayout twin = LAYOUT({2, STORAGE, 2}, {0, UNIFORM, 1});
    VkPipelineLayout layout = new_pipeline_layout(&twin, 1);
    forget(HANDLE_KEY(twin));
    vkDestroyDescriptorSetLayout(session.device, twin, NULL);
    bind_many(layout, 0, 1, &set, 0, NULL);
#define EXPECT_MISMATCH(text, ...) \
    EXPECT(bind_one(set, LAYOUT(__VA_ARGS__)), "%s-pDescriptorSets-00358", BIND_OWNER); \
    EXPECT_TEXT(text)
    EXPECT_MISMATCH("binding 2 has descriptorCount 2 in the set, but descriptorCount 3 in the pipeline layout",
                    {0, UNIFORM, 1}, {2, STORAGE, 3});
    EXPECT_MISMATCH("binding 0 has stageFlags VK_SHADER_STAGE_COMPUTE_BIT in the set, but stageFlags "
                    "VK_SHADER_STAGE_VERTEX_BIT in",
                    {0, UNIFORM, 1, .stages = VK_SHADER_STAGE_VERTEX_BIT}, {2, STORAGE, 2});
    EXPECT_MISMATCH("binding 2 has type VK_DESCRIPTOR_TYPE_STORAGE_BUFFER in the set", {0, UNIFORM, 1},
                    {2, DYNAMIC_STORAGE, 2});
    EXPECT_MISMATCH("the set has a binding 2, which the pipeline layout lacks", {0, UNIFORM, 1});
    EXPECT_MISMATCH("the pipeline layout has a binding 1, which the set lacks", {0, UNIFORM, 1}, {1, STORAGE, 2});
    if (session.driver)
        bind_one(set, LAYOUT({0, UNIFORM, 1}, {2, STORAGE, 2}, {7, SAMPLER, 0}));
}

TEST(dynamic_offsets, ANY_DRIVER | RULES | VARIANTS) {
    VkDescriptorSetLayout layouts[2];
    VkDescriptorSet sets[2];
    sets[0] = set_with(layouts[0] = LAYOUT({4, DYNAMIC_UNIFORM, 1}, {1, DYNAMIC_STORAGE, 2}, {2, UNIFORM, 1}), 0, 0);
    sets[1] = set_with(layouts[1] = LAYOUT({0, DYNAMIC_STORAGE, 1}), 0, 0);
    VkPipelineLayout layout = new_pipeline_layout(layouts, 2);
    uint32_t storage = session.driver ? DRIVER_STORAGE_ALIGNMENT : 256;
    bind_many(layout, 0, 2, sets, 4, (uint32_t[]){storage, storage, 256, storage});
    EXPECT(bind_many(layout, 0, 2, sets, 3, (uint32_t[]){0, 0, 0}), "%s-dynamicOffsetCount-00359", BIND_OWNER);
    EXPECT(bind_many(layout, 1, 1, &sets[1], 0, NULL), "%s-dynamicOffsetCount-00359", BIND_OWNER);
    EXPECT(bind_many(layout, 0, 2, sets, 4, (uint32_t[]){0, 0, session.driver ? storage : 2, 0}),
           "%s-pDynamicOffsets-01971", BIND_OWNER);
    EXPECT_TEXT("pDynamicOffsets[2], for binding 4 of");
    EXPECT(bind_many(layout, 0, 2, sets, 4, (uint32_t[]){0, 0, 0, 2}), "%s-pDynamicOffsets-01972", BIND_OWNER);
    EXPECT(vkCmdBindDescriptorSets(record(), 0, layout, 0, 2, sets, 4, NULL),
           "vkCmdBindDescriptorSets-pDynamicOffsets-parameter");
    if (session.driver) // a null set takes no offsets
        bind_many(layout, 0, 2, (VkDescriptorSet[]){VK_NULL_HANDLE, sets[1]}, 1, (uint32_t[]){0});
}

TEST(the_last_of_many_sets_is_judged_and_used, RULES | VARIANTS) {
    enum { COUNT = 12 };
    VkDescriptorSetLayout layouts[COUNT];
    VkDescriptorSet sets[COUNT];
    for (uint32_t i = 0; i < COUNT; i++)
        sets[i] = set_with(layouts[i] = LAYOUT({0, i % (COUNT - 1) ? UNIFORM : DYNAMIC_UNIFORM, 1}), 0, 0);
    VkPipelineLayout layout = new_pipeline_layout(layouts, COUNT);
    EXPECT(bind_many(layout, 0, COUNT, sets, 2, (uint32_t[]){0, 2}), "%s-pDynamicOffsets-01971", BIND_OWNER);
    VkCommandBuffer cb = record();
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, COUNT, sets, 2, (uint32_t[]){0, 0});
    MUST(submit(finish(cb)));
    EXPECT(WRITE(sets[COUNT - 1], 0, 0, 1, DYNAMIC_UNIFORM), UPDATE_IN_FLIGHT);
}

TEST(host_only_sets, ANY_DRIVER | RULES | VARIANTS) {
    NEEDS("mutableDescriptorType");
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 1});
    EXPECT(bind_one(set_with(layout, HOST_ONLY, 0), layout), "%s-pDescriptorSets-04616", BIND_OWNER);
}

TEST(sets_for_descriptor_buffers, ANY_DRIVER | VARIANTS) {
    NEEDS("descriptorBuffer");
    VkDescriptorSetLayout layout =
        LAYOUT_WITH(VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, {0, UNIFORM, 1});
    VkDescriptorSet set;
    inbox.stop_on_error = false;
    EXPECT(set = set_with(layout, 0, 0), "VkDescriptorSetAllocateInfo-pSetLayouts-08009");
    EXPECT(bind_one(set, layout), "%s-pDescriptorSets-08010", BIND_OWNER);
}
