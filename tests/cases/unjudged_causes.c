// Each kind of draw that is not judged is counted under its cause, wholly or in part.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_variables_comp.h"
#include "state/objects/unjudged.h"

#define DOES(function) DRAW_FUNCTION(draw_variables_comp, function)
#define PARTIALLY_BOUND VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT

static void start_counting(void) {
    set_setting("SUMMARY", "true");
    set_setting("LOG_FILENAME", "log.txt");
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
}

static long count_of(const char *key) {
    char quoted[64];
    (void)snprintf(quoted, sizeof(quoted), "\"%s\":", key);
    const char *latest = "";
    for (const char *text = read_file("log.jsonl"); (text = strstr(text, "\"coverage\":")); text++)
        latest = text;
    assert_true(*latest);
    const char *found = strstr(latest, quoted);
    return found ? strtol(found + strlen(quoted), NULL, 10) : 0;
}

// Of the command buffer's draws, which are the session's only ones.
static void expect_counts(VkCommandBuffer cb, long draws, long wholly, long partly, UnjudgedCause cause) {
    done(cb);
    EXPECT(end_session(), "INFO-QueryChecks-summary");
    assert_int_equal(count_of("draws"), draws);
    assert_int_equal(count_of("draws_wholly_unjudged"), wholly);
    assert_int_equal(count_of("draws_partly_unjudged"), partly);
    for (UnjudgedCause other = 0; other < UNJUDGED_CAUSE_COUNT; other++)
        assert_int_equal(count_of(unjudged_cause_name(other).key), other == cause ? wholly + partly : 0);
}

static VkCommandBuffer dispatch(VkCommandBuffer cb) {
    vkCmdDispatch(cb, 1, 1, 1);
    return cb;
}

TEST(descriptor_buffers, VARIANTS) {
    for (int way = 0; way < 3; way++) {
        start_counting();
        Scene scene = SCENE(.uses_descriptor_buffers = true, .is_pushed = way == 2);
        VkCommandBuffer cb = scene_bind(&scene, work());
        if (way == 1)
            vkCmdBindShadersEXT(cb, 1, &(VkShaderStageFlagBits){VK_SHADER_STAGE_COMPUTE_BIT},
                                &(VkShaderEXT){scene_shader(&scene)});
        vkCmdSetDescriptorBufferOffsetsEXT(cb, scene.point, scene.layout, way == 2, way == 2 ? 1 : 2, (uint32_t[2]){0},
                                           (VkDeviceSize[2]){0});
        for (uint32_t binding = 0; way == 2 && binding < 2; binding++)
            scene_push(&scene, cb, binding, scene.shadow.view);
        expect_counts(dispatch(dispatch(cb)), 2, way == 2 ? 0 : 2, way == 2 ? 2 : 0, UNJUDGED_DESCRIPTOR_BUFFER);
    }
}

TEST(a_descriptor_heap, TEST_DRIVER) {
    start_counting();
    Scene scene = SCENE(0);
    VkPipelineCreateFlags2CreateInfo flags = {VK_STRUCTURE_TYPE_PIPELINE_CREATE_FLAGS_2_CREATE_INFO, NULL,
                                              VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT};
    VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, &flags, 0,
                                        new_draw_stage(VK_SHADER_STAGE_COMPUTE_BIT, scene.options.code)};
    VkPipeline pipeline;
    MUST(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    VkCommandBuffer cb = scene_draw(&scene, work());
    vkCmdBindResourceHeapEXT(cb, NULL);
    vkCmdBindPipeline(cb, scene.point, pipeline);
    expect_counts(scene_draw(&scene, dispatch(dispatch(cb))), 4, 2, 0, UNJUDGED_DESCRIPTOR_HEAP);
}

TEST(shaders_that_are_not_known, VARIANTS) {
    static const uint32_t future[] = {0x07230203, 0x00010000, 0, 1, 0, 1 << 16 | 0xFFFE};
    start_counting();
    Scene scene = SCENE(.code = DRAW_CODE(future));
    expect_counts(scene_draw(&scene, work()), 1, 1, 0, UNJUDGED_SHADER);
    start_counting();
    scene = SCENE(&draw_commands[VERTEX_DRAW], .vertex_code = DRAW_CODE(future));
    expect_counts(scene_draw(&scene, work()), 1, 0, 1, UNJUDGED_SHADER);
    start_counting();
    scene = SCENE(0);
    VkCommandBuffer cb = scene_draw(&scene, work());
    LOOK_UP(vkCmdExecuteGeneratedCommandsEXT)(cb, VK_FALSE, NULL);
    expect_counts(scene_draw(&scene, dispatch(cb)), 4, 2, 0, UNJUDGED_SHADER);
}

TEST(sets_that_are_not_known, TEST_DRIVER) {
    start_counting();
    Scene scene = SCENE(0);
    VkCommandBuffer cb = scene_bind(&scene, work());
    LOOK_UP(vkCmdExecuteGeneratedCommandsNV)(cb, VK_FALSE, NULL);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    for (uint32_t number = 0; number < 2; number++)
        scene_bind_set(&scene, dispatch(cb), number);
    done(dispatch(cb));
    EXPECT(end_session(), "INFO-QueryChecks-summary");
    EXPECT_TEXT("of 4 draws, 2 had no descriptor judged, and 1 had only some");
    assert_int_equal(count_of("unknown_set"), 2);
}

TEST(elements_that_run_time_chooses, VARIANTS) {
    static const struct {
        DrawCode code;
        Slot slot;
        bool is_judged;
        bool is_indirect;
    } rows[] = {
        {DOES(any_of_table), {0, COMBINED, 4096}, true},
        {DOES(any_of_table), {0, COMBINED, 4097}},
        {DOES(any_of_table), {0, COMBINED, 2, PARTIALLY_BOUND}},
        {DOES(any_computed), {0, COMBINED, 4}},
        {DOES(maybe_plane), {0, COMBINED, 1, PARTIALLY_BOUND}},
        {DOES(maybe_plane), {0, COMBINED, 1}, true, true},
        {DOES(read_plane), {0, COMBINED, 1, PARTIALLY_BOUND}, true},
        {DOES(read_plane), {0, COMBINED, 1, PARTIALLY_BOUND}, false, true},
    };
    for (size_t i = 0; i < LENGTH_OF(rows); i++) {
        start_counting();
        Scene scene = SCENE(.code = rows[i].code, .slots = {rows[i].slot});
        VkCommandBuffer cb = scene_bind(&scene, work());
        if (rows[i].is_indirect)
            LOOK_UP(vkCmdDispatchIndirect)(cb, 0, 0);
        else
            dispatch(cb);
        expect_counts(cb, 1, 0, !rows[i].is_judged, UNJUDGED_ELEMENT);
    }
}

TEST(an_index_that_was_not_pushed, VARIANTS) {
    start_counting();
    Scene scene =
        SCENE(.code = DOES(pushed_of_table), .slots = {{0, COMBINED, 2, PARTIALLY_BOUND}}, .has_push_constant = true);
    VkCommandBuffer cb = dispatch(scene_draw(&scene, work()));
    scene_bind_set(&scene, cb, 1);
    scene_push_constant(&scene, dispatch(cb), 0);
    expect_counts(dispatch(dispatch(cb)), 5, 0, 3, UNJUDGED_ELEMENT);
}
