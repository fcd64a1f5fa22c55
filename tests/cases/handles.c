// Null, destroyed, foreign and garbage handles.
#include "support/query_commands.h"
#include "support/resources.h"
#include "support/test.h"

typedef enum { NULL_HANDLE, DESTROYED, GARBAGE, BAD_KINDS } BadKind;

static const char *const explanations[BAD_KINDS] = {"is VK_NULL_HANDLE", "which has been", "which is not a live"};

static VkQueryPool bad_query_pool(BadKind kind) {
    VkQueryPool pool = new_query_pool(TIMESTAMP, 1);
    destroy_query_pool(pool);
    return kind == DESTROYED ? pool : kind == GARBAGE ? FAKE(VkQueryPool, 1) : VK_NULL_HANDLE;
}

static VkDescriptorPool bad_descriptor_pool(BadKind kind) {
    VkDescriptorPool pool = new_descriptor_pool(1, 0);
    destroy_descriptor_pool(pool);
    return kind == DESTROYED ? pool : kind == GARBAGE ? FAKE(VkDescriptorPool, 1) : VK_NULL_HANDLE;
}

// Under lavapipe's real pointers a handle could also be that of an object destroyed earlier, so there are none yet.
typedef struct {
    VkDevice device;
    VkQueryPool queries;
    VkDescriptorPool descriptors;
    VkDescriptorSetLayout layout;
    VkDescriptorSet set;
    VkBuffer buffer;
} Stranger;

static Stranger meet_stranger(void) {
    VkDevice own = session.device;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &session.device));
    Stranger stranger = {session.device,
                         new_query_pool(TIMESTAMP, 1),
                         new_descriptor_pool(1, FREE_SETS),
                         new_set_layout(NULL, 0, 0, NULL),
                         VK_NULL_HANDLE,
                         unbound_buffer(64, VK_BUFFER_USAGE_TRANSFER_DST_BIT, 0, NULL)};
    MUST(try_set(stranger.descriptors, stranger.layout, NULL, &stranger.set));
    session.device = own;
    uint64_t handles[] = {HANDLE_KEY(stranger.queries), HANDLE_KEY(stranger.descriptors), HANDLE_KEY(stranger.layout),
                          HANDLE_KEY(stranger.buffer)};
    for (size_t i = 0; i < LENGTH_OF(handles); i++)
        forget(handles[i]);
    return stranger;
}

static void dismiss(const Stranger *stranger) {
    vkDestroyQueryPool(stranger->device, stranger->queries, NULL);
    vkDestroyDescriptorPool(stranger->device, stranger->descriptors, NULL);
    vkDestroyDescriptorSetLayout(stranger->device, stranger->layout, NULL);
    vkDestroyBuffer(stranger->device, stranger->buffer, NULL);
    vkDestroyDevice(stranger->device, NULL);
}

static size_t command_count(void) {
    return session.driver ? QUERY_COMMAND_COUNT : PLAIN_COMMAND_COUNT;
}

static void call_with_device(VkDevice device, VkQueryPool queries, VkDescriptorPool descriptors, VkDescriptorSet set,
                             const char *text) {
    VkQueryPoolCreateInfo query_info = query_pool_info(TIMESTAMP, 1);
    VkDescriptorPoolCreateInfo descriptor_info = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1};
    VkDescriptorSetAllocateInfo allocation = {VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, NULL, descriptors, 1,
                                              &(VkDescriptorSetLayout){usual_set_layout()}};
    uint64_t result;
    EXPECT(vkGetQueryPoolResults(device, queries, 0, 1, sizeof(result), &result, 0, 0),
           "vkGetQueryPoolResults-device-parameter");
    EXPECT_TEXT(text);
    EXPECT(vkResetQueryPool(device, queries, 0, 1), "vkResetQueryPool-device-parameter");
    EXPECT(vkResetDescriptorPool(device, descriptors, 0), "vkResetDescriptorPool-device-parameter");
    EXPECT(vkCreateQueryPool(device, &query_info, NULL, &(VkQueryPool){0}), "vkCreateQueryPool-device-parameter");
    EXPECT(vkDestroyQueryPool(device, queries, NULL), "vkDestroyQueryPool-device-parameter");
    EXPECT(vkCreateDescriptorPool(device, &descriptor_info, NULL, &(VkDescriptorPool){0}),
           "vkCreateDescriptorPool-device-parameter");
    EXPECT(vkDestroyDescriptorPool(device, descriptors, NULL), "vkDestroyDescriptorPool-device-parameter");
    EXPECT(vkAllocateDescriptorSets(device, &allocation, &(VkDescriptorSet){0}),
           "vkAllocateDescriptorSets-device-parameter");
    EXPECT(vkFreeDescriptorSets(device, descriptors, 1, &set), "vkFreeDescriptorSets-device-parameter");
    if (session.driver) {
        VkAcquireProfilingLockInfoKHR lock = {.sType = VK_STRUCTURE_TYPE_ACQUIRE_PROFILING_LOCK_INFO_KHR};
        EXPECT(vkAcquireProfilingLockKHR(device, &lock), "vkAcquireProfilingLockKHR-device-parameter");
        EXPECT(vkReleaseProfilingLockKHR(device), "vkReleaseProfilingLockKHR-device-parameter");
    }
}

