#include "checks/descriptors/binding.h"

#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/set_phrases.h"

// Returns the layout by which the set takes its dynamic offsets, or NULL if that is in doubt.
static const SetLayoutInfo *check_bound_set(Call *call, const SetBind *bind, bool matches_layout,
                                            const GivenSets *given, uint32_t index) {
    static const SetParameter parameter = {RULE_SET_HANDLE, "pDescriptorSets", ""};
    VkDescriptorSet handle = given->handles[index];
    DescriptorSet *set = LIKELY(handle) ? check_set(call, handle, &parameter, index) : NULL;
    if (LIKELY(index < FOUND_SET_LIMIT))
        given->found[index] = set;
    if (LIKELY(set))
        set_prefetch_contents(set);
    if (UNLIKELY(!handle))
        return FAULT_IF(!call->device->features.graphicsPipelineLibrary, call, RULE_NULL_SET_BOUND,
                        "pDescriptorSets[%u] is VK_NULL_HANDLE, but graphicsPipelineLibrary is not enabled.%s", index,
                        say_last_refusal(call))
                   ? NULL
                   : &unknown_layout_info;
    const SetLayoutInfo *own = LIKELY(set) ? set_info(set) : &unknown_layout_info;
    uint32_t number = bind->numbers.first + index;
    bool is_matched = matches_layout && number < bind->layout->sets.count;
    const SetLayoutInfo *wanted = is_matched ? bind->layout->sets.items[number].info : own;
    if (!set || !own->is_known ||
        FAULT_IF(LOAD(set->flags) & SET_HOST_ONLY, call, RULE_BIND_HOST_ONLY,
                 "pDescriptorSets[%u] is %s, which is from the host-only %s.", index, say_set(call, HANDLE_KEY(handle)),
                 mention(call, &set_pool(set)->object)) ||
        FAULT_IF(own->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT, call,
                 RULE_BIND_DESCRIPTOR_BUFFER, "pDescriptorSets[%u] is %s, but %s is for descriptor buffers.", index,
                 say_set(call, HANDLE_KEY(handle)), say_layout_of(call, set)) ||
        FAULT_IF(!wanted, call, RULE_BIND_LAYOUT_MISMATCH,
                 "pDescriptorSets[%u] is %s, but %s has a null set layout for set %u.", index,
                 say_set(call, HANDLE_KEY(handle)), say_pipeline_layout(call, bind->layout_object), number) ||
        FAULT_IF(wanted && !layout_infos_match(own, wanted), call, RULE_BIND_LAYOUT_MISMATCH,
                 "pDescriptorSets[%u] is %s, but %s does not match set %u of %s: %s.", index,
                 say_set(call, HANDLE_KEY(handle)), say_layout_of(call, set), number,
                 say_pipeline_layout(call, bind->layout_object),
                 say_mismatch(call, own, "the set", wanted, "the pipeline layout")))
        return NULL;
    return own;
}

static void report_offset_past_end(Call *call, DescriptorSet *set, const Binding *binding, DescriptorValue value,
                                   uint32_t first_bad, uint32_t index, uint32_t offset) {
    if (!value.resource || resource_is_lost(value.resource, value.resource_life))
        return;
    if (!first_bad && FAULT(call, RULE_DYNAMIC_OFFSET_WHOLE_SIZE,
                            "pDynamicOffsets[%u] is %u, but %s was written with VK_WHOLE_SIZE, so any dynamic "
                            "offset but 0 goes beyond the end of %s.",
                            index, offset, say_written_binding(call, set, binding->number, value.written_at),
                            mention_resource(call, value.resource)))
        return;
    REPORT(call, RULE_DYNAMIC_OFFSET_RANGE,
           "pDynamicOffsets[%u] is %u, but must be at most %u, or else the range that %s was written with ends beyond "
           "the %" PRIu64 " bytes of %s.",
           index, offset, first_bad - 1, say_written_binding(call, set, binding->number, value.written_at),
           value.resource->size, mention_resource(call, value.resource));
}

