// Which sets and descriptors a draw needs, and the valid programs that look like faults.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_aliases_comp.h"
#include "shaders/draw_branch_comp.h"
#include "shaders/draw_fetch_comp.h"
#include "shaders/draw_samples_comp.h"
#include "shaders/draw_separate_comp.h"
#include "shaders/draw_stencil_comp.h"
#include "shaders/draw_third_comp.h"
#include "shaders/draw_tint_comp.h"
#include "shaders/draw_unsized_comp.h"

#define NOT_BOUND "vkCmdDispatch-None-08600"
#define INVALID "vkCmdDispatch-None-08114"
#define MAY_BE_INVALID ADVICE("descriptor-may-be-invalid")
#define MAY_NOT_SUIT ADVICE("view-may-not-suit")
#define LINEAR new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR})

static void dispatch(VkCommandBuffer cb) {
    vkCmdDispatch(cb, 1, 1, 1);
}

static void draw(const Scene *scene) {
    scene_draw(scene, record());
}

static void run(const Scene *scene) {
    MUST(submit(finish(scene_draw(scene, record()))));
    wait_idle();
}

static Scene incompatible_scene(void) {
    Scene scene = SCENE(.slots = {{0, COMBINED, 2}});
    scene_write(&scene, 0, 1, scene.albedo.view, scene.sampler);
    return scene;
}

TEST(sets_stay_at_their_bind_point_and_level, ANY_DRIVER | RULES) {
    Scene scene = SCENE(0);
    VkCommandBuffer cb = record();
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.layout, 0, 2, scene.sets, 0, NULL);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("only for another bind point");
    scene_draw(&scene, cb);
    VkCommandBuffer secondary = record_secondary();
    vkCmdBindPipeline(secondary, scene.point, scene.pipeline);
    EXPECT(dispatch(secondary), NOT_BOUND);
    EXPECT_TEXT("inherits none");
    finish(scene_draw(&scene, secondary));
    vkCmdExecuteCommands(cb, 1, &secondary);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("not bound since vkCmdExecuteCommands");
    scene_draw(&scene, cb);
}

TEST(push_constant_ranges_belong_to_compatibility, ANY_DRIVER | RULES) {
    Scene scene = SCENE(0);
    Scene other = scene;
    other.layout = pipeline_layout_from(
        (VkPipelineLayoutCreateInfo){.setLayoutCount = 2,
                                     .pSetLayouts = scene.set_layouts,
                                     .pushConstantRangeCount = 1,
                                     .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, 4}});
    EXPECT(draw(&other), NOT_BOUND);
    EXPECT_TEXT("push constant");
    other.layout = new_pipeline_layout(scene.set_layouts, 2);
    draw(&other);
}

TEST(an_incompatible_bind_disturbs, ANY_DRIVER | RULES) {
    Scene scene = SCENE(0);
    Scene other = incompatible_scene();
    VkCommandBuffer cb = scene_draw(&scene, record());
    scene_bind_set(&other, cb, 0);
    vkCmdBindPipeline(cb, other.point, other.pipeline);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("set 1 was disturbed by vkCmdBindDescriptorSets");
    scene_bind_set(&other, cb, 1);
    dispatch(cb);
    // A higher set disturbs a lower one, and the slot then has the new layout.
    scene_bind_set(&scene, cb, 1);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("set 0 was disturbed");
    scene_bind_set(&scene, cb, 0);
    dispatch(cb);
}

TEST(pipelines_and_empty_slots_disturb_nothing, ANY_DRIVER) {
    Scene scene = SCENE(0);
    VkCommandBuffer cb = record();
    scene_bind_set(&scene, cb, 1);
    scene_bind_set(&scene, cb, 0);
    vkCmdBindPipeline(cb, scene.point, incompatible_scene().pipeline);
    for (int i = 0; i < 2; i++) {
        vkCmdBindPipeline(cb, scene.point, scene_pipeline(&scene));
        dispatch(cb);
    }
    vkCmdBindPipeline(cb, scene.point, incompatible_scene().pipeline);
    EXPECT(dispatch(cb), NOT_BOUND);
}

