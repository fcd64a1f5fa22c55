// Writing descriptors, against the layout and the call's own arguments.
#include "support/test.h"

#define ID(name) "VkWriteDescriptorSet-" name

static VkWriteDescriptorSet with_buffer(VkDescriptorSet set, uint32_t binding, VkDescriptorType type,
                                        VkDescriptorBufferInfo second) {
    VkWriteDescriptorSet write = write_to(set, binding, 0, 2, type);
    ((VkDescriptorBufferInfo *)write.pBufferInfo)[1] = second;
    return write;
}

TEST(the_structure, ANY_DRIVER | RULES) {
    VkDescriptorSet set = SET({0, UNIFORM, 1}, {1, SAMPLER, 1}, {2, INLINE_BLOCK, 16});
    VkWriteDescriptorSet write = write_to(set, 0, 0, 1, UNIFORM);
    write.pImageInfo = (const void *)&write; // the pointers that do not suit the type are not read
    write.pTexelBufferView = NULL;
    apply_write(write);
    vkUpdateDescriptorSets(session.device, 0, NULL, 0, NULL);
    EXPECT(vkUpdateDescriptorSets(session.device, 1, NULL, 0, NULL),
           "vkUpdateDescriptorSets-pDescriptorWrites-parameter");
    write.sType = VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET;
    EXPECT(apply_write(write), ID("sType-sType"));
    write = write_to(set, 0, 0, 1, UNIFORM);
    write.pNext = &(VkMemoryBarrier){VK_STRUCTURE_TYPE_MEMORY_BARRIER};
    EXPECT(apply_write(write), ID("pNext-pNext"));
    write = write_to(set, 2, 0, 4, INLINE_BLOCK);
    VkWriteDescriptorSetInlineUniformBlock twice = *(const VkWriteDescriptorSetInlineUniformBlock *)write.pNext;
    twice.pNext = write.pNext;
    write.pNext = &twice;
    EXPECT(apply_write(write), ID("sType-unique"));
    EXPECT(WRITE(set, 0, 0, 0, UNIFORM), ID("descriptorCount-arraylength"));
    EXPECT(WRITE(set, 0, 0, 1, (VkDescriptorType)77), ID("descriptorType-parameter"));
    write = write_to(set, 0, 0, 1, UNIFORM);
    write.pBufferInfo = NULL;
    EXPECT(apply_write(write), ID("descriptorType-00324"));
    write = write_to(set, 1, 0, 1, SAMPLER);
    apply_write(write);
    write.pImageInfo = NULL;
    EXPECT(apply_write(write), "vkUpdateDescriptorSets-pDescriptorWrites-06493");
}

TEST(the_binding, ANY_DRIVER | RULES) {
    VkDescriptorSetLayout layout = LAYOUT({5, STORAGE, 2}, {0, UNIFORM, 1}, {1, UNIFORM, 0},
                                          {7, SAMPLER, 1, .has_samplers = true}, {9, UNIFORM, 0});
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, HANDLE_KEY(layout), "material");
    VkDescriptorSet set = set_with(layout, 0, 0);
    WRITE(set, 5, 1, 1, STORAGE);
    EXPECT(WRITE(set, 5, 0, 1, UNIFORM), ID("descriptorType-00319"));
    EXPECT_TEXT("(VkDescriptorSetLayout 'material') has type VK_DESCRIPTOR_TYPE_STORAGE_BUFFER");
    EXPECT(WRITE(set, 10, 0, 1, UNIFORM), ID("dstBinding-00315"));
    for (uint32_t binding = 1; binding < 10; binding += binding < 2 ? 1 : 7)
        EXPECT(WRITE(set, binding, 0, 1, UNIFORM), ID("dstBinding-00316"));
    EXPECT(WRITE(set, 7, 0, 1, SAMPLER), ID("descriptorType-02752"));
    EXPECT(WRITE(set, 5, UINT32_MAX, 2, STORAGE), ID("dstArrayElement-00321"));
    VkDescriptorSet empty;
    MUST(try_set(new_descriptor_pool(1, 0), new_set_layout(NULL, 0, 0, NULL), NULL, &empty));
    EXPECT(write_set(empty), ID("dstBinding-10009"));
}

TEST(rolling_over, ANY_DRIVER | RULES) {
    VkDescriptorSet set = SET({0, STORAGE, 1}, {1, SAMPLER, 0}, {2, STORAGE, 1});
    WRITE(set, 0, 0, 2, STORAGE);
    EXPECT(WRITE(set, 0, 0, 3, STORAGE), ID("dstArrayElement-00321"));
    EXPECT_TEXT("which has room for 1, or 2 with the matching bindings after it");
    EXPECT(WRITE(SET({0, STORAGE, 1}, {2, UNIFORM, 1}), 0, 0, 2, STORAGE), ID("descriptorCount-00317"));
    EXPECT_TEXT("into binding 2, which has type VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER");
    EXPECT(WRITE(SET({0, STORAGE, 1}, {1, STORAGE, 1, .stages = VK_SHADER_STAGE_ALL}), 0, 0, 2, STORAGE),
           ID("descriptorCount-10776"));
    EXPECT(WRITE(SET({0, SAMPLER, 1}, {1, SAMPLER, 1, .has_samplers = true}), 0, 0, 2, SAMPLER),
           ID("descriptorCount-00318"));
}

