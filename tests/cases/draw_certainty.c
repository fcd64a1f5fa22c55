// How surely a draw runs its shaders decides whether a view that does not suit them is an error, a warning or nothing.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_variables_comp.h"

#define MAY_NOT_SUIT ADVICE("view-may-not-suit")
#define PARTIALLY_BOUND VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT
#define READ_PLANE DRAW_FUNCTION(draw_variables_comp, read_plane)

static Scene scene_with_volume(SceneOptions options) {
    Scene scene = new_scene(options);
    scene_write(&scene, 0, 0, READY_TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, scene.sampler);
    return scene;
}

static void record_empty_commands(VkCommandBuffer cb, DrawKind kind) {
    static const VkMultiDrawInfoEXT draws[] = {{1, 0}, {2, 0}, {0, 3}};
    static const VkMultiDrawIndexedInfoEXT indexed[] = {{1, 0, 1}, {2, 0, 1}, {0, 3, 0}};
    for (uint32_t zero = 0; zero < 3; zero++) {
        uint32_t x = zero != 0;
        uint32_t y = zero != 1;
        uint32_t z = zero != 2;
        if (kind == DISPATCH) {
            vkCmdDispatch(cb, x, y, z);
            LOOK_UP(vkCmdDispatchBase)(cb, 1, 1, 1, x, y, z);
        } else if (kind == MESH_DRAW) {
            LOOK_UP(vkCmdDrawMeshTasksEXT)(cb, x, y, z);
            LOOK_UP(vkCmdDrawMeshTasksIndirectEXT)(cb, 0, 4, 0, 12);
            LOOK_UP(vkCmdDrawMeshTasksIndirectCountEXT)(cb, 0, 4, 0, 4, 0, 12);
        } else if (kind == TRACE) {
            LOOK_UP(vkCmdTraceRaysKHR)(cb, NULL, NULL, NULL, NULL, x, y, z);
        } else {
            vkCmdDraw(cb, 3 * x * z, y, 1, 1);
            LOOK_UP(vkCmdDrawIndexed)(cb, 3 * x * z, y, 1, 1, 1);
            LOOK_UP(vkCmdDrawMultiEXT)(cb, x * (2 + z), draws, y, 1, sizeof(*draws));
            LOOK_UP(vkCmdDrawMultiIndexedEXT)(cb, x * (2 + z), indexed, y, 1, sizeof(*indexed), NULL);
            LOOK_UP(vkCmdDrawIndirect)(cb, 0, 4, 0, 16);
            LOOK_UP(vkCmdDrawIndexedIndirect)(cb, 0, 4, 0, 20);
            LOOK_UP(vkCmdDrawIndirectCount)(cb, 0, 4, 0, 4, 0, 16);
            LOOK_UP(vkCmdDrawIndexedIndirectCount)(cb, 0, 4, 0, 4, 0, 20);
            LOOK_UP(vkCmdDrawIndirectByteCountEXT)(cb, 0, 1, 0, 4, 4, 4);
        }
    }
}

TEST(an_empty_draw_reads_no_view, RULES) {
    for (DrawKind kind = DISPATCH; kind <= TRACE; kind++) {
        const DrawCommand *command = &draw_commands[kind];
        for (int is_late = 0; is_late < 2; is_late++) {
            Scene scene = scene_with_volume((SceneOptions){command, .slots = {{.flags = is_late ? AFTER_BIND : 0}}});
            VkCommandBuffer cb = scene_bind(&scene, record());
            record_empty_commands(cb, kind);
            MUST(submit(finish(cb)));
            record_empty_commands(cb = scene_bind(&scene, record()), kind);
            EXPECT((command->record(cb), is_late && submit(finish(cb))), "%s-viewType-07752", command->name);
        }
    }
}

TEST(an_empty_draw_still_needs_its_descriptors, ANY_DRIVER | RULES) {
    SKIP_IF(harness.above_khronos); // it judges the views of an empty dispatch too
    Scene scene = SCENE(.code = READ_PLANE, .is_blank = true);
    VkCommandBuffer cb = scene_bind(&scene, record());
    EXPECT(vkCmdDispatch(cb, 0, 1, 1), "vkCmdDispatch-None-08114");
    scene_write(&scene, 0, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, scene.sampler);
    vkCmdDispatch(scene_bind(&scene, record()), 0, 1, 1);
}

TEST(one_of_many_draws_is_enough, RULES) {
    static const uint32_t spaced[3][4] = {{1, 0, 1, 1}, {1, 0, 1, 1}, {0, 3, 0, 0}};
    Scene scene = scene_with_volume((SceneOptions){&draw_commands[VERTEX_DRAW]});
    VkCommandBuffer cb = scene_bind(&scene, record());
    LOOK_UP(vkCmdDrawMultiEXT)(cb, 2, (const void *)spaced, 1, 0, sizeof(*spaced));
    LOOK_UP(vkCmdDrawMultiEXT)(cb, 2, NULL, 1, 0, sizeof(*spaced));
    EXPECT(LOOK_UP(vkCmdDrawMultiEXT)(cb, 3, (const void *)spaced, 1, 0, sizeof(*spaced)),
           "vkCmdDrawMultiEXT-viewType-07752");
    cb = scene_bind(&scene, record());
    EXPECT(LOOK_UP(vkCmdDrawMultiIndexedEXT)(cb, 3, (const void *)spaced, 1, 0, sizeof(*spaced), NULL),
           "vkCmdDrawMultiIndexedEXT-viewType-07752");
}

