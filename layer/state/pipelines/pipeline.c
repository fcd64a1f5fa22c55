#include "state/pipelines/pipeline.h"

#include "base/chain.h"
#include "state/pipelines/gathering.h"
#include "state/pipelines/shader_module.h"

static void finish_pipeline(Object *object) {
    Pipeline *pipeline = (Pipeline *)object;
    pipeline_layout_info_finish(&pipeline->layout);
    ARRAY_FINISH(pipeline->needs.sets);
    ARRAY_FINISH(pipeline->accesses);
    ARRAY_FINISH(pipeline->needs.all);
    ARRAY_FINISH(pipeline->names);
    ARRAY_FINISH(pipeline->linked_into);
}

const ObjectKind pipeline_kind = {
    .type = VK_OBJECT_TYPE_PIPELINE, .size = sizeof(Pipeline), .kept = USED_OBJECT_KEPT, .finish = finish_pipeline};
const ObjectKind shader_object_kind = {
    .type = VK_OBJECT_TYPE_SHADER_EXT, .size = sizeof(Pipeline), .kept = USED_OBJECT_KEPT, .finish = finish_pipeline};

Pipeline *pipeline_create(Device *device, TableId table, CallSite site) {
    Pipeline *pipeline = device_new_child(device, table);
    if (pipeline) {
        used_object_init(&pipeline->base, device->progress);
        pipeline->created = site;
    }
    return pipeline;
}

void pipeline_destroy(Pipeline *pipeline, Device *device, CallSite site) {
    pipeline->destroyed = site;
    RELEASE(pipeline->base.valid_life, 0);
    lock_acquire(&device->resource_lock);
    finish_pipeline(&pipeline->base.object);
    lock_release(&device->resource_lock);
}

static void add_shader(Pipeline *pipeline, Device *device, const ShaderInterface *shader,
                       const VkPipelineShaderStageCreateInfo *stage) {
    pipeline->has_unknown_code |= !add_shader_accesses(&pipeline->accesses, &pipeline->names, device, shader, stage);
}

static void add_code(Pipeline *pipeline, Device *device, const void *code, size_t size,
                     const VkPipelineShaderStageCreateInfo *stage) {
    ShaderInterface shader = {0};
    device_read_shader(device, &shader, code, size, pipeline->created.command);
    add_shader(pipeline, device, &shader, stage);
    shader_interface_finish(&shader);
}

static void add_stage(Pipeline *pipeline, Device *device, const VkPipelineShaderStageCreateInfo *stage) {
    const ShaderModule *module = device_child(device, TABLE_SHADER_MODULES, HANDLE_KEY(stage->module));
    const VkShaderModuleCreateInfo *inline_module =
        chain_find(stage->pNext, VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO);
    if (module)
        add_shader(pipeline, device, &module->shader, stage);
    else if (!stage->module && inline_module)
        add_code(pipeline, device, inline_module->pCode, inline_module->codeSize, stage);
    else
        pipeline->has_unknown_code = true;
}

static uint64_t flags_of(const void *chain, VkPipelineCreateFlags flags) {
    const VkPipelineCreateFlags2CreateInfo *wide =
        chain_find(chain, VK_STRUCTURE_TYPE_PIPELINE_CREATE_FLAGS_2_CREATE_INFO);
    return wide ? wide->flags : flags;
}

// False if its own stages tell nothing: it is made from binaries, which win over modules, or uses a descriptor heap.
static bool take_flags(Pipeline *pipeline, const void *chain, VkPipelineCreateFlags narrow_flags) {
    uint64_t flags = flags_of(chain, narrow_flags);
    const VkPipelineBinaryInfoKHR *binaries = chain_find(chain, VK_STRUCTURE_TYPE_PIPELINE_BINARY_INFO_KHR);
    pipeline->uses_descriptor_buffers = flags & VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT;
    pipeline->uses_descriptor_heap = flags & VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT;
    pipeline->has_unknown_code = binaries && binaries->binaryCount;
    return !pipeline->has_unknown_code && !pipeline->uses_descriptor_heap;
}

