// Compute pipelines, and the descriptor writes and layout transitions that their dispatches need.
#pragma once

#include "support/draws.h"

// `constant` is the value of specialization constant 0, unless it is 0.
VkPipeline compute_pipeline_of(VkPipelineLayout layout, DrawCode code, uint32_t constant);
// With that many bytes of push constants for those stages.
VkPipelineLayout layout_with_constants(const VkDescriptorSetLayout *sets, uint32_t count, VkShaderStageFlags stages,
                                       uint32_t bytes);

static inline VkWriteDescriptorSet write_of_images(VkDescriptorSet set, uint32_t binding, uint32_t element,
                                                   uint32_t count, VkDescriptorType type,
                                                   const VkDescriptorImageInfo *images) {
    return (VkWriteDescriptorSet){
        VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, binding, element, count, type, images};
}

static inline VkWriteDescriptorSet write_of_buffer(VkDescriptorSet set, uint32_t binding, VkDescriptorType type,
                                                   const VkDescriptorBufferInfo *buffer) {
    return (VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, binding, 0, 1, type, NULL, buffer};
}

// One combined image sampler.
void write_combined(VkDescriptorSet set, uint32_t binding, uint32_t element, VkDescriptorImageInfo image);

// A barrier of the first version, after and before all commands.
void record_range_transition(VkCommandBuffer cb, VkImage image, VkImageSubresourceRange range, VkImageLayout from,
                             VkImageLayout to);
// The same for the whole of a color image.
void record_transition(VkCommandBuffer cb, VkImage image, VkImageLayout from, VkImageLayout to);
// Takes a new color image to that layout, and waits until it is there. Returns the texture.
Texture texture_in(VkImageLayout layout, Texture texture);