TEST(an_indirect_draw_hides_no_direct_one, RULES) {
    Scene scene = scene_with_volume((SceneOptions){0});
    VkCommandBuffer cb = scene_bind(&scene, record());
    EXPECT(LOOK_UP(vkCmdDispatchIndirect)(cb, 0, 0), MAY_NOT_SUIT);
    EXPECT_TEXT("indirect or conditional");
    EXPECT(vkCmdDispatch(cb, 1, 1, 1), "vkCmdDispatch-viewType-07752");
}

TEST(a_conditional_draw_may_run_nothing, RULES) {
    for (DrawKind kind = DISPATCH; kind <= TRACE; kind++) {
        const DrawCommand *command = &draw_commands[kind];
        Scene scene = scene_with_volume((SceneOptions){command});
        VkCommandBuffer cb = scene_bind(&scene, record());
        if (kind == MESH_DRAW)
            LOOK_UP(vkCmdBeginConditionalRendering2EXT)(cb, NULL);
        else
            vkCmdBeginConditionalRenderingEXT(cb, NULL);
        if (kind != TRACE) { // which no condition holds back
            EXPECT(command->record(cb), MAY_NOT_SUIT);
            vkCmdEndConditionalRenderingEXT(cb);
        }
        EXPECT(command->record(cb), "%s-viewType-07752", command->name);
    }
}

TEST(a_secondary_may_be_executed_under_a_condition, RULES) {
    Scene scene = scene_with_volume((SceneOptions){0});
    Scene blank = SCENE(.code = READ_PLANE, .slots = {{.flags = PARTIALLY_BOUND}}, .is_blank = true);
    VkCommandBufferInheritanceConditionalRenderingInfoEXT conditional = {
        VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT, NULL, VK_TRUE};
    VkCommandBufferInheritanceInfo inheritance = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO, &conditional};
    VkCommandBuffer cb = new_command_buffer(usual_command_pool(FAMILY_UNIVERSAL), VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    MUST(try_begin(cb, 0, &inheritance));
    EXPECT(scene_draw(&scene, cb), MAY_NOT_SUIT);
    finish(scene_draw(&blank, cb));
    conditional.conditionalRenderingEnable = VK_FALSE;
    MUST(try_begin(cb, 0, &inheritance));
    EXPECT(scene_draw(&scene, cb), "vkCmdDispatch-viewType-07752");
    EXPECT(scene_draw(&blank, cb), "vkCmdDispatch-None-08114");
}

TEST(a_trace_is_sure_to_run_only_its_first_stage, RULES) {
    for (VkShaderStageFlags stage = VK_SHADER_STAGE_ANY_HIT_BIT_KHR; stage <= VK_SHADER_STAGE_CALLABLE_BIT_KHR;
         stage *= 2) {
        SceneOptions options = {&draw_commands[TRACE], READ_PLANE, .is_blank = true,
                                .ray_stage = (VkShaderStageFlagBits)stage};
        Scene scene = scene_with_volume(options);
        EXPECT(scene_draw(&scene, record()), MAY_NOT_SUIT);
        scene = new_scene(options);
        EXPECT(scene_draw(&scene, record()), "vkCmdTraceRaysKHR-None-08114");
        options.slots[0].flags = PARTIALLY_BOUND;
        scene = new_scene(options);
        MUST(submit(finish(scene_draw(&scene, record()))));
    }
}

TEST(discarding_outlasts_generated_commands, RULES) {
    Scene scene = scene_with_volume(
        (SceneOptions){&draw_commands[VERTEX_DRAW], .dynamic_state = VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE});
    VkCommandBuffer cb = record();
    vkCmdSetRasterizerDiscardEnable(cb, VK_TRUE);
    LOOK_UP(vkCmdExecuteGeneratedCommandsEXT)(cb, VK_FALSE, NULL);
    scene_draw(&scene, cb);
    vkCmdSetRasterizerDiscardEnable(cb, VK_FALSE);
    EXPECT(vkCmdDraw(cb, 3, 1, 0, 0), "vkCmdDraw-viewType-07752");
}

TEST(a_branch_guards_an_array_whose_length_is_computed, RULES) {
    Scene scene = SCENE(.code = DRAW_FUNCTION(draw_variables_comp, fourth_if_it_exists), .slots = {{0, COMBINED, 4}},
                        .length = 1, .is_blank = true);
    EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-None-08114");
    EXPECT_TEXT("element 0");
    scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
    MUST(submit(finish(scene_draw(&scene, record()))));
}
