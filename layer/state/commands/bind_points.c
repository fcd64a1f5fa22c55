#include "state/commands/bind_points.h"

#include "state/pipelines/needs.h"

uint32_t bind_points_of_stages(VkShaderStageFlags stages) {
    const VkShaderStageFlags graphics =
        VK_SHADER_STAGE_ALL_GRAPHICS | VK_SHADER_STAGE_TASK_BIT_EXT | VK_SHADER_STAGE_MESH_BIT_EXT;
    const VkShaderStageFlags ray_tracing = VK_SHADER_STAGE_RAYGEN_BIT_KHR | VK_SHADER_STAGE_ANY_HIT_BIT_KHR |
                                           VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR | VK_SHADER_STAGE_MISS_BIT_KHR |
                                           VK_SHADER_STAGE_INTERSECTION_BIT_KHR | VK_SHADER_STAGE_CALLABLE_BIT_KHR;
    return (stages & graphics ? 1U << BIND_GRAPHICS : 0) |
           (stages & VK_SHADER_STAGE_COMPUTE_BIT ? 1U << BIND_COMPUTE : 0) |
           (stages & ray_tracing ? 1U << BIND_RAY_TRACING : 0);
}

static LayoutSet layout_set_of(const SetBind *bind, uint32_t number) {
    return bind->layout ? pipeline_layout_set(bind->layout, number) : (LayoutSet){0};
}

static void take_on_layout(BindPoint *point, uint32_t number, const SetBind *bind, BoundKind kind) {
    BoundSet *bound = &point->sets.items[number];
    LayoutSet layout = layout_set_of(bind, number);
    if (UNLIKELY(bound->kind != kind || bound->compatibility != layout.compatibility ||
                 bound->set_layout != layout.set_layout)) {
        bound->kind = kind;
        bound->compatibility = layout.compatibility;
        bound->set_layout = layout.set_layout;
        bound->is_approved = false;
    }
    bound->layout = bind->layout_object;
    bound->layout_life = bind->layout_object ? LOAD(bind->layout_object->object.life) : 0;
    bound->site.command = bind->site.command; // apart, as one wide load of two recent stores stalls
    bound->site.caller = bind->site.caller;
    point->dirty_sets |= UINT32_C(1) << number;
}

// Where either layout is not known, nothing is taken to be disturbed.
static bool is_incompatible(const BindPoint *point, uint32_t number, const SetBind *bind) {
    uint64_t old = point->sets.items[number].compatibility;
    uint64_t given = layout_set_of(bind, number).compatibility;
    return old != given && old && given;
}

static void disturb(BindPoint *point, uint32_t number, const SetBind *bind) {
    if (point->sets.items[number].kind != BOUND_NOTHING)
        take_on_layout(point, number, bind, bind->is_faulty ? BOUND_UNKNOWN : BOUND_DISTURBED);
}

NOINLINE static bool add_bound_sets(CommandBuffer *cb, BindPoint *point, uint32_t end) {
    if (!ARRAY_RESERVE(point->sets, end - point->sets.count))
        return device_ran_out_of_memory(cb->device);
    while (point->sets.count < end)
        point->sets.items[point->sets.count++] = (BoundSet){.kind = BOUND_NOTHING};
    return true;
}

// For a bind of the numbers from `first` up to `end`.
NOINLINE static void disturb_other_sets(BindPoint *point, uint32_t first, uint32_t end, SetBind bind) {
    bool disturbs_higher = false;
    bool suits_all = bind.layout != NULL;
    for (uint32_t number = 0; number < point->sets.count; number++) {
        bool differs = is_incompatible(point, number, &bind);
        if (number < first ? differs : number >= end && disturbs_higher)
            disturb(point, number, &bind);
        else if (number < end)
            disturbs_higher |= differs;
        else
            suits_all &= !differs;
    }
    point->suited_layout = suits_all ? bind.layout->hash : 0;
}

// Makes room for the bind, and disturbs the other sets. Returns the end of the numbers that are tracked.
static uint32_t prepare_bind(CommandBuffer *cb, BindPoint *point, const SetBind *bind) {
    uint32_t end = (uint32_t)min_u64(range_end(bind->numbers), BOUND_SET_LIMIT);
    if (UNLIKELY(bind->numbers.first >= end || (point->sets.count < end && !add_bound_sets(cb, point, end))))
        return 0;
    if (UNLIKELY(!bind->layout || bind->layout->hash != point->suited_layout))
        disturb_other_sets(point, bind->numbers.first, end, *bind);
    return end;
}

