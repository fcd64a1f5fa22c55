// Creating descriptor pools, and allocating from them.
#include "support/test.h"

#define INLINE VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK
#define IMAGE VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE
#define AFTER_BIND_POOL VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT
#define ANY_SETS VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV
#define ANY_DESCRIPTORS VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV
#define OVER_BUDGET ADVICE("pool-over-budget")

typedef struct {
    uint32_t sets;
    VkDescriptorPoolCreateFlags flags;
    VkDescriptorPoolSize sizes[3]; // up to the first that is all zero
    const void *chain;
} PoolPlan;

static VkDescriptorPool create_pool(PoolPlan plan) {
    VkDescriptorPoolCreateInfo info = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, plan.chain, plan.flags, plan.sets, 0, plan.sizes};
    while (info.poolSizeCount < LENGTH_OF(plan.sizes) &&
           (plan.sizes[info.poolSizeCount].type || plan.sizes[info.poolSizeCount].descriptorCount))
        info.poolSizeCount++;
    VkDescriptorPool pool;
    try_descriptor_pool(&info, &pool);
    return pool;
}

#define POOL(...) create_pool((PoolPlan){__VA_ARGS__})
#define INLINE_BINDINGS(count) \
    (&(VkDescriptorPoolInlineUniformBlockCreateInfo){ \
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO, NULL, count})
#define VARIABLE_COUNTS(count, counts) \
    (&(VkDescriptorSetVariableDescriptorCountAllocateInfo){ \
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO, NULL, count, counts})
#define MUTABLE_LISTS(count, ...) \
    (&(VkMutableDescriptorTypeCreateInfoEXT){VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT, NULL, count, \
                                             (VkMutableDescriptorTypeListEXT[]){__VA_ARGS__}})

static const VkDescriptorType some_types[] = {UNIFORM, STORAGE, IMAGE};

static VkDescriptorSetLayout one_binding(VkDescriptorType type, uint32_t count, uint32_t flags, const void *chain) {
    return new_set_layout(&(VkDescriptorSetLayoutBinding){0, type, count, VK_SHADER_STAGE_ALL, NULL}, 1, flags, chain);
}

static VkDescriptorSetLayout variable_layout(uint32_t bound) {
    VkDescriptorSetLayoutBindingFlagsCreateInfo flags = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO, NULL, 1,
        &(VkDescriptorBindingFlags){VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT}};
    return one_binding(UNIFORM, bound, 0, &flags);
}

static VkResult allocate(VkDescriptorPool pool, VkDescriptorSetLayout layout) {
    return try_set(pool, layout, NULL, NULL);
}

TEST(sizes_and_flags, ANY_DRIVER | RULES) {
    VkDescriptorPool pool = POOL(.sets = 1, .sizes = {{UNIFORM, 1}, {INLINE, 4}}, .chain = INLINE_BINDINGS(1));
    EXPECT(POOL(.sets = 0), "VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227");
    EXPECT(POOL(.sets = 1, .flags = 0x100), "VkDescriptorPoolCreateInfo-flags-parameter");
    EXPECT(POOL(.sets = 1, .sizes = {{UNIFORM, 0}}), "VkDescriptorPoolSize-descriptorCount-00302");
    EXPECT(POOL(.sets = 1, .sizes = {{(VkDescriptorType)11, 1}}), "VkDescriptorPoolSize-type-parameter");
    EXPECT(POOL(.sets = 1, .sizes = {{INLINE, 6}}, .chain = INLINE_BINDINGS(1)), "VkDescriptorPoolSize-type-02218");
    EXPECT(POOL(.sets = 1, .sizes = {{INLINE, 4}}), "VkDescriptorPoolCreateInfo-pPoolSizes-09424");
    EXPECT(POOL(.sets = 1, .sizes = {{INLINE, 4}}, .chain = INLINE_BINDINGS(0)),
           "VkDescriptorPoolCreateInfo-pPoolSizes-09424");
    VkDescriptorPoolCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1};
    try_descriptor_pool(&info, NULL);
    info.poolSizeCount = 1;
    EXPECT(try_descriptor_pool(&info, NULL), "VkDescriptorPoolCreateInfo-pPoolSizes-parameter");
    EXPECT(vkResetDescriptorPool(session.device, pool, 1), "vkResetDescriptorPool-flags-zerobitmask");
    reset_descriptor_pool(pool);
}

