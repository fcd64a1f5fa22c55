// A view and its sampler are judged together, wherever the sampler comes from and whenever each becomes known.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_pairs_comp.h"
#include "shaders/draw_two_samplers_spvasm.h"
#include "shaders/draw_variables_comp.h"

#define DOES(function) DRAW_FUNCTION(draw_pairs_comp, function)
#define SAMPLED VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE
#define UNFILTERED "vkCmdDispatch-magFilter-04553"
#define MAY_NOT_SUIT ADVICE("view-may-not-suit")

static VkSampler linear_sampler(void) {
    return new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR});
}

static VkImageView unfiltered_view(void) {
    return READY_TEXTURE(.format = DRIVER_UNFILTERED_FORMAT).view;
}

typedef enum { WRITTEN, LATE, IMMUTABLE, PUSHED, SOURCES } Source;

typedef struct {
    DrawCode code;
    bool is_far; // its samplers are in set 2
    bool has_pushed_index;
    Source images;
    Source samplers;
} Pairing;

// Element 0 of the samplers is never linear.
static Scene paired_scene(Pairing pairing, const VkSampler samplers[2]) {
    Slot sampler_slot = {!pairing.is_far, SAMPLER, 2, pairing.samplers == LATE ? AFTER_BIND : 0,
                         .samplers = pairing.samplers == IMMUTABLE ? samplers : NULL};
    SceneOptions options = {.code = pairing.code,
                            .slots = {{0, SAMPLED, 2, pairing.images == LATE ? AFTER_BIND : 0}, {1, SAMPLER, 2}},
                            .is_blank = true,
                            .is_pushed = pairing.images == PUSHED,
                            .has_push_constant = true,
                            .pushes_third = pairing.samplers == PUSHED};
    *(pairing.is_far ? &options.third : &options.slots[1]) = sampler_slot;
    return new_scene(options);
}

// To the set, or as a push if the scene has none.
static void give(const Scene *scene, VkCommandBuffer cb, uint32_t number, uint32_t binding, VkDescriptorType type,
                 const VkDescriptorImageInfo infos[2]) {
    VkWriteDescriptorSet write = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, scene->sets[number], binding, 0, 2, type, infos};
    if (write.dstSet)
        apply_write(write);
    else
        vkCmdPushDescriptorSetKHR(cb, scene->point, scene->layout, number, 1, &write);
}

// Each late descriptor is written only after the draw. `id` is NULL if there is no fault.
static void try_pairing(Pairing pairing, VkImageView view, VkSampler sampler, const char *id) {
    const VkSampler samplers[] = {usual_sampler(), sampler};
    const VkDescriptorImageInfo infos[] = {{samplers[0], READY_TEXTURE(0).view, VK_IMAGE_LAYOUT_GENERAL},
                                           {sampler, view, VK_IMAGE_LAYOUT_GENERAL}};
    Scene scene = paired_scene(pairing, samplers);
    VkCommandBuffer cb = work();
    bool is_late =
        pairing.images == LATE || pairing.samplers == LATE || pairing.has_pushed_index || (id && strstr(id, "WARNING"));
    for (int is_drawn = 0; is_drawn < 2; is_drawn++) {
        if (is_drawn == (pairing.images == LATE))
            give(&scene, cb, 0, 0, SAMPLED, infos);
        if (is_drawn == (pairing.samplers == LATE) &&
            (pairing.samplers != IMMUTABLE || (!pairing.is_far && pairing.images == PUSHED)))
            give(&scene, cb, pairing.is_far ? 2 : 0, !pairing.is_far, SAMPLER, infos);
        scene_push_constant(&scene, cb, 1);
        if (!is_drawn && id && !is_late)
            EXPECT(scene_draw(&scene, cb), "%s", id);
        else if (!is_drawn)
            scene_draw(&scene, cb);
    }
    cb = done(cb);
    if (id && is_late)
        EXPECT(submit(cb), "%s", id);
    else
        MUST(submit(cb));
    wait_idle();
    EXPECT_SILENCE();
}

