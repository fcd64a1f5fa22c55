#include "state/progress/stages.h"
#include "base/chain.h"

#define BIT(stage) (1U << STAGE_##stage)
#define STAGE(name) VK_PIPELINE_STAGE_2_##name

// The classes that the stages themselves lie in.
static unsigned classes_of(VkPipelineStageFlags2 stages) {
    const VkPipelineStageFlags2 geometry =
        STAGE(VERTEX_INPUT_BIT) | STAGE(VERTEX_SHADER_BIT) | STAGE(TESSELLATION_CONTROL_SHADER_BIT) |
        STAGE(TESSELLATION_EVALUATION_SHADER_BIT) | STAGE(GEOMETRY_SHADER_BIT) | STAGE(INDEX_INPUT_BIT) |
        STAGE(VERTEX_ATTRIBUTE_INPUT_BIT) | STAGE(PRE_RASTERIZATION_SHADERS_BIT) | STAGE(TRANSFORM_FEEDBACK_BIT_EXT) |
        STAGE(TASK_SHADER_BIT_EXT) | STAGE(MESH_SHADER_BIT_EXT);
    const VkPipelineStageFlags2 fragment = STAGE(FRAGMENT_SHADER_BIT) | STAGE(EARLY_FRAGMENT_TESTS_BIT) |
                                           STAGE(LATE_FRAGMENT_TESTS_BIT) | STAGE(COLOR_ATTACHMENT_OUTPUT_BIT) |
                                           STAGE(FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR) |
                                           STAGE(FRAGMENT_DENSITY_PROCESS_BIT_EXT);
    const VkPipelineStageFlags2 indirect = STAGE(DRAW_INDIRECT_BIT) | STAGE(CONDITIONAL_RENDERING_BIT_EXT);
    const VkPipelineStageFlags2 classed = geometry | fragment | indirect | STAGE(TOP_OF_PIPE_BIT) |
                                          STAGE(BOTTOM_OF_PIPE_BIT) | STAGE(ALL_GRAPHICS_BIT) |
                                          STAGE(COMPUTE_SHADER_BIT) | STAGE(COPY_BIT) | STAGE(HOST_BIT);
    return (stages & STAGE(TOP_OF_PIPE_BIT) ? BIT(TOP) : 0) |
           (stages & (indirect | STAGE(ALL_GRAPHICS_BIT)) ? BIT(INDIRECT) : 0) |
           (stages & (geometry | STAGE(ALL_GRAPHICS_BIT)) ? BIT(GEOMETRY) : 0) |
           (stages & (fragment | STAGE(ALL_GRAPHICS_BIT)) ? BIT(FRAGMENT) : 0) |
           (stages & STAGE(COMPUTE_SHADER_BIT) ? BIT(COMPUTE) : 0) |
           (stages & (STAGE(COPY_BIT) | STAGE(ALL_TRANSFER_BIT)) ? BIT(COPY) : 0) |
           (stages & ~classed ? BIT(OTHER) : 0);
}

StageClass stage_class_of_unusual(VkPipelineStageFlags2 stage) {
    unsigned classes = classes_of(stage);
    if (classes & BIT(COPY))
        return STAGE_COPY;
    StageClass latest = STAGE_TOP;
    while (classes >>= 1)
        latest++;
    return latest;
}

static unsigned with_earlier(unsigned classes) {
    classes |= classes & BIT(FRAGMENT) ? BIT(GEOMETRY) : 0;
    classes |= classes & (BIT(GEOMETRY) | BIT(COMPUTE) | BIT(OTHER)) ? BIT(INDIRECT) : 0;
    return classes ? classes | BIT(TOP) : 0;
}

Scope stage_class_scope(StageClass stage) {
    if (stage == STAGE_ALL)
        return SCOPE_EVERYTHING;
    // The transfer stage is filed under copies, and includes the other transfers too.
    return (Scope)(with_earlier(1U << stage) | (stage == STAGE_COPY ? BIT(OTHER) : 0));
}

