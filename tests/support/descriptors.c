#include "support/descriptors.h"

#include "support/actions.h"
#include "support/session.h"

enum { MOST_SLOTS = 1024, MOST_DESCRIPTORS = 64 };

static struct {
    VkDescriptorPoolSize sizes[MOST_SLOTS];
    VkMutableDescriptorTypeListEXT lists[MOST_SLOTS];
    VkDescriptorType takes[MOST_SLOTS][2];
    uint32_t count;
    bool has_mutable;
    bool updates_after_bind;
} latest;

VkDescriptorSetLayout layout_of(const Slot *slots, uint32_t count, VkDescriptorSetLayoutCreateFlags flags) {
    static VkDescriptorSetLayoutBinding bindings[MOST_SLOTS];
    static VkDescriptorBindingFlags binding_flags[MOST_SLOTS];
    static VkMutableDescriptorTypeListEXT lists[MOST_SLOTS];
    VkSampler samplers[MOST_DESCRIPTORS];
    for (size_t i = 0; i < MOST_DESCRIPTORS; i++)
        samplers[i] = usual_sampler();
    VkDescriptorBindingFlags all_flags = 0;
    latest.count = 0;
    latest.has_mutable = false;
    for (uint32_t i = 0; i < count; i++) {
        const Slot *slot = &slots[i];
        bindings[i] = (VkDescriptorSetLayoutBinding){slot->number, slot->type, slot->count,
                                                     slot->stages ? slot->stages : VK_SHADER_STAGE_COMPUTE_BIT,
                                                     slot->has_samplers ? samplers : slot->samplers};
        all_flags |= binding_flags[i] = slot->flags;
        latest.takes[i][0] = slot->takes[0];
        latest.takes[i][1] = slot->takes[1];
        lists[i] = (VkMutableDescriptorTypeListEXT){(uint32_t)(!!slot->takes[0] + !!slot->takes[1]), latest.takes[i]};
        latest.has_mutable |= slot->type == MUTABLE;
        latest.lists[latest.count] = lists[i];
        latest.sizes[latest.count] = (VkDescriptorPoolSize){slot->type, slot->count};
        latest.count += slot->count != 0;
    }
    latest.updates_after_bind =
        all_flags & AFTER_BIND || flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT;
    VkMutableDescriptorTypeCreateInfoEXT types = {VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT, NULL,
                                                  count, lists};
    VkDescriptorSetLayoutBindingFlagsCreateInfo chain = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO, latest.has_mutable ? &types : NULL, count,
        binding_flags};
    return new_set_layout(
        bindings, count,
        flags | (latest.updates_after_bind ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT : 0), &chain);
}

VkDescriptorSet set_with(VkDescriptorSetLayout layout, VkDescriptorPoolCreateFlags flags, uint32_t variable_count) {
    VkMutableDescriptorTypeCreateInfoEXT types = {VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT, NULL,
                                                  latest.count, latest.lists};
    VkDescriptorPoolInlineUniformBlockCreateInfo blocks = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO, latest.has_mutable ? &types : NULL, 4};
    flags |= latest.updates_after_bind ? VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT : 0;
    VkDescriptorPool pool;
    MUST(try_descriptor_pool(&(VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, &blocks,
                                                           flags, 1, latest.count, latest.sizes},
                             &pool));
    VkDescriptorSetVariableDescriptorCountAllocateInfo counts = {
        VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO, NULL, 1, &variable_count};
    VkDescriptorSet set;
    MUST(try_set(pool, layout, variable_count ? &counts : NULL, &set));
    return set;
}

