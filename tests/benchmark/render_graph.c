#include "benchmark/render_graph.h"

#include "benchmark/work.h"
#include "shaders/benchmark_bindless_frag.h"
#include "shaders/benchmark_bindless_vert.h"
#include "shaders/benchmark_downsample_comp.h"
#include "support/random.h"

#define STAGES (FRAGMENT | VK_SHADER_STAGE_COMPUTE_BIT)
#define SAMPLED_IMAGE VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE
#define STORAGE_IMAGE VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
#define GENERAL VK_IMAGE_LAYOUT_GENERAL

enum {
    MOST_TEXTURES = 200000,
    SAMPLERS = 4,
    PIPELINES = 32,
    TARGETS = 12,
    LEVELS = 10,
    COMMAND_BUFFERS = 3,
    PASSES_EACH_BUFFER = 12,
    DRAWS_EACH_PASS = 200,
    DRAWS_EACH_PIPELINE = 25,
    STREAMED = 8, // textures in a frame
    IN_FLIGHT = 2,
    // The array of textures has the targets, the pyramid's levels, and then the others.
    FIRST_LEVEL = TARGETS,
    FIRST_TEXTURE = FIRST_LEVEL + LEVELS,
};

enum { SAMPLER_BINDING, MATERIAL_BINDING, TEXTURE_BINDING, IMAGE_BINDING };

static struct {
    uint32_t texture_count;
    uint64_t frame;
    uint64_t random;
    VkDescriptorSet set;
    VkPipelineLayout layout;
    VkPipeline pipelines[PIPELINES];
    VkPipeline downsample;
    VkBuffer indirect;
    PFN_vkCmdDrawIndirect draw_indirect;
    VkDeviceMemory memory;
    VkImage pyramid;
    VkSemaphore timeline;
    VkCommandBuffer buffers[IN_FLIGHT][COMMAND_BUFFERS];
    Texture targets[TARGETS];
    Texture textures[MOST_TEXTURES];
} graph;

static void write_image(uint32_t binding, uint32_t element, VkImageView view) {
    bool is_sampled = binding == TEXTURE_BINDING;
    VkDescriptorImageInfo image = {VK_NULL_HANDLE, view, is_sampled ? READ_ONLY : GENERAL};
    apply_write(write_of_images(graph.set, binding, element, 1, is_sampled ? SAMPLED_IMAGE : STORAGE_IMAGE, &image));
}

static void load_texture(VkCommandBuffer cb, uint32_t index) {
    graph.textures[index] = upload_texture(cb, graph.memory);
    write_image(TEXTURE_BINDING, FIRST_TEXTURE + index, graph.textures[index].view);
}

static void unload_textures(void) {
    for (uint32_t i = 0; i < graph.texture_count; i++)
        unload_texture(graph.textures[i]);
}

static void make_set_and_pipelines(void) {
    VkDescriptorSetLayout set_layout =
        LAYOUT({SAMPLER_BINDING, SAMPLER, SAMPLERS, 0, STAGES}, {MATERIAL_BINDING, STORAGE, 1, 0, STAGES},
               {TEXTURE_BINDING, SAMPLED_IMAGE, FIRST_TEXTURE + graph.texture_count, BINDLESS, STAGES},
               {IMAGE_BINDING, STORAGE_IMAGE, 1024, BINDLESS, STAGES});
    graph.set = set_with(set_layout, 0, 0);
    WRITE(graph.set, SAMPLER_BINDING, 0, SAMPLERS, SAMPLER);
    WRITE(graph.set, MATERIAL_BINDING, 0, 1, STORAGE);
    graph.layout = layout_with_constants(&set_layout, 1, STAGES, 3 * sizeof(uint32_t));
    for (size_t i = 0; i < PIPELINES; i++)
        graph.pipelines[i] = new_drawing_pipeline(graph.layout, (DrawCode)DRAW_CODE(benchmark_bindless_vert),
                                                  (DrawCode)DRAW_CODE(benchmark_bindless_frag));
    graph.downsample = compute_pipeline_of(graph.layout, (DrawCode)DRAW_CODE(benchmark_downsample_comp), 0);
}

static void make_targets(void) {
    for (uint32_t i = 0; i < TARGETS; i++) {
        graph.targets[i] =
            texture_in(READ_ONLY, TEXTURE(.usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT));
        write_image(TEXTURE_BINDING, i, graph.targets[i].view);
    }
    VkImageCreateInfo image = layered_image_info(LEVELS, 1);
    graph.pyramid = new_image(&image, NULL);
    for (uint32_t level = 0; level < LEVELS; level++) {
        VkImageViewCreateInfo info = view_info(graph.pyramid, (TextureOptions){0});
        info.subresourceRange.baseMipLevel = level;
        VkImageView view = new_view(&info);
        write_image(TEXTURE_BINDING, FIRST_LEVEL + level, view);
        write_image(IMAGE_BINDING, level, view);
    }
}

