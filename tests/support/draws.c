#include "support/draws.h"

#include "support/actions.h"
#include "support/compute.h"

#include "shaders/draw_element_comp.h"
#include "shaders/draw_empty_mesh.h"
#include "shaders/draw_indexed_comp.h"
#include "shaders/draw_lit_comp.h"
#include "shaders/draw_lit_frag.h"
#include "shaders/draw_lit_rgen.h"
#include "shaders/empty_vert.h"

#include <string.h>

// The headers lack these.
#define SHADER_CREATE_INFO ((VkStructureType)1000482002)
typedef void(VKAPI_PTR *WithInfo)(VkCommandBuffer, const void *);
typedef void(VKAPI_PTR *WithCounter)(VkCommandBuffer, uint32_t, uint32_t, const void *, uint32_t, uint32_t);

static const VkMultiDrawInfoEXT triangle = {0, 3};
static const VkMultiDrawIndexedInfoEXT indexed_triangle = {0, 3, 0};

// clang-format off
#define KNOWN(X, name, kind, ...) X(name, PFN_##name, kind, __VA_ARGS__)
#define DRAWS(X) \
    KNOWN(X, vkCmdDispatch, DISPATCH, 1, 1, 1) \
    KNOWN(X, vkCmdDraw, VERTEX_DRAW, 3, 1, 0, 0) \
    KNOWN(X, vkCmdDrawMeshTasksEXT, MESH_DRAW, 1, 1, 1) \
    KNOWN(X, vkCmdTraceRaysKHR, TRACE, NULL, NULL, NULL, NULL, 1, 1, 1) \
    KNOWN(X, vkCmdDispatchBase, DISPATCH, 0, 0, 0, 1, 1, 1) \
    KNOWN(X, vkCmdDispatchIndirect, DISPATCH, 0, 0) \
    X(vkCmdDispatchIndirect2KHR, WithInfo, DISPATCH, NULL) \
    KNOWN(X, vkCmdDrawIndexed, VERTEX_DRAW, 3, 1, 0, 0, 0) \
    KNOWN(X, vkCmdDrawIndirect, VERTEX_DRAW, 0, 0, 1, 0) \
    KNOWN(X, vkCmdDrawIndexedIndirect, VERTEX_DRAW, 0, 0, 1, 0) \
    KNOWN(X, vkCmdDrawIndirectCount, VERTEX_DRAW, 0, 0, 0, 0, 1, 0) \
    KNOWN(X, vkCmdDrawIndexedIndirectCount, VERTEX_DRAW, 0, 0, 0, 0, 1, 0) \
    KNOWN(X, vkCmdDrawIndirectByteCountEXT, VERTEX_DRAW, 1, 0, 0, 0, 0, 4) \
    KNOWN(X, vkCmdDrawMultiEXT, VERTEX_DRAW, 1, &triangle, 1, 0, 8) \
    KNOWN(X, vkCmdDrawMultiIndexedEXT, VERTEX_DRAW, 1, &indexed_triangle, 1, 0, 12, NULL) \
    X(vkCmdDrawIndirect2KHR, WithInfo, VERTEX_DRAW, NULL) \
    X(vkCmdDrawIndexedIndirect2KHR, WithInfo, VERTEX_DRAW, NULL) \
    X(vkCmdDrawIndirectCount2KHR, WithInfo, VERTEX_DRAW, NULL) \
    X(vkCmdDrawIndexedIndirectCount2KHR, WithInfo, VERTEX_DRAW, NULL) \
    X(vkCmdDrawIndirectByteCount2EXT, WithCounter, VERTEX_DRAW, 1, 0, NULL, 0, 4) \
    KNOWN(X, vkCmdDrawMeshTasksIndirectEXT, MESH_DRAW, 0, 0, 1, 0) \
    KNOWN(X, vkCmdDrawMeshTasksIndirectCountEXT, MESH_DRAW, 0, 0, 0, 0, 1, 0) \
    X(vkCmdDrawMeshTasksIndirect2EXT, WithInfo, MESH_DRAW, NULL) \
    X(vkCmdDrawMeshTasksIndirectCount2EXT, WithInfo, MESH_DRAW, NULL) \
    KNOWN(X, vkCmdTraceRaysIndirectKHR, TRACE, NULL, NULL, NULL, NULL, 0) \
    KNOWN(X, vkCmdTraceRaysIndirect2KHR, TRACE, 0)
