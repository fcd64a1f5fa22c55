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

// NULL if it is stopped.
static Device *check_and_record_draw(Call *call, BindPointId point_id, Reach reach) {
    CommandBuffer *cb = call->cb;
    if (UNLIKELY(!cb || !command_buffer_is_recording(cb) || !call->device->checks_draws))
        return call_stops(call) ? NULL : call->device;
    Draw draw;
    draw_begin(&draw, cb, point_id, reach);
    check_draw_sets(call, &draw);
    if (UNLIKELY(cb->active.count) && point_id == BIND_GRAPHICS)
        check_draw_queries(call, draw.point);
    if (call_stops(call))
        return NULL;
    if (UNLIKELY(call->faulty))
        draw.point->has_had_error = true;
    INVARIANT(!draw_has_untold_error(&draw));
    record_draw_changes(&draw, call->site);
    record_draw(cb, draw.point);
    return call->device;
}

HOT_PATH Device *hook_draw(void *command_buffer, BindPointId point_id, Reach reach, Command command,
                           const void *caller) {
    CommandBuffer *cb = try_find_recording(command_buffer);
    if (LIKELY(cb)) {
        Draw draw;
        draw_begin(&draw, cb, point_id, reach);
        cb->command_count++;
        if (!draw_has_changes(&draw) && !cb->active.count) {
            INVARIANT(!draw_has_untold_error(&draw));
            record_draw(cb, draw.point);
            return cb->device;
        }
    }
    CallSite site = {command, keep_stack(caller)};
    Call call = LIKELY(cb) ? (Call){.device = cb->device, .cb = cb, .site = site}
                           : call_on_command_buffer(command_buffer, site);
    return check_and_record_draw(&call, point_id, reach);
}
