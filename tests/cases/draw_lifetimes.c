// Destroying what a draw uses: while it runs, before it is submitted, and before it is recorded.
#include "support/draws.h"
#include "support/test.h"

#include "shaders/draw_branch_comp.h"
#include "shaders/draw_rays_rgen.h"

#define VIEW_IN_FLIGHT "vkDestroyImageView-imageView-01026"
#define BUFFER_IN_FLIGHT "vkDestroyBuffer-buffer-00922"
#define MEMORY_IN_FLIGHT "vkFreeMemory-memory-00677"
#define INVALID "vkCmdDispatch-None-08114"

typedef enum { VIEW, IMAGE, IMAGE_MEMORY, THE_SAMPLER, BUFFER, BUFFER_MEMORY, PIPELINE, PARTS } Part;

static const char *const ids[PARTS] = {VIEW_IN_FLIGHT,
                                       "vkDestroyImage-image-01000",
                                       MEMORY_IN_FLIGHT,
                                       "vkDestroySampler-sampler-01082",
                                       BUFFER_IN_FLIGHT,
                                       MEMORY_IN_FLIGHT,
                                       "vkDestroyPipeline-pipeline-00765"};

static void free_memory(VkDeviceMemory memory) {
    forget(HANDLE_KEY(memory));
    vkFreeMemory(session.device, memory, NULL);
}

static void destroy_part(const Scene *scene, Part part) {
    if (part == VIEW)
        DESTROY(ImageView, scene->albedo.view);
    else if (part == IMAGE)
        DESTROY(Image, scene->albedo.image);
    else if (part == THE_SAMPLER)
        DESTROY(Sampler, scene->sampler);
    else if (part == BUFFER)
        DESTROY(Buffer, scene->result);
    else if (part == PIPELINE)
        DESTROY(Pipeline, scene->pipeline);
    else
        free_memory(part == IMAGE_MEMORY ? scene->albedo.memory : scene->result_memory);
}

static VkCommandBuffer drawing(const Scene *scene) {
    VkCommandBuffer cb = work();
    if (scene->options.is_pushed) {
        scene_push(scene, cb, 0, scene->albedo.view);
        scene_push(scene, cb, 1, scene->shadow.view);
    }
    return done(scene_draw(scene, cb));
}

TEST(in_flight, RULES | VARIANTS) {
    for (Part part = 0; part < PARTS; part++) {
        for (int way = 0; way < 8; way++) {
            Scene scene = SCENE(&draw_commands[way / 2], .is_pushed = way % 2);
            VkFence fence = new_fence();
            name_object(VK_OBJECT_TYPE_FENCE, HANDLE_KEY(fence), "frame done");
            MUST(SUBMIT(.run = {drawing(&scene)}, .fence = fence));
            EXPECT(destroy_part(&scene, part), "%s", ids[part]);
            EXPECT_TEXT("frame done");
            if (part != PIPELINE)
                EXPECT_TEXT(scene.options.command->name);
            MUST(wait_for_fence(fence));
            destroy_part(&scene, part);
        }
    }
}

TEST(before_the_submit, RULES | VARIANTS) {
    for (Part part = 0; part < PARTS; part++) {
        for (int is_pushed = 0; is_pushed < 2; is_pushed++) {
            Scene scene = SCENE(.is_pushed = is_pushed);
            VkCommandBuffer cb = drawing(&scene);
            MUST(submit(cb));
            wait_idle();
            destroy_part(&scene, part);
            EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
            EXPECT_TEXT("no longer valid");
        }
    }
}

TEST(before_the_draw, ANY_DRIVER | RULES) {
    for (Part part = 0; part < PIPELINE; part++) {
        Scene scene = SCENE(0);
        scene_draw(&scene, record());
        destroy_part(&scene, part);
        VkCommandBuffer cb = scene_bind(&scene, record());
        EXPECT(vkCmdDispatch(cb, 1, 1, 1), INVALID);
        EXPECT_TEXT(part == IMAGE_MEMORY || part == BUFFER_MEMORY ? "freed" : "destroyed");
    }
}

