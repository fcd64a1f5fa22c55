// The variables of a new pipeline or shader object against its layout.
#include "support/resources.h"
#include "support/test.h"

#include "shaders/interface_camera_vert.h"
#include "shaders/interface_kinds_frag.h"
#include "shaders/interface_scene_comp.h"
#include "shaders/interface_scene_frag.h"
#include "shaders/interface_scene_rgen.h"
#include "shaders/interface_traps_comp.h"

#define TYPE(name) VK_DESCRIPTOR_TYPE_##name
#define COMBINED TYPE(COMBINED_IMAGE_SAMPLER)
#define VERTEX VK_SHADER_STAGE_VERTEX_BIT
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT
#define EVERY VK_SHADER_STAGE_ALL
#define GEOMETRY_PART VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT
#define FRAGMENT_PART VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT
#define CODE(words) \
    { VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, NULL, 0, sizeof(words), words }

typedef enum { AS_COMPUTE, AS_GRAPHICS, AS_RAY_TRACING, AS_SHADER_OBJECT, KIND_COUNT } Kind;
typedef enum { MISSING, WRONG_TYPE, TOO_SHORT, INLINE_ARRAY } Fault;

static const VkShaderModuleCreateInfo scenes[KIND_COUNT] = {CODE(interface_scene_comp), CODE(interface_scene_frag),
                                                            CODE(interface_scene_rgen), CODE(interface_scene_frag)};
static const VkShaderModuleCreateInfo camera = CODE(interface_camera_vert);
static const VkShaderModuleCreateInfo kinds = CODE(interface_kinds_frag);
static const VkShaderModuleCreateInfo traps = CODE(interface_traps_comp);
static const VkShaderStageFlagBits stage_bits[KIND_COUNT] = {VK_SHADER_STAGE_COMPUTE_BIT, FRAGMENT,
                                                             VK_SHADER_STAGE_RAYGEN_BIT_KHR, FRAGMENT};

typedef struct {
    Kind kind;
    const VkShaderModuleCreateInfo *code; // NULL for the scene
    VkDescriptorSetLayout sets[2];
    uint32_t set_count; // 0 for both
    VkPipelineLayoutCreateFlags layout_flags;
    const VkSpecializationInfo *specialization;
    const char *entry; // NULL for main
    const void *chain;
    VkPipelineCreateFlags flags;
    bool is_inline;
    bool is_binary;
    bool discards;
    bool has_dynamic_discard;
} Recipe;

static const char *id_of(Kind kind, Fault fault) {
    static const char *const owners[] = {"VkComputePipelineCreateInfo", "VkGraphicsPipelineCreateInfo",
                                         "VkRayTracingPipelineCreateInfoKHR"};
    static const char *const ends[] = {"layout-07988", "layout-07990", "layout-07991", "None-10391"};
    static char id[96];
    if (kind == AS_SHADER_OBJECT)
        (void)snprintf(id, sizeof(id), "VkShaderCreateInfoEXT-codeType-%d", 10383 + (int)fault);
    else
        (void)snprintf(id, sizeof(id), "%s-%s", owners[kind], ends[fault]);
    return id;
}

static VkPipelineShaderStageCreateInfo stage_of(VkShaderStageFlagBits bit, const VkShaderModuleCreateInfo *code,
                                                Recipe recipe) {
    VkPipelineShaderStageCreateInfo stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                             recipe.is_inline ? code : NULL,
                                             0,
                                             bit,
                                             VK_NULL_HANDLE,
                                             recipe.entry ? recipe.entry : "main",
                                             recipe.specialization};
    if (!recipe.is_inline) {
        MUST(vkCreateShaderModule(session.device, code, NULL, &stage.module));
        keep(VK_OBJECT_TYPE_SHADER_MODULE, HANDLE_KEY(stage.module));
    }
    return stage;
}

static VkPipelineLayout layout_for(Recipe recipe) {
    return pipeline_layout_from((VkPipelineLayoutCreateInfo){.flags = recipe.layout_flags,
                                                             .setLayoutCount = recipe.set_count ? recipe.set_count : 2,
                                                             .pSetLayouts = recipe.sets});
}