TEST(shader_objects_and_pipelines_unbind_each_other, RULES) {
    Scene scene = SCENE(0);
    Scene other = incompatible_scene();
    const VkShaderStageFlagBits stage = VK_SHADER_STAGE_COMPUTE_BIT;
    VkCommandBuffer cb = scene_bind(&scene, record());
    vkCmdBindPipeline(cb, other.point, other.pipeline);
    vkCmdBindShadersEXT(cb, 1, &stage, &(VkShaderEXT){scene_shader(&scene)});
    dispatch(cb);
    vkCmdBindShadersEXT(cb, 1, &stage, &(VkShaderEXT){scene_shader(&other)});
    EXPECT(dispatch(cb), NOT_BOUND);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    dispatch(cb);
}

TEST(generated_commands_leave_the_shaders_unknown, RULES) {
    Scene scene = SCENE(.is_blank = true);
    scene_write(&scene, 1, 0, scene.shadow.view, scene.sampler);
    VkCommandBuffer cb = scene_bind(&scene, record());
    LOOK_UP(vkCmdExecuteGeneratedCommandsEXT)(cb, VK_FALSE, NULL);
    dispatch(cb);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    EXPECT(dispatch(cb), INVALID);
    // The older kind may bind sets too.
    LOOK_UP(vkCmdExecuteGeneratedCommandsNV)(cb, VK_FALSE, NULL);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    dispatch(cb);
    EXPECT(scene_draw(&scene, cb), INVALID);
}

TEST(a_constant_index_uses_one_element, ANY_DRIVER | RULES) {
    Scene scene = SCENE(.code = draw_element_code, .slots = {{0, COMBINED, 3}});
    EXPECT(draw(&scene), INVALID);
    EXPECT_TEXT("element 1 of binding 0");
    scene_write(&scene, 0, 1, TEXTURE(0).view, scene.sampler);
    DESTROY(ImageView, scene.albedo.view);
    draw(&scene);
}

TEST(a_chosen_index_may_use_the_shaders_length, TEST_DRIVER) {
    for (uint32_t length = 0; length <= 3; length += 3) {
        Scene scene = SCENE(.code = draw_indexed_code, .slots = {{0, COMBINED, 4}}, .length = length);
        for (uint32_t element = 1; element < (length ? length : 2); element++) {
            EXPECT(run(&scene), MAY_BE_INVALID);
            EXPECT_TEXT("an index that is chosen at run time");
            scene_write(&scene, 0, element, scene.albedo.view, scene.sampler);
        }
        run(&scene);
        scene_write(&scene, 0, 1, TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, scene.sampler);
        EXPECT(run(&scene), MAY_NOT_SUIT);
    }
}

TEST(an_unsized_array_ends_at_the_allocated_count, TEST_DRIVER) {
    Scene scene =
        SCENE(.code = DRAW_CODE(draw_unsized_comp), .slots = {{0}, {1, COMBINED, 8, VARIABLE}}, .variable_count = 2);
    EXPECT(run(&scene), MAY_BE_INVALID);
    scene_write(&scene, 1, 1, scene.albedo.view, scene.sampler);
    run(&scene);
}

TEST(a_blank_descriptor_leads_to_its_sets_allocation, RULES) {
    Scene scene = SCENE(.code = draw_element_code, .slots = {{0, COMBINED, 2}}, .is_blank = true);
    EXPECT(draw(&scene), INVALID);
    EXPECT_TEXT("\nThe set was allocated at ");
    scene = SCENE(.code = draw_indexed_code, .slots = {{0, COMBINED, 2, VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT}},
                  .is_blank = true);
    EXPECT(submit(finish(scene_draw(&scene, record()))), INVALID);
    EXPECT_TEXT("\nThe set was allocated at ");
    scene = SCENE(0);
    DESTROY(ImageView, scene.albedo.view);
    EXPECT(draw(&scene), INVALID);
    assert_null(strstr(last_message()->text, "was allocated"));
}

