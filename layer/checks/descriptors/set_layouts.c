#include "checks/descriptors/set_layouts.h"

#include "base/chain.h"
#include "checks/common/parameters.h"
#include "checks/common/phrases.h"
#include "checks/descriptors/layout_bindings.h"
#include "checks/descriptors/layout_use.h"

#include <stdlib.h>

static void check_layout_create_flags(Call *call, VkDescriptorSetLayoutCreateFlags flags) {
#define FLAG(name) VK_DESCRIPTOR_SET_LAYOUT_CREATE_##name
    static const struct {
        VkDescriptorSetLayoutCreateFlags both;
        Rule rule;
    } clashes[] = {
        {FLAG(PUSH_DESCRIPTOR_BIT_KHR) | FLAG(HOST_ONLY_POOL_BIT_EXT), RULE_PUSH_AND_HOST_ONLY},
        {FLAG(UPDATE_AFTER_BIND_POOL_BIT) | FLAG(HOST_ONLY_POOL_BIT_EXT), RULE_LATE_AND_HOST_ONLY},
        {FLAG(DESCRIPTOR_BUFFER_BIT_EXT) | FLAG(UPDATE_AFTER_BIND_POOL_BIT), RULE_BUFFER_AND_LATE},
        {FLAG(DESCRIPTOR_BUFFER_BIT_EXT) | FLAG(HOST_ONLY_POOL_BIT_EXT), RULE_BUFFER_AND_HOST_ONLY},
    };
    const Device *device = call->device;
    check_flags(call, flags, KNOWN_VkDescriptorSetLayoutCreateFlagBits, RULE_UNKNOWN_FLAGS, "pCreateInfo->flags");
    for (size_t i = 0; i < LENGTH_OF(clashes); i++)
        REPORT_IF((flags & clashes[i].both) == clashes[i].both, call, clashes[i].rule,
                  "flags has %s, which exclude each other.",
                  say_flags(call, names_of_VkDescriptorSetLayoutCreateFlagBits, clashes[i].both));
    REPORT_IF(
        flags & FLAG(HOST_ONLY_POOL_BIT_EXT) && !device->features.mutableDescriptorType, call, RULE_HOST_ONLY_FEATURE,
        "flags has VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT, but mutableDescriptorType is not enabled.");
    REPORT_IF(flags & FLAG(EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT) && !(flags & FLAG(DESCRIPTOR_BUFFER_BIT_EXT)), call,
              RULE_EMBEDDED_WITHOUT_BUFFER,
              "flags has VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT without "
              "VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT.");
    REPORT_IF(flags & FLAG(PER_STAGE_BIT_NV) && !device->features.perStageDescriptorSet, call, RULE_PER_STAGE_FEATURE,
              "flags has VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV, but perStageDescriptorSet is not enabled.");
    if (flags & FLAG(PUSH_DESCRIPTOR_BIT_KHR))
        check_push_feature(call);
#undef FLAG
}

static int compare_keys(const void *a, const void *b) {
    return (*(const uint64_t *)a > *(const uint64_t *)b) - (*(const uint64_t *)a < *(const uint64_t *)b);
}

static void check_numbers_differ(Call *call, const VkDescriptorSetLayoutCreateInfo *info) {
    uint32_t ascending = 1;
    while (ascending < info->bindingCount &&
           info->pBindings[ascending - 1].binding < info->pBindings[ascending].binding)
        ascending++;
    if (ascending >= info->bindingCount)
        return;
    uint64_t *keys = memory_allocate(info->bindingCount, sizeof(*keys)); // a binding's number, above its index
    if (!keys) {
        device_ran_out_of_memory(call->device);
        return;
    }
    for (uint32_t i = 0; i < info->bindingCount; i++)
        keys[i] = (uint64_t)info->pBindings[i].binding << 32 | i;
    qsort(keys, info->bindingCount, sizeof(*keys), compare_keys);
    bool is_per_stage = info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PER_STAGE_BIT_NV;
    VkShaderStageFlags stages = 0; // of the earlier ones with the same number
    for (uint32_t i = 1; i < info->bindingCount; i++) {
        const VkDescriptorSetLayoutBinding *binding = &info->pBindings[(uint32_t)keys[i]];
        bool is_repeat = keys[i] >> 32 == keys[i - 1] >> 32;
        stages = is_repeat ? stages | info->pBindings[(uint32_t)keys[i - 1]].stageFlags : 0;
        if (FAULT_IF(is_repeat && (!is_per_stage || stages & binding->stageFlags), call,
                     is_per_stage ? RULE_PER_STAGE_TWICE : RULE_BINDING_TWICE,
                     "pBindings[%u] is for binding %u, and so is %s.", (uint32_t)keys[i], binding->binding,
                     is_per_stage ? "an earlier one with a stage in common" : "an earlier one"))
            break;
    }
    memory_free(keys);
}

