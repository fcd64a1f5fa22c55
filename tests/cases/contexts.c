// Where a query command may be recorded.
#include "support/query_commands.h"
#include "support/test.h"

#define FOR_EACH_COMMAND(first, last) \
    for (const QueryCommand *command = &query_commands[first]; command <= &query_commands[last]; command++)

TEST(outside_recording, ANY_DRIVER | RULES) {
    NEEDS("transformFeedback");
    FOR_EACH_COMMAND (BEGIN, COPY) {
        VkQueryPool pool = ready_query_pool(command->type, 1);
        VkCommandBuffer fresh = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
        EXPECT(command->record(fresh, pool, 0), "%s-commandBuffer-recording", command->name);
        EXPECT(command->record(finish(record()), pool, 0), "%s-commandBuffer-recording", command->name);
        VkCommandBuffer cb = record_validly(command, record(), pool, 0);
        MUST(vkResetCommandPool(session.device, usual_command_pool(0), 0));
        EXPECT(command->record(cb, pool, 0), "%s-commandBuffer-recording", command->name);
    }
}

TEST(queue_families, RULES) {
    FOR_EACH_COMMAND (BEGIN, COPY) {
        bool is_timestamp = command == &query_commands[WRITE_TIMESTAMP] || command == &query_commands[WRITE_TIMESTAMP2];
        VkQueryPoolCreateInfo info = query_pool_info(command->type == OCCLUSION ? STATISTICS : TIMESTAMP, 1);
        info.pipelineStatistics = VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT;
        VkQueryPool pool;
        MUST(try_query_pool(&info, &pool));
        record_validly(command, record_on(is_timestamp ? FAMILY_TRANSFER : FAMILY_COMPUTE), pool, 0);
        EXPECT(command->record(record_on(is_timestamp ? FAMILY_SPARSE : FAMILY_TRANSFER), pool, 0),
               "%s-commandBuffer-cmdpool", command->name);
    }
}

TEST(inside_a_render_pass, ANY_DRIVER | RULES) {
    FOR_EACH_COMMAND (RESET, COPY) {
        VkQueryPool pool = ready_query_pool(command->type, 1);
        VkCommandBuffer cb = record();
        begin_rendering(cb, 0, 0);
        EXPECT(command->record(cb, pool, 0), "%s-renderpass", command->name);
        vkCmdEndRendering(cb);
        command->record(cb, pool, 0);
        VkRenderPass pass = new_render_pass(&(uint32_t){0}, 1, false);
        begin_render_pass(cb, pass, false);
        EXPECT(command->record(cb, pool, 0), "%s-renderpass", command->name);
        vkCmdEndRenderPass(cb);
        command->record(cb, pool, 0);

        VkCommandBufferInheritanceInfo inheritance = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                      .renderPass = pass};
        VkCommandBuffer secondary = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
        MUST(try_begin(secondary, 0, &inheritance));
        command->record(secondary, pool, 0);
        finish(secondary);
        MUST(try_begin(secondary, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, &inheritance));
        EXPECT(command->record(secondary, pool, 0), "%s-renderpass", command->name);
    }
}

static VkCommandBuffer with_pass(VkCommandBuffer cb, VkRenderingFlags flags) {
    begin_rendering(cb, 0, flags);
    vkCmdEndRendering(cb);
    return cb;
}

TEST(while_suspended, ANY_DRIVER | RULES | NEEDS_STOPS) {
    NEEDS("transformFeedback");
    FOR_EACH_COMMAND (BEGIN, COPY) {
        VkQueryPool pool = ready_query_pool(command->type, 1);
        VkCommandBuffer cb = with_pass(record(), VK_RENDERING_SUSPENDING_BIT);
        EXPECT(command->record(cb, pool, 0), "%s-suspended", command->name);
        record_validly(command, with_pass(cb, VK_RENDERING_RESUMING_BIT), pool, 0);
    }
}

TEST(suspended_across_command_buffers, ANY_DRIVER | RULES | NEEDS_STOPS) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    VkCommandBuffer suspends = finish(with_pass(record(), VK_RENDERING_SUSPENDING_BIT));
    VkCommandBuffer resumes = with_pass(record(), VK_RENDERING_RESUMING_BIT);
    timestamp(resumes, pool, 0);
    finish(resumes);
    EXPECT(SUBMIT(.run = {suspends, timestamp_work(pool, 1), resumes}), "vkCmdWriteTimestamp-suspended");
    SUBMIT(.run = {suspends, resumes, timestamp_work(pool, 1)});

    VkCommandBuffer secondaries[] = {finish(with_pass(record_secondary(), VK_RENDERING_SUSPENDING_BIT)),
                                     record_secondary()};
    vkCmdResetQueryPool(secondaries[1], pool, 0, 1);
    finish(secondaries[1]);
    EXPECT(vkCmdExecuteCommands(record(), 2, secondaries), "vkCmdResetQueryPool-suspended");
    VkCommandBuffer primary = record();
    vkCmdExecuteCommands(primary, 1, secondaries);
    EXPECT(vkCmdResetQueryPool(primary, pool, 0, 1), "vkCmdResetQueryPool-suspended");
}

