// Pointers, sTypes, pNext chains and allocators.
#include "support/test.h"

static const VkBaseInStructure stranger = {VK_STRUCTURE_TYPE_FENCE_CREATE_INFO, NULL};

static VkResult create_queries(const void *info) {
    return try_query_pool(info, NULL);
}

static VkResult create_descriptors(const void *info) {
    return try_descriptor_pool(info, NULL);
}

static VkResult allocate_sets(const void *info) {
    return vkAllocateDescriptorSets(session.device, info, &(VkDescriptorSet){0});
}

static VkResult acquire_lock(const void *info) {
    return vkAcquireProfilingLockKHR(session.device, info);
}

// `info` is valid. `extension` may extend it, and is NULL if nothing may.
static void check_structure(VkResult (*call)(const void *), void *info, const char *name, const char *pointer_id,
                            void *extension) {
    VkBaseOutStructure *head = info;
    VkStructureType type = head->sType;
    MUST(call(info));
    EXPECT(call(NULL), "%s", pointer_id);
    head->sType = stranger.sType;
    EXPECT(call(info), "%s-sType-sType", name);
    *head = (VkBaseOutStructure){type, (void *)&stranger};
    EXPECT(call(info), "%s-pNext-pNext", name);
    if (!extension)
        return;
    head->pNext = extension;
    MUST(call(info));
    head->pNext->pNext = extension;
    EXPECT(call(info), "%s-sType-unique", name);
    head->pNext->pNext = (void *)&stranger;
    EXPECT(call(info), "%s-pNext-pNext", name);
}

TEST(query_pool_info_structure, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 1);
    VkVideoDecodeUsageInfoKHR usage = {.sType = VK_STRUCTURE_TYPE_VIDEO_DECODE_USAGE_INFO_KHR};
    EXPECT(vkCreateQueryPool(session.device, &info, NULL, NULL), "vkCreateQueryPool-pQueryPool-parameter");
    check_structure(create_queries, &info, "VkQueryPoolCreateInfo", "vkCreateQueryPool-pCreateInfo-parameter", &usage);
}

TEST(descriptor_pool_info_structure, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkDescriptorPoolCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1};
    VkDescriptorPoolInlineUniformBlockCreateInfo blocks = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO};
    EXPECT(vkCreateDescriptorPool(session.device, &info, NULL, NULL),
           "vkCreateDescriptorPool-pDescriptorPool-parameter");
    check_structure(create_descriptors, &info, "VkDescriptorPoolCreateInfo",
                    "vkCreateDescriptorPool-pCreateInfo-parameter", &blocks);
}

TEST(allocate_info_structure, ANY_DRIVER | RULES) {
    VkDescriptorSetAllocateInfo info = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL,
                                        new_descriptor_pool(16, 0), 1, &(VkDescriptorSetLayout){usual_set_layout()}};
    VkDescriptorSetVariableDescriptorCountAllocateInfo counts = {
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO};
    EXPECT(vkAllocateDescriptorSets(session.device, &info, NULL), "vkAllocateDescriptorSets-pDescriptorSets-parameter");
    check_structure(allocate_sets, &info, "VkDescriptorSetAllocateInfo",
                    "vkAllocateDescriptorSets-pAllocateInfo-parameter", &counts);
}

TEST(profiling_lock_structure, RULES) {
    VkAcquireProfilingLockInfoKHR info = {.sType = VK_STRUCTURE_TYPE_ACQUIRE_PROFILING_LOCK_INFO_KHR, .flags = 1};
    EXPECT(acquire_lock(&info), "VkAcquireProfilingLockInfoKHR-flags-zerobitmask");
    info.flags = 0;
    check_structure(acquire_lock, &info, "VkAcquireProfilingLockInfoKHR", "vkAcquireProfilingLockKHR-pInfo-parameter",
                    NULL);
}

static void *allocate(void *user, size_t size, size_t alignment, VkSystemAllocationScope scope) {
    return malloc(size);
}

static void *reallocate(void *user, void *block, size_t size, size_t alignment, VkSystemAllocationScope scope) {
    return realloc(block, size);
}

static void release(void *user, void *block) {
    free(block);
}

static void notify(void *user, size_t size, VkInternalAllocationType type, VkSystemAllocationScope scope) {}

