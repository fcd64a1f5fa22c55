// Recording a draw, a dispatch or a trace. It looks only at what has changed since the one before.
#pragma once

#include "state/commands/bind_points.h"
#include "state/commands/drawn_set.h"

// `reach` is what the command's own arguments say. No condition holds a trace back.
static inline uint64_t draw_state(const CommandBuffer *cb, BindPointId point, Reach reach) {
    return (uint64_t)cb->position << 8 |
           (UNLIKELY(cb->is_conditional) && point != BIND_RAY_TRACING ? reach & REACH_POSSIBLE : reach);
}

// Lists which shader uses which set. That holds until the shaders, the state or the kinds of the sets change.
NOINLINE void bind_point_prepare_draws(CommandBuffer *cb, BindPoint *point, uint64_t state);

// NULL if its shader has been destroyed. A set that has been updated or freed since its bind has a message of
// its own.
static inline const SetUse *shader_set_valid_use(const CommandBuffer *cb, const BindPoint *point,
                                                 const ShaderSet *shader_set) {
    const SetUse *use = &cb->set_uses.items[point->sets.items[shader_set->number].use];
    return LIKELY(LOAD(shader_set->shader->base.valid_life) == shader_set->life && set_use_is_valid(use)) ? use : NULL;
}

// For a draw whose changes have been judged.
void record_draw_changes(CommandBuffer *cb, BindPoint *point, CallSite site);

static inline void record_draw(CommandBuffer *cb, const BindPoint *point) {
    cb->draw_counts[point->unjudged]++;
}

// Adds them to the device's.
void draw_counts_publish(const CommandBuffer *cb);
