// Queries in video coding scopes.
#include "support/query_commands.h"
#include "support/test.h"

#define STATUS_ONLY VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR
#define FEEDBACK VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR
#define H264 VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR
#define H265 VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR
#define INLINE VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR

static VkCommandBuffer coding(VkVideoSessionCreateFlagsKHR flags) {
    return record_video(FAMILY_VIDEO, H264, flags);
}

TEST(beginning_a_query, RULES) {
    VkQueryPool status = video_pool(STATUS_ONLY, H264);
    VkQueryPool feedback = video_pool(FEEDBACK, H264);
    VkCommandBuffer cb = coding(0);
    begin_and_end(cb, status, 0);
    begin_and_end(cb, feedback, 0);
    vkCmdBeginQuery(cb, status, 1, 0);
    for (const QueryCommand *begin = &query_commands[BEGIN]; begin <= &query_commands[BEGIN_INDEXED]; begin++) {
        EXPECT(begin->record(cb, feedback, 1), "%s-None-07127", begin->name);
        EXPECT(begin->record(coding(INLINE), status, 0), "%s-None-08370", begin->name);
        EXPECT(begin->record(coding(0), video_pool(STATUS_ONLY, H265), 0), "%s-queryType-07128", begin->name);
        EXPECT(begin->record(coding(0), ready_query_pool(STATUS_ONLY, 1), 0), "%s-queryType-07128", begin->name);
        EXPECT(begin->record(record_on(FAMILY_VIDEO), feedback, 0), "%s-queryType-07129", begin->name);
        EXPECT(begin->record(coding(0), video_pool(FEEDBACK, H265), 0), "%s-queryType-07130", begin->name);
        EXPECT(begin->record(coding(0), ready_query_pool(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 1), 0), "%s-queryType-07131",
               begin->name);
    }
}

TEST(profiles_are_compared_in_depth, TEST_DRIVER) {
    VkVideoProfileInfoKHR profile = *video_profile(H264);
    profile.pNext =
        &(VkVideoEncodeUsageInfoKHR){.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_USAGE_INFO_KHR, .tuningMode = 1};
    VkQueryPoolCreateInfo info = query_pool_info(STATUS_ONLY, 1);
    info.pNext = &profile;
    VkQueryPool pool;
    MUST(try_query_pool(&info, &pool));
    EXPECT(vkCmdBeginQuery(coding(0), pool, 0, 0), "vkCmdBeginQuery-queryType-07128");
}

TEST(commands_that_stay_outside, RULES | NEEDS_STOPS) {
    VkQueryPool pool = video_pool(STATUS_ONLY, H264);
    VkCommandBuffer cb = coding(0);
    EXPECT(vkCmdBeginQueryIndexedEXT(cb, pool, 0, 0, 0), "vkCmdBeginQueryIndexedEXT-videocoding");
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 1), "vkCmdResetQueryPool-videocoding");
    EXPECT(copy_results(cb, pool, 0, 1, STATUS), "vkCmdCopyQueryPoolResults-videocoding");
    timestamp(cb, ready_query_pool(TIMESTAMP, 1), 0);
    vkCmdBeginQuery(cb, pool, 0, 0);
    EXPECT(vkCmdEndQueryIndexedEXT(cb, pool, 0, 0), "vkCmdEndQueryIndexedEXT-videocoding");
    vkCmdEndQuery(cb, pool, 0);
    vkCmdEndVideoCodingKHR(cb, NULL);
    vkCmdResetQueryPool(cb, pool, 0, 1);
    record_validly(&query_commands[END_INDEXED], cb, pool, 0);
}

