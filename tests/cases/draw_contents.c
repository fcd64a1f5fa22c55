// However a descriptor came into its set, a draw finds what is there, and nothing else.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_variables_comp.h"

#define DOES(function) DRAW_FUNCTION(draw_variables_comp, function)
#define INVALID "vkCmdDispatch-None-08114"
#define WRONG_TYPE "vkCmdDispatch-viewType-07752"
#define NOT_COMPARABLE "vkCmdDispatch-None-06479"

static VkResult run(const Scene *scene, VkCommandBuffer cb) {
    VkResult result = submit(done(scene_draw(scene, cb)));
    wait_idle();
    return result;
}

static VkDescriptorImageInfo image_of(VkImageView view) {
    return (VkDescriptorImageInfo){usual_sampler(), view, VK_IMAGE_LAYOUT_GENERAL};
}

typedef enum { BY_WRITE, BY_TEMPLATE, BY_COPY, BY_PUSH, BY_PUSH_TEMPLATE, WAYS } Way;

// One update of three descriptors from binding 0 on, which rolls over into binding 1.
static void update_three(const Scene *scene, VkCommandBuffer cb, Way way, const VkDescriptorImageInfo images[3]) {
    VkWriteDescriptorSet write = scene_image_write(scene, 0, 0, images);
    write.descriptorCount = 3;
    VkDescriptorUpdateTemplateEntry entry = {0, 0, 3, COMBINED, 0, sizeof(*images)};
    VkDescriptorUpdateTemplateCreateInfo info = template_info(scene->set_layouts[0], &entry, 1);
    if (way == BY_WRITE) {
        apply_write(write);
    } else if (way == BY_TEMPLATE) {
        vkUpdateDescriptorSetWithTemplate(session.device, scene->sets[0], try_template(info), images);
    } else if (way == BY_COPY) {
        write.dstSet = SET({0, COMBINED, 1}, {3, COMBINED, 2});
        apply_write(write);
        COPY_SET(write.dstSet, 0, scene->sets[0], 0, 3);
    } else if (way == BY_PUSH) {
        vkCmdPushDescriptorSetKHR(cb, scene->point, scene->layout, 0, 1, &write);
    } else {
        info.templateType = VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS_KHR;
        info.pipelineBindPoint = scene->point;
        info.pipelineLayout = scene->layout;
        LOOK_UP(vkCmdPushDescriptorSetWithTemplateKHR)(cb, try_template(info), scene->layout, 0, images);
    }
}

TEST(an_update_rolls_over_into_the_next_binding, RULES | VARIANTS) {
    for (Way way = BY_WRITE; way < WAYS; way++) {
        Scene scene = SCENE(.slots = {{0, COMBINED, 2}}, .is_blank = true, .is_pushed = way >= BY_PUSH);
        VkImageView cube = READY_TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view;
        VkDescriptorImageInfo images[] = {image_of(scene.albedo.view), image_of(cube), image_of(scene.shadow.view)};
        VkCommandBuffer cb = work();
        update_three(&scene, cb, way, images);
        MUST(run(&scene, cb));
        images[2].imageView = scene.albedo.view;
        update_three(&scene, cb = work(), way, images);
        EXPECT(scene_draw(&scene, cb), NOT_COMPARABLE);
        images[2].imageView = VK_NULL_HANDLE;
        update_three(&scene, cb = work(), way, images);
        MUST(run(&scene, cb));
    }
}

TEST(each_draw_keeps_what_was_pushed_for_it, RULES | VARIANTS) {
    Scene scene =
        SCENE(.code = DOES(pushed_of_table), .slots = {{0, COMBINED, 2}}, .is_pushed = true, .has_push_constant = true);
    VkImageView cube = READY_TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view;
    for (uint32_t last_index = 0; last_index < 2; last_index++) {
        VkCommandBuffer cb = work();
        for (uint32_t plane = 0; plane < 2; plane++) {
            VkDescriptorImageInfo images[] = {image_of(cube), image_of(cube), image_of(cube)};
            images[plane].imageView = scene.albedo.view;
            update_three(&scene, cb, BY_PUSH, images);
            scene_push_constant(&scene, cb, plane ? last_index : 0);
            scene_draw(&scene, cb);
        }
        if (last_index)
            MUST(submit(done(cb)));
        else
            EXPECT(submit(done(cb)), WRONG_TYPE);
    }
}

TEST(an_index_is_pushed_while_another_pipeline_draws, RULES | VARIANTS) {
    Scene scene = SCENE(.code = DOES(pushed_of_table), .slots = {{0, COMBINED, 2}}, .has_push_constant = true);
    VkPipeline twin = scene_pipeline(&scene);
    name_object(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(twin), "twin");
    scene.options.code = (DrawCode)DOES(read_no_image);
    VkPipeline other = scene_pipeline(&scene);
    for (int is_twin = 0; is_twin < 2; is_twin++) {
        VkCommandBuffer cb = work();
        scene_push_constant(&scene, cb, 0);
        scene_push_constant(&scene, scene_draw(&scene, cb), 1);
        vkCmdBindPipeline(cb, scene.point, is_twin ? twin : other);
        vkCmdDispatch(cb, 1, 1, 1);
        vkCmdBindPipeline(cb, scene.point, scene.pipeline);
        vkCmdDispatch(cb, 1, 1, 1);
        EXPECT(submit(done(cb)), INVALID);
        assert_int_equal(strstr(last_message()->text, "'twin'") != NULL, is_twin);
    }
}

