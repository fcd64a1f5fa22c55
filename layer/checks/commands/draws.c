#include "checks/commands/draws.h"

#include "checks/descriptors/set_phrases.h"
#include "checks/pipelines/descriptor_use.h"
#include "checks/pipelines/interfaces.h"
#include "state/commands/bind_points.h"

// Where a layout has holes, only the set itself is compared. A shader object does not say whether sets are independent.
static bool is_compatible(const BoundSet *bound, const Pipeline *shader, LayoutSet wanted) {
    if (LIKELY(bound->compatibility == wanted.compatibility && wanted.compatibility))
        return true;
    if (bound->compatibility && wanted.compatibility)
        return shader->is_shader_object && (bound->compatibility ^ wanted.compatibility) == INDEPENDENT_SETS_MARK;
    return !bound->set_layout || !wanted.set_layout || bound->set_layout == wanted.set_layout;
}

// NULL once it has been destroyed.
static PipelineLayout *layout_of_bind(const BoundSet *bound) {
    return bound->layout && LOAD(bound->layout->object.life) == bound->layout_life ? bound->layout : NULL;
}

static const char *say_missing_set(Call *call, const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const BoundSet *bound = number < point->sets.count ? &point->sets.items[number] : NULL;
    if (!bound || bound->kind == BOUND_NOTHING) {
        bool is_elsewhere = false;
        for (const BindPoint *other = call->cb->bind_points; other < call->cb->bind_points + BIND_POINT_COUNT; other++)
            is_elsewhere |= number < other->sets.count && other->sets.items[number].kind != BOUND_NOTHING;
        return is_elsewhere             ? "that set is bound only for another bind point"
               : call->cb->is_secondary ? "no such set is bound: a secondary command buffer inherits none"
                                        : "no such set is bound";
    }
    call_add_party(call, ROLE_BOUND, bound->site);
    PipelineLayout *layout = layout_of_bind(bound);
    const char *command = command_info[bound->site.command].name;
    Text *text = call_temp_text(call);
    if (bound->kind == BOUND_DISTURBED) {
        text_format(text, "set %u was disturbed by %s", number, command);
        if (bound->site.command == CMD_vkCmdExecuteCommands) {
            text_add(text, ", which leaves nothing bound");
            return text_string(text);
        }
        text_format(text, ", whose layout%s%s is not compatible with the one that it was bound with", layout ? " " : "",
                    layout ? mention(call, &layout->object) : "");
    } else {
        text_format(text, "%s bound it with %s, which is not compatible", command,
                    layout ? mention(call, &layout->object) : "a layout");
    }
    LayoutSet own = layout ? pipeline_layout_set(&layout->info, number) : (LayoutSet){0};
    if (layout && own.info && own.compatibility != shader->sets.items[number].layout.compatibility)
        text_format(text, ". That layout differs from the shader's in %s",
                    say_incompatibility(call, &layout->info, "that layout", &shader->layout, "the shader's", number));
    return text_string(text);
}

COLD static void report_missing_set(Call *call, const BindPoint *point, const Pipeline *shader, uint32_t number,
                                    Rule rule) {
    const StageAccess *access = shader->sets.items[number].first_access;
    REPORT(call, rule, "%s of %s uses %s at set %u, binding %u, but %s.", say_stage(access->stage),
           mention(call, (Object *)&shader->base.object), say_variable(call, shader, access), number, access->binding,
           rule == RULE_SET_NOT_BOUND ? say_missing_set(call, point, shader, number)
           : rule == RULE_SET_FOR_BUFFER_PIPELINE
               ? "that is a descriptor set, and the pipeline was created for descriptor buffers"
               : "that is in a descriptor buffer, and the pipeline was created without "
                 "VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT");
}

// RULE_COUNT if there is no fault.
static Rule rule_broken_by_bind(const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const BoundSet *bound = number < point->sets.count ? &point->sets.items[number] : NULL;
    BoundKind kind = bound ? bound->kind : BOUND_NOTHING;
    if (UNLIKELY(kind == BOUND_UNKNOWN || (kind == BOUND_NOTHING && point->is_unknown)))
        return RULE_COUNT;
    if (UNLIKELY(kind == BOUND_SET && shader->uses_descriptor_buffers))
        return RULE_SET_FOR_BUFFER_PIPELINE;
    if (UNLIKELY(kind == BOUND_DESCRIPTOR_BUFFER && !shader->uses_descriptor_buffers && !shader->is_shader_object))
        return RULE_BUFFER_FOR_SET_PIPELINE;
    return kind != BOUND_NOTHING && kind != BOUND_DISTURBED &&
                   is_compatible(bound, shader, shader->sets.items[number].layout)
               ? RULE_COUNT
               : RULE_SET_NOT_BOUND;
}

