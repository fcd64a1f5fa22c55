// Several variables on one binding, as translation layers declare them.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_variables_comp.h"

#define DOES(function) DRAW_FUNCTION(draw_variables_comp, function)
#define MAY_NOT_SUIT ADVICE("view-may-not-suit")
#define WRONG_TYPE "vkCmdDispatch-viewType-07752"
#define INVALID "vkCmdDispatch-None-08114"
#define VIEW(type) READY_TEXTURE(VK_IMAGE_VIEW_TYPE_##type, true).view

static void run(const Scene *scene) {
    MUST(submit(finish(scene_draw(scene, record()))));
    wait_idle();
}

static void draw(const Scene *scene) {
    scene_draw(scene, record());
}

static void expect_unnamed(const char *variable) {
    assert_null(strstr(last_message()->text, variable));
}

TEST(one_array_under_two_set_numbers, VARIANTS) {
    Scene scene = SCENE(.code = DOES(any_plane_and_far_cube), .slots = {{0, COMBINED, 2}}, .repeats_first = true);
    scene_write(&scene, 0, 1, VIEW(CUBE), scene.sampler);
    MUST(submit(done(scene_draw(&scene, work()))));
    wait_idle();
    scene_write(&scene, 0, 1, VIEW(3D), scene.sampler);
    EXPECT(MUST(submit(done(scene_draw(&scene, work())))), MAY_NOT_SUIT);
    EXPECT_TEXT("element 1 of binding 0 ('planes' or 'far_cubes')");
    EXPECT_TEXT("suits none of these");
}

TEST(a_variable_of_another_set_is_no_alias, TEST_DRIVER) {
    Scene scene = SCENE(.code = DOES(any_plane_and_far_cube), .slots = {{0, COMBINED, 2}}, .repeats_first = true);
    Scene cubes = SCENE(.slots = {{0, COMBINED, 2}});
    for (uint32_t element = 0; element < 2; element++)
        scene_write(&cubes, 0, element, VIEW(CUBE), scene.sampler);
    scene_write(&scene, 0, 1, VIEW(CUBE), scene.sampler);
    VkCommandBuffer cb = scene_draw(&scene, record());
    scene.sets[2] = cubes.sets[0];
    EXPECT(run(&scene), MAY_NOT_SUIT);
    EXPECT_TEXT("binding 0 ('planes')");
    // A draw that had the alias does not excuse the next.
    scene_bind_set(&scene, cb, 2);
    vkCmdDispatch(cb, 1, 1, 1);
    EXPECT(MUST(submit(finish(cb))), MAY_NOT_SUIT);
}

TEST(a_message_names_only_what_may_read_the_descriptor, RULES) {
    Scene scene = SCENE(.code = DOES(plane_or_cube_or_volume));
    scene_write(&scene, 1, 0, VIEW(3D), scene.sampler);
    scene_write(&scene, 0, 0, VIEW(3D), scene.sampler);
    EXPECT(draw(&scene), MAY_NOT_SUIT);
    EXPECT_TEXT("'plane'");
    EXPECT_TEXT("'cube'");
    expect_unnamed("'volume'");
    scene = SCENE(.code = DOES(plane_and_size_of_cube));
    scene_write(&scene, 0, 0, VIEW(CUBE), scene.sampler);
    EXPECT(draw(&scene), WRONG_TYPE);
    expect_unnamed("'cube'");
    scene = SCENE(.code = DOES(plane_and_second_cube), .slots = {{0, COMBINED, 2}});
    for (uint32_t element = 0; element < 2; element++)
        scene_write(&scene, 0, element, VIEW(CUBE), scene.sampler);
    EXPECT(draw(&scene), WRONG_TYPE);
    expect_unnamed("'cubes'");
}

