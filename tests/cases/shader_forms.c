// Shaders that are written or optimised in unusual ways, at a pipeline's creation and at a draw.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/empty_vert.h"
#include "shaders/grouped_length_spvasm.h"
#include "shaders/interface_camera_vert.h"
#include "shaders/past_the_length_comp.h"
#include "shaders/reader_late_return_comp.h"
#include "shaders/reader_late_return_comp_fast.h"
#include "shaders/shapes_of_blocks_spvasm.h"
#include "shaders/shared_binding_frag.h"
#include "shaders/untyped_buffers_spvasm.h"

#define CODE(words) ((DrawCode)DRAW_CODE(words))
#define IMAGE VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE

static void try_compute(DrawCode code, Slot slot, uint32_t length) {
    VkSpecializationInfo specialization = {1, &(VkSpecializationMapEntry){0, 0, 4}, 4, &length};
    VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, NULL, 0,
                                        new_draw_stage(VK_SHADER_STAGE_COMPUTE_BIT, code),
                                        new_pipeline_layout(&(VkDescriptorSetLayout){LAYOUT(slot)}, 1)};
    info.stage.pSpecializationInfo = &specialization;
    VkPipeline pipeline;
    if (vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline) == VK_SUCCESS)
        keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
}

// It has only the state that the layer reads. VK_NULL_HANDLE if the call is stopped.
static VkPipeline try_graphics(DrawCode vertex, DrawCode fragment, const char *entry, VkPipelineLayout layout) {
    VkPipelineShaderStageCreateInfo stages[] = {new_draw_stage(VK_SHADER_STAGE_VERTEX_BIT, vertex),
                                                new_draw_stage(VK_SHADER_STAGE_FRAGMENT_BIT, fragment)};
    stages[1].pName = entry;
    VkGraphicsPipelineCreateInfo info = {
        VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO, NULL, 0, 2, stages, .layout = layout};
    VkPipeline pipeline;
    if (vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline) == VK_SUCCESS)
        keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

TEST(a_constant_index_past_the_specialized_length, ANY_DRIVER) {
    for (uint32_t length = 2; length <= 4; length += 2) {
        Scene scene = SCENE(.code = CODE(past_the_length_comp), .slots = {{0, COMBINED, 4}}, .length = length);
        if (length == 4) {
            EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-None-08114");
            EXPECT_TEXT("element 3");
            continue;
        }
        scene_draw(&scene, record());
        if (!session.driver) // its texture is in no layout
            continue;
        VkImageView view = TEXTURE(0).view;
        scene_write(&scene, 0, 3, view, scene.sampler);
        submit(finish(scene_draw(&scene, record())));
        DESTROY(ImageView, view);
        wait_idle();
    }
}

TEST(decorations_through_a_group, ANY_DRIVER | RULES) {
    try_compute(CODE(grouped_length_spvasm), (Slot){0, COMBINED, 2}, 2);
    EXPECT(try_compute(CODE(grouped_length_spvasm), (Slot){0, COMBINED, 2}, 3),
           "VkComputePipelineCreateInfo-layout-07991");
}

TEST(untyped_variables, RULES) {
    EXPECT(try_compute(CODE(untyped_buffers_spvasm), (Slot){0, UNIFORM, 2}, 0),
           "VkComputePipelineCreateInfo-layout-07990");
    EXPECT(try_compute(CODE(untyped_buffers_spvasm), (Slot){0, STORAGE, 1}, 0),
           "VkComputePipelineCreateInfo-layout-07991");
    Scene scene = SCENE(.code = CODE(untyped_buffers_spvasm), .slots = {{0, STORAGE, 2}}, .is_blank = true);
    EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-None-08114");
    EXPECT_TEXT("element 1 of binding 0 ('counters')");
    WRITE(scene.sets[0], 0, 1, 1, STORAGE);
    scene_draw(&scene, record());
}

// Creating the pipeline is legal, as the rule on types passes over mutable bindings.
TEST(a_mutable_list_that_lacks_the_type_of_the_variable, RULES) {
    Scene scene = SCENE(.code = CODE(untyped_buffers_spvasm), .is_blank = true,
                        .slots = {{0, MUTABLE, 2, .takes = {UNIFORM, VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER}}});
    WRITE(scene.sets[0], 0, 0, 2, UNIFORM);
    EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-None-08114");
    EXPECT_TEXT("mutable");
    scene = SCENE(.code = CODE(untyped_buffers_spvasm), .is_blank = true,
                  .slots = {{0, MUTABLE, 2, .takes = {UNIFORM, STORAGE}}});
    WRITE(scene.sets[0], 0, 0, 2, STORAGE);
    scene_draw(&scene, record());
}

static VkPipelineLayout layout_with(VkDescriptorType type) {
    return new_pipeline_layout(&(VkDescriptorSetLayout){LAYOUT({0, type, 1, .stages = VK_SHADER_STAGE_ALL})}, 1);
}

TEST(each_variable_of_a_binding_must_fit_its_type, RULES) {
    DrawCode both = CODE(shared_binding_frag);
    try_graphics(CODE(empty_vert), both, "main", layout_with(COMBINED));
    EXPECT(try_graphics(CODE(empty_vert), both, "main", layout_with(IMAGE)),
           "VkGraphicsPipelineCreateInfo-layout-07990");
    EXPECT_TEXT("'filtering'");
    EXPECT(try_graphics(CODE(empty_vert), both, "main", layout_with(SAMPLER)),
           "VkGraphicsPipelineCreateInfo-layout-07990");
    EXPECT_TEXT("'picture'");
    EXPECT(try_graphics(CODE(interface_camera_vert), both, "main", layout_with(COMBINED)),
           "VkGraphicsPipelineCreateInfo-layout-07990");
    EXPECT_TEXT("VK_SHADER_STAGE_VERTEX_BIT");
    EXPECT(try_graphics(CODE(interface_camera_vert), both, "main", layout_with(UNIFORM)),
           "VkGraphicsPipelineCreateInfo-layout-07990");
    EXPECT_TEXT("VK_SHADER_STAGE_FRAGMENT_BIT");
}

static void write_volume(const Scene *scene) {
    scene_write(scene, 0, 0, TEXTURE(.view_type = VK_IMAGE_VIEW_TYPE_3D, .is_not_2d = true).view, scene->sampler);
}

TEST(a_read_before_an_early_return_is_sure, RULES) {
    const DrawCode codes[] = {CODE(reader_late_return_comp), CODE(reader_late_return_comp_fast)};
    for (size_t i = 0; i < LENGTH_OF(codes); i++) {
        Scene scene = SCENE(.code = codes[i]);
        scene_draw(&scene, record());
        write_volume(&scene);
        EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-viewType-07752");
    }
}

TEST(a_read_after_an_early_return_is_not, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW]);
    write_volume(&scene);
    scene.pipeline = try_graphics(CODE(empty_vert), CODE(shapes_of_blocks_spvasm), "return_last", scene.layout);
    EXPECT(scene_draw(&scene, record()), ADVICE("view-may-not-suit"));
    scene.pipeline = try_graphics(CODE(empty_vert), CODE(shapes_of_blocks_spvasm), "sure_return_last", scene.layout);
    EXPECT(scene_draw(&scene, record()), "vkCmdDraw-viewType-07752");
}
