#include "checks/descriptors/contents.h"

#include "base/chain.h"
#include "checks/common/use_phrases.h"
#include "checks/descriptors/set_phrases.h"
#include "checks/descriptors/written_images.h"
#include "state/descriptors/storing.h"
#include "state/resources/buffer.h"

static void check_buffer_range(WrittenDescriptor *written, Resource *buffer, VkDescriptorBufferInfo info) {
    Call *call = written->call;
    bool is_uniform = written->write->holds == HOLDS_UNIFORMS;
    Limit limit = is_uniform ? LIMIT_maxUniformBufferRange : LIMIT_maxStorageBufferRange;
    uint64_t range = info.range == VK_WHOLE_SIZE ? buffer->size - info.offset : info.range;
    (void)(DESCRIPTOR_FAULT(info.offset >= buffer->size, written, RULE_BUFFER_OFFSET,
                            "has offset %" PRIu64 ", but %s has only %" PRIu64 " bytes", info.offset,
                            mention_created(call, buffer), buffer->size) ||
           DESCRIPTOR_FAULT(range > buffer->size - info.offset, written, RULE_BUFFER_RANGE,
                            "has offset %" PRIu64 " and range %" PRIu64 ", but %s has only %" PRIu64 " bytes",
                            info.offset, range, mention_created(call, buffer), buffer->size) ||
           DESCRIPTOR_FAULT(range > call->device->capabilities.limits[limit] &&
                                (is_uniform || !call->device->features.shader64BitIndexing),
                            written, is_uniform ? RULE_UNIFORM_RANGE_LIMIT : RULE_STORAGE_RANGE_LIMIT,
                            "takes %" PRIu64 " bytes of %s%s, but %s is %u", range, mention_resource(call, buffer),
                            info.range == VK_WHOLE_SIZE ? ", with VK_WHOLE_SIZE" : "", limit_names[limit],
                            call->device->capabilities.limits[limit]));
}

static void check_written_buffer(WrittenDescriptor *written) {
    Call *call = written->call;
    const Device *device = call->device;
    bool is_uniform = written->write->holds == HOLDS_UNIFORMS;
    VkDescriptorBufferInfo info;
    memcpy(&info, written->write->data + written->index * written->write->stride, sizeof(info));
    if (UNLIKELY(!info.buffer)) {
        (void)(DESCRIPTOR_FAULT(!device->features.nullDescriptor, written, RULE_NULL_BUFFER,
                                "has a null buffer, but %s is not enabled", "nullDescriptor") ||
               DESCRIPTOR_FAULT(info.offset || info.range != VK_WHOLE_SIZE, written, RULE_NULL_BUFFER_RANGE,
                                "has a null buffer, with offset %" PRIu64 " and range %" PRIu64, info.offset,
                                info.range));
        return;
    }
    uint32_t mask = is_uniform ? device->capabilities.uniform_offset_mask : device->capabilities.storage_offset_mask;
    (void)DESCRIPTOR_FAULT(!info.range, written, RULE_BUFFER_RANGE_ZERO, "has a range of %d", 0);
    (void)DESCRIPTOR_FAULT(info.offset & mask, written, is_uniform ? RULE_UNIFORM_ALIGNMENT : RULE_STORAGE_ALIGNMENT,
                           "has offset %" PRIu64 ", which is not a multiple of %u", info.offset, mask + 1);
    Resource *buffer = check_written_resource(written, TABLE_BUFFERS, HANDLE_KEY(info.buffer), RULE_WRITTEN_BUFFER,
                                              RULE_FOREIGN_BUFFER);
    if (UNLIKELY(!buffer))
        return;
    (void)DESCRIPTOR_FAULT(
        !(buffer->usage & (is_uniform ? VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT : VK_BUFFER_USAGE_STORAGE_BUFFER_BIT)),
        written, is_uniform ? RULE_UNIFORM_BUFFER_USAGE : RULE_STORAGE_BUFFER_USAGE,
        "has %s, whose usage lacks VK_BUFFER_USAGE_%s_BUFFER_BIT: it is %s", mention_created(call, buffer),
        is_uniform ? "UNIFORM" : "STORAGE", say_flags(call, names_of_VkBufferUsageFlagBits, buffer->usage));
    (void)(DESCRIPTOR_FAULT(!resource_valid_life(buffer), written, RULE_BUFFER_WITHOUT_MEMORY, "has %s",
                            say_lost_resource(call, buffer, LOAD(buffer->base.object.life))) ||
           DESCRIPTOR_FAULT(!LOAD(buffer->has_memory) && !device->may_miss_objects, written, RULE_BUFFER_WITHOUT_MEMORY,
                            "has %s, which has no memory bound", mention_created(call, buffer)));
    check_buffer_range(written, buffer, info);
    written->first_bad_offset = info.range == VK_WHOLE_SIZE
                                    ? 0
                                    : (uint32_t)min_u64(buffer->size - info.offset - info.range, NO_BAD_OFFSET - 1) + 1;
}

