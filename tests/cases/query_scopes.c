// Beginning and ending queries.
#include "support/query_commands.h"
#include "support/test.h"

#define STREAM VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT
#define PRIMITIVES VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT
#define MESH VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT
#define PRECISE VK_QUERY_CONTROL_PRECISE_BIT

#define FOR_BOTH_BEGINS for (int indexed = 0; indexed < 2; indexed++)
#define BEGIN_NAME query_commands[BEGIN + indexed].name

static void begin_with(bool indexed, VkCommandBuffer cb, VkQueryPool pool, VkQueryControlFlags flags) {
    if (indexed)
        vkCmdBeginQueryIndexedEXT(cb, pool, 0, flags, 0);
    else
        vkCmdBeginQuery(cb, pool, 0, flags);
}

static void begin_type_on(bool indexed, uint32_t family, VkQueryType type) {
    begin_with(indexed, record_on(family), ready_query_pool(type, 1), 0);
}

TEST(control_flags, ANY_DRIVER | RULES) {
    FOR_BOTH_BEGINS {
        RESTART(0);
        begin_with(indexed, record(), ready_query_pool(OCCLUSION, 1), PRECISE);
        EXPECT(begin_with(indexed, record(), ready_query_pool(OCCLUSION, 1), 2), "%s-flags-parameter", BEGIN_NAME);
        EXPECT(begin_with(indexed, record(), ready_query_pool(STATISTICS, 1), PRECISE), "%s-queryType-00800",
               BEGIN_NAME);
        EXPECT(begin_type_on(indexed, 0, TIMESTAMP), "%s-queryType-02804", BEGIN_NAME);
        RESTART(.without = "occlusionQueryPrecise");
        begin_type_on(indexed, 0, OCCLUSION);
        EXPECT(begin_with(indexed, record(), ready_query_pool(OCCLUSION, 1), PRECISE), "%s-queryType-00800",
               BEGIN_NAME);
    }
}

TEST(types_that_are_not_begun, RULES) {
    static const struct {
        VkQueryType type;
        const char *number;
    } types[] = {
        {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR, "04728"},
        {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR, "04728"},
        {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR, "06741"},
        {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR, "06741"},
        {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV, "04729"},
        {VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT, "08972"},
        {VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, "08972"},
    };
    FOR_BOTH_BEGINS {
        begin_type_on(indexed, 0, VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL);
        for (size_t i = 0; i < LENGTH_OF(types); i++)
            EXPECT(begin_type_on(indexed, 0, types[i].type), "%s-queryType-%s", BEGIN_NAME, types[i].number);
    }
    begin_type_on(false, 0, MESH);
    EXPECT(begin_type_on(true, 0, MESH), "vkCmdBeginQueryIndexedEXT-queryType-07071");
}

TEST(types_and_queue_families, RULES) {
    static const struct {
        VkQueryType type;
        uint32_t good_family;
        uint32_t bad_family;
        const char *numbers[2];
    } types[] = {
        {OCCLUSION, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, FAMILY_COMPUTE, {"00803", "00803"}},
        {STATISTICS, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, FAMILY_COMPUTE, {"00804", "00804"}},
        {STREAM, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, FAMILY_COMPUTE, {"02327", "02338"}},
        {PRIMITIVES, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, FAMILY_COMPUTE, {"06687", "06689"}},
        {MESH, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, FAMILY_COMPUTE, {"07070", NULL}},
        {VK_QUERY_TYPE_TIME_ELAPSED_QCOM, FAMILY_COMPUTE, FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS, {"12423", "12423"}},
        {VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR, FAMILY_VIDEO, FAMILY_UNIVERSAL, {"07126", "07126"}},
    };
    VkQueryPoolCreateInfo info = query_pool_info(STATISTICS, 1);
    info.pipelineStatistics = VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT;
    VkQueryPool compute;
    MUST(try_query_pool(&info, &compute));
    FOR_BOTH_BEGINS {
        for (size_t i = 0; i < LENGTH_OF(types); i++) {
            if (!types[i].numbers[indexed])
                continue;
            begin_type_on(indexed, types[i].good_family, types[i].type);
            EXPECT(begin_type_on(indexed, types[i].bad_family, types[i].type), "%s-queryType-%s", BEGIN_NAME,
                   types[i].numbers[indexed]);
        }
        begin_with(indexed, record_on(FAMILY_COMPUTE), compute, 0);
        EXPECT(begin_with(indexed, record_on(FAMILY_GRAPHICS_WITHOUT_TIMESTAMPS), compute, 0), "%s-queryType-00805",
               BEGIN_NAME);
    }
}

