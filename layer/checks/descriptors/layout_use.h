// What binds, pushes and push templates share: their bind point or stages, their pipeline layout, and its push set.
#pragma once

#include "checks/common/context.h"
#include "checks/objects/handles.h"
#include "state/commands/bind_points.h"

COLD void report_bad_bind_point(Call *call, VkPipelineBindPoint point);

// These two return a bit for each BindPointId.
static inline uint32_t check_bind_point(Call *call, VkPipelineBindPoint point) {
    // Each of these two has the value of its queue flag's bit.
    if (UNLIKELY((uint32_t)point > VK_PIPELINE_BIND_POINT_COMPUTE || !(call->cb->family.flags >> point & 1)))
        report_bad_bind_point(call, point);
    return bind_points_of(point);
}
uint32_t check_bound_stages(Call *call, VkShaderStageFlags stages);

// Fills in the bind's layout.
static inline void check_bind_layout(Call *call, SetBind *bind, VkPipelineLayout handle) {
    bind->layout_object =
        check_child(call, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(handle), RULE_PIPELINE_LAYOUT_HANDLE, "layout");
    bind->layout = LIKELY(bind->layout_object) ? &bind->layout_object->info : NULL;
}
// The same for a command that may chain the layout's create info in its place.
void check_chained_bind_layout(Call *call, SetBind *bind, VkPipelineLayout handle, const void *chain);

// `object` may be NULL.
COLD const char *say_pipeline_layout(Call *call, PipelineLayout *object);

void check_push_feature(Call *call);
// Returns the set's layout, or NULL unless it is known to be a push set.
const SetLayoutInfo *check_push_set(Call *call, const PipelineLayoutInfo *layout, PipelineLayout *object,
                                    uint32_t number);
