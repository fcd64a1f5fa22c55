// Sets, descriptor buffers and descriptor heaps unbind each other.
#include "support/draws.h"
#include "support/test.h"

#define NOT_BOUND "vkCmdDispatch-None-08600"
#define GRAPHICS VK_PIPELINE_BIND_POINT_GRAPHICS

static void dispatch(VkCommandBuffer cb) {
    vkCmdDispatch(cb, 1, 1, 1);
}

static void give_offsets(const Scene *scene, VkCommandBuffer cb, VkPipelineBindPoint point, uint32_t first,
                         uint32_t count) {
    vkCmdSetDescriptorBufferOffsetsEXT(cb, point, scene->layout, first, count, (uint32_t[2]){0}, (VkDeviceSize[2]){0});
}

static void push_both(const Scene *scene, VkCommandBuffer cb) {
    scene_push(scene, cb, 0, scene->albedo.view);
    scene_push(scene, cb, 1, scene->shadow.view);
}

// Returns the command's name.
static const char *use_heap(VkCommandBuffer cb, int way) {
    static const char *const names[] = {"vkCmdBindSamplerHeapEXT", "vkCmdBindResourceHeapEXT", "vkCmdPushDataEXT"};
    ((void(VKAPI_PTR *)(VkCommandBuffer, const void *))vkGetDeviceProcAddr(session.device, names[way]))(cb, NULL);
    return names[way];
}

TEST(a_heap_unbinds_all_else_at_every_bind_point, RULES) {
    for (int way = 0; way < 3 * (TRACE + 1); way++) {
        const DrawCommand *command = &draw_commands[way / 3];
        Scene scenes[] = {SCENE(command), SCENE(command, .is_pushed = true),
                          SCENE(command, .uses_descriptor_buffers = true)};
        for (const Scene *scene = scenes; scene < scenes + LENGTH_OF(scenes); scene++) {
            VkCommandBuffer cb = record();
            for (int round = 0; round < 2; round++) {
                if (scene->options.is_pushed)
                    push_both(scene, cb);
                if (scene->options.uses_descriptor_buffers)
                    give_offsets(scene, cb, scene->point, 0, 2);
                scene_draw(scene, cb);
                const char *name = use_heap(cb, way % 3);
                EXPECT(command->record(cb), "%s-None-08600", command->name);
                EXPECT_TEXT(name);
            }
        }
    }
}

TEST(what_was_pushed_before_a_heap_is_gone, RULES) {
    Scene scene = SCENE(.is_pushed = true);
    VkCommandBuffer cb = record();
    push_both(&scene, cb);
    use_heap(cb, 0);
    scene_push(&scene, cb, 0, scene.albedo.view);
    EXPECT(scene_draw(&scene, cb), "vkCmdDispatch-None-08114");
}

// For set 2, which no draw of these tests uses.
static void use_descriptor_buffer(VkCommandBuffer cb, VkPipelineLayout layout, VkPipelineBindPoint point, int way) {
    VkShaderStageFlags stage = point == GRAPHICS ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_COMPUTE_BIT;
    if (way == 0)
        vkCmdSetDescriptorBufferOffsetsEXT(cb, point, layout, 2, 1, &(uint32_t){0}, &(VkDeviceSize){0});
    else if (way == 1)
        LOOK_UP(vkCmdBindDescriptorBufferEmbeddedSamplersEXT)(cb, point, layout, 2);
    else if (way == 2)
        LOOK_UP(vkCmdSetDescriptorBufferOffsets2EXT)
    (cb, &(VkSetDescriptorBufferOffsetsInfoEXT){.stageFlags = stage, .layout = layout, .firstSet = 2, .setCount = 1});
    else LOOK_UP(vkCmdBindDescriptorBufferEmbeddedSamplers2EXT)(
        cb, &(VkBindDescriptorBufferEmbeddedSamplersInfoEXT){.stageFlags = stage, .layout = layout, .set = 2});
}

