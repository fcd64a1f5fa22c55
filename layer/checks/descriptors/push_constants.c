#include "checks/descriptors/push_constants.h"

#include "checks/common/phrases.h"
#include "checks/descriptors/layout_use.h"

// True if there is a fault.
static bool check_pushed_bytes(Call *call, ConstantsPush push) {
    uint32_t limit = call->device->capabilities.limits[LIMIT_maxPushConstantsSize];
    bool has_fault = FAULT_IF(push.offset % 4, call, RULE_PUSHED_OFFSET_ALIGNMENT,
                              "offset is %u, which is not a multiple of 4.", push.offset);
    has_fault |= FAULT_IF(!push.size, call, RULE_PUSHED_SIZE_ZERO, "size is 0.") ||
                 FAULT_IF(push.size % 4, call, RULE_PUSHED_SIZE_ALIGNMENT, "size is %u, which is not a multiple of 4.",
                          push.size);
    has_fault |=
        FAULT_IF(push.offset >= limit, call, RULE_PUSHED_OFFSET, "offset is %u, but maxPushConstantsSize is %u.",
                 push.offset, limit) ||
        FAULT_IF(push.size > limit - push.offset, call, RULE_PUSHED_SIZE,
                 "offset is %u and size is %u, but maxPushConstantsSize is %u.", push.offset, push.size, limit);
    return has_fault;
}

// From that byte to where the stages change. Between the layout's ranges it has no stages.
static PushConstantRun run_from(const PipelineLayoutInfo *layout, uint32_t begin) {
    ARRAY_FOR_EACH (const PushConstantRun, run, layout->push_constant_runs) {
        if (begin < run->begin)
            return (PushConstantRun){begin, run->begin, 0};
        if (begin < run->end)
            return (PushConstantRun){begin, run->end, run->stages};
    }
    return (PushConstantRun){begin, UINT32_MAX, 0};
}

static const char *say_pushed_stages(Call *call, VkShaderStageFlags stages) {
    return stages == VK_SHADER_STAGE_ALL ? "VK_SHADER_STAGE_ALL"
                                         : say_flags(call, names_of_VkShaderStageFlagBits, stages);
}

// One message, about the first bytes that are wrong. The bits of VK_SHADER_STAGE_ALL that are no stage do not count.
static void check_pushed_stages(Call *call, ConstantsPush push, const PipelineLayoutInfo *layout,
                                PipelineLayout *object) {
    uint32_t end = push.offset + push.size;
    for (PushConstantRun run = {.end = push.offset}; run.end < end;) {
        run = run_from(layout, run.end);
        uint32_t last = min_u32(run.end, end) - 1;
        if (FAULT_IF(!run.stages, call, RULE_PUSHED_WITHOUT_RANGE,
                     "Bytes %u to %u are pushed, but %s has no push constant range there.", run.begin, last,
                     say_pipeline_layout(call, object)))
            return;
        VkShaderStageFlags wrong = (push.stages ^ run.stages) & KNOWN_VkShaderStageFlagBits;
        if (FAULT_IF(wrong, call, wrong & push.stages ? RULE_PUSHED_WITHOUT_RANGE : RULE_PUSHED_WITHOUT_STAGE,
                     "stageFlags is %s, but %s has bytes %u to %u in push constant ranges for %s.",
                     say_pushed_stages(call, push.stages), say_pipeline_layout(call, object), run.begin, last,
                     say_pushed_stages(call, run.stages)))
            return;
    }
}

void check_unusual_push(Call *call, ConstantsPush push, const PipelineLayoutInfo *layout, PipelineLayout *object) {
    REPORT_IF(!push.values && push.size, call, RULE_PUSHED_VALUES_POINTER, "pValues is NULL, but size is %u.",
              push.size);
    bool has_stages = !FAULT_IF(!push.stages, call, RULE_STAGES_ZERO, "stageFlags is 0.");
    if (!check_pushed_bytes(call, push) && has_stages && layout)
        check_pushed_stages(call, push, layout, object);
}
