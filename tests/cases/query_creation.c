// Creating query pools.
#include "support/query_commands.h"
#include "support/test.h"

static VkResult create(VkQueryType type, VkQueryPipelineStatisticFlags statistics, const void *chain) {
    VkQueryPoolCreateInfo info = query_pool_info(type, 1);
    info.pipelineStatistics = statistics;
    info.pNext = chain;
    return try_query_pool(&info, NULL);
}

TEST(values, ANY_DRIVER | RULES) {
    NEEDS("pipelineStatisticsQuery");
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 0);
    EXPECT(try_query_pool(&info, NULL), "VkQueryPoolCreateInfo-queryCount-02763");
    info.queryCount = 1;
    info.flags = 2;
    EXPECT(try_query_pool(&info, NULL), "VkQueryPoolCreateInfo-flags-parameter");
    EXPECT(create((VkQueryType)3, 0, NULL), "VkQueryPoolCreateInfo-queryType-parameter");
    EXPECT(create(STATISTICS, 0, NULL), "VkQueryPoolCreateInfo-queryType-09534");
    EXPECT(create(STATISTICS, 0x10001, NULL), "VkQueryPoolCreateInfo-queryType-00792");
    create(STATISTICS, 0x7FF, NULL);
    create(TIMESTAMP, UINT32_MAX, NULL); // the statistics are ignored
}

TEST(a_pool_can_start_reset, ANY_DRIVER | VARIANTS) {
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 2);
    info.flags = VK_QUERY_POOL_CREATE_RESET_BIT_KHR;
    VkQueryPool pool;
    MUST(try_query_pool(&info, &pool));
    get_results(pool, 0, 2, AVAILABILITY);
    submit(timestamp_work(pool, 1));
    EXPECT(submit(timestamp_work(pool, 1)), "%s", TIMESTAMP_NOT_RESET);
}

TEST(statistics_feature, ANY_DRIVER | RULES) {
    RESTART(.without = "pipelineStatisticsQuery");
    create(OCCLUSION, 1, NULL);
    EXPECT(create(STATISTICS, 1, NULL), "VkQueryPoolCreateInfo-queryType-00791");
}

TEST(other_features, RULES) {
    VkQueryPipelineStatisticFlags mesh = VK_QUERY_PIPELINE_STATISTIC_MESH_SHADER_INVOCATIONS_BIT_EXT;
    create(VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, 0, NULL);
    create(STATISTICS, mesh, NULL);
    create(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 0, NULL);
    create(VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, 0, NULL);
    session.driver->no_status_queries = true;
    RESTART(.without = "meshShaderQueries elapsedTimerQuery");
    EXPECT(create(VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, 0, NULL),
           "VkQueryPoolCreateInfo-meshShaderQueries-07068");
    EXPECT(create(STATISTICS, mesh, NULL), "VkQueryPoolCreateInfo-meshShaderQueries-07069");
    EXPECT(create(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 0, NULL), "VkQueryPoolCreateInfo-queryType-12416");
    EXPECT(create(VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, 0, NULL), "VkQueryPoolCreateInfo-queryType-11839");
    create(TIMESTAMP, 0, NULL);
    session.driver->only_transfer_queues = true;
    RESTART(0);
    EXPECT(create(TIMESTAMP, 0, NULL), "vkCreateQueryPool-device-09663");
}

static VkResult create_counters(const VkQueryPoolPerformanceCreateInfoKHR *counters) {
    return create(VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR, 0, counters);
}

static VkResult count_passes(const VkQueryPoolPerformanceCreateInfoKHR *counters) {
    vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(session.physical_device, counters, &(uint32_t){0});
    return VK_SUCCESS;
}

static const VkQueryPoolPerformanceCreateInfoKHR valid_counters = {
    VK_STRUCTURE_TYPE_QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR, NULL, FAMILY_COUNT - 1, 2,
    (const uint32_t[]){0, DRIVER_COUNTERS - 1}};

