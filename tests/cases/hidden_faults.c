// Faults that a warning, another fault or the passing of time must not hide.
#include "support/compute.h"
#include "support/test.h"

#include "shaders/hidden_albedo_frag.h"
#include "shaders/hidden_decals_comp.h"
#include "shaders/hidden_height_vert.h"
#include "shaders/hidden_pair_comp.h"
#include "shaders/hidden_sampler_comp.h"

#define INVALID "vkCmdDispatch-None-08114"
#define VIEW_IN_FLIGHT "vkDestroyImageView-imageView-01026"
#define MAY_BE_INVALID ADVICE("descriptor-may-be-invalid")
#define MAY_NOT_SUIT ADVICE("view-may-not-suit")

static const DrawCode pair_code = DRAW_CODE(hidden_pair_comp);

static VkImageView readable(TextureOptions options) {
    return texture_in(VK_IMAGE_LAYOUT_GENERAL, new_texture(options)).view;
}

static VkImageView flat_view(void) {
    return readable((TextureOptions){0});
}

static VkImageView cube_view(void) {
    return readable((TextureOptions){VK_IMAGE_VIEW_TYPE_CUBE, true});
}

static void restart_with_warnings(bool are_muted) {
    set_setting("MESSAGE_ID_FILTER", are_muted ? MAY_BE_INVALID "," MAY_NOT_SUIT : "");
    RESTART(0);
}

// The messages so far are that error, and that warning unless it is muted, in either order.
static void take_error_and_warning(const char *error, const char *warning, bool is_muted) {
    bool warns_first = !is_muted && !inbox.messages[0].is_error;
    if (warns_first)
        TAKE_MESSAGE(1, "%s", warning);
    TAKE_MESSAGE(!is_muted && !warns_first, "%s", error);
    if (!is_muted && !warns_first)
        TAKE_MESSAGE(0, "%s", warning);
    EXPECT_SILENCE();
}

// One of its decals is blank, or else a cube.
static Scene scene_with_bad_decal(bool is_blank, VkImageView albedo) {
    Scene scene = SCENE(.code = DRAW_CODE(hidden_decals_comp), .slots = {{0, COMBINED, 2}}, .is_blank = true);
    scene_write(&scene, 0, 0, flat_view(), scene.sampler);
    if (!is_blank)
        scene_write(&scene, 0, 1, cube_view(), scene.sampler);
    scene_write(&scene, 1, 0, albedo, scene.sampler);
    return scene;
}

static Scene scene_of_pair(VkImageView normals, VkImageView albedo, VkDescriptorBindingFlags flags) {
    Scene scene = SCENE(.code = pair_code, .slots = {{.flags = flags}, {.flags = flags}}, .is_blank = true);
    if (normals)
        scene_write(&scene, 0, 0, normals, scene.sampler);
    if (albedo)
        scene_write(&scene, 1, 0, albedo, scene.sampler);
    return scene;
}

TEST(a_warning_hides_no_destroyed_resource, VARIANTS) {
    enum { SAME_SET, LATER_SET, LATER_DRAW, PLACES };
    for (int way = 0; way < 4 * PLACES; way++) {
        bool is_muted = way & 1;
        bool is_blank = way & 2;
        restart_with_warnings(is_muted);
        VkImageView views[] = {flat_view(), flat_view()};
        Scene scene = scene_with_bad_decal(is_blank, views[0]);
        Scene later = scene_of_pair(views[1], views[1], 0);
        VkCommandBuffer cb = done(scene_draw(&later, scene_draw(&scene, work())));
        if (way / 4 == LATER_SET)
            DESTROY(Buffer, scene.result);
        else
            DESTROY(ImageView, views[way / 4 == LATER_DRAW]);
        EXPECT_SILENCE();
        submit(cb);
        take_error_and_warning(NOT_EXECUTABLE, is_blank ? MAY_BE_INVALID : MAY_NOT_SUIT, is_muted);
    }
}

TEST(a_warning_leaves_its_draw_in_flight, VARIANTS) {
    for (int is_muted = 0; is_muted < 2; is_muted++) {
        restart_with_warnings(is_muted);
        VkImageView albedo = flat_view();
        Scene scene = scene_with_bad_decal(true, albedo);
        MUST(submit(done(scene_draw(&scene, work()))));
        if (!is_muted)
            TAKE_MESSAGE(0, MAY_BE_INVALID);
        EXPECT(DESTROY(ImageView, albedo), VIEW_IN_FLIGHT);
        EXPECT(DESTROY(Buffer, scene.result), "vkDestroyBuffer-buffer-00922");
    }
}

