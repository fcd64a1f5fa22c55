#include "checks/descriptors/creation.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"

static void check_pool_flags(Call *call, const VkDescriptorPoolCreateInfo *info) {
    const Device *device = call->device;
    VkDescriptorPoolCreateFlags flags = info->flags;
    VkDescriptorPoolCreateFlags any_sets = VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_SETS_BIT_NV;
    VkDescriptorPoolCreateFlags overallocation =
        flags & (any_sets | VK_DESCRIPTOR_POOL_CREATE_ALLOW_OVERALLOCATION_POOLS_BIT_NV);
    bool is_host_only = flags & VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT;
    check_flags(call, flags, KNOWN_VkDescriptorPoolCreateFlagBits, RULE_UNKNOWN_FLAGS, "pCreateInfo->flags");
    REPORT_IF(is_host_only && flags & VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT, call,
              RULE_HOST_ONLY_UPDATE_AFTER_BIND,
              "flags has both VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT and "
              "VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT.");
    REPORT_IF(is_host_only && !device->features.mutableDescriptorType, call, RULE_HOST_ONLY_FEATURE,
              "flags has VK_DESCRIPTOR_POOL_CREATE_HOST_ONLY_BIT_EXT, but mutableDescriptorType is not enabled.");
    REPORT_IF(overallocation && !device->features.descriptorPoolOverallocation, call, RULE_OVERALLOCATION_FEATURE,
              "flags has %s, but descriptorPoolOverallocation is not enabled.",
              say_flags(call, names_of_VkDescriptorPoolCreateFlagBits, overallocation));
    REPORT_IF(!info->maxSets && !(flags & any_sets), call, RULE_MAX_SETS_ZERO, "maxSets is 0.");
}

static void check_mutable_entries(Call *call, const VkDescriptorPoolCreateInfo *info) {
    uint32_t lists[32]; // those seen so far, which have no type in common
    uint32_t list_count = 0;
    for (uint32_t i = 0; i < info->poolSizeCount; i++) {
        if (info->pPoolSizes[i].type != VK_DESCRIPTOR_TYPE_MUTABLE_EXT)
            continue;
        if (FAULT_IF(!call->device->features.mutableDescriptorType, call, RULE_MUTABLE_FEATURE,
                     "pPoolSizes[%u] is for mutable descriptors, but mutableDescriptorType is not enabled.", i))
            return;
        uint32_t types = mutable_types_at(info->pNext, i);
        uint32_t other = 0;
        while (other < list_count && !(lists[other] & types))
            other++;
        if (other == list_count)
            lists[list_count++] = types;
        if (FAULT_IF(lists[other] != types, call, RULE_MUTABLE_OVERLAP,
                     "The type list of pPoolSizes[%u] partly overlaps that of an earlier mutable entry.", i))
            return;
    }
}

static void check_sizes(Call *call, const VkDescriptorPoolCreateInfo *info) {
    bool has_inline_blocks = false;
    for (uint32_t i = 0; i < info->poolSizeCount; i++) {
        VkDescriptorPoolSize size = info->pPoolSizes[i];
        bool is_inline = size.type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
        has_inline_blocks |= is_inline;
        REPORT_IF(descriptor_type_index(size.type) == COUNTER_UNKNOWN_TYPE && call_knows_every_value(call), call,
                  RULE_DESCRIPTOR_TYPE_UNKNOWN, "pPoolSizes[%u].type is %d, which has no meaning.", i,
                  (int32_t)size.type);
        REPORT_IF(!size.descriptorCount, call, RULE_POOL_SIZE_ZERO, "pPoolSizes[%u].descriptorCount, for %s, is 0.", i,
                  say_enum(call, names_of_VkDescriptorType, size.type));
        REPORT_IF(is_inline && size.descriptorCount % 4, call, RULE_INLINE_SIZE_ALIGNMENT,
                  "pPoolSizes[%u] has %u bytes of inline uniform blocks, which is not a multiple of 4.", i,
                  size.descriptorCount);
    }
    const VkDescriptorPoolInlineUniformBlockCreateInfo *blocks =
        chain_find(info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO);
    REPORT_IF(has_inline_blocks && !(blocks && blocks->maxInlineUniformBlockBindings), call, RULE_INLINE_INFO_MISSING,
              "pPoolSizes has inline uniform blocks, but maxInlineUniformBlockBindings is %s.",
              blocks ? "0" : "not given");
    check_mutable_entries(call, info);
}

static void check_engines(Call *call, const void *chain) {
    Device *device = call->device;
    const VkDataGraphProcessingEngineCreateInfoARM *info =
        chain_find(chain, VK_STRUCTURE_TYPE_DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM);
    if (!info || !info->pProcessingEngines || !device->capabilities.data_graph_extension)
        return;
    for (uint32_t i = 0; i < info->processingEngineCount; i++) {
        REPORT_IF(!physical_device_has_engine(device->instance, device->physical_device, info->pProcessingEngines[i]),
                  call, RULE_ENGINE_UNKNOWN, "No queue family reports the engine in pProcessingEngines[%u].", i);
    }
}

void check_create_descriptor_pool(Call *call, const VkDescriptorPoolCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, const VkDescriptorPool *output) {
    check_device_has_queues(call);
    check_allocator(call, allocator);
    check_output(call, output, "pDescriptorPool");
    if (!check_info(call, info,
                    INFO_RULES("pCreateInfo", VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                               chain_of_VkDescriptorPoolCreateInfo)))
        return;
    check_pool_flags(call, info);
    if (info->pPoolSizes)
        check_sizes(call, info);
    else
        REPORT_IF(info->poolSizeCount, call, RULE_POOL_SIZES_POINTER, "pPoolSizes is NULL, but poolSizeCount is %u.",
                  info->poolSizeCount);
    check_engines(call, info->pNext);
}