TEST(devices, ANY_DRIVER | RULES) {
    VkQueryPool queries = ready_query_pool(TIMESTAMP, 1);
    VkDescriptorPool descriptors = new_descriptor_pool(2, FREE_SETS);
    VkDescriptorSet set = new_set(descriptors);
    VkDevice destroyed;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &destroyed));
    vkDestroyDevice(destroyed, NULL);
    VkDevice bad[BAD_KINDS] = {NULL, destroyed, HANDLE_OF(VkDevice, 0x1234)};
    for (BadKind kind = 0; kind < BAD_KINDS; kind++)
        call_with_device(bad[kind], queries, descriptors, set, explanations[kind]);
    get_results(queries, 0, 1, AVAILABILITY);
    free_set(descriptors, set);
    reset_descriptor_pool(descriptors);
}

TEST(command_buffers, ANY_DRIVER | RULES) {
    NEEDS("transformFeedback");
    for (const QueryCommand *command = query_commands; command < query_commands + PLAIN_COMMAND_COUNT; command++) {
        VkQueryPool pool = ready_query_pool(command->type, 1);
        VkCommandBuffer freed = record_validly(command, record(), pool, 0);
        vkFreeCommandBuffers(session.device, usual_command_pool(0), 1, &freed);
        VkCommandBuffer bad[BAD_KINDS] = {NULL, freed, HANDLE_OF(VkCommandBuffer, 0x1234)};
        for (BadKind kind = 0; kind < BAD_KINDS; kind++) {
            EXPECT(command->record(bad[kind], pool, 0), "%s-commandBuffer-parameter", command->name);
            EXPECT_TEXT(explanations[kind]);
        }
    }
}

TEST(destroying_a_command_pool_frees_its_command_buffers, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 1);
    VkCommandPool commands = new_command_pool(0, 0);
    VkCommandBuffer cb = new_command_buffer(commands, VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    forget(HANDLE_KEY(commands));
    vkDestroyCommandPool(session.device, commands, NULL);
    EXPECT(vkCmdResetQueryPool(cb, pool, 0, 1), "vkCmdResetQueryPool-commandBuffer-parameter");
}

TEST(query_pools, ANY_DRIVER | RULES) {
    NEEDS("transformFeedback");
    for (BadKind kind = 0; kind < BAD_KINDS; kind++) {
        VkCommandBuffer cb = record();
        VkQueryPool bad = bad_query_pool(kind);
        EXPECT(get_results(bad, 0, 1, 0), "vkGetQueryPoolResults-queryPool-parameter");
        EXPECT_TEXT(explanations[kind]);
        EXPECT(host_reset(bad, 0, 1), "vkResetQueryPool-queryPool-parameter");
        if (kind == NULL_HANDLE)
            vkDestroyQueryPool(session.device, bad, NULL);
        else
            EXPECT(vkDestroyQueryPool(session.device, bad, NULL), "vkDestroyQueryPool-queryPool-parameter");
        for (const QueryCommand *command = query_commands; command < query_commands + command_count(); command++)
            EXPECT(command->record(cb, bad, 0), "%s-queryPool-parameter", command->name);
    }
    for (const QueryCommand *command = query_commands; command < query_commands + command_count(); command++)
        record_validly(command, record(), ready_query_pool(command->type, 1), 0);
}

