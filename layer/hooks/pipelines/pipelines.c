// The lives of shader modules, pipelines and shader objects. With check_draws off, none of them gets a record.
#include "base/chain.h"
#include "checks/descriptors/pipeline_layouts.h"
#include "checks/pipelines/interfaces.h"
#include "checks/pipelines/pipeline_lifetime.h"
#include "hooks/common/idleness.h"
#include "state/pipelines/needs.h"
#include "state/pipelines/shader_module.h"

#include <string.h>

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateShaderModule(VkDevice device, const VkShaderModuleCreateInfo *pCreateInfo,
                                                         const VkAllocationCallbacks *pAllocator,
                                                         VkShaderModule *pShaderModule) {
    Device *owner = device_find(device);
    VkResult result =
        owner ? CALL_DOWN(owner, vkCreateShaderModule, device, pCreateInfo, pAllocator, pShaderModule) : STOPPED;
    if (result != VK_SUCCESS || !owner->checks_draws)
        return result;
    ShaderModule *module = device_new_child(owner, TABLE_SHADER_MODULES);
    if (module)
        device_read_shader(owner, &module->shader, pCreateInfo->pCode, pCreateInfo->codeSize, CMD_vkCreateShaderModule);
    device_publish_child(owner, TABLE_SHADER_MODULES, module, HANDLE_KEY(*pShaderModule), CMD_vkCreateShaderModule);
    return result;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyShaderModule(VkDevice device, VkShaderModule shaderModule,
                                                      const VkAllocationCallbacks *pAllocator) {
    Device *owner = device_find(device);
    if (!owner)
        return;
    shader_module_destroy(owner, shaderModule);
    CALL_DOWN(owner, vkDestroyShaderModule, device, shaderModule, pAllocator);
}

// One call that creates several. Their records are made first, as that is what the checks read.
typedef struct {
    Call call;
    TableId table;
    uint32_t count;
    void *handles;      // the application's, each of 64 bits
    Pipeline **records; // owned; NULL if none is tracked
    const void *infos;
    const VkPipelineLibraryCreateInfoKHR *(*libraries_at)(const void *infos, uint32_t index); // may be NULL
} Creation;

typedef void PipelineInit(Pipeline *pipeline, Device *device, const void *info);

// Returns the result. Whatever it is, each handle is null or valid, unless the call was stopped or deferred.
static VkResult finish_creation(Creation *creation, VkResult result) {
    const void *handles = result == STOPPED || result == VK_OPERATION_DEFERRED_KHR ? NULL : creation->handles;
    Device *device = creation->call.device;
    for (uint32_t i = 0; creation->records && i < creation->count; i++) {
        uint64_t handle = 0;
        if (handles)
            memcpy(&handle, (const char *)handles + i * sizeof(handle), sizeof(handle));
        device_publish_child(device, creation->table, creation->records[i], handle, creation->call.site.command);
        Pipeline *pipeline = creation->libraries_at ? device_child(device, creation->table, handle) : NULL;
        if (pipeline)
            pipeline_join_libraries(pipeline, device, creation->libraries_at(creation->infos, i));
        atomic_fetch_add(&device->pipelines_checked, handle != 0);
    }
    memory_free(creation->records);
    device_tell_of_no_memory(device, creation->call.site.command);
    return result;
}

// False if the call stops.
static bool begin_creation(Creation *creation, PipelineInit *init, const void *infos, size_t info_size) {
    Device *device = creation->call.device;
    if (!device)
        return false;
    creation->infos = infos;
    if (device->checks_draws && infos && creation->count) {
        creation->records = memory_allocate(creation->count, sizeof(Pipeline *));
        if (!creation->records)
            device_ran_out_of_memory(device);
    }
    for (uint32_t i = 0; creation->records && i < creation->count; i++) {
        Pipeline *pipeline = creation->records[i] = pipeline_create(device, creation->table, creation->call.site);
        if (!pipeline)
            continue;
        init(pipeline, device, (const char *)infos + i * info_size);
        pipeline_work_out_needs(pipeline, device);
        check_pipeline_interface(&creation->call, pipeline, i);
    }
    if (!call_stops(&creation->call))
        return true;
    if (creation->handles)
        memset(creation->handles, 0, creation->count * sizeof(uint64_t));
    finish_creation(creation, STOPPED);
    return false;
}

static Creation creation_on(VkDevice device, CallSite site, TableId table, uint32_t count, void *handles) {
    return (Creation){{.device = device_find(device), .site = site}, table, count, handles, NULL, NULL, NULL};
}

static const VkPipelineLibraryCreateInfoKHR *graphics_libraries_at(const void *infos, uint32_t index) {
    return chain_find(((const VkGraphicsPipelineCreateInfo *)infos)[index].pNext,
                      VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR);
}

static const VkPipelineLibraryCreateInfoKHR *ray_tracing_libraries_at(const void *infos, uint32_t index) {
    return ((const VkRayTracingPipelineCreateInfoKHR *)infos)[index].pLibraryInfo;
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateGraphicsPipelines(VkDevice device, VkPipelineCache pipelineCache,
                                                              uint32_t createInfoCount,
                                                              const VkGraphicsPipelineCreateInfo *pCreateInfos,
                                                              const VkAllocationCallbacks *pAllocator,
                                                              VkPipeline *pPipelines) {
    Creation creation =
        creation_on(device, CALL_SITE(vkCreateGraphicsPipelines), TABLE_PIPELINES, createInfoCount, pPipelines);
    creation.libraries_at = graphics_libraries_at;
    if (!begin_creation(&creation, pipeline_init_graphics, pCreateInfos, sizeof(*pCreateInfos)))
        return STOPPED;
    VkResult result = CALL_DOWN(creation.call.device, vkCreateGraphicsPipelines, device, pipelineCache, createInfoCount,
                                pCreateInfos, pAllocator, pPipelines);
    return finish_creation(&creation, result);
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateComputePipelines(VkDevice device, VkPipelineCache pipelineCache,
                                                             uint32_t createInfoCount,
                                                             const VkComputePipelineCreateInfo *pCreateInfos,
                                                             const VkAllocationCallbacks *pAllocator,
                                                             VkPipeline *pPipelines) {
    Creation creation =
        creation_on(device, CALL_SITE(vkCreateComputePipelines), TABLE_PIPELINES, createInfoCount, pPipelines);
    if (!begin_creation(&creation, pipeline_init_compute, pCreateInfos, sizeof(*pCreateInfos)))
        return STOPPED;
    VkResult result = CALL_DOWN(creation.call.device, vkCreateComputePipelines, device, pipelineCache, createInfoCount,
                                pCreateInfos, pAllocator, pPipelines);
    return finish_creation(&creation, result);
}

// The handles of a deferred creation are written later, so its pipelines stay unknown to draws.
VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateRayTracingPipelinesKHR(
    VkDevice device, VkDeferredOperationKHR deferredOperation, VkPipelineCache pipelineCache, uint32_t createInfoCount,
    const VkRayTracingPipelineCreateInfoKHR *pCreateInfos, const VkAllocationCallbacks *pAllocator,
    VkPipeline *pPipelines) {
    Creation creation =
        creation_on(device, CALL_SITE(vkCreateRayTracingPipelinesKHR), TABLE_PIPELINES, createInfoCount, pPipelines);
    creation.libraries_at = ray_tracing_libraries_at;
    if (!begin_creation(&creation, pipeline_init_ray_tracing, pCreateInfos, sizeof(*pCreateInfos)))
        return STOPPED;
    VkResult result = CALL_DOWN(creation.call.device, vkCreateRayTracingPipelinesKHR, device, deferredOperation,
                                pipelineCache, createInfoCount, pCreateInfos, pAllocator, pPipelines);
    return watch_for_loss(creation.call.device, creation.call.site, finish_creation(&creation, result));
}

VKAPI_ATTR VkResult VKAPI_CALL hook_vkCreateShadersEXT(VkDevice device, uint32_t createInfoCount,
                                                       const VkShaderCreateInfoEXT *pCreateInfos,
                                                       const VkAllocationCallbacks *pAllocator, VkShaderEXT *pShaders) {
    Creation creation = creation_on(device, CALL_SITE(vkCreateShadersEXT), TABLE_SHADERS, createInfoCount, pShaders);
    for (uint32_t i = 0; creation.call.device && pCreateInfos && i < createInfoCount; i++)
        check_shader_push_constant_ranges(&creation.call, &pCreateInfos[i], i);
    if (!begin_creation(&creation, pipeline_init_shader_object, pCreateInfos, sizeof(*pCreateInfos)))
        return STOPPED;
    VkResult result = CALL_DOWN(creation.call.device, vkCreateShadersEXT, device, createInfoCount, pCreateInfos,
                                pAllocator, pShaders);
    return finish_creation(&creation, result);
}

// Returns the device to pass the call down to, or NULL if it is stopped.
static Device *destroy_pipeline(VkDevice handle, TableId table, uint64_t pipeline_handle, CallSite site) {
    static const IdleCheck check = {find_busy_pipeline, report_busy_pipeline, warn_of_pipeline_idle_by_luck};
    Call call = {.device = device_find(handle), .site = site};
    Pipeline *pipeline = call.device ? device_child(call.device, table, pipeline_handle) : NULL;
    if (pipeline && !object_table_has_aliases(&call.device->tables[table], &pipeline->base.object)) {
        catch_up(call.device, site);
        (void)check_idle(&call, &check, &(BusyPipelineSearch){.destroyed = pipeline}, NULL);
        if (call_stops(&call))
            return NULL;
        pipeline_destroy(pipeline, call.device, site);
    }
    if (pipeline)
        device_retire_child(call.device, table, pipeline_handle);
    return call.device;
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyPipeline(VkDevice device, VkPipeline pipeline,
                                                  const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_pipeline(device, TABLE_PIPELINES, HANDLE_KEY(pipeline), CALL_SITE(vkDestroyPipeline));
    if (owner)
        CALL_DOWN(owner, vkDestroyPipeline, device, pipeline, pAllocator);
}

VKAPI_ATTR void VKAPI_CALL hook_vkDestroyShaderEXT(VkDevice device, VkShaderEXT shader,
                                                   const VkAllocationCallbacks *pAllocator) {
    Device *owner = destroy_pipeline(device, TABLE_SHADERS, HANDLE_KEY(shader), CALL_SITE(vkDestroyShaderEXT));
    if (owner)
        CALL_DOWN(owner, vkDestroyShaderEXT, device, shader, pAllocator);
}
