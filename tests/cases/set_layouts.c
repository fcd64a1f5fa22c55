// Creating and destroying descriptor set layouts.
#include "support/resources.h"
#include "support/test.h"

#define INFO(name) "VkDescriptorSetLayoutCreateInfo-" name
#define BINDING(name) "VkDescriptorSetLayoutBinding-" name
#define FLAGS(name) "VkDescriptorSetLayoutBindingFlagsCreateInfo-" name
#define LIST(name) "VkMutableDescriptorTypeListEXT-" name
#define TYPE(name) VK_DESCRIPTOR_TYPE_##name
#define COMPUTING VK_SHADER_STAGE_COMPUTE_BIT
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define PARTLY_BOUND VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT
#define PUSH VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR
#define LATE VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT
#define HOST VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT
#define BUFFER VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT
#define EMBEDDED VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT
#define PER_STAGE VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV
#define MEANINGLESS 0x40000000

static void create(VkDescriptorSetLayoutCreateFlags flags, const VkDescriptorSetLayoutBinding *bindings, uint32_t count,
                   const void *chain) {
    VkDescriptorSetLayoutCreateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, chain, flags, count,
                                            bindings};
    VkDescriptorSetLayout layout;
    if (vkCreateDescriptorSetLayout(session.device, &info, NULL, &layout) == VK_SUCCESS)
        vkDestroyDescriptorSetLayout(session.device, layout, NULL);
}

#define BINDING_FLAGS(count, flags, next) \
    (&(VkDescriptorSetLayoutBindingFlagsCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO, \
                                                    next, count, flags})
#define LISTS(count, lists) \
    (&(VkMutableDescriptorTypeCreateInfoEXT){VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT, NULL, count, \
                                             lists})

enum { MOST_SLOTS = 3 };

// Unlike layout_of, it adds no flag, and may be stopped.
static void create_slots(VkDescriptorSetLayoutCreateFlags flags, const Slot *slots, uint32_t count) {
    VkSampler samplers[] = {usual_sampler(), usual_sampler()};
    VkDescriptorSetLayoutBinding bindings[MOST_SLOTS];
    VkDescriptorBindingFlags binding_flags[MOST_SLOTS];
    VkMutableDescriptorTypeListEXT lists[MOST_SLOTS];
    bool has_lists = false;
    for (uint32_t i = 0; i < count; i++) {
        const Slot *slot = &slots[i];
        bindings[i] = (VkDescriptorSetLayoutBinding){slot->number, slot->type, slot->count,
                                                     slot->stages ? slot->stages : FRAGMENT,
                                                     slot->has_samplers ? samplers : NULL};
        binding_flags[i] = slot->flags;
        lists[i] = (VkMutableDescriptorTypeListEXT){(uint32_t)(!!slot->takes[0] + !!slot->takes[1]), slot->takes};
        has_lists |= slot->type == MUTABLE || slot->takes[0];
    }
    create(flags, bindings, count, BINDING_FLAGS(count, binding_flags, has_lists ? LISTS(count, lists) : NULL));
}

#define CREATE(flags, ...) create_slots(flags, (Slot[]){__VA_ARGS__}, LENGTH_OF(((Slot[]){__VA_ARGS__})))

TEST(parameters, ANY_DRIVER | RULES) {
    VkDescriptorSetLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO};
    VkDescriptorSetLayoutBinding binding = {0, UNIFORM, 1, COMPUTING, NULL};
    VkDescriptorSetLayout layout;
    create(0, NULL, 0, BINDING_FLAGS(0, NULL, NULL));
    create(0, &binding, 1, BINDING_FLAGS(0, NULL, NULL));
    EXPECT(create(0, NULL, 1, NULL), INFO("pBindings-parameter"));
    EXPECT(create(MEANINGLESS, NULL, 0, NULL), INFO("flags-parameter"));
    EXPECT(create(0, NULL, 0, &info), INFO("pNext-pNext"));
    EXPECT(create(0, NULL, 0, BINDING_FLAGS(0, NULL, BINDING_FLAGS(0, NULL, NULL))), INFO("sType-unique"));
    EXPECT(create(0, &binding, 1, BINDING_FLAGS(1, NULL, NULL)), FLAGS("pBindingFlags-parameter"));
    EXPECT(create(0, &binding, 1, BINDING_FLAGS(2, ((VkFlags[]){0, 0}), NULL)), FLAGS("bindingCount-03002"));
    EXPECT(
        create(0, (VkDescriptorSetLayoutBinding[]){binding, {1, UNIFORM, 1}}, 2, BINDING_FLAGS(1, &(VkFlags){0}, NULL)),
        FLAGS("bindingCount-03002"));
