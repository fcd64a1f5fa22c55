#include "checks/descriptors/placement.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/set_phrases.h"

static const char *say_place(Call *call, DescriptorSet *set, uint32_t number) {
    if (set)
        return say_binding(call, set, number);
    Text *text = call_temp_text(call);
    text_format(text, "binding %u of the layout", number);
    return text_string(text);
}

const char *say_capacity(Call *call, DescriptorSet *set, const Binding *binding) {
    Text *text = call_temp_text(call);
    uint32_t count = binding_count_in(set, binding);
    text_format(text, "%s, which holds %u", say_place(call, set, binding->number), count);
    if (binding_is_variable(binding) && set)
        text_add(text, count ? ", the variable count that the set was allocated with"
                             : ": its count is variable, and the set was allocated with no count in a "
                               "VkDescriptorSetVariableDescriptorCountAllocateInfo, or with 0, so the count is 0");
    else if (binding_reach(set, binding) > count)
        text_format(text, ", or %" PRIu64 " with the like bindings after it", binding_reach(set, binding));
    return text_string(text);
}

bool check_write_arguments(Call *call, const Write *write) {
    if (write->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) {
        REPORT_IF(write->element % 4, call, RULE_INLINE_OFFSET, "%s starts at byte %u of an inline uniform block.",
                  say_write(call, write), write->element);
        REPORT_IF(write->count % 4, call, RULE_INLINE_LENGTH, "%s updates %u bytes of an inline uniform block.",
                  say_write(call, write), write->count);
    }
    return !FAULT_IF(descriptor_type_resource(write->type) == RESOURCE_UNKNOWN_TYPE && call_knows_every_value(call),
                     call, RULE_DESCRIPTOR_TYPE_UNKNOWN, "%s has descriptorType %d, which has no meaning.",
                     say_write(call, write), (int32_t)write->type);
}

static void report_missing_binding(Call *call, DescriptorSet *set, const SetLayoutInfo *definition,
                                   const Write *write) {
    bool is_beyond = write->binding >= definition->numbers_end;
    bool is_write = call->site.command == CMD_vkUpdateDescriptorSets;
    Rule rule = !is_write                  ? RULE_WRITE_BINDING_BEYOND
                : !definition->numbers_end ? RULE_WRITE_WITHOUT_BINDINGS
                : is_beyond                ? RULE_WRITE_BINDING_BEYOND
                                           : RULE_WRITE_BINDING_EMPTY;
    if (is_beyond && definition->numbers_end)
        REPORT(call, rule, "%s is for %s, but the layout's highest binding is %" PRIu64 ".", say_write(call, write),
               say_place(call, set, write->binding), definition->numbers_end - 1);
    else
        REPORT(call, rule, "%s is for %s, %s.", say_write(call, write), say_place(call, set, write->binding),
               is_beyond ? "but the layout has no bindings"
                         : "which the layout leaves out, or gives a descriptorCount of 0");
}

static void report_overrun(Call *call, DescriptorSet *set, const SetLayoutInfo *definition, const Binding *binding,
                           const Write *write) {
    static const Rule rollover_rules[] = {[DIFFER_IN_TYPE] = RULE_ROLLOVER_TYPE,
                                          [DIFFER_IN_MUTABLE_TYPES] = RULE_ROLLOVER_TYPE,
                                          [DIFFER_IN_STAGES] = RULE_ROLLOVER_STAGES,
                                          [DIFFER_IN_FLAGS] = RULE_ROLLOVER_FLAGS,
                                          [DIFFER_IN_SAMPLERS] = RULE_ROLLOVER_SAMPLERS};
    const Binding *last = &definition->bindings[definition->binding_count - 1];
    const Binding *next = binding;
    while (next < last && next->place < binding->run_end)
        next++;
    BindingDifference difference = bindings_differ(binding, next);
    bool is_write = call->site.command == CMD_vkUpdateDescriptorSets;
    if (is_write && difference &&
        binding->place + write->element + write->count <= last->place + binding_count_in(set, last))
        REPORT(call, rollover_rules[difference],
               "%s, with dstArrayElement %u and descriptorCount %u, runs past the end of %s. So it rolls over into "
               "binding %u, but that has %s, not %s.",
               say_write(call, write), write->element, write->count, say_capacity(call, set, binding), next->number,
               say_property(call, next, difference), say_property(call, binding, difference));
    else
        REPORT(call, RULE_WRITE_PAST_END,
               "%s, with dstArrayElement %u and descriptorCount %u, runs past the end of %s.", say_write(call, write),
               write->element, write->count, say_capacity(call, set, binding));
}

static bool check_write_type(Call *call, DescriptorSet *set, const Binding *binding, const Write *write) {
    if (binding->mutable_types)
        return WRITE_FAULT_IF(!(binding->mutable_types >> descriptor_type_resource(write->type) & 1), call,
                              RULE_WRITE_MUTABLE_TYPE, "%s has type %s, but %s takes only %s.", say_write(call, write),
                              say_type(call, write->type), say_binding(call, set, binding->number),
                              say_property(call, binding, DIFFER_IN_MUTABLE_TYPES));
    if (WRITE_FAULT_IF(binding->type != write->type, call, RULE_WRITE_TYPE, "%s has type %s, but %s has type %s.",
                       say_write(call, write), say_type(call, write->type), say_binding(call, set, binding->number),
                       say_type(call, binding->type)))
        return true;
    (void)WRITE_FAULT_IF(binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && binding->has_immutable_samplers, call,
                         RULE_WRITE_IMMUTABLE_SAMPLER, "%s writes samplers to %s, which has immutable ones.",
                         say_write(call, write), say_binding(call, set, binding->number));
    return false;
}

const Binding *check_write_placement(Call *call, DescriptorSet *set, const SetLayoutInfo *definition,
                                     const Write *write) {
    const Binding *binding = definition_find(definition, write->binding);
    if (UNLIKELY(!binding)) {
        report_missing_binding(call, set, definition, write);
        return NULL;
    }
    bool type_is_wrong = set && check_write_type(call, set, binding, write);
    // With the wrong type, the binding may be what is wrong, and the count may be in another unit.
    if (UNLIKELY((uint64_t)write->element + write->count > binding_reach(set, binding)) && !type_is_wrong)
        report_overrun(call, set, definition, binding, write);
    return binding;
}
