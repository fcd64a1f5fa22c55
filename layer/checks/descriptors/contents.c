#include "checks/descriptors/contents.h"

#include "base/chain.h"
#include "checks/descriptors/set_phrases.h"

#include <inttypes.h>

const char *say_write(Call *call, const Write *write) {
    Command command = (Command)command_info[call->site.command].canonical;
    Text *text = call_temp_text(call);
    text_format(text,
                command == CMD_vkUpdateDescriptorSets             ? "pDescriptorWrites[%u]"
                : command == CMD_vkCreateDescriptorUpdateTemplate ? "pDescriptorUpdateEntries[%u]"
                                                                  : "Entry %u of the template",
                write->index);
    return text_string(text);
}

#define CONTENT_FAULT(broken, rule, problem, ...) \
    WRITE_FAULT_IF(broken, call, rule, "%s, for binding %u: descriptor %u " problem ".", say_write(call, write), \
                   write->binding, i, __VA_ARGS__)

static void check_buffers(Call *call, const Write *write, Contents contents) {
    uint32_t mask = offset_mask_for(call->device, contents);
    bool allows_null = call->device->features.nullDescriptor;
    bool told_of_null = false;
    bool told_of_range = false;
    bool told_of_offset = false;
    for (uint32_t i = 0; i < write->count; i++) {
        VkDescriptorBufferInfo info;
        memcpy(&info, write->data + i * write->stride, sizeof(info));
        if (!info.buffer) {
            told_of_null =
                told_of_null ||
                CONTENT_FAULT(!allows_null, RULE_NULL_BUFFER, "has a null buffer, but %s is not enabled",
                              "nullDescriptor") ||
                CONTENT_FAULT(info.offset || info.range != VK_WHOLE_SIZE, RULE_NULL_BUFFER_RANGE,
                              "has a null buffer, with offset %" PRIu64 " and range %" PRIu64, info.offset, info.range);
            continue;
        }
        told_of_range = told_of_range || CONTENT_FAULT(!info.range, RULE_BUFFER_RANGE_ZERO, "has a range of %d", 0);
        told_of_offset = told_of_offset ||
                         CONTENT_FAULT(info.offset & mask,
                                       contents == HOLDS_UNIFORMS ? RULE_UNIFORM_ALIGNMENT : RULE_STORAGE_ALIGNMENT,
                                       "has offset %" PRIu64 ", which is not a multiple of %u", info.offset, mask + 1);
    }
}

static void check_views(Call *call, const Write *write, Contents contents) {
    size_t offset = contents == HOLDS_TEXELS ? 0 : offsetof(VkDescriptorImageInfo, imageView);
    Rule rule = contents == HOLDS_TEXELS   ? RULE_NULL_TEXEL_VIEW
                : contents == HOLDS_IMAGES ? RULE_NULL_IMAGE_VIEW
                                           : RULE_NULL_ATTACHMENT_VIEW;
    for (uint32_t i = 0; i < write->count; i++) {
        if (CONTENT_FAULT(!word_at(write->data, i * write->stride + offset), rule, "of type %s has a null view%s",
                          say_type(call, write->type),
                          contents == HOLDS_ATTACHMENTS ? "" : ", but nullDescriptor is not enabled"))
            return;
    }
}

void check_contents(Call *call, const Write *write) {
    Contents contents = contents_of(write->type);
    if (LIKELY(contents_are_plain(call->device, *write)))
        return;
    if (contents == HOLDS_UNIFORMS || contents == HOLDS_STORAGE)
        check_buffers(call, write, contents);
    else if (contents == HOLDS_ATTACHMENTS || !call->device->features.nullDescriptor)
        check_views(call, write, contents);
}

// In each of these structures the count comes first.
static const struct {
    int32_t type;
    int32_t structure_type;
    Rule rule;
    const char *name;
} chained_contents[] = {
    {VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK,
     RULE_INLINE_DATA, "VkWriteDescriptorSetInlineUniformBlock"},
    {VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR,
     RULE_STRUCTURE_DATA, "VkWriteDescriptorSetAccelerationStructureKHR"},
    {VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_NV,
     RULE_NV_STRUCTURE_DATA, "VkWriteDescriptorSetAccelerationStructureNV"},
    {VK_DESCRIPTOR_TYPE_TENSOR_ARM, VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM, RULE_TENSOR_DATA,
     "VkWriteDescriptorSetTensorARM"},
};

void check_write_has_contents(Call *call, const VkWriteDescriptorSet *given, const Write *write) {
    Contents contents = contents_of(write->type);
    bool has_buffers = contents == HOLDS_UNIFORMS || contents == HOLDS_STORAGE;
    REPORT_IF(!write->data && (has_buffers || contents <= HOLDS_ATTACHMENTS), call,
              has_buffers ? RULE_BUFFER_INFOS_POINTER : RULE_IMAGE_INFOS_POINTER, "%s has type %s, but its %s is NULL.",
              say_write(call, write), say_type(call, write->type), has_buffers ? "pBufferInfo" : "pImageInfo");
    for (size_t i = 0; contents == HOLDS_OTHER && i < LENGTH_OF(chained_contents); i++) {
        if ((int32_t)write->type != chained_contents[i].type)
            continue;
        const VkBaseInStructure *chained = chain_find(given->pNext, chained_contents[i].structure_type);
        uint32_t count = chained ? *(const uint32_t *)(chained + 1) : 0;
        if (!FAULT_IF(!chained, call, chained_contents[i].rule, "%s has type %s, but no %s is chained to it.",
                      say_write(call, write), say_type(call, write->type), chained_contents[i].name))
            REPORT_IF(count != write->count, call, chained_contents[i].rule,
                      "%s has a descriptorCount of %u, but its %s gives %u.", say_write(call, write), write->count,
                      chained_contents[i].name, count);
    }
}
