#include "support/query_commands.h"

static void begin(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdBeginQuery(cb, pool, query, 0);
}

static void begin_indexed(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdBeginQueryIndexedEXT(cb, pool, query, 0, 0);
}

static void end(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdEndQuery(cb, pool, query);
}

static void end_indexed(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdEndQueryIndexedEXT(cb, pool, query, 0);
}

static void write_timestamp(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdWriteTimestamp(cb, BOTTOM, pool, query);
}

static void write_timestamp2(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdWriteTimestamp2(cb, BOTTOM, pool, query);
}

static void reset(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdResetQueryPool(cb, pool, query, 1);
}

static void copy(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    copy_results(cb, pool, query, 1, AVAILABILITY);
}

static void write_structure(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdWriteAccelerationStructuresPropertiesKHR(cb, 1,
                                                  &(VkAccelerationStructureKHR){FAKE(VkAccelerationStructureKHR, 1)},
                                                  query_commands[WRITE_STRUCTURE].type, pool, query);
}

static void write_nv_structure(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdWriteAccelerationStructuresPropertiesNV(cb, 1,
                                                 &(VkAccelerationStructureNV){FAKE(VkAccelerationStructureNV, 1)},
                                                 query_commands[WRITE_NV_STRUCTURE].type, pool, query);
}

static void write_micromap(VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    vkCmdWriteMicromapsPropertiesEXT(cb, 1, &(VkMicromapEXT){FAKE(VkMicromapEXT, 1)},
                                     query_commands[WRITE_MICROMAP].type, pool, query);
}

const QueryCommand query_commands[QUERY_COMMAND_COUNT] = {
    {"vkCmdBeginQuery", OCCLUSION, begin, NULL},
    {"vkCmdBeginQueryIndexedEXT", OCCLUSION, begin_indexed, NULL},
    {"vkCmdEndQuery", OCCLUSION, end, begin},
    {"vkCmdEndQueryIndexedEXT", OCCLUSION, end_indexed, begin_indexed},
    {"vkCmdWriteTimestamp", TIMESTAMP, write_timestamp, NULL},
    {"vkCmdWriteTimestamp2", TIMESTAMP, write_timestamp2, NULL},
    {"vkCmdResetQueryPool", TIMESTAMP, reset, NULL},
    {"vkCmdCopyQueryPoolResults", TIMESTAMP, copy, NULL},
    {"vkCmdWriteAccelerationStructuresPropertiesKHR", VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR,
     write_structure, NULL},
    {"vkCmdWriteAccelerationStructuresPropertiesNV", VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV,
     write_nv_structure, NULL},
    {"vkCmdWriteMicromapsPropertiesEXT", VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, write_micromap, NULL},
};

VkCommandBuffer record_validly(const QueryCommand *command, VkCommandBuffer cb, VkQueryPool pool, uint32_t query) {
    if (command->begin)
        command->begin(cb, pool, query);
    command->record(cb, pool, query);
    return cb;
}

VkRenderPass new_render_pass(const uint32_t *view_masks, uint32_t count, bool second_version) {
    VkSubpassDescription subpasses[4] = {0};
    VkSubpassDescription2 subpasses2[4];
    for (uint32_t i = 0; i < count; i++)
        subpasses2[i] =
            (VkSubpassDescription2){.sType = VK_STRUCTURE_TYPE_SUBPASS_DESCRIPTION_2, .viewMask = view_masks[i]};
    VkRenderPassMultiviewCreateInfo views = {
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_MULTIVIEW_CREATE_INFO, .subpassCount = count, .pViewMasks = view_masks};
    VkRenderPassCreateInfo info = {.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                   .pNext = &views,
                                   .subpassCount = count,
                                   .pSubpasses = subpasses};
    VkRenderPassCreateInfo2 info2 = {
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO_2, .subpassCount = count, .pSubpasses = subpasses2};
    VkRenderPass pass;
    MUST(second_version ? vkCreateRenderPass2(session.device, &info2, NULL, &pass)
                        : vkCreateRenderPass(session.device, &info, NULL, &pass));
    keep(VK_OBJECT_TYPE_RENDER_PASS, HANDLE_KEY(pass));
    return pass;
}

void begin_render_pass(VkCommandBuffer cb, VkRenderPass pass, bool second_version) {
    VkFramebufferCreateInfo target = {
        .sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, .renderPass = pass, .width = 4, .height = 4, .layers = 1};
    VkRenderPassBeginInfo info = {
        .sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO, .renderPass = pass, .renderArea.extent = {4, 4}};
    MUST(vkCreateFramebuffer(session.device, &target, NULL, &info.framebuffer));
    keep(VK_OBJECT_TYPE_FRAMEBUFFER, HANDLE_KEY(info.framebuffer));
    if (second_version)
        vkCmdBeginRenderPass2(cb, &info, &(VkSubpassBeginInfo){.sType = VK_STRUCTURE_TYPE_SUBPASS_BEGIN_INFO});
    else
        vkCmdBeginRenderPass(cb, &info, VK_SUBPASS_CONTENTS_INLINE);
}

const VkVideoProfileInfoKHR *video_profile(uint32_t operation) {
    static VkVideoProfileInfoKHR profile;
    profile =
        (VkVideoProfileInfoKHR){VK_STRUCTURE_TYPE_VIDEO_PROFILE_INFO_KHR,    NULL,
                                (VkVideoCodecOperationFlagBitsKHR)operation, VK_VIDEO_CHROMA_SUBSAMPLING_420_BIT_KHR,
                                VK_VIDEO_COMPONENT_BIT_DEPTH_8_BIT_KHR,      VK_VIDEO_COMPONENT_BIT_DEPTH_8_BIT_KHR};
    return &profile;
}

VkCommandBuffer record_video(uint32_t family, uint32_t operation, VkVideoSessionCreateFlagsKHR flags) {
    VkVideoSessionCreateInfoKHR info = {.sType = VK_STRUCTURE_TYPE_VIDEO_SESSION_CREATE_INFO_KHR,
                                        .flags = flags,
                                        .pVideoProfile = video_profile(operation)};
    VkVideoBeginCodingInfoKHR coding = {.sType = VK_STRUCTURE_TYPE_VIDEO_BEGIN_CODING_INFO_KHR};
    MUST(vkCreateVideoSessionKHR(session.device, &info, NULL, &coding.videoSession));
    keep(VK_OBJECT_TYPE_VIDEO_SESSION_KHR, HANDLE_KEY(coding.videoSession));
    VkCommandBuffer cb = record_on(family);
    vkCmdBeginVideoCodingKHR(cb, &coding);
    return cb;
}

VkQueryPool video_pool(int32_t type, uint32_t operation) {
    VkQueryPoolVideoEncodeFeedbackCreateInfoKHR feedback = {
        VK_STRUCTURE_TYPE_QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR, video_profile(operation), 3};
    VkQueryPoolCreateInfo info = query_pool_info((VkQueryType)type, 4);
    info.pNext = type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR ? feedback.pNext : &feedback;
    VkQueryPool pool;
    MUST(try_query_pool(&info, &pool));
    host_reset(pool, 0, info.queryCount);
    return pool;
}
