#include "support/compute.h"

#include "support/actions.h"

VkPipeline compute_pipeline_of(VkPipelineLayout layout, DrawCode code, uint32_t constant) {
    VkSpecializationInfo values = {1, &(VkSpecializationMapEntry){0, 0, sizeof(constant)}, sizeof(constant), &constant};
    VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, NULL, 0,
                                        new_draw_stage(VK_SHADER_STAGE_COMPUTE_BIT, code), layout};
    info.stage.pSpecializationInfo = constant ? &values : NULL;
    VkPipeline pipeline;
    MUST(vkCreateComputePipelines(session.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));
    keep(VK_OBJECT_TYPE_PIPELINE, HANDLE_KEY(pipeline));
    return pipeline;
}

VkPipelineLayout layout_with_constants(const VkDescriptorSetLayout *sets, uint32_t count, VkShaderStageFlags stages,
                                       uint32_t bytes) {
    return pipeline_layout_from(
        (VkPipelineLayoutCreateInfo){.setLayoutCount = count,
                                     .pSetLayouts = sets,
                                     .pushConstantRangeCount = 1,
                                     .pPushConstantRanges = &(VkPushConstantRange){stages, 0, bytes}});
}

void write_combined(VkDescriptorSet set, uint32_t binding, uint32_t element, VkDescriptorImageInfo image) {
    apply_write(write_of_images(set, binding, element, 1, COMBINED, &image));
}

void record_range_transition(VkCommandBuffer cb, VkImage image, VkImageSubresourceRange range, VkImageLayout from,
                             VkImageLayout to) {
    VkImageMemoryBarrier transition = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                       .oldLayout = from,
                                       .newLayout = to,
                                       .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                       .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                       .image = image,
                                       .subresourceRange = range};
    vkCmdPipelineBarrier(cb, ALL_COMMANDS, ALL_COMMANDS, 0, 0, NULL, 0, NULL, 1, &transition);
}

void record_transition(VkCommandBuffer cb, VkImage image, VkImageLayout from, VkImageLayout to) {
    VkImageSubresourceRange all = {VK_IMAGE_ASPECT_COLOR_BIT, 0, VK_REMAINING_MIP_LEVELS, 0, VK_REMAINING_ARRAY_LAYERS};
    record_range_transition(cb, image, all, from, to);
}

Texture texture_in(VkImageLayout layout, Texture texture) {
    VkCommandBuffer cb = record();
    record_transition(cb, texture.image, VK_IMAGE_LAYOUT_UNDEFINED, layout);
    MUST(submit(finish(cb)));
    wait_idle();
    vkFreeCommandBuffers(session.device, usual_command_pool(FAMILY_UNIVERSAL), 1, &cb);
    return texture;
}