static VkResult create_graphics(Recipe recipe, VkPipelineShaderStageCreateInfo fragment, VkPipeline *pipeline) {
    VkPipelineShaderStageCreateInfo stages[] = {stage_of(VERTEX, &camera, recipe), fragment};
    VkPipelineRasterizationStateCreateInfo rasterization = {
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
        .rasterizerDiscardEnable = recipe.discards};
    VkDynamicState discard = VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE;
    VkPipelineDynamicStateCreateInfo dynamic = {VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, NULL, 0,
                                                recipe.has_dynamic_discard, &discard};
    VkGraphicsPipelineCreateInfo info = {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                         recipe.chain,
                                         recipe.flags,
                                         2,
                                         stages,
                                         .pRasterizationState = &rasterization,
                                         .pDynamicState = &dynamic,
                                         .layout = layout_for(recipe)};
    return vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, pipeline);
}

static void create_shader_object(Recipe recipe, const VkShaderModuleCreateInfo *code) {
    VkShaderCreateInfoEXT info = {.sType = VK_STRUCTURE_TYPE_SHADER_CREATE_INFO_EXT,
                                  .stage = FRAGMENT,
                                  .codeType =
                                      recipe.is_binary ? VK_SHADER_CODE_TYPE_BINARY_EXT : VK_SHADER_CODE_TYPE_SPIRV_EXT,
                                  .codeSize = code->codeSize,
                                  .pCode = code->pCode,
                                  .pName = recipe.entry ? recipe.entry : "main",
                                  .setLayoutCount = recipe.set_count ? recipe.set_count : 2,
                                  .pSetLayouts = recipe.sets,
                                  .pSpecializationInfo = recipe.specialization};
    VkShaderEXT shader;
    if (vkCreateShadersEXT(session.device, 1, &info, NULL, &shader) == VK_SUCCESS)
        keep(VK_OBJECT_TYPE_SHADER_EXT, HANDLE_KEY(shader));
}

// VK_NULL_HANDLE for a shader object, or if the call is stopped.
static VkPipeline create(Recipe recipe) {
    const VkShaderModuleCreateInfo *code = recipe.code ? recipe.code : &scenes[recipe.kind];
    VkPipelineShaderStageCreateInfo stage = stage_of(stage_bits[recipe.kind], code, recipe);
    VkComputePipelineCreateInfo compute = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, recipe.chain, recipe.flags,
                                           stage, layout_for(recipe)};
    VkRayTracingPipelineCreateInfoKHR rays = {VK_STRUCTURE_TYPE_RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
                                              recipe.chain,
                                              recipe.flags,
                                              1,
                                              &stage,
                                              .layout = compute.layout};
    VkPipeline pipeline = VK_NULL_HANDLE;
    if (recipe.kind == AS_COMPUTE)
        vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &compute, NULL, &pipeline);
    else if (recipe.kind == AS_GRAPHICS)
        create_graphics(recipe, stage, &pipeline);
    else if (recipe.kind == AS_RAY_TRACING)
        vkCreateRayTracingPipelinesKHR(session.device, VK_NULL_HANDLE, VK_NULL_HANDLE, 1, &rays, NULL, &pipeline);
    else
        create_shader_object(recipe, code);
    if (pipeline)
        keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

// What the scene needs, with `changed` in place of the binding of its number, or added.
static Recipe scene_with(Kind kind, Slot changed) {
    Slot slots[] = {
        {0, UNIFORM, 1, 0, EVERY}, {1, COMBINED, 2, 0, EVERY}, {2, UNIFORM, 2, 0, EVERY}, {3, UNIFORM, 1, 0, EVERY}};
    changed.stages = changed.stages ? changed.stages : EVERY;
    slots[changed.number] = changed;
    return (Recipe){kind, .sets = {layout_of(slots, LENGTH_OF(slots), 0), LAYOUT({0, STORAGE, 1, 0, EVERY})}};
}
#define SCENE(kind, ...) scene_with(kind, (Slot){__VA_ARGS__})
#define EXPECT_FAULT(recipe, fault) EXPECT(create(recipe), "%s", id_of(kind, fault))
// A real driver is given compute pipelines only, as the others here lack their fixed state.
#define FOR_EACH_KIND(kind) for (Kind kind = 0; (kind) < (session.driver ? KIND_COUNT : 1); (kind)++)

