// Each rule of draws, dispatches and traces, under each command that has it.
#include "support/draws.h"
#include "support/test.h"

#define EXPECT_DRAW(cb, id) EXPECT(command->record(cb), "%s-%s", command->name, id)

TEST(draws_need_a_recording, RULES) {
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command);
        EXPECT_DRAW(finish(scene_draw(&scene, record())), "commandBuffer-recording");
    }
}

static void bind_shaders_in_every_way(VkCommandBuffer cb, const Scene *scene, VkShaderEXT shader) {
    vkCmdBindPipeline(cb, scene->point, scene->pipeline);
    vkCmdBindShadersEXT(cb, 1, &(VkShaderStageFlagBits){VK_SHADER_STAGE_COMPUTE_BIT}, &shader);
    LOOK_UP(vkCmdBindPipelineShaderGroupNV)(cb, scene->point, scene->pipeline, 0);
    LOOK_UP(vkCmdExecuteGeneratedCommandsNV)(cb, VK_FALSE, NULL);
    LOOK_UP(vkCmdExecuteGeneratedCommandsEXT)(cb, VK_FALSE, NULL);
    vkCmdSetRasterizerDiscardEnable(cb, VK_FALSE);
    vkCmdSetRasterizationStreamEXT(cb, 0);
}

TEST(heaps_and_conditions_need_a_recording, RULES) {
    static const char *const names[] = {
        "vkCmdBindSamplerHeapEXT",           "vkCmdBindResourceHeapEXT",           "vkCmdPushDataEXT",
        "vkCmdBeginConditionalRenderingEXT", "vkCmdBeginConditionalRendering2EXT", "vkCmdEndConditionalRenderingEXT"};
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        PFN_vkVoidFunction function = vkGetDeviceProcAddr(session.device, names[i]);
        VkCommandBuffer cb = record();
        for (int is_finished = 0; is_finished < 2; is_finished++) {
            if (i + 1 < LENGTH_OF(names))
                ((void(VKAPI_PTR *)(VkCommandBuffer, const void *))function)(is_finished ? finish(cb) : cb, NULL);
            else
                ((PFN_vkCmdEndConditionalRenderingEXT)function)(is_finished ? finish(cb) : cb);
            if (is_finished)
                TAKE_MESSAGE(0, "%s-commandBuffer-recording", names[i]);
            EXPECT_SILENCE();
        }
    }
}

TEST(shader_binds_need_a_recording, RULES) {
    static const char *const names[] = {"BindPipeline",
                                        "BindShadersEXT",
                                        "BindPipelineShaderGroupNV",
                                        "ExecuteGeneratedCommandsNV",
                                        "ExecuteGeneratedCommandsEXT",
                                        "SetRasterizerDiscardEnable",
                                        "SetRasterizationStreamEXT"};
    Scene scene = SCENE(0);
    VkShaderEXT shader = scene_shader(&scene);
    VkCommandBuffer cb = record();
    bind_shaders_in_every_way(cb, &scene, shader);
    EXPECT_SILENCE();
    bind_shaders_in_every_way(finish(cb), &scene, shader);
    for (uint32_t i = 0; i < LENGTH_OF(names); i++)
        TAKE_MESSAGE((uint32_t)LENGTH_OF(names) - 1 - i, "vkCmd%s-commandBuffer-recording", names[i]);
}

TEST(each_used_set_is_bound, RULES) {
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command);
        VkCommandBuffer cb = record();
        scene_bind_set(&scene, cb, 0);
        vkCmdBindPipeline(cb, scene.point, scene.pipeline);
        EXPECT_DRAW(cb, "None-08600");
        EXPECT_TEXT("at set 1, binding 0, but no such set is bound");
        scene_bind_set(&scene, cb, 1);
        command->record(cb);
    }
}

TEST(each_used_descriptor_is_valid, RULES) {
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command, .is_blank = true);
        scene_write(&scene, 1, 0, scene.shadow.view, scene.sampler);
        EXPECT_DRAW(scene_bind(&scene, record()), "None-08114");
        EXPECT_TEXT("binding 0 ('albedo')");
        EXPECT_TEXT("was never written");
        scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
        scene_draw(&scene, record());
    }
}

static VkCommandBuffer bind_descriptor_buffers(const Scene *scene, VkCommandBuffer cb) {
    vkCmdSetDescriptorBufferOffsetsEXT(cb, scene->point, scene->layout, 0, 2, (uint32_t[2]){0}, (VkDeviceSize[2]){0});
    return cb;
}

TEST(sets_and_descriptor_buffers_do_not_mix, RULES) {
    FOR_EACH_DRAW (command) {
        Scene sets = SCENE(command);
        Scene buffers = SCENE(command, .uses_descriptor_buffers = true);
        VkCommandBuffer cb = scene_bind(&buffers, scene_bind(&sets, record()));
        EXPECT_DRAW(cb, "None-08115");
        command->record(bind_descriptor_buffers(&buffers, cb));
        vkCmdBindPipeline(cb, sets.point, sets.pipeline);
        EXPECT_DRAW(cb, "None-08117");
        scene_draw(&sets, cb);
    }
}