TEST(features, RULES) {
    POOL(.sets = 0, .flags = ANY_SETS | ANY_DESCRIPTORS | HOST_ONLY, .sizes = {{MUTABLE, 1}});
    EXPECT(POOL(.sets = 0, .flags = ANY_DESCRIPTORS), "VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227");
    EXPECT(POOL(.sets = 1, .flags = HOST_ONLY | AFTER_BIND_POOL), "VkDescriptorPoolCreateInfo-flags-04607");
    RESTART(.without = "mutableDescriptorType descriptorPoolOverallocation");
    POOL(.sets = 1, .flags = AFTER_BIND_POOL);
    EXPECT(POOL(.sets = 1, .flags = HOST_ONLY), "VkDescriptorPoolCreateInfo-flags-04609");
    EXPECT(POOL(.sets = 1, .flags = ANY_SETS), "VkDescriptorPoolCreateInfo-flags-09228");
    EXPECT(POOL(.sets = 1, .flags = ANY_DESCRIPTORS), "VkDescriptorPoolCreateInfo-flags-09228");
    EXPECT(POOL(.sets = 1, .sizes = {{MUTABLE, 1}}), "VkDescriptorPoolCreateInfo-mutableDescriptorType-04608");
}

#define TWO_MUTABLE_ENTRIES(lists) POOL(.sets = 8, .sizes = {{MUTABLE, 2}, {MUTABLE, 1}}, .chain = (lists))

TEST(mutable_type_lists, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType");
    TWO_MUTABLE_ENTRIES(NULL);
    TWO_MUTABLE_ENTRIES(MUTABLE_LISTS(2, {2, some_types}, {2, some_types}));
    TWO_MUTABLE_ENTRIES(MUTABLE_LISTS(2, {2, some_types}, {1, some_types + 2}));
    EXPECT(TWO_MUTABLE_ENTRIES(MUTABLE_LISTS(2, {2, some_types}, {2, some_types + 1})),
           "VkDescriptorPoolCreateInfo-pPoolSizes-04787");
    EXPECT(TWO_MUTABLE_ENTRIES(MUTABLE_LISTS(1, {2, some_types})), "VkDescriptorPoolCreateInfo-pPoolSizes-04787");
}

TEST(data_graph_engines, RULES) {
    VkPhysicalDeviceDataGraphProcessingEngineARM engine = {DRIVER_ENGINE_TYPE, VK_FALSE};
    VkDataGraphProcessingEngineCreateInfoARM info = {VK_STRUCTURE_TYPE_DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM,
                                                     NULL, 1, &engine};
    POOL(.sets = 1, .chain = &info);
    engine.isForeign = VK_TRUE;
    EXPECT(POOL(.sets = 1, .chain = &info), "VkDescriptorPoolCreateInfo-pNext-09946");
}

TEST(what_is_asked_for, ANY_DRIVER | RULES) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, new_descriptor_pool(8, 0),
                                        0, NULL};
    VkDescriptorSet sets[2];
    EXPECT(vkAllocateDescriptorSets(session.device, &info, sets),
           "VkDescriptorSetAllocateInfo-descriptorSetCount-arraylength");
    info.descriptorSetCount = 2;
    EXPECT(vkAllocateDescriptorSets(session.device, &info, sets), "VkDescriptorSetAllocateInfo-pSetLayouts-parameter");
    NEEDS("VK_KHR_push_descriptor");
    VkDescriptorSetLayout layouts[] = {
        usual_set_layout(), one_binding(UNIFORM, 1, VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR, NULL)};
    info.pSetLayouts = layouts;
    EXPECT(vkAllocateDescriptorSets(session.device, &info, sets), "VkDescriptorSetAllocateInfo-pSetLayouts-00308");
    EXPECT_TEXT("pSetLayouts[1]");
    layouts[1] = layouts[0];
    vkAllocateDescriptorSets(session.device, &info, sets);
}