#define ID(name) "vkCreateDescriptorSetLayout-" name "-parameter"
    EXPECT(vkCreateDescriptorSetLayout(NULL, &info, NULL, &layout), ID("device"));
    EXPECT(vkCreateDescriptorSetLayout(session.device, NULL, NULL, &layout), ID("pCreateInfo"));
    EXPECT(vkCreateDescriptorSetLayout(session.device, &info, NULL, NULL), ID("pSetLayout"));
    EXPECT(vkCreateDescriptorSetLayout(session.device, &info, &(VkAllocationCallbacks){0}, &layout), ID("pAllocator"));
    info.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER;
    EXPECT(vkCreateDescriptorSetLayout(session.device, &info, NULL, &layout), INFO("sType-sType"));
}

TEST(destroying, RULES | NEEDS_STOPS) {
#define DESTROYING(name) "vkDestroyDescriptorSetLayout-" name
    VkAllocationCallbacks allocator = {NULL, (PFN_vkAllocationFunction)abort, (PFN_vkReallocationFunction)abort,
                                       (PFN_vkFreeFunction)abort};
    VkDescriptorSetLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO};
    VkDescriptorSetLayout layout;
    VkDevice other;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    MUST(vkCreateDescriptorSetLayout(session.device, &info, &allocator, &layout));
    vkDestroyDescriptorSetLayout(session.device, VK_NULL_HANDLE, NULL);
    if (!harness.wrap) // linked in, a handle that was never seen may have been created out of sight
        EXPECT(vkDestroyDescriptorSetLayout(other, layout, &allocator), DESTROYING("descriptorSetLayout-parent"));
    vkDestroyDevice(other, NULL);
    EXPECT(vkDestroyDescriptorSetLayout(NULL, layout, &allocator), DESTROYING("device-parameter"));
    EXPECT(vkDestroyDescriptorSetLayout(session.device, layout, NULL), DESTROYING("descriptorSetLayout-00284"));
    EXPECT(vkDestroyDescriptorSetLayout(session.device, layout, &(VkAllocationCallbacks){0}),
           DESTROYING("pAllocator-parameter"));
    EXPECT(vkDestroyDescriptorSetLayout(session.device, usual_set_layout(), &allocator),
           DESTROYING("descriptorSetLayout-00285"));
    vkDestroyDescriptorSetLayout(session.device, layout, &allocator);
    EXPECT(vkDestroyDescriptorSetLayout(session.device, layout, &allocator),
           DESTROYING("descriptorSetLayout-parameter"));
}

TEST(bindings, ANY_DRIVER | RULES) {
    CREATE(0, {5, UNIFORM, 1, .stages = VK_SHADER_STAGE_ALL}, {1, TYPE(INPUT_ATTACHMENT), 1},
           {3, TYPE(INPUT_ATTACHMENT), 0, .stages = COMPUTING});
    create(0, &(VkDescriptorSetLayoutBinding){0, TYPE(INPUT_ATTACHMENT), 1, 0, NULL}, 1, NULL);
    EXPECT(CREATE(0, {5, UNIFORM, 1}, {1, UNIFORM, 1}, {5, STORAGE, 0}), INFO("binding-00279"));
    EXPECT_TEXT("pBindings[2] is for binding 5");
    EXPECT(CREATE(0, {0, (VkDescriptorType)77, 1}), BINDING("descriptorType-parameter"));
    EXPECT(CREATE(0, {0, UNIFORM, 1, .stages = MEANINGLESS}), BINDING("descriptorCount-09465"));
    EXPECT(CREATE(0, {0, TYPE(INPUT_ATTACHMENT), 1, .stages = FRAGMENT | COMPUTING}), BINDING("descriptorType-01510"));
    EXPECT(CREATE(0, {0, UNIFORM, 1, MEANINGLESS}), FLAGS("pBindingFlags-parameter"));
    if (session.driver)
        CREATE(0, {0, UNIFORM, 0, .stages = MEANINGLESS});
}