TEST(missing_bindings, ANY_DRIVER | RULES) {
    FOR_EACH_KIND(kind) {
        create(SCENE(kind, 1, COMBINED, 2, 0, stage_bits[kind]));
        EXPECT_FAULT(SCENE(kind, 1, COMBINED, 0), MISSING);
        EXPECT_TEXT("'textures' at set 0, binding 1");
        EXPECT_FAULT(SCENE(kind, 1, COMBINED, 2, 0, VERTEX), MISSING);
        EXPECT_TEXT("stageFlags VK_SHADER_STAGE_VERTEX_BIT");
        Recipe recipe = SCENE(kind, 3, UNIFORM, 1);
        recipe.set_count = 1;
        EXPECT_FAULT(recipe, MISSING);
        EXPECT_TEXT("'result' at set 1, binding 0, but the layout has no such set");
    }
}

TEST(types_and_lengths, ANY_DRIVER | RULES) {
    NEEDS("inlineUniformBlock");
    FOR_EACH_KIND(kind) {
        create(SCENE(kind, 0, DYNAMIC_UNIFORM, 1));
        create(SCENE(kind, 0, INLINE_BLOCK, 16));
        create(SCENE(kind, 2, UNIFORM, 3));
        EXPECT_FAULT(SCENE(kind, 2, STORAGE, 2), WRONG_TYPE);
        EXPECT_TEXT("as a uniform buffer");
        EXPECT_FAULT(SCENE(kind, 2, UNIFORM, 1), TOO_SHORT);
        EXPECT_TEXT("an array of 2");
        EXPECT_FAULT(SCENE(kind, 2, INLINE_BLOCK, 32), INLINE_ARRAY);
    }
}

TEST(specialized_lengths, ANY_DRIVER | RULES) {
    uint32_t values[] = {9, 1};
    VkSpecializationMapEntry entries[] = {{6, 0, 4}, {7, 4, 4}};
    VkSpecializationInfo specialization = {2, entries, sizeof(values), values};
    FOR_EACH_KIND(kind) {
        Recipe recipe = SCENE(kind, 1, COMBINED, 1);
        EXPECT_FAULT(recipe, TOO_SHORT);
        recipe.specialization = &specialization;
        values[1] = 1;
        create(recipe);
        values[1] = 5;
        EXPECT_FAULT(recipe, TOO_SHORT);
        EXPECT_TEXT("an array of 5");
    }
}

TEST(each_variable_with_each_type, TEST_DRIVER) {
    static const VkDescriptorType fitting[][3] = {{UNIFORM, DYNAMIC_UNIFORM, INLINE_BLOCK},
                                                  {STORAGE, DYNAMIC_STORAGE, STORAGE},
                                                  {SAMPLER, COMBINED, SAMPLER},
                                                  {TYPE(SAMPLED_IMAGE), COMBINED, COMBINED},
                                                  {COMBINED, COMBINED, COMBINED},
#define ONLY(name) {TYPE(name), TYPE(name), TYPE(name)}
                                                  ONLY(STORAGE_IMAGE),
                                                  ONLY(UNIFORM_TEXEL_BUFFER),
                                                  ONLY(STORAGE_TEXEL_BUFFER),
                                                  ONLY(INPUT_ATTACHMENT),
                                                  ONLY(ACCELERATION_STRUCTURE_KHR)};
    enum { COUNT = LENGTH_OF(fitting) };
    Kind kind = AS_SHADER_OBJECT;
    for (uint32_t changed = 0; changed < COUNT; changed++) {
        for (uint32_t choice = 0; choice < COUNT * 3; choice++) {
            VkDescriptorType type = fitting[choice / 3][choice % 3];
            Slot slots[COUNT];
            for (uint32_t i = 0; i < COUNT; i++)
                slots[i] = (Slot){i, i == changed ? type : fitting[i][0], 4, 0, FRAGMENT};
            Recipe recipe = {kind, &kinds, {layout_of(slots, COUNT, 0)}, 1};
            if (type == fitting[changed][0] || type == fitting[changed][1] || type == fitting[changed][2])
                create(recipe);
            else
                EXPECT_FAULT(recipe, WRONG_TYPE);
        }
    }
}

