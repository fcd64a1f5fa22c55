#include "hooks/commands/draws.h"

#include "checks/commands/draws.h"
#include "state/commands/bind_points.h"

HOT_PATH Device *hook_draw(void *command_buffer, BindPointId point_id, CallSite site) {
    Call call = call_on_command_buffer(command_buffer, site);
    CommandBuffer *cb = call.cb;
    if (UNLIKELY(!cb || !command_buffer_is_recording(cb) || !call.device->checks_draws))
        return call_stops(&call) ? NULL : call.device;
    BindPoint *point = &cb->bind_points[point_id];
    DrawnSets drawn = {bind_point_sets_to_draw(cb, point), 0};
    if (drawn.examined)
        drawn.reported = check_draw_sets(&call, point, drawn.examined);
    if (UNLIKELY(cb->active.count) && point_id == BIND_GRAPHICS)
        check_draw_queries(&call, point);
    if (call_stops(&call))
        return NULL;
    record_draw(cb, point, site, drawn);
    cb->draw_count++;
    return call.device;
}