// True if there is a fault.
static bool check_bound_descriptors(Call *call, const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const SetNeeds *needs = &shader->sets.items[number];
    const BoundSet *bound = number < point->sets.count ? &point->sets.items[number] : NULL;
    if (UNLIKELY(!bound || !bound->set_layout || bound->set_layout != needs->layout.set_layout))
        return false;
    if (bound->kind == BOUND_PUSHED)
        return check_descriptor_use(
            call, &(DescriptorUse){AT_DRAW, shader, needs, NULL, point->pushed, point, NULL, NULL}, UINT64_MAX);
    uint64_t doubtful = LIKELY(bound->kind == BOUND_SET) ? doubtful_bindings(needs, bound->set) : 0;
    // A set that has been updated or freed since its bind has a message of its own.
    return UNLIKELY(doubtful) && set_use_holds(&call->cb->set_uses.items[bound->use]) &&
           check_descriptor_use(
               call,
               &(DescriptorUse){AT_DRAW, shader, needs, bound->set, ACQUIRE(bound->set->contents), point, NULL, NULL},
               doubtful);
}

uint32_t check_draw_sets(Call *call, const BindPoint *point, uint32_t examined) {
    uint32_t reported = 0;
    for (uint32_t slots = point->bound_shaders; slots; slots &= slots - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(slots));
        for (uint32_t sets = shader ? shader->used_sets & examined & ~reported : 0; sets; sets &= sets - 1) {
            uint32_t number = lowest_bit(sets);
            Rule rule = rule_broken_by_bind(point, shader, number);
            if (UNLIKELY(rule != RULE_COUNT)) { // the sets above it are mostly wrong for the same reason
                report_missing_set(call, point, shader, number, rule);
                return UINT32_MAX;
            }
            reported |= (uint32_t)check_bound_descriptors(call, point, shader, number) << number;
        }
    }
    return reported;
}

// These rules are about the kind of draw alone, and only mesh draws have them.
static bool check_mesh_draw(Call *call, const ActiveQuery *active) {
    const VkQueryPipelineStatisticFlags of_vertices =
        (VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT - 1) &
        ~(VkQueryPipelineStatisticFlags)VK_QUERY_PIPELINE_STATISTIC_FRAGMENT_SHADER_INVOCATIONS_BIT;
    bool counts_vertices = active->type == VK_QUERY_TYPE_PIPELINE_STATISTICS && active->pool->statistics & of_vertices;
    Rule rule = active->type == VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT ? RULE_MESH_DRAW_IN_STREAM_QUERY
                : active->type == VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT    ? RULE_MESH_DRAW_IN_PRIMITIVES_QUERY
                : counts_vertices                                           ? RULE_MESH_DRAW_IN_STATISTICS_QUERY
                                                                            : RULE_COUNT;
    return FAULT_IF(rule != RULE_COUNT, call, rule, "%s is active, and has type %s%s.", say_active(call, active),
                    say_enum(call, names_of_VkQueryType, active->type),
                    counts_vertices ? ", with statistics of stages that a mesh draw lacks" : "");
}

// `pipeline` may be NULL. False if there is no fault.
static bool check_primitives_query(Call *call, const ActiveQuery *active, const Pipeline *pipeline) {
    const Device *device = call->device;
    Rasterization state = pipeline ? pipeline->rasterization : (Rasterization){0};
    bool takes_streams = device->features.primitivesGeneratedQueryWithNonZeroStreams;
#define QUERY_FAULT(broken, rule, problem) \
    FAULT_IF(broken, call, rule, "%s is active and counts generated primitives, but " problem " is not enabled.", \
             say_active(call, active))
    return QUERY_FAULT((state.has_dynamic_discard ? call->cb->discards : state.discards) &&
                           !device->features.primitivesGeneratedQueryWithRasterizerDiscard,
                       RULE_PRIMITIVES_QUERY_WITH_DISCARD,
                       "rasterization is discarded, and primitivesGeneratedQueryWithRasterizerDiscard") ||
           QUERY_FAULT(
               state.has_other_stream && !takes_streams, RULE_PRIMITIVES_QUERY_WITH_STREAM,
               "the pipeline rasterizes another stream than 0, and primitivesGeneratedQueryWithNonZeroStreams") ||
           QUERY_FAULT(state.has_dynamic_stream && call->cb->has_other_stream && !takes_streams,
                       RULE_PRIMITIVES_QUERY_WITH_DYNAMIC_STREAM,
                       "another stream than 0 was set, and primitivesGeneratedQueryWithNonZeroStreams");
#undef QUERY_FAULT
}

void check_draw_queries(Call *call, const BindPoint *point) {
    const VkShaderStageFlags of_vertices =
        VK_SHADER_STAGE_ALL_GRAPHICS & ~(VkShaderStageFlags)VK_SHADER_STAGE_FRAGMENT_BIT;
    const Pipeline *shader = point->bound_shaders ? bind_point_shader(point, lowest_bit(point->bound_shaders)) : NULL;
    ARRAY_FOR_EACH (const ActiveQuery, active, call->cb->active) {
        if (LIKELY(active->type == VK_QUERY_TYPE_OCCLUSION) || active->already_reported ||
            (active->type == VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT && check_primitives_query(call, active, shader)) ||
            (rule_applies(RULE_MESH_DRAW_IN_STREAM_QUERY, call->site.command) && check_mesh_draw(call, active)))
            continue;
        REPORT_IF(active->type == VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT && shader && point->has_pipeline &&
                      shader->stages & of_vertices,
                  call, RULE_VERTEX_DRAW_IN_MESH_QUERY,
                  "%s is active and counts mesh primitives, but %s has a vertex shader.", say_active(call, active),
                  mention(call, (Object *)&shader->base.object));
    }
}