TEST(mutable_bindings, TEST_DRIVER) {
    FOR_EACH_KIND(kind) {
        create(SCENE(kind, 2, MUTABLE, 2, .takes = {STORAGE, UNIFORM}));
        EXPECT_FAULT(SCENE(kind, 2, MUTABLE, 1, .takes = {STORAGE, UNIFORM}), TOO_SHORT);
    }
}

// Aliases, a runtime array, a computed length, and a variable that specialization leaves unreached.
TEST(unusual_variables, TEST_DRIVER) {
    Kind kind = AS_COMPUTE;
    Slot slots[] = {{0, STORAGE, 1}, {1, COMBINED, 1}, {2, COMBINED, 1}, {3, COMBINED, 2}, {4, COMBINED, 1}};
    VkSpecializationInfo halved = {1, &(VkSpecializationMapEntry){1, 0, 4}, 4, &(uint32_t){1}};
    Recipe recipe = {kind, &traps, {layout_of(slots, 5, 0)}, 1, .specialization = &halved};
    create(recipe);
    recipe.sets[0] = layout_of(slots, 4, 0);
    EXPECT_FAULT(recipe, MISSING);
    EXPECT_TEXT("'fog'");
    slots[1].type = UNIFORM;
    recipe.sets[0] = layout_of(slots, 5, 0);
    EXPECT_FAULT(recipe, WRONG_TYPE);
}

TEST(inline_modules, RULES) {
    FOR_EACH_KIND(kind) {
        Recipe right = SCENE(kind, 1, COMBINED, 2);
        Recipe wrong = SCENE(kind, 1, COMBINED, 0);
        right.is_inline = wrong.is_inline = true;
        create(right);
        EXPECT_FAULT(wrong, MISSING);
    }
}

TEST(code_that_tells_nothing, TEST_DRIVER) {
    VkPipelineBinaryInfoKHR binaries = {VK_STRUCTURE_TYPE_PIPELINE_BINARY_INFO_KHR, NULL, 1};
    FOR_EACH_KIND(kind) {
        const Recipe wrong = SCENE(kind, 1, COMBINED, 0);
        EXPECT_FAULT(wrong, MISSING);
        Recipe recipe = wrong;
        recipe.chain = &binaries;
        recipe.is_binary = true;
        create(recipe);
        recipe = wrong;
        recipe.entry = "another";
        create(recipe);
        // The code gains an instruction of one word, with an opcode that no extension has.
        uint32_t words[2048];
        VkShaderModuleCreateInfo newer = scenes[kind];
        assert_true(newer.codeSize < sizeof(words));
        memcpy(words, newer.pCode, newer.codeSize);
        words[newer.codeSize / 4] = 0x1FFF0;
        newer.pCode = words;
        newer.codeSize += 4;
        recipe = wrong;
        recipe.code = &newer;
        create(recipe);
    }
    set_setting("CHECK_DRAWS", "false");
    RESTART(0);
    FOR_EACH_KIND(kind)
    create(SCENE(kind, 1, COMBINED, 0));
}

