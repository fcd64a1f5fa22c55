#include "state/pipelines/gathering.h"

#include "spirv_grammar.h"

#include <stdlib.h>
#include <string.h>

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
static uint32_t add_name(AccessNames *names, Device *device, const char *name) {
    uint32_t start = names->count;
    uint32_t size = (uint32_t)strlen(name) + 1;
    if (!ARRAY_RESERVE(*names, size)) {
        device_ran_out_of_memory(device);
        return UINT32_MAX;
    }
    memcpy(&names->items[start], name, size);
    names->count += size;
    return start;
}

// Of two that are alike, the pipeline's own comes first.
static int compare_gathered(const void *first, const void *second) {
    const StageAccess *a = first;
    const StageAccess *b = second;
    int order = memcmp(a, b, offsetof(StageAccess, name));
    return order                                      ? order
           : a->is_from_library != b->is_from_library ? a->is_from_library - b->is_from_library
                                                      : (a->name > b->name) - (a->name < b->name);
}

// There is room for the access. Neighbours mostly have one variable, and then share its name.
static void add_named(StageAccesses *accesses, AccessNames *names, Device *device, StageAccess access,
                      const char *name) {
    StageAccess *added = &accesses->items[accesses->count++];
    bool is_shared = added != accesses->items && strcmp(access_name(names, added - 1), name) == 0;
    access.name = is_shared ? added[-1].name : add_name(names, device, name);
    *added = access;
}

void compact_accesses(StageAccesses *accesses, AccessNames *names, Device *device) {
    if (!accesses->count)
        return;
    StageAccess *items = accesses->items;
    qsort(items, accesses->count, sizeof(*items), compare_gathered);
    uint32_t count = 1;
    for (uint32_t i = 1; i < accesses->count; i++) {
        if (memcmp(&items[i], &items[count - 1], offsetof(StageAccess, name)) != 0)
            items[count++] = items[i];
    }
    accesses->count = count;
    StageAccesses kept = {0};
    AccessNames kept_names = {0};
    if (!ARRAY_RESERVE(kept, count)) {
        device_ran_out_of_memory(device);
        return;
    }
    for (uint32_t i = 0; i < count; i++)
        add_named(&kept, &kept_names, device, items[i], access_name(names, &items[i]));
    ARRAY_FINISH(*accesses);
    ARRAY_FINISH(*names);
    *accesses = kept;
    *names = kept_names;
}

// A long array is compacted before it grows, and left with as much room as it fills, so that this stays rare.
static bool make_room_for_accesses(StageAccesses *accesses, AccessNames *names, Device *device, uint32_t count) {
    enum { LONG_ARRAY = 512 };
    if (accesses->count >= LONG_ARRAY && accesses->capacity - accesses->count < count) {
        compact_accesses(accesses, names, device);
        count += accesses->count;
    }
    return ARRAY_RESERVE(*accesses, count) || device_ran_out_of_memory(device);
}

static bool is_past_the_end(VariableType type, uint32_t element) {
    return type.array == ARRAY_OF_FIXED_LENGTH && element < PUSHED_ELEMENT && element >= type.length;
}

static StageAccess stage_access_of(const ShaderInterface *shader, const ShaderAccess *access,
                                   const VkPipelineShaderStageCreateInfo *stage) {
    const ShaderVariable *variable = &shader->variables.items[access->variable];
    ShaderVariable sampler = access->sampler < OWN_SAMPLER ? shader->variables.items[access->sampler]
                                                           : (ShaderVariable){.set = access->sampler};
    StageAccess result = {.set = variable->set,
                          .binding = variable->binding,
                          .element = NO_ELEMENT,
                          .sampler_set = NO_VARIABLE,
                          .stage = stage->stage,
                          .type = variable->type};
    specialize(&result.type, stage->pSpecializationInfo);
    specialize(&sampler.type, stage->pSpecializationInfo);
    // A branch must keep the shader from such an element. The variable is still used.
    if (!(access->flags & ACCESS_ALWAYS) &&
        (is_past_the_end(result.type, access->element) || is_past_the_end(sampler.type, access->sampler_element)))
        return result;
    result.element = access->element;
    result.flags = access->flags;
    result.sampler_set = sampler.set;
    result.sampler_binding = sampler.binding;
    result.sampler_element = access->sampler_element;
    result.pushed = access->pushed;
    result.sampler_pushed = access->sampler_pushed;
    return result;
}

static const ShaderEntryPoint *find_entry_point(const ShaderInterface *shader,
                                                const VkPipelineShaderStageCreateInfo *stage) {
    ARRAY_FOR_EACH (const ShaderEntryPoint, entry, shader->entry_points) {
        if (stage_of_model(entry->execution_model) == (VkShaderStageFlags)stage->stage && stage->pName &&
            strcmp(&shader->names.items[entry->name], stage->pName) == 0)
            return entry;
    }
    return NULL;
}

bool add_shader_accesses(StageAccesses *accesses, AccessNames *names, Device *device, const ShaderInterface *shader,
                         const VkPipelineShaderStageCreateInfo *stage) {
    const ShaderEntryPoint *entry = find_entry_point(shader, stage);
    if (!entry || (entry->accesses.count && !make_room_for_accesses(accesses, names, device, entry->accesses.count)))
        return false;
    for (uint32_t i = 0; i < entry->accesses.count; i++) {
        const ShaderAccess *access = &shader->accesses.items[entry->accesses.first + i];
        add_named(accesses, names, device, stage_access_of(shader, access, stage),
                  &shader->names.items[shader->variables.items[access->variable].name]);
    }
    return true;
}

void add_library_accesses(StageAccesses *accesses, AccessNames *names, Device *device, const StageAccesses *library,
                          const AccessNames *library_names) {
    if (!library->count || !make_room_for_accesses(accesses, names, device, library->count))
        return;
    ARRAY_FOR_EACH (const StageAccess, access, *library) {
        StageAccess copy = *access;
        copy.is_from_library = true;
        add_named(accesses, names, device, copy, access_name(library_names, access));
    }
}