TEST(what_needs_no_write, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_branch_comp),
                        .slots = {{.flags = VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT}}, .is_blank = true);
    draw(&scene);
    scene = SCENE(.is_blank = true);
    scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
    EXPECT(draw(&scene), INVALID);
    EXPECT_TEXT("'shadow'");
    scene_write(&scene, 1, 0, VK_NULL_HANDLE, scene.sampler);
    draw(&scene);
    scene = SCENE(.code = DRAW_CODE(draw_separate_comp), .is_blank = true,
                  .slots = {{0, VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 1}, {1, SAMPLER, 1, .has_samplers = true}});
    scene_write(&scene, 0, 0, scene.albedo.view, VK_NULL_HANDLE);
    draw(&scene);
}

TEST(a_branch_excuses_the_view_but_not_the_write, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_branch_comp), .is_blank = true);
    EXPECT(draw(&scene), INVALID);
    scene_write(&scene, 0, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view, scene.sampler);
    VkCommandBuffer cb = record();
    EXPECT(scene_draw(&scene, cb), MAY_NOT_SUIT);
    EXPECT_TEXT("a branch");
    scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
    draw(&scene);
}

TEST(any_alias_may_fit, TEST_DRIVER) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_aliases_comp));
    draw(&scene);
    scene_write(&scene, 0, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view, scene.sampler);
    draw(&scene);
    scene_write(&scene, 0, 0, scene.shadow.view, scene.sampler);
    draw(&scene);
    scene_write(&scene, 0, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, scene.sampler);
    EXPECT(draw(&scene), MAY_NOT_SUIT);
}

TEST(a_fetch_does_not_filter, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_fetch_comp), .is_blank = true);
    scene_write(&scene, 0, 0, TEXTURE(.format = DRIVER_UNFILTERED_FORMAT).view, LINEAR);
    draw(&scene);
    scene_write(&scene, 0, 0, TEXTURE(.samples = VK_SAMPLE_COUNT_4_BIT).view, scene.sampler);
    EXPECT(draw(&scene), "RuntimeSpirv-samples-08725");
}

TEST(a_multisampled_variable, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_samples_comp));
    EXPECT(draw(&scene), "RuntimeSpirv-samples-08726");
    scene_write(&scene, 0, 0, TEXTURE(.samples = VK_SAMPLE_COUNT_4_BIT).view, scene.sampler);
    draw(&scene);
}

TEST(the_numeric_type_follows_the_aspect, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_stencil_comp));
    TextureOptions options = {.format = VK_FORMAT_D32_SFLOAT_S8_UINT, .aspects = VK_IMAGE_ASPECT_STENCIL_BIT};
    scene_write(&scene, 0, 0, new_texture(options).view, scene.sampler);
    draw(&scene);
    options.aspects = VK_IMAGE_ASPECT_DEPTH_BIT;
    scene_write(&scene, 0, 0, new_texture(options).view, scene.sampler);
    EXPECT(draw(&scene), "vkCmdDispatch-format-07753");
}

TEST(a_separate_sampler_filters, RULES) {
    for (int is_combined = 0; is_combined < 2; is_combined++) {
        Scene scene = SCENE(.code = DRAW_CODE(draw_separate_comp),
                            .slots = {{0, is_combined ? COMBINED : VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 1},
                                      {1, is_combined ? COMBINED : SAMPLER, 1}});
        scene_write(&scene, 0, 0, TEXTURE(.format = DRIVER_UNFILTERED_FORMAT).view, LINEAR);
        draw(&scene);
        scene_write(&scene, 1, 0, scene.albedo.view, LINEAR);
        EXPECT(draw(&scene), "vkCmdDispatch-magFilter-04553");
    }
}