TEST(rasterizer_discard, TEST_DRIVER) {
    Kind kind = AS_GRAPHICS;
    Recipe recipe = SCENE(kind, 1, COMBINED, 0);
    recipe.discards = true;
    create(recipe);
    recipe.has_dynamic_discard = true;
    EXPECT_FAULT(recipe, MISSING);
    EXPECT_TEXT("VK_SHADER_STAGE_FRAGMENT_BIT");
    recipe = SCENE(kind, 0, UNIFORM, 1, 0, FRAGMENT);
    recipe.discards = true;
    EXPECT_FAULT(recipe, MISSING);
    EXPECT_TEXT("VK_SHADER_STAGE_VERTEX_BIT");
}

static VkPipeline create_library(Recipe recipe, VkGraphicsPipelineLibraryFlagsEXT parts) {
    VkGraphicsPipelineLibraryCreateInfoEXT declared = {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT,
                                                       NULL, parts};
    recipe.chain = &declared;
    recipe.flags = VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
    recipe.layout_flags = VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT;
    return create(recipe);
}

TEST(graphics_libraries, RULES) {
    Kind kind = AS_GRAPHICS;
    Recipe whole = SCENE(kind, 3, UNIFORM, 1);
    Recipe holed = whole;
    holed.sets[1] = VK_NULL_HANDLE;
    create_library(SCENE(kind, 0, UNIFORM, 0), VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT);
    create_library(SCENE(kind, 0, UNIFORM, 1, 0, FRAGMENT), FRAGMENT_PART);
    VkPipeline parts[] = {create_library(holed, GEOMETRY_PART), create_library(whole, FRAGMENT_PART)};
    VkPipelineLibraryCreateInfoKHR libraries = {VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR, NULL, 2, parts};
    whole.layout_flags = VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT;
    whole.chain = &libraries;
    whole.code = &kinds; // a link ignores its own stages, which would not fit
    assert_true(create(whole) != VK_NULL_HANDLE);
    EXPECT(create_library(holed, FRAGMENT_PART), "%s", id_of(kind, MISSING));
    EXPECT_TEXT("null set layout");
    EXPECT(create_library(SCENE(kind, 0, STORAGE, 1), GEOMETRY_PART), "%s", id_of(kind, WRONG_TYPE));
}

TEST(ray_tracing_libraries, RULES) {
    Kind kind = AS_RAY_TRACING;
    Recipe right = SCENE(kind, 1, COMBINED, 2);
    Recipe wrong = SCENE(kind, 1, COMBINED, 0);
    right.flags = wrong.flags = VK_PIPELINE_CREATE_LIBRARY_BIT_KHR;
    VkPipeline library = create(right);
    VkPipelineLibraryCreateInfoKHR libraries = {VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR, NULL, 1, &library};
    VkRayTracingPipelineCreateInfoKHR info = {VK_STRUCTURE_TYPE_RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
                                              .pLibraryInfo = &libraries, .layout = layout_for(right)};
    VkPipeline linked;
    MUST(vkCreateRayTracingPipelinesKHR(session.device, VK_NULL_HANDLE, VK_NULL_HANDLE, 1, &info, NULL, &linked));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(linked));
    EXPECT_FAULT(wrong, MISSING);
}

TEST(a_fault_names_its_place_in_the_batch, ANY_DRIVER) {
    Recipe right = SCENE(AS_COMPUTE, 1, COMBINED, 2);
    VkComputePipelineCreateInfo infos[2];
    infos[0] = infos[1] = (VkComputePipelineCreateInfo){
        VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, NULL, 0,
        stage_of(VK_SHADER_STAGE_COMPUTE_BIT, &scenes[AS_COMPUTE], right), layout_for(right)};
    infos[1].layout = layout_for(SCENE(AS_COMPUTE, 1, COMBINED, 0));
    VkPipeline pipelines[] = {FAKE(VkPipeline, 1), FAKE(VkPipeline, 2)};
    EXPECT(
        assert_int_equal(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 2, infos, NULL, pipelines), STOPPED),
        "%s", id_of(AS_COMPUTE, MISSING));
    EXPECT_TEXT("pCreateInfos[1]");
    assert_true(!pipelines[0] && !pipelines[1]);
}
