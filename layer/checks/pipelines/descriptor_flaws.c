#include "checks/pipelines/descriptor_flaws.h"

#include "state/pipelines/needs.h"

#include <string.h>

const StageAccess *next_alias(const DrawnSet *drawn, const Flaw *flaw, const StageAccess *previous) {
    const StageAccess *own = flaw->access;
    const StageAccess *end = drawn->pipeline->accesses.items + drawn->pipeline->accesses.count;
    uint32_t element = flaw->choice.element;
    uint32_t numbers = drawn_set_numbers(drawn);
    const StageAccess *alias = previous                     ? previous + 1
                               : drawn->needs->related_sets ? drawn->pipeline->accesses.items
                                                            : drawn->needs->first_access;
    for (; alias < end && (drawn->needs->related_sets || alias->set == own->set); alias++) {
        if (alias->binding != own->binding || (flaw->is_sure && alias->stage != own->stage) ||
            alias->set >= BOUND_SET_LIMIT || !(numbers >> alias->set & 1))
            continue;
        if (alias->element == element || ((alias->element == ANY_ELEMENT || alias->element == PUSHED_ELEMENT) &&
                                          element < access_length(alias, UINT32_MAX)))
            return alias;
    }
    return NULL;
}

static bool is_error_rule(const ViewRule *rule) {
    return rule && rule_info[rule->rule].severity == SEVERITY_ERROR;
}

// A module may have no names.
static bool have_one_variable(const Pipeline *pipeline, const StageAccess *a, const StageAccess *b) {
    return a->set == b->set && memcmp(&a->type, &b->type, sizeof(a->type)) == 0 &&
           strcmp(pipeline_variable_name(pipeline, a), pipeline_variable_name(pipeline, b)) == 0;
}

// Then the flaw's own variable is the one that the shader does not take. A read that is sure has no other way.
static bool some_alias_suits_view(const DrawnSet *drawn, const Flaw *flaw) {
    for (const StageAccess *alias = NULL; (alias = next_alias(drawn, flaw, alias));) {
        if (!(alias->flags & ACCESS_TEXELS) ||
            (flaw->is_sure && have_one_variable(drawn->pipeline, alias, flaw->access)))
            continue;
        const ViewRule *rule = view_rule_broken(alias, flaw->value.resource->traits, 0, true);
        if (!rule || (is_error_rule(flaw->view_rule) && !is_error_rule(rule)))
            return true;
    }
    return false;
}

static bool some_alias_takes_type(const DrawnSet *drawn, const Flaw *flaw) {
    for (const StageAccess *alias = NULL; (alias = next_alias(drawn, flaw, alias));) {
        if (types_for_variable((VariableKind)alias->type.kind) >> (flaw->value.type - 1) & 1)
            return true;
    }
    return false;
}

// Of the sampler that the need's accesses sample with; 0 if it is not known.
static Traits sampler_traits(const DrawnSet *drawn, const Need *need, Choice choice, const DescriptorValue *value) {
    const StageAccess *access = need->access;
    const SetLayoutInfo *info = drawn->needs->layout.info;
    const Binding *binding = need->binding;
    uint32_t element = choice.element;
    const Resource *sampler =
        value->sampler && !sampler_is_lost(value->sampler, value->sampler_life) ? value->sampler : NULL;
    if (access_has_separate_sampler(access)) {
        info = pipeline_layout_set(&drawn->pipeline->layout, access->sampler_set).info;
        binding = info && info->is_known ? layout_info_binding(info, access->sampler_binding) : NULL;
        element = choice.sampler_element;
        sampler = drawn_set_sampler(drawn, need, element);
    } else if (!access_uses_sampler(access)) {
        return 0;
    }
    const SamplerInfo *immutable =
        binding && element < binding->count ? binding_immutable_sampler(info, binding, element) : NULL;
    return immutable ? immutable->traits : sampler ? sampler->traits : 0;
}

// The flaw has its access and whether that is sure. This fills in the rest.
static void judge_view(const DrawnSet *drawn, Flaw *flaw, Traits sampler) {
    Traits view = flaw->value.resource->traits;
    const ViewRule *rule = flaw->view_rule = view_rule_broken(flaw->access, view, sampler, true);
    if (rule && some_alias_suits_view(drawn, flaw))
        return;
    const ViewRule *other = is_error_rule(rule) ? NULL : view_rule_broken(flaw->access, view, sampler, false);
    rule = flaw->view_rule = other ? other : rule;
    if (!rule || (!flaw->need->uses_resource && !rule->sampler)) // the view's own need has told of it
        return;
    flaw->kind = FLAW_VIEW;
    flaw->rule = flaw->is_sure || !is_error_rule(rule) ? rule->rule : RULE_VIEW_MAY_NOT_SUIT;
}