// NULL when out of memory.
static SetUse *add_set_use(CommandBuffer *cb) {
    if (LIKELY(ARRAY_RESERVE(cb->set_uses, 1)))
        return &cb->set_uses.items[cb->set_uses.count++];
    device_ran_out_of_memory(cb->device);
    return NULL;
}

// `bound` is NULL for a set number or a bind point that is not tracked. False when out of memory.
static bool use_set(CommandBuffer *cb, BoundSet *bound, DescriptorSet *set, uint32_t number, CallSite site) {
    uint32_t version = set_note_bind(set);
    uint32_t moment = command_buffer_moment(cb);
    if (bound && bound->set == set && bound->moment == moment && cb->set_uses.items[bound->use].version == version)
        return true;
    SetUse *use = add_set_use(cb);
    if (UNLIKELY(!use))
        return false;
    *use = (SetUse){.set = set,
                    .handle = set_handle(set),
                    .version = version,
                    .life = LOAD(set->life),
                    .position = cb->position + 1,
                    .bound_at = site.caller,
                    .bind_command = (uint16_t)site.command,
                    .number = (uint8_t)number};
    if (LIKELY(bound)) {
        bound->set = set;
        bound->use = cb->set_uses.count - 1;
        bound->moment = moment;
        bound->needs = 0;
    }
    return true;
}

// At the first of the bind points. With none, the sets are only used.
static void bind_sets_at(CommandBuffer *cb, uint32_t points, const SetBind *bind, const GivenSets *given) {
    BindPoint *point = &cb->bind_points[LIKELY(points) ? lowest_bit(points) : 0];
    uint32_t end = LIKELY(points) ? prepare_bind(cb, point, bind) : 0;
    for (uint32_t i = 0; i < bind->numbers.count; i++) {
        uint32_t number = bind->numbers.first + i;
        BoundSet *bound = number < end && number >= i ? &point->sets.items[number] : NULL;
        DescriptorSet *set = given_set(given, cb->device, i);
        bool is_used = LIKELY(set && !set_is_shared(set)) && use_set(cb, bound, set, number, bind->site);
        // Whether a null set replaces the one before it is not said.
        if (LIKELY(bound) && (given->handles[i] || bind->is_faulty || bound->kind != BOUND_NOTHING))
            take_on_layout(point, number, bind,
                           LIKELY(is_used && !bind->is_faulty && set_info(set)->is_known) ? BOUND_SET : BOUND_UNKNOWN);
    }
}

void record_set_binds(CommandBuffer *cb, const SetBind *bind, const GivenSets *given) {
    uint32_t points = bind->points;
    do
        bind_sets_at(cb, points, bind, given);
    while (UNLIKELY(points &= points - 1));
}

// Pushes add up while the set is not disturbed and keeps its layout. False when out of memory.
static bool prepare_pushed(CommandBuffer *cb, BindPoint *point, const SetBind *bind, const SetLayoutInfo *info) {
    const BoundSet *bound = &point->sets.items[bind->numbers.first];
    bool is_suited = point->pushed && contents_suit(point->pushed, info, 0);
    if (LIKELY(is_suited && bound->kind == BOUND_PUSHED && bound->set_layout == info->hash))
        return true;
    // A bind point has one push set at a time.
    ARRAY_FOR_EACH (BoundSet, other, point->sets)
        other->kind = other != bound && other->kind == BOUND_PUSHED ? BOUND_UNKNOWN : other->kind;
    if (!is_suited) {
        memory_free(point->pushed);
        if (!(point->pushed = contents_create(info, 0)))
            return device_ran_out_of_memory(cb->device);
    }
    contents_clear(point->pushed, info, 0);
    // What was pushed out of sight may still be there.
    if (bound->kind == BOUND_UNKNOWN || (bound->kind == BOUND_NOTHING && point->is_unknown)) {
        for (uint32_t i = 0; i < LOAD(point->pushed->count); i++)
            STORE(point->pushed->descriptors[i].life, DESCRIPTOR_NOT_JUDGED);
    }
    return true;
}

