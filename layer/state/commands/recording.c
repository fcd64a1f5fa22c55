#include "state/commands/recording.h"
#include "state/commands/draw.h"
#include "state/commands/marking.h"

#include <string.h>

static void push_op(CommandBuffer *cb, Op op) {
    if (UNLIKELY(!ARRAY_PUSH(cb->ops, op)))
        device_ran_out_of_memory(cb->device);
}

void record_op(CommandBuffer *cb, Object *object, OpAction action, uint32_t detail) {
    if (object && command_buffer_is_recording(cb))
        push_op(cb, (Op){object, LOAD(object->life), ++cb->position, {0, 0}, action, detail});
}

static void record_dependency(CommandBuffer *cb, Dependency dependency) {
    if (!dependency.first || !dependency.second)
        return;
    Op *last = ARRAY_LAST(cb->ops);
    uint32_t scopes = dependency.first | (uint32_t)dependency.second << 8;
    if (last && last->action.kind == OP_BARRIER && last->detail == scopes) // the later one orders all that both do
        last->position = ++cb->position;
    else
        push_op(cb, (Op){&cb->device->object,
                         LOAD(cb->device->object.life),
                         ++cb->position,
                         {0, 0},
                         {.kind = OP_BARRIER},
                         scopes});
}

void record_barrier(CommandBuffer *cb, Dependencies dependencies) {
    if (!command_buffer_is_recording(cb))
        return;
    record_dependency(cb, dependencies.wide);
    record_dependency(cb, dependencies.narrow);
}

void record_device_mask(CommandBuffer *cb, uint32_t mask) {
    if (!command_buffer_is_recording(cb))
        return;
    cb->has_device_masks = true;
    cb->masked_devices = ~mask;
    record_op(cb, &cb->device->object, (OpAction){.kind = OP_DEVICE_MASK}, mask);
}

// There is room for an op and a mark.
static ALWAYS_INLINE void append_slots(CommandBuffer *cb, Object *pool, uint32_t life, Range slots, OpAction action,
                                       KeptStack caller) {
    mark_append_caller(cb, caller);
    uint32_t position = ++cb->position;
    // Resets never merge, as seeing a result proves the one reset command before it, whole.
    bool steps = action.kind == OP_WRITE && slots.count == 1;
    action.flags |= steps ? OP_STEPS : 0;
    if (steps && cb->ops.count) {
        Op *last = &cb->ops.items[cb->ops.count - 1];
        if (last->action.flags == action.flags && last->object == pool &&
            last->slots.first + last->slots.count == slots.first && last->position + last->slots.count == position &&
            last->life == life && last->action.kind == action.kind && last->action.command == action.command) {
            last->slots.count++;
            return;
        }
    }
    cb->ops.items[cb->ops.count++] =
        (Op){pool, life, position, slots, action, cb->pass_start ? position - cb->pass_start : 0};
}

static void record_slots(CommandBuffer *cb, Object *pool, uint32_t life, Range slots, OpAction action,
                         KeptStack caller) {
    if (LIKELY(ARRAY_RESERVE(cb->ops, 1) && ARRAY_RESERVE(cb->label_log, 1)))
        append_slots(cb, pool, life, slots, action, caller);
    else
        device_ran_out_of_memory(cb->device);
}

void record_fast_write(CommandBuffer *cb, QueryPool *pool, uint32_t slot, OpAction action, KeptStack caller) {
    append_slots(cb, &pool->object, LOAD(pool->object.life), (Range){slot, 1}, action, caller);
}

void record_query_op(CommandBuffer *cb, QueryPool *pool, Range slots, OpAction action, KeptStack caller) {
    if (UNLIKELY(!command_buffer_is_recording(cb)))
        return;
    if (UNLIKELY(range_end(slots) > pool->count))
        slots = query_pool_clip(pool, slots);
    if (action.kind == OP_RESET)
        cb->counters.any_reset |= query_pool_has_counters(pool);
    record_slots(cb, &pool->object, LOAD(pool->object.life), slots, action, caller);
}