TEST(a_descriptor_buffer_at_any_number_unbinds_the_sets_of_its_bind_point, RULES) {
    Scene scene = SCENE(0);
    Scene buffers = SCENE(.uses_descriptor_buffers = true);
    VkPipelineLayout layout = new_pipeline_layout(
        (VkDescriptorSetLayout[]){buffers.set_layouts[0], buffers.set_layouts[1], buffers.set_layouts[1]}, 3);
    for (int way = 0; way < 4; way++) {
        VkCommandBuffer cb = scene_draw(&scene, record());
        LOOK_UP(vkCmdBindDescriptorBuffersEXT)(cb, 0, NULL);
        use_descriptor_buffer(cb, layout, GRAPHICS, way);
        dispatch(cb);
        use_descriptor_buffer(cb, layout, scene.point, way);
        EXPECT(dispatch(cb), NOT_BOUND);
        EXPECT_TEXT("unbind each other");
        scene_draw(&scene, cb);
    }
}

TEST(a_set_unbinds_descriptor_buffers, RULES) {
    Scene sets = SCENE(0);
    Scene scene = SCENE(.uses_descriptor_buffers = true);
    VkCommandBuffer cb = scene_bind(&scene, record());
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("To fix: Give that set an offset with vkCmdSetDescriptorBufferOffsetsEXT");
    give_offsets(&scene, cb, scene.point, 0, 2);
    vkCmdBindDescriptorSets(cb, GRAPHICS, sets.layout, 1, 1, &sets.sets[1], 0, NULL);
    dispatch(cb);
    scene_bind_set(&sets, cb, 1);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("unbind each other");
    EXPECT_TEXT("To fix: Give that set an offset with vkCmdSetDescriptorBufferOffsetsEXT");
    give_offsets(&scene, cb, scene.point, 0, 2);
    dispatch(cb);
}

TEST(pushed_descriptors_live_beside_descriptor_buffers, RULES) {
    Scene scene = SCENE(.is_pushed = true, .uses_descriptor_buffers = true);
    for (int pushes_first = 0; pushes_first < 2; pushes_first++) {
        VkCommandBuffer cb = scene_bind(&scene, record());
        if (pushes_first)
            push_both(&scene, cb);
        give_offsets(&scene, cb, scene.point, 1, 1);
        if (!pushes_first)
            push_both(&scene, cb);
        dispatch(cb);
        scene_push(&scene, cb, 0, TEXTURE(VK_IMAGE_VIEW_TYPE_CUBE, true).view);
        EXPECT(dispatch(cb), "vkCmdDispatch-viewType-07752");
    }
}

TEST(a_shader_object_for_descriptor_buffers_gets_their_fix, RULES) {
    Scene scene = SCENE(.uses_descriptor_buffers = true);
    VkCommandBuffer cb = record();
    vkCmdBindShadersEXT(cb, 1, &(VkShaderStageFlagBits){VK_SHADER_STAGE_COMPUTE_BIT},
                        &(VkShaderEXT){scene_shader(&scene)});
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("To fix: Give that set an offset with vkCmdSetDescriptorBufferOffsetsEXT");
    give_offsets(&scene, cb, scene.point, 0, 2);
    dispatch(cb);
}

TEST(sets_stay_bound_after_generated_commands, RULES) {
    Scene scene = SCENE(0);
    VkCommandBuffer cb = record();
    scene_bind_set(&scene, cb, 0);
    LOOK_UP(vkCmdExecuteGeneratedCommandsEXT)(cb, VK_FALSE, NULL);
    vkCmdBindPipeline(cb, scene.point, scene.pipeline);
    EXPECT(dispatch(cb), NOT_BOUND);
    EXPECT_TEXT("at set 1");
    scene_bind_set(&scene, cb, 1);
    dispatch(cb);
    MUST(submit(finish(cb)));
    EXPECT(DESTROY(ImageView, scene.albedo.view), "vkDestroyImageView-imageView-01026");
    wait_idle();
}