void record_push(CommandBuffer *cb, const SetBind *bind, const SetUpdate *update) {
    for (uint32_t points = bind->points; points; points &= points - 1) {
        BindPoint *point = &cb->bind_points[lowest_bit(points)];
        if (!prepare_bind(cb, point, bind))
            return;
        bool is_known = update->pushed && update->pushed->hash && prepare_pushed(cb, point, bind, update->pushed);
        take_on_layout(point, bind->numbers.first, bind, LIKELY(is_known) ? BOUND_PUSHED : BOUND_UNKNOWN);
        if (LIKELY(is_known))
            set_update_store_pushed(update, cb->device, point->pushed, bind->site, bind->is_faulty);
    }
}

void record_descriptor_buffer_binds(CommandBuffer *cb, const SetBind *bind) {
    for (uint32_t points = bind->points; points; points &= points - 1) {
        BindPoint *point = &cb->bind_points[lowest_bit(points)];
        for (uint32_t number = bind->numbers.first, end = prepare_bind(cb, point, bind); number < end; number++)
            take_on_layout(point, number, bind, BOUND_DESCRIPTOR_BUFFER);
    }
}

// A draw takes over the use that the bind before it has left.
static void use_object(CommandBuffer *cb, UsedObject *object, uint32_t life, CallSite site) {
    ObjectUse use = {object, life, cb->position + 1, site};
    ObjectUse *last = ARRAY_LAST(cb->object_uses);
    if (last && last->object == object && last->life == life && last->position == use.position)
        last->site = site;
    else if (UNLIKELY(!ARRAY_PUSH(cb->object_uses, use)))
        device_ran_out_of_memory(cb->device);
}

// Pipelines and shader objects unbind each other.
static void bind_shader(CommandBuffer *cb, uint32_t points, uint32_t slot, Pipeline *shader, bool is_pipeline,
                        CallSite site) {
    uint32_t life = shader ? LOAD(shader->base.object.life) : 0;
    if (LIKELY(shader))
        use_object(cb, &shader->base, life, site);
    if (UNLIKELY(!points || slot >= SHADER_STAGE_SLOTS))
        return;
    BindPoint *point = &cb->bind_points[lowest_bit(points)];
    uint32_t others = is_pipeline || point->has_pipeline ? 0 : point->bound_shaders & ~(1U << slot);
    point->bound_shaders = others | (shader ? 1U << slot : 0);
    point->has_pipeline = is_pipeline;
    point->shaders[slot] = shader;
    point->shader_lives[slot] = life;
    point->moment = UINT32_MAX;
}

void record_pipeline_bind(CommandBuffer *cb, VkPipelineBindPoint point, Pipeline *pipeline, CallSite site) {
    bind_shader(cb, bind_points_of(point), 0, pipeline, true, site);
}

void record_shader_bind(CommandBuffer *cb, VkShaderStageFlagBits stage, Pipeline *shader, CallSite site) {
    bind_shader(cb, bind_points_of_stages(stage), stage ? lowest_bit(stage) : 0, shader, false, site);
}

void bind_points_forget(CommandBuffer *cb) {
    for (BindPoint *point = cb->bind_points; point < cb->bind_points + BIND_POINT_COUNT; point++) {
        point->bound_shaders = point->sets.count = 0;
        point->is_unknown = true;
    }
    cb->discards = cb->has_other_stream = false;
}

void bind_points_disturb(CommandBuffer *cb, CallSite site) {
    if (cb->device->features.commandBufferInheritance) {
        bind_points_forget(cb);
        return;
    }
    for (BindPoint *point = cb->bind_points; point < cb->bind_points + BIND_POINT_COUNT; point++) {
        point->bound_shaders = 0;
        for (uint32_t number = 0; number < point->sets.count; number++)
            disturb(point, number, &(SetBind){.site = site});
    }
    cb->discards = cb->has_other_stream = false;
}

// The first draw fills in the bind's use. A later one needs its own only at another moment, or with other needs.
static void draw_with_set(CommandBuffer *cb, BoundSet *bound, const Pipeline *shader, uint32_t number, CallSite site,
                          bool is_reported) {
    uint64_t needs = shader->sets.items[number].hash;
    uint32_t moment = command_buffer_moment(cb);
    bool discards = UNLIKELY(cb->discards) && shader->rasterization.has_dynamic_discard;
    bound->is_approved = !is_reported && !discards;
    if (bound->moment == moment && bound->needs == needs) {
        cb->set_uses.items[bound->use].discards &= discards;
        if (UNLIKELY(is_reported))
            cb->set_uses.items[bound->use].already_reported = true;
        return;
    }
    if (bound->moment != moment || bound->needs) {
        SetUse *next = add_set_use(cb);
        if (UNLIKELY(!next))
            return;
        *next = cb->set_uses.items[bound->use];
        next->position = cb->position + 1;
        bound->use = cb->set_uses.count - 1;
        bound->moment = moment;
    }
    SetUse *use = &cb->set_uses.items[bound->use];
    bound->needs = needs;
    use->pipeline = shader;
    use->pipeline_life = LOAD(shader->base.object.life);
    use->drawn_at = site.caller;
    use->draw_command = (uint16_t)site.command;
    use->already_reported = is_reported;
    use->discards = discards;
}

