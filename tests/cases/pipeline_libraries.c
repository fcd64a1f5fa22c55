// Pipelines that are linked from libraries: their layouts, their lifetimes and their memory.
#include "support/draws.h"
#include "support/heap.h"
#include "support/test.h"

#include "shaders/draw_lit_frag.h"
#include "shaders/draw_lit_rgen.h"
#include "shaders/empty_vert.h"
#include "shaders/reader_certainty_frag.h"

#define CODE(words) ((DrawCode)DRAW_CODE(words))
#define PART(name) VK_GRAPHICS_PIPELINE_LIBRARY_##name##_BIT_EXT
#define INDEPENDENT VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT
#define LIBRARY VK_PIPELINE_CREATE_LIBRARY_BIT_KHR
#define OPTIMISED VK_PIPELINE_CREATE_LINK_TIME_OPTIMIZATION_BIT_EXT
#define NOT_COMPATIBLE "vkCmdDraw-None-08600"
#define IN_FLIGHT "vkDestroyPipeline-pipeline-00765"

// With the first `set_count` of the scene's sets, and that many bytes of push constants for the vertex stage.
static VkPipelineLayout layout_of_scene(const Scene *scene, VkPipelineLayoutCreateFlags flags, uint32_t set_count,
                                        uint32_t pushed) {
    VkPushConstantRange range = {VK_SHADER_STAGE_VERTEX_BIT, 0, pushed};
    return pipeline_layout_from(
        (VkPipelineLayoutCreateInfo){0, NULL, flags, set_count, scene->set_layouts, pushed != 0, &range});
}