static void check_written_texel_view(WrittenDescriptor *written) {
    Call *call = written->call;
    uint64_t handle = write_word(written->write, written->index, 0);
    bool is_uniform = written->write->type == VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER;
    (void)DESCRIPTOR_FAULT(!handle && !call->device->features.nullDescriptor, written, RULE_NULL_TEXEL_VIEW,
                           "of type %s has a null view, but nullDescriptor is not enabled",
                           say_type(call, written->write->type));
    Resource *view = handle ? check_written_resource(written, TABLE_BUFFER_VIEWS, handle, RULE_WRITTEN_TEXEL_VIEW,
                                                     RULE_FOREIGN_TEXEL_VIEW)
                            : NULL;
    (void)DESCRIPTOR_FAULT(view && !(view->usage & (is_uniform ? VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT
                                                               : VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT)),
                           written, is_uniform ? RULE_UNIFORM_TEXEL_USAGE : RULE_STORAGE_TEXEL_USAGE,
                           "has %s, whose usage lacks VK_BUFFER_USAGE_%s_TEXEL_BUFFER_BIT: it is %s",
                           mention_created(call, view), is_uniform ? "UNIFORM" : "STORAGE",
                           say_flags(call, names_of_VkBufferUsageFlagBits, view->usage));
}

static void check_written_structure(WrittenDescriptor *written) {
    Call *call = written->call;
    uint64_t handle = write_word(written->write, written->index, 0);
    (void)DESCRIPTOR_FAULT(!handle && !call->device->features.nullDescriptor, written, RULE_NULL_STRUCTURE,
                           "has a null acceleration structure, but %s is not enabled", "nullDescriptor");
    AccelerationStructure *structure = handle ? check_written_resource(written, TABLE_STRUCTURES, handle,
                                                                       RULE_WRITTEN_STRUCTURE, RULE_FOREIGN_STRUCTURE)
                                              : NULL;
    (void)DESCRIPTOR_FAULT(structure && structure->is_bottom_level, written, RULE_BOTTOM_LEVEL_STRUCTURE,
                           "has %s, which was created as bottom-level", mention_created(call, &structure->resource));
}

static void check_descriptor(WrittenDescriptor *written) {
    Holds holds = written->write->holds;
    if (holds <= HOLDS_ATTACHMENTS)
        check_written_image(written);
    else if (holds == HOLDS_UNIFORMS || holds == HOLDS_STORAGE)
        check_written_buffer(written);
    else if (holds == HOLDS_TEXELS)
        check_written_texel_view(written);
    else
        check_written_structure(written);
}

