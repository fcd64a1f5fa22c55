#include "state/submission/use_walk.h"

#include "state/commands/set_uses.h"

typedef struct {
    Queue *queue;
    Progress *progress;
    Journal *journal;
    Judge *judge; // NULL to judge nothing
    CommandBuffer *cb;
    Stamp base;
    MoveCursor moves;
    bool is_deferred;
    bool judges_layouts;
    bool is_valid; // as far as it has been found
} UseWalk;

NOINLINE static void stamp_use_slowly(const UseWalk *walk, LastUses *uses, Stamp stamp) {
    if (UNLIKELY(!last_uses_add(uses, walk->progress, walk->journal, stamp)))
        device_ran_out_of_memory(walk->queue->device);
}

static ALWAYS_INLINE void stamp_use(const UseWalk *walk, LastUses *uses, Stamp stamp) {
    if (UNLIKELY(!last_uses_try_add(uses, walk->journal, stamp)))
        stamp_use_slowly(walk, uses, stamp);
}

// One fault of that kind stands for all.
COLD static void examine_invalid_use(UseWalk *walk, const SetUse *use) {
    if (!walk->judge || !walk->is_valid || walk->judge->examine_use(walk->judge, walk->cb, use))
        return;
    walk->is_valid = walk->judges_layouts = false;
    walk->moves.faults = NULL;
}

// What is wrong with a push may be the very loss that has made the command buffer invalid.
static bool walk_judges(const UseWalk *walk, const DrawnSet *drawn) {
    return walk->judge && (walk->is_valid || drawn->use->set);
}

NOINLINE static void read_image(const UseWalk *walk, const DrawnSet *drawn, const Need *need, const ElementUse *pushed,
                                const Descriptor *descriptor, Stamp stamp) {
    const SetUse *use = drawn->use;
    DescriptorValue value = descriptor_load(descriptor);
    ImageRead read = {stamp,
                      value.resource,
                      value.resource_life,
                      value.layout,
                      value.type,
                      need->layout_reach & drawn->reach,
                      drawn->pipeline,
                      need,
                      use->pipeline_life,
                      pushed ? pushed->element : need->access->element,
                      use->set ? use->handle : 0,
                      pushed ? pushed->drawn : use->drawn,
                      value.written_at,
                      pushed ? pushed->pushed_at : 0};
    if (!value.resource || !value.layout || !descriptor_still_is(descriptor, &value))
        return;
    if (!walk->is_deferred)
        image_read_judge(&read, walk->queue->device, &walk->judge->read_faults);
    else if (!deferral_add_read(walk->queue, &read))
        device_ran_out_of_memory(walk->queue->device);
}

// For a known element. `pushed` is NULL for a constant one. False if it names something that is lost.
static ALWAYS_INLINE bool use_descriptor(const UseWalk *walk, const DrawnSet *drawn, const Need *need,
                                         const ElementUse *pushed, const Descriptor *descriptor, Stamp stamp) {
    if (UNLIKELY(!(need->types >> ACQUIRE(descriptor->type) & 1)))
        return true;
    // A constant index is a static use, whether or not the shader gets there.
    bool is_used = true;
    if (pushed || UNLIKELY(need->is_partially_bound || need->is_rewritable)) {
        bool is_sure = need->reach & drawn->reach & REACH_SURE;
        if (need->is_partially_bound && !is_sure)
            return true;
        if (need->is_rewritable && is_sure && drawn->descriptors.contents)
            stamp_use(walk, descriptor_reads(descriptor), stamp);
        is_used = !pushed || is_sure;
    }
    bool is_alive = true;
    Resource *sampler = ACQUIRE(descriptor->sampler);
    if (sampler && LIKELY(need->uses_sampler) &&
        LIKELY(is_alive = !sampler_is_lost(sampler, LOAD(descriptor->sampler_life))))
        stamp_use(walk, is_used ? &sampler->base.uses : &sampler->possible_uses, stamp);
    Resource *resource = ACQUIRE(descriptor->resource);
    if (UNLIKELY(!resource || !need->uses_resource))
        return is_alive;
    if (UNLIKELY(resource_is_lost(resource, LOAD(descriptor->resource_life))))
        return false;
    stamp_use(walk, is_used ? &resource->base.uses : &resource->possible_uses, stamp);
    if (UNLIKELY(LOAD(resource->found_layout) != LOAD(descriptor->layout) || walk->is_deferred) &&
        need->layout_reach & drawn->reach && walk->judges_layouts && !drawn->use->already_reported)
        read_image(walk, drawn, need, pushed, descriptor, stamp);
    return is_alive;
}

