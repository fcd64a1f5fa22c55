// One draw, dispatch or trace while it is checked and recorded. It looks only at what has changed since the one before.
#pragma once

#include "state/commands/bind_points.h"
#include "state/commands/drawn_set.h"

typedef struct {
    CommandBuffer *cb;
    BindPoint *point;
    Reach reach;
    bool is_all_new; // its shaders, its position or its reach differ from the last one's
    // For each of the bind point's shaders, a bit for each set.
    uint32_t judged[SHADER_STAGE_SLOTS];
    uint32_t faulty[SHADER_STAGE_SLOTS];
} Draw;

static inline uint64_t draw_state(const CommandBuffer *cb, Reach reach) {
    return (uint64_t)cb->position << 8 | reach;
}

// `reach` is what the command's own arguments say.
static inline void draw_begin(Draw *draw, CommandBuffer *cb, BindPointId point, Reach reach) {
    draw->cb = cb;
    draw->point = &cb->bind_points[point];
    draw->reach = UNLIKELY(cb->is_conditional) ? reach & REACH_POSSIBLE : reach;
    draw->is_all_new = draw->point->draw_state != draw_state(cb, draw->reach);
}

// False if it would find and record nothing that the last draw has not.
static inline bool draw_has_changes(const Draw *draw) {
    const BindPoint *point = draw->point;
    return draw->is_all_new || point->changed_sets ||
           (point->has_pushed_indices && point->pushes_seen != draw->cb->pushed_words.change_count);
}

// No fragment shader runs while rasterization is discarded.
static inline Reach draw_reach_of(const Draw *draw, const Pipeline *shader) {
    return UNLIKELY(draw->cb->discards) && shader->rasterization.has_dynamic_discard ? draw->reach & ~REACH_FRAGMENT
                                                                                     : draw->reach;
}

NOINLINE uint32_t draw_find_sets_to_judge(const Draw *draw, const Pipeline *shader);

// A bit for each.
static inline uint32_t draw_sets_to_judge(const Draw *draw, const Pipeline *shader) {
    uint32_t changed = draw->point->changed_sets;
    return LIKELY(!draw->is_all_new && !(changed & shader->needs.related_sets)) ? changed & shader->needs.used_sets
                                                                                : draw_find_sets_to_judge(draw, shader);
}

// NULL unless its descriptors are known, and laid out as the needs expect.
static inline BoundSet *bind_point_readable_set(const BindPoint *point, uint32_t number, const SetNeeds *needs) {
    BoundSet *bound = LIKELY(number < point->sets.count) ? &point->sets.items[number] : NULL;
    return LIKELY(bound && bound->kind <= BOUND_PUSHED && bound->set_layout &&
                  bound->set_layout == needs->layout.set_layout)
               ? bound
               : NULL;
}

// Fills in as many as the highest related set's number, plus one.
void bind_point_related_uses(const BindPoint *point, const Pipeline *shader, const SetNeeds *needs, uint32_t *related);

// For a draw with changes, whose sets have been judged.
void record_draw_changes(const Draw *draw, CallSite site);

static inline void record_draw(CommandBuffer *cb, const BindPoint *point) {
    cb->draw_counts[point->unjudged]++;
}

// Adds them to the device's.
void draw_counts_publish(const CommandBuffer *cb);