TEST(a_view_suits_one_alias_as_a_whole, TEST_DRIVER) {
    static const TextureOptions views[] = {
        {0},
        {VK_IMAGE_VIEW_TYPE_CUBE, true},
        {VK_IMAGE_VIEW_TYPE_3D, true},
        {VK_IMAGE_VIEW_TYPE_1D, true},
        {.format = VK_FORMAT_D16_UNORM, .aspects = VK_IMAGE_ASPECT_DEPTH_BIT},
        {.format = VK_FORMAT_R32_UINT},
        {VK_IMAGE_VIEW_TYPE_CUBE, true, VK_FORMAT_R32_UINT},
    };
    static const struct {
        DrawCode code;
        const char *suits; // a letter for each view
    } rows[] = {
        {DOES(any_float_kind), "yyynynn"}, {DOES(plane_or_integer_cube), "ynnnyny"}, {DOES(shadow_or_cube), "nynnynn"}};
    for (size_t i = 0; i < LENGTH_OF(rows); i++) {
        Scene scene = SCENE(.code = rows[i].code);
        for (size_t view = 0; view < LENGTH_OF(views); view++) {
            scene_write(&scene, 0, 0, new_texture(views[view]).view, scene.sampler);
            if (rows[i].suits[view] == 'y')
                draw(&scene);
            else
                EXPECT(draw(&scene), MAY_NOT_SUIT);
        }
    }
}

TEST(layers_tell_aliases_apart, TEST_DRIVER) {
    Scene scene = SCENE(.code = DOES(plane_or_layers));
    run(&scene);
    scene_write(&scene, 0, 0, VIEW(2D_ARRAY), scene.sampler);
    run(&scene);
}

TEST(another_stage_excuses_no_sure_read, RULES) {
    const DrawCommand *command = &draw_commands[VERTEX_DRAW];
    Scene scenes[] = {SCENE(command, DOES(read_plane), .vertex_code = DOES(maybe_cube)),
                      SCENE(command, DOES(maybe_cube), .vertex_code = DOES(read_plane)),
                      SCENE(command, DOES(maybe_plane), .vertex_code = DOES(maybe_cube)),
                      SCENE(command, DOES(plane_and_maybe_cube))};
    for (size_t i = 0; i < LENGTH_OF(scenes); i++) {
        run(&scenes[i]);
        scene_write(&scenes[i], 0, 0, VIEW(CUBE), scenes[i].sampler);
        if (i >= 2) {
            run(&scenes[i]);
            continue;
        }
        EXPECT(draw(&scenes[i]), "vkCmdDraw-viewType-07752");
        EXPECT_TEXT(i ? "VK_SHADER_STAGE_VERTEX_BIT" : "VK_SHADER_STAGE_FRAGMENT_BIT");
        expect_unnamed("'cube'");
    }
}

TEST(a_shader_without_names_is_judged_alike, TEST_DRIVER) {
    static uint32_t words[LENGTH_OF(draw_variables_comp)];
    enum { HEADER_WORDS = 5, OP_NAME = 5 };
    memcpy(words, draw_variables_comp, sizeof(words));
    for (uint32_t *word = words + HEADER_WORDS; word < words + LENGTH_OF(words); word += *word >> 16) {
        if ((uint16_t)*word == OP_NAME && !strchr((const char *)&word[2], '('))
            word[2] = 0;
    }
    Scene scene = SCENE(.code = DRAW_FUNCTION(words, plane_and_maybe_cube));
    scene_write(&scene, 0, 0, VIEW(CUBE), scene.sampler);
    run(&scene);
}

TEST(a_mutable_descriptor_suits_one_of_its_variables, RULES) {
    Slot either = {0, MUTABLE, 1, .takes = {UNIFORM, STORAGE}};
    Scene scene = SCENE(.code = DOES(constants_or_storage), .slots = {either}, .is_blank = true);
    EXPECT(draw(&scene), INVALID);
    WRITE(scene.sets[0], 0, 0, 1, UNIFORM);
    run(&scene);
    WRITE(scene.sets[0], 0, 0, 1, STORAGE);
    run(&scene);
    scene = SCENE(.code = DOES(constants_and_maybe_storage), .slots = {either}, .is_blank = true);
    WRITE(scene.sets[0], 0, 0, 1, UNIFORM);
    run(&scene);
    WRITE(scene.sets[0], 0, 0, 1, STORAGE);
    EXPECT(draw(&scene), INVALID);
}