// False if there is no layout to read its own stages by.
static bool take_layout(Pipeline *pipeline, Device *device, VkPipelineLayout handle) {
    const PipelineLayout *layout = device_child(device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(handle));
    if (handle && !layout)
        pipeline_layout_info_join(&pipeline->layout, device, &unknown_pipeline_layout);
    return layout && pipeline_layout_info_join(&pipeline->layout, device, &layout->info);
}

static void take_stage(Pipeline *pipeline, Device *device, const VkPipelineShaderStageCreateInfo *stage,
                       bool is_readable) {
    pipeline->stages |= stage->stage;
    if (is_readable)
        add_stage(pipeline, device, stage);
    else
        pipeline->has_unknown_code |= !pipeline->uses_descriptor_heap;
}

static void add_library(Pipeline *pipeline, Device *device, const Pipeline *library) {
    pipeline->stages |= library->stages;
    pipeline->has_unknown_code |= library->has_unknown_code;
    pipeline->rasterization.discards |= library->rasterization.discards;
    pipeline->rasterization.has_dynamic_discard |= library->rasterization.has_dynamic_discard;
    pipeline->rasterization.has_other_stream |= library->rasterization.has_other_stream;
    pipeline->rasterization.has_dynamic_stream |= library->rasterization.has_dynamic_stream;
    if (pipeline_layout_info_join(&pipeline->layout, device, &library->layout))
        add_library_accesses(&pipeline->accesses, &pipeline->names, device, &library->accesses, &library->names);
}

static void add_libraries(Pipeline *pipeline, Device *device, const VkPipelineLibraryCreateInfoKHR *info) {
    for (uint32_t i = 0; info && info->pLibraries && i < info->libraryCount; i++) {
        const Pipeline *library = device_child(device, TABLE_PIPELINES, HANDLE_KEY(info->pLibraries[i]));
        if (library) {
            add_library(pipeline, device, library);
        } else {
            pipeline->has_unknown_code = true;
            pipeline_layout_info_join(&pipeline->layout, device, &unknown_pipeline_layout);
        }
    }
}

static Rasterization rasterization_of(const VkGraphicsPipelineCreateInfo *info) {
    Rasterization state = {0};
    const VkPipelineDynamicStateCreateInfo *dynamic = info->pDynamicState;
    for (uint32_t i = 0; dynamic && dynamic->pDynamicStates && i < dynamic->dynamicStateCount; i++) {
        state.has_dynamic_discard |= dynamic->pDynamicStates[i] == VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;
        state.has_dynamic_stream |= dynamic->pDynamicStates[i] == VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT;
    }
    const VkPipelineRasterizationStateCreateInfo *given = info->pRasterizationState;
    const VkPipelineRasterizationStateStreamCreateInfoEXT *stream =
        given ? chain_find(given->pNext, VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_INFO_EXT) : NULL;
    state.discards = !state.has_dynamic_discard && given && given->rasterizerDiscardEnable;
    state.has_other_stream = !state.has_dynamic_stream && stream && stream->rasterizationStream;
    return state;
}

// The members of the other subsets are ignored, and may be garbage.
static VkGraphicsPipelineLibraryFlagsEXT subsets_of(const VkGraphicsPipelineCreateInfo *info,
                                                    const VkPipelineLibraryCreateInfoKHR *libraries) {
    const VkGraphicsPipelineLibraryCreateInfoEXT *declared =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT);
    if (declared)
        return declared->flags;
    return flags_of(info->pNext, info->flags) & VK_PIPELINE_CREATE_LIBRARY_BIT_KHR ||
                   (libraries && libraries->libraryCount)
               ? 0
               : UINT32_MAX;
}

static void drop_fragment_stage(Pipeline *pipeline) {
    uint32_t kept = 0;
    ARRAY_FOR_EACH (const StageAccess, access, pipeline->accesses) {
        if (access->stage != VK_SHADER_STAGE_FRAGMENT_BIT)
            pipeline->accesses.items[kept++] = *access;
    }
    pipeline->accesses.count = kept;
}

