#include "checks/descriptors/placement.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/set_phrases.h"

const char *say_capacity(Call *call, DescriptorSet *set, const Binding *binding) {
    Text *text = call_temp_text(call);
    uint32_t count = binding_count_in(set, binding);
    text_format(text, "%s, which has room for %u", say_binding(call, set, binding->number), count);
    if (binding_is_variable(binding) && set)
        text_add(text, count ? ", the variable count that the set was allocated with"
                             : ": its count is variable, and the allocation gave none above 0 in a "
                               "VkDescriptorSetVariableDescriptorCountAllocateInfo");
    else if (binding_reach(set, binding) > count)
        text_format(text, ", or %" PRIu64 " with the matching bindings after it", binding_reach(set, binding));
    return text_string(text);
}

bool check_write_arguments(Call *call, const Write *write) {
    if (write->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) {
        REPORT_IF(write->element % 4, call, RULE_INLINE_OFFSET, "%s starts at byte %u of an inline uniform block.",
                  say_write(call, write), write->element);
        REPORT_IF(write->count % 4, call, RULE_INLINE_LENGTH, "%s updates %u bytes of an inline uniform block.",
                  say_write(call, write), write->count);
    }
    return !FAULT_IF(descriptor_type_index(write->type) == COUNTER_UNKNOWN_TYPE && call_knows_every_value(call), call,
                     RULE_DESCRIPTOR_TYPE_UNKNOWN, "%s has descriptorType %d, which has no meaning.",
                     say_write(call, write), (int32_t)write->type);
}

COLD static void report_missing_binding(Call *call, DescriptorSet *set, const SetLayoutInfo *layout_info,
                                        const Write *write) {
    bool is_beyond = write->binding >= layout_info->numbers_end;
    bool is_write = call_id_command(call) == CMD_vkUpdateDescriptorSets;
    Rule rule = !is_write                   ? RULE_WRITE_BINDING_BEYOND
                : !layout_info->numbers_end ? RULE_WRITE_WITHOUT_BINDINGS
                : is_beyond                 ? RULE_WRITE_BINDING_BEYOND
                                            : RULE_WRITE_BINDING_EMPTY;
    if (is_beyond && layout_info->numbers_end)
        REPORT(call, rule, "%s is for %s, but the layout's highest binding is %" PRIu64 ".", say_write(call, write),
               say_binding(call, set, write->binding), layout_info->numbers_end - 1);
    else
        REPORT(call, rule, "%s is for %s, %s.", say_write(call, write), say_binding(call, set, write->binding),
               is_beyond ? "but the layout has no bindings"
                         : "which the layout leaves out, or gives a descriptorCount of 0");
}

COLD static void report_overrun(Call *call, DescriptorSet *set, const SetLayoutInfo *layout_info,
                                const Binding *binding, const Write *write) {
    static const Rule rollover_rules[] = {[DIFFER_IN_TYPE] = RULE_ROLLOVER_TYPE,
                                          [DIFFER_IN_MUTABLE_TYPES] = RULE_ROLLOVER_TYPE,
                                          [DIFFER_IN_STAGES] = RULE_ROLLOVER_STAGES,
                                          [DIFFER_IN_FLAGS] = RULE_ROLLOVER_FLAGS,
                                          [DIFFER_IN_SAMPLERS] = RULE_ROLLOVER_SAMPLERS};
    const Binding *last = &layout_info->bindings[layout_info->binding_count - 1];
    const Binding *next = binding;
    while (next < last && next->start < binding->run_end)
        next++;
    BindingDifference difference = bindings_differ(binding, next);
    bool is_write = call_id_command(call) == CMD_vkUpdateDescriptorSets;
    if (is_write && !binding_count_in(set, binding))
        REPORT(call, RULE_WRITE_BINDING_EMPTY, "%s is for %s.", say_write(call, write),
               say_capacity(call, set, binding));
    else if (is_write && difference &&
             binding->start + write->element + write->count <= last->start + binding_count_in(set, last))
        REPORT(call, rollover_rules[difference],
               "%s, with dstArrayElement %u and descriptorCount %u, runs past the end of %s. So it rolls over into "
               "binding %u, which has %s, while binding %u has %s.",
               say_write(call, write), write->element, write->count, say_capacity(call, set, binding), next->number,
               say_property(call, next, difference), binding->number, say_property(call, binding, difference));
    else
        REPORT(call, RULE_WRITE_PAST_END,
               "%s, with dstArrayElement %u and descriptorCount %u, runs past the end of %s.", say_write(call, write),
               write->element, write->count, say_capacity(call, set, binding));
}

static bool check_write_type(Call *call, DescriptorSet *set, const Binding *binding, const Write *write) {
    if (binding->mutable_types)
        return WRITE_FAULT_IF(!(binding->mutable_types >> descriptor_type_index(write->type) & 1), call,
                              RULE_WRITE_MUTABLE_TYPE, "%s has type %s, but %s takes only %s.", say_write(call, write),
                              say_type(call, write->type), say_binding(call, set, binding->number),
                              say_property(call, binding, DIFFER_IN_MUTABLE_TYPES));
    if (WRITE_FAULT_IF(binding->type != write->type, call, RULE_WRITE_TYPE, "%s has type %s, but %s has type %s.",
                       say_write(call, write), say_type(call, write->type), say_binding(call, set, binding->number),
                       say_type(call, binding->type)))
        return true;
    (void)WRITE_FAULT_IF(binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->has_immutable_samplers && set, call,
                         RULE_WRITE_IMMUTABLE_SAMPLER, "%s writes samplers to %s, which has immutable ones.",
                         say_write(call, write), say_binding(call, set, binding->number));
    return false;
}

const Binding *check_write_placement(Call *call, DescriptorSet *set, const SetLayoutInfo *layout_info,
                                     const Write *write, bool *is_readable) {
    const Binding *binding = layout_info_binding(layout_info, write->binding);
    *is_readable = false;
    if (UNLIKELY(!binding)) {
        // Only a write must not start in an empty binding. Where an entry lands then is not said, so it is not judged.
        if (call_id_command(call) == CMD_vkUpdateDescriptorSets ||
            !layout_info_declares_empty(layout_info, write->binding))
            report_missing_binding(call, set, layout_info, write);
        return layout_info_updated_binding(layout_info, write->binding);
    }
    // A template's types are judged when it is used. With the wrong one, the count may be in another unit.
    if (((set || call->cb) && check_write_type(call, set, binding, write)) || !write->count)
        return binding;
    *is_readable = (uint64_t)write->element + write->count <= binding_reach(set, binding);
    if (UNLIKELY(!*is_readable))
        report_overrun(call, set, layout_info, binding, write);
    return binding;
}