static bool can_be_laid_out(Pairing pairing) {
    if (pairing.images == IMMUTABLE)
        return false;
    if (pairing.is_far)
        return pairing.images != PUSHED || pairing.samplers != PUSHED;
    return pairing.images == PUSHED ? pairing.samplers >= IMMUTABLE : pairing.samplers != PUSHED;
}

TEST(each_source_of_the_image_with_each_of_the_sampler, RULES | VARIANTS) {
    static const struct {
        Pairing pairing;
        const char *id;
    } rows[] = {
        {{DOES(near_sampler)}, UNFILTERED},
        {{DOES(far_sampler), true}, UNFILTERED},
        {{DOES(near_by_push), false, true}, UNFILTERED},
        {{DOES(far_by_push), true, true}, UNFILTERED},
        {{DOES(both_by_push), false, true}, UNFILTERED},
        {{DOES(image_by_push), true, true}, UNFILTERED},
        {{DOES(any_image)}, MAY_NOT_SUIT},
        {{DOES(any_sampler)}},
        {{DOES(each_with_its_own)}},
    };
    for (size_t i = 0; i < LENGTH_OF(rows) * SOURCES * SOURCES; i++) {
        Pairing pairing = rows[i / SOURCES / SOURCES].pairing;
        pairing.images = (Source)(i / SOURCES % SOURCES);
        pairing.samplers = (Source)(i % SOURCES);
        if (!can_be_laid_out(pairing))
            continue;
        try_pairing(pairing, unfiltered_view(), linear_sampler(), rows[i / SOURCES / SOURCES].id);
        try_pairing(pairing, unfiltered_view(), usual_sampler(), NULL);
        try_pairing(pairing, READY_TEXTURE(0).view, linear_sampler(), NULL);
        destroy_objects();
    }
}

TEST(a_combined_descriptor_that_is_written_late, RULES | VARIANTS) {
    for (int is_immutable = 0; is_immutable < 2; is_immutable++) {
        VkSampler linear = linear_sampler();
        Scene scene = SCENE(.slots = {{0, COMBINED, 1, AFTER_BIND, .samplers = is_immutable ? &linear : NULL}});
        VkCommandBuffer cb = done(scene_draw(&scene, work()));
        scene_write(&scene, 0, 0, unfiltered_view(), is_immutable ? usual_sampler() : linear);
        EXPECT(submit(cb), UNFILTERED);
        wait_idle();
        scene_write(&scene, 0, 0, scene.albedo.view, linear);
        MUST(submit(cb));
    }
}

TEST(an_immutable_sampler_goes_before_the_written_one, RULES) {
    const VkSampler samplers[] = {usual_sampler(), linear_sampler()};
    Scene scene = SCENE(.code = DRAW_FUNCTION(draw_variables_comp, pushed_of_table),
                        .slots = {{0, COMBINED, 2, .samplers = samplers}}, .has_push_constant = true);
    for (uint32_t element = 0; element < 2; element++) {
        scene_write(&scene, 0, element, unfiltered_view(), samplers[1 - element]);
        VkCommandBuffer cb = record();
        scene_push_constant(&scene, cb, element);
        finish(scene_draw(&scene, cb));
        if (element)
            EXPECT(submit(cb), UNFILTERED);
        else
            MUST(submit(cb));
        wait_idle();
    }
}

static Scene scene_with_far_samplers(VkImageView view, const VkSampler *immutable, VkSampler written) {
    Scene scene =
        paired_scene((Pairing){DOES(far_sampler), true, .samplers = immutable ? IMMUTABLE : WRITTEN}, immutable);
    const VkDescriptorImageInfo infos[] = {{written, view, VK_IMAGE_LAYOUT_GENERAL},
                                           {written, view, VK_IMAGE_LAYOUT_GENERAL}};
    give(&scene, NULL, 0, 0, SAMPLED, infos);
    if (!immutable)
        give(&scene, NULL, 2, 0, SAMPLER, infos);
    return scene;
}

