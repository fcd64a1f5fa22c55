// Writing the properties of acceleration structures and micromaps.
#include "support/query_commands.h"
#include "support/test.h"

#define STRUCTURE FAKE(VkAccelerationStructureKHR, 1)
#define COMPACTED_SIZE VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR
#define POINTERS VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR
#define WITHOUT_COMPACTION "vkCmdWriteAccelerationStructuresPropertiesKHR-accelerationStructures-03431"

static void write_type(QueryCommandId id, VkCommandBuffer cb, VkQueryType type, VkQueryPool pool, uint32_t first,
                       uint32_t count) {
    const uint64_t handles[] = {HANDLE_KEY(STRUCTURE), HANDLE_KEY(STRUCTURE)};
    if (id == WRITE_STRUCTURE)
        vkCmdWriteAccelerationStructuresPropertiesKHR(cb, count, (const void *)handles, type, pool, first);
    else if (id == WRITE_NV_STRUCTURE)
        vkCmdWriteAccelerationStructuresPropertiesNV(cb, count, (const void *)handles, type, pool, first);
    else
        vkCmdWriteMicromapsPropertiesEXT(cb, count, (const void *)handles, type, pool, first);
}

static const struct {
    const char *unknown_type, *wrong_type, *pool_type, *range, *not_reset, *compaction;
} ids[] = {
    {"queryType-parameter", "queryType-06742", "queryPool-02493", "query-04880", "queryPool-02494",
     "accelerationStructures-03431"},
    {"queryType-parameter", "queryType-06216", "queryPool-03755", NULL, "queryPool-03756",
     "pAccelerationStructures-06215"},
    {"queryType-07503", "queryType-07503", "queryPool-07525", "query-07528", "None-12417", "pMicromaps-07502"},
};

#define FOR_EACH_WRITER for (QueryCommandId id = WRITE_STRUCTURE; id < QUERY_COMMAND_COUNT; id++)
#define EXPECT_RULE(statement, member) \
    EXPECT(statement, "%s-%s", query_commands[id].name, ids[id - WRITE_STRUCTURE].member)

TEST(types_and_ranges, RULES) {
    VkQueryPool timestamps = ready_query_pool(TIMESTAMP, 4);
    FOR_EACH_WRITER {
        VkQueryType type = query_commands[id].type;
        VkQueryPool pool = ready_query_pool(type, 4);
        VkCommandBuffer cb = record();
        write_type(id, cb, type, pool, 2, 2);
        EXPECT_RULE(write_type(id, cb, (VkQueryType)77, pool, 0, 1), unknown_type);
        EXPECT_RULE(write_type(id, cb, TIMESTAMP, timestamps, 0, 1), wrong_type);
        EXPECT_RULE(write_type(id, cb, type, timestamps, 0, 1), pool_type);
        if (ids[id - WRITE_STRUCTURE].range) {
            EXPECT_RULE(write_type(id, cb, type, pool, 3, 2), range);
            EXPECT_RULE(write_type(id, cb, type, pool, 4, 1), range);
            EXPECT_RULE(write_type(id, cb, type, pool, 1, UINT32_MAX), range);
        }
    }
}

TEST(property_writes_make_queries_available, RULES | VARIANTS) {
    FOR_EACH_WRITER {
        VkQueryType type = query_commands[id].type;
        VkQueryPool pool = new_query_pool(type, 2);
        VkCommandBuffer cb = work();
        vkCmdResetQueryPool(cb, pool, 0, 2);
        write_type(id, cb, type, pool, 0, 2);
        copy_results(cb, pool, 0, 2, WAIT);
        submit(done(cb));
        VkCommandBuffer again = work();
        write_type(id, again, type, pool, 1, 1);
        EXPECT_RULE(submit(done(again)), not_reset);
        EXPECT(host_reset(pool, 0, 1), QUERIES_IN_FLIGHT);
    }
}