// For what no draw could judge.
static ALWAYS_INLINE void judge_and_use_descriptor(const UseWalk *walk, const DrawnSet *drawn, const Need *need,
                                                   Choice choice, uint32_t index, Stamp stamp) {
    const Descriptor *descriptor = descriptors_at(&drawn->descriptors, index);
    if (UNLIKELY(!descriptor_meets(descriptor, need, drawn_set_sampler(drawn, need, choice.sampler_element))) &&
        walk_judges(walk, drawn))
        walk->judge->examine_descriptor(walk->judge, drawn, need, choice);
    (void)use_descriptor(walk, drawn, need, choice.pushed, descriptor, stamp);
}

static void use_array(const UseWalk *walk, const DrawnSet *drawn, const Need *need, const ElementUse *pushed,
                      Stamp stamp) {
    if (!array_uses_add(&walk->queue->arrays, drawn, need, pushed, stamp, walk_judges(walk, drawn)))
        device_ran_out_of_memory(walk->queue->device);
}

// False if one of them is lost.
static bool use_pushed_resources(const UseWalk *walk, const SetUse *use, Stamp stamp) {
    bool is_alive = true;
    for (uint64_t named = use->named; named; named &= named - 1) {
        DescriptorValue value =
            descriptor_load(&walk->cb->pushed_descriptors.items[use->pushed.first + lowest_bit(named)]);
        bool has_resource = value.resource && !resource_is_lost(value.resource, value.resource_life);
        bool has_sampler = value.sampler && !sampler_is_lost(value.sampler, value.sampler_life);
        if (has_resource)
            stamp_use(walk, &value.resource->base.uses, stamp);
        if (has_sampler)
            stamp_use(walk, &value.sampler->base.uses, stamp);
        is_alive &= has_resource == !!value.resource && has_sampler == !!value.sampler;
    }
    return is_alive;
}

static Stamp stamp_at(Stamp base, uint32_t position) {
    return base + (uint64_t)position * STAMP_STEP;
}

static void walk_set_use(UseWalk *walk, const SetUse *use) {
    Stamp stamp = stamp_at(walk->base, use->position);
    if (LIKELY(use->set && set_use_is_alive(use)))
        stamp_use(walk, &use->set->uses, stamp);
    if (UNLIKELY(!set_use_is_valid(use))) {
        examine_invalid_use(walk, use);
        return;
    }
    if (UNLIKELY(!use->set) && !use_pushed_resources(walk, use, stamp))
        examine_invalid_use(walk, use);
    bool is_alive = true;
    const SetNeeds *needs = set_use_needs(use);
    if (needs) {
        DrawnSet drawn = drawn_set_of_use(walk->cb, use, needs);
        const Descriptors descriptors = drawn.descriptors;
        FOR_EACH_NEED(need, needs, NEED_AT_DRAW, NEED_AT_DRAW)
        is_alive &= use_descriptor(walk, &drawn, need, NULL, descriptors_at(&descriptors, need->index), stamp);
        FOR_EACH_NEED(need, needs, NEED_AT_SUBMIT, NEED_AT_SUBMIT)
        judge_and_use_descriptor(walk, &drawn, need, choice_of_constant(need), need->index, stamp);
        FOR_EACH_NEED(need, needs, NEED_OF_ARRAY, NEED_OF_ARRAY)
        use_array(walk, &drawn, need, NULL, stamp);
    }
    if (UNLIKELY(!is_alive))
        examine_invalid_use(walk, use);
}

// Its pointer may be stale or NULL, which does a prefetch no harm.
static void prefetch_resource(const Descriptor *descriptor) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    PREFETCH((const void *)((uintptr_t)LOAD(descriptor->resource) + offsetof(Resource, base.uses)));
}

// The next draws mostly choose from the same array.
static void prefetch_for_element_uses(const DrawnSet *drawn, const Need *need, uint32_t next) {
    enum { DESCRIPTOR_AHEAD = 12, RESOURCE_AHEAD = 6 };
    const ElementUse *element = &drawn->cb->element_uses.items[next];
    if (next + DESCRIPTOR_AHEAD >= drawn->cb->element_uses.count)
        return;
    PREFETCH(descriptors_element(&drawn->descriptors, need->binding, element[DESCRIPTOR_AHEAD].element));
    prefetch_resource(descriptors_element(&drawn->descriptors, need->binding, element[RESOURCE_AHEAD].element));
}