void record_begin_query(CommandBuffer *cb, const ActiveQuery *query) {
    if (UNLIKELY(!command_buffer_is_recording(cb)))
        return;
    if (UNLIKELY(query->already_reported)) {
        ActiveQuery *same = recording_find_active(cb, query->pool, query->slots.first, query->stream);
        if (same && same->stream == query->stream)
            return;
    }
    if (UNLIKELY(query->type == VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR)) {
        cb->counters.pool = cb->counters.pool.object ? cb->counters.pool : object_ref(&query->pool->object);
        cb->counters.lock_already_reported |= !(cb->counters.profiling_period & 1);
    }
    if (UNLIKELY(!ARRAY_PUSH(cb->active, *query)))
        device_ran_out_of_memory(cb->device);
}

ActiveQuery *recording_find_active(const CommandBuffer *cb, const QueryPool *pool, uint32_t slot, uint32_t stream) {
    ActiveQuery *found = NULL;
    for (uint32_t i = cb->active.count; i-- > 0;) {
        ActiveQuery *query = &cb->active.items[i];
        if (query->pool == pool && query->slots.first == slot) {
            found = query;
            if (LIKELY(query->stream == stream))
                break;
        }
    }
    return found;
}

void record_end_query(CommandBuffer *cb, ActiveQuery *query, bool already_reported) {
    Range slots = query->slots;
    already_reported |= query->already_reported;
    if (UNLIKELY(already_reported))
        slots = query_pool_clip(query->pool, slots);
    if (UNLIKELY(query->pool->counter_scopes & COUNTERS_OF_COMMAND_BUFFER) && !already_reported)
        cb->counters.must_be_last = cb->command_count;
    record_slots(cb, &query->pool->object, query->life, slots,
                 write_action(query->site.command, STAGE_TOP, already_reported), query->site.caller);
    if (UNLIKELY(query != &cb->active.items[--cb->active.count]))
        *query = cb->active.items[cb->active.count];
}

static void merge_counters(CommandBuffer *cb, const CommandBuffer *secondary) {
    cb->counters.pool = cb->counters.pool.object ? cb->counters.pool : secondary->counters.pool;
    cb->counters.any_reset |= secondary->counters.any_reset;
    cb->counters.lock_was_lost |= secondary->counters.lock_was_lost;
    cb->counters.lock_already_reported |= secondary->counters.lock_already_reported;
}

static void adopt(CommandBuffer *cb, CommandBuffer *secondary) {
    CommandBuffer *sole_user = secondary->is_simultaneous || cb->is_secondary ? NULL : cb;
    if (sole_user)
        STORE(secondary->sole_user, sole_user);
    cb->secondaries.items[cb->secondaries.count++] =
        (Secondary){object_ref(&secondary->object), LOAD(secondary->recording), sole_user};
    ARRAY_FOR_EACH (Secondary, nested, secondary->secondaries)
        cb->secondaries.items[cb->secondaries.count++] = *nested;
}

// False when out of memory.
static bool make_room_for(CommandBuffer *cb, const CommandBuffer *secondary) {
#define ROOM(array) ARRAY_RESERVE(cb->array, secondary->array.count)
    return ROOM(ops) && ROOM(set_uses) && ROOM(element_uses) && ROOM(object_uses) && ROOM(related_uses) &&
           ROOM(pushed_descriptors) && ARRAY_RESERVE(cb->secondaries, secondary->secondaries.count + 1);
#undef ROOM
}

// What has had its message is still a use, but must not make this command buffer invalid as well.
static void excuse_use(SetUse *use) {
    use->already_reported = true;
    if (!set_use_is_alive(use))
        *use = (SetUse){.position = use->position};
    else if (use->set)
        use->version = set_note_bind(use->set);
}