TEST(a_reused_handle_revives_nothing, RULES) {
    Scene scene = SCENE(0);
    VkImageViewCreateInfo info = view_info(scene.albedo.image, (TextureOptions){0});
    session.driver->reuse_handles = true;
    destroy_part(&scene, VIEW);
    assert_true(new_view(&info) == scene.albedo.view);
    EXPECT(scene_draw(&scene, record()), INVALID);
    scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler);
    MUST(submit(drawing(&scene)));
}

TEST(a_dead_descriptor_is_copied_as_dead, ANY_DRIVER | RULES) {
    Scene source = SCENE(0);
    Scene scene = SCENE(0);
    destroy_part(&source, VIEW);
    COPY_SET(source.sets[0], 1, scene.sets[0], 1, 1);
    scene_draw(&scene, record());
    COPY_SET(source.sets[0], 0, scene.sets[0], 0, 1);
    EXPECT(scene_draw(&scene, record()), INVALID);
}

TEST(only_used_elements_are_in_flight, RULES | VARIANTS) {
    Scene scene = SCENE(.code = draw_element_code, .slots = {{0, COMBINED, 3}});
    VkImageView used = READY_TEXTURE(0).view;
    scene_write(&scene, 0, 1, used, scene.sampler);
    VkCommandBuffer cb = drawing(&scene);
    MUST(submit(cb));
    destroy_part(&scene, VIEW);
    DESTROY(ImageView, scene.shadow.view);
    MUST(submit(cb));
    EXPECT(DESTROY(ImageView, used), VIEW_IN_FLIGHT);
    EXPECT_TEXT("Element 1 of binding 0");
    wait_idle();
    DESTROY(ImageView, used);
}

TEST(the_sampler_beside_a_null_view_is_in_flight, RULES | VARIANTS) {
    for (int way = 0; way < 3; way++) {
        Scene scene = SCENE(.slots = {{.flags = way == 1 ? AFTER_BIND : 0}}, .is_pushed = way == 2);
        scene.albedo.view = VK_NULL_HANDLE;
        if (scene.sets[0])
            scene_write(&scene, 0, 0, VK_NULL_HANDLE, scene.sampler);
        VkCommandBuffer cb = drawing(&scene);
        MUST(submit(cb));
        EXPECT(destroy_part(&scene, THE_SAMPLER), "%s", ids[THE_SAMPLER]);
        wait_idle();
        destroy_part(&scene, THE_SAMPLER);
        EXPECT(submit(cb), "%s", way == 1 ? INVALID : NOT_EXECUTABLE);
    }
}

TEST(a_bind_alone_uses_no_resource, VARIANTS) {
    Scene scene = SCENE(0);
    VkCommandBuffer cb = done(scene_bind(&scene, work()));
    MUST(submit(cb));
    for (Part part = 0; part < PIPELINE; part++)
        destroy_part(&scene, part);
    MUST(submit(cb));
    EXPECT(destroy_part(&scene, PIPELINE), "%s", ids[PIPELINE]);
    wait_idle();
    destroy_part(&scene, PIPELINE);
}

TEST(a_chosen_element_may_be_in_flight, VARIANTS) {
    Scene scene = SCENE(.code = draw_indexed_code, .slots = {{0, COMBINED, 3}});
    VkImageView beyond = READY_TEXTURE(0).view;
    scene_write(&scene, 0, 1, READY_TEXTURE(0).view, scene.sampler);
    scene_write(&scene, 0, 2, beyond, scene.sampler);
    VkCommandBuffer cb = drawing(&scene);
    MUST(submit(cb));
    DESTROY(ImageView, beyond);
    EXPECT(destroy_part(&scene, VIEW), ADVICE("resource-may-be-in-use"));
    EXPECT(submit(cb), ADVICE("descriptor-may-be-invalid"));
}

