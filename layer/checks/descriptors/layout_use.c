#include "checks/descriptors/layout_use.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/descriptors/pipeline_layouts.h"

void report_bad_bind_point(Call *call, VkPipelineBindPoint point) {
    if (check_context(call, 0) & WRONG_QUEUE ||
        !check_enum(call, point, names_of_VkPipelineBindPoint, RULE_BIND_POINT_UNKNOWN, "pipelineBindPoint"))
        return;
    VkQueueFlags needed = point == VK_PIPELINE_BIND_POINT_GRAPHICS ? VK_QUEUE_GRAPHICS_BIT
                          : bind_points_of(point)                  ? VK_QUEUE_COMPUTE_BIT
                                                                   : 0;
    REPORT_IF(needed & ~call->cb->family.flags, call, RULE_BIND_POINT_QUEUE, "The bind point is %s, but %s lacks %s.",
              say_enum(call, names_of_VkPipelineBindPoint, point), say_family(call),
              say_enum(call, names_of_VkQueueFlagBits, needed));
}

uint32_t check_bound_stages(Call *call, VkShaderStageFlags stages) {
    uint32_t points = bind_points_of_stages(stages);
    VkQueueFlags needed = (points & 1U << BIND_GRAPHICS ? VK_QUEUE_GRAPHICS_BIT : 0) |
                          (points & ~(1U << BIND_GRAPHICS) ? VK_QUEUE_COMPUTE_BIT : 0);
    VkQueueFlags lacking = needed & ~call->cb->family.flags;
    if (!(check_context(call, 0) & WRONG_QUEUE) && !FAULT_IF(!stages, call, RULE_STAGES_ZERO, "stageFlags is 0.") &&
        (stages == VK_SHADER_STAGE_ALL ||
         check_flags(call, stages, KNOWN_VkShaderStageFlagBits, RULE_STAGES_UNKNOWN, "stageFlags")))
        REPORT_IF(lacking, call, RULE_BIND_POINT_QUEUE, "stageFlags is %s, but %s lacks %s.",
                  say_flags(call, names_of_VkShaderStageFlagBits, stages), say_family(call),
                  say_enum(call, names_of_VkQueueFlagBits, lacking & -lacking));
    return points;
}

// It meets the rules of a layout that is created.
static bool check_chained_layout_info(Call *call, const VkPipelineLayoutCreateInfo *info) {
    call->ids_of = CMD_vkCreatePipelineLayout;
    check_pipeline_layout_info(call, info);
    call->ids_of = 0;
    return !call->faulty;
}

void check_chained_bind_layout(Call *call, SetBind *bind, VkPipelineLayout handle, const void *chain) {
    if (LIKELY(handle)) {
        check_bind_layout(call, bind, handle);
        return;
    }
    const VkPipelineLayoutCreateInfo *info = chain_find(chain, VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO);
    if (!FAULT_IF(!call->device->features.dynamicPipelineLayout, call, RULE_NULL_LAYOUT_FEATURE,
                  "layout is VK_NULL_HANDLE, but dynamicPipelineLayout is not enabled.") &&
        !FAULT_IF(!info, call, RULE_NULL_LAYOUT_UNCHAINED,
                  "layout is VK_NULL_HANDLE, but no VkPipelineLayoutCreateInfo is chained.") &&
        info && check_chained_layout_info(call, info) && call->cb->pool &&
        pipeline_layout_info_read(&call->cb->chained_layout, call->device, info))
        bind->layout = &call->cb->chained_layout;
}

const char *say_pipeline_layout(Call *call, PipelineLayout *object) {
    return object ? mention(call, &object->object) : "the chained layout";
}

void check_push_feature(Call *call) {
    REPORT_IF(!call->device->capabilities.push_descriptor_extension && !call->device->features.pushDescriptor, call,
              RULE_PUSH_FEATURE, "Neither VK_KHR_push_descriptor nor the pushDescriptor feature is enabled.");
}

const SetLayoutInfo *check_push_set(Call *call, const PipelineLayoutInfo *layout, PipelineLayout *object,
                                    uint32_t number) {
    const SetLayoutInfo *info = pipeline_layout_set(layout, number).info;
    if (LIKELY(info && info->is_known && info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR))
        return info;
    (void)(FAULT_IF(number >= layout->set_count, call, RULE_PUSH_PAST_LAYOUT,
                    "set is %u, but the setLayoutCount of %s is %u.", number, say_pipeline_layout(call, object),
                    layout->set_count) ||
           FAULT_IF(!info && number < layout->sets.count, call, RULE_PUSH_TO_NULL_SET,
                    "set is %u, for which %s has a null set layout.", number, say_pipeline_layout(call, object)) ||
           FAULT_IF(
               info && info->is_known, call, RULE_NOT_A_PUSH_SET,
               "set is %u, but that set of %s was created without VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT.",
               number, say_pipeline_layout(call, object)));
    return NULL;
}
