#include "checks/queries/scopes.h"

#include "checks/common/context.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/common/shortcuts.h"
#include "checks/queries/counters.h"
#include "checks/queries/ranges.h"
#include "checks/queries/video.h"

enum { SCOPE_FORBIDDEN = CONTEXT_PROTECTED | CONTEXT_SUSPENDED | CONTEXT_PER_TILE };

static bool is_indexed(const Call *call) {
    return call->site.command == CMD_vkCmdBeginQueryIndexedEXT || call->site.command == CMD_vkCmdEndQueryIndexedEXT;
}

// What each type asks of a command that begins it. A rule that the command lacks does not apply.
static const struct TypeRules {
    int32_t type;
    Rule cannot_begin;
    Rule needs_graphics;
} type_rules[] = {
    {VK_QUERY_TYPE_OCCLUSION, RULE_COUNT, RULE_OCCLUSION_QUEUE},
    {VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, RULE_COUNT, RULE_STREAM_QUEUE},
    {VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, RULE_COUNT, RULE_PRIMITIVES_QUEUE},
    {VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, RULE_BEGIN_MESH_INDEXED, RULE_MESH_QUEUE},
    {VK_QUERY_TYPE_TIMESTAMP, RULE_BEGIN_TIMESTAMP, RULE_COUNT},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR, RULE_BEGIN_STRUCTURE_SIZE, RULE_COUNT},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR, RULE_BEGIN_STRUCTURE_SIZE, RULE_COUNT},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR, RULE_BEGIN_STRUCTURE_DETAIL, RULE_COUNT},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR, RULE_BEGIN_STRUCTURE_DETAIL,
     RULE_COUNT},
    {VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV, RULE_BEGIN_STRUCTURE_NV, RULE_COUNT},
    {VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT, RULE_BEGIN_MICROMAP, RULE_COUNT},
    {VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT, RULE_BEGIN_MICROMAP, RULE_COUNT},
};

static void check_family_can(Call *call, QueryPool *pool, bool broken, Rule rule, const char *ability) {
    REPORT_IF(broken, call, rule, "The query is from %s, but %s does not support %s.", say_pool_type(call, pool),
              say_family(call), ability);
}

static void check_family(Call *call, QueryPool *pool, Rule needs_graphics) {
    const Family *family = &call->cb->family;
    int32_t type = (int32_t)pool->type;
    VkQueryPipelineStatisticFlags compute = VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT;
    bool lacks_graphics = !(family->flags & VK_QUEUE_GRAPHICS_BIT);
    check_family_can(call, pool, needs_graphics != RULE_COUNT && lacks_graphics, needs_graphics, "graphics");
    check_family_can(call, pool, pool->statistics & KNOWN_VkQueryPipelineStatisticFlagBits & ~compute && lacks_graphics,
                     RULE_GRAPHICS_STATISTICS_QUEUE, "graphics");
    check_family_can(call, pool, pool->statistics & compute && !(family->flags & VK_QUEUE_COMPUTE_BIT),
                     RULE_COMPUTE_STATISTICS_QUEUE, "compute");
    check_family_can(call, pool, type == VK_QUERY_TYPE_TIME_ELAPSED_QCOM && !family->has_timestamps, RULE_NO_TIMESTAMPS,
                     "timestamps");
    check_family_can(call, pool, type == VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR && !family->has_status_queries,
                     RULE_STATUS_QUERIES_UNSUPPORTED, "status queries");
}

static bool has_streams(const QueryPool *pool) {
    return pool->type == VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT ||
           pool->type == VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT;
}

// True if a rule is broken.
NOINLINE static bool check_stream(Call *call, QueryPool *pool, uint32_t stream) {
    const Device *device = call->device;
    bool begins_primitives =
        pool->type == VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT && call->site.command == CMD_vkCmdBeginQueryIndexedEXT;
    if (!has_streams(pool))
        return FAULT_IF(pool->has_known_type, call, RULE_INDEX_WITHOUT_STREAMS, "index is %u, but %s, has no streams.",
                        stream, say_pool_type(call, pool));
    bool is_beyond =
        FAULT_IF(stream >= device->capabilities.stream_count, call,
                 begins_primitives ? RULE_PRIMITIVES_STREAM_INDEX : RULE_STREAM_INDEX,
                 "index is %u, but maxTransformFeedbackStreams is %u.", stream, device->capabilities.stream_count);
    return FAULT_IF(begins_primitives && !device->features.primitivesGeneratedQueryWithNonZeroStreams, call,
                    RULE_PRIMITIVES_STREAM_FEATURE,
                    "index is %u, but primitivesGeneratedQueryWithNonZeroStreams is not enabled.", stream) ||
           is_beyond;
}

// False if such a query cannot be begun here at all.
NOINLINE static bool check_type(Call *call, QueryPool *pool, uint32_t query, uint32_t broken) {
    const Device *device = call->device;

    int32_t type = (int32_t)pool->type;
    struct TypeRules rules = {type, RULE_COUNT, RULE_COUNT};
    for (size_t i = 0; i < LENGTH_OF(type_rules); i++)
        rules = type_rules[i].type == type ? type_rules[i] : rules;
    if (FAULT_IF(rules.cannot_begin != RULE_COUNT, call, rules.cannot_begin,
                 "This command cannot begin a query from %s.", say_pool_type(call, pool)) ||
        (!(broken & CONTEXT_NOT_RECORDING) && check_video_query(call, pool)))
        return false;
    // Only now, as a rule of video queries that is broken says more.
    if (is_indexed(call) && call->cb->context & CONTEXT_VIDEO_CODING && !broken)
        (void)report_bad_context(call, CONTEXT_VIDEO_CODING);

    if (!(broken & WRONG_QUEUE))
        check_family(call, pool, rules.needs_graphics);
    REPORT_IF(type == VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT && !device->capabilities.stream_queries, call,
              RULE_STREAM_QUERIES_UNSUPPORTED, "The query is from %s, but transformFeedbackQueries is not supported.",
              say_pool_type(call, pool));
    REPORT_IF(type == VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT && !device->features.primitivesGeneratedQuery, call,
              RULE_PRIMITIVES_FEATURE, "The query is from %s, but primitivesGeneratedQuery is not enabled.",
              say_pool_type(call, pool));
    if (query_pool_has_counters(pool) && !(broken & (CONTEXT_NOT_RECORDING | WRONG_QUEUE)))
        check_begin_counters(call, pool, query);
    return true;
}

