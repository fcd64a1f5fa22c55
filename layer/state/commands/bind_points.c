#include "state/commands/bind_points.h"

#include <string.h>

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
        bound->needs_id = 0;
        point->draw_state = NO_DRAW_STATE;
    }
    bool is_plain = kind == BOUND_SET && layout.compatibility && bind->layout->hash == point->suited_layout;
    point->plain_sets = (point->plain_sets & ~(UINT32_C(1) << number)) | (uint32_t)is_plain << number;
    bound->layout = bind->layout_object;
    bound->layout_life = bind->layout_object ? LOAD(bind->layout_object->object.life) : 0;
    bound->site.command = bind->site.command; // apart, as one wide load of two recent stores stalls
    bound->site.caller = bind->site.caller;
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
    point->plain_sets = 0;
    point->suited_layout = suits_all ? bind.layout->hash : 0;
}

// Sets and descriptor buffers cancel each other, whatever their numbers. Pushed descriptors live beside either.
static void choose_sets_or_buffers(BindPoint *point, bool has_descriptor_buffers, CallSite site) {
    if (LIKELY(point->has_descriptor_buffers == has_descriptor_buffers))
        return;
    point->has_descriptor_buffers = has_descriptor_buffers;
    for (uint32_t number = 0; number < point->sets.count; number++) {
        if (point->sets.items[number].kind == (has_descriptor_buffers ? BOUND_SET : BOUND_DESCRIPTOR_BUFFER))
            take_on_layout(point, number, &(SetBind){.site = site}, BOUND_CANCELLED);
    }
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

// Its set, or its pushed descriptors, are left to the caller. `bound` is NULL for a set number or a bind point that is
// not tracked. NULL when out of memory.
static SetUse *add_set_use(CommandBuffer *cb, BindPoint *point, BoundSet *bound, uint32_t number, CallSite site) {
    if (UNLIKELY(!ARRAY_RESERVE(cb->set_uses, 1))) {
        device_ran_out_of_memory(cb->device);
        return NULL;
    }
    if (LIKELY(bound)) {
        bound->use = cb->set_uses.count;
        bound->needs_id = 0;
        point->changes |= UINT64_C(1) << number;
    }
    SetUse *use = &cb->set_uses.items[cb->set_uses.count++];
    use->pipeline = NULL;
    use->position = cb->position + 1;
    use->number = (uint8_t)number;
    use->already_reported = false;
    use->bound = command_buffer_call(cb, site);
    return use;
}

// False when out of memory.
static bool use_set(CommandBuffer *cb, BindPoint *point, BoundSet *bound, DescriptorSet *set, uint32_t number,
                    CallSite site) {
    uint32_t version = set_note_bind(set);
    SetUse *use = add_set_use(cb, point, bound, number, site);
    if (UNLIKELY(!use))
        return false;
    use->set = set;
    use->version = version;
    use->life = LOAD(set->life);
    use->handle = set_handle(set);
    return true;
}

void record_other_set(CommandBuffer *cb, BindPoint *point, uint32_t number, DescriptorSet *set, CallSite site) {
    if (UNLIKELY(!use_set(cb, point, &point->sets.items[number], set, number, site)))
        take_on_layout(point, number, &(SetBind){.site = site}, BOUND_UNKNOWN);
}

// At the first of the bind points. With none, the sets are only used.
static void bind_sets_at(CommandBuffer *cb, uint32_t points, const SetBind *bind, const GivenSets *given) {
    BindPoint *point = &cb->bind_points[LIKELY(points) ? lowest_bit(points) : 0];
    if (LIKELY(points && !bind->is_faulty))
        choose_sets_or_buffers(point, false, bind->site);
    uint32_t end = LIKELY(points) ? prepare_bind(cb, point, bind) : 0;
    for (uint32_t i = 0; i < bind->numbers.count; i++) {
        uint32_t number = bind->numbers.first + i;
        BoundSet *bound = number < end && number >= i ? &point->sets.items[number] : NULL;
        DescriptorSet *set = given_set(given, cb->device, i);
        bool is_used =
            LIKELY(set && !set_is_shared(set)) &&
            ((bound && bound->kind == BOUND_SET && bind_point_same_set(cb, point, number, set_handle(set))) ||
             use_set(cb, point, bound, set, number, bind->site));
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

// Pushes add up while the set is not disturbed and keeps its layout. Each leaves a copy of the whole set, as the
// submit must see what each draw saw. There is room for it.
static Range copy_pushed(CommandBuffer *cb, BindPoint *point, const BoundSet *bound, const SetLayoutInfo *info,
                         uint32_t count) {
    Range pushed = {cb->pushed_descriptors.count, count};
    Descriptor *descriptors = &cb->pushed_descriptors.items[pushed.first];
    cb->pushed_descriptors.count += count;
    if (LIKELY(bound->kind == BOUND_PUSHED && bound->set_layout == info->hash)) {
        memcpy(descriptors, &cb->pushed_descriptors.items[cb->set_uses.items[bound->use].pushed.first],
               count * sizeof(Descriptor));
        return pushed;
    }
    // A bind point has one push set at a time.
    ARRAY_FOR_EACH (BoundSet, other, point->sets)
        other->kind = other != bound && other->kind == BOUND_PUSHED ? BOUND_UNKNOWN : other->kind;
    // What was pushed out of sight may still be there.
    bool is_unknown = bound->kind == BOUND_UNKNOWN || (bound->kind == BOUND_NOTHING && point->is_unknown);
    for (uint32_t i = 0; i < count; i++)
        STORE(descriptors[i].type, is_unknown ? ACTIVE_UNKNOWN : ACTIVE_UNWRITTEN);
    return pushed;
}

bool record_push(CommandBuffer *cb, BindPointId point_id, const SetBind *bind, const SetLayoutInfo *info,
                 Storage *storage) {
    BindPoint *point = &cb->bind_points[point_id];
    if (UNLIKELY(!prepare_bind(cb, point, bind)))
        return false;
    BoundSet *bound = &point->sets.items[bind->numbers.first];
    uint32_t count = info ? min_u32(info->descriptor_count, DESCRIPTORS_PER_PAGE) : 0;
    SetUse *use = NULL;
    if (LIKELY(info && info->hash && cb->device->checks_draws) &&
        (ARRAY_RESERVE(cb->pushed_descriptors, count) || device_ran_out_of_memory(cb->device))) {
        Range pushed = copy_pushed(cb, point, bound, info, count);
        if (LIKELY(use = add_set_use(cb, point, bound, bind->numbers.first, bind->site))) {
            use->set = NULL;
            use->pushed = pushed;
            use->named = 0;
            storage->pushed = (Descriptors){&cb->pushed_descriptors.items[pushed.first], count, NULL};
            storage->named = &use->named;
        }
    }
    take_on_layout(point, bind->numbers.first, bind, LIKELY(use) ? BOUND_PUSHED : BOUND_UNKNOWN);
    return use != NULL;
}

void record_descriptor_buffer_binds(CommandBuffer *cb, const SetBind *bind) {
    for (uint32_t points = bind->points; points; points &= points - 1) {
        BindPoint *point = &cb->bind_points[lowest_bit(points)];
        choose_sets_or_buffers(point, true, bind->site);
        for (uint32_t number = bind->numbers.first, end = prepare_bind(cb, point, bind); number < end; number++)
            take_on_layout(point, number, bind, BOUND_DESCRIPTOR_BUFFER);
    }
}

void record_object_use(CommandBuffer *cb, UsedObject *object, CallSite site) {
    ObjectUse use = {object, LOAD(object->valid_life), cb->position + 1, command_buffer_call(cb, site)};
    ObjectUse *last = ARRAY_LAST(cb->object_uses);
    if (last && last->object == object && last->life == use.life && last->position == use.position)
        last->call = use.call;
    else if (LIKELY(use.life) && UNLIKELY(!ARRAY_PUSH(cb->object_uses, use)))
        device_ran_out_of_memory(cb->device);
}

// Pipelines and shader objects unbind each other.
static void bind_shader(CommandBuffer *cb, uint32_t points, uint32_t index, Pipeline *shader, bool is_pipeline,
                        bool is_unknown, CallSite site) {
    if (LIKELY(shader))
        record_object_use(cb, &shader->base, site);
    if (UNLIKELY(!points || index >= SHADER_STAGE_COUNT))
        return;
    BindPoint *point = &cb->bind_points[lowest_bit(points)];
    uint32_t others = is_pipeline || point->has_pipeline ? 0 : ~(1U << index);
    point->bound_shaders = (point->bound_shaders & others) | (shader ? 1U << index : 0);
    point->unknown_shaders = (point->unknown_shaders & others) | (is_unknown ? 1U << index : 0);
    point->has_pipeline = is_pipeline;
    point->shaders[index] = shader;
    point->shader_lives[index] = shader ? LOAD(shader->base.object.life) : 0;
    point->draw_state = NO_DRAW_STATE;
}

void record_pipeline_bind(CommandBuffer *cb, VkPipelineBindPoint point, Pipeline *pipeline, CallSite site) {
    bind_shader(cb, bind_points_of(point), 0, pipeline, true, !pipeline, site);
}

void record_shader_bind(CommandBuffer *cb, VkShaderStageFlagBits stage, bool is_given, Pipeline *shader,
                        CallSite site) {
    bind_shader(cb, bind_points_of_stages(stage), stage ? lowest_bit(stage) : 0, shader, false, is_given && !shader,
                site);
}

void record_sets_cancelled(CommandBuffer *cb, uint32_t points, CallSite site) {
    command_buffer_forget_words(cb);
    for (; points; points &= points - 1) {
        BindPoint *point = &cb->bind_points[lowest_bit(points)];
        point->is_unknown = false;
        for (uint32_t number = 0; number < point->sets.count; number++) {
            if (point->sets.items[number].kind != BOUND_NOTHING)
                take_on_layout(point, number, &(SetBind){.site = site}, BOUND_CANCELLED);
        }
    }
}

void bind_points_forget(CommandBuffer *cb, bool of_sets) {
    for (BindPoint *point = cb->bind_points; point < cb->bind_points + BIND_POINT_COUNT; point++) {
        point->bound_shaders = point->unknown_shaders = 0;
        point->draw_state = NO_DRAW_STATE;
        if (of_sets)
            point->sets.count = point->plain_sets = 0;
        point->is_unknown |= of_sets;
    }
    command_buffer_forget_words(cb);
}

void bind_points_leave_secondaries(CommandBuffer *cb, CallSite site) {
    cb->discards = cb->has_other_stream = false;
    bind_points_forget(cb, cb->device->features.commandBufferInheritance);
    if (!cb->device->features.commandBufferInheritance)
        record_sets_cancelled(cb, EVERY_BIND_POINT, site);
}