TEST(descriptor_pools, ANY_DRIVER | RULES) {
    VkDescriptorSet set = new_set(new_descriptor_pool(1, FREE_SETS));
    for (BadKind kind = 0; kind < BAD_KINDS; kind++) {
        VkDescriptorPool bad = bad_descriptor_pool(kind);
        EXPECT(reset_descriptor_pool(bad), "vkResetDescriptorPool-descriptorPool-parameter");
        EXPECT_TEXT(explanations[kind]);
        EXPECT(try_set(bad, usual_set_layout(), NULL, NULL), "VkDescriptorSetAllocateInfo-descriptorPool-parameter");
        EXPECT(free_set(bad, set), "vkFreeDescriptorSets-descriptorPool-parameter");
        if (kind == NULL_HANDLE)
            vkDestroyDescriptorPool(session.device, bad, NULL);
        else
            EXPECT(vkDestroyDescriptorPool(session.device, bad, NULL),
                   "vkDestroyDescriptorPool-descriptorPool-parameter");
    }
}

TEST(buffers_and_layouts, ANY_DRIVER | RULES) {
    VkQueryPool queries = ready_query_pool(TIMESTAMP, 1);
    VkDescriptorPool descriptors = new_descriptor_pool(8, 0);
    VkBuffer buffers[BAD_KINDS] = {VK_NULL_HANDLE, new_buffer(64), FAKE(VkBuffer, 1)};
    VkDescriptorSetLayout layouts[BAD_KINDS] = {VK_NULL_HANDLE, new_set_layout(NULL, 0, 0, NULL),
                                                FAKE(VkDescriptorSetLayout, 1)};
    VkCommandBuffer cb = record();
    vkCmdCopyQueryPoolResults(cb, queries, 0, 1, buffers[DESTROYED], 0, 0, 0);
    try_set(descriptors, layouts[DESTROYED], NULL, NULL);
    forget(HANDLE_KEY(buffers[DESTROYED]));
    forget(HANDLE_KEY(layouts[DESTROYED]));
    vkDestroyBuffer(session.device, buffers[DESTROYED], NULL);
    vkDestroyDescriptorSetLayout(session.device, layouts[DESTROYED], NULL);
    for (BadKind kind = 0; kind < BAD_KINDS; kind++) {
        EXPECT(vkCmdCopyQueryPoolResults(cb, queries, 0, 1, buffers[kind], 0, 0, 0),
               "vkCmdCopyQueryPoolResults-dstBuffer-parameter");
        EXPECT_TEXT(explanations[kind]);
        EXPECT(try_set(descriptors, layouts[kind], NULL, NULL), "VkDescriptorSetAllocateInfo-pSetLayouts-parameter");
        EXPECT_TEXT(explanations[kind]);
    }
}

TEST(objects_of_another_device, ANY_DRIVER | RULES) {
    NEEDS("transformFeedback");
    Stranger stranger = meet_stranger();
    VkDescriptorPool own = new_descriptor_pool(1, FREE_SETS);
    VkCommandBuffer cb = record();
    EXPECT(get_results(stranger.queries, 0, 1, 0), "vkGetQueryPoolResults-queryPool-parent");
    EXPECT_TEXT("which belongs to VkDevice");
    EXPECT(host_reset(stranger.queries, 0, 1), "vkResetQueryPool-queryPool-parent");
    EXPECT(vkDestroyQueryPool(session.device, stranger.queries, NULL), "vkDestroyQueryPool-queryPool-parent");
    EXPECT(reset_descriptor_pool(stranger.descriptors), "vkResetDescriptorPool-descriptorPool-parent");
    EXPECT(vkDestroyDescriptorPool(session.device, stranger.descriptors, NULL),
           "vkDestroyDescriptorPool-descriptorPool-parent");
    EXPECT(free_set(stranger.descriptors, stranger.set), "vkFreeDescriptorSets-descriptorPool-parent");
    EXPECT(free_set(own, stranger.set), "vkFreeDescriptorSets-pDescriptorSets-parent");
    EXPECT(try_set(stranger.descriptors, usual_set_layout(), NULL, NULL), "VkDescriptorSetAllocateInfo-commonparent");
    EXPECT(try_set(own, stranger.layout, NULL, NULL), "VkDescriptorSetAllocateInfo-commonparent");
    EXPECT(bind_set(cb, stranger.set), "vkCmdBindDescriptorSets-commonparent");
    EXPECT_TEXT("which belongs to VkDevice");
    for (const QueryCommand *command = query_commands; command < query_commands + command_count(); command++)
        EXPECT(command->record(cb, stranger.queries, 0), "%s-commonparent", command->name);
    EXPECT(vkCmdCopyQueryPoolResults(cb, ready_query_pool(TIMESTAMP, 1), 0, 1, stranger.buffer, 0, 0, 0),
           "vkCmdCopyQueryPoolResults-commonparent");
    vkResetQueryPool(stranger.device, stranger.queries, 0, 1);
    dismiss(&stranger);
}

