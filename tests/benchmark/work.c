#include "benchmark/work.h"

#include <time.h>

enum { MOST_READ_SLOTS = 1 << 20 };

bool uses_real_time;
bool draws_warnings;

static void (*clean_ups[2])(void);
static size_t clean_up_count;

double now(void) {
    struct timespec time;
    clock_gettime(uses_real_time ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static int compare_times(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *times, size_t count) {
    qsort(times, count, sizeof(*times), compare_times);
    return times[count / 2];
}

void before_stop(void (*clean_up)(void)) {
    if (clean_up_count == LENGTH_OF(clean_ups))
        give_up("too many functions to call before the session stops");
    clean_ups[clean_up_count++] = clean_up;
}

void destroy_unkept_objects(void) {
    wait_idle();
    while (clean_up_count)
        clean_ups[--clean_up_count]();
}

void begin(VkCommandBuffer cb) {
    MUST(vkBeginCommandBuffer(cb, &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
}

void wait_and_reset(VkFence fence) {
    MUST(wait_for_fence(fence));
    MUST(vkResetFences(session.device, 1, &fence));
}

void submit_and_wait(VkCommandBuffer cb, VkFence fence) {
    MUST(SUBMIT(.run = {finish(cb)}, .fence = fence));
    wait_and_reset(fence);
}

void read_slots(VkQueryPool pool, uint32_t first, uint32_t count) {
    static uint64_t results[MOST_READ_SLOTS];
    MUST(vkGetQueryPoolResults(session.device, pool, first, count, count * sizeof(*results), results, sizeof(*results),
                               WIDE));
}

VkImageCreateInfo layered_image_info(uint32_t levels, uint32_t layers) {
    VkImageCreateInfo info = image_info((TextureOptions){0});
    info.extent = (VkExtent3D){2048, 2048, 1};
    info.mipLevels = levels;
    info.arrayLayers = layers;
    return info;
}

VkImageView unkept_view(VkImage image) {
    VkImageViewCreateInfo info = view_info(image, (TextureOptions){0});
    VkImageView view;
    MUST(vkCreateImageView(session.device, &info, NULL, &view));
    return view;
}

Texture upload_texture(VkCommandBuffer cb, VkDeviceMemory memory) {
    VkImageCreateInfo info =
        image_info((TextureOptions){.usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT});
    Texture texture = {.memory = memory};
    MUST(vkCreateImage(session.device, &info, NULL, &texture.image));
    vkGetImageMemoryRequirements(session.device, texture.image, &(VkMemoryRequirements){0});
    MUST(vkBindImageMemory(session.device, texture.image, memory, 0));
    texture.view = unkept_view(texture.image);
    record_transition(cb, texture.image, UNDEFINED, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL);
    record_transition(cb, texture.image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, READ_ONLY);
    return texture;
}

void unload_texture(Texture texture) {
    vkDestroyImageView(session.device, texture.view, NULL);
    vkDestroyImage(session.device, texture.image, NULL);
}

VkPipeline new_drawing_pipeline(VkPipelineLayout layout, DrawCode vertex, DrawCode fragment) {
    VkPipelineShaderStageCreateInfo stages[] = {new_draw_stage(VK_SHADER_STAGE_VERTEX_BIT, vertex),
                                                new_draw_stage(FRAGMENT, fragment)};
    VkGraphicsPipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
        .pNext = &(VkPipelineRenderingCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO, NULL, 0, 1,
                                                  &(VkFormat){VK_FORMAT_R8G8B8A8_UNORM}},
        .stageCount = LENGTH_OF(stages),
        .pStages = stages,
        .pVertexInputState =
            &(VkPipelineVertexInputStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO},
        .pInputAssemblyState =
            &(VkPipelineInputAssemblyStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
                                                      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST},
        .pViewportState =
            &(VkPipelineViewportStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, NULL, 0, 1,
                                                 &(VkViewport){0, 0, 4, 4, 0, 1}, 1, &(VkRect2D){.extent = {4, 4}}},
        .pRasterizationState =
            &(VkPipelineRasterizationStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
                                                      .lineWidth = 1},
        .pMultisampleState =
            &(VkPipelineMultisampleStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
                                                    .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT},
        .pColorBlendState =
            &(VkPipelineColorBlendStateCreateInfo){
                VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO, .attachmentCount = 1,
                .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 0xF}},
        .layout = layout,
    };
    VkPipeline pipeline;
    MUST(vkCreateGraphicsPipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

void begin_drawing_to(VkCommandBuffer cb, VkImageView target) {
    VkRenderingAttachmentInfo color = {VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, NULL, target, ATTACHMENT,
                                       .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR};
    vkCmdBeginRendering(cb, &(VkRenderingInfo){.sType = VK_STRUCTURE_TYPE_RENDERING_INFO,
                                               .renderArea.extent = {4, 4},
                                               .layerCount = 1,
                                               .colorAttachmentCount = 1,
                                               .pColorAttachments = &color});
}
