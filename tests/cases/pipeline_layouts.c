// Creating and destroying pipeline layouts, and the limits on them.
#include "support/resources.h"
#include "support/test.h"

#define INFO(name) "VkPipelineLayoutCreateInfo-" name
#define RANGE(name) "VkPushConstantRange-" name
#define TYPE(name) VK_DESCRIPTOR_TYPE_##name
#define VERTEX VK_SHADER_STAGE_VERTEX_BIT
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define LAYOUT_FLAG(name) VK_DESCRIPTOR_SET_LAYOUT_CREATE_##name
#define MEANINGLESS 0x40000000

static void create(VkPipelineLayoutCreateInfo info) {
    VkPipelineLayout layout;
    info.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO;
    if (vkCreatePipelineLayout(session.device, &info, NULL, &layout) == VK_SUCCESS)
        vkDestroyPipelineLayout(session.device, layout, NULL);
}

#define CREATE(...) create((VkPipelineLayoutCreateInfo){__VA_ARGS__})
#define WITH_SETS(...) \
    CREATE(.setLayoutCount = sizeof((VkDescriptorSetLayout[]){__VA_ARGS__}) / sizeof(VkDescriptorSetLayout), \
           .pSetLayouts = (VkDescriptorSetLayout[]){__VA_ARGS__})
#define WITH_RANGES(...) \
    CREATE(.pushConstantRangeCount = LENGTH_OF(((VkPushConstantRange[]){__VA_ARGS__})), \
           .pPushConstantRanges = (VkPushConstantRange[]){__VA_ARGS__})

TEST(parameters, ANY_DRIVER | RULES) {
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO};
    VkPipelineLayout layout;
    create(info);
    EXPECT(CREATE(.setLayoutCount = 1), INFO("pSetLayouts-parameter"));
    VkDescriptorSetLayout sets[] = {usual_set_layout(), LAYOUT({0, STORAGE, 1})};
    DESTROY(DescriptorSetLayout, sets[1]);
    EXPECT(WITH_SETS(sets[0], sets[1]), INFO("pSetLayouts-parameter"));
    if (!harness.wrap)
        EXPECT(WITH_SETS(usual_set_layout(), FAKE(VkDescriptorSetLayout, 1)), INFO("pSetLayouts-parameter"));
    EXPECT(CREATE(.pushConstantRangeCount = 1), INFO("pPushConstantRanges-parameter"));
    EXPECT(CREATE(.flags = MEANINGLESS), INFO("flags-parameter"));
    EXPECT(CREATE(.flags = VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR), INFO("flags-13352"));
    if (session.driver)
        CREATE(.flags = VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR |
                        VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT);
#define ID(name) "vkCreatePipelineLayout-" name "-parameter"
    EXPECT(vkCreatePipelineLayout(NULL, &info, NULL, &layout), ID("device"));
    EXPECT(vkCreatePipelineLayout(session.device, NULL, NULL, &layout), ID("pCreateInfo"));
    EXPECT(vkCreatePipelineLayout(session.device, &info, NULL, NULL), ID("pPipelineLayout"));
    EXPECT(vkCreatePipelineLayout(session.device, &info, &(VkAllocationCallbacks){0}, &layout), ID("pAllocator"));
    info.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER;
    EXPECT(vkCreatePipelineLayout(session.device, &info, NULL, &layout), INFO("sType-sType"));
}

TEST(destroying, RULES | NEEDS_STOPS) {
#define DESTROYING(name) "vkDestroyPipelineLayout-" name
    VkAllocationCallbacks allocator = {NULL, (PFN_vkAllocationFunction)abort, (PFN_vkReallocationFunction)abort,
                                       (PFN_vkFreeFunction)abort};
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO};
    VkPipelineLayout layout;
    VkDevice other;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    MUST(vkCreatePipelineLayout(session.device, &info, &allocator, &layout));
    vkDestroyPipelineLayout(session.device, VK_NULL_HANDLE, NULL);
    if (!harness.wrap) // linked in, a handle that was never seen may have been created out of sight
        EXPECT(vkDestroyPipelineLayout(other, layout, &allocator), DESTROYING("pipelineLayout-parent"));
    vkDestroyDevice(other, NULL);
    EXPECT(vkDestroyPipelineLayout(NULL, layout, &allocator), DESTROYING("device-parameter"));
    EXPECT(vkDestroyPipelineLayout(session.device, layout, NULL), DESTROYING("pipelineLayout-00299"));
    EXPECT(vkDestroyPipelineLayout(session.device, layout, &(VkAllocationCallbacks){0}),
           DESTROYING("pAllocator-parameter"));
    EXPECT(vkDestroyPipelineLayout(session.device, usual_pipeline_layout(), &allocator),
           DESTROYING("pipelineLayout-00300"));
    vkDestroyPipelineLayout(session.device, layout, &allocator);
    EXPECT(vkDestroyPipelineLayout(session.device, layout, &allocator), DESTROYING("pipelineLayout-parameter"));
}

