#include "checks/commands/draws.h"

#include "checks/descriptors/set_phrases.h"
#include "checks/pipelines/descriptor_flaws.h"
#include "checks/pipelines/descriptor_use.h"
#include "checks/pipelines/interfaces.h"

// NULL once it has been destroyed.
static PipelineLayout *layout_of_bind(const BoundSet *bound) {
    return bound->layout && LOAD(bound->layout->object.life) == bound->layout_life ? bound->layout : NULL;
}

static const char *say_why_cancelled(Command command) {
    switch (command_info[command].canonical) {
    case CMD_vkCmdExecuteCommands:
        return "which leaves nothing bound";
    case CMD_vkCmdBeginRenderPass:
    case CMD_vkCmdBeginRenderPass2:
    case CMD_vkCmdNextSubpass:
    case CMD_vkCmdNextSubpass2:
        return "as a subpass with multiview starts with nothing bound";
    default:
        return "as sets, descriptor buffers and descriptor heaps unbind each other";
    }
}

static const char *say_missing_set(Call *call, const BindPoint *point, const Pipeline *shader, uint32_t number) {
    const SetLayoutInfo *wanted = shader->needs.sets.items[number].layout.info;
    if (wanted->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT &&
        !(wanted->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR))
        call_message(call)->fix =
            "Give that set an offset with vkCmdSetDescriptorBufferOffsetsEXT before this command, at "
            "its bind point, and with a layout that is compatible with the shader's.";
    const BoundSet *bound = number < point->sets.count ? &point->sets.items[number] : NULL;
    if (!bound || bound->kind == BOUND_NOTHING) {
        bool is_elsewhere = false;
        for (const BindPoint *other = call->cb->bind_points; other < call->cb->bind_points + BIND_POINT_COUNT; other++)
            is_elsewhere |= number < other->sets.count && other->sets.items[number].kind != BOUND_NOTHING;
        return is_elsewhere             ? "that set is bound only for another bind point"
               : call->cb->is_secondary ? "no such set is bound: a secondary command buffer inherits none"
                                        : "no such set is bound";
    }
    CallSite site =
        bound->kind <= BOUND_PUSHED ? recorded_call_site(call->cb->set_uses.items[bound->use].bound) : bound->site;
    call_add_party(call, ROLE_BOUND, site);
    PipelineLayout *layout = layout_of_bind(bound);
    const char *command = command_info[site.command].name;
    Text *text = call_temp_text(call);
    if (bound->kind == BOUND_CANCELLED) {
        text_format(text, "set %u is not bound since %s, %s", number, command, say_why_cancelled(site.command));
        return text_string(text);
    }
    if (bound->kind == BOUND_DISTURBED) {
        text_format(text, "set %u was disturbed by %s", number, command);
        text_format(text, ", whose layout%s%s is not compatible with the one that it was bound with", layout ? " " : "",
                    layout ? mention(call, &layout->object) : "");
    } else {
        text_format(text, "%s bound it with %s, which is not compatible", command,
                    layout ? mention(call, &layout->object) : "a layout");
    }
    LayoutSet own = layout ? pipeline_layout_set(&layout->info, number) : (LayoutSet){0};
    if (layout && own.info && own.compatibility != shader->needs.sets.items[number].layout.compatibility)
        text_format(text, ". That layout differs from the shader's in %s",
                    say_incompatibility(call, &layout->info, "that layout", &shader->layout, "the shader's", number));
    return text_string(text);
}

COLD static void report_missing_set(Call *call, const BindPoint *point, const Pipeline *shader, uint32_t number,
                                    Rule rule) {
    const StageAccess *access = shader->needs.sets.items[number].first_access;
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
    return kind != BOUND_NOTHING && kind != BOUND_DISTURBED && kind != BOUND_CANCELLED &&
                   bound_set_is_compatible(bound, shader, shader->needs.sets.items[number].layout)
               ? RULE_COUNT
               : RULE_SET_NOT_BOUND;
}

// False if one is missing. The sets above it are mostly wrong for the same reason. With no call, it reports nothing.
static bool check_binds(Call *call, const BindPoint *point) {
    for (uint32_t stages = point->bound_shaders; stages; stages &= stages - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(stages));
        for (uint32_t sets = shader ? shader->needs.used_sets : 0; sets; sets &= sets - 1) {
            Rule rule = rule_broken_by_bind(point, shader, lowest_bit(sets));
            if (rule != RULE_COUNT && call)
                report_missing_set(call, point, shader, lowest_bit(sets), rule);
            if (rule != RULE_COUNT)
                return false;
        }
    }
    return true;
}