void pipeline_init_graphics(Pipeline *pipeline, Device *device, const void *graphics_info) {
    const VkGraphicsPipelineCreateInfo *info = graphics_info;
    const VkPipelineLibraryCreateInfoKHR *libraries =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR);
    VkGraphicsPipelineLibraryFlagsEXT subsets = subsets_of(info, libraries);
    bool has_geometry = subsets & VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT;
    bool has_fragments = subsets & VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT;
    uint64_t flags = flags_of(info->pNext, info->flags);
    bool is_link = libraries && libraries->libraryCount && !(flags & VK_PIPELINE_CREATE_LIBRARY_BIT_KHR);
    bool has_code = take_flags(pipeline, info->pNext, info->flags);
    bool has_layout = (has_geometry || has_fragments || is_link) && take_layout(pipeline, device, info->layout);
    PipelineLayoutInfo own = pipeline->layout; // only for what it says of the whole
    if (has_geometry)
        pipeline->rasterization = rasterization_of(info);
    for (uint32_t i = 0; (has_geometry || has_fragments) && info->pStages && i < info->stageCount; i++) {
        if (info->pStages[i].stage == VK_SHADER_STAGE_FRAGMENT_BIT ? has_fragments : has_geometry)
            take_stage(pipeline, device, &info->pStages[i], has_code && has_layout);
    }
    add_libraries(pipeline, device, libraries);
    // An optimised link may give up the independence of its libraries' sets.
    if (has_layout && !has_geometry && !has_fragments && flags & VK_PIPELINE_CREATE_LINK_TIME_OPTIMIZATION_BIT_EXT)
        pipeline_layout_info_override(&pipeline->layout, own.push_constants, own.has_independent_sets);
    if (pipeline->rasterization.discards)
        drop_fragment_stage(pipeline);
}

void pipeline_init_compute(Pipeline *pipeline, Device *device, const void *compute_info) {
    const VkComputePipelineCreateInfo *info = compute_info;
    bool has_code = take_flags(pipeline, info->pNext, info->flags);
    take_stage(pipeline, device, &info->stage, take_layout(pipeline, device, info->layout) && has_code);
}

void pipeline_init_ray_tracing(Pipeline *pipeline, Device *device, const void *ray_tracing_info) {
    const VkRayTracingPipelineCreateInfoKHR *info = ray_tracing_info;
    bool has_code = take_flags(pipeline, info->pNext, info->flags);
    bool has_layout = take_layout(pipeline, device, info->layout);
    uint32_t generators = info->pLibraryInfo ? info->pLibraryInfo->libraryCount * 2 : 0;
    for (uint32_t i = 0; info->pStages && i < info->stageCount; i++) {
        generators += info->pStages[i].stage == VK_SHADER_STAGE_RAYGEN_BIT_KHR;
        take_stage(pipeline, device, &info->pStages[i], has_code && has_layout);
    }
    add_libraries(pipeline, device, info->pLibraryInfo);
    // The rays and the binding table choose among the shaders, so only a sole ray generation shader is sure to run.
    ARRAY_FOR_EACH (StageAccess, access, pipeline->accesses)
        access->flags &=
            access->stage == VK_SHADER_STAGE_RAYGEN_BIT_KHR && generators == 1 ? UINT32_MAX : ~(uint32_t)ACCESS_ALWAYS;
    compact_accesses(&pipeline->accesses, &pipeline->names, device);
}

void pipeline_init_shader_object(Pipeline *pipeline, Device *device, const void *shader_info) {
    const VkShaderCreateInfoEXT *info = shader_info;
    VkPipelineLayoutCreateInfo layout = {.setLayoutCount = info->setLayoutCount,
                                         .pSetLayouts = info->pSetLayouts,
                                         .pushConstantRangeCount = info->pushConstantRangeCount,
                                         .pPushConstantRanges = info->pPushConstantRanges};
    VkPipelineShaderStageCreateInfo stage = {
        .stage = info->stage, .pName = info->pName, .pSpecializationInfo = info->pSpecializationInfo};
    pipeline->is_shader_object = true;
    pipeline->stages = info->stage;
    pipeline->rasterization = (Rasterization){.has_dynamic_discard = true};
    pipeline->uses_descriptor_heap = info->flags & VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT;
    if (pipeline->uses_descriptor_heap)
        return;
    if (info->codeType == VK_SHADER_CODE_TYPE_SPIRV_EXT &&
        pipeline_layout_info_read(&pipeline->layout, device, &layout))
        add_code(pipeline, device, info->pCode, info->codeSize, &stage);
    else
        pipeline->has_unknown_code = true;
}