// Those from `next` on that lie before the position. Returns the first that does not.
static uint32_t walk_element_uses(const UseWalk *walk, uint32_t next, uint32_t position) {
    const CommandBuffer *cb = walk->cb;
    while (next < cb->element_uses.count) {
        uint32_t use_index = cb->element_uses.items[next].use;
        const SetUse *use = &cb->set_uses.items[use_index];
        if (use->position >= position)
            break;
        const SetNeeds *needs = set_use_is_valid(use) ? set_use_needs(use) : NULL;
        if (UNLIKELY(!needs)) {
            next++;
            continue;
        }
        DrawnSet drawn = drawn_set_of_use(cb, use, needs);
        Stamp stamp = stamp_at(walk->base, use->position);
        for (; next < cb->element_uses.count && cb->element_uses.items[next].use == use_index; next++) {
            const ElementUse *element = &cb->element_uses.items[next];
            const Need *need = &needs->starts[NEED_OF_PUSHED_INDEX][element->need];
            prefetch_for_element_uses(&drawn, need, next);
            if (LIKELY(element->is_known))
                judge_and_use_descriptor(
                    walk, &drawn, need, (Choice){element->element, element->sampler_element, true, element},
                    element->element < need->count ? binding_index_of(need->binding, element->element) : NOT_STORED,
                    stamp);
            else
                use_array(walk, &drawn, need, element, stamp);
        }
    }
    return next;
}

// A use leads to its set, that to its descriptors, and those to their resources. Each is fetched some uses earlier.
static void prefetch_for_set_uses(const CommandBuffer *cb, const SetUse *use) {
    enum { DESCRIPTORS_AHEAD = 8, RESOURCES_AHEAD = 3, MOST_RESOURCES = 8 };
    set_uses_prefetch(cb, use);
    if (use + DESCRIPTORS_AHEAD >= cb->set_uses.items + cb->set_uses.count)
        return;
    if (use[DESCRIPTORS_AHEAD].set)
        set_prefetch_contents(use[DESCRIPTORS_AHEAD].set);
    use += RESOURCES_AHEAD;
    Descriptors descriptors = use->pipeline && set_use_is_valid(use) ? set_use_descriptors(cb, use) : (Descriptors){0};
    for (uint32_t i = min_u32(descriptors.first_count, MOST_RESOURCES); i-- > 0;)
        prefetch_resource(&descriptors.first_page[i]);
}

HOT_PATH bool walk_uses(Queue *queue, const Replay *replay, CommandBuffer *cb, Stamp base, bool is_deferred) {
    Device *device = queue->device;
    Judge *judge = replay->judge;
    UseWalk walk = {queue,
                    device->progress,
                    &queue->journal,
                    judge,
                    cb,
                    base,
                    {device, cb->moves.items, cb->moves.count, base, judge ? &judge->move_faults : NULL, false},
                    is_deferred,
                    judge && device->image_tracking,
                    true};
    ARRAY_FOR_EACH (const ObjectUse, use, cb->object_uses) {
        if (LIKELY(object_use_is_valid(use)))
            stamp_use(&walk, &use->object->uses, stamp_at(base, use->position));
    }
    // Each round takes the uses up to the next command that moves an image, and then that command.
    for (uint32_t next_use = 0, next_element = 0, end = 0; end != UINT32_MAX;) {
        end = walk.moves.remaining ? walk.moves.next->position : UINT32_MAX;
        for (; next_use < cb->set_uses.count && cb->set_uses.items[next_use].position < end; next_use++) {
            prefetch_for_set_uses(cb, &cb->set_uses.items[next_use]);
            walk_set_use(&walk, &cb->set_uses.items[next_use]);
        }
        next_element = walk_element_uses(&walk, next_element, end);
        for (; is_deferred && walk.moves.remaining && walk.moves.next->position <= end; walk.moves.remaining--)
            walk.moves.next++; // they are applied at the release, between the same reads
        move_cursor_advance(&walk.moves, end);
    }
    return walk.is_valid;
}
