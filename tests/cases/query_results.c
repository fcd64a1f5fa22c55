// Ranges, and the flags, alignment, stride and size of results, on the host and in buffers.
#include "support/query_commands.h"
#include "support/test.h"

enum { ROOM = 1024 };

typedef struct {
    uint32_t first;
    uint32_t count;
    VkQueryResultFlags flags;
    uint64_t stride;
    uint32_t offset;
    uint32_t size; // from the offset on; 0 for plenty
} Request;

static void read_on_host(VkQueryPool pool, Request request) {
    static uint64_t memory[ROOM];
    vkGetQueryPoolResults(session.device, pool, request.first, request.count, request.size ? request.size : ROOM,
                          (char *)memory + request.offset, request.stride, request.flags);
}

static void read_to_buffer(VkQueryPool pool, Request request) {
    VkBuffer buffer = new_buffer(request.offset + (request.size ? request.size : ROOM));
    vkCmdCopyQueryPoolResults(record(), pool, request.first, request.count, buffer, request.offset, request.stride,
                              request.flags);
}

static const struct Reader {
    const char *name;
    void (*read)(VkQueryPool pool, Request request);
    const char *start_32, *start_64, *stride_32, *stride_64, *size;
} readers[] = {
    {"vkGetQueryPoolResults", read_on_host, "flags-02828", "flags-00815", "queryCount-12251", "queryCount-12252",
     "dataSize-00817"},
    {"vkCmdCopyQueryPoolResults", read_to_buffer, "flags-00822", "flags-00823", "queryCount-12254", "queryCount-12255",
     "dstBuffer-00824"},
};

#define FOR_EACH_READER for (const struct Reader *reader = readers; reader < readers + LENGTH_OF(readers); reader++)
#define READ(pool, ...) reader->read(pool, (Request){__VA_ARGS__})
#define EXPECT_RULE(statement, suffix) EXPECT(statement, "%s-%s", reader->name, suffix)

TEST(ranges, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 4);
    FOR_EACH_READER {
        READ(pool, .first = 3, .count = 1);
        READ(pool, .first = 0, .count = 4, .stride = 4);
        EXPECT_RULE(READ(pool, .first = 4, .count = 1), "firstQuery-09436");
        EXPECT_RULE(READ(pool, .first = 4, .count = 0), "firstQuery-09436");
        EXPECT_RULE(READ(pool, .first = 3, .count = 2, .stride = 4), "firstQuery-09437");
        EXPECT_RULE(READ(pool, .first = 2, .count = UINT32_MAX, .stride = 4), "firstQuery-09437");
    }
}

TEST(reset_ranges, ANY_DRIVER | RULES | VARIANTS) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 4);
    VkCommandBuffer cb = work();
    host_reset(pool, 3, 1);
    host_reset(pool, 3, 0);
    vkCmdResetQueryPool(cb, pool, 3, 1);
    EXPECT(host_reset(pool, 4, 1), "vkResetQueryPool-firstQuery-09436");
    EXPECT(host_reset(pool, 3, 2), "vkResetQueryPool-firstQuery-09437");
    EXPECT(host_reset(pool, 1, UINT32_MAX), "vkResetQueryPool-firstQuery-09437");
    EXPECT(vkCmdResetQueryPool(cb, pool, UINT32_MAX, 2), "vkCmdResetQueryPool-firstQuery-09436");
    EXPECT(vkCmdResetQueryPool(cb, pool, 3, 2), "vkCmdResetQueryPool-firstQuery-09437");
    submit(done(cb));
}

TEST(host_reset_feature, ANY_DRIVER | RULES | VARIANTS) {
    RESTART(.without = "hostQueryReset");
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    vkCmdResetQueryPool(record(), pool, 0, 1);
    EXPECT(host_reset(pool, 0, 1), "vkResetQueryPool-None-02665");
    EXPECT_TEXT(variant == VARIANT_ALIASES ? "vkResetQueryPoolEXT(): " : "vkResetQueryPool(): ");
}

TEST(alignment_and_stride, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(OCCLUSION, 4);
    FOR_EACH_READER {
        READ(pool, .count = 2, .stride = 4, .offset = 4);
        READ(pool, .count = 2, .flags = WIDE, .stride = 8, .offset = 8);
        EXPECT_RULE(READ(pool, .count = 1, .offset = 2), reader->start_32);
        EXPECT_RULE(READ(pool, .count = 1, .flags = WIDE, .offset = 4), reader->start_64);
        EXPECT_RULE(READ(pool, .count = 2, .stride = 6), reader->stride_32);
        EXPECT_RULE(READ(pool, .count = 2, .flags = WIDE, .stride = 12), reader->stride_64);
        EXPECT_RULE(READ(pool, .count = 2, .stride = 0), "queryCount-09438");
    }
}