// The test never lists the counters, so the layer has to ask the driver itself.
static void check_counter_choice(VkResult (*call)(const VkQueryPoolPerformanceCreateInfoKHR *)) {
    VkQueryPoolPerformanceCreateInfoKHR bad[4] = {valid_counters, valid_counters, valid_counters, valid_counters};
    bad[0].queueFamilyIndex = FAMILY_COUNT;
    bad[1].counterIndexCount = 0;
    bad[2].pCounterIndices = NULL;
    bad[3].pCounterIndices = (const uint32_t[]){0, DRIVER_COUNTERS};
    MUST(call(&valid_counters));
    EXPECT(call(&bad[0]), "VkQueryPoolPerformanceCreateInfoKHR-queueFamilyIndex-03236");
    EXPECT(call(&bad[1]), "VkQueryPoolPerformanceCreateInfoKHR-counterIndexCount-arraylength");
    EXPECT(call(&bad[2]), "VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-parameter");
    EXPECT(call(&bad[3]), "VkQueryPoolPerformanceCreateInfoKHR-pCounterIndices-03321");
    EXPECT_TEXT("pCounterIndices[1] is 6");
}

TEST(counters_of_a_pool, RULES) {
    check_counter_choice(create_counters);
    EXPECT(create_counters(NULL), "VkQueryPoolCreateInfo-queryType-03222");
    RESTART(.without = "performanceCounterQueryPools");
    EXPECT(create_counters(&valid_counters), "VkQueryPoolPerformanceCreateInfoKHR-performanceCounterQueryPools-03237");
}

TEST(counting_passes, RULES) {
    check_counter_choice(count_passes);
    VkQueryPoolPerformanceCreateInfoKHR untyped = valid_counters;
    untyped.sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO;
    EXPECT(count_passes(&untyped), "VkQueryPoolPerformanceCreateInfoKHR-sType-sType");
    EXPECT(count_passes(NULL),
           "vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pPerformanceQueryCreateInfo-parameter");
    EXPECT(vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR(session.physical_device, &valid_counters, NULL),
           "vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR-pNumPasses-parameter");
}

TEST(video_profile_features, RULES) {
    VkVideoEncodeProfileRgbConversionInfoVALVE conversion = {
        .sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE};
    VkQueryType type = VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
    create(type, 0, video_profile(VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR));
    create(type, 0, video_profile(VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR));
    create(type, 0, &conversion);
    RESTART(.without = "videoEncodeAV1 videoDecodeVP9 videoEncodeRgbConversion");
    create(type, 0, video_profile(VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR));
    EXPECT(create(type, 0, video_profile(VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR)),
           "VkQueryPoolCreateInfo-pNext-10248");
    EXPECT(create(type, 0, video_profile(VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR)),
           "VkQueryPoolCreateInfo-pNext-10779");
    EXPECT(create(type, 0, &conversion), "VkQueryPoolCreateInfo-pNext-10918");
}

static VkResult create_feedback(uint32_t operation, uint32_t flags, uint32_t entries, uint32_t partition_flags) {
    VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR partitions = {
        VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR,
        operation ? video_profile(operation) : NULL, entries, partition_flags};
    VkQueryPoolVideoEncodeFeedbackCreateInfoKHR feedback = {
        VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR, &partitions, flags};
    return create(VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR, 0, &feedback);
}

TEST(encode_feedback, RULES) {
    uint32_t encode = VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR;
    create_feedback(encode, DRIVER_FEEDBACK, DRIVER_PARTITION_ENTRIES, DRIVER_PARTITION_FEEDBACK);
    EXPECT(create_feedback(0, 1, 0, 0), "VkQueryPoolCreateInfo-queryType-07133");
    EXPECT(create_feedback(VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR, 1, 0, 0),
           "VkQueryPoolCreateInfo-queryType-07133");
    EXPECT(create(VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR, 0, video_profile(encode)),
           "VkQueryPoolCreateInfo-queryType-07906");
    EXPECT(create_feedback(encode, 4, 0, 0), "VkQueryPoolCreateInfo-queryType-07907");
    EXPECT(create_feedback(encode, 1, 1, 0), "VkQueryPoolCreateInfo-queryType-12439");
    EXPECT(create_feedback(encode, 1, DRIVER_PARTITION_ENTRIES + 1, 1), "VkQueryPoolCreateInfo-queryType-12440");
    EXPECT(create_feedback(encode, 1, 1, 4), "VkQueryPoolCreateInfo-queryType-12441");
    RESTART(.without = "videoEncodeFeedback2");
    create_feedback(encode, 3, 0, 0);
    EXPECT(create_feedback(encode, 8, 0, 0), "VkQueryPoolCreateInfo-queryType-12437");
    EXPECT(create_feedback(encode, 1, 1, 1), "VkQueryPoolCreateInfo-queryType-12438");
}