TEST(update_after_bind, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingStorageBufferUpdateAfterBind");
    new_pipeline_layout((VkDescriptorSetLayout[]){LAYOUT({0, STORAGE, 1, AFTER_BIND}), LAYOUT({1, DYNAMIC_UNIFORM, 1})},
                        2);
    CREATE(LATE, {0, STORAGE, 1}, {1, DYNAMIC_UNIFORM, 1});
    EXPECT(CREATE(LATE, {0, STORAGE, 1, AFTER_BIND}, {1, DYNAMIC_UNIFORM, 1}), INFO("descriptorType-03001"));
    EXPECT(CREATE(LATE, {0, DYNAMIC_STORAGE, 1}, {1, STORAGE, 1, AFTER_BIND}), INFO("descriptorType-03001"));
    EXPECT(CREATE(0, {0, STORAGE, 1, AFTER_BIND}), INFO("flags-03000"));
    EXPECT(CREATE(LATE, {0, DYNAMIC_STORAGE, 1, AFTER_BIND}), FLAGS("None-03011"));
    EXPECT(CREATE(LATE, {0, TYPE(INPUT_ATTACHMENT), 1, AFTER_BIND}), FLAGS("None-03011"));
}

TEST(variable_counts, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    CREATE(0, {7, STORAGE, 2, VARIABLE}, {1, UNIFORM, 1});
    EXPECT(CREATE(0, {7, UNIFORM, 1}, {1, STORAGE, 2, VARIABLE}), FLAGS("pBindingFlags-03004"));
    EXPECT(CREATE(0, {0, DYNAMIC_UNIFORM, 2, VARIABLE}), FLAGS("pBindingFlags-03015"));
}

TEST(features, RULES) {
#define GATED(feature, number, type, flag) \
    { \
#feature, FLAGS(#feature "-" number), LATE, { \
            0, type, 4, flag \
        } \
    }