// clang-format on

#define DEFINE_RECORD(name, Type, kind, ...) \
    static void record_##name(VkCommandBuffer cb) { \
        ((Type)vkGetDeviceProcAddr(session.device, #name))(cb, __VA_ARGS__); \
    }
#define DRAW_ROW(name, Type, kind, ...) {#name, kind, record_##name},
DRAWS(DEFINE_RECORD)
const DrawCommand draw_commands[DRAW_COMMAND_COUNT] = {DRAWS(DRAW_ROW)};
const DrawCode draw_indexed_code = DRAW_CODE(draw_indexed_comp);
const DrawCode draw_element_code = DRAW_CODE(draw_element_comp);

static uint32_t execution_model_of(VkShaderStageFlagBits stage) {
    static const uint32_t by_stage_bit[] = {0, 1, 2, 3, 4, 5, 5364, 5365, 5313, 5315, 5316, 5317, 5314, 5318};
    return by_stage_bit[lowest_bit(stage)];
}

// The result is valid until the next call.
static DrawCode with_chosen_function(VkShaderStageFlagBits stage, DrawCode code) {
    enum { HEADER_WORDS = 5, OP_NAME = 5, OP_ENTRY_POINT = 15, OP_FUNCTION_CALL = 57 };
    static uint32_t words[4096];
    if (!code.function)
        return code;
    if (code.size > sizeof(words))
        give_up("the module of %s is too long", code.function);
    memcpy(words, code.words, code.size);
    size_t length = strlen(code.function);
    uint32_t chosen = 0;
    for (uint32_t *word = words + HEADER_WORDS; word < words + code.size / sizeof(*word); word += *word >> 16) {
        const char *name = (const char *)&word[2];
        if ((uint16_t)*word == OP_ENTRY_POINT)
            word[1] = execution_model_of(stage);
        else if ((uint16_t)*word == OP_NAME && strncmp(name, code.function, length) == 0 && name[length] == '(')
            chosen = word[1];
        else if ((uint16_t)*word == OP_FUNCTION_CALL)
            word[3] = chosen;
    }
    if (!chosen)
        give_up("the module has no function %s", code.function);
    return (DrawCode){words, code.size};
}

VkPipelineShaderStageCreateInfo new_draw_stage(VkShaderStageFlagBits stage, DrawCode code) {
    code = with_chosen_function(stage, code);
    VkShaderModuleCreateInfo info = {VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, code.size, code.words};
    VkShaderModule module;
    MUST(vkCreateShaderModule(session.device, &info, NULL, &module));
    keep(VK_OBJECT_TYPE_SHADER_MODULE, HANDLE_KEY(module));
    return (VkPipelineShaderStageCreateInfo){
        VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, NULL, 0, stage, module, "main"};
}

static const VkPushConstantRange one_word = {VK_SHADER_STAGE_ALL, 0, sizeof(uint32_t)};

// It has only the state that the layer reads.
static VkResult create_graphics(const Scene *scene, VkPipelineCreateFlags flags, VkPipeline *pipeline) {
    const SceneOptions *options = &scene->options;
    VkPipelineShaderStageCreateInfo stages[] = {
        options->command->kind == MESH_DRAW
            ? new_draw_stage(VK_SHADER_STAGE_MESH_BIT_EXT, (DrawCode)DRAW_CODE(draw_empty_mesh))
            : new_draw_stage(VK_SHADER_STAGE_VERTEX_BIT,
                             options->vertex_code.words ? options->vertex_code : (DrawCode)DRAW_CODE(empty_vert)),
        new_draw_stage(VK_SHADER_STAGE_FRAGMENT_BIT, options->code)};
    VkPipelineRasterizationStateStreamCreateInfoEXT stream = {
        VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_INFO_EXT, NULL, 0, options->stream};
    VkPipelineRasterizationStateCreateInfo rasterization = {VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
                                                            &stream, .rasterizerDiscardEnable = options->discards};
    VkPipelineDynamicStateCreateInfo dynamic = {VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, NULL, 0,
                                                options->dynamic_state != 0, &options->dynamic_state};
    VkGraphicsPipelineCreateInfo info = {.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                         .flags = flags,
                                         .stageCount = 2,
                                         .pStages = stages,
                                         .pRasterizationState = &rasterization,
                                         .pDynamicState = &dynamic,
                                         .layout = scene->layout};
    return vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, pipeline);
}