// The first need from that one on whose descriptor may not meet it, or NULL.
static ALWAYS_INLINE const Need *find_unmet_need(const DrawnSet *drawn, const Need *need) {
    const Descriptors descriptors = drawn->descriptors;
    for (const Need *end = drawn->needs->starts[NEED_AT_DRAW + 1]; need < end; need++) {
        const Resource *sampler = drawn_set_sampler(drawn, need, need->access->sampler_element);
        if (UNLIKELY(!descriptor_meets(descriptors_at(&descriptors, need->index), need, sampler)))
            return need;
    }
    return NULL;
}

bool draw_is_in_order(const CommandBuffer *cb, const BindPoint *point) {
    const uint64_t changes = point->changes;
    if (!(changes & ~CHANGED_WORDS))
        return true;
    if (UNLIKELY(point->has_doubtful_bind) && changes & CHANGED_STATE && !check_binds(NULL, point))
        return false;
    ARRAY_FOR_EACH (const ShaderSet, shader_set, point->shader_sets) {
        const SetUse *use = changes & shader_set->triggers ? shader_set_valid_use(cb, point, shader_set) : NULL;
        if (!use)
            continue;
        DrawnSet drawn = drawn_set_at_draw(cb, point, shader_set, use);
        if (UNLIKELY(find_unmet_need(&drawn, shader_set->needs->starts[NEED_AT_DRAW])))
            return false;
    }
    return true;
}

void check_draw_sets(Call *call, BindPoint *point) {
    ToldDescriptors told;
    told.count = 0;
    bool is_set_missing = point->has_doubtful_bind && point->changes & CHANGED_STATE && !check_binds(call, point);
    ARRAY_FOR_EACH (ShaderSet, shader_set, point->shader_sets) {
        const SetUse *use =
            point->changes & shader_set->triggers ? shader_set_valid_use(call->cb, point, shader_set) : NULL;
        shader_set->is_faulty = use && is_set_missing;
        if (!use || is_set_missing)
            continue;
        DrawnSet drawn = drawn_set_at_draw(call->cb, point, shader_set, use);
        for (const Need *need = shader_set->needs->starts[NEED_AT_DRAW]; (need = find_unmet_need(&drawn, need)); need++)
            shader_set->is_faulty |= check_descriptor_use(call, &told, &drawn, need, choice_of_constant(need));
    }
}

// What is lost, or rewritten where the flags allow it, may have changed since without a new use.
static bool has_lasting_error(const DrawnSet *drawn) {
    FOR_EACH_NEED(need, drawn->needs, NEED_AT_DRAW, NEED_AT_DRAW) {
        Flaw flaw = find_flaw(drawn, need, choice_of_constant(need));
        bool is_rewritable =
            need->is_rewritable || (need->sampler_binding && !binding_invalidates_binds(need->sampler_binding));
        if (flaw_is_error(&flaw) && !flaw_is_loss(&flaw) && !is_rewritable && set_use_is_valid(drawn->use))
            return true;
    }
    return false;
}

bool draw_has_untold_error(const CommandBuffer *cb, const BindPoint *point) {
    if (point->has_had_error || LOAD(cb->device->lost_track))
        return false;
    for (uint32_t stages = point->bound_shaders; stages; stages &= stages - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(stages));
        Reach reach = (Reach)point->draw_state &
                      (cb->discards && shader && shader->rasterization.has_dynamic_discard ? ~REACH_FRAGMENT : ~0);
        for (uint32_t sets = shader ? shader->needs.used_sets : 0; sets; sets &= sets - 1) {
            uint32_t use = bind_point_use(point, shader, lowest_bit(sets));
            ShaderSet shader_set = {
                .needs = &shader->needs.sets.items[lowest_bit(sets)], .shader = shader, .reach = reach};
            if (use == NO_USE || !set_use_is_valid(&cb->set_uses.items[use]))
                continue;
            DrawnSet drawn = drawn_set_at_draw(cb, point, &shader_set, &cb->set_uses.items[use]);
            if (has_lasting_error(&drawn))
                return true;
        }
    }
    return !check_binds(NULL, point);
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
    return FAULT_IF(rule != RULE_COUNT, call, rule,
                    "%s is active, but a mesh draw is not allowed in a query of type %s%s.", say_active(call, active),
                    say_enum(call, names_of_VkQueryType, active->type),
                    counts_vertices ? " that counts stages which such a draw lacks" : "");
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
