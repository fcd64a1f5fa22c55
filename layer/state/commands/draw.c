#include "state/commands/draw.h"

// Returns what it makes a draw count as. There is room for one more.
static unsigned add_shader_set(BindPoint *point, const Pipeline *shader, uint32_t number, uint64_t state) {
    const SetNeeds *needs = &shader->needs.sets.items[number];
    const BoundSet *bound = bind_point_readable_set(point, shader, number);
    point->has_doubtful_bind |= !bound || shader->uses_descriptor_buffers;
    if (UNLIKELY(!bound))
        return shader->uses_descriptor_buffers ||
                       (number < point->sets.count && point->sets.items[number].kind == BOUND_DESCRIPTOR_BUFFER)
                   ? 1U << UNJUDGED_DESCRIPTOR_BUFFER
                   : 1U << UNJUDGED_SET;
    bool has_pushed_indices = shader->needs.indexed_sets >> number & 1;
    // The use of an earlier shader with equal needs may serve this one too, if it depends on nothing but the set.
    bool is_served =
        bound->needs_id == needs->id && bound->draw_state == state && !needs->related_sets && !has_pushed_indices;
    uint64_t triggers = UINT32_C(1) << number | needs->related_sets | (is_served ? 0 : CHANGED_STATE);
    Reach reach = (Reach)state;
    point->shader_sets.items[point->shader_sets.count++] = (ShaderSet){
        triggers,           needs, shader, LOAD(shader->base.valid_life), bound->use, (uint8_t)number, reach,
        has_pushed_indices, false};
    point->triggers |= triggers | (has_pushed_indices ? CHANGED_WORDS : 0);
    bool is_partly_judged =
        needs->has_unjudged_elements || (needs->has_partially_bound && reach && !(reach & REACH_SURE));
    return SOME_SET_JUDGED | (unsigned)is_partly_judged << UNJUDGED_ELEMENT;
}

void bind_point_prepare_draws(CommandBuffer *cb, BindPoint *point, uint64_t state) {
    unsigned unjudged = point->unknown_shaders || !point->bound_shaders ? 1U << UNJUDGED_SHADER : 0;
    point->draw_state = state;
    point->changes |= point->triggers = CHANGED_STATE;
    point->shader_sets.count = 0;
    point->has_doubtful_bind = false;
    for (uint32_t stages = point->bound_shaders; stages; stages &= stages - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(stages));
        if (UNLIKELY(!shader || !(ARRAY_RESERVE(point->shader_sets, shader->needs.sets.count) ||
                                  device_ran_out_of_memory(cb->device)))) {
            unjudged |= 1U << UNJUDGED_SHADER;
            continue;
        }
        unjudged |= (unsigned)shader->has_unknown_code << UNJUDGED_SHADER | (unsigned)shader->uses_descriptor_heap
                                                                                << UNJUDGED_DESCRIPTOR_HEAP;
        // No fragment shader runs while rasterization is discarded.
        uint64_t own_state = UNLIKELY(cb->discards) && shader->rasterization.has_dynamic_discard
                                 ? state & ~(uint64_t)REACH_FRAGMENT
                                 : state;
        for (uint32_t sets = shader->needs.used_sets; sets; sets &= sets - 1)
            unjudged |= add_shader_set(point, shader, lowest_bit(sets), own_state);
    }
    point->unjudged = point->unjudged_of_shaders = (uint8_t)unjudged;
}

// False when out of memory.
NOINLINE static bool list_related_uses(CommandBuffer *cb, const BindPoint *point, const ShaderSet *shader_set) {
    uint32_t count = highest_bit(shader_set->needs->related_sets) + 1;
    if (!ARRAY_RESERVE(cb->related_uses, count))
        return false;
    for (uint32_t number = 0; number < count; number++)
        cb->related_uses.items[cb->related_uses.count++] = bind_point_use(point, shader_set->shader, number);
    return true;
}

// Gives the set another use at this position, as its latest. False when out of memory.
NOINLINE static bool repeat_use(CommandBuffer *cb, BoundSet *bound) {
    if (!ARRAY_RESERVE(cb->set_uses, 1))
        return false;
    SetUse *use = &cb->set_uses.items[cb->set_uses.count];
    *use = cb->set_uses.items[bound->use];
    use->position = cb->position + 1;
    if (!use->set)
        use->named = 0;
    bound->use = cb->set_uses.count++;
    return true;
}

