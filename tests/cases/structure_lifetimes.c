// An acceleration structure is in use while a command builds or copies it.
#include "support/draws.h"
#include "support/test.h"

#define IN_FLIGHT "vkDestroyAccelerationStructureKHR-accelerationStructure-02442"

typedef struct {
    VkAccelerationStructureKHR handle;
    VkBuffer buffer;
} Structure;

static Structure new_structure(void) {
    Structure structure = {.buffer = bound_buffer(256, VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, NULL)};
    VkAccelerationStructureCreateInfoKHR info = {VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR,
                                                 .buffer = structure.buffer, .size = 256};
    MUST(vkCreateAccelerationStructureKHR(session.device, &info, NULL, &structure.handle));
    return structure;
}

static void destroy_structure(Structure structure) {
    vkDestroyAccelerationStructureKHR(session.device, structure.handle, NULL);
}

typedef enum { BUILD, BUILD_INDIRECTLY, DESERIALIZE, UPDATE, COPY, SERIALIZE, WAYS } Way;

// Those before UPDATE have no source, and SERIALIZE has no destination.
static VkCommandBuffer work_on(Way way, VkAccelerationStructureKHR source, VkAccelerationStructureKHR destination) {
    VkCommandBuffer cb = work();
    VkAccelerationStructureBuildGeometryInfoKHR build = {
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR,
        .mode = way == UPDATE ? VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR
                              : VK_BUILD_ACCELERATION_STRUCTURE_MODE_BUILD_KHR,
        .srcAccelerationStructure = source, .dstAccelerationStructure = destination};
    if (way == BUILD || way == UPDATE)
        vkCmdBuildAccelerationStructuresKHR(cb, 1, &build, NULL);
    else if (way == BUILD_INDIRECTLY)
        vkCmdBuildAccelerationStructuresIndirectKHR(cb, 1, &build, NULL, NULL, NULL);
    else if (way == DESERIALIZE)
        LOOK_UP(vkCmdCopyMemoryToAccelerationStructureKHR)
    (cb, &(VkCopyMemoryToAccelerationStructureInfoKHR){.dst = destination});
    else if (way == COPY)
        vkCmdCopyAccelerationStructureKHR(cb, &(VkCopyAccelerationStructureInfoKHR){.src = source, .dst = destination});
    else LOOK_UP(vkCmdCopyAccelerationStructureToMemoryKHR)(
        cb, &(VkCopyAccelerationStructureToMemoryInfoKHR){.src = source});
    return done(cb);
}

TEST(each_command_uses_the_structures_that_it_takes, RULES | VARIANTS | NEEDS_STOPS) {
    for (Way way = BUILD; way < WAYS; way++) {
        Structure structures[] = {new_structure(), new_structure()};
        const bool is_used[] = {way >= UPDATE, way <= COPY};
        MUST(submit(work_on(way, structures[0].handle, structures[1].handle)));
        for (size_t i = 0; i < 2; i++) {
            if (!is_used[i]) {
                destroy_structure(structures[i]);
                continue;
            }
            EXPECT(destroy_structure(structures[i]), IN_FLIGHT);
            EXPECT_TEXT("AccelerationStructure");
            EXPECT(vkDestroyBuffer(session.device, structures[i].buffer, NULL), "vkDestroyBuffer-buffer-00922");
        }
        wait_idle();
        for (size_t i = 0; i < 2; i++) {
            if (is_used[i])
                destroy_structure(structures[i]);
        }
    }
}

TEST(a_structure_outlasts_the_recording, RULES | VARIANTS) {
    for (Way way = BUILD; way < WAYS; way++) {
        Structure structure = new_structure();
        VkCommandBuffer cb = work_on(way, structure.handle, structure.handle);
        destroy_structure(structure);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    }
}

TEST(serializing_needs_a_recording, RULES) {
    VkCommandBuffer cb = record();
    LOOK_UP(vkCmdCopyAccelerationStructureToMemoryKHR)(cb, NULL);
    EXPECT(LOOK_UP(vkCmdCopyAccelerationStructureToMemoryKHR)(finish(cb), NULL),
           "vkCmdCopyAccelerationStructureToMemoryKHR-commandBuffer-recording");
}

// As engines compact them: the result of the query proves that the build is over.
TEST(a_measured_structure_is_free_once_its_size_is_there, VARIANTS) {
    const VkQueryType type = VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR;
    Structure structure = new_structure();
    VkQueryPool pool = ready_query_pool(type, 1);
    VkCommandBuffer cb = work();
    vkCmdBuildAccelerationStructuresKHR(
        cb, 1, &(VkAccelerationStructureBuildGeometryInfoKHR){.dstAccelerationStructure = structure.handle}, NULL);
    barrier(cb, ALL_COMMANDS, ALL_COMMANDS);
    vkCmdWriteAccelerationStructuresPropertiesKHR(cb, 1, &structure.handle, type, pool, 0);
    MUST(submit(done(cb)));
    MUST(get_results(pool, 0, 1, WAIT));
    destroy_structure(structure);
}
