// Recording timestamps.
#include "checks/common/shortcuts.h"
#include "checks/queries/timestamps.h"
#include "hooks/common/hook.h"
#include "state/commands/recording.h"

// It calls down itself, so that the hooks can jump here and need to save nothing.
NOINLINE static void write_any_timestamp(VkCommandBuffer handle, VkPipelineStageFlags2 stage, VkQueryPool pool_handle,
                                         uint32_t query, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    QueryPool *pool = call.device ? check_query_pool(&call, pool_handle) : NULL;
    if (LIKELY(pool))
        check_write_timestamp(&call, pool, query, stage);
    if (call_stops(&call) || !call.device)
        return;
    if (LIKELY(pool))
        record_query_op(call.cb, pool, (Range){query, call.cb->view_count},
                        write_action(site.command, stage_class_of(stage), call.faulty), call.site.caller);
    if (site.command == CMD_vkCmdWriteTimestamp)
        CALL_DOWN(call.device, vkCmdWriteTimestamp, handle, (VkPipelineStageFlagBits)stage, pool_handle, query);
    else
        CALL_DOWN_AS(call.device, vkCmdWriteTimestamp2, site.command, handle, stage, pool_handle, query);
}

// Timestamps mostly go to one pool for a whole frame.
static ALWAYS_INLINE QueryPool *try_find_last_timers(CommandBuffer *cb, VkQueryPool handle) {
    QueryPool *pool = cb->last_timers;
    if (LIKELY(pool && ACQUIRE(pool->object.live_handle) == HANDLE_KEY(handle)))
        return pool;
    return cb->last_timers = object_table_try_find(&cb->device->tables[TABLE_QUERY_POOLS], HANDLE_KEY(handle));
}

// NULL, with nothing done, if the timestamp needs a closer look.
static ALWAYS_INLINE CommandBuffer *write_fast_timestamp(VkCommandBuffer handle, VkPipelineStageFlags2 stage,
                                                         VkQueryPool pool_handle, uint32_t query, CallSite site) {
    CommandBuffer *cb = try_find_recording(handle);
    QueryPool *pool = LIKELY(cb) ? try_find_last_timers(cb, pool_handle) : NULL;
    if (UNLIKELY(!timestamp_is_simple(cb, pool, query, stage, site.command)))
        return NULL;
    SKIP_CHECK(cb->device, cb, site, check_write_timestamp, pool, query, stage);
    if (UNLIKELY(!recording_has_room(cb))) // only now, so that a first command too meets the invariant
        return NULL;
    cb->command_count++;
    StageClass stage_class = stage == VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT ? STAGE_TOP : STAGE_ALL;
    INVARIANT(stage_class == stage_class_of(stage));
    record_fast_write(cb, pool, query, write_action(site.command, stage_class, false), site.caller);
    return cb;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdWriteTimestamp(VkCommandBuffer commandBuffer,
                                                             VkPipelineStageFlagBits pipelineStage,
                                                             VkQueryPool queryPool, uint32_t query) {
    CallSite site = CALL_SITE(vkCmdWriteTimestamp);
    const CommandBuffer *cb = write_fast_timestamp(commandBuffer, (uint32_t)pipelineStage, queryPool, query, site);
    if (LIKELY(cb))
        CALL_DOWN(cb->device, vkCmdWriteTimestamp, commandBuffer, pipelineStage, queryPool, query);
    else
        write_any_timestamp(commandBuffer, (uint32_t)pipelineStage, queryPool, query, site);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdWriteTimestamp2(VkCommandBuffer commandBuffer,
                                                              VkPipelineStageFlags2 stage, VkQueryPool queryPool,
                                                              uint32_t query, CallSite site) {
    const CommandBuffer *cb = write_fast_timestamp(commandBuffer, stage, queryPool, query, site);
    if (LIKELY(cb))
        CALL_DOWN_AS(cb->device, vkCmdWriteTimestamp2, site.command, commandBuffer, stage, queryPool, query);
    else
        write_any_timestamp(commandBuffer, stage, queryPool, query, site);
}