TEST(two_devices_may_hand_out_one_value, TEST_DRIVER) {
    session.driver->reuse_handles = true;
    VkQueryPool own = ready_query_pool(TIMESTAMP, 1);
    VkDevice other;
    MUST(create_device(session.physical_device, &(SessionOptions){0}, &other));
    vkDestroyFence(other, HANDLE_OF(VkFence, HANDLE_KEY(own)), NULL); // makes the driver give that value out next
    VkQueryPoolCreateInfo info = query_pool_info(OCCLUSION, 8);
    VkQueryPool same;
    MUST(vkCreateQueryPool(other, &info, NULL, &same));
    assert_true(same == own);
    submit(timestamp_work(own, 0));
    vkResetQueryPool(other, same, 0, 8);
    vkDestroyQueryPool(other, same, NULL);
    vkDestroyDevice(other, NULL);
    EXPECT(host_reset(own, 0, 1), QUERIES_IN_FLIGHT);
}

// The layer keeps one device at hand, and must let go of it whichever goes first.
TEST(devices_die_in_any_order, TEST_DRIVER) {
    enum { COUNT = 3 };
    for (size_t first = 0; first < COUNT; first++) {
        VkDevice devices[COUNT];
        for (size_t i = 0; i < COUNT; i++)
            MUST(create_device(session.physical_device, &(SessionOptions){0}, &devices[i]));
        for (size_t dead = 0; dead < COUNT; dead++) {
            vkDestroyDevice(devices[(first + dead) % COUNT], NULL);
            for (size_t i = 0; i < COUNT; i++) {
                EXPECT(vkUpdateDescriptorSets(devices[(first + i) % COUNT], 1, NULL, 0, NULL),
                       "vkUpdateDescriptorSets-%s-parameter", i <= dead ? "device" : "pDescriptorWrites");
            }
        }
    }
}

TEST(equal_objects_may_share_a_handle, TEST_DRIVER) {
    session.driver->reuse_handles = true;
    VkDescriptorSetLayout first = new_set_layout(NULL, 0, 0, NULL);
    vkDestroyFence(session.device, HANDLE_OF(VkFence, HANDLE_KEY(first)), NULL);
    assert_true(new_set_layout(NULL, 0, 0, NULL) == first);
    session.driver->reuse_handles = false;
    VkDescriptorPool pools[] = {new_descriptor_pool(4, FREE_SETS), new_descriptor_pool(4, FREE_SETS)};
    DESTROY(DescriptorSetLayout, first);
    try_set(pools[0], first, NULL, NULL);
    DESTROY(DescriptorSetLayout, first);
    EXPECT(try_set(pools[0], first, NULL, NULL), "VkDescriptorSetAllocateInfo-pSetLayouts-parameter");

    session.driver->set_handles = SETS_ALL_EQUAL;
    for (int round = 0; round < 8; round++) {
        VkDescriptorSet set = new_set(pools[0]);
        assert_true(new_set(pools[1]) == set);
        reset_descriptor_pool(pools[0]);
        submit(bind_work(set));
        wait_idle();
        free_set(pools[1], set);
    }
}

TEST(pools_left_at_device_destruction, ANY_DRIVER | RULES) {
    VkQueryPool queries = new_query_pool(TIMESTAMP, 1);
    name_object(VK_OBJECT_TYPE_QUERY_POOL, HANDLE_KEY(queries), "gpu timers");
    forget(HANDLE_KEY(queries));
    EXPECT(end_session(), "vkDestroyDevice-device-05137");
    EXPECT_TEXT("VkQueryPool 'gpu timers'");
    RESTART(0);
    VkDescriptorPool descriptors = new_descriptor_pool(1, 0);
    name_object(VK_OBJECT_TYPE_DESCRIPTOR_POOL, HANDLE_KEY(descriptors), "materials");
    forget(HANDLE_KEY(descriptors));
    EXPECT(end_session(), "vkDestroyDevice-device-05137");
    EXPECT_TEXT("VkDescriptorPool 'materials'");
}
