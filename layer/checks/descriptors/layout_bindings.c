#include "checks/descriptors/layout_bindings.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/set_phrases.h"

#define LAYOUT_FLAG(name) VK_DESCRIPTOR_SET_LAYOUT_CREATE_##name
#define BINDING_FLAG(name) VK_DESCRIPTOR_BINDING_##name##_BIT
// For a fault that the binding's type explains.
#define TYPE_FAULT(broken, rule, problem) \
    BINDING_FAULT(broken, check, rule, "has type %s, " problem, say_type(check->call, binding->descriptorType))

static void check_stages(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    const VkShaderStageFlags classic = VK_SHADER_STAGE_ALL_GRAPHICS | VK_SHADER_STAGE_COMPUTE_BIT;
    // Subpass shading and tile shading read attachments from stages of their own.
    VkShaderStageFlags readers = VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI |
                                 (check->call->device->features.tileShading ? VK_SHADER_STAGE_COMPUTE_BIT : 0);
    VkShaderStageFlags stages = binding->stageFlags;
    (void)(BINDING_FAULT(stages != VK_SHADER_STAGE_ALL && stages & ~KNOWN_VkShaderStageFlagBits &&
                             call_knows_every_value(check->call),
                         check, RULE_BINDING_STAGES_UNKNOWN,
                         "has 0x%x in stageFlags, which is not among its defined flags",
                         stages & ~(VkShaderStageFlags)KNOWN_VkShaderStageFlagBits) ||
           BINDING_FAULT(binding->descriptorType == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT && stages & ~readers, check,
                         RULE_INPUT_ATTACHMENT_STAGES, "is an input attachment, but has stageFlags %s",
                         say_flags(check->call, names_of_VkShaderStageFlagBits, stages)) ||
           BINDING_FAULT(check->info->flags & LAYOUT_FLAG(PER_STAGE_BIT_NV) && stages & ~classic, check,
                         RULE_PER_STAGE_STAGES, "has stageFlags %s, which a per-stage layout does not allow",
                         say_flags(check->call, names_of_VkShaderStageFlagBits, stages)));
}

static void check_immutable_samplers(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    Call *call = check->call;
    Sampler *first = NULL;
    for (uint32_t i = 0; i < binding->descriptorCount; i++) {
        uint64_t handle = HANDLE_KEY(binding->pImmutableSamplers[i]);
        Sampler *sampler = device_child(call->device, TABLE_SAMPLERS, handle);
        bool is_sure = !call->device->may_miss_objects || !handle ||
                       handle_table_find(&call->device->tables[TABLE_SAMPLERS].handles, handle);
        if (BINDING_FAULT(!sampler && is_sure, check, RULE_IMMUTABLE_SAMPLER_HANDLE,
                          "has 0x%" PRIx64 " as pImmutableSamplers[%u], which is not a live VkSampler", handle, i))
            return;
        if (!sampler || !LOAD(sampler->resource.is_known))
            continue;
        first = first ? first : sampler;
        if (BINDING_FAULT(sampler->info.has_custom_border, check, RULE_IMMUTABLE_CUSTOM_BORDER,
                          "has the immutable %s, which has a custom border color",
                          mention_resource(call, &sampler->resource)) ||
            BINDING_FAULT(sampler->info.conversion && binding->descriptorType == VK_DESCRIPTOR_TYPE_SAMPLER, check,
                          RULE_CONVERSION_IN_SAMPLER_BINDING, "is for samplers alone, but %s has a Y'CbCr conversion",
                          mention_resource(call, &sampler->resource)) ||
            BINDING_FAULT(!sampler->info.conversion != !first->info.conversion &&
                              binding->descriptorType != VK_DESCRIPTOR_TYPE_SAMPLER,
                          check, RULE_MIXED_CONVERSIONS, "has %s and %s, of which only one has a Y'CbCr conversion",
                          mention_resource(call, &first->resource), mention_resource(call, &sampler->resource)))
            return;
    }
}

