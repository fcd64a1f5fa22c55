#include "state/pipelines/pipeline.h"

#include "base/chain.h"
#include "spirv_grammar.h"
#include "state/pipelines/shader_module.h"

#include <string.h>

static void finish_pipeline(Object *object) {
    Pipeline *pipeline = (Pipeline *)object;
    pipeline_layout_info_finish(&pipeline->layout);
    ARRAY_FINISH(pipeline->sets);
    ARRAY_FINISH(pipeline->accesses);
    ARRAY_FINISH(pipeline->needs);
    ARRAY_FINISH(pipeline->names);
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

static VkShaderStageFlags stage_of_model(uint32_t model) {
    static const uint32_t stages[][2] = {
        {SpvExecutionModelVertex, VK_SHADER_STAGE_VERTEX_BIT},
        {SpvExecutionModelTessellationControl, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT},
        {SpvExecutionModelTessellationEvaluation, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT},
        {SpvExecutionModelGeometry, VK_SHADER_STAGE_GEOMETRY_BIT},
        {SpvExecutionModelFragment, VK_SHADER_STAGE_FRAGMENT_BIT},
        {SpvExecutionModelGLCompute, VK_SHADER_STAGE_COMPUTE_BIT},
        {SpvExecutionModelTaskNV, VK_SHADER_STAGE_TASK_BIT_EXT},
        {SpvExecutionModelTaskEXT, VK_SHADER_STAGE_TASK_BIT_EXT},
        {SpvExecutionModelMeshNV, VK_SHADER_STAGE_MESH_BIT_EXT},
        {SpvExecutionModelMeshEXT, VK_SHADER_STAGE_MESH_BIT_EXT},
        {SpvExecutionModelRayGenerationKHR, VK_SHADER_STAGE_RAYGEN_BIT_KHR},
        {SpvExecutionModelIntersectionKHR, VK_SHADER_STAGE_INTERSECTION_BIT_KHR},
        {SpvExecutionModelAnyHitKHR, VK_SHADER_STAGE_ANY_HIT_BIT_KHR},
        {SpvExecutionModelClosestHitKHR, VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR},
        {SpvExecutionModelMissKHR, VK_SHADER_STAGE_MISS_BIT_KHR},
        {SpvExecutionModelCallableKHR, VK_SHADER_STAGE_CALLABLE_BIT_KHR},
    };
    for (size_t i = 0; i < LENGTH_OF(stages); i++) {
        if (stages[i][0] == model)
            return stages[i][1];
    }
    return 0;
}

static void specialize(VariableType *type, const VkSpecializationInfo *info) {
    if (type->array != ARRAY_OF_SPECIALIZED_LENGTH)
        return;
    type->array = ARRAY_OF_FIXED_LENGTH;
    for (uint32_t i = 0; info && info->pMapEntries && i < info->mapEntryCount; i++) {
        VkSpecializationMapEntry entry = info->pMapEntries[i];
        if (entry.constantID != type->length_constant_id)
            continue;
        if (entry.size == sizeof(type->length) && info->pData && (uint64_t)entry.offset + entry.size <= info->dataSize)
            memcpy(&type->length, (const char *)info->pData + entry.offset, sizeof(type->length));
        else
            type->array = ARRAY_OF_UNKNOWN_LENGTH;
    }
}

// Returns where the copy starts.
static uint32_t add_names(Pipeline *pipeline, Device *device, const char *names, uint32_t size) {
    uint32_t start = pipeline->names.count;
    if (!size || !(ARRAY_RESERVE(pipeline->names, size) || device_ran_out_of_memory(device)))
        return UINT32_MAX / 2;
    memcpy(&pipeline->names.items[start], names, size);
    pipeline->names.count += size;
    return start;
}

static void add_entry_point(Pipeline *pipeline, Device *device, const ShaderInterface *shader, Range accesses,
                            const VkPipelineShaderStageCreateInfo *stage) {
    if (!accesses.count || !(ARRAY_RESERVE(pipeline->accesses, accesses.count) || device_ran_out_of_memory(device)))
        return;
    uint32_t name = 0;
    for (uint32_t i = 0; i < accesses.count; i++) {
        const ShaderAccess *access = &shader->accesses.items[accesses.first + i];
        const ShaderVariable *variable = &shader->variables.items[access->variable];
        const ShaderVariable *sampler =
            access->sampler < OWN_SAMPLER ? &shader->variables.items[access->sampler] : NULL;
        const char *text = &shader->names.items[variable->name];
        if (!i || access[-1].variable != access->variable)
            name = add_names(pipeline, device, text, (uint32_t)strlen(text) + 1);
        StageAccess *added = &pipeline->accesses.items[pipeline->accesses.count++];
        *added = (StageAccess){variable->set,
                               variable->binding,
                               access->element,
                               access->flags,
                               sampler ? sampler->set : access->sampler,
                               sampler ? sampler->binding : 0,
                               access->sampler_element,
                               stage->stage,
                               variable->type,
                               access->pushed,
                               access->sampler_pushed,
                               name,
                               false};
        specialize(&added->type, stage->pSpecializationInfo);
    }
}

static void add_shader(Pipeline *pipeline, Device *device, const ShaderInterface *shader,
                       const VkPipelineShaderStageCreateInfo *stage) {
    ARRAY_FOR_EACH (const ShaderEntryPoint, entry, shader->entry_points) {
        if (stage_of_model(entry->execution_model) == (VkShaderStageFlags)stage->stage && stage->pName &&
            strcmp(&shader->names.items[entry->name], stage->pName) == 0) {
            add_entry_point(pipeline, device, shader, entry->accesses, stage);
            return;
        }
    }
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
}

static uint64_t flags_of(const void *chain, VkPipelineCreateFlags flags) {
    const VkPipelineCreateFlags2CreateInfo *wide =
        chain_find(chain, VK_STRUCTURE_TYPE_PIPELINE_CREATE_FLAGS_2_CREATE_INFO);
    return wide ? wide->flags : flags;
}

// False if its own stages tell nothing: it is made from binaries, which win over modules, or uses a descriptor heap.
static bool take_layout(Pipeline *pipeline, Device *device, VkPipelineLayout handle, const void *chain,
                        VkPipelineCreateFlags narrow_flags) {
    uint64_t flags = flags_of(chain, narrow_flags);
    const VkPipelineBinaryInfoKHR *binaries = chain_find(chain, VK_STRUCTURE_TYPE_PIPELINE_BINARY_INFO_KHR);
    const PipelineLayout *layout = device_child(device, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(handle));
    pipeline->uses_descriptor_buffers = flags & VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT;
    return layout && pipeline_layout_info_join(&pipeline->layout, device, &layout->info) &&
           !(binaries && binaries->binaryCount) && !(flags & VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT);
}

static void add_library(Pipeline *pipeline, Device *device, const Pipeline *library) {
    pipeline->stages |= library->stages;
    pipeline->rasterization.discards |= library->rasterization.discards;
    pipeline->rasterization.has_dynamic_discard |= library->rasterization.has_dynamic_discard;
    pipeline->rasterization.has_other_stream |= library->rasterization.has_other_stream;
    pipeline->rasterization.has_dynamic_stream |= library->rasterization.has_dynamic_stream;
    if (!library->stages || !pipeline_layout_info_join(&pipeline->layout, device, &library->layout))
        return;
    uint32_t names = add_names(pipeline, device, library->names.items, library->names.count);
    ARRAY_FOR_EACH (const StageAccess, access, library->accesses) {
        StageAccess copy = *access;
        copy.name += names;
        copy.is_from_library = true;
        if (!ARRAY_PUSH(pipeline->accesses, copy))
            device_ran_out_of_memory(device);
    }
}

static void add_libraries(Pipeline *pipeline, Device *device, const VkPipelineLibraryCreateInfoKHR *info) {
    for (uint32_t i = 0; info && info->pLibraries && i < info->libraryCount; i++) {
        const Pipeline *library = device_child(device, TABLE_PIPELINES, HANDLE_KEY(info->pLibraries[i]));
        if (library)
            add_library(pipeline, device, library);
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
    bool has_code = take_layout(pipeline, device, info->layout, info->pNext, info->flags);
    if (has_geometry)
        pipeline->rasterization = rasterization_of(info);
    for (uint32_t i = 0; (has_geometry || has_fragments) && info->pStages && i < info->stageCount; i++) {
        bool is_declared = info->pStages[i].stage == VK_SHADER_STAGE_FRAGMENT_BIT ? has_fragments : has_geometry;
        pipeline->stages |= is_declared ? info->pStages[i].stage : 0;
        if (is_declared && has_code)
            add_stage(pipeline, device, &info->pStages[i]);
    }
    add_libraries(pipeline, device, libraries);
    if (pipeline->rasterization.discards)
        drop_fragment_stage(pipeline);
}

void pipeline_init_compute(Pipeline *pipeline, Device *device, const void *compute_info) {
    const VkComputePipelineCreateInfo *info = compute_info;
    pipeline->stages = info->stage.stage;
    if (take_layout(pipeline, device, info->layout, info->pNext, info->flags))
        add_stage(pipeline, device, &info->stage);
}

void pipeline_init_ray_tracing(Pipeline *pipeline, Device *device, const void *ray_tracing_info) {
    const VkRayTracingPipelineCreateInfoKHR *info = ray_tracing_info;
    bool has_code = take_layout(pipeline, device, info->layout, info->pNext, info->flags);
    uint32_t generators = info->pLibraryInfo ? info->pLibraryInfo->libraryCount * 2 : 0;
    for (uint32_t i = 0; info->pStages && i < info->stageCount; i++) {
        pipeline->stages |= info->pStages[i].stage;
        generators += info->pStages[i].stage == VK_SHADER_STAGE_RAYGEN_BIT_KHR;
        if (has_code)
            add_stage(pipeline, device, &info->pStages[i]);
    }
    add_libraries(pipeline, device, info->pLibraryInfo);
    // The rays and the binding table choose among the shaders, so only a sole ray generation shader is sure to run.
    ARRAY_FOR_EACH (StageAccess, access, pipeline->accesses)
        access->flags &=
            access->stage == VK_SHADER_STAGE_RAYGEN_BIT_KHR && generators == 1 ? UINT32_MAX : ~(uint32_t)ACCESS_ALWAYS;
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
    if (info->codeType == VK_SHADER_CODE_TYPE_SPIRV_EXT && !(info->flags & VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT) &&
        pipeline_layout_info_read(&pipeline->layout, device, &layout))
        add_code(pipeline, device, info->pCode, info->codeSize, &stage);
}