#define LATE_TYPE(kind, number, type) \
    GATED(descriptorBinding##kind##UpdateAfterBind, number, VK_DESCRIPTOR_TYPE_##type, AFTER_BIND)
    static const struct {
        const char *feature;
        const char *id;
        VkDescriptorSetLayoutCreateFlags flags;
        Slot slot;
    } rows[] = {
        LATE_TYPE(UniformBuffer, "03005", UNIFORM_BUFFER),
        LATE_TYPE(SampledImage, "03006", SAMPLER),
        LATE_TYPE(SampledImage, "03006", COMBINED_IMAGE_SAMPLER),
        LATE_TYPE(SampledImage, "03006", SAMPLED_IMAGE),
        LATE_TYPE(StorageImage, "03007", STORAGE_IMAGE),
        LATE_TYPE(StorageBuffer, "03008", STORAGE_BUFFER),
        LATE_TYPE(UniformTexelBuffer, "03009", UNIFORM_TEXEL_BUFFER),
        LATE_TYPE(StorageTexelBuffer, "03010", STORAGE_TEXEL_BUFFER),
        LATE_TYPE(InlineUniformBlock, "02211", INLINE_UNIFORM_BLOCK),
        LATE_TYPE(AccelerationStructure, "03570", ACCELERATION_STRUCTURE_KHR),
        LATE_TYPE(AccelerationStructure, "03570", ACCELERATION_STRUCTURE_NV),
        GATED(descriptorBindingUpdateUnusedWhilePending, "03012", UNIFORM, WHILE_PENDING),
        GATED(descriptorBindingPartiallyBound, "03013", UNIFORM, PARTLY_BOUND),
        GATED(descriptorBindingVariableDescriptorCount, "03014", UNIFORM, VARIABLE),
        {"inlineUniformBlock", BINDING("descriptorType-04604"), 0, {0, INLINE_BLOCK, 4}},
        {"mutableDescriptorType", INFO("mutableDescriptorType-04595"), 0, {0, MUTABLE, 1, .takes = {UNIFORM}}},
        {"mutableDescriptorType", INFO("flags-04596"), HOST, {0, UNIFORM, 1}},
        {"VK_KHR_push_descriptor", INFO("flags-10354"), PUSH, {0, UNIFORM, 1}},
    };
    for (size_t off = 0; off < LENGTH_OF(rows); off++) {
        RESTART(.without = rows[off].feature);
        for (size_t i = 0; i < LENGTH_OF(rows); i++) {
            if (i == off)
                EXPECT(create_slots(rows[i].flags, &rows[i].slot, 1), "%s", rows[i].id);
            else if (strcmp(rows[i].feature, rows[off].feature) != 0 && rows[i].slot.type != rows[off].slot.type)
                create_slots(rows[i].flags, &rows[i].slot, 1);
        }
    }
}

TEST(kinds_of_layout, RULES) {
    CREATE(PUSH, {0, UNIFORM, 1, PARTLY_BOUND});
    CREATE(PUSH | BUFFER, {0, UNIFORM, 1});
    CREATE(BUFFER | EMBEDDED, {0, SAMPLER, 1, .has_samplers = true}, {1, SAMPLER, 0});
    EXPECT(CREATE(PUSH, {0, DYNAMIC_UNIFORM, 1}), INFO("flags-00280"));
    EXPECT(CREATE(PUSH, {0, INLINE_BLOCK, 4}), INFO("flags-02208"));
    EXPECT(CREATE(PUSH, {0, MUTABLE, 1, .takes = {UNIFORM}}), INFO("flags-04591"));
    EXPECT(CREATE(PUSH, {0, UNIFORM, 1, WHILE_PENDING}), FLAGS("flags-03003"));
    EXPECT(CREATE(PUSH, {0, UNIFORM, 1, VARIABLE}), FLAGS("flags-03003"));
    EXPECT(CREATE(PUSH | LATE, {0, UNIFORM, 1, AFTER_BIND}), FLAGS("flags-03003"));
    EXPECT(create(PUSH | HOST, NULL, 0, NULL), INFO("flags-04590"));
    EXPECT(create(LATE | HOST, NULL, 0, NULL), INFO("flags-04592"));
    EXPECT(create(BUFFER | LATE, NULL, 0, NULL), INFO("flags-08002"));
    EXPECT(create(BUFFER | HOST, NULL, 0, NULL), INFO("flags-08003"));
    EXPECT(create(EMBEDDED, NULL, 0, NULL), INFO("flags-08001"));
    EXPECT(CREATE(BUFFER, {0, DYNAMIC_STORAGE, 1}), INFO("flags-08000"));
    EXPECT(CREATE(BUFFER | EMBEDDED, {0, UNIFORM, 1}), BINDING("flags-08005"));
    EXPECT(CREATE(BUFFER | EMBEDDED, {0, SAMPLER, 2, .has_samplers = true}), BINDING("flags-08006"));
    EXPECT(CREATE(BUFFER | EMBEDDED, {0, SAMPLER, 1}), BINDING("flags-08007"));
}

