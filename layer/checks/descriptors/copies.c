#include "checks/descriptors/copies.h"

#include "checks/common/parameters.h"
#include "checks/descriptors/lifetime.h"
#include "checks/descriptors/placement.h"
#include "checks/descriptors/set_phrases.h"

typedef struct {
    SetParameter parameter;
    const char *direction;
    Rule binding_rule;
    Rule range_rule;
    Rule inline_rule;
} SideRules;

static const SideRules source_rules = {{RULE_COPY_SOURCE_SET, "pDescriptorCopies", ".srcSet"},
                                       "from",
                                       RULE_COPY_SOURCE_BINDING,
                                       RULE_COPY_SOURCE_RANGE,
                                       RULE_COPY_SOURCE_INLINE};
static const SideRules destination_rules = {{RULE_COPY_DESTINATION_SET, "pDescriptorCopies", ".dstSet"},
                                            "to",
                                            RULE_COPY_DESTINATION_BINDING,
                                            RULE_COPY_DESTINATION_RANGE,
                                            RULE_COPY_DESTINATION_INLINE};

// A copy's source or destination.
typedef struct {
    DescriptorSet *set;
    const SetLayoutInfo *layout_info; // NULL if the set cannot be judged
    const Binding *binding;           // NULL if there is none
    uint64_t start;
    bool fits;
} Side;

static bool is_inline(const Side *side) {
    return side->binding && side->binding->type == VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK;
}

static Side find_side(Call *call, const SideRules *rules, VkDescriptorSet handle, bool was_told, uint32_t index) {
    Side side = {.set = was_told ? descriptor_set_find(call->device, handle)
                                 : check_set(call, handle, &rules->parameter, index)};
    side.layout_info = check_updatable(call, side.set);
    return side;
}

static void check_side(Call *call, const SideRules *rules, Side *side, uint32_t number, Range elements,
                       uint32_t index) {
    if (!side->layout_info)
        return;
    side->binding = layout_info_binding(side->layout_info, number);
    // A copy of nothing may name a binding that holds nothing. One that starts in an empty binding is not judged.
    REPORT_IF(!side->binding && (elements.count || number >= side->layout_info->numbers_end) &&
                  !layout_info_declares_empty(side->layout_info, number),
              call, rules->binding_rule, "pDescriptorCopies[%u] copies %s %s, which the layout lacks.", index,
              rules->direction, say_binding(call, side->set, number));
    if (!side->binding)
        return;
    side->start = side->binding->start + elements.first;
    side->fits =
        !FAULT_IF(range_end(elements) > binding_reach(side->set, side->binding), call, rules->range_rule,
                  "pDescriptorCopies[%u] copies %u descriptors %s element %u on, which runs past the end of %s.", index,
                  elements.count, rules->direction, elements.first, say_capacity(call, side->set, side->binding));
    REPORT_IF(is_inline(side) && elements.first % 4, call, rules->inline_rule,
              "pDescriptorCopies[%u] copies %s byte %u of the inline uniform block in %s.", index, rules->direction,
              elements.first, say_binding(call, side->set, number));
}

static void check_update_after_bind(Call *call, const Side *from, const Side *to, uint32_t index) {
    bool source_layout = from->layout_info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT;
    bool destination_layout = to->layout_info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT;
    bool source_pool = set_pool(from->set)->flags & VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT;
    bool destination_pool = set_pool(to->set)->flags & VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT;
    bool layouts_clash =
        source_layout != destination_layout &&
        (source_layout || !(from->layout_info->flags & VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT));
    bool pools_clash = source_pool != destination_pool && !(LOAD(from->set->flags) & SET_HOST_ONLY);
#define CLASH(clashes, rule, what, is_source) \
    FAULT_IF(clashes, call, rule, \
             "pDescriptorCopies[%u] copies from %s to %s, but only the %s's " what \
             " was created for update after bind.", \
             index, say_set(call, set_handle(from->set)), say_set(call, set_handle(to->set)), \
             (is_source) ? "source" : "destination")
    // Such a layout needs such a pool, so the second fault mostly follows from the first.
    if (!CLASH(layouts_clash, source_layout ? RULE_COPY_FROM_LATE_LAYOUT : RULE_COPY_TO_LATE_LAYOUT, "layout",
               source_layout))
        (void)CLASH(pools_clash, source_pool ? RULE_COPY_FROM_LATE_POOL : RULE_COPY_TO_LATE_POOL, "pool", source_pool);
#undef CLASH
}

// Whether the update is of that descriptor of the source's set.
static bool covers_descriptor(const Side *from, uint64_t index, VkDescriptorSet set, uint32_t number, Range elements) {
    const Binding *binding =
        HANDLE_KEY(set) == set_handle(from->set) ? layout_info_updated_binding(from->layout_info, number) : NULL;
    return binding && index - binding->start - elements.first < elements.count;
}

// The type that the source's descriptor has once the call's writes and earlier copies are done.
static uint8_t source_type(const SetUpdate *update, uint32_t index, const Side *from, uint32_t offset) {
    enum { LONGEST_SEARCH = 1024 };
    uint64_t source = from->start + offset;
    if (!from->binding->mutable_types)
        return active_type_of(from->binding->type);
    if ((uint64_t)update->write_count + index > LONGEST_SEARCH)
        return ACTIVE_UNKNOWN;
    for (const VkCopyDescriptorSet *copy = update->copies; copy < update->copies + index; copy++) {
        if (covers_descriptor(from, source, copy->dstSet, copy->dstBinding,
                              (Range){copy->dstArrayElement, copy->descriptorCount}))
            return ACTIVE_UNKNOWN;
    }
    for (uint32_t i = update->write_count; i-- > 0;) {
        const VkWriteDescriptorSet *write = &update->writes[i];
        if (covers_descriptor(from, source, write->dstSet, write->dstBinding,
                              (Range){write->dstArrayElement, write->descriptorCount}))
            return active_type_of(write->descriptorType);
    }
    return contents_active_type(ACQUIRE(from->set->contents), from->binding, source - from->binding->start);
}

