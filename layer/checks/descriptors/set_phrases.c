#include "checks/descriptors/set_phrases.h"

#include <inttypes.h>

const char *say_type(Call *call, VkDescriptorType type) {
    return say_enum(call, names_of_VkDescriptorType, type);
}

const char *say_active_type(uint8_t type) {
    return type - 1 < RESOURCE_UNKNOWN_TYPE ? names_of_VkDescriptorType[type - 1].name
                                            : "a type that the layer does not know";
}

const char *say_layout_of(Call *call, DescriptorSet *set) {
    SetLayout *layout = set_layout_by_number(call->device, LOAD(set->layout_number));
    return layout ? mention(call, &layout->object) : "its layout";
}

const char *say_binding(Call *call, DescriptorSet *set, uint32_t number) {
    Text *text = call_temp_text(call);
    text_format(text, "binding %u of %s", number, say_set(call, LOAD(set->key)));
    if (set_layout_by_number(call->device, LOAD(set->layout_number)))
        text_format(text, " (%s)", say_layout_of(call, set));
    return text_string(text);
}

const char *say_property(Call *call, const Binding *binding, BindingDifference difference) {
    Text *text = call_temp_text(call);
    if (difference == DIFFER_IN_TYPE)
        text_format(text, "type %s", say_type(call, binding->type));
    else if (difference == DIFFER_IN_STAGES)
        text_format(text, "stageFlags 0x%x", binding->stages);
    else if (difference == DIFFER_IN_FLAGS)
        text_format(text, "binding flags 0x%x", binding->flags);
    else if (difference == DIFFER_IN_SAMPLERS)
        text_add(text, binding->has_immutable_samplers ? "immutable samplers" : "no immutable samplers");
    else if (difference == DIFFER_IN_NOTHING)
        text_format(text, "descriptorCount %u", binding->count);
    for (uint32_t i = 0; difference == DIFFER_IN_MUTABLE_TYPES && i < RESOURCE_UNKNOWN_TYPE; i++) {
        if (binding->mutable_types >> i & 1)
            text_format(text, "%s%s", text->bytes.count ? ", " : "the mutable types ",
                        names_of_VkDescriptorType[i].name);
    }
    return text_string(text);
}

const char *say_amount(Call *call, uint64_t amount, uint32_t resource) {
    Text *text = call_temp_text(call);
    text_format(text, "%" PRIu64 " ", amount);
    budget_name_resource(resource, text);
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
    if (overdraft->resource == RESOURCE_COUNT)
        text_add(text, ", though the pool's sizes had room for it.");
    else
        text_format(text, ", as that would have made %s in a pool created for %" PRIu64 ".",
                    say_amount(call, overdraft->used, overdraft->resource), overdraft->limit);
    call_message(call)->fix = "Check the result of vkAllocateDescriptorSets, and when it fails move on to another "
                              "pool, or make this one larger.";
    return text_string(text);
}