TEST(per_stage_layouts, RULES) {
    EXPECT(CREATE(PER_STAGE, {0, UNIFORM, 1}), INFO("flags-09463"));
    RESTART(.more_features = &(VkPhysicalDevicePerStageDescriptorSetFeaturesNV){
                VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV,
                .perStageDescriptorSet = VK_TRUE});
    CREATE(PER_STAGE, {0, UNIFORM, 1}, {0, STORAGE, 1, .stages = COMPUTING}, {1, UNIFORM, 1});
    EXPECT(CREATE(PER_STAGE, {0, UNIFORM, 1}, {0, STORAGE, 1, .stages = COMPUTING}, {0, UNIFORM, 1}),
           INFO("flags-09464"));
    EXPECT(CREATE(PER_STAGE, {0, UNIFORM, 1, .stages = VK_SHADER_STAGE_MESH_BIT_EXT}), BINDING("flags-09466"));
}

TEST(mutable_lists, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType");
    VkDescriptorSetLayoutBinding bindings[] = {
        {0, MUTABLE, 1, COMPUTING, NULL}, {1, UNIFORM, 1, COMPUTING, NULL}, {2, MUTABLE, 1, COMPUTING, NULL}};
    VkMutableDescriptorTypeListEXT list = {2, (VkDescriptorType[]){UNIFORM, STORAGE}};
    create(0, bindings, 2, LISTS(1, &list));
    EXPECT(create(0, bindings, 1, LISTS(1, NULL)),
           "VkMutableDescriptorTypeCreateInfoEXT-pMutableDescriptorTypeLists-parameter");
    EXPECT(create(0, bindings, 1, NULL), INFO("pBindings-07303"));
    EXPECT(create(0, bindings, 3, LISTS(1, &list)), INFO("pBindings-07303"));
    list.pDescriptorTypes = NULL;
    EXPECT(create(0, bindings, 1, LISTS(1, &list)), LIST("pDescriptorTypes-parameter"));
    EXPECT(CREATE(0, {0, MUTABLE, 1, .has_samplers = true, .takes = {UNIFORM}}), INFO("descriptorType-04594"));
    EXPECT(CREATE(0, {0, MUTABLE, 1}), LIST("descriptorTypeCount-04597"));
    EXPECT(CREATE(0, {0, UNIFORM, 1, .takes = {UNIFORM}}), LIST("descriptorTypeCount-04599"));
#define EXPECT_BAD_TYPE(type, number) \
    EXPECT(CREATE(0, {0, MUTABLE, 1, .takes = {UNIFORM, type}}), LIST("pDescriptorTypes-" number))
    EXPECT_BAD_TYPE(UNIFORM, "04598");
    EXPECT_BAD_TYPE((VkDescriptorType)77, "04598");
    EXPECT_BAD_TYPE(MUTABLE, "04600");
    EXPECT_BAD_TYPE(DYNAMIC_STORAGE, "04601");
    EXPECT_BAD_TYPE(DYNAMIC_UNIFORM, "04602");
    EXPECT_BAD_TYPE(INLINE_BLOCK, "04603");
}

static void create_with_samplers(VkDescriptorType type, VkSampler first, VkSampler second) {
    create(0, &(VkDescriptorSetLayoutBinding){0, type, 2, COMPUTING, (VkSampler[]){first, second}}, 1, NULL);
}