TEST(one_bad_binding_does_not_hide_the_next, VARIANTS) {
    for (int way = 0; way < 4; way++) {
        bool is_second_blank = way & 1;
        Scene scene =
            scene_of_pair(VK_NULL_HANDLE, is_second_blank ? VK_NULL_HANDLE : cube_view(), way & 2 ? AFTER_BIND : 0);
        submit(done(scene_draw(&scene, work())));
        TAKE_MESSAGE(1, INVALID);
        EXPECT_TEXT("'normals'");
        TAKE_MESSAGE(0, is_second_blank ? INVALID : "vkCmdDispatch-viewType-07752");
        EXPECT_TEXT("'albedo'");
    }
}

TEST(a_vertex_shaders_warning_does_not_hide_the_fragment_shaders_error, TEST_DRIVER) {
    static const VkShaderStageFlagBits stages[] = {VK_SHADER_STAGE_VERTEX_BIT, VK_SHADER_STAGE_FRAGMENT_BIT};
    for (int way = 0; way < 4; way++) {
        restart_with_warnings(way & 1);
        Scene scene = scene_of_pair(cube_view(), cube_view(), way & 2 ? AFTER_BIND : 0);
        VkShaderEXT shaders[] = {scene_shader_of(&scene, stages[0], (DrawCode)DRAW_CODE(hidden_height_vert)),
                                 scene_shader_of(&scene, stages[1], (DrawCode)DRAW_CODE(hidden_albedo_frag))};
        VkCommandBuffer cb = record();
        vkCmdBindShadersEXT(cb, LENGTH_OF(stages), stages, shaders);
        vkCmdSetRasterizerDiscardEnable(cb, VK_FALSE);
        vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.layout, 0, 2, scene.sets, 0, NULL);
        vkCmdDraw(cb, 3, 1, 0, 0);
        submit(finish(cb));
        take_error_and_warning("vkCmdDraw-viewType-07752", MAY_NOT_SUIT, way & 1);
    }
}

TEST(a_stopped_draw_does_not_excuse_the_next, VARIANTS) {
    VkImageView view = flat_view();
    Scene faulty = scene_of_pair(view, VK_NULL_HANDLE, 0);
    Scene valid = scene_of_pair(view, view, 0);
    VkCommandBuffer cb = work();
    EXPECT(scene_draw(&faulty, cb), INVALID);
    bind_with(cb, valid.sets[0], faulty.layout);
    vkCmdDispatch(cb, 1, 1, 1);
    cb = done(cb);
    DESTROY(ImageView, view);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
}

TEST(a_view_is_judged_again_with_another_set_of_samplers, RULES) {
    Scene scene = SCENE(.code = pair_code, .is_blank = true);
    scene_write(&scene, 0, 0, readable((TextureOptions){.format = DRIVER_UNFILTERED_FORMAT}), scene.sampler);
    VkDescriptorSetLayout layouts[] = {scene.set_layouts[0], scene.set_layouts[1], LAYOUT({0, SAMPLER, 1})};
    scene.layout = new_pipeline_layout(layouts, LENGTH_OF(layouts));
    scene.pipeline = compute_pipeline_of(scene.layout, (DrawCode)DRAW_CODE(hidden_sampler_comp), 0);
    VkCommandBuffer cb = scene_bind(&scene, record());
    for (VkFilter filter = VK_FILTER_NEAREST; filter <= VK_FILTER_LINEAR; filter++) {
        VkDescriptorSet samplers = set_with(layouts[2], 0, 0);
        VkDescriptorImageInfo sampler = {new_sampler((VkSamplerCreateInfo){.magFilter = filter})};
        apply_write(write_of_images(samplers, 0, 0, 1, SAMPLER, &sampler));
        vkCmdBindDescriptorSets(cb, scene.point, scene.layout, 2, 1, &samplers, 0, NULL);
        EXPECT_SILENCE();
        vkCmdDispatch(cb, 1, 1, 1);
    }
    TAKE_MESSAGE(0, "vkCmdDispatch-magFilter-04553");
}

TEST(an_array_may_be_in_use_until_its_last_draw, VARIANTS) {
    VkImageView decal = flat_view();
    Scene scene = scene_with_bad_decal(true, flat_view());
    scene_write(&scene, 0, 1, decal, scene.sampler);
    VkEvent event = new_event();
    VkCommandBuffer cb = scene_draw(&scene, work());
    set_event(cb, event, ALL_COMMANDS, ALL_COMMANDS);
    vkCmdDispatch(cb, 1, 1, 1);
    MUST(submit(done(cb)));
    see_event(event, true);
    EXPECT(DESTROY(ImageView, decal), ADVICE("resource-may-be-in-use"));
}

