#include "state/commands/draw.h"

// With other shaders, or at the same position with the same reach, an earlier draw's use may serve this one too.
static bool use_serves(const Draw *draw, const BoundSet *bound, const SetNeeds *needs, Reach reach) {
    return bound->needs_id == needs->id && bound->draw_state == draw_state(draw->cb, reach);
}

uint32_t draw_find_sets_to_judge(const Draw *draw, const Pipeline *shader) {
    const BindPoint *point = draw->point;
    uint32_t found = point->changed_sets & shader->needs.used_sets;
    for (uint32_t sets = shader->needs.used_sets & ~found; sets; sets &= sets - 1) {
        uint32_t number = lowest_bit(sets);
        const SetNeeds *needs = &shader->needs.sets.items[number];
        bool is_served =
            !draw->is_all_new || (number < point->sets.count && !needs->related_sets &&
                                  use_serves(draw, &point->sets.items[number], needs, draw_reach_of(draw, shader)));
        found |= (uint32_t)(!is_served || needs->related_sets & point->changed_sets) << number;
    }
    return found;
}

void bind_point_related_uses(const BindPoint *point, const Pipeline *shader, const SetNeeds *needs, uint32_t *related) {
    for (uint32_t number = 0; number <= highest_bit(needs->related_sets); number++) {
        const BoundSet *bound = bind_point_readable_set(point, number, &shader->needs.sets.items[number]);
        related[number] = bound ? bound->use : NO_USE;
    }
}

// The first draw fills in the use that the bind has left. False when out of memory.
static bool use_set_in_draw(const Draw *draw, BoundSet *bound, const Pipeline *shader, const SetNeeds *needs,
                            RecordedCall call) {
    CommandBuffer *cb = draw->cb;
    uint32_t related_count = needs->related_sets ? highest_bit(needs->related_sets) + 1 : 0;
    if (UNLIKELY(related_count && !ARRAY_RESERVE(cb->related_uses, related_count)))
        return false;
    SetUse *use = &cb->set_uses.items[bound->use];
    if (use->pipeline || use->position != cb->position + 1) {
        if (UNLIKELY(!ARRAY_RESERVE(cb->set_uses, 1)))
            return false;
        use = &cb->set_uses.items[cb->set_uses.count];
        *use = cb->set_uses.items[bound->use];
        use->position = cb->position + 1;
        if (!use->set)
            use->named = 0;
        bound->use = cb->set_uses.count++;
    }
    use->pipeline = shader;
    use->pipeline_life = LOAD(shader->base.valid_life);
    use->reach = draw_reach_of(draw, shader);
    use->drawn = call;
    use->related = cb->related_uses.count;
    if (UNLIKELY(related_count)) {
        bind_point_related_uses(draw->point, shader, needs, &cb->related_uses.items[use->related]);
        cb->related_uses.count += related_count;
    }
    bound->needs_id = needs->id;
    bound->draw_state = draw_state(cb, use->reach);
    return true;
}

// False if the push constant is not known to all the stages that read it.
static bool find_element(const PushedWords *pushed, const Need *need, uint32_t *element, const PushedIndex *index,
                         KeptStack *pushed_at) {
    if (*element != PUSHED_ELEMENT)
        return true;
    uint32_t word = index->offset / sizeof(uint32_t);
    WordSource source = pushed_words_source(pushed, word);
    if (UNLIKELY(need->stages & ~source.stages))
        return false;
    *element = pushed_index_value(index, pushed->words[word]);
    *pushed_at = source.caller;
    return true;
}

// Returns whether some index is not known. Out of memory, it records nothing.
static bool use_pushed_indices(CommandBuffer *cb, uint32_t use, const SetNeeds *needs, RecordedCall call) {
    const Need *first = needs->starts[NEED_OF_PUSHED_INDEX];
    uint32_t count = (uint32_t)min_u64((uint64_t)(needs->starts[NEED_KIND_COUNT] - first), UINT16_MAX);
    if (UNLIKELY(!ARRAY_RESERVE(cb->element_uses, count)))
        return device_ran_out_of_memory(cb->device);
    bool has_unknown = false;
    for (uint32_t i = 0; i < count; i++) {
        const Need *need = &first[i];
        const StageAccess *access = need->access;
        ElementUse *added = &cb->element_uses.items[cb->element_uses.count++];
        *added = (ElementUse){use, access->element, access->sampler_element, (uint16_t)i, false, call, 0};
        if (need->sampler_binding &&
            !find_element(&cb->pushed_words, need, &added->sampler_element, &access->sampler_pushed, &added->pushed_at))
            added->sampler_element = ANY_ELEMENT;
        added->is_known = find_element(&cb->pushed_words, need, &added->element, &access->pushed, &added->pushed_at);
        has_unknown |= !added->is_known && (need->is_partially_bound || need->count > LONGEST_JUDGED_ARRAY);
    }
    return has_unknown;
}