TEST(immutable_samplers, RULES) {
    VkSampler plain = usual_sampler();
    VkSampler destroyed = new_sampler((VkSamplerCreateInfo){0});
    VkSampler custom = new_sampler((VkSamplerCreateInfo){.borderColor = VK_BORDER_COLOR_INT_CUSTOM_EXT});
    DESTROY(Sampler, destroyed);
    create_with_samplers(SAMPLER, plain, plain);
    create_with_samplers(TYPE(SAMPLED_IMAGE), destroyed, custom); // they are ignored
    EXPECT(create_with_samplers(SAMPLER, plain, destroyed), BINDING("descriptorType-00282"));
    EXPECT(create_with_samplers(TYPE(COMBINED_IMAGE_SAMPLER), VK_NULL_HANDLE, plain), BINDING("descriptorType-00282"));
    EXPECT(create_with_samplers(SAMPLER, custom, custom), BINDING("pImmutableSamplers-04009"));

    VkSamplerYcbcrConversionInfo chain = {.sType = VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO};
    VkSamplerYcbcrConversionCreateInfo info = {VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_CREATE_INFO,
                                               .format = VK_FORMAT_G8_B8R8_2PLANE_420_UNORM};
#define COMMAND(name) ((PFN_##name)vkGetDeviceProcAddr(session.device, #name))
    MUST(COMMAND(vkCreateSamplerYcbcrConversion)(session.device, &info, NULL, &chain.conversion));
    VkSampler converting = new_sampler((VkSamplerCreateInfo){.pNext = &chain});
    create_with_samplers(TYPE(COMBINED_IMAGE_SAMPLER), converting, converting);
    EXPECT(create_with_samplers(TYPE(COMBINED_IMAGE_SAMPLER), plain, converting), BINDING("descriptorType-12200"));
    EXPECT(create_with_samplers(SAMPLER, converting, converting), BINDING("descriptorType-12215"));
    COMMAND(vkDestroySamplerYcbcrConversion)(session.device, chain.conversion, NULL);
}

static void lower_limits(VkPhysicalDeviceProperties2 *properties) {
    for (VkBaseOutStructure *link = properties->pNext; link; link = link->pNext) {
        if (link->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES_KHR)
            ((VkPhysicalDevicePushDescriptorPropertiesKHR *)link)->maxPushDescriptors = 32;
        if (link->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES)
            ((VkPhysicalDeviceInlineUniformBlockProperties *)link)->maxInlineUniformBlockSize = 256;
        if (link->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES)
            ((VkPhysicalDeviceMaintenance3Properties *)link)->maxPerSetDescriptors = 1024;
    }
}

TEST(sizes, RULES) {
    session.driver->edit_properties = lower_limits;
    RESTART(0);
    CREATE(PUSH, {0, UNIFORM, 30}, {1, STORAGE, 2});
    CREATE(0, {0, INLINE_BLOCK, 256}, {1, UNIFORM, 5000});
    EXPECT(CREATE(PUSH, {0, UNIFORM, 30}, {1, STORAGE, 3}), INFO("flags-00281"));
    EXPECT(CREATE(PUSH, {0, UNIFORM, UINT32_MAX}, {1, STORAGE, 2}), INFO("flags-00281"));
    EXPECT_TEXT("4294967297 descriptors, but maxPushDescriptors is 32");
    EXPECT(CREATE(0, {0, INLINE_BLOCK, 6}), BINDING("descriptorType-02209"));
    EXPECT(CREATE(0, {0, INLINE_BLOCK, 260}), BINDING("descriptorType-08004"));
    session.driver->refuses_layouts = true;
    CREATE(BUFFER, {0, INLINE_BLOCK, 2048}, {1, UNIFORM, 1023});
    EXPECT(CREATE(0, {0, STORAGE, 1}, {1, UNIFORM, 1024}), "vkCreateDescriptorSetLayout-support-09582");
    EXPECT(CREATE(0, {0, STORAGE, 1U << 31}, {1, UNIFORM, 1U << 31}), "vkCreateDescriptorSetLayout-support-09582");
}

TEST(a_hundred_thousand_bindings, RULES) {
    enum { COUNT = 100000 };
    static VkDescriptorSetLayoutBinding bindings[COUNT];
    for (uint32_t i = 0; i < COUNT; i++)
        bindings[i] = (VkDescriptorSetLayoutBinding){i * 7919 % COUNT, i % 2 ? UNIFORM : STORAGE, 1, COMPUTING, NULL};
    new_pipeline_layout(
        (VkDescriptorSetLayout[]){new_set_layout(bindings, COUNT, 0, NULL), new_set_layout(bindings, COUNT, 0, NULL)},
        2);
    bindings[COUNT - 1].binding = bindings[0].binding;
    EXPECT(create(0, bindings, COUNT, NULL), INFO("binding-00279"));
    EXPECT_TEXT("pBindings[99999]");
}