static const VkAllocationCallbacks whole = {NULL, allocate, reallocate, release, NULL, NULL};
static const VkAllocationCallbacks incomplete[] = {
    {NULL, NULL, reallocate, release, NULL, NULL},
    {NULL, allocate, NULL, release, NULL, NULL},
    {NULL, allocate, reallocate, NULL, NULL, NULL},
    {NULL, allocate, reallocate, release, notify, NULL},
};

TEST(query_pool_allocators, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 1);
    VkQueryPool pool;
    MUST(vkCreateQueryPool(session.device, &info, &whole, &pool));
    for (size_t i = 0; i < LENGTH_OF(incomplete); i++) {
        EXPECT(vkCreateQueryPool(session.device, &info, &incomplete[i], &(VkQueryPool){0}),
               "vkCreateQueryPool-pAllocator-parameter");
        EXPECT(vkDestroyQueryPool(session.device, pool, &incomplete[i]), "vkDestroyQueryPool-pAllocator-parameter");
    }
    EXPECT(vkDestroyQueryPool(session.device, pool, NULL), "vkDestroyQueryPool-queryPool-00794");
    vkDestroyQueryPool(session.device, pool, &whole);
    EXPECT(vkDestroyQueryPool(session.device, new_query_pool(TIMESTAMP, 1), &whole),
           "vkDestroyQueryPool-queryPool-00795");
}

TEST(descriptor_pool_allocators, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkDescriptorPoolCreateInfo info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1};
    VkDescriptorPool pool;
    MUST(vkCreateDescriptorPool(session.device, &info, &whole, &pool));
    for (size_t i = 0; i < LENGTH_OF(incomplete); i++) {
        EXPECT(vkCreateDescriptorPool(session.device, &info, &incomplete[i], &(VkDescriptorPool){0}),
               "vkCreateDescriptorPool-pAllocator-parameter");
        EXPECT(vkDestroyDescriptorPool(session.device, pool, &incomplete[i]),
               "vkDestroyDescriptorPool-pAllocator-parameter");
    }
    EXPECT(vkDestroyDescriptorPool(session.device, pool, NULL), "vkDestroyDescriptorPool-descriptorPool-00304");
    vkDestroyDescriptorPool(session.device, pool, &whole);
    EXPECT(vkDestroyDescriptorPool(session.device, new_descriptor_pool(1, 0), &whole),
           "vkDestroyDescriptorPool-descriptorPool-00305");
}

TEST(a_device_without_queues, ANY_DRIVER | RULES) {
    VkQueryPoolCreateInfo queries = query_pool_info(TIMESTAMP, 1);
    VkDescriptorPoolCreateInfo descriptors = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1};
    RESTART(.queue_count = 1);
    create_queries(&queries);
    new_set(new_descriptor_pool(1, 0));
    RESTART(.no_queues = true);
    EXPECT(create_queries(&queries), "vkCreateQueryPool-device-queuecount");
    inbox.stop_on_error = false;
    VkDescriptorPool pool;
    EXPECT(try_descriptor_pool(&descriptors, &pool), "vkCreateDescriptorPool-device-queuecount");
    EXPECT(try_set(pool, usual_set_layout(), NULL, NULL), "vkAllocateDescriptorSets-device-queuecount");
}

TEST(an_unknown_extension_makes_unknown_values_pass, TEST_DRIVER) {
    RESTART(.extension = "VK_TEST_unknown_to_the_registry");
    VkQueryPoolCreateInfo queries = query_pool_info((VkQueryType)1000999000, 2);
    queries.flags = 0x100;
    queries.pNext = &(VkBaseInStructure){(VkStructureType)1000999001, NULL};
    VkQueryPool pool;
    MUST(try_query_pool(&queries, &pool));
    get_results(pool, 0, 2, STATUS | 0x1000);
    VkCommandBuffer cb = record();
    vkCmdBeginQueryIndexedEXT(cb, pool, 0, 0x10, 1);
    vkCmdEndQueryIndexedEXT(cb, pool, 0, 1);
    vkCmdWriteTimestamp2(cb, UINT64_C(1) << 62, ready_query_pool(TIMESTAMP, 1), 0);
    submit(finish(cb));
    VkDescriptorPoolCreateInfo descriptors = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,           queries.pNext, 0x1000, 1, 1,
        &(VkDescriptorPoolSize){(VkDescriptorType)1000999000, 1}};
    VkDescriptorPool unknown;
    MUST(try_descriptor_pool(&descriptors, &unknown));
    MUST(vkResetDescriptorPool(session.device, unknown, 1));
    EXPECT(host_reset(pool, 2, 1), "vkResetQueryPool-firstQuery-09436");
}