static void check_mutable_list(LayoutCheck *check, const VkMutableDescriptorTypeListEXT *list) {
    Call *call = check->call;
    uint32_t seen = 0;
    if (BINDING_FAULT(!list->descriptorTypeCount, check, RULE_MUTABLE_LIST_EMPTY,
                      "is mutable, but its list has %d types", 0) ||
        BINDING_FAULT(!list->pDescriptorTypes, check, RULE_MUTABLE_TYPES_POINTER,
                      "is mutable, but its list's %s is NULL", "pDescriptorTypes"))
        return;
    for (uint32_t i = 0; list->pDescriptorTypes && i < list->descriptorTypeCount; i++) {
        VkDescriptorType type = list->pDescriptorTypes[i];
        bool is_unknown = descriptor_type_index(type) == COUNTER_UNKNOWN_TYPE;
        Rule rule = type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT              ? RULE_MUTABLE_LISTS_MUTABLE
                    : type == VK_DESCRIPTOR_TYPE_STORAGE_BUFFER_DYNAMIC ? RULE_MUTABLE_LISTS_DYNAMIC_STORAGE
                    : type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC ? RULE_MUTABLE_LISTS_DYNAMIC_UNIFORM
                    : type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK   ? RULE_MUTABLE_LISTS_INLINE
                                                                        : RULE_COUNT;
        if (BINDING_FAULT(rule != RULE_COUNT, check, rule, "lists %s, which a mutable descriptor cannot take",
                          say_type(call, type)) ||
            BINDING_FAULT(is_unknown ? call_knows_every_value(call) : seen & TYPE_BIT(type), check,
                          RULE_MUTABLE_LIST_INVALID, "lists %s%s", say_type(call, type),
                          is_unknown ? ", which has no meaning" : " twice"))
            return;
        seen |= TYPE_BIT(type);
    }
}

static void check_mutability(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    const VkMutableDescriptorTypeCreateInfoEXT *lists = check->mutable_lists;
    bool has_list = lists && check->index < lists->mutableDescriptorTypeListCount;
    const VkMutableDescriptorTypeListEXT *list =
        has_list && lists->pMutableDescriptorTypeLists ? &lists->pMutableDescriptorTypeLists[check->index] : NULL;
    if (binding->descriptorType != VK_DESCRIPTOR_TYPE_MUTABLE_EXT) {
        (void)TYPE_FAULT(list && list->descriptorTypeCount, RULE_LIST_WITHOUT_MUTABLE,
                         "but a list of mutable types too");
        return;
    }
    (void)TYPE_FAULT(binding->pImmutableSamplers, RULE_MUTABLE_WITH_SAMPLERS, "but pImmutableSamplers is not NULL");
    if (!TYPE_FAULT(!check->call->device->features.mutableDescriptorType, RULE_MUTABLE_BINDING_FEATURE,
                    "but mutableDescriptorType is not enabled") &&
        !TYPE_FAULT(!has_list, RULE_MUTABLE_WITHOUT_LIST,
                    "but no chained VkMutableDescriptorTypeCreateInfoEXT has a list for it") &&
        list)
        check_mutable_list(check, list);
}

static void check_inline_block(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    const Device *device = check->call->device;
    uint32_t limit = device->capabilities.limits[LIMIT_maxInlineUniformBlockSize];
    if (TYPE_FAULT(!device->features.inlineUniformBlock, RULE_INLINE_BLOCK_FEATURE,
                   "but inlineUniformBlock is not enabled"))
        return;
    (void)BINDING_FAULT(binding->descriptorCount % 4, check, RULE_INLINE_BLOCK_ALIGNMENT,
                        "is an inline uniform block of %u bytes, which is not a multiple of 4",
                        binding->descriptorCount);
    (void)BINDING_FAULT(
        binding->descriptorCount > limit && !(check->info->flags & LAYOUT_FLAG(DESCRIPTOR_BUFFER_BIT_EXT)), check,
        RULE_INLINE_BLOCK_SIZE, "is an inline uniform block of %u bytes, but maxInlineUniformBlockSize is %u",
        binding->descriptorCount, limit);
}