// The first draw fills in the use that the bind has left. False when out of memory.
static bool use_set_in_draw(CommandBuffer *cb, const BindPoint *point, ShaderSet *shader_set, RecordedCall call) {
    BoundSet *bound = &point->sets.items[shader_set->number];
    const uint32_t related = cb->related_uses.count;
    SetUse *use = &cb->set_uses.items[bound->use];
    if (UNLIKELY(shader_set->needs->related_sets) && !list_related_uses(cb, point, shader_set))
        return false;
    if (use->pipeline || use->position != cb->position + 1) {
        if (UNLIKELY(!repeat_use(cb, bound)))
            return false;
        use = &cb->set_uses.items[bound->use];
    }
    use->pipeline = shader_set->shader;
    use->pipeline_life = shader_set->life;
    use->related = related;
    use->reach = shader_set->reach;
    use->already_reported = shader_set->is_faulty;
    use->drawn = call;
    shader_set->use = bound->use;
    shader_set->is_faulty = false;
    bound->needs_id = shader_set->needs->id;
    bound->draw_state = (uint64_t)cb->position << 8 | shader_set->reach;
    return true;
}

// False if the push constant is not known to all the stages that read it.
static bool find_element(const PushedWords *pushed, const Need *need, const PushedIndex *index, uint32_t *element,
                         KeptStack *pushed_at) {
    uint32_t word = index->offset / sizeof(uint32_t);
    WordSource source = pushed_words_source(pushed, word);
    if (UNLIKELY(need->stages & ~source.stages))
        return false;
    *element = pushed_index_value(index, pushed->words[word]);
    *pushed_at = source.caller;
    return true;
}

// False when out of memory.
static bool use_pushed_indices(CommandBuffer *cb, BindPoint *point, const ShaderSet *shader_set, RecordedCall call) {
    uint16_t index = 0;
    FOR_EACH_NEED(need, shader_set->needs, NEED_OF_PUSHED_INDEX, NEED_OF_PUSHED_INDEX) {
        if (UNLIKELY(index == UINT16_MAX))
            break;
        if (UNLIKELY(!ARRAY_RESERVE(cb->element_uses, 1)))
            return false;
        const StageAccess *access = need->access;
        ElementUse *added = &cb->element_uses.items[cb->element_uses.count++];
        *added = (ElementUse){shader_set->use, access->element, access->sampler_element, index++, true, call, 0};
        if (UNLIKELY(need->sampler_binding) && access->sampler_element == PUSHED_ELEMENT &&
            !find_element(&cb->pushed_words, need, &access->sampler_pushed, &added->sampler_element, &added->pushed_at))
            added->sampler_element = ANY_ELEMENT;
        if (UNLIKELY(access->element != PUSHED_ELEMENT) ||
            LIKELY(find_element(&cb->pushed_words, need, &access->pushed, &added->element, &added->pushed_at)))
            continue;
        added->is_known = false;
        point->unjudged |=
            (uint8_t)((need->is_partially_bound || need->count > LONGEST_JUDGED_ARRAY) << UNJUDGED_ELEMENT);
    }
    return true;
}

NOINLINE static void use_shaders(CommandBuffer *cb, const BindPoint *point, CallSite site) {
    for (uint32_t stages = point->bound_shaders; stages; stages &= stages - 1) {
        Pipeline *shader = bind_point_shader(point, lowest_bit(stages));
        if (LIKELY(shader))
            record_object_use(cb, &shader->base, site);
    }
}

void record_draw_changes(CommandBuffer *cb, BindPoint *point, CallSite site) {
    const uint64_t changes = point->changes;
    const RecordedCall call = command_buffer_call(cb, site);
    point->changes = 0;
    if (UNLIKELY(changes & CHANGED_STATE))
        use_shaders(cb, point, site);
    if (changes & CHANGED_WORDS)
        point->unjudged = point->unjudged_of_shaders;
    ARRAY_FOR_EACH (ShaderSet, shader_set, point->shader_sets) {
        bool has_new_use = changes & shader_set->triggers;
        if (!has_new_use && !(shader_set->has_pushed_indices && changes & CHANGED_WORDS))
            continue;
        if (LIKELY(LOAD(shader_set->shader->base.valid_life) == shader_set->life) &&
            UNLIKELY((has_new_use && !use_set_in_draw(cb, point, shader_set, call)) ||
                     (shader_set->has_pushed_indices && !use_pushed_indices(cb, point, shader_set, call))))
            device_ran_out_of_memory(cb->device);
    }
}

void draw_counts_publish(const CommandBuffer *cb) {
    Device *device = cb->device;
    for (uint32_t kind = 0; kind < LENGTH_OF(cb->draw_counts); kind++) {
        uint32_t count = cb->draw_counts[kind];
        uint32_t causes = kind & ~(uint32_t)SOME_SET_JUDGED;
        if (!count)
            continue;
        atomic_fetch_add(&device->draws_checked, count);
        if (causes)
            atomic_fetch_add(kind & SOME_SET_JUDGED ? &device->draws_partly_unjudged : &device->draws_wholly_unjudged,
                             count);
        for (; causes; causes &= causes - 1)
            atomic_fetch_add(&device->draws_unjudged_for[lowest_bit(causes)], count);
    }
}
