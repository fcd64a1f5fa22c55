#include "checks/descriptors/binding.h"

#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/set_phrases.h"
#include <inttypes.h>

// The first binding in which two definitions differ; one of the two may be NULL. Empty bindings make no difference.
typedef struct {
    const Binding *own;
    const Binding *wanted;
} Mismatch;

static Mismatch find_mismatch(const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    for (uint32_t i = 0; i < own->binding_count || i < wanted->binding_count; i++) {
        const Binding *a = i < own->binding_count ? &own->bindings[i] : NULL;
        const Binding *b = i < wanted->binding_count ? &wanted->bindings[i] : NULL;
        if (a && b && a->number != b->number)
            return a->number < b->number ? (Mismatch){a, NULL} : (Mismatch){NULL, b};
        if (!a || !b || a->count != b->count || bindings_differ(a, b))
            return (Mismatch){a, b};
    }
    return (Mismatch){NULL, NULL};
}

static const char *say_mismatch(Call *call, const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    Mismatch mismatch = find_mismatch(own, wanted);
    Text *text = call_temp_text(call);
    if (mismatch.own && mismatch.wanted) {
        BindingDifference difference = bindings_differ(mismatch.own, mismatch.wanted);
        text_format(text, "binding %u has %s in the set, but %s in the pipeline layout", mismatch.own->number,
                    say_property(call, mismatch.own, difference), say_property(call, mismatch.wanted, difference));
    } else if (mismatch.own) {
        text_format(text, "the set has a binding %u, which the pipeline layout lacks", mismatch.own->number);
    } else if (mismatch.wanted) {
        text_format(text, "the pipeline layout has a binding %u, which the set lacks", mismatch.wanted->number);
    } else {
        text_format(text, "the set's layout was created with flags 0x%x, but the pipeline layout's with 0x%x",
                    own->flags, wanted->flags);
    }
    return text_string(text);
}

static bool definitions_match(const SetLayoutInfo *own, const SetLayoutInfo *wanted) {
    if (own == wanted)
        return true;
    Mismatch mismatch = find_mismatch(own, wanted);
    return own->flags == wanted->flags && !mismatch.own && !mismatch.wanted;
}

// Returns the definition by which the set takes its dynamic offsets, or NULL if that is in doubt.
static const SetLayoutInfo *check_bound_set(Call *call, PipelineLayout *layout, const BindRequest *bind,
                                            uint32_t index) {
    static const SetParameter parameter = {RULE_SET_HANDLE, "pDescriptorSets", ""};
    if (!bind->sets[index])
        return FAULT_IF(!call->device->features.graphicsPipelineLibrary, call, RULE_NULL_SET_BOUND,
                        "pDescriptorSets[%u] is VK_NULL_HANDLE, but graphicsPipelineLibrary is not enabled.%s", index,
                        say_last_refusal(call))
                   ? NULL
                   : &unknown_definition;
    DescriptorSet *set = check_set(call, bind->sets[index], &parameter, index);
    const SetLayoutInfo *own = set && !set_is_shared(set) ? set_definition(call->device, set) : &unknown_definition;
    uint64_t handle = HANDLE_KEY(bind->sets[index]);
    uint64_t number = (uint64_t)bind->first + index;
    const SetLayoutInfo *wanted = layout && number < layout->matched_count ? layout->sets[number] : NULL;
    if (!own->is_known ||
        FAULT_IF(LOAD(set->state) & SET_HOST_ONLY, call, RULE_BIND_HOST_ONLY,
                 "pDescriptorSets[%u] is %s, which is from the host-only %s.", index, say_set(call, handle),
                 mention(call, &set_pool(set)->object)) ||
        FAULT_IF(own->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, call,
                 RULE_BIND_DESCRIPTOR_BUFFER, "pDescriptorSets[%u] is %s, and %s is for descriptor buffers.", index,
                 say_set(call, handle), say_layout_of(call, set)) ||
        FAULT_IF(wanted && !definitions_match(own, wanted), call, RULE_BIND_LAYOUT_MISMATCH,
                 "pDescriptorSets[%u] is %s, and %s does not match set %u of %s: %s.", index, say_set(call, handle),
                 say_layout_of(call, set), (uint32_t)number, mention(call, &layout->object),
                 say_mismatch(call, own, wanted)))
        return NULL;
    return own;
}