TEST(binding_flags_excuse, RULES | VARIANTS) {
    Scene scene =
        SCENE(.code = DRAW_CODE(draw_branch_comp), .slots = {{.flags = VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT}});
    VkCommandBuffer cb = drawing(&scene);
    MUST(submit(cb));
    destroy_part(&scene, VIEW);
    MUST(submit(cb));
    scene = SCENE(.slots = {{.flags = AFTER_BIND}});
    cb = drawing(&scene);
    destroy_part(&scene, VIEW);
    EXPECT(submit(cb), INVALID);
    VkImageView view = READY_TEXTURE(0).view;
    scene_write(&scene, 0, 0, view, scene.sampler);
    MUST(submit(cb));
    EXPECT(DESTROY(ImageView, view), VIEW_IN_FLIGHT);
    wait_idle();
    DESTROY(ImageView, view);
}

TEST(use_lasts_until_the_last_draw, RULES | NEEDS_STOPS) {
    for (int draws_again = 0; draws_again < 2; draws_again++) {
        Scene scene = SCENE(0);
        VkEvent event = new_event();
        VkCommandBuffer cb = scene_draw(&scene, record());
        set_event(cb, event, ALL_COMMANDS, ALL_COMMANDS);
        if (draws_again)
            vkCmdDispatch(cb, 1, 1, 1);
        MUST(submit(finish(cb)));
        see_event(event, true);
        if (draws_again) {
            EXPECT(destroy_part(&scene, VIEW), VIEW_IN_FLIGHT);
            EXPECT(scene_write(&scene, 0, 0, scene.albedo.view, scene.sampler), UPDATE_IN_FLIGHT);
            wait_idle();
        }
        destroy_part(&scene, VIEW);
    }
}

TEST(shader_objects, RULES | VARIANTS) {
    Scene scene = SCENE(0);
    VkShaderEXT shader = scene_shader(&scene);
    VkCommandBuffer cb = scene_bind(&scene, work());
    vkCmdBindShadersEXT(cb, 1, &(VkShaderStageFlagBits){VK_SHADER_STAGE_COMPUTE_BIT}, &shader);
    vkCmdDispatch(cb, 1, 1, 1);
    MUST(submit(cb = done(cb)));
    EXPECT(DESTROY(ShaderEXT, shader), "vkDestroyShaderEXT-shader-08482");
    EXPECT(destroy_part(&scene, VIEW), VIEW_IN_FLIGHT);
    wait_idle();
    DESTROY(ShaderEXT, shader);
    EXPECT(submit(cb), "%s", NOT_EXECUTABLE);
}

TEST(texel_buffers_and_acceleration_structures, RULES | VARIANTS | NEEDS_STOPS) {
    const VkDescriptorType types[] = {VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
                                      VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR};
    Scene scene =
        SCENE(&draw_commands[TRACE], DRAW_CODE(draw_rays_rgen), {{0, types[0], 1}, {1, types[1], 1}}, .is_blank = true);
    VkBuffer texels = bound_buffer(256, VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT, NULL);
    VkBufferView view = new_buffer_view(texels, VK_FORMAT_R32_SFLOAT);
    VkAccelerationStructureCreateInfoKHR info = {
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR,
        .buffer = bound_buffer(256, VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR, NULL), .size = 256};
    VkAccelerationStructureKHR world;
    MUST(vkCreateAccelerationStructureKHR(session.device, &info, NULL, &world));
    VkWriteDescriptorSetAccelerationStructureKHR worlds = {
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR, NULL, 1, &world};
    for (uint32_t i = 0; i < 2; i++)
        apply_write((VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, i ? &worlds : NULL, scene.sets[0], i,
                                           0, 1, types[i], .pTexelBufferView = &view});
    MUST(submit(drawing(&scene)));
    EXPECT(DESTROY(AccelerationStructureKHR, world), "vkDestroyAccelerationStructureKHR-accelerationStructure-02442");
    EXPECT(DESTROY(BufferView, view), "vkDestroyBufferView-bufferView-00936");
    EXPECT(DESTROY(Buffer, texels), BUFFER_IN_FLIGHT);
    EXPECT_TEXT("which needs it");
    EXPECT(DESTROY(Buffer, info.buffer), BUFFER_IN_FLIGHT);
    wait_idle();
    DESTROY(AccelerationStructureKHR, world);
    DESTROY(BufferView, view);
    DESTROY(Buffer, texels);
    DESTROY(Buffer, info.buffer);
}