static void use_pushed(CommandBuffer *cb, Resource *resource, uint32_t life, CallSite site) {
    if (resource && resource_valid_life(resource) == life)
        use_object(cb, &resource->base, life, site);
}

// The next push overwrites the descriptors, so their resources are remembered in their place.
NOINLINE static void draw_with_pushed(CommandBuffer *cb, SetContents *contents, const SetNeeds *set, CallSite site) {
    for (const BindingNeeds *needs = set->needs; needs < set->needs + set->need_count; needs++) {
        for (const StageAccess *access = needs->accesses; access < needs->accesses + needs->access_count; access++) {
            bool is_repeat = access > needs->accesses && access[-1].element == access->element &&
                             access[-1].type.kind == access->type.kind;
            const Descriptor *descriptor = !is_repeat && access->element < needs->binding->count
                                               ? contents_descriptor(contents, needs->binding, access->element)
                                               : NULL;
            if (descriptor && access_uses_resource(access, needs->binding))
                use_pushed(cb, LOAD(descriptor->resource), LOAD(descriptor->life), site);
            if (descriptor && access_uses_sampler(access))
                use_pushed(cb, LOAD(descriptor->sampler), LOAD(descriptor->detail), site);
        }
    }
}

static bool is_still_approved(const BoundSet *bound, const SetNeeds *needs, uint32_t moment) {
    return bound->needs == needs->hash && bound->is_approved && bound->moment == moment &&
           !doubtful_bindings(needs, bound->set);
}

uint32_t bind_point_sets_to_draw(const CommandBuffer *cb, const BindPoint *point) {
    uint32_t moment = command_buffer_moment(cb);
    uint32_t found = 0;
    for (uint32_t slots = point->bound_shaders; slots; slots &= slots - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(slots));
        if (UNLIKELY(!shader))
            continue;
        bool is_all = point->moment != moment || (UNLIKELY(shader->pairs_across_sets) && point->dirty_sets);
        for (uint32_t sets = shader->used_sets & (is_all ? UINT32_MAX : point->dirty_sets); sets; sets &= sets - 1) {
            uint32_t number = lowest_bit(sets);
            if (UNLIKELY(number >= point->sets.count) ||
                !is_still_approved(&point->sets.items[number], &shader->sets.items[number], moment))
                found |= UINT32_C(1) << number;
        }
    }
    return found;
}

void record_draw(CommandBuffer *cb, BindPoint *point, CallSite site, DrawnSets drawn) {
    uint32_t moment = command_buffer_moment(cb);
    for (uint32_t slots = drawn.examined || point->moment != moment ? point->bound_shaders : 0; slots;
         slots &= slots - 1) {
        const Pipeline *shader = bind_point_shader(point, lowest_bit(slots));
        if (UNLIKELY(!shader))
            continue;
        if (point->moment != moment)
            use_object(cb, &point->shaders[lowest_bit(slots)]->base, point->shader_lives[lowest_bit(slots)], site);
        for (uint32_t sets = shader->used_sets & drawn.examined; sets && lowest_bit(sets) < point->sets.count;
             sets &= sets - 1) {
            uint32_t number = lowest_bit(sets);
            BoundSet *bound = &point->sets.items[number];
            // With another layout, the needs would be read against the wrong descriptors.
            if (UNLIKELY(!bound->set_layout || bound->set_layout != shader->sets.items[number].layout.set_layout))
                continue;
            if (LIKELY(bound->kind == BOUND_SET))
                draw_with_set(cb, bound, shader, number, site, drawn.reported >> number & 1);
            else if (bound->kind == BOUND_PUSHED)
                draw_with_pushed(cb, point->pushed, &shader->sets.items[number], site);
        }
    }
    point->dirty_sets = 0;
    point->moment = moment;
}
