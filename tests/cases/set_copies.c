// Copying descriptors from set to set.
#include "support/test.h"

#define ID(name) "VkCopyDescriptorSet-" name
#define LATE_LAYOUT VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT
#define LATE_POOL VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT

static void copy_at(VkCopyDescriptorSet copy, uint32_t source_element, uint32_t element) {
    copy.srcArrayElement = source_element;
    copy.dstArrayElement = element;
    apply_copy(copy);
}

TEST(bindings_and_ranges, ANY_DRIVER | RULES) {
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 2}, {1, UNIFORM, 2}, {3, STORAGE, 1}, {4, SAMPLER, 1},
                                          {5, SAMPLER, 1, .has_samplers = true});
    VkDescriptorSet from = set_with(layout, 0, 0);
    VkDescriptorSet to = set_with(layout, 0, 0);
    COPY_SET(from, 0, to, 0, 4);
    COPY_SET(from, 0, from, 1, 2);
    COPY_SET(from, 4, to, 4, 1);
    EXPECT(vkUpdateDescriptorSets(session.device, 0, NULL, 1, NULL),
           "vkUpdateDescriptorSets-pDescriptorCopies-parameter");
    VkCopyDescriptorSet copy = copy_of(from, 0, to, 0, 1);
    copy.pNext = &copy;
    EXPECT(apply_copy(copy), ID("pNext-pNext"));
    copy = copy_of(from, 0, to, 0, 1);
    copy.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET;
    EXPECT(apply_copy(copy), ID("sType-sType"));
    EXPECT(COPY_SET(from, 2, to, 0, 1), ID("srcBinding-00345"));
    EXPECT(COPY_SET(from, 0, to, 6, 1), ID("dstBinding-00347"));
    EXPECT(COPY_SET(from, 1, to, 0, 3), ID("srcArrayElement-00346"));
    EXPECT(copy_at(copy_of(from, 0, to, 0, 2), 0, 3), ID("dstArrayElement-00348"));
    EXPECT(COPY_SET(from, 0, to, 3, 1), ID("dstBinding-02632"));
    EXPECT(COPY_SET(from, 4, to, 5, 1), ID("dstBinding-02753"));
    EXPECT(copy_at(copy_of(from, 0, from, 1, 2), 1, 0), ID("srcSet-00349"));
}

TEST(inline_blocks, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingPartiallyBound"); // the lavapipe that lacks this overruns its own inline blocks
    VkDescriptorSet from = SET({0, INLINE_BLOCK, 16});
    VkDescriptorSet to = SET({0, INLINE_BLOCK, 16});
    copy_at(copy_of(from, 0, to, 0, 8), 4, 8);
    EXPECT(copy_at(copy_of(from, 0, to, 0, 4), 2, 0), ID("srcBinding-02223"));
    EXPECT(copy_at(copy_of(from, 0, to, 0, 4), 0, 2), ID("dstBinding-02224"));
    EXPECT(COPY_SET(from, 0, to, 0, 6), ID("srcBinding-02225"));
}

TEST(update_after_bind, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingUniformBufferUpdateAfterBind mutableDescriptorType");
    VkDescriptorSet plain = SET({0, UNIFORM, 1});
    VkDescriptorSet in_late_pool = set_with(LAYOUT({0, UNIFORM, 1}), LATE_POOL, 0);
    VkDescriptorSet late = set_with(LAYOUT_WITH(LATE_LAYOUT, {0, UNIFORM, 1}), 0, 0);
    VkDescriptorSet staging =
        set_with(LAYOUT_WITH(VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT, {0, UNIFORM, 1}), HOST_ONLY, 0);
    COPY_SET(staging, 0, late, 0, 1);
    COPY_SET(staging, 0, plain, 0, 1);
    COPY_SET(late, 0, SET({0, UNIFORM, 1, AFTER_BIND}), 0, 1);
    EXPECT(COPY_SET(late, 0, in_late_pool, 0, 1), ID("srcSet-01918"));
    EXPECT(COPY_SET(in_late_pool, 0, late, 0, 1), ID("srcSet-04885"));
    EXPECT(COPY_SET(in_late_pool, 0, plain, 0, 1), ID("srcSet-01920"));
    EXPECT(COPY_SET(plain, 0, in_late_pool, 0, 1), ID("srcSet-04887"));
}

TEST(mutable_bindings, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType");
    VkDescriptorSet either = SET({0, MUTABLE, 2, .takes = {UNIFORM, STORAGE}});
    VkDescriptorSet twin = SET({0, MUTABLE, 2, .takes = {STORAGE, UNIFORM}});
    VkDescriptorSet narrow = SET({0, MUTABLE, 2, .takes = {STORAGE}});
    VkDescriptorSet plain = SET({0, UNIFORM, 2}, {1, STORAGE, 2});
    COPY_SET(either, 0, twin, 0, 2);
    EXPECT(COPY_SET(either, 0, narrow, 0, 1), ID("dstSet-04614"));
    EXPECT(COPY_SET(plain, 0, narrow, 0, 1), ID("dstSet-04612"));
    COPY_SET(plain, 1, either, 0, 1);
    WRITE(either, 0, 1, 1, UNIFORM);
    COPY_SET(either, 0, twin, 0, 2); // the types travel with the descriptors
    COPY_SET(twin, 0, narrow, 0, 1);
    EXPECT(COPY_SET(twin, 0, narrow, 0, 2), ID("dstSet-04612"));
    COPY_SET(twin, 0, plain, 1, 1);
    EXPECT(COPY_SET(twin, 0, plain, 1, 2), ID("srcSet-04613"));
    EXPECT_TEXT("Descriptor 1 of pDescriptorCopies[0] is VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER");
    VkWriteDescriptorSet write = write_to(twin, 0, 1, 1, STORAGE); // a call's writes come before its copies
    VkCopyDescriptorSet copy = copy_of(twin, 0, plain, 1, 2);
    vkUpdateDescriptorSets(session.device, 1, &write, 1, &copy);
    apply_copy(copy);
}