TEST(the_image_is_judged_again_when_only_its_sampler_changes, RULES) {
    const VkSampler nearest[] = {usual_sampler(), usual_sampler()};
    const VkSampler linear[] = {linear_sampler(), linear_sampler()};
    VkImageView view = unfiltered_view();
    for (int immutables = 0; immutables < 4; immutables++) { // a bit for each of the two draws
        Scene first = scene_with_far_samplers(view, immutables & 1 ? nearest : NULL, nearest[0]);
        Scene second = scene_with_far_samplers(view, immutables & 2 ? linear : NULL, linear[0]);
        VkCommandBuffer cb = scene_draw(&first, record());
        if (immutables)
            vkCmdBindPipeline(cb, second.point, second.pipeline);
        scene_bind_set(&second, cb, 2);
        EXPECT(vkCmdDispatch(cb, 1, 1, 1), UNFILTERED);
    }
}

TEST(a_fetch_from_an_array_hides_no_sampling_of_it, TEST_DRIVER) {
    Scene scene = SCENE(.code = DRAW_FUNCTION(draw_variables_comp, fetch_any_plane), .slots = {{0, COMBINED, 2}});
    scene_write(&scene, 0, 1, unfiltered_view(), linear_sampler());
    MUST(submit(finish(scene_draw(&scene, record()))));
    VkCommandBuffer cb = scene_draw(&scene, record());
    scene.options.code = (DrawCode)DRAW_FUNCTION(draw_variables_comp, any_plane);
    scene.pipeline = scene_pipeline(&scene);
    EXPECT(submit(finish(scene_draw(&scene, cb))), MAY_NOT_SUIT);
}

TEST(one_image_with_its_own_sampler_and_another, RULES) {
    VkSampler unnormalized = new_sampler((VkSamplerCreateInfo){.unnormalizedCoordinates = VK_TRUE});
    Scene scene = SCENE(.code = DRAW_CODE(draw_two_samplers_spvasm));
    scene_write(&scene, 1, 0, scene.albedo.view, unnormalized);
    scene_draw(&scene, record());
    scene_write(&scene, 1, 0, scene.albedo.view, scene.sampler);
    scene_write(&scene, 0, 0, scene.albedo.view, unnormalized);
    EXPECT(scene_draw(&scene, record()), "vkCmdDispatch-None-08611");
}

TEST(a_conversion_decides_how_its_view_is_filtered, TEST_DRIVER) {
    VkSamplerYcbcrConversionInfo converts = {VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_INFO};
    TextureOptions options = {.format = VK_FORMAT_G8_B8R8_2PLANE_420_UNORM, .usage = VK_IMAGE_USAGE_SAMPLED_BIT};
    VkSamplerYcbcrConversionCreateInfo info = {VK_STRUCTURE_TYPE_SAMPLER_YCBCR_CONVERSION_CREATE_INFO, NULL,
                                               options.format};
    MUST(LOOK_UP(vkCreateSamplerYcbcrConversion)(session.device, &info, NULL, &converts.conversion));
    VkSampler sampler = new_sampler((VkSamplerCreateInfo){.pNext = &converts, .magFilter = VK_FILTER_LINEAR});
    VkImageViewCreateInfo view = view_info(ready_texture(options).image, options);
    view.pNext = &converts;
    Scene scene = SCENE(.code = DRAW_FUNCTION(draw_variables_comp, read_plane),
                        .slots = {{0, COMBINED, 1, .samplers = &sampler}}, .is_blank = true);
    scene_write(&scene, 0, 0, new_view(&view), VK_NULL_HANDLE);
    MUST(submit(finish(scene_draw(&scene, record()))));
    wait_idle();
    LOOK_UP(vkDestroySamplerYcbcrConversion)(session.device, converts.conversion, NULL);
}