TEST(kinds_of_set, RULES) {
    VkDescriptorSetLayout pushed = LAYOUT_WITH(LAYOUT_FLAG(PUSH_DESCRIPTOR_BIT_KHR), {0, UNIFORM, 1});
    VkDescriptorSetLayout in_buffer = LAYOUT_WITH(LAYOUT_FLAG(DESCRIPTOR_BUFFER_BIT_EXT), {0, UNIFORM, 1});
    WITH_SETS(usual_set_layout(), pushed, usual_set_layout());
    WITH_SETS(VK_NULL_HANDLE, in_buffer, in_buffer);
    EXPECT(WITH_SETS(pushed, usual_set_layout(), pushed), INFO("pSetLayouts-00293"));
    EXPECT(WITH_SETS(in_buffer, usual_set_layout()), INFO("pSetLayouts-08008"));
    EXPECT(WITH_SETS(usual_set_layout(), in_buffer), INFO("pSetLayouts-08008"));
    EXPECT(WITH_SETS(LAYOUT_WITH(LAYOUT_FLAG(HOST_ONLY_POOL_BIT_EXT), {0, UNIFORM, 1})), INFO("pSetLayouts-04606"));
    RESTART(.without = "graphicsPipelineLibrary");
    EXPECT(WITH_SETS(usual_set_layout(), VK_NULL_HANDLE), INFO("graphicsPipelineLibrary-06753"));
}

TEST(push_constant_ranges, ANY_DRIVER | RULES) {
    VkPhysicalDeviceProperties properties;
    ((PFN_vkGetPhysicalDeviceProperties)vkGetInstanceProcAddr(session.instance, "vkGetPhysicalDeviceProperties"))(
        session.physical_device, &properties);
    uint32_t last = (properties.limits.maxPushConstantsSize & ~3U) - 4;
    WITH_RANGES({VERTEX, 0, 16}, {FRAGMENT, 8, 16});
    WITH_RANGES({VK_SHADER_STAGE_ALL, last, 4});
    EXPECT(WITH_RANGES({VERTEX, 0, 4}, {FRAGMENT, 4, 4}, {VERTEX, 8, 4}), INFO("pPushConstantRanges-00292"));
    EXPECT(WITH_RANGES({VERTEX, last + 8, 4}), RANGE("offset-00294"));
    EXPECT(WITH_RANGES({VERTEX, last, 8}), RANGE("size-00298"));
    EXPECT(WITH_RANGES({VERTEX, 8, UINT32_MAX - 3}), RANGE("size-00298"));
    EXPECT(WITH_RANGES({VERTEX, 2, 4}), RANGE("offset-00295"));
    EXPECT(WITH_RANGES({VERTEX, 0, 0}), RANGE("size-00296"));
    EXPECT(WITH_RANGES({VERTEX, 0, 6}), RANGE("size-00297"));
    EXPECT(WITH_RANGES({0, 0, 4}), RANGE("stageFlags-requiredbitmask"));
    EXPECT(WITH_RANGES({MEANINGLESS, 0, 4}), RANGE("stageFlags-parameter"));
}

// A limit, by its place in the structure that reports it.
typedef struct {
    VkStructureType structure;
    size_t offset;
    const char *name;
    const char *extension;
} Limit;