// The sets are live, or null, and take all the offsets.
static void check_dynamic_offsets(Call *call, const BindRequest *bind) {
    const Capabilities *capabilities = &call->device->capabilities;
    uint32_t next = 0;
    for (uint32_t i = 0; i < bind->count; i++) {
        DescriptorSet *set = descriptor_set_find(call->device, bind->sets[i]);
        const SetLayoutInfo *definition = set ? set_definition(call->device, set) : &unknown_definition;
        for (uint32_t j = 0, left = definition->dynamic_count; left && j < definition->binding_count; j++) {
            const Binding *binding = &definition->bindings[j];
            bool is_uniform = binding->type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
            uint32_t mask = is_uniform ? capabilities->uniform_offset_mask : capabilities->storage_offset_mask;
            for (uint32_t element = 0;
                 binding_is_dynamic(binding) && element < binding->count && next < bind->offset_count;
                 element++, next++, left--) {
                REPORT_IF(bind->offsets[next] & mask, call,
                          is_uniform ? RULE_DYNAMIC_UNIFORM_ALIGNMENT : RULE_DYNAMIC_STORAGE_ALIGNMENT,
                          "pDynamicOffsets[%u], for %s, is %u, which is not a multiple of %u.", next,
                          say_binding(call, set, binding->number), bind->offsets[next], mask + 1);
            }
        }
    }
}

void check_bind_sets(Call *call, const BindRequest *bind) {
    // The second version may chain the layout's create info instead.
    bool has_layout = bind->layout || call->site.command == CMD_vkCmdBindDescriptorSets;
    PipelineLayout *layout = has_layout ? check_child(call, TABLE_PIPELINE_LAYOUTS, HANDLE_KEY(bind->layout),
                                                      RULE_PIPELINE_LAYOUT_HANDLE, "layout")
                                        : NULL;
    REPORT_IF(bind->offset_count && !bind->offsets, call, RULE_DYNAMIC_OFFSETS_POINTER,
              "pDynamicOffsets is NULL, but dynamicOffsetCount is %u.", bind->offset_count);
    if (FAULT_IF(!bind->count, call, RULE_SET_COUNT_ZERO, "descriptorSetCount is 0.") ||
        FAULT_IF(!bind->sets, call, RULE_SET_HANDLE, "pDescriptorSets is NULL."))
        return;
    if (FAULT_IF(layout && (uint64_t)bind->first + bind->count > layout->set_count, call, RULE_BIND_PAST_LAYOUT,
                 "firstSet is %u and descriptorSetCount is %u, but the setLayoutCount of %s is %u.", bind->first,
                 bind->count, mention(call, &layout->object), layout->set_count))
        layout = NULL; // which set is meant for which place is in doubt
    uint64_t dynamic_count = 0;
    bool is_sure = true;
    for (uint32_t i = 0; bind->sets && i < bind->count; i++) {
        const SetLayoutInfo *definition = check_bound_set(call, layout, bind, i);
        is_sure &= definition != NULL;
        dynamic_count += definition ? definition->dynamic_count : 0;
    }
    if (is_sure &&
        !FAULT_IF(dynamic_count != bind->offset_count, call, RULE_DYNAMIC_OFFSET_COUNT,
                  "dynamicOffsetCount is %u, but the number of dynamic buffer descriptors in the sets is %" PRIu64 ".",
                  bind->offset_count, dynamic_count) &&
        bind->offsets && bind->sets)
        check_dynamic_offsets(call, bind);
}