TEST(layouts_for_special_pools, ANY_DRIVER | RULES) {
    NEEDS("mutableDescriptorType descriptorBuffer");
    VkDescriptorSetLayout after_bind =
        one_binding(UNIFORM, 1, VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT, NULL);
    VkDescriptorSetLayout host_only =
        one_binding(UNIFORM, 1, VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT, NULL);
    VkDescriptorPool plain = new_descriptor_pool(8, 0);
    allocate(new_descriptor_pool(1, AFTER_BIND_POOL), after_bind);
    allocate(new_descriptor_pool(1, HOST_ONLY), host_only);
    EXPECT(allocate(plain, after_bind), "VkDescriptorSetAllocateInfo-pSetLayouts-03044");
    EXPECT(allocate(plain, host_only), "VkDescriptorSetAllocateInfo-pSetLayouts-04610");
    EXPECT(allocate(plain, one_binding(UNIFORM, 1, VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, NULL)),
           "VkDescriptorSetAllocateInfo-pSetLayouts-08009");
}

TEST(variable_counts, ANY_DRIVER | RULES) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    VkDescriptorPool pool = new_descriptor_pool(64, 0);
    VkDescriptorSetLayout layout = variable_layout(4);
    const uint32_t counts[] = {4, 5};
    try_set(pool, layout, VARIABLE_COUNTS(1, counts), NULL);
    try_set(pool, layout, VARIABLE_COUNTS(0, NULL), NULL);
    try_set(pool, usual_set_layout(), VARIABLE_COUNTS(1, &(uint32_t){1000}),
            NULL); // ignored without a variable binding
    EXPECT(try_set(pool, layout, VARIABLE_COUNTS(1, counts + 1), NULL),
           "VkDescriptorSetAllocateInfo-pSetLayouts-09380");
    EXPECT(try_set(pool, layout, VARIABLE_COUNTS(2, counts), NULL),
           "VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045");
    EXPECT(try_set(pool, layout, VARIABLE_COUNTS(1, NULL), NULL),
           "VkDescriptorSetVariableDescriptorCountAllocateInfo-pDescriptorCounts-parameter");
}

TEST(running_out_is_a_fault_in_vulkan_1_0, RULES | NEEDS_STOPS) {
    session.driver->api_version = VK_API_VERSION_1_0;
    RESTART(.api_version = VK_API_VERSION_1_0, .without = "VK_KHR_maintenance1");
    VkDescriptorPool pool = POOL(.sets = 2, .flags = FREE_SETS, .sizes = {{UNIFORM, 3}});
    VkDescriptorSet set = new_set(pool);
    EXPECT(allocate(pool, one_binding(UNIFORM, 3, 0, NULL)), "VkDescriptorSetAllocateInfo-apiVersion-07896");
    new_set(pool);
    EXPECT(allocate(pool, usual_set_layout()), "VkDescriptorSetAllocateInfo-apiVersion-07895");
    free_set(pool, set);
    new_set(pool);
    RESTART(.api_version = VK_API_VERSION_1_0);
    EXPECT(allocate(new_descriptor_pool(1, 0), one_binding(UNIFORM, 2, 0, NULL)), ADVICE("set-cannot-fit"));
}

TEST(going_over_budget_draws_advice_once, ANY_DRIVER) {
    VkDescriptorPool pool = POOL(.sets = 8, .sizes = {{UNIFORM, 1}, {UNIFORM, 3}});
    VkDescriptorSetLayoutBinding bindings[] = {{0, UNIFORM, 3, VK_SHADER_STAGE_ALL, NULL},
                                               {1, STORAGE, 0, VK_SHADER_STAGE_ALL, NULL}};
    VkDescriptorSetLayout three = new_set_layout(bindings, 2, 0, NULL);
    allocate(pool, three);
    new_set(pool);
    reset_descriptor_pool(pool);
    allocate(pool, three);
    if (session.driver) {
        watch_driver("vkAllocateDescriptorSets", VK_ERROR_OUT_OF_POOL_MEMORY);
        assert_int_equal(allocate(pool, three), VK_ERROR_OUT_OF_POOL_MEMORY);
        session.driver->intercept = NULL;
    }
    EXPECT(MUST(allocate(pool, three)), OVER_BUDGET);
    EXPECT_TEXT("to 6 VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER descriptors, but it was created for 4");
    allocate(pool, three); // once for each pool
}