static bool takes_type(const Binding *to, const Binding *from, uint8_t type) {
    if (type == ACTIVE_UNKNOWN)
        return true;
    if (type == ACTIVE_UNWRITTEN)
        return !to->mutable_types || to->mutable_types == from->mutable_types;
    return to->mutable_types ? to->mutable_types >> (type - 1) & 1 : type == active_type_of(to->type);
}

static void check_mutable_copy(Call *call, const SetUpdate *update, const Side *from, const Side *to, uint32_t index) {
    if (from->binding->mutable_types == to->binding->mutable_types)
        return;
    uint32_t count = from->binding->mutable_types
                         ? min_u32(update->copies[index].descriptorCount, from->layout_info->descriptor_count)
                         : 1;
    for (uint32_t i = 0; i < count; i++) {
        uint8_t type = source_type(update, index, from, i);
        if (takes_type(to->binding, from->binding, type))
            continue;
        Rule rule = type == ACTIVE_UNWRITTEN     ? RULE_COPY_MUTABLE_LISTS
                    : to->binding->mutable_types ? RULE_COPY_TO_MUTABLE
                                                 : RULE_COPY_FROM_MUTABLE;
        REPORT(call, rule, "Descriptor %u of pDescriptorCopies[%u] is %s, but %s has %s.", i, index,
               type == ACTIVE_UNWRITTEN ? "mutable and unwritten, from a binding with another list of types"
                                        : say_active_type(type),
               say_binding(call, to->set, to->binding->number),
               say_property(call, to->binding, to->binding->mutable_types ? DIFFER_IN_MUTABLE_TYPES : DIFFER_IN_TYPE));
        return;
    }
}

static void check_both_sides(Call *call, const SetUpdate *update, const Side *from, const Side *to, uint32_t index) {
    uint32_t count = update->copies[index].descriptorCount;
    if (from->binding->mutable_types || to->binding->mutable_types) {
        if (from->fits && count)
            check_mutable_copy(call, update, from, to, index);
    } else {
        REPORT_IF(from->binding->type != to->binding->type, call, RULE_COPY_TYPE,
                  "pDescriptorCopies[%u] copies from %s, of type %s, to %s, of type %s.", index,
                  say_binding(call, from->set, from->binding->number), say_type(call, from->binding->type),
                  say_binding(call, to->set, to->binding->number), say_type(call, to->binding->type));
    }
    REPORT_IF(from->set == to->set && from->fits && to->fits && from->start < to->start + count &&
                  to->start < from->start + count,
              call, RULE_COPY_OVERLAP,
              "pDescriptorCopies[%u] copies %u descriptors within %s, and its source and destination overlap.", index,
              count, say_set(call, set_handle(to->set)));
}

Destination check_set_copy(Call *call, const SetUpdate *update, uint32_t index) {
    const VkCopyDescriptorSet *copy = &update->copies[index];
    uint32_t count = copy->descriptorCount;
    Range elements = {copy->dstArrayElement, count};
    REPORT_IF(copy->sType != VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET, call, RULE_COPY_STRUCTURE_TYPE,
              "pDescriptorCopies[%u].sType is %d, not VK_STRUCTURE_TYPE_COPY_DESCRIPTOR_SET.", index,
              (int32_t)copy->sType);
    REPORT_IF(copy->pNext && call_knows_every_value(call), call, RULE_COPY_CHAIN,
              "pDescriptorCopies[%u].pNext is not NULL.", index);
    Side from = find_side(call, &source_rules, copy->srcSet, index && copy[-1].srcSet == copy->srcSet, index);
    Side to = find_side(call, &destination_rules, copy->dstSet, index && copy[-1].dstSet == copy->dstSet, index);
    check_side(call, &source_rules, &from, copy->srcBinding, (Range){copy->srcArrayElement, count}, index);
    check_side(call, &destination_rules, &to, copy->dstBinding, elements, index);
    if (from.set && from.layout_info && to.set && to.layout_info) {
        check_update_after_bind(call, &from, &to, index);
        if (from.binding && to.binding)
            check_both_sides(call, update, &from, &to, index);
    }
    REPORT_IF((is_inline(&from) || is_inline(&to)) && count % 4, call, RULE_COPY_INLINE_LENGTH,
              "pDescriptorCopies[%u] copies %u bytes of an inline uniform block.", index, count);
    if (!to.set || !to.binding)
        return (Destination){
            to.set, to.layout_info && count ? layout_info_updated_binding(to.layout_info, copy->dstBinding) : NULL,
            elements};
    REPORT_IF(to.binding->type == VK_DESCRIPTOR_TYPE_SAMPLER && to.binding->has_immutable_samplers, call,
              RULE_COPY_IMMUTABLE_SAMPLER, "pDescriptorCopies[%u] copies to %s, which has immutable samplers.", index,
              say_binding(call, to.set, to.binding->number));
    return (Destination){to.set, count ? to.binding : NULL, elements};
}
