#include "checks/queries/timestamps.h"

#include "checks/common/context.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/common/shortcuts.h"
#include "checks/queries/ranges.h"

#define FEATURE(name) offsetof(Features, name), #name

static bool is_second_version(const Call *call) {
    return call->site.command != CMD_vkCmdWriteTimestamp;
}

static bool has_feature(const Device *device, size_t offset) {
    return ((const bool *)&device->features)[offset];
}

static void check_stage_feature(Call *call, VkPipelineStageFlags2 stage) {
    const Device *device = call->device;
    // Not static, as the stage bits are constants only to C++. The registry does not say which feature brings which.
    const struct {
        VkPipelineStageFlags2 stages;
        size_t feature;
        const char *name;
        Rule rule;
        bool has_alternative;
    } needs[] = {
        {VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT, FEATURE(geometryShader), RULE_STAGE_GEOMETRY, false},
        {VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT | VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,
         FEATURE(tessellationShader), RULE_STAGE_TESSELLATION, false},
        {VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT, FEATURE(conditionalRendering), RULE_STAGE_CONDITIONAL,
         false},
        {VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT, FEATURE(fragmentDensityMap), RULE_STAGE_DENSITY, false},
        {VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT, FEATURE(transformFeedback), RULE_STAGE_TRANSFORM_FEEDBACK,
         false},
        {VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT, FEATURE(meshShader), RULE_STAGE_MESH, false},
        {VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT, FEATURE(taskShader), RULE_STAGE_TASK, false},
        {VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR, FEATURE(attachmentFragmentShadingRate),
         RULE_STAGE_SHADING_RATE, device->features.shadingRateImage},
        {VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR, FEATURE(rayTracingPipeline), RULE_STAGE_RAY_TRACING,
         device->capabilities.nv_ray_tracing},
        {VK_PIPELINE_STAGE_2_SUBPASS_SHADING_BIT_HUAWEI, FEATURE(subpassShading), RULE_STAGE_SUBPASS_SHADING, false},
        {VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI, FEATURE(invocationMask), RULE_STAGE_INVOCATION_MASK, false},
        {VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR, FEATURE(accelerationStructure),
         RULE_STAGE_STRUCTURE_BUILD, device->capabilities.nv_ray_tracing},
        {VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR, FEATURE(rayTracingMaintenance1),
         RULE_STAGE_STRUCTURE_COPY, false},
        {VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT, FEATURE(micromap), RULE_STAGE_MICROMAP, false},
    };
    for (size_t i = 0; i < LENGTH_OF(needs); i++) {
        REPORT_IF(stage & needs[i].stages && !has_feature(device, needs[i].feature) && !needs[i].has_alternative, call,
                  needs[i].rule, "The stage is %s, but %s is not enabled.",
                  say_enum(call, names_of_VkPipelineStageFlagBits2, (int64_t)stage), needs[i].name);
    }
}

NOINLINE static void check_unusual_stage(Call *call, VkPipelineStageFlags2 stage, bool can_run) {
    if (!stage) {
        REPORT_IF(!call->device->features.synchronization2, call, RULE_STAGE_NONE,
                  "The stage is VK_PIPELINE_STAGE_NONE, but synchronization2 is not enabled.");
        return;
    }
    uint64_t known = is_second_version(call) ? KNOWN_VkPipelineStageFlagBits2 : KNOWN_VkPipelineStageFlagBits;
    if (!check_flags(call, stage, known, RULE_STAGE_UNKNOWN, "The stage") ||
        FAULT_IF(bit_count(stage) > 1, call, is_second_version(call) ? RULE_STAGE_NOT_SINGLE : RULE_STAGE_UNKNOWN,
                 "The stage is %s, but must be a single bit.",
                 say_flags(call, names_of_VkPipelineStageFlagBits2, stage)))
        return;
    check_stage_feature(call, stage);
    uint32_t queues = stage_queues[lowest_bit(stage)];
    REPORT_IF(can_run && queues && !(queues & call->cb->family.flags), call, RULE_STAGE_QUEUE,
              "The stage is %s, which %s does not support.",
              say_enum(call, names_of_VkPipelineStageFlagBits2, (int64_t)stage), say_family(call));
}

void check_write_timestamp(Call *call, QueryPool *pool, uint32_t query, VkPipelineStageFlags2 stage) {
    bool can_run = !(check_context(call, CONTEXT_SUSPENDED | CONTEXT_PER_TILE) & WRONG_QUEUE);
    REPORT_IF(is_second_version(call) && !call->device->features.synchronization2, call, RULE_SYNCHRONIZATION2_FEATURE,
              "synchronization2 is not enabled.");
    REPORT_IF(!call->cb->family.has_timestamps && can_run, call, RULE_NO_TIMESTAMPS,
              "The timestampValidBits of %s is 0.", say_family(call));
    REPORT_IF(pool->type != VK_QUERY_TYPE_TIMESTAMP, call, RULE_TIMESTAMP_POOL_TYPE,
              "queryPool is %s, which takes no timestamps.", say_pool_type(call, pool));
    check_query_and_views(call, pool, query);
    if (stage != VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT && stage != VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT &&
        stage != VK_PIPELINE_STAGE_ALL_COMMANDS_BIT)
        check_unusual_stage(call, stage, can_run);
    else
        SKIP_CHECK(call->device, call->cb, call->site, check_unusual_stage, stage, can_run);
}