TEST(variable_counts_and_binding_flags, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingVariableDescriptorCount descriptorBindingPartiallyBound");
    VkDescriptorSetLayout layout = LAYOUT({0, STORAGE, 8, VARIABLE});
    VkDescriptorSet set = set_with(layout, 0, 3);
    WRITE(set, 0, 1, 2, STORAGE);
    EXPECT(WRITE(set, 0, 3, 1, STORAGE), ID("dstArrayElement-00321"));
    EXPECT_TEXT("room for 3, the variable count");
    EXPECT(WRITE(set_with(layout, 0, 0), 0, 0, 1, STORAGE), ID("dstBinding-00316"));
    EXPECT_TEXT("the allocation gave none above 0 in a VkDescriptorSetVariableDescriptorCountAllocateInfo");
    EXPECT(WRITE(SET({0, STORAGE, 1}, {1, STORAGE, 1, VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT}), 0, 0, 2, STORAGE),
           ID("descriptorCount-10777"));
}

TEST(many_and_sparse_bindings, TEST_DRIVER) {
    static Slot slots[1000];
    for (uint32_t shift = 0; shift <= 22; shift += 11) {
        uint32_t spacing = 1U << shift;
        for (uint32_t i = 0; i < LENGTH_OF(slots); i++)
            slots[i] = (Slot){(999 - i) * spacing, i % 2 ? STORAGE : UNIFORM, 1};
        VkDescriptorSet set = set_with(layout_of(slots, LENGTH_OF(slots), 0), 0, 0);
        for (uint32_t i = 0; i < LENGTH_OF(slots); i++) {
            WRITE(set, slots[i].number, 0, 1, slots[i].type);
            if (i && spacing > 1)
                EXPECT(WRITE(set, slots[i].number + 1, 0, 1, UNIFORM), ID("dstBinding-00316"));
        }
    }
}

TEST(each_set_keeps_its_layout_among_many, TEST_DRIVER) {
    enum { COUNT = 300 };
    VkDescriptorSet sets[COUNT];
    for (uint32_t i = 0; i < COUNT; i++)
        sets[i] = SET({i, UNIFORM, 1});
    for (uint32_t i = 0; i < COUNT; i++) {
        WRITE(sets[i], i, 0, 1, UNIFORM);
        EXPECT(WRITE(sets[i], i + 1, 0, 1, UNIFORM), ID("dstBinding-00315"));
    }
}

TEST(inline_blocks, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingPartiallyBound"); // the lavapipe that lacks this overruns its own inline blocks
    VkDescriptorSet set = SET({0, INLINE_BLOCK, 16});
    WRITE(set, 0, 4, 12, INLINE_BLOCK);
    EXPECT(WRITE(set, 0, 2, 4, INLINE_BLOCK), ID("descriptorType-02219"));
    EXPECT(WRITE(set, 0, 0, 6, INLINE_BLOCK), ID("descriptorType-02220"));
    EXPECT(WRITE(set, 0, 8, 12, INLINE_BLOCK), ID("dstArrayElement-00321"));
    VkWriteDescriptorSet write = write_to(set, 0, 0, 4, INLINE_BLOCK);
    write.descriptorCount = 8;
    EXPECT(apply_write(write), ID("descriptorType-02221"));
}

TEST(chained_descriptors, RULES) {
    static const struct {
        int32_t type;
        int32_t structure_type;
        const char *id;
    } kinds[] = {
        {VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR,
         VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR, "02382"},
        {VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_NV,
         "03817"},
        {VK_DESCRIPTOR_TYPE_TENSOR_ARM, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM, "09945"},
    };
    for (size_t i = 0; i < LENGTH_OF(kinds); i++) {
        VkDescriptorType type = (VkDescriptorType)kinds[i].type;
        VkWriteDescriptorSet write = write_to(SET({0, type, 2}), 0, 0, 1, type);
        EXPECT(apply_write(write), ID("descriptorType-%s"), kinds[i].id);
        VkWriteDescriptorSetTensorARM chained = {(VkStructureType)kinds[i].structure_type, NULL, 1,
                                                 (const void *)(uint64_t[2]){0}};
        write.pNext = &chained;
        apply_write(write);
        write.descriptorCount = 2;
        EXPECT(apply_write(write), ID("descriptorType-%s"), kinds[i].id);
    }
}

