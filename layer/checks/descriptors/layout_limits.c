#include "checks/descriptors/layout_limits.h"

#include "checks/descriptors/set_phrases.h"

// The groups of descriptor types that limits count.
enum {
    SAMPLERS = 1 << 0,
    UNIFORMS = 1 << 1,
    DYNAMIC_UNIFORMS = 1 << 2,
    STORAGE = 1 << 3,
    DYNAMIC_STORAGE = 1 << 4,
    SAMPLED_IMAGES = 1 << 5,
    PROCESSED_IMAGES = 1 << 6,
    STORAGE_IMAGES = 1 << 7,
    ATTACHMENTS = 1 << 8,
    INLINE_BLOCKS = 1 << 9,
    STRUCTURES = 1 << 10,
    NV_STRUCTURES = 1 << 11,
};

enum {
    PER_STAGE = 1,
    COUNTS_BINDINGS = 2,
    COUNTS_SUBSAMPLED = 4,
    WITH_PROCESSED_IMAGES = 8, // in the first of its two rules
    WITH_MAINTENANCE_7 = 16,
    WITHOUT_MAINTENANCE_7 = 32,
};

// The first rule leaves out the sets for update-after-bind pools. The second counts all, against the larger limit.
typedef struct {
    uint16_t groups;
    uint8_t flags;
    Rule rule; // RULE_COUNT for none
    Limit limit;
    Rule late_rule;
    Limit late_limit;
} LimitRules;