void prepare_render_graph(uint32_t textures) {
    graph.texture_count = textures;
    graph.frame = 0;
    graph.random = 1;
    make_set_and_pipelines();
    make_targets();
    graph.indirect = bound_buffer(256, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, NULL);
    graph.draw_indirect = (PFN_vkCmdDrawIndirect)vkGetDeviceProcAddr(session.device, "vkCmdDrawIndirect");
    graph.memory = new_memory();
    graph.timeline = new_timeline();
    for (size_t i = 0; i < IN_FLIGHT; i++) {
        for (size_t j = 0; j < COMMAND_BUFFERS; j++)
            graph.buffers[i][j] = new_command_buffer(usual_command_pool(0), VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    }
    VkCommandBuffer cb = graph.buffers[0][0];
    begin(cb);
    for (uint32_t i = 0; i < textures; i++)
        load_texture(cb, i);
    submit_and_wait(cb, new_fence());
    before_stop(unload_textures);
}

static void transition(VkCommandBuffer cb, VkImage image, uint32_t level, VkImageLayout from, VkImageLayout to) {
    VkImageMemoryBarrier2 barrier = {VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2,
                                     NULL,
                                     ALL_COMMANDS,
                                     VK_ACCESS_2_MEMORY_WRITE_BIT,
                                     ALL_COMMANDS,
                                     VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT,
                                     from,
                                     to,
                                     .image = image,
                                     .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, 1}};
    vkCmdPipelineBarrier2(cb, &(VkDependencyInfo){VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .imageMemoryBarrierCount = 1,
                                                  .pImageMemoryBarriers = &barrier});
}

static uint32_t first_streamed(uint64_t frame) {
    return (uint32_t)(frame * STREAMED % graph.texture_count);
}

// None of those that the next frames replace while this one is in flight.
static uint32_t any_texture(void) {
    uint32_t first = first_streamed(graph.frame + IN_FLIGHT);
    return FIRST_TEXTURE +
           (first + random_below(&graph.random, graph.texture_count - IN_FLIGHT * STREAMED)) % graph.texture_count;
}

// It discards its target, and reads the one before. Every fourth pass draws indirectly.
static void record_pass(VkCommandBuffer cb, uint32_t pass) {
    const Texture *target = &graph.targets[pass % TARGETS];
    push_label(cb, "A pass of the graph");
    transition(cb, target->image, 0, UNDEFINED, ATTACHMENT);
    begin_drawing_to(cb, target->view);
    for (uint32_t draw = 0; draw < DRAWS_EACH_PASS; draw++) {
        uint32_t indices[] = {any_texture(), (pass + TARGETS - 1) % TARGETS, draw};
        if (draw % DRAWS_EACH_PIPELINE == 0)
            vkCmdBindPipeline(cb, GRAPHICS, graph.pipelines[(pass + draw / DRAWS_EACH_PIPELINE) % PIPELINES]);
        vkCmdPushConstants(cb, graph.layout, STAGES, 0, sizeof(indices), indices);
        if (pass % 4 == 3)
            graph.draw_indirect(cb, graph.indirect, 0, 1, 0);
        else
            vkCmdDraw(cb, 3, 1, 0, 0);
    }
    vkCmdEndRendering(cb);
    transition(cb, target->image, 0, ATTACHMENT, READ_ONLY);
    vkCmdEndDebugUtilsLabelEXT(cb);
}

static void record_pyramid(VkCommandBuffer cb) {
    vkCmdBindPipeline(cb, DISPATCHES, graph.downsample);
    bind_with(cb, graph.set, graph.layout);
    for (uint32_t level = 0; level < LEVELS; level++) {
        uint32_t indices[] = {FIRST_LEVEL + level - 1, level};
        transition(cb, graph.pyramid, level, UNDEFINED, GENERAL);
        vkCmdPushConstants(cb, graph.layout, STAGES, 0, sizeof(indices), indices);
        vkCmdDispatch(cb, 8, 8, 1);
        transition(cb, graph.pyramid, level, GENERAL, READ_ONLY);
    }
}

double run_render_graph(void) {
    const VkCommandBuffer *buffers = graph.buffers[graph.frame % IN_FLIGHT];
    double start = now();
    if (graph.frame >= IN_FLIGHT)
        MUST(wait_for_value(graph.timeline, graph.frame + 1 - IN_FLIGHT));
    for (uint32_t i = 0; i < COMMAND_BUFFERS; i++)
        begin(buffers[i]);
    for (uint32_t i = 0; i < STREAMED; i++) {
        uint32_t index = (first_streamed(graph.frame) + i) % graph.texture_count;
        Texture replaced = graph.textures[index];
        load_texture(buffers[0], index);
        unload_texture(replaced);
    }
    for (uint32_t i = 0; i < COMMAND_BUFFERS; i++) {
        vkCmdBindDescriptorSets(buffers[i], GRAPHICS, graph.layout, 0, 1, &graph.set, 0, NULL);
        for (uint32_t pass = 0; pass < PASSES_EACH_BUFFER; pass++)
            record_pass(buffers[i], i * PASSES_EACH_BUFFER + pass);
        record_pyramid(buffers[i]);
        finish(buffers[i]);
    }
    MUST(SUBMIT(.run = {buffers[0], buffers[1], buffers[2]}, .signal = graph.timeline, .signal_value = ++graph.frame));
    return now() - start;
}
