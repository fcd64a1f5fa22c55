#include "checks/descriptors/set_phrases.h"

#include <inttypes.h>

const char *say_type(Call *call, VkDescriptorType type) {
    return say_enum(call, names_of_VkDescriptorType, type);
}

const char *say_active_type(uint8_t type) {
    return type - 1 < COUNTER_UNKNOWN_TYPE ? names_of_VkDescriptorType[type - 1].name
                                           : "a type that the layer does not know";
}

const char *say_layout_of(Call *call, DescriptorSet *set) {
    SetLayout *layout = set_layout_by_number(call->device, LOAD(set->layout_number));
    return layout ? mention(call, &layout->object) : "its layout";
}

const char *say_binding(Call *call, DescriptorSet *set, uint32_t number) {
    Text *text = call_temp_text(call);
    text_format(text, "binding %u of %s", number,
                set        ? say_set(call, set_handle(set))
                : call->cb ? "the pushed set"
                           : "the layout");
    if (set && set_layout_by_number(call->device, LOAD(set->layout_number)))
        text_format(text, " (%s)", say_layout_of(call, set));
    return text_string(text);
}

const char *say_written_binding(Call *call, DescriptorSet *set, uint32_t number, KeptStack written_at) {
    call_add_party(call, ROLE_WRITTEN, (CallSite){COMMAND_COUNT, written_at});
    return say_binding(call, set, number);
}

const char *say_property(Call *call, const Binding *binding, BindingDifference difference) {
    Text *text = call_temp_text(call);
    if (difference == DIFFER_IN_TYPE)
        text_format(text, "type %s", say_type(call, binding->type));
    else if (difference == DIFFER_IN_STAGES)
        text_format(text, "stageFlags %s", say_flags(call, names_of_VkShaderStageFlagBits, binding->stages));
    else if (difference == DIFFER_IN_FLAGS)
        text_format(text, "binding flags %s", say_flags(call, names_of_VkDescriptorBindingFlagBits, binding->flags));
    else if (difference == DIFFER_IN_SAMPLERS)
        text_add(text, binding->has_immutable_samplers ? "immutable samplers" : "no immutable samplers");
    else if (difference == DIFFER_IN_NOTHING)
        text_format(text, "descriptorCount %u", binding->count);
    for (uint32_t i = 0; difference == DIFFER_IN_MUTABLE_TYPES && i < COUNTER_UNKNOWN_TYPE; i++) {
        if (binding->mutable_types >> i & 1)
            text_format(text, "%s%s", text->bytes.count ? ", " : "the mutable types ",
                        names_of_VkDescriptorType[i].name);
    }
    return text_string(text);
}

const char *say_mismatch(Call *call, const SetLayoutInfo *own, const char *own_name, const SetLayoutInfo *wanted,
                         const char *wanted_name) {
    Mismatch mismatch = layout_infos_find_mismatch(own, wanted);
    Text *text = call_temp_text(call);
    BindingDifference difference =
        mismatch.own && mismatch.wanted ? bindings_differ(mismatch.own, mismatch.wanted) : DIFFER_IN_NOTHING;
    if (mismatch.own && mismatch.wanted && !difference && mismatch.own->count == mismatch.wanted->count)
        text_format(text,
                    "binding %u has an immutable sampler in %s whose create info differs from that of the one in %s",
                    mismatch.own->number, own_name, wanted_name);
    else if (mismatch.own && mismatch.wanted)
        text_format(text, "binding %u has %s in %s, but %s in %s", mismatch.own->number,
                    say_property(call, mismatch.own, difference), own_name,
                    say_property(call, mismatch.wanted, difference), wanted_name);
    else if (mismatch.own)
        text_format(text, "%s has a binding %u, which %s lacks", own_name, mismatch.own->number, wanted_name);
    else if (mismatch.wanted)
        text_format(text, "%s has a binding %u, which %s lacks", wanted_name, mismatch.wanted->number, own_name);
    else
        text_format(text, "the set layout was created with flags %s for %s, but with %s for %s",
                    say_flags(call, names_of_VkDescriptorSetLayoutCreateFlagBits, own->flags), own_name,
                    say_flags(call, names_of_VkDescriptorSetLayoutCreateFlagBits, wanted->flags), wanted_name);
    return text_string(text);
}

const char *say_incompatibility(Call *call, const PipelineLayoutInfo *own, const char *own_name,
                                const PipelineLayoutInfo *wanted, const char *wanted_name, uint32_t number) {
    Text *text = call_temp_text(call);
    for (uint32_t i = 0; i <= number; i++) {
        const SetLayoutInfo *a = pipeline_layout_set(own, i).info;
        const SetLayoutInfo *b = pipeline_layout_set(wanted, i).info;
        if (a && b && !layout_infos_match(a, b)) {
            text_format(text, "set %u, where %s", i, say_mismatch(call, a, own_name, b, wanted_name));
            return text_string(text);
        }
    }
    return own->push_constants != wanted->push_constants ? "its push constant ranges"
                                                         : "whether its sets are independent";
}

const char *say_stage(VkShaderStageFlags stage) {
    const char *name = enum_name(names_of_VkShaderStageFlagBits, stage);
    return name ? name : "its stage";
}

const char *say_amount(Call *call, uint64_t amount, uint32_t counter) {
    Text *text = call_temp_text(call);
    text_format(text, "%" PRIu64 " ", amount);
    budget_name_counter(counter, text);
    if (amount == 1 && text->bytes.count && text->bytes.items[text->bytes.count - 1] == 's')
        text->bytes.items[--text->bytes.count] = '\0';
    return text_string(text);
}

const char *say_last_refusal(Call *call) {
    Refusal refusal = last_unanswered_refusal(call->device);
    if (refusal.result == VK_SUCCESS)
        return "";
    const Overdraft *overdraft = &refusal.overdraft;
    Text *text = call_temp_text(call);
    text_format(text, " It may come from a vkAllocateDescriptorSets that failed: %s refused a set of %s",
                refusal.by_strict_mode ? "the strict_descriptor_pools setting" : "the driver",
                mention_ref(call, refusal.layout));
    text_format(text, " from %s with %s", mention_ref(call, refusal.pool),
                refusal.result == VK_ERROR_OUT_OF_POOL_MEMORY ? "VK_ERROR_OUT_OF_POOL_MEMORY"
                : refusal.result == VK_ERROR_FRAGMENTED_POOL  ? "VK_ERROR_FRAGMENTED_POOL"
                                                              : "an error");
    if (overdraft->counter == COUNTER_COUNT)
        text_add(text, ", though the pool's sizes had room for it.");
    else
        text_format(text, ", as that would have made %s in a pool created for %" PRIu64 ".",
                    say_amount(call, overdraft->used, overdraft->counter), overdraft->limit);
    call_message(call)->fix = "Check the result of vkAllocateDescriptorSets, and when it fails move on to another "
                              "pool, or make this one larger.";
    return text_string(text);
}
