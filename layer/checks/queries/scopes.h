// The rules on beginning and ending queries. A command that is not indexed is the indexed one with stream 0.
#pragma once

#include "checks/common/call.h"

void check_begin_query(Call *call, QueryPool *pool, uint32_t query, VkQueryControlFlags flags, uint32_t stream);
// `active` is the query that it would end, or NULL.
void check_end_query(Call *call, QueryPool *pool, uint32_t query, uint32_t stream, const ActiveQuery *active);

void check_end_render_pass(Call *call);
void check_end_command_buffer(Call *call);
// For a command that must not touch an active query. True if it does.
bool check_touches_active_query(Call *call, QueryPool *pool, Range range);

// Nearly every query that is begun is a simple occlusion query: it breaks no rule, in a way that is quick to see.
// The command buffer is recording.
static inline bool begin_query_is_simple(const CommandBuffer *cb, const QueryPool *pool, uint32_t query,
                                         VkQueryControlFlags flags, uint32_t stream) {
    return pool->type == VK_QUERY_TYPE_OCCLUSION && query < pool->count && !stream && cb->view_count == 1 &&
           !cb->active.count && !(cb->context & ~(uint32_t)CONTEXT_RENDER_PASS) &&
           cb->family.flags & VK_QUEUE_GRAPHICS_BIT &&
           (!flags || (flags == VK_QUERY_CONTROL_PRECISE_BIT && cb->device->features.occlusionQueryPrecise));
}

// If so, it ends the query that was begun last.
static inline bool end_query_is_simple(const CommandBuffer *cb, VkQueryPool pool, uint32_t query, uint32_t stream) {
    const ActiveQuery *active = ARRAY_LAST(cb->active);
    return active && active->type == VK_QUERY_TYPE_OCCLUSION && !active->already_reported &&
           active->slots.first == query && active->slots.count == 1 && active->site.command == CMD_vkCmdBeginQuery &&
           !stream && active->subpass == cb->subpass && !(cb->context & ~(uint32_t)CONTEXT_RENDER_PASS) &&
           LOAD(active->pool->object.entry.key) == HANDLE_KEY(pool) && LOAD(active->pool->object.life) == active->life;
}
