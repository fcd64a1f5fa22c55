// The recorded commands that use queries, but for timestamps.
#include "checks/common/shortcuts.h"
#include "checks/queries/scopes.h"
#include "checks/queries/transfers.h"
#include "hooks/common/hook.h"
#include "state/commands/marking.h"
#include "state/commands/recording.h"

// A command that has had its message is still recorded, so that it leads to no other, but is not judged again.
static OpAction action_of(const Call *call, OpKind kind, uint32_t flags) {
    return (OpAction){(uint16_t)call->site.command, (uint8_t)kind,
                      (uint8_t)(flags | (call->faulty ? OP_ALREADY_REPORTED : 0))};
}

// Each of these returns the device to pass the command down to, or NULL if it is stopped.

NOINLINE static Device *begin_any_query(VkCommandBuffer handle, VkQueryPool pool_handle, uint32_t query,
                                        VkQueryControlFlags flags, uint32_t stream, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    QueryPool *pool = call.device ? check_query_pool(&call, pool_handle) : NULL;
    if (LIKELY(pool))
        check_begin_query(&call, pool, query, flags, stream);
    if (call_stops(&call))
        return NULL;
    if (LIKELY(pool))
        record_begin_query(call.cb, &(ActiveQuery){pool,
                                                   LOAD(pool->object.life),
                                                   pool->type,
                                                   {query, call.cb->view_count},
                                                   stream,
                                                   call.cb->subpass,
                                                   flags,
                                                   site,
                                                   call.faulty,
                                                   false});
    return call.device;
}

NOINLINE static Device *end_any_query(VkCommandBuffer handle, VkQueryPool pool_handle, uint32_t query, uint32_t stream,
                                      CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    QueryPool *pool = call.device ? check_query_pool(&call, pool_handle) : NULL;
    ActiveQuery *active = pool ? recording_find_active(call.cb, pool, query, stream) : NULL;
    if (LIKELY(pool))
        check_end_query(&call, pool, query, stream, active);
    if (call_stops(&call))
        return NULL;
    if (LIKELY(active))
        record_end_query(call.cb, active, call.faulty);
    return call.device;
}

static ALWAYS_INLINE QueryPool *try_find_pool(const CommandBuffer *cb, VkQueryPool handle) {
    return LIKELY(cb) ? object_table_try_find(&cb->device->tables[TABLE_QUERY_POOLS], HANDLE_KEY(handle)) : NULL;
}

static ALWAYS_INLINE Device *begin_query(VkCommandBuffer handle, VkQueryPool pool_handle, uint32_t query,
                                         VkQueryControlFlags flags, uint32_t stream, CallSite site) {
    CommandBuffer *cb = try_find_recording(handle);
    QueryPool *pool = try_find_pool(cb, pool_handle);
    if (UNLIKELY(!pool || !begin_query_is_simple(cb, pool, query, flags, stream)))
        return begin_any_query(handle, pool_handle, query, flags, stream, site);
    cb->command_count++;
    SKIP_CHECK(cb->device, cb, site, check_begin_query, pool, query, flags, stream);
    record_begin_query(cb, &(ActiveQuery){pool,
                                          LOAD(pool->object.life),
                                          VK_QUERY_TYPE_OCCLUSION,
                                          {query, 1},
                                          0,
                                          cb->subpass,
                                          flags,
                                          site,
                                          false,
                                          false});
    return cb->device;
}

static ALWAYS_INLINE Device *end_query(VkCommandBuffer handle, VkQueryPool pool_handle, uint32_t query, uint32_t stream,
                                       CallSite site) {
    CommandBuffer *cb = try_find_recording(handle);
    if (UNLIKELY(!cb || !end_query_is_simple(cb, pool_handle, query, stream) || !recording_has_room(cb)))
        return end_any_query(handle, pool_handle, query, stream, site);
    cb->command_count++;
    const ActiveQuery *active = &cb->active.items[cb->active.count - 1];
    INVARIANT(active == recording_find_active(cb, active->pool, query, stream));
    SKIP_CHECK(cb->device, cb, site, check_end_query, active->pool, query, stream, active);
    cb->active.count--;
    record_fast_write(cb, active->pool, query, write_action(CMD_vkCmdBeginQuery, STAGE_TOP, false),
                      active->site.caller);
    return cb->device;
}