bool check_contents(Call *call, SetUpdate *update, const Write *write, const SetLayoutInfo *layout_info, Destination to,
                    bool is_trial) {
    uint16_t told[TOLD_RULE_LIMIT];
    WrittenDescriptor written = {.call = call,
                                 .write = write,
                                 .layout_info = layout_info,
                                 .binding = to.binding,
                                 .told = told,
                                 .is_trial = is_trial};
    uint32_t count = update->staged_count;
    do {
        written.value = (DescriptorValue){.type = active_type_of(write->type)};
        written.first_bad_offset = NO_BAD_OFFSET;
        check_descriptor(&written);
        if (is_trial && UNLIKELY(written.is_in_doubt))
            return false;
        if (!is_trial && !to.binding)
            continue;
        uint32_t element = write->element + written.index;
        const Binding *binding = is_trial ? to.binding : binding_of_element(to.binding, &element);
        StagedDescriptor *staged = &update->staged[count];
        *staged = (StagedDescriptor){to.set, binding, element, written.first_bad_offset, written.value};
        if (LIKELY(count < update->staging_room))
            count++;
        else
            stage_beyond_room(update, staged);
    } while (++written.index < write->count);
    update->staged_count = count;
    return true;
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

// For the first two of those, whose pointer follows the count.
static void check_chained_data(Call *call, const Write *write, const VkWriteDescriptorSetInlineUniformBlock *chained) {
    bool is_inline = write->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
    REPORT_IF(!chained->pData && (is_inline || write->holds == HOLDS_STRUCTURES), call,
              is_inline ? RULE_INLINE_DATA_POINTER : RULE_WRITTEN_STRUCTURE,
              "%s has a chained structure whose %s is NULL.", say_write(call, write),
              is_inline ? "pData" : "pAccelerationStructures");
}

NOINLINE static void check_chained_contents(Call *call, const VkWriteDescriptorSet *given, const Write *write) {
    for (size_t i = 0; i < LENGTH_OF(chained_contents); i++) {
        if ((int32_t)write->type != chained_contents[i].type)
            continue;
        const VkWriteDescriptorSetInlineUniformBlock *chained =
            chain_find(given->pNext, chained_contents[i].structure_type);
        if (!chained) {
            REPORT(call, chained_contents[i].rule, "%s has type %s, but no %s is chained to it.",
                   say_write(call, write), say_type(call, write->type), chained_contents[i].name);
            return;
        }
        uint32_t count = chained->dataSize;
        bool is_inline = write->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
        Rule rule = !count && is_inline                          ? RULE_INLINE_DATA_EMPTY
                    : !count && write->holds == HOLDS_STRUCTURES ? RULE_STRUCTURES_EMPTY
                    : count % 4 && is_inline                     ? RULE_INLINE_DATA_SIZE
                                                                 : chained_contents[i].rule;
        if (!FAULT_IF(count != write->count, call, rule, "%s has a descriptorCount of %u, but its %s gives %u.",
                      say_write(call, write), write->count, chained_contents[i].name, count))
            check_chained_data(call, write, chained);
    }
}

void check_write_has_contents(Call *call, const VkWriteDescriptorSet *given, const Write *write) {
    if (UNLIKELY(write->holds >= HOLDS_STRUCTURES)) {
        check_chained_contents(call, given, write);
    } else if (UNLIKELY(!write->data)) {
        bool has_images = write->holds <= HOLDS_ATTACHMENTS;
        (void)FAULT_OF(call, has_images ? call->site.command : CMD_vkUpdateDescriptorSets,
                       has_images                     ? RULE_IMAGE_INFOS_POINTER
                       : write->holds == HOLDS_TEXELS ? RULE_WRITTEN_TEXEL_VIEW
                                                      : RULE_BUFFER_INFOS_POINTER,
                       "%s has type %s, but its %s is NULL.", say_write(call, write), say_type(call, write->type),
                       has_images                     ? "pImageInfo"
                       : write->holds == HOLDS_TEXELS ? "pTexelBufferView"
                                                      : "pBufferInfo");
    }
}