// The gravest over the need's accesses.
static Flaw find_view_flaw(const DrawnSet *drawn, Flaw clean) {
    const Need *need = clean.need;
    Traits sampler = sampler_traits(drawn, need, clean.choice, &clean.value);
    Flaw worst = clean;
    for (const StageAccess *access = need->accesses;
         access < need->accesses + need->access_count && !flaw_is_error(&worst); access++) {
        // A fetch comes here for its sampler's sake, which it does not use.
        if (!(access->flags & ACCESS_SAMPLES) && !(clean.value.resource->traits & need->unsuited))
            continue;
        Reach reach = access_reach(access) & drawn->reach;
        Flaw flaw = clean;
        flaw.access = access;
        flaw.is_sure = clean.choice.is_known && reach & REACH_SURE;
        if (reach & REACH_POSSIBLE && (flaw.is_sure || !need->is_partially_bound))
            judge_view(drawn, &flaw, sampler);
        worst = flaw_is_error(&flaw) || !worst.kind ? flaw : worst;
    }
    return worst;
}

static FlawKind flaw_of_validity(const Need *need, const DescriptorValue *value) {
    if (!active_type_is_written(value->type))
        return FLAW_UNWRITTEN;
    if (!(need->types >> value->type & 1))
        return FLAW_ACTIVE_TYPE;
    if (access_uses_resource(need->access) && value->resource &&
        resource_is_lost(value->resource, value->resource_life))
        return FLAW_LOST_RESOURCE;
    return need->uses_sampler && value->sampler && sampler_is_lost(value->sampler, value->sampler_life)
               ? FLAW_LOST_SAMPLER
               : FLAW_NONE;
}

// An array that is short enough has its elements looked at one by one.
static FlawKind flaw_of_array(const DrawnSet *drawn, const Need *need, bool is_sure) {
    uint32_t written = descriptors_written(&drawn->descriptors, need->binding);
    uint32_t count = min_u32(need->count, descriptors_allocated(&drawn->descriptors, need->binding));
    if (!written && is_sure)
        return FLAW_NONE_WRITTEN;
    return !need->is_partially_bound && count > LONGEST_JUDGED_ARRAY && written < count ? FLAW_SOME_UNWRITTEN
                                                                                        : FLAW_NONE;
}

Flaw find_flaw(const DrawnSet *drawn, const Need *need, Choice choice) {
    bool is_reached = need->reach & drawn->reach & REACH_SURE;
    bool is_of_validity = need->uses_resource || need->uses_sampler;
    Flaw flaw = {FLAW_NONE, RULE_INVALID_DESCRIPTOR, is_reached && choice.is_known, need, need->access, NULL, choice,
                 {0}};
    if (need->is_partially_bound && !is_reached)
        return flaw;
    if (!choice.is_known && choice.element == ANY_ELEMENT) {
        flaw.kind = flaw_of_array(drawn, need, is_reached);
        flaw.is_sure = flaw.kind == FLAW_NONE_WRITTEN;
        flaw.rule = flaw.is_sure ? RULE_INVALID_DESCRIPTOR : RULE_DESCRIPTOR_MAY_BE_INVALID;
        return flaw;
    }
    if (choice.element >= descriptors_allocated(&drawn->descriptors, need->binding)) {
        flaw.kind = flaw.is_sure && is_of_validity ? FLAW_PAST_END : FLAW_NONE;
        flaw.rule = RULE_ELEMENT_PAST_END;
        return flaw;
    }
    const Descriptor *descriptor = descriptors_element(&drawn->descriptors, need->binding, choice.element);
    flaw.value = descriptor_load(descriptor);
    if (flaw.value.type == ACTIVE_UNKNOWN || choice.element >= need->count)
        return flaw;
    FlawKind kind = flaw_of_validity(need, &flaw.value);
    if (!kind && flaw.value.resource && access_uses_resource(need->access)) {
        flaw = find_view_flaw(drawn, flaw);
    } else if (is_of_validity && (kind != FLAW_ACTIVE_TYPE || flaw.is_sure || !some_alias_takes_type(drawn, &flaw))) {
        flaw.kind = kind;
        flaw.is_sure |= need->access->element < PUSHED_ELEMENT; // a static use is enough
        flaw.rule = flaw.is_sure ? RULE_INVALID_DESCRIPTOR : RULE_DESCRIPTOR_MAY_BE_INVALID;
    }
    // Another thread may be writing an element that no shader reaches.
    flaw.kind = descriptor_still_is(descriptor, &flaw.value) ? flaw.kind : FLAW_NONE;
    return flaw;
}