static VkPipeline graphics_from(VkGraphicsPipelineCreateInfo info) {
    VkPipeline pipeline;
    info.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO;
    MUST(vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

// Without a shader if the code is all zero.
static VkPipeline new_library(VkGraphicsPipelineLibraryFlagsEXT part, DrawCode code, VkPipelineLayout layout) {
    VkGraphicsPipelineLibraryCreateInfoEXT parts = {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT, NULL,
                                                    part};
    VkPipelineShaderStageCreateInfo stage = {0};
    if (code.words)
        stage = new_draw_stage(
            part == PART(FRAGMENT_SHADER) ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_VERTEX_BIT, code);
    return graphics_from(
        (VkGraphicsPipelineCreateInfo){0, &parts, LIBRARY, code.words != NULL, &stage, .layout = layout});
}

static VkPipeline link_of(const VkPipeline *libraries, uint32_t count, VkPipelineCreateFlags flags,
                          VkPipelineLayout layout) {
    VkPipelineLibraryCreateInfoKHR linked = {VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR, NULL, count,
                                             libraries};
    return graphics_from((VkGraphicsPipelineCreateInfo){0, &linked, flags, .layout = layout});
}

static void draw_with(Scene scene, VkPipeline pipeline, VkPipelineLayout layout) {
    scene.pipeline = pipeline;
    scene.layout = layout;
    scene_draw(&scene, record());
}

TEST(push_constants_of_a_library_without_sets, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
    VkPipelineLayout without_constants = layout_of_scene(&scene, INDEPENDENT, 2, 0);
    VkPipelineLayout both = layout_of_scene(&scene, INDEPENDENT, 2, 16);
    VkPipeline geometry =
        new_library(PART(PRE_RASTERIZATION_SHADERS), CODE(empty_vert), layout_of_scene(&scene, INDEPENDENT, 0, 16));
    VkPipeline fragments = new_library(PART(FRAGMENT_SHADER), CODE(draw_lit_frag), without_constants);
    const VkPipeline orders[][2] = {{geometry, fragments}, {fragments, geometry}};
    for (size_t i = 0; i < LENGTH_OF(orders); i++) {
        draw_with(scene, link_of(orders[i], 2, 0, both), both);
        VkPipeline linked = link_of(orders[i], 2, 0, VK_NULL_HANDLE);
        draw_with(scene, linked, both);
        EXPECT(draw_with(scene, linked, without_constants), NOT_COMPATIBLE);
    }
}

TEST(the_layout_of_a_library_without_a_shader, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
    VkPipelineLayout both = layout_of_scene(&scene, INDEPENDENT, 2, 16);
    VkPipelineLayout without_constants = layout_of_scene(&scene, INDEPENDENT, 2, 0);
    VkPipeline libraries[] = {
        new_library(PART(FRAGMENT_SHADER), CODE(draw_lit_frag), without_constants),
        new_library(PART(PRE_RASTERIZATION_SHADERS), (DrawCode){0}, both),
        // These two parts have no layout, so theirs is ignored.
        new_library(PART(VERTEX_INPUT_INTERFACE), (DrawCode){0}, layout_of_scene(&scene, 0, 1, 32)),
        new_library(PART(FRAGMENT_OUTPUT_INTERFACE), (DrawCode){0}, FAKE(VkPipelineLayout, 1))};
    VkPipeline linked = link_of(libraries, LENGTH_OF(libraries), 0, VK_NULL_HANDLE);
    draw_with(scene, linked, both);
    EXPECT(draw_with(scene, linked, without_constants), NOT_COMPATIBLE);
}

TEST(an_optimised_link_has_its_own_layout, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
    VkPipelineLayout independent = layout_of_scene(&scene, INDEPENDENT, 2, 0);
    VkPipeline libraries[] = {new_library(PART(PRE_RASTERIZATION_SHADERS), CODE(empty_vert), independent),
                              new_library(PART(FRAGMENT_SHADER), CODE(draw_lit_frag), independent)};
    VkPipeline linked = link_of(libraries, 2, OPTIMISED, scene.layout);
    draw_with(scene, linked, scene.layout);
    EXPECT(draw_with(scene, linked, independent), NOT_COMPATIBLE);
    linked = link_of(libraries, 2, OPTIMISED, independent);
    draw_with(scene, linked, independent);
    EXPECT(draw_with(scene, linked, scene.layout), NOT_COMPATIBLE);
}

TEST(a_library_outlasts_the_work_of_its_links, VARIANTS) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
    VkPipeline geometry = new_library(PART(PRE_RASTERIZATION_SHADERS), CODE(empty_vert), scene.layout);
    VkPipeline fragments = new_library(PART(FRAGMENT_SHADER), CODE(draw_lit_frag), scene.layout);
    VkPipeline spare = new_library(PART(FRAGMENT_SHADER), CODE(draw_lit_frag), scene.layout);
    VkPipeline shaders = link_of((VkPipeline[]){geometry, fragments}, 2, LIBRARY, scene.layout);
    link_of((VkPipeline[]){geometry, spare}, 2, 0, scene.layout);
    scene.pipeline = link_of(&shaders, 1, 0, scene.layout);
    name_object(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(scene.pipeline), "lit");
    submit(done(scene_draw(&scene, work())));
    DESTROY(Pipeline, spare);
    const VkPipeline busy[] = {geometry, fragments, shaders};
    for (size_t i = 0; i < LENGTH_OF(busy); i++) {
        EXPECT(vkDestroyPipeline(session.device, busy[i], NULL), IN_FLIGHT);
        EXPECT_TEXT("a library of VkPipeline 'lit'");
    }
    wait_idle();
    for (size_t i = 0; i < LENGTH_OF(busy); i++)
        DESTROY(Pipeline, busy[i]);
}

// The caller destroys it.
static VkPipeline new_ray_pipeline(const Scene *scene, const VkPipelineShaderStageCreateInfo *stage,
                                   const VkPipeline *libraries, uint32_t count) {
    VkPipelineLibraryCreateInfoKHR linked = {VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR, NULL, count,
                                             libraries};
    VkRayTracingPipelineCreateInfoKHR info = {VK_STRUCTURE_TYPE_RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
                                              NULL,
                                              stage ? LIBRARY : 0,
                                              stage != NULL,
                                              stage,
                                              .pLibraryInfo = stage ? NULL : &linked,
                                              .layout = scene->layout};
    VkPipeline pipeline;
    MUST(vkCreateRayTracingPipelinesKHR(session.device, VK_NULL_HANDLE, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    return pipeline;
}

TEST(a_ray_tracing_library_in_flight, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[TRACE]);
    VkPipelineShaderStageCreateInfo stage = new_draw_stage(VK_SHADER_STAGE_RAYGEN_BIT_KHR, CODE(draw_lit_rgen));
    VkPipeline library = new_ray_pipeline(&scene, &stage, NULL, 0);
    scene.pipeline = new_ray_pipeline(&scene, NULL, &library, 1);
    submit(finish(scene_draw(&scene, record())));
    EXPECT(vkDestroyPipeline(session.device, library, NULL), IN_FLIGHT);
    wait_idle();
    vkDestroyPipeline(session.device, scene.pipeline, NULL);
    vkDestroyPipeline(session.device, library, NULL);
}

// Each new library joins a new link, which replaces the last. A dead record itself stays, for the next pipeline.
TEST(relinking_takes_memory_for_each_library_once, TEST_DRIVER) {
    enum { LIBRARIES = 500, RECORD_BYTES = 768, LIVE_BYTES = 2304, LINK_BYTES = 8192 };
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    Scene scene = SCENE(&draw_commands[TRACE]);
    VkPipelineShaderStageCreateInfo stage = new_draw_stage(VK_SHADER_STAGE_RAYGEN_BIT_KHR, CODE(draw_lit_rgen));
    static VkPipeline libraries[LIBRARIES];
    VkPipeline linked = VK_NULL_HANDLE;
    DESTROY(ImageView, TEXTURE(0).view); // the first destroy makes the list of losses
    int64_t before = test_heap.bytes;
    for (uint32_t i = 0; i < LIBRARIES; i++) {
        libraries[i] = new_ray_pipeline(&scene, &stage, NULL, 0);
        vkDestroyPipeline(session.device, linked, NULL);
        linked = new_ray_pipeline(&scene, NULL, libraries, i + 1);
    }
    int64_t with_link = test_heap.bytes;
    assert_in_range(with_link - before, LIBRARIES, LIBRARIES * LIVE_BYTES);
    scene.pipeline = linked;
    DESTROY(ImageView, scene.albedo.view);
    EXPECT(scene_draw(&scene, record()), "vkCmdTraceRaysKHR-None-08114");
    EXPECT_TEXT("'albedo'");
    with_link = test_heap.bytes;
    vkDestroyPipeline(session.device, linked, NULL);
    assert_in_range(with_link - test_heap.bytes, 1, LINK_BYTES);
    for (uint32_t i = 0; i < LIBRARIES; i++)
        vkDestroyPipeline(session.device, libraries[i], NULL);
    assert_in_range(test_heap.bytes - before, 0, (LIBRARIES + 128) * RECORD_BYTES);
}

TEST(a_dead_module_keeps_only_its_record, TEST_DRIVER) {
    enum { MODULES = 500, RECORD_BYTES = 320 };
    RESTART(.layer_root = COUNTING_LAYER_ROOT);
    static VkShaderModule modules[MODULES];
    int64_t before = test_heap.bytes;
    for (uint32_t i = 0; i < MODULES; i++)
        modules[i] = new_draw_stage(VK_SHADER_STAGE_FRAGMENT_BIT, CODE(reader_certainty_frag)).module;
    assert_true(test_heap.bytes - before > (int64_t)4 * MODULES * RECORD_BYTES);
    for (uint32_t i = 0; i < MODULES; i++)
        DESTROY(ShaderModule, modules[i]);
    assert_in_range(test_heap.bytes - before, 0, MODULES * RECORD_BYTES);
}
