// The rules on the descriptors that a write or a template gives, as far as the arguments alone decide.
#pragma once

#include "checks/common/call.h"

#include <string.h>

// A VkWriteDescriptorSet, or an entry of a template.
typedef struct {
    uint32_t index; // among its like
    uint32_t binding;
    uint32_t element;
    uint32_t count;
    VkDescriptorType type;
    const char *data; // its first descriptor; may be NULL, and need not be aligned
    size_t stride;
} Write;

typedef enum {
    HOLDS_SAMPLERS,
    HOLDS_IMAGES,
    HOLDS_ATTACHMENTS,
    HOLDS_TEXELS,
    HOLDS_UNIFORMS,
    HOLDS_STORAGE,
    HOLDS_OTHER
} Contents;

static inline Contents contents_of(VkDescriptorType type) {
    if (type >= VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER && type <= VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC)
        return type % 2 == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER % 2 ? HOLDS_UNIFORMS : HOLDS_STORAGE;
    if (type >= VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER && type <= VK_DESCRIPTOR_TYPE_STORAGE_IMAGE)
        return HOLDS_IMAGES;
    if (type == VK_DESCRIPTOR_TYPE_SAMPLER)
        return HOLDS_SAMPLERS;
    if (type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER || type == VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER)
        return HOLDS_TEXELS;
    return type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT || type == VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM ||
                   type == VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM
               ? HOLDS_ATTACHMENTS
               : HOLDS_OTHER;
}

// Only the pointer that suits the type is read, as the others may be garbage.
static inline Write write_of(const VkWriteDescriptorSet *given, uint32_t index) {
    Write write = {
        index, given->dstBinding, given->dstArrayElement, given->descriptorCount, given->descriptorType, NULL, 0};
    Contents contents = contents_of(write.type);
    if (contents == HOLDS_UNIFORMS || contents == HOLDS_STORAGE) {
        write.data = (const char *)given->pBufferInfo;
        write.stride = sizeof(VkDescriptorBufferInfo);
    } else if (contents <= HOLDS_ATTACHMENTS) {
        write.data = (const char *)given->pImageInfo;
        write.stride = sizeof(VkDescriptorImageInfo);
    } else if (contents == HOLDS_TEXELS) {
        write.data = (const char *)given->pTexelBufferView;
        write.stride = sizeof(VkBufferView);
    }
    return write;
}

static inline Write write_of_entry(const VkDescriptorUpdateTemplateEntry *entry, uint32_t index, const char *data) {
    return (Write){index,
                   entry->dstBinding,
                   entry->dstArrayElement,
                   entry->descriptorCount,
                   entry->descriptorType,
                   data ? data + entry->offset : NULL,
                   entry->stride};
}

static inline uint64_t word_at(const char *data, size_t offset) {
    uint64_t word;
    memcpy(&word, data + offset, sizeof(word));
    return word;
}

static inline uint32_t offset_mask_for(const Device *device, Contents contents) {
    return contents == HOLDS_UNIFORMS ? device->capabilities.uniform_offset_mask
                                      : device->capabilities.storage_offset_mask;
}

static ALWAYS_INLINE bool buffers_are_plain(const char *data, size_t stride, uint32_t count, uint32_t offset_mask) {
    for (; count; count--, data += stride) {
        if (UNLIKELY(!word_at(data, offsetof(VkDescriptorBufferInfo, buffer)) ||
                     !word_at(data, offsetof(VkDescriptorBufferInfo, range)) ||
                     word_at(data, offsetof(VkDescriptorBufferInfo, offset)) & offset_mask))
            return false;
    }
    return true;
}

static ALWAYS_INLINE bool views_are_plain(const char *data, size_t stride, uint32_t count, size_t offset) {
    for (; count; count--, data += stride) {
        if (UNLIKELY(!word_at(data, offset)))
            return false;
    }
    return true;
}

// False if any descriptor is null, empty or misaligned, and so needs a closer look. `data` is not NULL.
static ALWAYS_INLINE bool contents_are_plain(const Device *device, Write write) {
    Contents contents = contents_of(write.type);
    if (contents == HOLDS_UNIFORMS || contents == HOLDS_STORAGE)
        return buffers_are_plain(write.data, write.stride, write.count, offset_mask_for(device, contents));
    return contents == HOLDS_SAMPLERS || contents == HOLDS_OTHER ||
           views_are_plain(write.data, write.stride, write.count,
                           contents == HOLDS_TEXELS ? 0 : offsetof(VkDescriptorImageInfo, imageView));
}

// "pDescriptorWrites[2]", "pDescriptorUpdateEntries[2]" or "CallSite 2 of the template".
COLD const char *say_write(Call *call, const Write *write);

// A template has no ids of its own for most faults, so it reports those of a write.
#define WRITE_FAULT_IF(broken, call, rule, ...) \
    (UNLIKELY(broken) && FAULT_OF(call, CMD_vkUpdateDescriptorSets, rule, __VA_ARGS__))

// `data` is not NULL. Each rule is told once.
void check_contents(Call *call, const Write *write);
// The pointers and the chain.
void check_write_has_contents(Call *call, const VkWriteDescriptorSet *given, const Write *write);