static void check_offset(Call *call, DescriptorSet *set, const Binding *binding, uint32_t element, uint32_t index,
                         uint32_t offset) {
    bool is_uniform = binding->type == VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
    uint32_t mask =
        is_uniform ? call->device->capabilities.uniform_offset_mask : call->device->capabilities.storage_offset_mask;
    if (FAULT_IF(offset & mask, call, is_uniform ? RULE_DYNAMIC_UNIFORM_ALIGNMENT : RULE_DYNAMIC_STORAGE_ALIGNMENT,
                 "pDynamicOffsets[%u], for %s, is %u, which is not a multiple of %u.", index,
                 say_binding(call, set, binding->number), offset, mask + 1))
        return;
    Descriptors descriptors = set_descriptors(set);
    uint32_t first_bad = contents_first_bad_offset(descriptors.contents, binding, element);
    if (offset && offset >= first_bad && first_bad != NO_BAD_OFFSET)
        report_offset_past_end(call, set, binding, descriptor_load(descriptors_element(&descriptors, binding, element)),
                               first_bad, index, offset);
}

// The set takes `count` offsets, from `first` on.
COLD static void check_offsets_of_set(Call *call, DescriptorSet *set, const uint32_t *offsets, uint32_t first,
                                      uint32_t count) {
    const Binding *binding = set_info(set)->bindings;
    for (uint32_t element = 0, next = first; next < first + count; element++, next++) {
        for (; element == binding->count || !descriptor_type_is_dynamic(binding->type); element = 0)
            binding++;
        check_offset(call, set, binding, element, next, offsets[next]);
    }
}

void check_bind_sets(Call *call, const SetBind *bind, const GivenSets *given, DynamicOffsets offsets) {
    uint32_t count = bind->numbers.count;
    REPORT_IF(offsets.count && !offsets.items, call, RULE_DYNAMIC_OFFSETS_POINTER,
              "pDynamicOffsets is NULL, but dynamicOffsetCount is %u.", offsets.count);
    if (FAULT_IF(!count, call, RULE_SET_COUNT_ZERO, "descriptorSetCount is 0.") ||
        FAULT_IF(!given->handles, call, RULE_SET_HANDLE, "pDescriptorSets is NULL.") || !given->handles)
        return;
    // Past the end, which set is meant for which place is in doubt.
    bool matches_layout =
        bind->layout &&
        !FAULT_IF(range_end(bind->numbers) > bind->layout->set_count, call, RULE_BIND_PAST_LAYOUT,
                  "firstSet is %u and descriptorSetCount is %u, but the setLayoutCount of %s is %u.",
                  bind->numbers.first, count, say_pipeline_layout(call, bind->layout_object), bind->layout->set_count);
    uint64_t dynamic_count = 0;
    bool is_sure = true;
    for (uint32_t i = 0; i < count; i++) {
        const SetLayoutInfo *info = check_bound_set(call, bind, matches_layout, given, i);
        is_sure &= info != NULL;
        dynamic_count += info ? info->dynamic_count : 0;
    }
    if (!is_sure ||
        FAULT_IF(dynamic_count != offsets.count, call, RULE_DYNAMIC_OFFSET_COUNT,
                 "dynamicOffsetCount is %u, but the number of dynamic buffer descriptors in the sets is %" PRIu64 ".",
                 offsets.count, dynamic_count) ||
        !offsets.items)
        return;
    for (uint32_t i = 0, next = 0; i < count && next < offsets.count; i++) {
        DescriptorSet *set = given_set(given, call->device, i);
        uint32_t taken = set ? min_u32(set_info(set)->dynamic_count, offsets.count - next) : 0;
        if (taken && UNLIKELY(!offsets_fit_set(set, set_info(set), offsets.items + next, taken)))
            check_offsets_of_set(call, set, offsets.items, next, taken);
        next += taken;
    }
}