static void check_against_layout_flags(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    VkDescriptorSetLayoutCreateFlags flags = check->info->flags;
    VkDescriptorType type = binding->descriptorType;
    if (flags & LAYOUT_FLAG(PUSH_DESCRIPTOR_BIT_KHR)) {
        (void)TYPE_FAULT(descriptor_type_is_dynamic(type), RULE_PUSH_LAYOUT_DYNAMIC, "which cannot be pushed");
        (void)TYPE_FAULT(type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK, RULE_PUSH_LAYOUT_INLINE,
                         "which cannot be pushed");
        (void)TYPE_FAULT(type == VK_DESCRIPTOR_TYPE_MUTABLE_EXT, RULE_PUSH_LAYOUT_MUTABLE, "which cannot be pushed");
    }
    (void)TYPE_FAULT(flags & LAYOUT_FLAG(DESCRIPTOR_BUFFER_BIT_EXT) && descriptor_type_is_dynamic(type),
                     RULE_BUFFER_LAYOUT_DYNAMIC, "which a descriptor buffer cannot have");
    if (flags & LAYOUT_FLAG(EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT))
        (void)(TYPE_FAULT(type != VK_DESCRIPTOR_TYPE_SAMPLER, RULE_EMBEDDED_TYPE,
                          "but the layout is for embedded samplers") ||
               BINDING_FAULT(binding->descriptorCount > 1, check, RULE_EMBEDDED_COUNT, "has %u embedded samplers",
                             binding->descriptorCount) ||
               BINDING_FAULT(binding->descriptorCount && !binding->pImmutableSamplers, check,
                             RULE_EMBEDDED_WITHOUT_SAMPLER, "is embedded, but its %s is NULL", "pImmutableSamplers"));
}