TEST(every_resource_has_a_budget, ANY_DRIVER) {
    VkDescriptorPool pool = POOL(.sets = 1, .sizes = {{UNIFORM, 8}});
    new_set(pool);
    EXPECT(new_set(pool), OVER_BUDGET);
    EXPECT_TEXT("to 2 sets, but it was created for 1");
    EXPECT(allocate(new_descriptor_pool(8, 0), one_binding(STORAGE, 1, 0, NULL)), ADVICE("set-cannot-fit"));
    EXPECT_TEXT("needs 1 VK_DESCRIPTOR_TYPE_STORAGE_BUFFER descriptor, but");

    pool = POOL(.sets = 8, .sizes = {{INLINE, 32}}, .chain = INLINE_BINDINGS(8));
    allocate(pool, one_binding(INLINE, 32, 0, NULL));
    EXPECT(allocate(pool, one_binding(INLINE, 4, 0, NULL)), OVER_BUDGET);
    EXPECT_TEXT("to 36 VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK bytes");
    pool = POOL(.sets = 8, .sizes = {{INLINE, 32}}, .chain = INLINE_BINDINGS(1));
    allocate(pool, one_binding(INLINE, 4, 0, NULL));
    EXPECT(allocate(pool, one_binding(INLINE, 4, 0, NULL)), OVER_BUDGET);
    EXPECT_TEXT("to 2 inline uniform block bindings");
}

TEST(variable_sizes_count_as_allocated, ANY_DRIVER) {
    NEEDS("descriptorBindingVariableDescriptorCount");
    VkDescriptorPool pool = POOL(.sets = 8, .flags = FREE_SETS, .sizes = {{UNIFORM, 5}});
    VkDescriptorSetLayout layout = variable_layout(1000);
    VkDescriptorSet set;
    allocate(pool, layout);
    try_set(pool, layout, VARIABLE_COUNTS(1, &(uint32_t){5}), &set);
    forget(HANDLE_KEY(layout));
    vkDestroyDescriptorSetLayout(session.device, layout, NULL); // the set outlives it
    free_set(pool, set);
    try_set(pool, variable_layout(1000), VARIABLE_COUNTS(1, &(uint32_t){5}), NULL);
    EXPECT(new_set(pool), OVER_BUDGET);
    EXPECT_TEXT("to 6 ");
}

TEST(mutable_descriptors_come_from_the_entry_that_holds_them, ANY_DRIVER) {
    NEEDS("mutableDescriptorType");
    VkDescriptorSetLayout buffers = one_binding(MUTABLE, 1, 0, MUTABLE_LISTS(1, {1, some_types}));
    VkDescriptorSetLayout images = one_binding(MUTABLE, 1, 0, MUTABLE_LISTS(1, {1, some_types + 2}));
    VkDescriptorPool pool = TWO_MUTABLE_ENTRIES(MUTABLE_LISTS(2, {2, some_types}, {1, some_types + 2}));
    allocate(pool, buffers);
    allocate(pool, images);
    EXPECT(allocate(pool, images), OVER_BUDGET);
    pool = TWO_MUTABLE_ENTRIES(NULL);
    allocate(pool, buffers);
    allocate(pool, images);
    allocate(pool, images);
    EXPECT(allocate(pool, images), OVER_BUDGET);
}

TEST(overallocation_flags, TEST_DRIVER) {
    VkDescriptorPool pool = POOL(.sets = 0, .flags = ANY_SETS, .sizes = {{UNIFORM, 1}});
    new_set(pool);
    EXPECT(new_set(pool), OVER_BUDGET);
    pool = POOL(.sets = 1, .flags = ANY_DESCRIPTORS);
    new_set(pool);
    EXPECT(new_set(pool), OVER_BUDGET);
    new_set(POOL(.sets = 0, .flags = ANY_SETS | ANY_DESCRIPTORS));
}

TEST(strict_pools_refuse, ANY_DRIVER) {
    set_setting("STRICT_DESCRIPTOR_POOLS", "true");
    RESTART(0);
    VkDescriptorPool pool = new_descriptor_pool(2, 0);
    VkDescriptorSet sets[] = {new_set(pool), FAKE(VkDescriptorSet, 1)};
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool, 2,
                                        (VkDescriptorSetLayout[]){usual_set_layout(), usual_set_layout()}};
    EXPECT(assert_int_equal(vkAllocateDescriptorSets(session.device, &info, sets), VK_ERROR_OUT_OF_POOL_MEMORY),
           "WARNING-QueryChecks-strict-refusal");
    assert_true(!sets[0] && !sets[1]);
    new_set(pool);
    reset_descriptor_pool(pool);
    assert_int_equal(vkAllocateDescriptorSets(session.device, &info, sets), VK_SUCCESS);
}