#define LIMIT(Structure, type, name, extension) \
    { VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##type, offsetof(VkPhysicalDevice##Structure, name), #name, extension }
#define CORE(name) \
    { \
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2, offsetof(VkPhysicalDeviceProperties2, properties.limits.name), \
            #name, NULL \
    }
#define INDEXING(name) LIMIT(DescriptorIndexingProperties, DESCRIPTOR_INDEXING_PROPERTIES, name, NULL)
#define BLOCKS(name) LIMIT(InlineUniformBlockProperties, INLINE_UNIFORM_BLOCK_PROPERTIES, name, NULL)
#define STRUCTURES(name) \
    LIMIT(AccelerationStructurePropertiesKHR, ACCELERATION_STRUCTURE_PROPERTIES_KHR, name, \
          "VK_KHR_acceleration_structure")
#define TOTALS(name) LIMIT(Maintenance7PropertiesKHR, MAINTENANCE_7_PROPERTIES_KHR, name, "VK_KHR_maintenance7")

static struct {
    Limit limit;
    uint32_t value;
} lowered[2];

static void edit_limits(VkPhysicalDeviceProperties2 *properties) {
    for (VkBaseOutStructure *link = (void *)properties; link; link = link->pNext) {
        for (size_t i = 0; i < LENGTH_OF(lowered); i++) {
            if (lowered[i].limit.name && link->sType == lowered[i].limit.structure)
                memcpy((char *)link + lowered[i].limit.offset, &lowered[i].value, sizeof(uint32_t));
        }
    }
}

static void restart_with_limits(Limit first, uint32_t first_value, Limit second, uint32_t second_value) {
    VkPhysicalDeviceMaintenance7FeaturesKHR features = {
        VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR, NULL,
        first.structure == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR};
    lowered[0].limit = first;
    lowered[0].value = first_value;
    lowered[1].limit = second;
    lowered[1].value = second_value;
    session.driver->edit_properties = edit_limits;
    session.driver->extension = first.extension;
    RESTART(.extension = first.extension, .more_features = &features);
}

static void restart_with_limit(Limit limit, uint32_t value) {
    restart_with_limits(limit, value, (Limit){0}, 0);
}

// With that many bindings of one descriptor, or of four bytes.
static VkDescriptorSetLayout set_of(VkDescriptorType type, uint32_t count, VkShaderStageFlags stages, bool is_late) {
    VkDescriptorSetLayoutBinding bindings[16];
    for (uint32_t i = 0; i < count; i++)
        bindings[i] = (VkDescriptorSetLayoutBinding){i, type, type == INLINE_BLOCK ? 4 : 1, stages, NULL};
    return new_set_layout(bindings, count, is_late ? LAYOUT_FLAG(UPDATE_AFTER_BIND_POOL_BIT) : 0, NULL);
}

typedef struct {
    Limit limit;
    Limit late_limit;
    const char *id;
    const char *late_id;
    VkDescriptorType types[2]; // both count
} LimitRow;

#define STAGE(Early, Late, kind, id, late_id, a, b) \
    { \
        Early(maxPerStageDescriptor##kind), Late(maxPerStageDescriptorUpdateAfterBind##kind), "descriptorType-" id, \
            "descriptorType-" late_id, { \
            a, b \
        } \
    }
#define WHOLE(Early, Late, kind, id, late_id, a, b) \
    { \
        Early(maxDescriptorSet##kind), Late(maxDescriptorSetUpdateAfterBind##kind), id, late_id, { \
            a, b \
        } \
    }
#define CLASSIC(kind, id, late_id, a, b) WHOLE(CORE, INDEXING, kind, "descriptorType-" id, "pSetLayouts-" late_id, a, b)

static const LimitRow limit_rows[] = {
    STAGE(CORE, INDEXING, Samplers, "03016", "03022", SAMPLER, TYPE(COMBINED_IMAGE_SAMPLER)),
    STAGE(CORE, INDEXING, UniformBuffers, "03017", "03023", UNIFORM, DYNAMIC_UNIFORM),
    STAGE(CORE, INDEXING, StorageBuffers, "03018", "03024", STORAGE, DYNAMIC_STORAGE),
    STAGE(CORE, INDEXING, SampledImages, "06939", "03025", TYPE(SAMPLED_IMAGE), TYPE(UNIFORM_TEXEL_BUFFER)),
    STAGE(CORE, INDEXING, StorageImages, "03020", "03026", TYPE(STORAGE_IMAGE), TYPE(STORAGE_TEXEL_BUFFER)),
    STAGE(CORE, INDEXING, InputAttachments, "03021", "03027", TYPE(INPUT_ATTACHMENT), TYPE(INPUT_ATTACHMENT)),
    STAGE(BLOCKS, BLOCKS, InlineUniformBlocks, "02214", "02215", INLINE_BLOCK, INLINE_BLOCK),
    STAGE(STRUCTURES, STRUCTURES, AccelerationStructures, "03571", "03572", TYPE(ACCELERATION_STRUCTURE_KHR),
          TYPE(ACCELERATION_STRUCTURE_KHR)),
    CLASSIC(Samplers, "03028", "03036", SAMPLER, TYPE(COMBINED_IMAGE_SAMPLER)),
    CLASSIC(UniformBuffers, "03029", "03037", UNIFORM, UNIFORM),
    CLASSIC(UniformBuffersDynamic, "03030", "03038", DYNAMIC_UNIFORM, DYNAMIC_UNIFORM),
    CLASSIC(StorageBuffers, "03031", "03039", STORAGE, STORAGE),
    CLASSIC(StorageBuffersDynamic, "03032", "03040", DYNAMIC_STORAGE, DYNAMIC_STORAGE),
    CLASSIC(SampledImages, "03033", "03041", TYPE(COMBINED_IMAGE_SAMPLER), TYPE(UNIFORM_TEXEL_BUFFER)),
    CLASSIC(StorageImages, "03034", "03042", TYPE(STORAGE_IMAGE), TYPE(STORAGE_TEXEL_BUFFER)),
    CLASSIC(InputAttachments, "03035", "03043", TYPE(INPUT_ATTACHMENT), TYPE(INPUT_ATTACHMENT)),
    WHOLE(BLOCKS, BLOCKS, InlineUniformBlocks, "descriptorType-02216", "descriptorType-02217", INLINE_BLOCK,
          INLINE_BLOCK),
    WHOLE(STRUCTURES, STRUCTURES, AccelerationStructures, "descriptorType-03573", "descriptorType-03574",
          TYPE(ACCELERATION_STRUCTURE_KHR), TYPE(ACCELERATION_STRUCTURE_KHR)),
    WHOLE(TOTALS, TOTALS, TotalUniformBuffersDynamic, "maintenance7-10003", "maintenance7-10007", DYNAMIC_UNIFORM,
          DYNAMIC_UNIFORM),
    WHOLE(TOTALS, TOTALS, TotalStorageBuffersDynamic, "maintenance7-10004", "maintenance7-10008", DYNAMIC_STORAGE,
          DYNAMIC_STORAGE),
    WHOLE(TOTALS, TOTALS, TotalBuffersDynamic, "None-10005", "pSetLayouts-10006", DYNAMIC_UNIFORM, DYNAMIC_STORAGE),
};

TEST(each_limit, RULES) {
    for (const LimitRow *row = limit_rows; row < limit_rows + LENGTH_OF(limit_rows); row++) {
        restart_with_limits(row->limit, 4, row->late_limit, 8);
        VkDescriptorType type = row->types[1];
        VkDescriptorSetLayout three = set_of(row->types[0], 3, FRAGMENT, false);
        WITH_SETS(three, set_of(type, 1, FRAGMENT, false), set_of(type, 4, FRAGMENT, true), set_of(type, 9, 0, false));
        EXPECT(WITH_SETS(three, set_of(type, 2, FRAGMENT, false)), INFO("%s"), row->id);
        EXPECT_TEXT(row->limit.name);
        EXPECT_TEXT("is 4, but the layout has 5");
        EXPECT_TEXT("1 in set 1, binding 1");
        EXPECT(WITH_SETS(three, set_of(type, 6, FRAGMENT, true)), INFO("%s"), row->late_id);
        EXPECT_TEXT(row->late_limit.name);
        EXPECT_TEXT("is 8, but the layout has 9");
        if (type != TYPE(INPUT_ATTACHMENT) && strstr(row->limit.name, "PerStage"))
            WITH_SETS(three, set_of(type, 4, VERTEX, false));
        else if (type != TYPE(INPUT_ATTACHMENT))
            EXPECT(WITH_SETS(three, set_of(type, 2, VERTEX, false)), INFO("%s"), row->id);

        restart_with_limits(row->limit, 4, row->late_limit, 0); // the larger of the two holds
        WITH_SETS(set_of(type, 4, FRAGMENT, true));
        EXPECT(WITH_SETS(set_of(type, 5, FRAGMENT, true)), INFO("%s"), row->late_id);
    }
}

TEST(limits_without_a_second_form, RULES) {
    restart_with_limit((Limit)CORE(maxBoundDescriptorSets), 2);
    WITH_SETS(usual_set_layout(), usual_set_layout());
    EXPECT(WITH_SETS(usual_set_layout(), usual_set_layout(), usual_set_layout()), INFO("setLayoutCount-00286"));

    restart_with_limit((Limit)LIMIT(Vulkan13Properties, VULKAN_1_3_PROPERTIES, maxInlineUniformTotalSize, NULL), 64);
    WITH_SETS(LAYOUT({0, INLINE_BLOCK, 32}), LAYOUT({0, INLINE_BLOCK, 32}));
    EXPECT(WITH_SETS(LAYOUT({0, INLINE_BLOCK, 32}), LAYOUT({0, INLINE_BLOCK, 36, AFTER_BIND})),
           INFO("descriptorType-06531"));

    restart_with_limit(
        (Limit)LIMIT(RayTracingPropertiesNV, RAY_TRACING_PROPERTIES_NV, maxDescriptorSetAccelerationStructures, NULL),
        2);
    WITH_SETS(set_of(TYPE(ACCELERATION_STRUCTURE_NV), 2, VERTEX, false));
    EXPECT(WITH_SETS(set_of(TYPE(ACCELERATION_STRUCTURE_NV), 3, VERTEX, false)), INFO("descriptorType-02381"));

    restart_with_limit((Limit)LIMIT(FragmentDensityMap2PropertiesEXT, FRAGMENT_DENSITY_MAP_2_PROPERTIES_EXT,
                                    maxDescriptorSetSubsampledSamplers, "VK_EXT_fragment_density_map2"),
                       1);
    VkSampler samplers[] = {usual_sampler(),
                            new_sampler((VkSamplerCreateInfo){.flags = VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT})};
    VkDescriptorSetLayout set =
        new_set_layout(&(VkDescriptorSetLayoutBinding){0, SAMPLER, 2, FRAGMENT, samplers}, 1, 0, NULL);
    WITH_SETS(set, set_of(SAMPLER, 2, FRAGMENT, false));
    EXPECT(WITH_SETS(set, set), INFO("pImmutableSamplers-03566"));
}

TEST(maintenance_7_lifts_the_older_limits_on_dynamic_buffers, TEST_DRIVER) {
    restart_with_limits((Limit)TOTALS(maxDescriptorSetTotalUniformBuffersDynamic), 8,
                        (Limit)CORE(maxDescriptorSetUniformBuffersDynamic), 4);
    WITH_SETS(LAYOUT({0, DYNAMIC_UNIFORM, 8}));
    EXPECT(WITH_SETS(LAYOUT({0, DYNAMIC_UNIFORM, 9})), INFO("maintenance7-10003"));
}

TEST(a_message_names_the_stage_and_the_bindings, TEST_DRIVER) {
    restart_with_limit((Limit)CORE(maxPerStageDescriptorUniformBuffers), 9);
    VkDescriptorSetLayout shared = LAYOUT({3, UNIFORM, 5, .stages = VK_SHADER_STAGE_ALL}, {4, STORAGE, 20});
    WITH_SETS(shared, set_of(UNIFORM, 4, VERTEX, false), set_of(UNIFORM, 4, FRAGMENT, false));
    EXPECT(WITH_SETS(shared, set_of(UNIFORM, 4, VERTEX, false), set_of(UNIFORM, 10, FRAGMENT, false)),
           INFO("descriptorType-03017"));
    EXPECT_TEXT("has 15 for ");
    EXPECT_TEXT(": 5 in set 0, binding 3; 1 in set 2, binding 0;");
    EXPECT_TEXT("the rest in 3 more bindings");
}

TEST(sums_do_not_wrap, RULES) {
    restart_with_limits((Limit)CORE(maxPerStageDescriptorSamplers), UINT32_MAX, (Limit)CORE(maxDescriptorSetSamplers),
                        UINT32_MAX - 1);
    VkDescriptorSetLayout half = LAYOUT({0, SAMPLER, 1U << 31});
    WITH_SETS(half, LAYOUT({0, SAMPLER, (1U << 31) - 2}));
    EXPECT(WITH_SETS(half, half), INFO("descriptorType-03028"));
    EXPECT_TEXT("has 4294967296");
    EXPECT(WITH_SETS(LAYOUT({0, SAMPLER, UINT32_MAX}, {1, SAMPLER, 2})), INFO("descriptorType-03028"));
    EXPECT_TEXT("has 4294967297");
}