static VkCommandBuffer in_query(const Scene *scene, VkQueryType type, VkQueryPipelineStatisticFlags statistics) {
    VkQueryPoolCreateInfo info = query_pool_info(type, 1);
    VkQueryPool pool;
    info.pipelineStatistics = statistics;
    MUST(try_query_pool(&info, &pool));
    VkCommandBuffer cb = scene_bind(scene, record());
    vkCmdBeginQuery(cb, pool, 0, 0);
    return cb;
}

TEST(the_kind_of_draw_suits_the_query, RULES) {
    static const struct {
        VkQueryType type;
        VkQueryPipelineStatisticFlags statistics;
        const char *id; // NULL if every draw suits
    } rows[] = {
        {VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT, 0, "None-07074"},
        {VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 0, "None-07075"},
        {STATISTICS, VK_QUERY_PIPELINE_STATISTIC_VERTEX_SHADER_INVOCATIONS_BIT, "pipelineStatistics-07076"},
        {STATISTICS, VK_QUERY_PIPELINE_STATISTIC_FRAGMENT_SHADER_INVOCATIONS_BIT},
        {OCCLUSION},
    };
    Scene vertices = SCENE(&draw_commands[VERTEX_DRAW]);
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command);
        for (size_t i = 0; i < LENGTH_OF(rows); i++) {
            VkCommandBuffer cb = in_query(&scene, rows[i].type, rows[i].statistics);
            if (rows[i].id && command->kind == MESH_DRAW)
                EXPECT_DRAW(cb, rows[i].id);
            else
                command->record(cb);
        }
        VkCommandBuffer cb = in_query(&scene, VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT, 0);
        if (command->kind != VERTEX_DRAW)
            command->record(cb);
        if (scene.point == VK_PIPELINE_BIND_POINT_GRAPHICS)
            EXPECT_DRAW(scene_bind(&vertices, cb), "stage-07073");
    }
}

static void draw_in_primitives_query(SceneOptions options, bool dynamic_value, const char *id) {
    FOR_EACH_DRAW (command) {
        if (command->kind != VERTEX_DRAW && command->kind != MESH_DRAW)
            continue;
        options.command = command;
        Scene scene = new_scene(options);
        VkCommandBuffer cb = in_query(&scene, VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT, 0);
        vkCmdSetRasterizerDiscardEnable(cb, dynamic_value);
        vkCmdSetRasterizationStreamEXT(cb, dynamic_value);
        if (id || command->kind == MESH_DRAW)
            EXPECT_DRAW(cb, id ? id : "None-07075");
        else
            command->record(cb);
    }
}

TEST(counting_primitives_needs_features, RULES) {
#define DISCARD "primitivesGeneratedQueryWithRasterizerDiscard"
#define STREAMS "primitivesGeneratedQueryWithNonZeroStreams"
    static const struct {
        const char *feature;
        const char *id;
        SceneOptions options;
    } rows[] = {
        {DISCARD, DISCARD "-06708", {.discards = true}},
        {DISCARD, DISCARD "-06708", {.dynamic_state = VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE}},
        {STREAMS, STREAMS "-06709", {.stream = 1}},
        {STREAMS, STREAMS "-07481", {.dynamic_state = VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT}},
    };
    for (size_t i = 0; i < LENGTH_OF(rows); i++) {
        RESTART(0);
        draw_in_primitives_query(rows[i].options, true, NULL);
        RESTART(.without = rows[i].feature);
        draw_in_primitives_query(rows[i].options, true, rows[i].id);
        // Only the value that the pipeline goes by counts.
        if (rows[i].options.dynamic_state)
            draw_in_primitives_query(
                (SceneOptions){.discards = i == 1, .stream = i == 3, .dynamic_state = rows[i].options.dynamic_state},
                false, NULL);
        else
            draw_in_primitives_query((SceneOptions){0}, true, NULL);
    }
}

TEST(late_descriptors_are_judged_at_submit, VARIANTS) {
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command, .slots = {{.flags = AFTER_BIND}}, .is_blank = true);
        scene_write(&scene, 1, 0, scene.shadow.view, scene.sampler);
        VkCommandBuffer cb = done(scene_draw(&scene, work()));
        EXPECT(submit(cb), "%s-None-08114", command->name);
        scene_write(&scene, 0, 0, READY_TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, scene.sampler);
        if (is_direct(command))
            EXPECT(submit(cb), "%s-viewType-07752", command->name);
        else
            EXPECT(submit(cb), ADVICE("view-may-not-suit"));
        scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
        MUST(submit(cb));
    }
}

TEST(check_draws_turns_them_off, TEST_DRIVER) {
    set_setting("CHECK_DRAWS", "false");
    RESTART(0);
    watch_driver("vkCmdDraw", VK_SUCCESS);
    FOR_EACH_DRAW (command) {
        Scene scene = SCENE(command, .is_blank = true);
        MUST(submit(finish(scene_draw(&scene, record()))));
        DESTROY(Pipeline, scene.pipeline);
        DESTROY(Buffer, scene.result);
    }
    assert_int_equal(watched_calls(), 1);
}