TEST(far_into_a_long_binding, RULES | VARIANTS) {
    for (int is_variable = 0; is_variable < 2; is_variable++) {
        Scene source = SCENE(.slots = {{0, COMBINED, 600}});
        Scene scene = SCENE(.code = DOES(far_in_table),
                            .slots = {{0, COMBINED, 300}, {1, COMBINED, 900, is_variable ? VARIABLE : 0}},
                            .variable_count = is_variable ? 1 : 0);
        EXPECT(scene_draw(&scene, work()), INVALID);
        EXPECT_TEXT("element 299 of binding 0");
        scene_write(&source, 0, 555, source.albedo.view, source.sampler);
        scene_write(&source, 0, 556, READY_TEXTURE(VK_IMAGE_VIEW_TYPE_3D, true).view, source.sampler);
        static const char *const ids[] = {INVALID, NULL, WRONG_TYPE, INVALID};
        for (uint32_t i = 0; i < LENGTH_OF(ids); i++) {
            VkCopyDescriptorSet copy = copy_of(source.sets[0], 0, scene.sets[0], 0, 300);
            copy.srcArrayElement = 554 + i - 299;
            apply_copy(copy);
            if (ids[i])
                EXPECT(scene_draw(&scene, work()), "%s", ids[i]);
            else
                MUST(run(&scene, work()));
        }
    }
}

TEST(a_copy_leaves_an_immutable_sampler_behind, RULES) {
    VkSampler linear = new_sampler((VkSamplerCreateInfo){.magFilter = VK_FILTER_LINEAR});
    VkSampler nearest = usual_sampler();
    Scene source = SCENE(0);
    Scene scene = SCENE(.slots = {{0, COMBINED, 1, .samplers = &nearest}});
    scene_write(&source, 0, 0, READY_TEXTURE(.format = DRIVER_UNFILTERED_FORMAT).view, linear);
    COPY_SET(source.sets[0], 0, scene.sets[0], 0, 1);
    EXPECT(scene_draw(&source, record()), "vkCmdDispatch-magFilter-04553");
    DESTROY(Sampler, linear);
    MUST(run(&scene, work()));
    COPY_SET(scene.sets[0], 0, source.sets[0], 0, 1);
    MUST(run(&source, work()));
}

TEST(a_mutable_table_is_filled_by_copies, RULES | VARIANTS) {
    Slot either = {0, MUTABLE, 1, AFTER_BIND, .takes = {UNIFORM, STORAGE}};
    Scene scene = SCENE(.code = DOES(constants_and_maybe_storage), .slots = {either}, .is_blank = true);
    VkCommandBuffer cb = done(scene_draw(&scene, work()));
    VkDescriptorSet source = SET({0, UNIFORM, 1, AFTER_BIND}, {1, STORAGE, 1, AFTER_BIND});
    COPY_SET(source, 0, scene.sets[0], 0, 1);
    EXPECT(submit(cb), INVALID);
    wait_idle();
    WRITE(source, 0, 0, 1, UNIFORM);
    WRITE(source, 1, 0, 1, STORAGE);
    COPY_SET(source, 1, scene.sets[0], 0, 1);
    EXPECT(submit(cb), INVALID);
    EXPECT_TEXT("is mutable");
    wait_idle();
    COPY_SET(source, 0, scene.sets[0], 0, 1);
    MUST(submit(cb));
}

// None of these may reach beyond what the set stores.
TEST(a_pushed_index_may_be_anything, RULES | VARIANTS) {
    static const uint32_t indices[] = {2, 255, 256, 1 << 20, INT32_MAX, UINT32_MAX - 2, UINT32_MAX - 1, UINT32_MAX};
    for (int is_pushed = 0; is_pushed < 2; is_pushed++) {
        Scene scene = SCENE(.code = DOES(pushed_of_table), .slots = {{0, COMBINED, 2}}, .is_pushed = is_pushed,
                            .has_push_constant = true);
        for (size_t i = 0; i < LENGTH_OF(indices); i++) {
            VkCommandBuffer cb = work();
            if (is_pushed)
                scene_push(&scene, cb, 0, scene.albedo.view);
            scene_push_constant(&scene, cb, indices[i]);
            EXPECT(run(&scene, cb), "vkCmdDispatch-None-10068");
        }
    }
}

TEST(a_view_of_no_known_type_or_format_is_not_judged, TEST_DRIVER) {
    Scene scene = SCENE(0);
    VkImageViewCreateInfo info = view_info(scene.albedo.image, (TextureOptions){.format = (VkFormat)INT32_MAX});
    info.viewType = (VkImageViewType)INT32_MAX;
    for (uint32_t binding = 0; binding < 2; binding++)
        scene_write(&scene, binding, 0, new_view(&info), scene.sampler);
    MUST(run(&scene, work()));
}