TEST(discarding_skips_the_fragment_shader, RULES) {
    const DrawCommand *command = &draw_commands[VERTEX_DRAW];
    Scene scene = SCENE(command, .is_blank = true, .discards = true);
    draw(&scene);
    scene = SCENE(command, .dynamic_state = VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE);
    scene_write(&scene, 0, 0, READY_TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view, scene.sampler);
    VkCommandBuffer discarding = record();
    vkCmdSetRasterizerDiscardEnable(discarding, VK_TRUE);
    MUST(submit(finish(scene_draw(&scene, discarding))));
    VkCommandBuffer cb = record();
    vkCmdSetRasterizerDiscardEnable(cb, VK_TRUE);
    scene_draw(&scene, cb);
    vkCmdSetRasterizerDiscardEnable(cb, VK_FALSE);
    EXPECT(command->record(cb), "vkCmdDraw-viewType-07752");
}

TEST(a_discarding_draw_reads_no_late_view, TEST_DRIVER) {
    Scene scene = SCENE(&draw_commands[VERTEX_DRAW], .slots = {{.flags = AFTER_BIND}},
                        .dynamic_state = VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE);
    scene_write(&scene, 0, 0, READY_TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view, scene.sampler);
    for (uint32_t drawing = 0; drawing < 4; drawing++) { // a bit for each of two draws
        VkCommandBuffer cb = scene_bind(&scene, record());
        for (uint32_t i = 0; i < 2; i++) {
            vkCmdSetRasterizerDiscardEnable(cb, !(drawing >> i & 1));
            vkCmdDraw(cb, 3, 1, 0, 0);
        }
        if (drawing)
            EXPECT(submit(finish(cb)), "vkCmdDraw-viewType-07752");
        else
            MUST(submit(finish(cb)));
    }
}

TEST(pushes_add_up_until_they_are_disturbed, ANY_DRIVER | RULES) {
    NEEDS("VK_KHR_push_descriptor");
    Scene scene = SCENE(.is_pushed = true);
    Scene other = SCENE(0);
    VkCommandBuffer cb = record();
    EXPECT(scene_draw(&scene, cb), NOT_BOUND);
    scene_push(&scene, cb, 0, scene.albedo.view);
    EXPECT(dispatch(cb), INVALID);
    EXPECT_TEXT("has not been pushed");
    scene_push(&scene, cb, 1, scene.shadow.view);
    dispatch(cb);
    scene_push(&scene, cb, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view);
    EXPECT(dispatch(cb), "vkCmdDispatch-viewType-07752");
    scene_bind_set(&other, cb, 1);
    scene_push(&scene, cb, 0, scene.albedo.view);
    EXPECT(scene_draw(&scene, cb), INVALID);
    EXPECT_TEXT("'shadow'");
}

