#include "state/commands/recording.h"
#include "state/commands/marking.h"
#include "state/commands/set_uses.h"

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

// There is room for them.
static void copy_uses(CommandBuffer *cb, const CommandBuffer *secondary, bool already_reported) {
    ARRAY_FOR_EACH (const SetUse, use, secondary->set_uses) {
        SetUse copy = *use;
        copy.position += cb->position;
        if (already_reported && !set_use_is_alive(use))
            continue;
        if (already_reported) { // it is still a use
            copy.version = set_note_bind(use->set);
            copy.already_reported = true;
        }
        cb->set_uses.items[cb->set_uses.count++] = copy;
    }
    ARRAY_FOR_EACH (const ObjectUse, use, secondary->object_uses) {
        if (!already_reported || object_use_holds(use))
            cb->object_uses.items[cb->object_uses.count++] =
                (ObjectUse){use->object, use->life, use->position + cb->position, use->site};
    }
}

void record_secondary(CommandBuffer *cb, CommandBuffer *secondary, bool already_reported) {
    if (!command_buffer_is_recording(cb) || secondary == cb)
        return;
    if (!ARRAY_RESERVE(cb->ops, secondary->ops.count) || !ARRAY_RESERVE(cb->set_uses, secondary->set_uses.count) ||
        !ARRAY_RESERVE(cb->object_uses, secondary->object_uses.count) ||
        !ARRAY_RESERVE(cb->secondaries, secondary->secondaries.count + 1)) {
        device_ran_out_of_memory(cb->device);
        return;
    }
    mark_secondary(cb, secondary);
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
    copy_uses(cb, secondary, already_reported);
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
    if (cb->draw_count)
        atomic_fetch_add(&cb->device->draws_checked, cb->draw_count);
}

void record_video_operation(CommandBuffer *cb) {
    ARRAY_FOR_EACH (ActiveQuery, query, cb->active)
        query->has_video_operation = true;
}