TEST(buffers, ANY_DRIVER | RULES) {
    RESTART(.without = "nullDescriptor");
    VkDescriptorSet set = SET({0, UNIFORM, 2}, {1, STORAGE, 2}, {2, DYNAMIC_UNIFORM, 2}, {3, DYNAMIC_STORAGE, 2});
    static const VkDescriptorType types[] = {UNIFORM, STORAGE, DYNAMIC_UNIFORM, DYNAMIC_STORAGE};
    for (uint32_t i = 0; i < LENGTH_OF(types); i++) {
        VkDeviceSize aligned = !session.driver ? 256 : i % 2 ? DRIVER_STORAGE_ALIGNMENT : DRIVER_UNIFORM_ALIGNMENT;
        apply_write(with_buffer(set, i, types[i], (VkDescriptorBufferInfo){usual_buffer(), aligned, VK_WHOLE_SIZE}));
        EXPECT(apply_write(with_buffer(set, i, types[i],
                                       (VkDescriptorBufferInfo){usual_buffer(), session.driver ? aligned / 2 : 2, 4})),
               ID("descriptorType-%s"), i % 2 ? "00328" : "00327");
        EXPECT_TEXT("descriptor 1 has offset");
        EXPECT(apply_write(with_buffer(set, i, types[i], (VkDescriptorBufferInfo){usual_buffer(), 0, 0})),
               "VkDescriptorBufferInfo-range-00341");
        EXPECT(apply_write(with_buffer(set, i, types[i], (VkDescriptorBufferInfo){0})),
               "VkDescriptorBufferInfo-buffer-02998");
    }
}

static void write_null_view(VkDescriptorType type) {
    VkWriteDescriptorSet write = write_to(SET({0, type, 1, .stages = VK_SHADER_STAGE_FRAGMENT_BIT}), 0, 0, 1, type);
    write.pImageInfo = &(VkDescriptorImageInfo){usual_sampler(), VK_NULL_HANDLE, VK_IMAGE_LAYOUT_GENERAL};
    write.pTexelBufferView = &(VkBufferView){VK_NULL_HANDLE};
    apply_write(write);
}

TEST(null_descriptors, ANY_DRIVER | RULES) {
    NEEDS("nullDescriptor");
    VkDescriptorSet set = SET({0, UNIFORM, 2});
    apply_write(with_buffer(set, 0, UNIFORM, (VkDescriptorBufferInfo){VK_NULL_HANDLE, 0, VK_WHOLE_SIZE}));
    EXPECT(apply_write(with_buffer(set, 0, UNIFORM, (VkDescriptorBufferInfo){VK_NULL_HANDLE, 0, 16})),
           "VkDescriptorBufferInfo-buffer-02999");
    for (VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER; type < UNIFORM; type++)
        write_null_view(type);
    EXPECT(write_null_view(VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT), ID("descriptorType-07683"));
    RESTART(.without = "nullDescriptor");
    for (VkDescriptorType type = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER; type < UNIFORM; type++) {
        EXPECT(write_null_view(type), ID("descriptorType-%s"),
               type < VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER ? "02997" : "02995");
        if (session.driver)
            WRITE(SET({0, type, 2}), 0, 0, 2, type);
    }
}

TEST(mutable_bindings, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType");
    VkDescriptorSet set = SET({0, MUTABLE, 2, .takes = {UNIFORM, STORAGE}});
    WRITE(set, 0, 0, 2, UNIFORM);
    WRITE(set, 0, 1, 1, STORAGE);
    EXPECT(WRITE(set, 0, 0, 1, SAMPLER), ID("dstSet-04611"));
}

TEST(a_set_outlives_its_layout, ANY_DRIVER | RULES) {
#define LAYOUT_DESTROYED "QueryChecks-set-layout-destroyed"
    VkDescriptorPool pool = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet other = new_set(pool);
    VkDescriptorSetLayout layout = LAYOUT({0, UNIFORM, 1}); // the same as the other's
    VkDescriptorSet set;
    MUST(try_set(pool, layout, NULL, &set));
    write_set(set);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, HANDLE_KEY(layout), "short-lived");
    forget(HANDLE_KEY(layout));
    vkDestroyDescriptorSetLayout(session.device, layout, NULL);
    EXPECT(write_set(set), LAYOUT_DESTROYED);
    EXPECT_TEXT("VkDescriptorSetLayout 'short-lived'");
    EXPECT(COPY_SET(set, 0, other, 0, 1), LAYOUT_DESTROYED);
    EXPECT(COPY_SET(other, 0, set, 0, 1), LAYOUT_DESTROYED);
    EXPECT(write_by_template(set, usual_set_layout(), 0, UNIFORM), LAYOUT_DESTROYED);
    for (int i = 0; i < 200; i++) { // until its record has gone to another
        layout = LAYOUT({0, UNIFORM, 1});
        forget(HANDLE_KEY(layout));
        vkDestroyDescriptorSetLayout(session.device, layout, NULL);
    }
    EXPECT(write_set(set), LAYOUT_DESTROYED);
    write_set(other);
    bind_set(record(), set);
    free_set(pool, set);
}