TEST(three_sets_are_bound_anew_in_any_order, ANY_DRIVER) {
    Scene scenes[] = {incompatible_scene(), SCENE(0)};
    static const uint32_t orders[][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    for (size_t i = 0; i < 2; i++) {
        const VkDescriptorSetLayout *layouts = scenes[i].set_layouts;
        scenes[i].layout = new_pipeline_layout((VkDescriptorSetLayout[]){layouts[0], layouts[1], layouts[1]}, 3);
    }
    VkCommandBuffer cb = record();
    for (size_t i = 0; i < 2 * LENGTH_OF(orders); i++) {
        const Scene *scene = &scenes[i % 2];
        for (const uint32_t *number = orders[i / 2]; number < orders[i / 2] + 3; number++)
            vkCmdBindDescriptorSets(cb, scene->point, scene->layout, *number, 1, &scene->sets[*number != 0], 0, NULL);
        vkCmdBindPipeline(cb, scene->point, scene->pipeline);
        dispatch(cb);
    }
}

TEST(a_set_above_an_empty_slot_is_disturbed_later, RULES) {
    Scene scene = SCENE(0);
    Scene other = incompatible_scene();
    VkDescriptorSetLayout third = scene.set_layouts[1];
    VkPipelineLayout first = new_pipeline_layout((VkDescriptorSetLayout[]){scene.set_layouts[0], third, third}, 3);
    VkPipelineLayout second = new_pipeline_layout((VkDescriptorSetLayout[]){other.set_layouts[0], third, third}, 3);
    scene.options.code = (DrawCode)DRAW_CODE(draw_third_comp);
    scene.layout = first;
    VkCommandBuffer cb = record();
    vkCmdBindPipeline(cb, scene.point, scene_pipeline(&scene));
    vkCmdBindDescriptorSets(cb, scene.point, first, 1, 2, (VkDescriptorSet[]){scene.sets[1], scene.sets[1]}, 0, NULL);
    vkCmdBindDescriptorSets(cb, scene.point, second, 0, 1, &other.sets[0], 0, NULL);
    dispatch(cb);
    vkCmdBindDescriptorSets(cb, scene.point, second, 1, 1, &scene.sets[1], 0, NULL);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("set 2 was disturbed");
}

TEST(a_set_is_judged_again_after_another, RULES) {
    Scene scene = SCENE(0);
    Scene other = SCENE(0);
    VkCommandBuffer cb = scene_draw(&other, scene_draw(&scene, record()));
    DESTROY(ImageView, scene.albedo.view);
    EXPECT(scene_draw(&scene, cb), INVALID);
}

TEST(a_rewritten_set_is_judged_anew, RULES) {
    VkImageView integers = TEXTURE(.format = VK_FORMAT_R8G8B8A8_UINT).view;
    Scene scene = SCENE(0);
    draw(&scene);
    scene_write(&scene, 0, 0, integers, scene.sampler);
    EXPECT(draw(&scene), "vkCmdDispatch-format-07753");
    Scene stencil = SCENE(.code = DRAW_CODE(draw_stencil_comp));
    scene_write(&stencil, 0, 0, integers, stencil.sampler);
    draw(&stencil);
    scene_write(&stencil, 0, 0, stencil.albedo.view, stencil.sampler);
    EXPECT(draw(&stencil), "vkCmdDispatch-format-07753");
}

TEST(one_bind_reaches_several_bind_points, RULES) {
    Scene scene = SCENE(0);
    VkCommandBuffer cb = record();
    vkCmdBindDescriptorSets2(
        cb, &(VkBindDescriptorSetsInfo){.sType = VK_STRUCTURE_TYPE_BIND_DESCRIPTOR_SETS_INFO,
                                        .stageFlags = VK_SHADER_STAGE_COMPUTE_BIT | VK_SHADER_STAGE_VERTEX_BIT,
                                        .layout = scene.layout,
                                        .descriptorSetCount = 2,
                                        .pDescriptorSets = scene.sets});
    for (DrawKind kind = DISPATCH; kind <= TRACE; kind++) {
        scene = SCENE(&draw_commands[kind]);
        vkCmdBindPipeline(cb, scene.point, scene.pipeline);
        if (kind == TRACE)
            EXPECT(draw_commands[kind].record(cb), "vkCmdTraceRaysKHR-None-08600");
        else
            draw_commands[kind].record(cb);
    }
}

TEST(inline_blocks_and_mutable_descriptors, RULES) {
    Scene scene = SCENE(.code = DRAW_CODE(draw_tint_comp), .slots = {{0, INLINE_BLOCK, 16}}, .is_blank = true);
    draw(&scene);
    scene = SCENE(.code = DRAW_CODE(draw_tint_comp), .slots = {{0, MUTABLE, 1, .takes = {UNIFORM, STORAGE}}},
                  .is_blank = true);
    EXPECT(draw(&scene), INVALID);
    WRITE(scene.sets[0], 0, 0, 1, UNIFORM);
    draw(&scene);
    WRITE(scene.sets[0], 0, 0, 1, STORAGE);
    EXPECT(draw(&scene), INVALID);
    EXPECT_TEXT("is mutable, and now a");
}