static Device *write_properties(VkCommandBuffer handle, VkQueryPool pool_handle, uint32_t first_query,
                                const PropertyRequest *request, CallSite site) {
    Call call = call_on_command_buffer(handle, site);
    QueryPool *pool = call.device ? check_query_pool(&call, pool_handle) : NULL;
    if (pool)
        check_write_properties(&call, pool, first_query, request);
    if (call_stops(&call))
        return NULL;
    if (!pool)
        return call.device;
    uint32_t forbidden = call.faulty ? 0 : property_forbidden_builds(request->type);
    if (command_buffer_is_recording(call.cb))
        mark_caller(call.cb, site.caller);
    for (uint32_t i = 0; forbidden && i < request->count; i++)
        record_op(call.cb, (Object *)property_request_structure(call.device, request, i),
                  action_of(&call, OP_MEASURE, 0), forbidden);
    record_query_op(call.cb, pool, (Range){first_query, request->count},
                    write_action(site.command, STAGE_TOP, call.faulty), call.site.caller);
    return call.device;
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginQuery(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                         uint32_t query, VkQueryControlFlags flags) {
    Device *device = begin_query(commandBuffer, queryPool, query, flags, 0, CALL_SITE(vkCmdBeginQuery));
    if (device)
        CALL_DOWN(device, vkCmdBeginQuery, commandBuffer, queryPool, query, flags);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdBeginQueryIndexedEXT(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                                   uint32_t query, VkQueryControlFlags flags,
                                                                   uint32_t index) {
    Device *device = begin_query(commandBuffer, queryPool, query, flags, index, CALL_SITE(vkCmdBeginQueryIndexedEXT));
    if (device)
        CALL_DOWN(device, vkCmdBeginQueryIndexedEXT, commandBuffer, queryPool, query, flags, index);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndQuery(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                       uint32_t query) {
    Device *device = end_query(commandBuffer, queryPool, query, 0, CALL_SITE(vkCmdEndQuery));
    if (device)
        CALL_DOWN(device, vkCmdEndQuery, commandBuffer, queryPool, query);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdEndQueryIndexedEXT(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                                 uint32_t query, uint32_t index) {
    Device *device = end_query(commandBuffer, queryPool, query, index, CALL_SITE(vkCmdEndQueryIndexedEXT));
    if (device)
        CALL_DOWN(device, vkCmdEndQueryIndexedEXT, commandBuffer, queryPool, query, index);
}

HOT_PATH VKAPI_ATTR void VKAPI_CALL hook_vkCmdResetQueryPool(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                             uint32_t firstQuery, uint32_t queryCount) {
    Call call = call_on_command_buffer(commandBuffer, CALL_SITE(vkCmdResetQueryPool));
    if (!call.device)
        return;
    QueryPool *pool = check_query_pool(&call, queryPool);
    Range range = {firstQuery, queryCount};
    if (pool)
        check_record_reset(&call, pool, range);
    if (call_stops(&call))
        return;
    if (pool)
        record_query_op(call.cb, pool, range, action_of(&call, OP_RESET, 0), call.site.caller);
    CALL_DOWN(call.device, vkCmdResetQueryPool, commandBuffer, queryPool, firstQuery, queryCount);
}

static void record_copy(const Call *call, QueryPool *pool, const ResultRequest *request) {
    // A copy that does not wait, and shows how far each query has come, is a poll.
    bool polls = !(request->flags & VK_QUERY_RESULT_WAIT_BIT) &&
                 request->flags & (VK_QUERY_RESULT_WITH_AVAILABILITY_BIT | VK_QUERY_RESULT_PARTIAL_BIT |
                                   VK_QUERY_RESULT_WITH_STATUS_BIT_KHR);
    if (pool)
        record_query_op(
            call->cb, pool, request->range,
            action_of(call, OP_COPY,
                      (polls ? 0 : OP_NEEDS_RESULTS) | (request->flags & VK_QUERY_RESULT_WAIT_BIT ? OP_WAITS : 0)),
            call->site.caller);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyQueryPoolResults(VkCommandBuffer commandBuffer, VkQueryPool queryPool,
                                                          uint32_t firstQuery, uint32_t queryCount, VkBuffer dstBuffer,
                                                          VkDeviceSize dstOffset, VkDeviceSize stride,
                                                          VkQueryResultFlags flags) {
    Call call = call_on_command_buffer(commandBuffer, CALL_SITE(vkCmdCopyQueryPoolResults));
    if (!call.device)
        return;
    QueryPool *pool = check_query_pool(&call, queryPool);
    Buffer *buffer = check_child(&call, TABLE_BUFFERS, HANDLE_KEY(dstBuffer), RULE_BUFFER_HANDLE, "dstBuffer");
    ResultRequest request = {{firstQuery, queryCount}, flags, stride, dstOffset, 0};
    check_record_copy(&call, pool, buffer, &request);
    if (call_stops(&call))
        return;
    record_copy(&call, pool, &request);
    record_op(call.cb, (Object *)buffer, action_of(&call, OP_REFER, 0), 0);
    if (buffer && object_ref_is_alive(buffer->memory))
        record_op(call.cb, buffer->memory.object, action_of(&call, OP_REFER, 0), 0);
    CALL_DOWN(call.device, vkCmdCopyQueryPoolResults, commandBuffer, queryPool, firstQuery, queryCount, dstBuffer,
              dstOffset, stride, flags);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdCopyQueryPoolResultsToMemoryKHR(VkCommandBuffer commandBuffer,
                                                                     VkQueryPool queryPool, uint32_t firstQuery,
                                                                     uint32_t queryCount,
                                                                     const VkStridedDeviceAddressRangeKHR *pDstRange,
                                                                     VkAddressCommandFlagsKHR dstFlags,
                                                                     VkQueryResultFlags queryResultFlags) {
    Call call = call_on_command_buffer(commandBuffer, CALL_SITE(vkCmdCopyQueryPoolResultsToMemoryKHR));
    if (!call.device)
        return;
    QueryPool *pool = check_query_pool(&call, queryPool);
    ResultRequest request = {.range = {firstQuery, queryCount}, .flags = queryResultFlags};
    check_record_copy_to_memory(&call, pool, pDstRange, dstFlags, &request);
    if (call_stops(&call))
        return;
    record_copy(&call, pool, &request);
    CALL_DOWN(call.device, vkCmdCopyQueryPoolResultsToMemoryKHR, commandBuffer, queryPool, firstQuery, queryCount,
              pDstRange, dstFlags, queryResultFlags);
}

VKAPI_ATTR void VKAPI_CALL
hook_vkCmdWriteAccelerationStructuresPropertiesKHR(VkCommandBuffer commandBuffer, uint32_t accelerationStructureCount,
                                                   const VkAccelerationStructureKHR *pAccelerationStructures,
                                                   VkQueryType queryType, VkQueryPool queryPool, uint32_t firstQuery) {
    PropertyRequest request = {TABLE_STRUCTURES, pAccelerationStructures, accelerationStructureCount, queryType};
    Device *device = write_properties(commandBuffer, queryPool, firstQuery, &request,
                                      CALL_SITE(vkCmdWriteAccelerationStructuresPropertiesKHR));
    if (device)
        CALL_DOWN(device, vkCmdWriteAccelerationStructuresPropertiesKHR, commandBuffer, accelerationStructureCount,
                  pAccelerationStructures, queryType, queryPool, firstQuery);
}

VKAPI_ATTR void VKAPI_CALL
hook_vkCmdWriteAccelerationStructuresPropertiesNV(VkCommandBuffer commandBuffer, uint32_t accelerationStructureCount,
                                                  const VkAccelerationStructureNV *pAccelerationStructures,
                                                  VkQueryType queryType, VkQueryPool queryPool, uint32_t firstQuery) {
    PropertyRequest request = {TABLE_NV_STRUCTURES, pAccelerationStructures, accelerationStructureCount, queryType};
    Device *device = write_properties(commandBuffer, queryPool, firstQuery, &request,
                                      CALL_SITE(vkCmdWriteAccelerationStructuresPropertiesNV));
    if (device)
        CALL_DOWN(device, vkCmdWriteAccelerationStructuresPropertiesNV, commandBuffer, accelerationStructureCount,
                  pAccelerationStructures, queryType, queryPool, firstQuery);
}

VKAPI_ATTR void VKAPI_CALL hook_vkCmdWriteMicromapsPropertiesEXT(VkCommandBuffer commandBuffer, uint32_t micromapCount,
                                                                 const VkMicromapEXT *pMicromaps, VkQueryType queryType,
                                                                 VkQueryPool queryPool, uint32_t firstQuery) {
    PropertyRequest request = {TABLE_MICROMAPS, pMicromaps, micromapCount, queryType};
    Device *device =
        write_properties(commandBuffer, queryPool, firstQuery, &request, CALL_SITE(vkCmdWriteMicromapsPropertiesEXT));
    if (device)
        CALL_DOWN(device, vkCmdWriteMicromapsPropertiesEXT, commandBuffer, micromapCount, pMicromaps, queryType,
                  queryPool, firstQuery);
}
