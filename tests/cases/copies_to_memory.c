// vkCmdCopyQueryPoolResultsToMemoryKHR.
#include "support/query_commands.h"
#include "support/test.h"

#define ID(name) "vkCmdCopyQueryPoolResultsToMemoryKHR-" name

typedef struct {
    VkCommandBuffer cb;
    VkQueryPool pool;
    uint32_t first;
    uint32_t count; // 0 stands for 1, as a size of 0 does for 64
    VkDeviceAddress offset;
    VkDeviceSize size;
    VkDeviceSize stride;
    VkAddressCommandFlagsKHR address_flags;
    VkQueryResultFlags flags;
} Copy;

static VkCommandBuffer copy_to_memory(Copy copy) {
    VkCommandBuffer cb = copy.cb ? copy.cb : record();
    VkStridedDeviceAddressRangeKHR range = {new_address() + copy.offset, copy.size ? copy.size : 64, copy.stride};
    vkCmdCopyQueryPoolResultsToMemoryKHR(cb, copy.pool, copy.first, copy.count ? copy.count : 1, &range,
                                         copy.address_flags, copy.flags);
    return cb;
}
#define TO_MEMORY(...) copy_to_memory((Copy){.pool = __VA_ARGS__})

TEST(its_arguments, ANY_DRIVER | RULES) {
    NEEDS("deviceAddressCommands");
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    TO_MEMORY(pool, .first = 1, .offset = 4, .size = 4);
    TO_MEMORY(pool, .count = 2, .offset = 8, .size = 32, .stride = 16, .flags = WIDE | AVAILABILITY);
    EXPECT(TO_MEMORY(pool, .first = 2), ID("firstQuery-09436"));
    EXPECT(TO_MEMORY(pool, .count = 3, .stride = 4), ID("firstQuery-09437"));
    EXPECT(TO_MEMORY(pool, .count = 2), ID("queryCount-09438"));
    EXPECT(TO_MEMORY(pool, .offset = 2), ID("flags-13077"));
    EXPECT(TO_MEMORY(pool, .stride = 6), ID("flags-13077"));
    EXPECT(TO_MEMORY(pool, .offset = 4, .flags = WIDE), ID("flags-13078"));
    EXPECT(TO_MEMORY(pool, .count = 2, .stride = 12, .flags = WIDE), ID("flags-13078"));
    EXPECT(TO_MEMORY(pool, .count = 2, .size = 31, .stride = 16, .flags = WIDE | AVAILABILITY), ID("pDstRange-13079"));
    EXPECT(vkCmdCopyQueryPoolResultsToMemoryKHR(record(), pool, 0, 2, NULL, 0, 0), ID("pDstRange-parameter"));
    EXPECT(TO_MEMORY(VK_NULL_HANDLE), ID("queryPool-parameter"));
    EXPECT(TO_MEMORY(pool, .flags = 1 << 20), ID("queryResultFlags-parameter"));
    EXPECT(TO_MEMORY(pool, .flags = PARTIAL), ID("queryType-09439"));
    EXPECT(TO_MEMORY(pool, .flags = STATUS), ID("queryType-11874"));
    EXPECT(TO_MEMORY(pool, .flags = STATUS | AVAILABILITY), ID("flags-09443"));
}

TEST(its_address_flags, ANY_DRIVER | RULES) {
    NEEDS("deviceAddressCommands");
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    uint32_t storage = VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR;
    uint32_t feedback = VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR;
    TO_MEMORY(pool, .address_flags = storage | feedback);
    EXPECT(TO_MEMORY(pool, .address_flags = VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR), ID("dstFlags-13085"));
    EXPECT(TO_MEMORY(pool, .address_flags = storage | VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR),
           ID("dstFlags-13100"));
    EXPECT(TO_MEMORY(pool, .address_flags = feedback | VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR),
           ID("dstFlags-13101"));
    EXPECT(TO_MEMORY(pool, .address_flags = 1 << 20), ID("dstFlags-parameter"));
}

TEST(what_its_queries_hold, ANY_DRIVER | RULES) {
    NEEDS("deviceAddressCommands");
    EXPECT(submit(finish(TO_MEMORY(new_query_pool(TIMESTAMP, 1)))), ID("None-13076"));
    VkQueryPool pool = ready_query_pool(OCCLUSION, 2);
    EXPECT(submit(finish(TO_MEMORY(pool, .flags = WAIT))), ID("None-13084"));
    VkCommandBuffer cb = record();
    vkCmdBeginQuery(cb, pool, 0, 0);
    EXPECT(TO_MEMORY(pool, .cb = cb), ID("None-13083"));
    vkCmdEndQuery(cb, pool, 0);
    submit(finish(TO_MEMORY(pool, .cb = cb, .flags = WAIT)));
    submit(finish(TO_MEMORY(pool, .first = 1, .flags = AVAILABILITY)));
    EXPECT(host_reset(pool, 1, 1), QUERIES_IN_FLIGHT);
}

TEST(where_it_is_recorded, ANY_DRIVER | RULES) {
    NEEDS("deviceAddressCommands");
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    EXPECT(TO_MEMORY(pool, .cb = finish(record())), ID("commandBuffer-recording"));
    VkCommandBuffer cb = record();
    begin_rendering(cb, 0, VK_RENDERING_SUSPENDING_BIT);
    EXPECT(TO_MEMORY(pool, .cb = cb), ID("renderpass"));
    vkCmdEndRendering(cb);
    EXPECT(TO_MEMORY(pool, .cb = cb), ID("suspended"));
    EXPECT(vkCmdCopyQueryPoolResultsToMemoryKHR(NULL, pool, 0, 1, NULL, 0, 0), ID("commandBuffer-parameter"));
}

TEST(other_queues_and_devices, RULES) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    TO_MEMORY(pool, .cb = record_on(FAMILY_TRANSFER));
    EXPECT(TO_MEMORY(pool, .cb = record_on(FAMILY_SPARSE)), ID("commandBuffer-cmdpool"));
    EXPECT(TO_MEMORY(pool, .cb = record_video(FAMILY_VIDEO, VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR, 0)),
           ID("videocoding"));
    VkDevice other;
    VkQueryPool foreign;
    VkQueryPoolCreateInfo info = query_pool_info(TIMESTAMP, 1);
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    MUST(vkCreateQueryPool(other, &info, NULL, &foreign));
    EXPECT(TO_MEMORY(foreign), ID("commonparent"));
    vkDestroyQueryPool(other, foreign, NULL);
    vkDestroyDevice(other, NULL);
}

TEST(other_query_types, RULES) {
    VkQueryPool status = ready_query_pool(VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, 1);
    TO_MEMORY(status, .flags = STATUS);
    EXPECT(TO_MEMORY(status), ID("queryType-09442"));
    EXPECT(TO_MEMORY(ready_query_pool(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 1), .flags = PARTIAL), ID("queryType-12424"));
    EXPECT(TO_MEMORY(ready_query_pool(VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL, 1)), ID("queryType-13082"));
    acquire_profiling_lock();
    VkQueryPool counters = counter_pool(1, 0, 2);
    EXPECT(TO_MEMORY(counters, .flags = WIDE), ID("queryType-09440"));
    submit(query_work(counters, 0));
    EXPECT(submit(finish(TO_MEMORY(counters))), ID("queryType-09441"));
    SUBMIT(.run = {query_work(counters, 0), finish(TO_MEMORY(counters))}, .pass = 1);
    session.driver->no_counter_copies = true;
    RESTART(0);
    EXPECT(TO_MEMORY(counter_pool(1, 0, 1)), ID("queryType-13081"));
}