static const LimitRules limit_rules[] = {
    {SAMPLERS, PER_STAGE, RULE_LIMIT_STAGE_SAMPLERS, LIMIT_maxPerStageDescriptorSamplers,
     RULE_LATE_LIMIT_STAGE_SAMPLERS, LIMIT_maxPerStageDescriptorUpdateAfterBindSamplers},
    {UNIFORMS | DYNAMIC_UNIFORMS, PER_STAGE, RULE_LIMIT_STAGE_UNIFORM_BUFFERS,
     LIMIT_maxPerStageDescriptorUniformBuffers, RULE_LATE_LIMIT_STAGE_UNIFORM_BUFFERS,
     LIMIT_maxPerStageDescriptorUpdateAfterBindUniformBuffers},
    {STORAGE | DYNAMIC_STORAGE, PER_STAGE, RULE_LIMIT_STAGE_STORAGE_BUFFERS, LIMIT_maxPerStageDescriptorStorageBuffers,
     RULE_LATE_LIMIT_STAGE_STORAGE_BUFFERS, LIMIT_maxPerStageDescriptorUpdateAfterBindStorageBuffers},
    {SAMPLED_IMAGES, PER_STAGE | WITH_PROCESSED_IMAGES, RULE_LIMIT_STAGE_SAMPLED_IMAGES,
     LIMIT_maxPerStageDescriptorSampledImages, RULE_LATE_LIMIT_STAGE_SAMPLED_IMAGES,
     LIMIT_maxPerStageDescriptorUpdateAfterBindSampledImages},
    {STORAGE_IMAGES, PER_STAGE, RULE_LIMIT_STAGE_STORAGE_IMAGES, LIMIT_maxPerStageDescriptorStorageImages,
     RULE_LATE_LIMIT_STAGE_STORAGE_IMAGES, LIMIT_maxPerStageDescriptorUpdateAfterBindStorageImages},
    {ATTACHMENTS, PER_STAGE, RULE_LIMIT_STAGE_INPUT_ATTACHMENTS, LIMIT_maxPerStageDescriptorInputAttachments,
     RULE_LATE_LIMIT_STAGE_INPUT_ATTACHMENTS, LIMIT_maxPerStageDescriptorUpdateAfterBindInputAttachments},
    {INLINE_BLOCKS, PER_STAGE | COUNTS_BINDINGS, RULE_LIMIT_STAGE_INLINE_BLOCKS,
     LIMIT_maxPerStageDescriptorInlineUniformBlocks, RULE_LATE_LIMIT_STAGE_INLINE_BLOCKS,
     LIMIT_maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks},
    {STRUCTURES, PER_STAGE | COUNTS_BINDINGS, RULE_LIMIT_STAGE_STRUCTURES,
     LIMIT_maxPerStageDescriptorAccelerationStructures, RULE_LATE_LIMIT_STAGE_STRUCTURES,
     LIMIT_maxPerStageDescriptorUpdateAfterBindAccelerationStructures},
    {SAMPLERS, 0, RULE_LIMIT_SAMPLERS, LIMIT_maxDescriptorSetSamplers, RULE_LATE_LIMIT_SAMPLERS,
     LIMIT_maxDescriptorSetUpdateAfterBindSamplers},
    {UNIFORMS, 0, RULE_LIMIT_UNIFORM_BUFFERS, LIMIT_maxDescriptorSetUniformBuffers, RULE_LATE_LIMIT_UNIFORM_BUFFERS,
     LIMIT_maxDescriptorSetUpdateAfterBindUniformBuffers},
    {DYNAMIC_UNIFORMS, WITHOUT_MAINTENANCE_7, RULE_LIMIT_DYNAMIC_UNIFORMS, LIMIT_maxDescriptorSetUniformBuffersDynamic,
     RULE_LATE_LIMIT_DYNAMIC_UNIFORMS, LIMIT_maxDescriptorSetUpdateAfterBindUniformBuffersDynamic},
    {STORAGE, 0, RULE_LIMIT_STORAGE_BUFFERS, LIMIT_maxDescriptorSetStorageBuffers, RULE_LATE_LIMIT_STORAGE_BUFFERS,
     LIMIT_maxDescriptorSetUpdateAfterBindStorageBuffers},
    {DYNAMIC_STORAGE, WITHOUT_MAINTENANCE_7, RULE_LIMIT_DYNAMIC_STORAGE, LIMIT_maxDescriptorSetStorageBuffersDynamic,
     RULE_LATE_LIMIT_DYNAMIC_STORAGE, LIMIT_maxDescriptorSetUpdateAfterBindStorageBuffersDynamic},
    {SAMPLED_IMAGES, 0, RULE_LIMIT_SAMPLED_IMAGES, LIMIT_maxDescriptorSetSampledImages, RULE_LATE_LIMIT_SAMPLED_IMAGES,
     LIMIT_maxDescriptorSetUpdateAfterBindSampledImages},
    {STORAGE_IMAGES, 0, RULE_LIMIT_STORAGE_IMAGES, LIMIT_maxDescriptorSetStorageImages, RULE_LATE_LIMIT_STORAGE_IMAGES,
     LIMIT_maxDescriptorSetUpdateAfterBindStorageImages},
    {ATTACHMENTS, 0, RULE_LIMIT_INPUT_ATTACHMENTS, LIMIT_maxDescriptorSetInputAttachments,
     RULE_LATE_LIMIT_INPUT_ATTACHMENTS, LIMIT_maxDescriptorSetUpdateAfterBindInputAttachments},
    {INLINE_BLOCKS, COUNTS_BINDINGS, RULE_LIMIT_INLINE_BLOCKS, LIMIT_maxDescriptorSetInlineUniformBlocks,
     RULE_LATE_LIMIT_INLINE_BLOCKS, LIMIT_maxDescriptorSetUpdateAfterBindInlineUniformBlocks},
    {STRUCTURES, COUNTS_BINDINGS, RULE_LIMIT_STRUCTURES, LIMIT_maxDescriptorSetAccelerationStructures,
     RULE_LATE_LIMIT_STRUCTURES, LIMIT_maxDescriptorSetUpdateAfterBindAccelerationStructures},
    {DYNAMIC_UNIFORMS, WITH_MAINTENANCE_7, RULE_LIMIT_TOTAL_DYNAMIC_UNIFORMS,
     LIMIT_maxDescriptorSetTotalUniformBuffersDynamic, RULE_LATE_LIMIT_TOTAL_DYNAMIC_UNIFORMS,
     LIMIT_maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic},
    {DYNAMIC_STORAGE, WITH_MAINTENANCE_7, RULE_LIMIT_TOTAL_DYNAMIC_STORAGE,
     LIMIT_maxDescriptorSetTotalStorageBuffersDynamic, RULE_LATE_LIMIT_TOTAL_DYNAMIC_STORAGE,
     LIMIT_maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic},
    {DYNAMIC_UNIFORMS | DYNAMIC_STORAGE, 0, RULE_LIMIT_TOTAL_DYNAMIC, LIMIT_maxDescriptorSetTotalBuffersDynamic,
     RULE_LATE_LIMIT_TOTAL_DYNAMIC, LIMIT_maxDescriptorSetUpdateAfterBindTotalBuffersDynamic},
    {NV_STRUCTURES, COUNTS_BINDINGS, RULE_COUNT, LIMIT_maxDescriptorSetAccelerationStructuresNV,
     RULE_LIMIT_NV_STRUCTURES, LIMIT_maxDescriptorSetAccelerationStructuresNV},
    {INLINE_BLOCKS, 0, RULE_COUNT, LIMIT_maxInlineUniformTotalSize, RULE_LIMIT_INLINE_BYTES,
     LIMIT_maxInlineUniformTotalSize},
    {SAMPLERS, COUNTS_SUBSAMPLED, RULE_COUNT, LIMIT_maxDescriptorSetSubsampledSamplers, RULE_LIMIT_SUBSAMPLED_SAMPLERS,
     LIMIT_maxDescriptorSetSubsampledSamplers},
};

static unsigned groups_of_type(VkDescriptorType type) {
    static const uint16_t core[] = {
        SAMPLERS, SAMPLERS | SAMPLED_IMAGES, SAMPLED_IMAGES,  STORAGE_IMAGES, SAMPLED_IMAGES, STORAGE_IMAGES, UNIFORMS,
        STORAGE,  DYNAMIC_UNIFORMS,          DYNAMIC_STORAGE, ATTACHMENTS};
    return (uint32_t)type < LENGTH_OF(core)                        ? core[type]
           : type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK       ? INLINE_BLOCKS
           : type == VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR ? STRUCTURES
           : type == VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV  ? NV_STRUCTURES
           : type == VK_DESCRIPTOR_TYPE_SAMPLE_WEIGHT_IMAGE_QCOM || type == VK_DESCRIPTOR_TYPE_BLOCK_MATCH_IMAGE_QCOM
               ? PROCESSED_IMAGES
               : 0;
}