TEST(inline_queries_make_results_available, VARIANTS) {
    VkQueryPool pool = video_pool(STATUS_ONLY, H264);
    for (uint32_t query = 0; query < 3; query++) {
        VkVideoInlineQueryInfoKHR queries = {VK_STRUCTURE_TYPE_VIDEO_INLINE_QUERY_INFO_KHR, NULL, pool, query, 1};
        VkCommandBuffer cb = coding(query < 2 ? INLINE : 0);
        if (query)
            vkCmdEncodeVideoKHR(
                cb, &(VkVideoEncodeInfoKHR){.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_INFO_KHR, .pNext = &queries});
        else
            vkCmdDecodeVideoKHR(
                cb, &(VkVideoDecodeInfoKHR){.sType = VK_STRUCTURE_TYPE_VIDEO_DECODE_INFO_KHR, .pNext = &queries});
        vkCmdEndVideoCodingKHR(cb, NULL);
        submit(finish(cb));
    }
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
    EXPECT_TEXT("vkCmdEncodeVideoKHR");
    host_reset(pool, 2, 1); // its session was not for inline queries, so the structure was ignored
    VkCommandBuffer copy = work();
    copy_results(copy, pool, 0, 2, WAIT | STATUS);
    submit(done(copy));
}

static VkCommandBuffer operate(VkCommandBuffer cb, bool encodes, VkQueryPool pool, uint32_t first, uint32_t count) {
    VkVideoInlineQueryInfoKHR queries = {VK_STRUCTURE_TYPE_VIDEO_INLINE_QUERY_INFO_KHR, NULL, pool, first, count};
    if (encodes)
        vkCmdEncodeVideoKHR(
            cb, &(VkVideoEncodeInfoKHR){.sType = VK_STRUCTURE_TYPE_VIDEO_ENCODE_INFO_KHR, .pNext = &queries});
    else
        vkCmdDecodeVideoKHR(
            cb, &(VkVideoDecodeInfoKHR){.sType = VK_STRUCTURE_TYPE_VIDEO_DECODE_INFO_KHR, .pNext = &queries});
    return cb;
}

TEST(inline_queries, RULES) {
    for (int encodes = 0; encodes < 2; encodes++) {
#define EITHER(decoding, encoding) "%s", encodes ? "vkCmdEncodeVideoKHR-" encoding : "vkCmdDecodeVideoKHR-" decoding
        VkQueryPool pool = video_pool(STATUS_ONLY, H264);
        VkCommandBuffer cb = coding(INLINE);
        operate(cb, encodes, VK_NULL_HANDLE, 9, 9);
        operate(cb, encodes, pool, 3, 1);
        EXPECT(operate(cb, encodes, pool, 4, 1), "VkVideoInlineQueryInfoKHR-queryPool-08372");
        EXPECT(operate(cb, encodes, FAKE(VkQueryPool, 1), 0, 1), "VkVideoInlineQueryInfoKHR-queryPool-parameter");
        EXPECT(operate(cb, encodes, pool, 0, 2), EITHER("pNext-08365", "pNext-08360"));
        operate(cb, encodes, pool, 3, 2);
        TAKE_MESSAGE(1, EITHER("pNext-08365", "pNext-08360"));
        TAKE_MESSAGE(0, "VkVideoInlineQueryInfoKHR-queryPool-08373");
        EXPECT(operate(cb, encodes, encodes ? ready_query_pool(TIMESTAMP, 1) : video_pool(FEEDBACK, H264), 0, 1),
               EITHER("queryType-08367", "queryType-08362"));
        EXPECT(operate(cb, encodes, video_pool(STATUS_ONLY, H265), 0, 1), EITHER("queryPool-08368", "queryPool-08363"));
        EXPECT(operate(record_video(FAMILY_UNIVERSAL, H264, INLINE), encodes, pool, 0, 1),
               EITHER("queryType-08369", "queryType-08364"));
        operate(cb, true, video_pool(FEEDBACK, H264), 0, 1);
        vkCmdEndVideoCodingKHR(cb, NULL);
        cb = finish(cb);
        submit(cb);
        cb = operate(coding(INLINE), encodes, pool, 3, 1);
        vkCmdEndVideoCodingKHR(cb, NULL);
        EXPECT(submit(finish(cb)), EITHER("pNext-08366", "pNext-08361"));

        cb = coding(0);
        for (uint32_t query = 0; query < 2; query++) {
            vkCmdBeginQuery(cb, pool, query, 0);
            operate(cb, encodes, VK_NULL_HANDLE, 0, 0);
            EXPECT(operate(cb, encodes, VK_NULL_HANDLE, 0, 0), EITHER("opCount-07134", "opCount-07174"));
            vkCmdEndQuery(cb, pool, query);
        }
    }
}