TEST(per_tile_execution, RULES | NEEDS_STOPS) {
    static const char *const numbers[] = {"10681", "10681", "10682", "10682", "10640", "10639"};
    FOR_EACH_COMMAND (BEGIN, WRITE_TIMESTAMP2) {
        VkQueryPool pool = ready_query_pool(command->type, 1);
        VkCommandBuffer cb = record();
        begin_rendering(cb, 0, 0);
        vkCmdBeginPerTileExecutionQCOM(cb, NULL);
        EXPECT(command->record(cb, pool, 0), "%s-None-%s", command->name, numbers[command - query_commands]);
        vkCmdEndPerTileExecutionQCOM(cb, NULL);
        record_validly(command, cb, pool, 0);
    }
}

TEST(protected_command_buffers, RULES | NEEDS_STOPS) {
    static const char *const numbers[] = {"01885", "01885", "01886", "02344"};
    VkCommandBuffer cb =
        new_command_buffer(new_command_pool(0, VK_COMMAND_POOL_CREATE_PROTECTED_BIT), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    MUST(try_begin(cb, 0, NULL));
    VkQueryPool pool = ready_query_pool(OCCLUSION, 1);
    vkCmdResetQueryPool(cb, pool, 0, 1);
    FOR_EACH_COMMAND (BEGIN, END_INDEXED) {
        record_validly(command, record(), pool, 0);
        EXPECT(command->record(cb, pool, 0), "%s-commandBuffer-%s", command->name, numbers[command - query_commands]);
    }
}

TEST(query_indices_and_views, ANY_DRIVER | RULES | NEEDS_STOPS) {
    NEEDS("transformFeedback");
    static const char *const index_numbers[] = {"00802", "00802", "00810", "02343", "04904", "04903"};
    static const char *const view_numbers[] = {"00808", "00808", "00812", "02345", "00831", "03865"};
    FOR_EACH_COMMAND (BEGIN, WRITE_TIMESTAMP2) {
        VkQueryPool pool = ready_query_pool(command->type, 4);
        record_validly(command, record(), pool, 3);
        EXPECT(command->record(record(), pool, 4), "%s-query-%s", command->name,
               index_numbers[command - query_commands]);
        EXPECT(command->record(record(), pool, UINT32_MAX), "%s-query-%s", command->name,
               index_numbers[command - query_commands]);
        VkCommandBuffer cb = record();
        begin_rendering(cb, 0x15, 0);
        EXPECT(command->record(cb, pool, 2), "%s-query-%s", command->name, view_numbers[command - query_commands]);
        record_validly(command, cb, pool, 1);
    }
}

TEST(each_subpass_has_its_own_views, ANY_DRIVER | RULES) {
    VkQueryPool pool = ready_query_pool(TIMESTAMP, 2);
    for (int second_version = 0; second_version < 2; second_version++) {
        VkRenderPass pass = new_render_pass((uint32_t[]){1, 3}, 2, second_version);
        VkCommandBuffer cb = record();
        begin_render_pass(cb, pass, second_version);
        timestamp(cb, pool, 1);
        if (second_version)
            vkCmdNextSubpass2(cb, &(VkSubpassBeginInfo){.sType = VK_STRUCTURE_TYPE_SUBPASS_BEGIN_INFO},
                              &(VkSubpassEndInfo){.sType = VK_STRUCTURE_TYPE_SUBPASS_END_INFO});
        else
            vkCmdNextSubpass(cb, VK_SUBPASS_CONTENTS_INLINE);
        EXPECT(timestamp(cb, pool, 1), "vkCmdWriteTimestamp-query-00831");
        vkCmdEndRenderPass(cb);
        timestamp(cb, pool, 1);

        VkCommandBufferInheritanceRenderingInfo rendering = {
            .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO,
            .viewMask = 3,
            .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
        VkCommandBufferInheritanceInfo inheritance = {.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                      .pNext = second_version ? &rendering : NULL,
                                                      .renderPass = second_version ? VK_NULL_HANDLE : pass,
                                                      .subpass = 1};
        VkCommandBuffer secondary = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
        MUST(try_begin(secondary, VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, &inheritance));
        timestamp(secondary, pool, 0);
        EXPECT(timestamp(secondary, pool, 1), "vkCmdWriteTimestamp-query-00831");
    }
}