TEST(types_that_need_support, RULES) {
    session.driver->no_stream_queries = true;
    RESTART(.without = "primitivesGeneratedQuery");
    FOR_BOTH_BEGINS {
        begin_type_on(indexed, 0, OCCLUSION);
        EXPECT(begin_type_on(indexed, 0, STREAM), "%s-queryType-%s", BEGIN_NAME, indexed ? "02341" : "02328");
        EXPECT(begin_type_on(indexed, 0, PRIMITIVES), "%s-queryType-%s", BEGIN_NAME, indexed ? "06693" : "06688");
    }
}

TEST(streams, RULES | NEEDS_STOPS) {
    VkQueryPool stream = ready_query_pool(STREAM, 1);
    VkQueryPool primitives = ready_query_pool(PRIMITIVES, 1);
    VkQueryPool occlusion = ready_query_pool(OCCLUSION, 1);
    VkCommandBuffer cb = record();
    EXPECT(vkCmdBeginQueryIndexedEXT(cb, stream, 0, 0, DRIVER_STREAMS), "vkCmdBeginQueryIndexedEXT-queryType-02339");
    EXPECT(vkCmdBeginQueryIndexedEXT(cb, primitives, 0, 0, DRIVER_STREAMS),
           "vkCmdBeginQueryIndexedEXT-queryType-06690");
    EXPECT(vkCmdBeginQueryIndexedEXT(cb, occlusion, 0, 0, 1), "vkCmdBeginQueryIndexedEXT-queryType-06692");
    vkCmdBeginQueryIndexedEXT(cb, stream, 0, 0, DRIVER_STREAMS - 1);
    vkCmdBeginQueryIndexedEXT(cb, primitives, 0, 0, DRIVER_STREAMS - 1);
    vkCmdBeginQueryIndexedEXT(cb, occlusion, 0, 0, 0);
    EXPECT(vkCmdEndQueryIndexedEXT(cb, stream, 0, DRIVER_STREAMS), "vkCmdEndQueryIndexedEXT-queryType-06694");
    EXPECT(vkCmdEndQueryIndexedEXT(cb, primitives, 0, DRIVER_STREAMS), "vkCmdEndQueryIndexedEXT-queryType-06694");
    EXPECT(vkCmdEndQueryIndexedEXT(cb, occlusion, 0, 1), "vkCmdEndQueryIndexedEXT-queryType-06695");
    EXPECT(vkCmdEndQueryIndexedEXT(cb, stream, 0, 0), "vkCmdEndQueryIndexedEXT-queryType-06696");
    vkCmdEndQueryIndexedEXT(cb, stream, 0, DRIVER_STREAMS - 1);
    vkCmdEndQueryIndexedEXT(cb, primitives, 0, DRIVER_STREAMS - 1);
    vkCmdEndQuery(cb, occlusion, 0);
    finish(cb);

    RESTART(.without = "primitivesGeneratedQueryWithNonZeroStreams");
    begin_type_on(true, 0, PRIMITIVES);
    EXPECT(vkCmdBeginQueryIndexedEXT(record(), ready_query_pool(PRIMITIVES, 1), 0, 0, 1),
           "vkCmdBeginQueryIndexedEXT-queryType-06691");
}

TEST(one_query_of_a_type_on_each_stream, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkQueryPool pool = ready_query_pool(STREAM, 3);
    VkCommandBuffer cb = record();
    vkCmdBeginQueryIndexedEXT(cb, pool, 0, 0, 0);
    vkCmdBeginQueryIndexedEXT(cb, pool, 1, 0, 1);
    EXPECT(vkCmdBeginQueryIndexedEXT(cb, pool, 2, 0, 1), "vkCmdBeginQueryIndexedEXT-queryPool-04753");
    vkCmdBeginQuery(cb, ready_query_pool(OCCLUSION, 1), 0, 0);
    EXPECT(vkCmdBeginQuery(cb, ready_query_pool(OCCLUSION, 1), 0, 0), "vkCmdBeginQuery-queryPool-01922");
    vkCmdEndQueryIndexedEXT(cb, pool, 1, 1);
    vkCmdBeginQueryIndexedEXT(cb, pool, 2, 0, 1);
}