static void check_dynamic_with_update_after_bind(LayoutCheck *check) {
    const VkDescriptorSetLayoutCreateInfo *info = check->info;
    uint32_t late = 0;
    while (check->flags && late < info->bindingCount &&
           !(check->flags[late] & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT))
        late++;
    // A dynamic buffer that has the flag itself has had its message.
    for (check->index = 0; check->flags && late < info->bindingCount && check->index < info->bindingCount;
         check->index++)
        (void)BINDING_FAULT(descriptor_type_is_dynamic(info->pBindings[check->index].descriptorType) &&
                                !(check->flags[check->index] & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT),
                            check, RULE_LATE_BINDING_WITH_DYNAMIC,
                            "is a dynamic buffer, but binding %u of the same layout is for update after bind",
                            info->pBindings[late].binding);
}

static void check_layout_size(Call *call, const VkDescriptorSetLayoutCreateInfo *info, bool is_created) {
    Device *device = call->device;
    uint64_t total = 0;
    for (uint32_t i = 0; i < info->bindingCount; i++)
        total += info->pBindings[i].descriptorType == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK
                     ? 1
                     : info->pBindings[i].descriptorCount;
    const uint32_t *limits = device->capabilities.limits;
    REPORT_IF(info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT_KHR &&
                  total > limits[LIMIT_maxPushDescriptors],
              call, RULE_PUSH_LAYOUT_SIZE,
              "The %u bindings add up to %" PRIu64 " descriptors, but maxPushDescriptors is %u.", info->bindingCount,
              total, limits[LIMIT_maxPushDescriptors]);
    // The driver is asked in the program's place, and only about a layout that is otherwise valid.
    if (!is_created || total <= limits[LIMIT_maxPerSetDescriptors] ||
        limits[LIMIT_maxPerSetDescriptors] == UINT32_MAX || call->faulty ||
        !NEXT(device, vkGetDescriptorSetLayoutSupport))
        return;
    VkDescriptorSetLayoutSupport support = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_SUPPORT,
                                            .supported = VK_TRUE};
    CALL_DOWN(device, vkGetDescriptorSetLayoutSupport, device->handle, info, &support);
    REPORT_IF(!support.supported, call, RULE_LAYOUT_UNSUPPORTED,
              "The %u bindings add up to %" PRIu64
              " descriptors, but maxPerSetDescriptors is %u, and vkGetDescriptorSetLayoutSupport refuses them.",
              info->bindingCount, total, limits[LIMIT_maxPerSetDescriptors]);
}

static void read_chain(LayoutCheck *check) {
    Call *call = check->call;
    const VkDescriptorSetLayoutBindingFlagsCreateInfo *flags =
        chain_find(check->info->pNext, VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);
    if (flags && flags->bindingCount &&
        !FAULT_IF(flags->bindingCount != check->info->bindingCount, call, RULE_BINDING_FLAGS_COUNT,
                  "The chained binding flags have a bindingCount of %u, but pCreateInfo has %u.", flags->bindingCount,
                  check->info->bindingCount) &&
        !FAULT_IF(!flags->pBindingFlags, call, RULE_BINDING_FLAGS_UNKNOWN, "pBindingFlags is NULL."))
        check->flags = flags->pBindingFlags;
    check->mutable_lists = chain_find(check->info->pNext, VK_STRUCTURE_TYPE_MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT);
    REPORT_IF(check->mutable_lists && check->mutable_lists->mutableDescriptorTypeListCount &&
                  !check->mutable_lists->pMutableDescriptorTypeLists,
              call, RULE_MUTABLE_LISTS_POINTER, "pMutableDescriptorTypeLists is NULL.");
}

static void check_set_layout_info(Call *call, const VkDescriptorSetLayoutCreateInfo *info, bool is_created) {
    if (!check_info(call, info,
                    INFO_RULES("pCreateInfo", VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                               chain_of_VkDescriptorSetLayoutCreateInfo)))
        return;
    check_layout_create_flags(call, info->flags);
    LayoutCheck check = {.call = call, .info = info};
    read_chain(&check);
    REPORT_IF(info->bindingCount && !info->pBindings, call, RULE_BINDINGS_POINTER,
              "pBindings is NULL, but bindingCount is %u.", info->bindingCount);
    if (!info->pBindings)
        return;
    for (uint32_t i = 0; i < info->bindingCount; i++)
        check.highest_number = (uint32_t)max_u64(check.highest_number, info->pBindings[i].binding);
    for (; check.index < info->bindingCount; check.index++)
        check_layout_binding(&check);
    check_numbers_differ(call, info);
    check_dynamic_with_update_after_bind(&check);
    check_layout_size(call, info, is_created);
}

void check_create_set_layout(Call *call, const VkDescriptorSetLayoutCreateInfo *info,
                             const VkAllocationCallbacks *allocator, const VkDescriptorSetLayout *output) {
    check_allocator(call, allocator);
    check_output(call, output, "pSetLayout");
    check_set_layout_info(call, info, true);
}

void check_set_layout_support(Call *call, const VkDescriptorSetLayoutCreateInfo *info,
                              const VkDescriptorSetLayoutSupport *output) {
    check_output(call, output, "pSupport");
    check_set_layout_info(call, info, false);
}