static unsigned unjudged_of_set(const Draw *draw, const Pipeline *shader, uint32_t number) {
    const SetNeeds *needs = &shader->needs.sets.items[number];
    if (!bind_point_readable_set(draw->point, number, needs))
        return shader->uses_descriptor_buffers || (number < draw->point->sets.count &&
                                                   draw->point->sets.items[number].kind == BOUND_DESCRIPTOR_BUFFER)
                   ? 1U << UNJUDGED_DESCRIPTOR_BUFFER
                   : 1U << UNJUDGED_SET;
    bool may_run_nothing = draw->reach && !(draw->reach & REACH_SURE);
    return SOME_SET_JUDGED |
           (needs->has_unjudged_elements || (needs->has_partially_bound && may_run_nothing) ? 1U << UNJUDGED_ELEMENT
                                                                                            : 0);
}

// What holds for all draws until the shaders, or the kinds of the sets, change.
NOINLINE static void record_new_shaders(const Draw *draw, CallSite site) {
    BindPoint *point = draw->point;
    unsigned unjudged = point->unknown_shaders || !point->bound_shaders ? 1U << UNJUDGED_SHADER : 0;
    point->has_pushed_indices = false;
    for (uint32_t slots = point->bound_shaders; slots; slots &= slots - 1) {
        Pipeline *shader = bind_point_shader(point, lowest_bit(slots));
        unjudged |= !shader || shader->has_unknown_code ? 1U << UNJUDGED_SHADER : 0;
        if (!shader)
            continue;
        record_object_use(draw->cb, &shader->base, site);
        unjudged |= shader->uses_descriptor_heap ? 1U << UNJUDGED_DESCRIPTOR_HEAP : 0;
        point->has_pushed_indices |= shader->needs.indexed_sets != 0;
        for (uint32_t sets = shader->needs.used_sets; sets; sets &= sets - 1)
            unjudged |= unjudged_of_set(draw, shader, lowest_bit(sets));
    }
    point->unjudged_of_shaders = (uint8_t)unjudged;
    point->draw_state = draw_state(draw->cb, draw->reach);
}

void record_draw_changes(const Draw *draw, CallSite site) {
    CommandBuffer *cb = draw->cb;
    BindPoint *point = draw->point;
    if (draw->is_all_new)
        record_new_shaders(draw, site);
    bool has_new_words = draw->is_all_new || point->pushes_seen != cb->pushed_words.change_count;
    bool has_unknown_index = !has_new_words && point->unjudged != point->unjudged_of_shaders;
    RecordedCall call = command_buffer_call(cb, site);
    for (uint32_t slots = point->bound_shaders; slots; slots &= slots - 1) {
        uint32_t slot = lowest_bit(slots);
        const Pipeline *shader = bind_point_shader(point, slot);
        uint32_t judged = draw->judged[slot];
        for (uint32_t sets = LIKELY(shader) ? judged | (has_new_words ? shader->needs.indexed_sets : 0) : 0; sets;
             sets &= sets - 1) {
            uint32_t number = lowest_bit(sets);
            const SetNeeds *needs = &shader->needs.sets.items[number];
            BoundSet *bound = bind_point_readable_set(point, number, needs);
            if (UNLIKELY(!bound))
                continue;
            // Another shader object may have taken over the set's use.
            if ((judged >> number & 1 || UNLIKELY(bound->needs_id != needs->id)) &&
                UNLIKELY(!use_set_in_draw(draw, bound, shader, needs, call))) {
                device_ran_out_of_memory(cb->device);
                continue;
            }
            if (judged >> number & 1)
                cb->set_uses.items[bound->use].already_reported = draw->faulty[slot] >> number & 1;
            if (shader->needs.indexed_sets >> number & 1)
                has_unknown_index |= use_pushed_indices(cb, bound->use, needs, call);
        }
    }
    point->changed_sets = 0;
    point->pushes_seen = cb->pushed_words.change_count;
    point->unjudged = point->unjudged_of_shaders | (uint8_t)(has_unknown_index << UNJUDGED_ELEMENT);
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