static void check_update_after_bind_feature(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding) {
    const Device *device = check->call->device;
#define TYPE(name) TYPE_BIT(VK_DESCRIPTOR_TYPE_##name)
#define NEEDS(types, feature, rule) \
    { types, device->feature, rule, &#feature[sizeof("features")] }
    const struct {
        uint32_t types;
        bool is_enabled;
        Rule rule;
        const char *name;
    } needs[] = {
        NEEDS(TYPE(UNIFORM_BUFFER), features.descriptorBindingUniformBufferUpdateAfterBind, RULE_LATE_UNIFORM_BUFFER),
        NEEDS(TYPE(SAMPLER) | TYPE(COMBINED_IMAGE_SAMPLER) | TYPE(SAMPLED_IMAGE),
              features.descriptorBindingSampledImageUpdateAfterBind, RULE_LATE_SAMPLED_IMAGE),
        NEEDS(TYPE(STORAGE_IMAGE), features.descriptorBindingStorageImageUpdateAfterBind, RULE_LATE_STORAGE_IMAGE),
        NEEDS(TYPE(STORAGE_BUFFER), features.descriptorBindingStorageBufferUpdateAfterBind, RULE_LATE_STORAGE_BUFFER),
        NEEDS(TYPE(UNIFORM_TEXEL_BUFFER), features.descriptorBindingUniformTexelBufferUpdateAfterBind,
              RULE_LATE_UNIFORM_TEXELS),
        NEEDS(TYPE(STORAGE_TEXEL_BUFFER), features.descriptorBindingStorageTexelBufferUpdateAfterBind,
              RULE_LATE_STORAGE_TEXELS),
        NEEDS(TYPE(INLINE_UNIFORM_BLOCK), features.descriptorBindingInlineUniformBlockUpdateAfterBind,
              RULE_LATE_INLINE_BLOCK),
        NEEDS(TYPE(ACCELERATION_STRUCTURE_KHR) | TYPE(ACCELERATION_STRUCTURE_NV),
              features.descriptorBindingAccelerationStructureUpdateAfterBind, RULE_LATE_ACCELERATION_STRUCTURE),
    };
#undef NEEDS
#undef TYPE
    for (size_t i = 0; i < LENGTH_OF(needs); i++)
        (void)BINDING_FAULT(needs[i].types & TYPE_BIT(binding->descriptorType) && !needs[i].is_enabled, check,
                            needs[i].rule, "is for update after bind, but %s is not enabled", needs[i].name);
}

static void check_binding_flags(LayoutCheck *check, const VkDescriptorSetLayoutBinding *binding,
                                VkDescriptorBindingFlags flags) {
    const Device *device = check->call->device;
    VkDescriptorType type = binding->descriptorType;
    if (BINDING_FAULT(flags & ~KNOWN_VkDescriptorBindingFlagBits && call_knows_every_value(check->call), check,
                      RULE_BINDING_FLAGS_UNKNOWN, "has 0x%x in its binding flags, which is not among the defined ones",
                      flags & ~(VkDescriptorBindingFlags)KNOWN_VkDescriptorBindingFlagBits) ||
        BINDING_FAULT(check->info->flags & LAYOUT_FLAG(PUSH_DESCRIPTOR_BIT_KHR) &&
                          flags & (BINDING_FLAG(UPDATE_AFTER_BIND) | BINDING_FLAG(UPDATE_UNUSED_WHILE_PENDING) |
                                   BINDING_FLAG(VARIABLE_DESCRIPTOR_COUNT)),
                      check, RULE_PUSH_LAYOUT_BINDING_FLAGS,
                      "has the binding flags %s in a layout for push descriptors",
                      say_flags(check->call, names_of_VkDescriptorBindingFlagBits, flags)))
        return;
#define FEATURE_FAULT(flag, feature, rule) \
    BINDING_FAULT(flags &BINDING_FLAG(flag) && !device->feature, check, rule, \
                  "has VK_DESCRIPTOR_BINDING_" #flag "_BIT, but %s is not enabled", &#feature[sizeof("features")])
    (void)FEATURE_FAULT(UPDATE_UNUSED_WHILE_PENDING, features.descriptorBindingUpdateUnusedWhilePending,
                        RULE_WHILE_PENDING_FEATURE);
    (void)FEATURE_FAULT(PARTIALLY_BOUND, features.descriptorBindingPartiallyBound, RULE_PARTIALLY_BOUND_FEATURE);
    (void)FEATURE_FAULT(VARIABLE_DESCRIPTOR_COUNT, features.descriptorBindingVariableDescriptorCount,
                        RULE_VARIABLE_COUNT_FEATURE);
#undef FEATURE_FAULT
    if (flags & BINDING_FLAG(VARIABLE_DESCRIPTOR_COUNT)) {
        (void)BINDING_FAULT(binding->binding != check->highest_number, check, RULE_VARIABLE_NOT_LAST,
                            "has a variable count, but the highest binding is %u", check->highest_number);
        (void)TYPE_FAULT(descriptor_type_is_dynamic(type), RULE_VARIABLE_DYNAMIC, "which cannot have a variable count");
    }
    if (!(flags & BINDING_FLAG(UPDATE_AFTER_BIND)))
        return;
    (void)BINDING_FAULT(!(check->info->flags & LAYOUT_FLAG(UPDATE_AFTER_BIND_POOL_BIT)), check,
                        RULE_LATE_BINDING_WITHOUT_POOL, "is for update after bind, but the layout's flags lack %s",
                        "VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT");
    if (!TYPE_FAULT(descriptor_type_is_dynamic(type) || type == VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT,
                    RULE_LATE_BINDING_TYPE, "which cannot be updated after a bind"))
        check_update_after_bind_feature(check, binding);
}

void check_layout_binding(LayoutCheck *check) {
    const VkDescriptorSetLayoutBinding *binding = &check->info->pBindings[check->index];
    VkDescriptorType type = binding->descriptorType;
    if (TYPE_FAULT(descriptor_type_index(type) == COUNTER_UNKNOWN_TYPE && call_knows_every_value(check->call),
                   RULE_DESCRIPTOR_TYPE_UNKNOWN, "which has no meaning"))
        return;
    if (binding->descriptorCount)
        check_stages(check, binding);
    if (descriptor_type_has_sampler(type) && binding->pImmutableSamplers)
        check_immutable_samplers(check, binding);
    if (type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK)
        check_inline_block(check, binding);
    check_mutability(check, binding);
    check_against_layout_flags(check, binding);
    if (check->flags && check->flags[check->index])
        check_binding_flags(check, binding, check->flags[check->index]);
}