TEST(active_and_inactive, ANY_DRIVER | RULES | NEEDS_STOPS) {
    NEEDS("transformFeedback");
    VkQueryPool pool = ready_query_pool(OCCLUSION, 3);
    VkCommandBuffer cb = record();
    vkCmdBeginQuery(cb, pool, 1, 0);
    EXPECT(vkCmdEndQuery(cb, pool, 0), "vkCmdEndQuery-None-01923");
    EXPECT(vkCmdEndQueryIndexedEXT(cb, pool, 2, 0), "vkCmdEndQueryIndexedEXT-None-02342");
    EXPECT(vkCmdEndQuery(record(), pool, 1), "vkCmdEndQuery-None-01923");
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 2), "vkCmdResetQueryPool-None-02841");
    EXPECT(copy_results(cb, pool, 1, 2, AVAILABILITY), "vkCmdCopyQueryPoolResults-None-07429");
    vkCmdResetQueryPool(cb, pool, 2, 1);
    copy_results(cb, pool, 0, 1, AVAILABILITY);
    EXPECT(vkEndCommandBuffer(cb), "vkEndCommandBuffer-commandBuffer-00061");
    vkCmdEndQuery(cb, pool, 1);
    EXPECT(vkCmdEndQuery(cb, pool, 1), "vkCmdEndQuery-None-01923");
    vkCmdResetQueryPool(cb, pool, 0, 3);
    finish(cb);
}

TEST(ending_in_another_subpass, ANY_DRIVER | RULES | NEEDS_STOPS) {
    NEEDS("transformFeedback");
    VkQueryPool pool = ready_query_pool(OCCLUSION, 1);
    VkRenderPass pass = new_render_pass((uint32_t[]){0, 0}, 2, false);
    for (const QueryCommand *end = &query_commands[END]; end <= &query_commands[END_INDEXED]; end++) {
        VkCommandBuffer cb = record();
        end->begin(cb, pool, 0);
        begin_render_pass(cb, pass, false);
        EXPECT(end->record(cb, pool, 0), "%s-None-07007", end->name);
        vkCmdNextSubpass(cb, VK_SUBPASS_CONTENTS_INLINE);
        vkCmdEndRenderPass(cb);
        end->record(cb, pool, 0);
        begin_render_pass(cb, pass, false);
        record_validly(end, cb, pool, 0);
        end->begin(cb, pool, 0);
        vkCmdNextSubpass(cb, VK_SUBPASS_CONTENTS_INLINE);
        EXPECT(end->record(cb, pool, 0), "%s-None-07007", end->name);
    }
}

static void end_pass(VkCommandBuffer cb, size_t way) {
    if (way == 0)
        vkCmdEndRenderPass(cb);
    else if (way == 1)
        vkCmdEndRenderPass2(cb, &(VkSubpassEndInfo){.sType = VK_STRUCTURE_TYPE_SUBPASS_END_INFO});
    else if (way == 2)
        vkCmdEndRendering(cb);
    else
        vkCmdEndRendering2KHR(cb, NULL);
}

TEST(active_when_the_pass_ends, ANY_DRIVER | RULES) {
    static const char *const ids[] = {"vkCmdEndRenderPass-None-07004", "vkCmdEndRenderPass2-None-07005",
                                      "vkCmdEndRendering-None-06999", "vkCmdEndRendering2KHR-None-10613"};
    VkQueryPool pool = ready_query_pool(OCCLUSION, 1);
    for (size_t way = 0; way < LENGTH_OF(ids) - !session.driver; way++) {
        VkCommandBuffer cb = record();
        if (way < 2)
            begin_render_pass(cb, new_render_pass(&(uint32_t){0}, 1, way), way);
        else
            begin_rendering(cb, 0, 0);
        vkCmdBeginQuery(cb, pool, 0, 0);
        EXPECT(end_pass(cb, way), "%s", ids[way]);
        vkCmdEndQuery(cb, pool, 0);
        end_pass(cb, way);
        finish(cb);
    }
}
