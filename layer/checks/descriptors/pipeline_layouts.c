#include "checks/descriptors/pipeline_layouts.h"

#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/descriptors/layout_limits.h"
#include "checks/objects/handles.h"

// `owner` comes before the name of the array in a message.
static void check_push_constant_ranges(Call *call, const VkPushConstantRange *ranges, uint32_t count,
                                       const char *owner) {
    uint32_t limit = call->device->capabilities.limits[LIMIT_maxPushConstantsSize];
    VkShaderStageFlags stages = 0;
    for (uint32_t i = 0; ranges && i < count; i++) {
        VkPushConstantRange range = ranges[i];
#define RANGE_FAULT(broken, rule, problem, ...) \
    FAULT_IF(broken, call, rule, "%spPushConstantRanges[%u] " problem ".", owner, i, __VA_ARGS__)
        bool has_bad_stages =
            RANGE_FAULT(!range.stageFlags, RULE_STAGES_ZERO, "has stageFlags %d", 0) ||
            RANGE_FAULT(range.stageFlags != VK_SHADER_STAGE_ALL && range.stageFlags & ~KNOWN_VkShaderStageFlagBits &&
                            call_knows_every_value(call),
                        RULE_STAGES_UNKNOWN, "has 0x%x in stageFlags, which is not among its defined flags",
                        range.stageFlags & ~(VkShaderStageFlags)KNOWN_VkShaderStageFlagBits) ||
            RANGE_FAULT(range.stageFlags & stages, RULE_PUSH_CONSTANT_STAGE_TWICE,
                        "has %s, which an earlier range has too",
                        say_flags(call, names_of_VkShaderStageFlagBits, range.stageFlags & stages));
        (void)RANGE_FAULT(range.offset % 4, RULE_PUSH_CONSTANT_OFFSET_ALIGNMENT,
                          "has offset %u, which is not a multiple of 4", range.offset);
        (void)(RANGE_FAULT(!range.size, RULE_PUSH_CONSTANT_SIZE_ZERO, "has size %d", 0) ||
               RANGE_FAULT(range.size % 4, RULE_PUSH_CONSTANT_SIZE_ALIGNMENT,
                           "has size %u, which is not a multiple of 4", range.size));
        (void)(RANGE_FAULT(range.offset >= limit, RULE_PUSH_CONSTANT_OFFSET,
                           "has offset %u, but maxPushConstantsSize is %u", range.offset, limit) ||
               RANGE_FAULT(range.size > limit - range.offset, RULE_PUSH_CONSTANT_SIZE,
                           "has offset %u and size %u, but maxPushConstantsSize is %u", range.offset, range.size,
                           limit));
#undef RANGE_FAULT
        if (has_bad_stages) // so that no more ranges are read than there are stages
            return;
        stages |= range.stageFlags;
    }
}

void check_shader_push_constant_ranges(Call *call, const VkShaderCreateInfoEXT *info, uint32_t index) {
    if (!info->pushConstantRangeCount)
        return;
    char owner[32];
    (void)snprintf(owner, sizeof(owner), "pCreateInfos[%u].", index);
    check_push_constant_ranges(call, info->pPushConstantRanges, info->pushConstantRangeCount, owner);
}

// NULL if it is null or not valid.
static SetLayout *check_set_layout_at(Call *call, const VkPipelineLayoutCreateInfo *info, uint32_t index) {
    uint64_t handle = HANDLE_KEY(info->pSetLayouts[index]);
    SetLayout *layout = device_child(call->device, TABLE_SET_LAYOUTS, handle);
    char parameter[32];
    (void)snprintf(parameter, sizeof(parameter), "pSetLayouts[%u]", index);
    REPORT_IF(!handle && !call->device->features.graphicsPipelineLibrary, call, RULE_NULL_SET_LAYOUT,
              "%s is VK_NULL_HANDLE, but graphicsPipelineLibrary is not enabled.", parameter);
    if (handle && !layout &&
        (!call->device->may_miss_objects ||
         handle_table_find(&call->device->tables[TABLE_SET_LAYOUTS].handles, handle)))
        report_bad_child(call, TABLE_SET_LAYOUTS, handle, RULE_LAYOUT_HANDLE, parameter);
    return layout && layout->info->is_known ? layout : NULL;
}

static void check_set_layouts(Call *call, const VkPipelineLayoutCreateInfo *info) {
    SetLayout *first = NULL;
    SetLayout *pushed = NULL;
    for (uint32_t i = 0; i < info->setLayoutCount; i++) {
        SetLayout *layout = check_set_layout_at(call, info, i);
        if (!layout)
            continue;
        VkDescriptorSetLayoutCreateFlags flags = layout->info->flags;
        bool is_push = flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR;
        first = first ? first : layout;
        if (FAULT_IF(flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT, call,
                     RULE_HOST_ONLY_IN_PIPELINE_LAYOUT, "pSetLayouts[%u] is %s, which is for host-only pools.", i,
                     mention(call, &layout->object)) ||
            FAULT_IF(is_push && pushed, call, RULE_TWO_PUSH_SETS,
                     "pSetLayouts[%u] is %s, which is for push descriptors, and so is the earlier %s.", i,
                     mention(call, &layout->object), mention(call, &pushed->object)) ||
            FAULT_IF((flags ^ first->info->flags) & VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, call,
                     RULE_MIXED_BUFFER_LAYOUTS,
                     "Of %s and pSetLayouts[%u], which is %s, only one is for descriptor buffers.",
                     mention(call, &first->object), i, mention(call, &layout->object)))
            return;
        pushed = is_push ? layout : pushed;
    }
}

void check_pipeline_layout_info(Call *call, const VkPipelineLayoutCreateInfo *info) {
    check_flags(call, info->flags, KNOWN_VkPipelineLayoutCreateFlagBits, RULE_UNKNOWN_FLAGS, "pCreateInfo->flags");
    REPORT_IF(info->flags & VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR &&
                  !(info->flags & VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT),
              call, RULE_NO_TASK_WITHOUT_INDEPENDENT,
              "flags has VK_PIPELINE_LAYOUT_CREATE_NO_TASK_SHADER_BIT_KHR without "
              "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT.");
    check_push_constant_ranges(call, info->pPushConstantRanges, info->pushConstantRangeCount, "");
    REPORT_IF(info->pushConstantRangeCount && !info->pPushConstantRanges, call, RULE_PUSH_CONSTANTS_POINTER,
              "pPushConstantRanges is NULL, but pushConstantRangeCount is %u.", info->pushConstantRangeCount);
    uint32_t limit = call->device->capabilities.limits[LIMIT_maxBoundDescriptorSets];
    if (FAULT_IF(info->setLayoutCount > limit, call, RULE_TOO_MANY_SETS,
                 "setLayoutCount is %u, but maxBoundDescriptorSets is %u.", info->setLayoutCount, limit) ||
        FAULT_IF(info->setLayoutCount && !info->pSetLayouts, call, RULE_LAYOUT_HANDLE,
                 "pSetLayouts is NULL, but setLayoutCount is %u.", info->setLayoutCount) ||
        !info->pSetLayouts)
        return;
    check_set_layouts(call, info);
    check_layout_limits(call, info);
}

void check_create_pipeline_layout(Call *call, const VkPipelineLayoutCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, const VkPipelineLayout *output) {
    check_allocator(call, allocator);
    check_output(call, output, "pPipelineLayout");
    if (check_info(call, info,
                   INFO_RULES("pCreateInfo", VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                              chain_of_VkPipelineLayoutCreateInfo)))
        check_pipeline_layout_info(call, info);
}