TEST(reading_no_query_or_one_needs_no_stride, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(OCCLUSION, 4);
    FOR_EACH_READER {
        READ(pool, .count = 0, .size = 1);
        READ(pool, .count = 1, .stride = 0, .size = 4);
        READ(pool, .count = 1, .stride = 3, .size = 4);
        READ(pool, .count = 1, .stride = UINT64_MAX, .size = 4);
        READ(pool, .count = 3, .stride = 100, .size = 204);
        EXPECT_RULE(READ(pool, .count = 3, .stride = 100, .size = 203), reader->size);
        EXPECT_TEXT("needs 204");
        EXPECT_RULE(READ(pool, .count = 3, .stride = UINT64_C(1) << 63), reader->size);
        EXPECT_RULE(READ(pool, .count = 2, .stride = UINT64_MAX - 3), reader->size);
    }
}

static void check_result_size(VkQueryPool pool, VkQueryResultFlags flags, uint32_t bytes) {
    FOR_EACH_READER {
        READ(pool, .count = 1, .flags = flags, .size = bytes);
        EXPECT_RULE(READ(pool, .count = 1, .flags = flags, .size = bytes - 1), reader->size);
    }
}

TEST(sizes_of_common_results, ANY_DRIVER | RULES) {
    static const struct {
        VkQueryType type;
        uint32_t values;
    } types[] = {{OCCLUSION, 1},
                 {TIMESTAMP, 1},
                 {STATISTICS, 2},
                 {VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, 2},
                 {VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 1}};
    for (size_t i = 0; i < LENGTH_OF(types); i++) {
        VkQueryPool pool = ready_query_pool(types[i].type, 1);
        check_result_size(pool, 0, 4 * types[i].values);
        check_result_size(pool, WIDE, 8 * types[i].values);
        check_result_size(pool, AVAILABILITY, 4 * (types[i].values + 1));
        check_result_size(pool, WIDE | AVAILABILITY, 8 * (types[i].values + 1));
    }
}

static VkQueryPool measured_counter_pool(uint32_t passes) {
    VkQueryPool pool = counter_pool(2, 0, passes);
    acquire_profiling_lock();
    for (uint32_t pass = 0; pass < passes; pass++)
        SUBMIT(.run = {query_work(pool, 0), query_work(pool, 1)}, .pass = pass);
    return pool;
}

TEST(sizes_of_other_results, RULES) {
    uint32_t encode = VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR;
    check_result_size(measured_counter_pool(3), 0, 24);
    check_result_size(video_pool(VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, encode), STATUS, 4);
    check_result_size(video_pool(VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR, encode), STATUS | WIDE, 24);
    check_result_size(ready_query_pool(VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, 1), WIDE, 8);
    check_result_size(ready_query_pool(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 1), AVAILABILITY, 8);
    for (QueryCommandId id = WRITE_STRUCTURE; id < QUERY_COMMAND_COUNT; id++)
        check_result_size(ready_query_pool(query_commands[id].type, 1), WIDE, 8);
}

TEST(common_flags, ANY_DRIVER | RULES) {
    VkQueryPool occlusion = ready_query_pool(OCCLUSION, 1);
    VkQueryPool timestamps = ready_query_pool(TIMESTAMP, 1);
    FOR_EACH_READER {
        READ(occlusion, .count = 1, .flags = PARTIAL | AVAILABILITY | WIDE);
        EXPECT_RULE(READ(timestamps, .count = 1, .flags = PARTIAL), "queryType-09439");
        EXPECT_RULE(READ(occlusion, .count = 1, .flags = STATUS), "queryType-11874");
        EXPECT_RULE(READ(occlusion, .count = 1, .flags = 0x20), "flags-parameter");
    }
}

TEST(flags_of_other_types, RULES) {
    VkQueryPool status = video_pool(VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR);
    VkQueryPool elapsed = ready_query_pool(VK_QUERY_TYPE_TIME_ELAPSED_QCOM, 1);
    VkQueryPool counters = measured_counter_pool(2);
    FOR_EACH_READER {
        READ(status, .count = 1, .flags = STATUS);
        READ(elapsed, .count = 1, .flags = AVAILABILITY);
        READ(counters, .count = 1, .flags = WAIT);
        EXPECT_RULE(READ(status, .count = 1), "queryType-09442");
        EXPECT_RULE(READ(status, .count = 1, .flags = STATUS | AVAILABILITY), "flags-09443");
        EXPECT_RULE(READ(elapsed, .count = 1, .flags = PARTIAL), "queryType-12424");
        EXPECT_RULE(READ(elapsed, .count = 1, .flags = STATUS), "queryType-12424");
        static const VkQueryResultFlags forbidden[] = {WIDE, PARTIAL, AVAILABILITY, STATUS};
        for (size_t i = 0; i < LENGTH_OF(forbidden); i++)
            EXPECT_RULE(READ(counters, .count = 1, .flags = forbidden[i]), "queryType-09440");
    }
}

