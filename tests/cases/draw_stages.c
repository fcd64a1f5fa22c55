// Draws whose stages were created apart: as pipeline libraries, and as shader objects.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_height_vert.h"
#include "shaders/draw_result_frag.h"
#include "shaders/draw_shadow_frag.h"

#define NOT_BOUND "vkCmdDraw-None-08600"
#define INVALID "vkCmdDraw-None-08114"
#define VERTEX VK_SHADER_STAGE_VERTEX_BIT
#define FRAGMENT VK_SHADER_STAGE_FRAGMENT_BIT

static void draw(VkCommandBuffer cb) {
    vkCmdDraw(cb, 3, 1, 0, 0);
}

static VkPipelineLayout independent_layout(VkDescriptorSetLayout first, VkDescriptorSetLayout second) {
    return pipeline_layout_from(
        (VkPipelineLayoutCreateInfo){.flags = VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT,
                                     .setLayoutCount = 2,
                                     .pSetLayouts = (VkDescriptorSetLayout[]){first, second}});
}

static VkPipeline new_graphics_pipeline(VkGraphicsPipelineCreateInfo info) {
    VkPipeline pipeline;
    info.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO;
    MUST(vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

static VkPipeline new_library(VkShaderStageFlagBits stage, DrawCode code, VkPipelineLayout layout) {
    VkGraphicsPipelineLibraryCreateInfoEXT part = {VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT, NULL,
                                                   stage == VERTEX
                                                       ? VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT
                                                       : VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT};
    VkPipelineShaderStageCreateInfo stage_info = new_draw_stage(stage, code);
    VkPipelineRasterizationStateCreateInfo rasterization = {VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO};
    return new_graphics_pipeline((VkGraphicsPipelineCreateInfo){.pNext = &part,
                                                                .flags = VK_PIPELINE_CREATE_LIBRARY_BIT_KHR,
                                                                .stageCount = 1,
                                                                .pStages = &stage_info,
                                                                .pRasterizationState = &rasterization,
                                                                .layout = layout});
}

// As DXVK links them: each library's layout has only its own stage's set.
static Scene linked_scene(bool is_blank) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW], .is_blank = is_blank);
    VkPipeline parts[] = {new_library(VERTEX, (DrawCode)DRAW_CODE(draw_height_vert),
                                      independent_layout(scene.set_layouts[0], VK_NULL_HANDLE)),
                          new_library(FRAGMENT, (DrawCode)DRAW_CODE(draw_result_frag),
                                      independent_layout(VK_NULL_HANDLE, scene.set_layouts[1]))};
    VkPipelineLibraryCreateInfoKHR libraries = {VK_STRUCTURE_TYPE_PIPELINE_LIBRARY_CREATE_INFO_KHR, NULL, 2, parts};
    scene.layout = independent_layout(scene.set_layouts[0], scene.set_layouts[1]);
    scene.pipeline = new_graphics_pipeline((VkGraphicsPipelineCreateInfo){.pNext = &libraries, .layout = scene.layout});
    return scene;
}

TEST(a_linked_pipeline_needs_the_sets_of_each_library, RULES) {
    Scene scene = linked_scene(false);
    for (uint32_t number = 0; number < 2; number++) {
        VkCommandBuffer cb = record();
        vkCmdBindPipeline(cb, scene.point, scene.pipeline);
        scene_bind_set(&scene, cb, number);
        EXPECT(draw(cb), NOT_BOUND);
        EXPECT_TEXT(number ? "VK_SHADER_STAGE_VERTEX_BIT" : "VK_SHADER_STAGE_FRAGMENT_BIT");
        scene_bind_set(&scene, cb, 1 - number);
        draw(cb);
    }
    Scene blank = linked_scene(true);
    EXPECT(scene_draw(&blank, record()), INVALID);
    EXPECT_TEXT("'height'");
}

TEST(independent_sets_may_be_bound_through_layouts_with_holes, RULES) {
    Scene scene = linked_scene(false);
    Scene part = scene;
    VkCommandBuffer cb = record();
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    part.layout = independent_layout(scene.set_layouts[0], VK_NULL_HANDLE);
    scene_bind_set(&part, cb, 0);
    part.layout = independent_layout(VK_NULL_HANDLE, scene.set_layouts[1]);
    scene_bind_set(&part, cb, 1);
    draw(cb);
    part.layout = new_pipeline_layout(scene.set_layouts, 2);
    EXPECT(scene_draw(&part, cb), NOT_BOUND);
    EXPECT_TEXT("ndependent");
}

static void bind_shader(VkCommandBuffer cb, VkShaderStageFlagBits stage, VkShaderEXT shader) {
    vkCmdBindShadersEXT(cb, 1, &stage, &shader);
}

// Each stage uses another binding of set 0.
static VkCommandBuffer bind_both_stages(const Scene *scene) {
    VkCommandBuffer cb = record();
    bind_shader(cb, VERTEX, scene_shader_of(scene, VERTEX, (DrawCode)DRAW_CODE(draw_height_vert)));
    bind_shader(cb, FRAGMENT, scene_shader_of(scene, FRAGMENT, (DrawCode)DRAW_CODE(draw_shadow_frag)));
    return cb;
}

TEST(each_shader_object_needs_its_own_descriptors, RULES) {
    for (uint32_t written = 0; written < 2; written++) {
        Scene scene = SCENE(&draw_commands[VERTEX_DRAW], .is_blank = true);
        scene_write(&scene, written, 0, written ? scene.shadow.view : scene.albedo.view, scene.sampler);
        VkCommandBuffer cb = bind_both_stages(&scene);
        EXPECT(draw(cb), NOT_BOUND);
        scene_bind_set(&scene, cb, 0);
        EXPECT(draw(cb), INVALID);
        EXPECT_TEXT(written ? "'height'" : "'shadow'");
        bind_shader(cb, written ? VERTEX : FRAGMENT, (VkShaderEXT){0});
        draw(cb);
    }
}

TEST(what_either_shader_object_reads_is_in_use, RULES) {
    for (int is_vertex = 0; is_vertex < 2; is_vertex++) {
        Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
        VkCommandBuffer cb = bind_both_stages(&scene);
        for (int i = 0; i < 3; i++) {
            scene_bind_set(&scene, cb, 0);
            draw(cb);
        }
        MUST(submit(finish(cb)));
        EXPECT(DESTROY(ImageView, is_vertex ? scene.albedo.view : scene.shadow.view),
               "vkDestroyImageView-imageView-01026");
        wait_idle();
    }
}
