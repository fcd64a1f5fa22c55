// One fault in a call hides no other, unless that other follows from it.
#include "support/query_commands.h"
#include "support/test.h"

#define EXPECT_BOTH(statement, first, second) \
    do { \
        EXPECT_SILENCE(); \
        statement; \
        TAKE_MESSAGE(1, first); \
        TAKE_MESSAGE(0, second); \
    } while (0)

TEST(in_results, ANY_DRIVER) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    VkBuffer buffer = new_buffer(64);
    uint64_t data[8];
    EXPECT_BOTH(vkCmdCopyQueryPoolResults(record(), pool, 1, 2, buffer, 0, 0, 0),
                "vkCmdCopyQueryPoolResults-firstQuery-09437", "vkCmdCopyQueryPoolResults-queryCount-09438");
    EXPECT_BOTH(vkCmdCopyQueryPoolResults(record(), pool, 2, 1, buffer, 2, 4, 0),
                "vkCmdCopyQueryPoolResults-firstQuery-09436", "vkCmdCopyQueryPoolResults-flags-00822");
    EXPECT_BOTH(vkGetQueryPoolResults(session.device, pool, 0, 2, sizeof(data), data, 0, STATUS),
                "vkGetQueryPoolResults-queryCount-09438", "vkGetQueryPoolResults-queryType-11874");
    EXPECT_BOTH(vkGetQueryPoolResults(session.device, pool, 0, 2, 4, data, 4, PARTIAL),
                "vkGetQueryPoolResults-queryType-09439", "vkGetQueryPoolResults-dataSize-00817");
    EXPECT_BOTH(vkGetQueryPoolResults(session.device, pool, 0, 1, 0, NULL, 4, 0),
                "vkGetQueryPoolResults-dataSize-arraylength", "vkGetQueryPoolResults-pData-parameter");
    EXPECT_BOTH(vkCmdCopyQueryPoolResults(record(), VK_NULL_HANDLE, 0, 1, buffer, 64, 4, 0),
                "vkCmdCopyQueryPoolResults-queryPool-parameter", "vkCmdCopyQueryPoolResults-dstOffset-00819");
    // The size that a wrong count would need is no second fault.
    EXPECT(vkCmdCopyQueryPoolResults(record(), pool, 0, 1000, buffer, 0, 4, 0),
           "vkCmdCopyQueryPoolResults-firstQuery-09437");
}

TEST(in_streams, TEST_DRIVER) {
    RESTART(.without = "primitivesGeneratedQueryWithNonZeroStreams");
    VkQueryPool pool = ready_query_pool(VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 1);
    EXPECT_BOTH(vkCmdBeginQueryIndexedEXT(record(), pool, 0, 0, DRIVER_STREAMS),
                "vkCmdBeginQueryIndexedEXT-queryType-06690", "vkCmdBeginQueryIndexedEXT-queryType-06691");
    EXPECT_BOTH(vkCmdEndQueryIndexedEXT(record(), pool, 1, DRIVER_STREAMS), "vkCmdEndQueryIndexedEXT-query-02343",
                "vkCmdEndQueryIndexedEXT-queryType-06694");
}

TEST(in_a_command_buffer_that_cannot_take_the_command, ANY_DRIVER) {
    VkQueryPool timestamps = ready_query_pool(TIMESTAMP, 1);
    VkQueryPool occlusions = ready_query_pool(OCCLUSION, 1);
    VkCommandBuffer ended = finish(record());
    EXPECT_BOTH(vkCmdBeginQuery(ended, timestamps, 0, 0), "vkCmdBeginQuery-commandBuffer-recording",
                "vkCmdBeginQuery-queryType-02804");
    EXPECT_BOTH(timestamp(ended, occlusions, 0), "vkCmdWriteTimestamp-commandBuffer-recording",
                "vkCmdWriteTimestamp-queryPool-01416");
    EXPECT(vkCmdEndQuery(ended, occlusions, 0), "vkCmdEndQuery-commandBuffer-recording");
    EXPECT_BOTH(vkCmdBeginQuery(record(), timestamps, 1, 0), "vkCmdBeginQuery-queryType-02804",
                "vkCmdBeginQuery-query-00802");
    VkCommandBuffer cb = record();
    begin_rendering(cb, 0, 0);
    EXPECT_BOTH(vkCmdResetQueryPool(cb, timestamps, 0, 2), "vkCmdResetQueryPool-renderpass",
                "vkCmdResetQueryPool-firstQuery-09437");
    vkCmdEndRendering(cb);
}
