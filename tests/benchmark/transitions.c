#include "benchmark/transitions.h"

#include "benchmark/work.h"
#include "shaders/benchmark_filter_comp.h"

#define GENERAL VK_IMAGE_LAYOUT_GENERAL
#define STORAGE_IMAGE VK_DESCRIPTOR_TYPE_STORAGE_IMAGE

enum { LEVELS = 12, MOST_LAYERS = 2048, MOST_TEXTURES = 100000, UPLOADS_EACH_SUBMIT = 100, CHAIN_IMAGES = 8 };

static struct {
    uint32_t size;
    VkImage layered;
    VkDeviceMemory memory;
    VkPipelineLayout layout;
    VkPipeline pipeline;
    VkCommandBuffer cb;
    VkFence fence;
    VkImageView layers[MOST_LAYERS];
    Texture textures[MOST_TEXTURES];
} scene;

void prepare_uploads(uint32_t count) {
    scene.size = count;
    scene.memory = new_memory();
    scene.cb = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    scene.fence = new_fence();
}

double run_uploads(void) {
    double start = now();
    for (uint32_t first = 0; first < scene.size; first += UPLOADS_EACH_SUBMIT) {
        begin(scene.cb);
        for (uint32_t i = first; i < min_u32(first + UPLOADS_EACH_SUBMIT, scene.size); i++)
            scene.textures[i] = upload_texture(scene.cb, scene.memory);
        submit_and_wait(scene.cb, scene.fence);
    }
    for (uint32_t i = 0; i < scene.size; i++)
        unload_texture(scene.textures[i]);
    return (now() - start) / scene.size;
}

void prepare_chain(uint32_t count) {
    prepare_uploads(count);
    VkDescriptorSetLayout pushed = LAYOUT_WITH(VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR,
                                               {0, COMBINED, 1}, {1, STORAGE_IMAGE, 1}, {2, UNIFORM, 1});
    scene.layout = new_pipeline_layout(&pushed, 1);
    scene.pipeline = compute_pipeline_of(scene.layout, (DrawCode)DRAW_CODE(benchmark_filter_comp), 0);
    for (uint32_t i = 0; i < CHAIN_IMAGES; i++)
        scene.textures[i] = texture_in(READ_ONLY, TEXTURE(0));
}

static void dispatch_filter(VkImageView source, VkImageView destination) {
    VkDescriptorImageInfo images[] = {{usual_sampler(), source, READ_ONLY}, {VK_NULL_HANDLE, destination, GENERAL}};
    VkDescriptorBufferInfo weights = {usual_buffer(), 0, 16};
    VkWriteDescriptorSet writes[] = {write_of_images(VK_NULL_HANDLE, 0, 0, 1, COMBINED, &images[0]),
                                     write_of_images(VK_NULL_HANDLE, 1, 0, 1, STORAGE_IMAGE, &images[1]),
                                     write_of_buffer(VK_NULL_HANDLE, 2, UNIFORM, &weights)};
    vkCmdPushDescriptorSetKHR(scene.cb, DISPATCHES, scene.layout, 0, LENGTH_OF(writes), writes);
    vkCmdDispatch(scene.cb, 1, 1, 1);
}

double run_chain(void) {
    double start = now();
    begin(scene.cb);
    vkCmdBindPipeline(scene.cb, DISPATCHES, scene.pipeline);
    for (uint32_t i = 0; i < scene.size; i++) {
        const Texture *written = &scene.textures[(i + 1) % CHAIN_IMAGES];
        record_transition(scene.cb, written->image, READ_ONLY, GENERAL);
        dispatch_filter(scene.textures[i % CHAIN_IMAGES].view, written->view);
        record_transition(scene.cb, written->image, GENERAL, READ_ONLY);
    }
    submit_and_wait(scene.cb, scene.fence);
    return (now() - start) / scene.size;
}

void prepare_layers(uint32_t count) {
    prepare_chain(count);
    scene.textures[0] = texture_in(GENERAL, TEXTURE(0));
    VkImageCreateInfo image = layered_image_info(LEVELS, count);
    scene.layered = new_image(&image, NULL);
    VkImageViewCreateInfo view = view_info(scene.layered, (TextureOptions){0});
    for (uint32_t layer = 0; layer < count; layer++) {
        view.subresourceRange = (VkImageSubresourceRange){VK_IMAGE_ASPECT_COLOR_BIT, 0, LEVELS, layer, 1};
        scene.layers[layer] = new_view(&view);
    }
}

// Each layer is read once its levels are there, so the views of the earlier ones have been looked at.
double run_layer_moves(void) {
    double start = now();
    begin(scene.cb);
    vkCmdBindPipeline(scene.cb, DISPATCHES, scene.pipeline);
    record_transition(scene.cb, scene.layered, UNDEFINED, GENERAL);
    for (uint32_t layer = 0; layer < scene.size; layer++) {
        for (uint32_t level = 0; level < LEVELS; level++)
            record_range_transition(scene.cb, scene.layered,
                                    (VkImageSubresourceRange){VK_IMAGE_ASPECT_COLOR_BIT, level, 1, layer, 1}, GENERAL,
                                    READ_ONLY);
        dispatch_filter(scene.layers[layer], scene.textures[0].view);
    }
    submit_and_wait(scene.cb, scene.fence);
    return (now() - start) / (scene.size * LEVELS);
}