static VkAccelerationStructureBuildGeometryInfoKHR build_info(bool compactable, VkAccelerationStructureTypeKHR level) {
    return (VkAccelerationStructureBuildGeometryInfoKHR){
        .sType = VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR,
        .type = level,
        .flags = compactable ? VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR : 0,
        .dstAccelerationStructure = STRUCTURE};
}

static VkCommandBuffer building(QueryCommandId id, bool compactable) {
    VkCommandBuffer cb = record();
    VkAccelerationStructureBuildGeometryInfoKHR structure =
        build_info(compactable, VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR);
    VkAccelerationStructureInfoNV nv = {.sType = VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_INFO_NV,
                                        .flags = structure.flags};
    VkMicromapBuildInfoEXT micromap = {.sType = VK_STRUCTURE_TYPE_MICROMAP_BUILD_INFO_EXT,
                                       .flags = compactable ? VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT : 0,
                                       .dstMicromap = FAKE(VkMicromapEXT, 1)};
    if (id == WRITE_STRUCTURE)
        vkCmdBuildAccelerationStructuresKHR(cb, 1, &structure, NULL);
    else if (id == WRITE_NV_STRUCTURE)
        vkCmdBuildAccelerationStructureNV(cb, &nv, VK_NULL_HANDLE, 0, VK_FALSE, FAKE(VkAccelerationStructureNV, 1),
                                          VK_NULL_HANDLE, VK_NULL_HANDLE, 0);
    else
        vkCmdBuildMicromapsEXT(cb, 1, &micromap);
    return cb;
}

static VkCommandBuffer measuring(QueryCommandId id, VkCommandBuffer cb, VkQueryType type) {
    write_type(id, cb, type, ready_query_pool(type, 1), 0, 1);
    return cb;
}

TEST(compaction, RULES) {
    FOR_EACH_WRITER {
        VkQueryType type = query_commands[id].type;
        measuring(id, building(id, true), type);
        EXPECT_RULE(measuring(id, building(id, false), type), compaction);
        // What counts is the build that ran last, not the one recorded last.
        VkCommandBuffer with = finish(building(id, true));
        VkCommandBuffer without = finish(building(id, false));
        SUBMIT(.run = {without, with, finish(measuring(id, record(), type))});
        EXPECT_RULE(SUBMIT(.run = {with, without, finish(measuring(id, record(), type))}), compaction);
    }
}

TEST(other_ways_to_build, RULES) {
    VkAccelerationStructureBuildGeometryInfoKHR info = build_info(false, VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR);
    MUST(vkBuildAccelerationStructuresKHR(session.device, VK_NULL_HANDLE, 1, &info, NULL));
    submit(finish(measuring(WRITE_STRUCTURE, record(), POINTERS)));
    submit(finish(measuring(WRITE_STRUCTURE, record(), VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR)));
    EXPECT(submit(finish(measuring(WRITE_STRUCTURE, record(), COMPACTED_SIZE))), WITHOUT_COMPACTION);
    EXPECT(measuring(WRITE_STRUCTURE, building(WRITE_STRUCTURE, true), POINTERS),
           "vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-12425");

    VkCommandBuffer cb = record();
    vkCmdBuildAccelerationStructuresIndirectKHR(cb, 1, &info, NULL, NULL, NULL);
    EXPECT(measuring(WRITE_STRUCTURE, cb, COMPACTED_SIZE), WITHOUT_COMPACTION);
    vkCmdCopyAccelerationStructureKHR(
        cb, &(VkCopyAccelerationStructureInfoKHR){.sType = VK_STRUCTURE_TYPE_COPY_ACCELERATION_STRUCTURE_INFO_KHR,
                                                  .dst = STRUCTURE});
    submit(finish(measuring(WRITE_STRUCTURE, cb, COMPACTED_SIZE)));

    submit(finish(building(WRITE_STRUCTURE, false)));
    wait_idle();
    vkDestroyAccelerationStructureKHR(session.device, STRUCTURE, NULL); // the next one with this handle is another
    submit(finish(measuring(WRITE_STRUCTURE, record(), COMPACTED_SIZE)));
}
