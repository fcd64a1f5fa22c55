// The rules on vkCmdWriteTimestamp and vkCmdWriteTimestamp2, whose stage bits agree wherever both have them.
#pragma once

#include "checks/common/call.h"

void check_write_timestamp(Call *call, QueryPool *pool, uint32_t query, VkPipelineStageFlags2 stage);

// Nearly every timestamp is simple: it breaks no rule, in a way that is quick to see. The command buffer is recording.
static inline bool timestamp_is_simple(const CommandBuffer *cb, const QueryPool *pool, uint32_t query,
                                       VkPipelineStageFlags2 stage, Command command) {
    return pool && pool->type == VK_QUERY_TYPE_TIMESTAMP && query < pool->count && cb->view_count == 1 &&
           !(cb->context & (CONTEXT_SUSPENDED | CONTEXT_PER_TILE)) && cb->family.has_timestamps &&
           cb->family.flags & VK_QUEUE_TRANSFER_BIT &&
           (command == CMD_vkCmdWriteTimestamp || cb->device->features.synchronization2) &&
           (stage == VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT || stage == VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT ||
            stage == VK_PIPELINE_STAGE_ALL_COMMANDS_BIT);
}