// There is room for them. `marks` is where the copy of the secondary's label log starts.
static void copy_uses(CommandBuffer *cb, const CommandBuffer *secondary, uint32_t marks, bool already_reported) {
    uint32_t first_use = cb->set_uses.count;
    ARRAY_FOR_EACH (const SetUse, use, secondary->set_uses) {
        SetUse *copy = &cb->set_uses.items[cb->set_uses.count++];
        *copy = *use;
        copy->position += cb->position;
        copy->bound.mark += marks;
        if (use->pipeline) {
            copy->drawn.mark += marks;
            copy->related += cb->related_uses.count;
        }
        if (!use->set)
            copy->pushed.first += cb->pushed_descriptors.count;
        if (already_reported)
            excuse_use(copy);
    }
    ARRAY_FOR_EACH (const ElementUse, use, secondary->element_uses) {
        ElementUse *copy = &cb->element_uses.items[cb->element_uses.count++];
        *copy = *use;
        copy->use += first_use;
        copy->drawn.mark += marks;
    }
    ARRAY_FOR_EACH (const uint32_t, use, secondary->related_uses)
        cb->related_uses.items[cb->related_uses.count++] = *use == NO_USE ? NO_USE : *use + first_use;
    if (secondary->pushed_descriptors.count)
        memcpy(&cb->pushed_descriptors.items[cb->pushed_descriptors.count], secondary->pushed_descriptors.items,
               ARRAY_USED(secondary->pushed_descriptors));
    cb->pushed_descriptors.count += secondary->pushed_descriptors.count;
    ARRAY_FOR_EACH (const ObjectUse, use, secondary->object_uses) {
        if (already_reported && !object_use_is_valid(use))
            continue;
        ObjectUse *copy = &cb->object_uses.items[cb->object_uses.count++];
        *copy = *use;
        copy->position += cb->position;
        copy->call.mark += marks;
    }
}

void record_secondary(CommandBuffer *cb, CommandBuffer *secondary, bool already_reported) {
    if (!command_buffer_is_recording(cb) || secondary == cb)
        return;
    if (!make_room_for(cb, secondary) || !image_moves_append(&cb->moves, secondary->moves.items, secondary->moves.count,
                                                             cb->position, already_reported)) {
        device_ran_out_of_memory(cb->device);
        return;
    }
    uint32_t marks = mark_secondary(cb, secondary);
    uint32_t offset = cb->position;
    ARRAY_FOR_EACH (Op, op, secondary->ops) {
        if (already_reported && !op_object_is_alive(op))
            continue;
        Op *copy = &cb->ops.items[cb->ops.count++];
        *copy = *op;
        copy->position += offset;
        copy->action.flags |= already_reported ? OP_ALREADY_REPORTED : 0;
        if (op->action.kind == OP_WRITE && cb->pass_start)
            copy->detail = copy->position - cb->pass_start;
        if (op->action.kind == OP_DEVICE_MASK)
            copy->detail &= ~cb->masked_devices;
    }
    copy_uses(cb, secondary, marks, already_reported);
    if (!already_reported)
        adopt(cb, secondary);
    merge_counters(cb, secondary);
    if (secondary->first_rendering) {
        cb->first_rendering = cb->first_rendering ? cb->first_rendering : offset + secondary->first_rendering;
        command_buffer_set_context(cb, CONTEXT_SUSPENDED, secondary->context & CONTEXT_SUSPENDED);
    }
    // Saturating, so that a command buffer too long to track cannot wrap round and seem short.
    cb->position = (uint32_t)(offset + (uint64_t)secondary->position < UINT32_MAX / 2 ? offset + secondary->position
                                                                                      : UINT32_MAX / 2);
    if (secondary->has_device_masks)
        record_device_mask(cb, ~cb->masked_devices);
}

void record_end(CommandBuffer *cb) {
    if (!command_buffer_is_recording(cb))
        return;
    while (cb->active.count) // each has had its message
        record_end_query(cb, ARRAY_LAST(cb->active), true);

    cb->counters.lock_was_lost |=
        cb->counters.pool.object && cb->counters.profiling_period != LOAD(cb->device->profiling_period);
    cb->context |= CONTEXT_NOT_RECORDING;
    cb->is_executable = true;
    draw_counts_publish(cb);
}

void record_video_operation(CommandBuffer *cb) {
    ARRAY_FOR_EACH (ActiveQuery, query, cb->active)
        query->has_video_operation = true;
}