// One sum over the layout's bindings.
typedef struct {
    Device *device;
    const VkPipelineLayoutCreateInfo *info;
    const LimitRules *rules;
    bool counts_late_sets;
    VkShaderStageFlags stage;  // 0 for all
    VkShaderStageFlags stages; // of the bindings that it has counted
    Text *terms;               // NULL unless they are to be listed
    uint32_t term_count;
} Sum;

static uint64_t term_of(const Sum *sum, const SetLayoutInfo *layout, const Binding *binding) {
    unsigned groups = sum->rules->groups |
                      (sum->rules->flags & WITH_PROCESSED_IMAGES && !sum->counts_late_sets ? PROCESSED_IMAGES : 0);
    // What no stage can reach does not count.
    if (!(groups_of_type(binding->type) & groups) || !(binding->stages & (sum->stage ? sum->stage : UINT32_MAX)))
        return 0;
    if (!(sum->rules->flags & COUNTS_SUBSAMPLED))
        return sum->rules->flags & COUNTS_BINDINGS ? 1 : binding->count;
    uint64_t count = 0;
    for (uint32_t i = 0; i < binding->count && binding_immutable_sampler(layout, binding, i); i++)
        count += binding_immutable_sampler(layout, binding, i)->is_subsampled;
    return count;
}

// Each term has 32 bits, and the sum stops short of overflowing.
static uint64_t add_up(Sum *sum) {
    enum { LISTED_TERMS = 8 };
    uint64_t total = 0;
    for (uint32_t set = 0; set < sum->info->setLayoutCount; set++) {
        const SetLayout *layout = device_child(sum->device, TABLE_SET_LAYOUTS, HANDLE_KEY(sum->info->pSetLayouts[set]));
        if (!layout || !layout->info->is_known ||
            (layout->info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT &&
             !sum->counts_late_sets))
            continue;
        for (uint32_t i = 0; i < layout->info->binding_count; i++) {
            const Binding *binding = &layout->info->bindings[i];
            uint64_t term = term_of(sum, layout->info, binding);
            total = min_u64(total + term, INT64_MAX);
            sum->stages |= term ? binding->stages : 0;
            if (term && sum->terms && sum->term_count++ < LISTED_TERMS)
                text_format(sum->terms, "%s%" PRIu64 " in set %u, binding %u", sum->term_count > 1 ? "; " : "", term,
                            set, binding->number);
        }
    }
    if (sum->term_count > LISTED_TERMS)
        text_format(sum->terms, "; and the rest in %u more binding%s", sum->term_count - LISTED_TERMS,
                    sum->term_count == LISTED_TERMS + 1 ? "" : "s");
    return total;
}

static const char *say_terms(Call *call, Sum sum) {
    sum.terms = call_temp_text(call);
    (void)add_up(&sum);
    return text_string(sum.terms);
}

static bool check_sum(Call *call, Sum sum, Rule rule, Limit limit) {
    uint32_t most = call->device->capabilities.limits[limit];
    uint64_t total = most == UINT32_MAX ? 0 : add_up(&sum);
    // No stage has more than all of them together.
    uint64_t stages = total > most && sum.rules->flags & PER_STAGE ? sum.stages & KNOWN_VkShaderStageFlagBits : 0;
    for (total = stages ? 0 : total; stages && total <= most; stages &= stages - 1) {
        sum.stage = UINT32_C(1) << lowest_bit(stages);
        total = add_up(&sum);
    }
    return FAULT_IF(total > most && (sum.stage || !(sum.rules->flags & PER_STAGE)), call, rule,
                    "%s is %u, but the layout has %" PRIu64 "%s%s: %s.", limit_names[limit], most, total,
                    sum.stage ? " for " : "", sum.stage ? say_stage(sum.stage) : "", say_terms(call, sum));
}

void check_layout_limits(Call *call, const VkPipelineLayoutCreateInfo *info) {
    const uint32_t *limits = call->device->capabilities.limits;
    unsigned excluded = call->device->features.maintenance7 ? WITHOUT_MAINTENANCE_7 : WITH_MAINTENANCE_7;
    for (const LimitRules *rules = limit_rules; rules < limit_rules + LENGTH_OF(limit_rules); rules++) {
        if (rules->flags & excluded ||
            (rules->rule != RULE_COUNT &&
             check_sum(call, (Sum){.device = call->device, .info = info, .rules = rules}, rules->rule, rules->limit)))
            continue;
        check_sum(call, (Sum){.device = call->device, .info = info, .rules = rules, .counts_late_sets = true},
                  rules->late_rule,
                  limits[rules->late_limit] >= limits[rules->limit] ? rules->late_limit : rules->limit);
    }
}