static void check_precision(Call *call, QueryPool *pool, VkQueryControlFlags flags) {
    bool is_occlusion = pool->type == VK_QUERY_TYPE_OCCLUSION;
    REPORT_IF(flags & VK_QUERY_CONTROL_PRECISE_BIT && !(is_occlusion && call->device->features.occlusionQueryPrecise),
              call, RULE_PRECISE_NOT_ALLOWED, "flags has VK_QUERY_CONTROL_PRECISE_BIT for %s%s.",
              say_pool_type(call, pool), is_occlusion ? ", but occlusionQueryPrecise is not enabled" : "");
}

void check_begin_query(Call *call, QueryPool *pool, uint32_t query, VkQueryControlFlags flags, uint32_t stream) {
    const CommandBuffer *cb = call->cb;
    uint32_t broken = check_context(call, SCOPE_FORBIDDEN);
    bool is_simple = pool->type == VK_QUERY_TYPE_OCCLUSION && cb->family.flags & VK_QUEUE_GRAPHICS_BIT &&
                     !(cb->context & CONTEXT_VIDEO_CODING);
    if (is_simple)
        SKIP_CHECK(call->device, call->cb, call->site, check_type, pool, query, broken);
    bool can_begin = is_simple || check_type(call, pool, query, broken);
    check_query_and_views(call, pool, query);
    check_flags(call, flags, KNOWN_VkQueryControlFlagBits, RULE_UNKNOWN_FLAGS, "flags");
    if (UNLIKELY(!can_begin))
        return;
    check_precision(call, pool, flags);
    if ((UNLIKELY(stream) && check_stream(call, pool, stream)) || UNLIKELY(broken & CONTEXT_NOT_RECORDING))
        return;
    ARRAY_FOR_EACH (ActiveQuery, active, cb->active) {
        if (FAULT_IF(active->type == pool->type && (!is_indexed(call) || active->stream == stream), call,
                     RULE_TYPE_ALREADY_ACTIVE,
                     "The query is from %s, but %s, which has that type too, is still active on stream %u.",
                     say_pool_type(call, pool), say_active(call, active), active->stream))
            return;
    }
}

void check_end_query(Call *call, QueryPool *pool, uint32_t query, uint32_t stream, const ActiveQuery *active) {
    const CommandBuffer *cb = call->cb;
    uint32_t broken = check_context(call, SCOPE_FORBIDDEN | (is_indexed(call) ? CONTEXT_VIDEO_CODING : 0));
    bool in_range = check_query_and_views(call, pool, query);
    // Where it cannot be ended, the query could not have been begun either.
    if ((UNLIKELY(stream) && check_stream(call, pool, stream)) || UNLIKELY(broken || !in_range))
        return;
    if (UNLIKELY(!active)) {
        REPORT(call, RULE_QUERY_NOT_ACTIVE, "%s is not active in %s.", say_queries(call, pool, (Range){query, 1}),
               mention(call, &call->cb->object));
        return;
    }
    if (UNLIKELY(active->already_reported))
        return;
    REPORT_IF(active->stream != stream, call, RULE_INDEX_MISMATCH, "index is %u, but %s was begun with index %u.",
              stream, say_active(call, active), active->stream);
    if (UNLIKELY(pool->counter_scopes) && check_end_counters(call, pool))
        return;
    REPORT_IF(cb->subpass && cb->subpass != active->subpass, call, RULE_ENDED_IN_OTHER_SUBPASS,
              "%s was begun %s, but is ended inside this subpass.", say_active(call, active),
              active->subpass ? "in an earlier subpass" : "outside the render pass");
}

void check_end_render_pass(Call *call) {
    ARRAY_FOR_EACH (ActiveQuery, active, call->cb->active) {
        REPORT_IF(active->subpass && !active->already_reported, call, RULE_ACTIVE_AT_PASS_END,
                  "%s was begun inside this render pass and is still active.", say_active(call, active));
    }
}

void check_end_command_buffer(Call *call) {
    if (!command_buffer_is_recording(call->cb))
        return;
    ARRAY_FOR_EACH (ActiveQuery, active, call->cb->active) {
        REPORT_IF(!active->already_reported, call, RULE_ACTIVE_AT_RECORDING_END, "%s is still active in %s.",
                  say_active(call, active), mention(call, &call->cb->object));
    }
    check_counters_were_last(call);
}

bool check_touches_active_query(Call *call, QueryPool *pool, Range range) {
    ARRAY_FOR_EACH (ActiveQuery, active, call->cb->active) {
        Range shared = active->pool == pool ? range_overlap(range, active->slots) : (Range){0};
        if (FAULT_IF(shared.count, call, RULE_QUERY_STILL_ACTIVE, "%s is still active%s.", say_active(call, active),
                     active->slots.count > 1 ? ", and takes one query for each view" : ""))
            return true;
    }
    return false;
}