Scope first_scope_of(VkPipelineStageFlags2 stages) {
    if (stages & (STAGE(BOTTOM_OF_PIPE_BIT) | STAGE(ALL_COMMANDS_BIT)))
        return SCOPE_EVERYTHING;
    return (Scope)with_earlier(classes_of(stages));
}

// A first scope includes the stages before its own, so those after a second scope's need not be added.
Scope second_scope_of(VkPipelineStageFlags2 stages) {
    if (stages & (STAGE(TOP_OF_PIPE_BIT) | STAGE(ALL_COMMANDS_BIT)))
        return SCOPE_EVERYTHING;
    return (Scope)classes_of(stages);
}

void dependencies_add(Dependencies *dependencies, VkPipelineStageFlags2 source, VkPipelineStageFlags2 destination) {
    Scope first = first_scope_of(source);
    Dependency *dependency = first == SCOPE_EVERYTHING ? &dependencies->wide : &dependencies->narrow;
    dependency->first |= first;
    dependency->second |= first ? second_scope_of(destination) : 0;
}

// Barriers come by the dozen, so their masks are joined before they are classed.
typedef struct {
    VkPipelineStageFlags2 sources[2];
    VkPipelineStageFlags2 destinations[2];
} JoinedMasks;

static void join_masks(JoinedMasks *masks, VkPipelineStageFlags2 source, VkPipelineStageFlags2 destination) {
    bool is_wide = source & (STAGE(BOTTOM_OF_PIPE_BIT) | STAGE(ALL_COMMANDS_BIT));
    masks->sources[is_wide] |= source;
    masks->destinations[is_wide] |= source ? destination : 0;
}

Dependencies dependencies_of(const VkDependencyInfo *info) {
    Dependencies dependencies = {{0, 0}, {0, 0}};
    JoinedMasks masks = {{0}, {0}};
    if (!info)
        return dependencies;
    for (uint32_t i = 0; info->pMemoryBarriers && i < info->memoryBarrierCount; i++)
        join_masks(&masks, info->pMemoryBarriers[i].srcStageMask, info->pMemoryBarriers[i].dstStageMask);
    for (uint32_t i = 0; info->pBufferMemoryBarriers && i < info->bufferMemoryBarrierCount; i++)
        join_masks(&masks, info->pBufferMemoryBarriers[i].srcStageMask, info->pBufferMemoryBarriers[i].dstStageMask);
    for (uint32_t i = 0; info->pImageMemoryBarriers && i < info->imageMemoryBarrierCount; i++)
        join_masks(&masks, info->pImageMemoryBarriers[i].srcStageMask, info->pImageMemoryBarriers[i].dstStageMask);
    const VkMemoryRangeBarriersInfoKHR *ranges =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_MEMORY_RANGE_BARRIERS_INFO_KHR);
    for (uint32_t i = 0; ranges && ranges->pMemoryRangeBarriers && i < ranges->memoryRangeBarrierCount; i++)
        join_masks(&masks, ranges->pMemoryRangeBarriers[i].srcStageMask, ranges->pMemoryRangeBarriers[i].dstStageMask);
    const VkTensorMemoryBarrierARM *tensor = chain_find(info->pNext, VK_STRUCTURE_TYPE_TENSOR_MEMORY_BARRIER_ARM);
    if (tensor)
        join_masks(&masks, tensor->srcStageMask, tensor->dstStageMask);
    const VkTensorDependencyInfoARM *tensors = chain_find(info->pNext, VK_STRUCTURE_TYPE_TENSOR_DEPENDENCY_INFO_ARM);
    for (uint32_t i = 0; tensors && tensors->pTensorMemoryBarriers && i < tensors->tensorMemoryBarrierCount; i++)
        join_masks(&masks, tensors->pTensorMemoryBarriers[i].srcStageMask,
                   tensors->pTensorMemoryBarriers[i].dstStageMask);
    for (size_t i = 0; i < LENGTH_OF(masks.sources); i++) {
        if (masks.sources[i])
            dependencies_add(&dependencies, masks.sources[i], masks.destinations[i]);
    }
    return dependencies;
}