TEST(layout_of_counters, RULES) {
    const struct Reader *reader = &readers[0];
    VkQueryPool pool = measured_counter_pool(3);
    READ(pool, .count = 2, .stride = 24, .offset = 8);
    EXPECT_RULE(READ(pool, .count = 1, .offset = 4), "queryType-03229");
    EXPECT_RULE(READ(pool, .count = 2, .stride = 28), "queryCount-12253");
    EXPECT_RULE(READ(pool, .count = 2, .stride = 16), "queryType-04519");
}

TEST(results_that_overlap_draw_advice, ANY_DRIVER | RULES) {
    FOR_EACH_READER {
        VkQueryPool pool = ready_query_pool(STATISTICS, 2);
        READ(pool, .count = 2, .flags = WIDE, .stride = 16);
        EXPECT(READ(pool, .count = 2, .flags = WIDE, .stride = 8), ADVICE("results-overlap"));
        READ(pool, .count = 2, .flags = WIDE, .stride = 8); // once for each pool
    }
    const struct Reader *reader = &readers[0];
    VkQueryPool pool = ready_query_pool(STATISTICS, 2);
    READ(pool, .count = 2, .flags = WIDE | AVAILABILITY, .stride = 24);
    EXPECT_RULE(READ(pool, .count = 2, .flags = WIDE | AVAILABILITY, .stride = 16), "stride-08993");
}

TEST(host_memory, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    uint64_t result;
    vkGetQueryPoolResults(session.device, pool, 0, 1, sizeof(result), &result, 0, AVAILABILITY);
    EXPECT(vkGetQueryPoolResults(session.device, pool, 0, 1, sizeof(result), NULL, 0, AVAILABILITY),
           "vkGetQueryPoolResults-pData-parameter");
    EXPECT(vkGetQueryPoolResults(session.device, pool, 0, 1, 0, &result, 0, AVAILABILITY),
           "vkGetQueryPoolResults-dataSize-arraylength");
}

static void copy_to(VkBuffer buffer, VkDeviceSize offset) {
    vkCmdCopyQueryPoolResults(record(), ready_query_pool(TIMESTAMP, 1), 0, 1, buffer, offset, 0, 0);
}

TEST(destination_buffers, ANY_DRIVER | RULES) {
    VkDeviceMemory memory = new_memory();
    VkBuffer buffer = unbound_buffer(64, VK_BUFFER_USAGE_TRANSFER_DST_BIT, 0, NULL);
    VkBuffer source = unbound_buffer(64, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, 0, NULL);
    EXPECT(copy_to(buffer, 0), "vkCmdCopyQueryPoolResults-dstBuffer-00826");
    MUST(vkBindBufferMemory2(
        session.device, 1,
        &(VkBindBufferMemoryInfo){VK_STRUCTURE_TYPE_BIND_BUFFER_MEMORY_INFO, NULL, buffer, memory, 0}));
    MUST(vkBindBufferMemory(session.device, source, memory, 0));
    copy_to(buffer, 60);
    EXPECT(copy_to(buffer, 64), "vkCmdCopyQueryPoolResults-dstOffset-00819");
    EXPECT(copy_to(source, 0), "vkCmdCopyQueryPoolResults-dstBuffer-00825");
    forget(HANDLE_KEY(memory));
    vkFreeMemory(session.device, memory, NULL);
    EXPECT(copy_to(buffer, 0), "vkCmdCopyQueryPoolResults-dstBuffer-00826");
    EXPECT_TEXT("whose memory has been freed");
}

TEST(sparse_buffers_and_wide_usage, TEST_DRIVER) {
    VkBufferUsageFlags2CreateInfo usage = {VK_STRUCTURE_TYPE_BUFFER_USAGE_FLAGS_2_CREATE_INFO, NULL,
                                           VK_BUFFER_USAGE_TRANSFER_DST_BIT};
    copy_to(unbound_buffer(64, 0, VK_BUFFER_CREATE_SPARSE_BINDING_BIT, &usage), 0);
    usage.usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
    EXPECT(
        copy_to(unbound_buffer(64, VK_BUFFER_USAGE_TRANSFER_DST_BIT, VK_BUFFER_CREATE_SPARSE_BINDING_BIT, &usage), 0),
        "vkCmdCopyQueryPoolResults-dstBuffer-00825");
}

TEST(pools_that_cannot_be_copied, RULES) {
    VkQueryPool intel = ready_query_pool(VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL, 1);
    get_results(intel, 0, 1, 0);
    EXPECT(copy_results(record(), intel, 0, 1, 0), "vkCmdCopyQueryPoolResults-queryType-02734");
    copy_results(record(), counter_pool(1, 0, 1), 0, 1, 0);
    session.driver->no_counter_copies = true;
    RESTART(0);
    EXPECT(copy_results(record(), counter_pool(1, 0, 1), 0, 1, 0), "vkCmdCopyQueryPoolResults-queryType-03232");
}