TEST(later_submissions_do_not_hide_a_view_in_use, VARIANTS) {
    VkImageView view = flat_view();
    VkImageView other = flat_view();
    Scene scene = scene_of_pair(view, view, 0);
    Scene later = scene_of_pair(other, other, 0);
    MUST(submit(done(scene_draw(&scene, work()))));
    for (int i = 0; i < 5000; i++)
        MUST(submit(done(scene_draw(&later, work()))));
    EXPECT(vkDestroyImageView(session.device, view, NULL), VIEW_IN_FLIGHT);
    wait_idle();
}

// The second of two textures is the one that is destroyed.
static VkCommandBuffer push_two(VkImageView second, const DrawCode *code) {
    Scene scene = SCENE(.code = code ? *code : draw_indexed_code, .slots = {{0, COMBINED, 2}}, .is_pushed = true);
    VkDescriptorImageInfo images[] = {{scene.sampler, flat_view(), VK_IMAGE_LAYOUT_GENERAL},
                                      {scene.sampler, second, VK_IMAGE_LAYOUT_GENERAL}};
    VkWriteDescriptorSet write = write_of_images(VK_NULL_HANDLE, 0, 0, LENGTH_OF(images), COMBINED, images);
    VkCommandBuffer cb = work();
    vkCmdPushDescriptorSetKHR(cb, scene.point, scene.layout, 0, 1, &write);
    return done(code ? scene_draw(&scene, cb) : cb);
}

TEST(a_pushed_texture_is_in_use_with_any_index_or_no_draw, VARIANTS) {
    const DrawCode *codes[] = {&draw_element_code, &draw_indexed_code, NULL};
    for (size_t i = 0; i < LENGTH_OF(codes); i++) {
        VkImageView view = flat_view();
        VkCommandBuffer cb = push_two(view, codes[i]);
        MUST(submit(cb));
        EXPECT(vkDestroyImageView(session.device, view, NULL), VIEW_IN_FLIGHT);
        wait_idle();
        DESTROY(ImageView, view);
        EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
    }
}

TEST(a_bind_and_its_draw_each_keep_their_label, VARIANTS) {
    VkImageView view = flat_view();
    Scene scene = scene_of_pair(view, view, 0);
    VkCommandBuffer cb = work();
    push_label(cb, "Setup");
    scene_bind(&scene, cb);
    vkCmdEndDebugUtilsLabelEXT(cb);
    push_label(cb, "Shadows");
    vkCmdDispatch(cb, 1, 1, 1);
    vkCmdEndDebugUtilsLabelEXT(cb);
    MUST(submit(done(cb)));
    EXPECT(scene_write(&scene, 0, 0, view, scene.sampler), UPDATE_IN_FLIGHT);
    EXPECT_TEXT("'Setup'");
    EXPECT(vkDestroyImageView(session.device, view, NULL), VIEW_IN_FLIGHT);
    EXPECT_TEXT("'Shadows'");
    wait_idle();
}

typedef struct {
    char text[2048];
} Party;

// The stack of the call that the log's last message says destroyed something.
static Party logged_destroy(void) {
    const char *last = NULL;
    for (const char *found = read_file("log.jsonl"); (found = strstr(found, "\"role\":\"destroyed\"")); found++)
        last = strstr(found, "\"stack\"");
    Party party = {""};
    if (last)
        (void)snprintf(party.text, sizeof(party.text), "%.*s", (int)strcspn(last, "]"), last);
    assert_non_null(strstr(party.text, "\"offset\":\"0x"));
    return party;
}

TEST(the_destroying_line_outlasts_later_destroys, TEST_DRIVER) {
    set_setting("JSON_FILENAME", "log.jsonl");
    RESTART(0);
    VkImageView view = flat_view();
    VkImageView other = flat_view();
    Scene scene = scene_of_pair(view, flat_view(), 0);
    Scene control = scene_of_pair(other, flat_view(), 0);
    VkCommandBuffer recorded = finish(scene_draw(&scene, record()));
    DESTROY(ImageView, view);
    EXPECT(scene_draw(&scene, record()), INVALID);
    Party at_once = logged_destroy();

    VkImageViewCreateInfo info = view_info(scene.albedo.image, (TextureOptions){0});
    for (int i = 0; i < 50000; i++) {
        VkImageView later = new_view(&info);
        DESTROY(ImageView, later);
    }
    DESTROY(ImageView, other);
    // Another line comes between the messages, so that each is seen to name its own.
    for (int is_submitted = 0; is_submitted < 2; is_submitted++) {
        EXPECT(scene_draw(&control, record()), INVALID);
        Party of_control = logged_destroy();
        assert_string_not_equal(of_control.text, at_once.text);
        if (is_submitted)
            EXPECT(submit(recorded), "%s", NOT_EXECUTABLE);
        else
            EXPECT(scene_draw(&scene, record()), INVALID);
        Party much_later = logged_destroy();
        assert_string_equal(much_later.text, at_once.text);
    }
}