VkWriteDescriptorSet write_to(VkDescriptorSet set, uint32_t binding, uint32_t element, uint32_t count,
                              VkDescriptorType type) {
    static _Thread_local VkDescriptorBufferInfo buffers[MOST_DESCRIPTORS];
    static _Thread_local VkDescriptorImageInfo images[MOST_DESCRIPTORS];
    static _Thread_local VkBufferView views[MOST_DESCRIPTORS];
    static _Thread_local VkWriteDescriptorSetInlineUniformBlock block;
    // Views are made only if they are needed, as threads must find the usual objects made.
    bool is_texel = type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER || type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER;
    bool is_image = type == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER || type == VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE ||
                    type == VK_DESCRIPTOR_TYPE_STORAGE_IMAGE || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
    for (size_t i = 0; i < MOST_DESCRIPTORS; i++) {
        buffers[i] = (VkDescriptorBufferInfo){usual_buffer(), 0, 16};
        images[i] = (VkDescriptorImageInfo){usual_sampler(), is_image ? usual_image_view() : VK_NULL_HANDLE,
                                            VK_IMAGE_LAYOUT_GENERAL};
        views[i] = is_texel ? usual_buffer_view() : VK_NULL_HANDLE;
    }
    block = (VkWriteDescriptorSetInlineUniformBlock){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK, NULL,
                                                     count, buffers};
    return (VkWriteDescriptorSet){VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  type == INLINE_BLOCK ? &block : NULL,
                                  set,
                                  binding,
                                  element,
                                  count,
                                  type,
                                  images,
                                  buffers,
                                  views};
}

void apply_write(VkWriteDescriptorSet write) {
    vkUpdateDescriptorSets(session.device, 1, &write, 0, NULL);
}

void write_set(VkDescriptorSet set) {
    WRITE(set, 0, 0, 1, UNIFORM);
}

VkCopyDescriptorSet copy_of(VkDescriptorSet source, uint32_t source_binding, VkDescriptorSet destination,
                            uint32_t binding, uint32_t count) {
    return (VkCopyDescriptorSet){
        VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, NULL, source, source_binding, 0, destination, binding, 0, count};
}

void apply_copy(VkCopyDescriptorSet copy) {
    vkUpdateDescriptorSets(session.device, 0, NULL, 1, &copy);
}

VkDescriptorUpdateTemplateCreateInfo template_info(VkDescriptorSetLayout layout,
                                                   const VkDescriptorUpdateTemplateEntry *entries, uint32_t count) {
    return (VkDescriptorUpdateTemplateCreateInfo){.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO,
                                                  .descriptorUpdateEntryCount = count,
                                                  .pDescriptorUpdateEntries = entries,
                                                  .descriptorSetLayout = layout};
}

VkDescriptorUpdateTemplate try_template(VkDescriptorUpdateTemplateCreateInfo info) {
    VkDescriptorUpdateTemplate created;
    if (vkCreateDescriptorUpdateTemplate(session.device, &info, NULL, &created) != VK_SUCCESS)
        return VK_NULL_HANDLE;
    keep(VK_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE, HANDLE_KEY(created));
    return created;
}

void write_by_template(VkDescriptorSet set, VkDescriptorSetLayout layout, uint32_t binding, VkDescriptorType type) {
    VkDescriptorUpdateTemplate update =
        try_template(template_info(layout, &(VkDescriptorUpdateTemplateEntry){binding, 0, 1, type, 0, 0}, 1));
    vkUpdateDescriptorSetWithTemplate(session.device, set, update, &(VkDescriptorBufferInfo){usual_buffer(), 0, 16});
}

VkDescriptorPool make_transient(VkDescriptorPool pool, uint32_t sets) {
    for (int life = 0; life < 4; life++) {
        for (uint32_t i = 0; i < sets; i++)
            new_set(pool);
        MUST(reset_descriptor_pool(pool));
    }
    return pool;
}

void bind_with(VkCommandBuffer cb, VkDescriptorSet set, VkPipelineLayout layout) {
    vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, NULL);
}

VkCommandBuffer bind_as(VkCommandBuffer cb, VkDescriptorSet set, VkDescriptorSetLayout layout) {
    bind_with(cb, set, new_pipeline_layout(&layout, 1));
    return cb;
}