VkPipeline scene_pipeline(const Scene *scene) {
    const SceneOptions *options = &scene->options;
    VkPipelineCreateFlags flags = options->uses_descriptor_buffers ? VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT : 0;
    VkPipeline pipeline;
    if (options->command->kind == DISPATCH) {
        VkSpecializationInfo length = {1, &(VkSpecializationMapEntry){0, 0, 4}, 4, &options->length};
        VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, NULL, flags,
                                            new_draw_stage(VK_SHADER_STAGE_COMPUTE_BIT, options->code), scene->layout};
        info.stage.pSpecializationInfo = options->length ? &length : NULL;
        MUST(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    } else if (options->command->kind == TRACE) {
        VkPipelineShaderStageCreateInfo stage =
            new_draw_stage(options->ray_stage ? options->ray_stage : VK_SHADER_STAGE_RAYGEN_BIT_KHR, options->code);
        VkRayTracingPipelineCreateInfoKHR info = {
            VK_STRUCTURE_TYPE_RAY_TRACING_PIPELINE_CREATE_INFO_KHR, NULL, flags, 1, &stage, .layout = scene->layout};
        MUST(vkCreateRayTracingPipelinesKHR(session.device, VK_NULL_HANDLE, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    } else {
        MUST(create_graphics(scene, flags, &pipeline));
    }
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

VkShaderEXT scene_shader_of(const Scene *scene, VkShaderStageFlagBits stage, DrawCode code) {
    code = with_chosen_function(stage, code);
    VkShaderCreateInfoEXT info = {.sType = SHADER_CREATE_INFO,
                                  .stage = stage,
                                  .codeType = VK_SHADER_CODE_TYPE_SPIRV_EXT,
                                  .codeSize = code.size,
                                  .pCode = code.words,
                                  .pName = "main",
                                  .setLayoutCount = scene->set_count,
                                  .pSetLayouts = scene->set_layouts,
                                  .pushConstantRangeCount = scene->options.has_push_constant,
                                  .pPushConstantRanges = &one_word};
    VkShaderEXT shader;
    MUST(vkCreateShadersEXT(session.device, 1, &info, NULL, &shader));
    keep(VK_OBJECT_TYPE_SHADER_EXT, HANDLE_KEY(shader));
    return shader;
}

VkShaderEXT scene_shader(const Scene *scene) {
    return scene_shader_of(scene, VK_SHADER_STAGE_COMPUTE_BIT, scene->options.code);
}

static void add_third_set(Scene *scene) {
    SceneOptions *options = &scene->options;
    scene->set_count = options->third.count || options->repeats_first ? 3 : 2;
    options->third.stages = VK_SHADER_STAGE_ALL;
    if (options->repeats_first) {
        scene->set_layouts[2] = scene->set_layouts[0];
        scene->sets[2] = scene->sets[0];
    } else if (options->third.count) {
        scene->set_layouts[2] = layout_of(
            &options->third, 1,
            (options->pushes_third ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR : 0) |
                (options->uses_descriptor_buffers ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT : 0));
        scene->sets[2] = options->pushes_third ? VK_NULL_HANDLE : set_with(scene->set_layouts[2], 0, 0);
    }
}

static void add_sets(Scene *scene) {
    SceneOptions *options = &scene->options;
    for (uint32_t i = 0; i < 2; i++) {
        Slot *slot = &options->slots[i];
        *slot = slot->count ? *slot : (Slot){i, COMBINED, 1, slot->flags};
        slot->stages =
            slot->type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_ALL;
    }
    uint32_t flags = options->uses_descriptor_buffers ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT : 0;
    scene->set_layouts[0] = layout_of(
        options->slots, 2, flags | (options->is_pushed ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR : 0));
    if (!flags && !options->is_pushed)
        scene->sets[0] = set_with(scene->set_layouts[0], 0, options->variable_count);
    scene->set_layouts[1] = LAYOUT_WITH(flags, {0, STORAGE, 1, .stages = VK_SHADER_STAGE_ALL});
    if (!flags) {
        scene->sets[1] = set_with(scene->set_layouts[1], 0, 0);
        VkWriteDescriptorSet write = write_to(scene->sets[1], 0, 0, 1, STORAGE);
        write.pBufferInfo = &(VkDescriptorBufferInfo){scene->result, 0, VK_WHOLE_SIZE};
        apply_write(write);
    }
    if (scene->sets[0] && !options->is_blank) {
        scene_write(scene, 0, 0, scene->albedo.view, scene->sampler);
        scene_write(scene, 1, 0, scene->shadow.view, usual_sampler());
    }
}

Texture ready_texture(TextureOptions options) {
    Texture texture = new_texture(options);
    VkCommandBuffer cb = record();
    record_range_transition(cb, texture.image, view_info(texture.image, options).subresourceRange,
                            VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_GENERAL);
    MUST(submit(finish(cb)));
    wait_idle();
    return texture;
}

bool is_direct(const DrawCommand *command) {
    return !strstr(command->name, "Indirect");
}

Scene new_scene(SceneOptions options) {
    static const struct {
        VkPipelineBindPoint point;
        DrawCode code;
    } kinds[] = {
        [DISPATCH] = {VK_PIPELINE_BIND_POINT_COMPUTE, DRAW_CODE(draw_lit_comp)},
        [VERTEX_DRAW] = {VK_PIPELINE_BIND_POINT_GRAPHICS, DRAW_CODE(draw_lit_frag)},
        [MESH_DRAW] = {VK_PIPELINE_BIND_POINT_GRAPHICS, DRAW_CODE(draw_lit_frag)},
        [TRACE] = {VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR, DRAW_CODE(draw_lit_rgen)},
    };
    options.command = options.command ? options.command : &draw_commands[DISPATCH];
    options.code = options.code.words ? options.code : kinds[options.command->kind].code;
    Scene scene = {options, kinds[options.command->kind].point};
    scene.albedo = READY_TEXTURE(0);
    scene.shadow = READY_TEXTURE(.format = VK_FORMAT_D16_UNORM, .usage = VK_IMAGE_USAGE_SAMPLED_BIT,
                                 .aspects = VK_IMAGE_ASPECT_DEPTH_BIT);
    scene.sampler = new_sampler((VkSamplerCreateInfo){0});
    scene.result = bound_buffer(64, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, &scene.result_memory);
    add_sets(&scene);
    add_third_set(&scene);
    scene.layout =
        pipeline_layout_from((VkPipelineLayoutCreateInfo){.setLayoutCount = scene.set_count,
                                                          .pSetLayouts = scene.set_layouts,
                                                          .pushConstantRangeCount = options.has_push_constant,
                                                          .pPushConstantRanges = &one_word});
    scene.pipeline = scene_pipeline(&scene);
    return scene;
}

VkWriteDescriptorSet scene_image_write(const Scene *scene, uint32_t binding, uint32_t element,
                                       const VkDescriptorImageInfo *image) {
    return (VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, scene->sets[0], binding, element, 1,
                                  scene->options.slots[binding].type,     image};
}

void scene_write(const Scene *scene, uint32_t binding, uint32_t element, VkImageView view, VkSampler sampler) {
    apply_write(
        scene_image_write(scene, binding, element, &(VkDescriptorImageInfo){sampler, view, VK_IMAGE_LAYOUT_GENERAL}));
}

void scene_push(const Scene *scene, VkCommandBuffer cb, uint32_t binding, VkImageView view) {
    VkDescriptorImageInfo image = {scene->sampler, view, VK_IMAGE_LAYOUT_GENERAL};
    VkWriteDescriptorSet write = scene_image_write(scene, binding, 0, &image);
    vkCmdPushDescriptorSetKHR(cb, scene->point, scene->layout, 0, 1, &write);
}

void scene_push_constant(const Scene *scene, VkCommandBuffer cb, uint32_t value) {
    vkCmdPushConstants(cb, scene->layout, one_word.stageFlags, 0, sizeof(value), &value);
}

void scene_bind_set(const Scene *scene, VkCommandBuffer cb, uint32_t number) {
    vkCmdBindDescriptorSets(cb, scene->point, scene->layout, number, 1, &scene->sets[number], 0, NULL);
}

VkCommandBuffer scene_bind(const Scene *scene, VkCommandBuffer cb) {
    vkCmdBindPipeline(cb, scene->point, scene->pipeline);
    for (uint32_t number = 0; number < scene->set_count; number++) {
        if (scene->sets[number])
            scene_bind_set(scene, cb, number);
    }
    return cb;
}

VkCommandBuffer scene_draw(const Scene *scene, VkCommandBuffer cb) {
    scene->options.command->record(scene_bind(scene, cb));
    return cb;
}
