// Layouts, sets and updates in the words of a test.
#pragma once

#include "support/objects.h"

#define STORAGE VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
#define DYNAMIC_UNIFORM VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC
#define DYNAMIC_STORAGE VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC
#define SAMPLER VK_DESCRIPTOR_TYPE_SAMPLER
#define INLINE_BLOCK VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK
#define MUTABLE VK_DESCRIPTOR_TYPE_MUTABLE_EXT
#define AFTER_BIND VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT
#define WHILE_PENDING VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT
#define VARIABLE VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT
#define HOST_ONLY VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT
#define UPDATE_IN_FLIGHT "vkUpdateDescriptorSets-None-03047"

typedef struct {
    uint32_t number;
    VkDescriptorType type;
    uint32_t count;
    VkDescriptorBindingFlags flags;
    VkShaderStageFlags stages; // 0 stands for compute
    bool has_samplers;
    VkDescriptorType takes[2]; // the types of a mutable binding, which are buffers
    const VkSampler *samplers; // immutable ones, where `has_samplers` gives the usual one
} Slot;

// With the update-after-bind flag if a binding needs it.
VkDescriptorSetLayout layout_of(const Slot *slots, uint32_t count, VkDescriptorSetLayoutCreateFlags flags);
#define LAYOUT_WITH(flags, ...) layout_of((Slot[]){__VA_ARGS__}, LENGTH_OF(((Slot[]){__VA_ARGS__})), flags)
#define LAYOUT(...) LAYOUT_WITH(0, __VA_ARGS__)

// From a pool of its own that has room for the layout that layout_of made last, and the flags that this needs.
VkDescriptorSet set_with(VkDescriptorSetLayout layout, VkDescriptorPoolCreateFlags flags, uint32_t variable_count);
#define SET(...) set_with(LAYOUT(__VA_ARGS__), 0, 0)

// Valid descriptors of a buffer or image type, samplers or inline bytes.
// They are the writer's own until the next call.
VkWriteDescriptorSet write_to(VkDescriptorSet set, uint32_t binding, uint32_t element, uint32_t count,
                              VkDescriptorType type);
void apply_write(VkWriteDescriptorSet write);
#define WRITE(...) apply_write(write_to(__VA_ARGS__))
// Of the usual layout's one descriptor.
void write_set(VkDescriptorSet set);

VkCopyDescriptorSet copy_of(VkDescriptorSet source, uint32_t source_binding, VkDescriptorSet destination,
                            uint32_t binding, uint32_t count);
void apply_copy(VkCopyDescriptorSet copy);
#define COPY_SET(...) apply_copy(copy_of(__VA_ARGS__))

VkDescriptorUpdateTemplateCreateInfo template_info(VkDescriptorSetLayout layout,
                                                   const VkDescriptorUpdateTemplateEntry *entries, uint32_t count);
// VK_NULL_HANDLE if the call is stopped.
VkDescriptorUpdateTemplate try_template(VkDescriptorUpdateTemplateCreateInfo info);
// Writes one buffer descriptor, through a new template for that layout.
void write_by_template(VkDescriptorSet set, VkDescriptorSetLayout layout, uint32_t binding, VkDescriptorType type);

// Fills a pool with that many sets and resets it, a few times. Returns the pool.
VkDescriptorPool make_transient(VkDescriptorPool pool, uint32_t sets);

// Binds the set as number 0.
void bind_with(VkCommandBuffer cb, VkDescriptorSet set, VkPipelineLayout layout);
// The same with a new pipeline layout. Returns the command buffer.
VkCommandBuffer bind_as(VkCommandBuffer cb, VkDescriptorSet set, VkDescriptorSetLayout layout);
