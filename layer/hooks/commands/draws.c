#include "hooks/commands/draws.h"

#include "checks/commands/draws.h"

#include <string.h>

Reach reach_of_multi_draw(const void *infos, uint32_t count, uint32_t stride) {
    uint32_t vertices = 0;
    // Both kinds of structure have their count second.
    for (uint32_t i = 0; infos && !vertices && i < count; i++)
        memcpy(&vertices, (const char *)infos + (size_t)i * stride + offsetof(VkMultiDrawInfoEXT, vertexCount),
               sizeof(vertices));
    return vertices ? DIRECT_REACH : 0;
}

// For a draw that may have a fault. False if it is stopped.
NOINLINE static bool check_draw(CommandBuffer *cb, BindPoint *point, CallSite site) {
    Call call = {.device = cb->device, .cb = cb, .site = site};
    check_draw_sets(&call, point);
    if (cb->active.count && point == &cb->bind_points[BIND_GRAPHICS])
        check_draw_queries(&call, point);
    if (!call_stops(&call)) {
        point->has_had_error |= call.faulty;
        return true;
    }
    point->draw_state = NO_DRAW_STATE; // so that the marks on its shader sets go
    return false;
}

HOT_PATH NOINLINE static Device *draw_with_changes(CommandBuffer *cb, BindPoint *point, Command command,
                                                   const void *caller) {
    // Fetching the descriptors goes on meanwhile.
    CallSite site = {command, keep_stack(caller)};
    if (UNLIKELY(cb->active.count || !draw_is_in_order(cb, point)) && !check_draw(cb, point, site))
        return NULL;
    INVARIANT(!draw_has_untold_error(cb, point));
    record_draw_changes(cb, point, site);
    record_draw(cb, point);
    return cb->device;
}

static Device *draw_in(CommandBuffer *cb, BindPointId point_id, Reach reach, Command command, const void *caller) {
    BindPoint *point = &cb->bind_points[point_id];
    uint64_t state = draw_state(cb, point_id, reach);
    if (UNLIKELY(point->draw_state != state)) {
        if (UNLIKELY(!cb->device->checks_draws))
            return cb->device;
        bind_point_prepare_draws(cb, point, state);
    }
    if (point->changes & point->triggers || UNLIKELY(cb->active.count))
        return draw_with_changes(cb, point, command, caller);
    INVARIANT(!draw_has_untold_error(cb, point));
    record_draw(cb, point);
    return cb->device;
}

NOINLINE static Device *draw_slowly(void *command_buffer, BindPointId point_id, Reach reach, Command command,
                                    const void *caller) {
    CommandBuffer *cb = recording_into_slowly(command_buffer, (CallSite){command, keep_stack(caller)});
    return !cb ? NULL : command_buffer_is_recording(cb) ? draw_in(cb, point_id, reach, command, caller) : cb->device;
}

HOT_PATH Device *hook_draw(void *command_buffer, BindPointId point_id, Reach reach, Command command,
                           const void *caller) {
    CommandBuffer *cb = try_find_recording(command_buffer);
    if (UNLIKELY(!cb))
        return draw_slowly(command_buffer, point_id, reach, command, caller);
    cb->command_count++;
    return draw_in(cb, point_id, reach, command, caller);
}
