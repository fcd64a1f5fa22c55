#include "checks/pipelines/descriptor_use.h"

#include "checks/descriptors/set_phrases.h"
#include "checks/pipelines/interfaces.h"
#include "state/resources/buffer.h"
#include "state/resources/image.h"

typedef enum { FLAW_NONE, FLAW_UNWRITTEN, FLAW_LOST_RESOURCE, FLAW_LOST_SAMPLER, FLAW_ACTIVE_TYPE, FLAW_VIEW } Flaw;

typedef struct {
    Flaw flaw;
    bool is_sure; // else it depends on the shader's inputs
    Rule rule;
    const BindingNeeds *needs;
    const StageAccess *access;
    uint32_t element;
    DescriptorValue value;
} Verdict;

static bool is_lost(const Resource *resource, uint32_t life) {
    return resource && resource_valid_life(resource) != life;
}

// Whether every descriptor is valid, and suits any shader that expects the commonest kind of texture.
static bool binding_is_ordinary(SetContents *contents, const Binding *binding) {
    uint64_t end = min_u64((uint64_t)binding->first_descriptor + binding->count, LOAD(contents->count));
    for (uint64_t index = binding->first_descriptor; index < end; index++) {
        DescriptorValue value = descriptor_load(&contents->descriptors[index]);
        if (value.life == DESCRIPTOR_UNWRITTEN || is_lost(value.resource, value.life) ||
            is_lost(value.sampler, value.detail) || (value.resource && value.resource->traits & ~ORDINARY_TRAITS))
            return false;
    }
    return !binding->mutable_types;
}

// 0 if it is not known.
static unsigned traits_of_sampler_at(const SetLayoutInfo *info, SetContents *contents, const Binding *binding,
                                     uint32_t element) {
    if (!binding || element >= binding->count)
        return 0;
    if (binding->has_immutable_samplers)
        return binding_immutable_sampler(info, binding, element)
                   ? binding_immutable_sampler(info, binding, element)->traits
                   : 0;
    const Descriptor *descriptor = contents_descriptor(contents, binding, element);
    DescriptorValue value = descriptor ? descriptor_load(descriptor) : (DescriptorValue){0};
    const Resource *sampler = value.sampler ? value.sampler : value.resource;
    return sampler && !is_lost(sampler, value.sampler ? value.detail : value.life)
               ? sampler->traits & TRAITS_OF_SAMPLERS
               : 0;
}

// Of the sampler variable that the access pairs with its image.
static unsigned traits_of_separate_sampler(const DescriptorUse *use, const StageAccess *access) {
    const SetLayoutInfo *info = pipeline_layout_set(&use->pipeline->layout, access->sampler_set).info;
    const Binding *binding = info ? layout_info_binding(info, access->sampler_binding) : NULL;
    SetContents *contents = access->sampler_set == access->set ? use->contents : NULL;
    if (binding && access->sampler_set != access->set && use->point && access->sampler_set < use->point->sets.count) {
        const BoundSet *bound = &use->point->sets.items[access->sampler_set];
        if (info->hash && bound->set_layout == info->hash)
            contents = bound->kind == BOUND_SET      ? ACQUIRE(bound->set->contents)
                       : bound->kind == BOUND_PUSHED ? use->point->pushed
                                                     : NULL;
    }
    if (binding && use->occasion == AT_DRAW && binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT)
        contents = NULL;
    return traits_of_sampler_at(info, contents, binding, access->sampler_element);
}

// RULE_COUNT if the view suits. `may_change` is set if that depends on another binding.
static Rule rule_broken_by_view(const DescriptorUse *use, const Verdict *verdict, bool *may_change) {
    const StageAccess *access = verdict->access;
    unsigned traits = verdict->value.resource->traits;
    unsigned wrong = traits & verdict->needs->wrong_traits & ~access_traits(access);
    if (wrong)
        return wrong & TRAITS_OF_DIMENSION      ? RULE_VIEW_DIMENSION
               : wrong & TRAITS_OF_NUMERIC_TYPE ? RULE_VIEW_NUMERIC_TYPE
               : wrong & TRAIT_MULTISAMPLE      ? RULE_VIEW_MULTISAMPLED
               : wrong & TRAIT_SINGLE_SAMPLE    ? RULE_VIEW_SINGLE_SAMPLED
                                                : RULE_VIEW_COMPARISON;
    // A variable that the view does not suit is the alias that is not taken.
    if (!(traits & TRAIT_NO_LINEAR_FILTER) || !(access->flags & ACCESS_FILTERS) || access->sampler_set == NO_VARIABLE ||
        traits & ~access_traits(access) & (TRAITS_OF_DIMENSION | TRAITS_OF_NUMERIC_TYPE))
        return RULE_COUNT;
    *may_change |= access->sampler_set != OWN_SAMPLER;
    unsigned sampler =
        access->sampler_set == OWN_SAMPLER
            ? traits_of_sampler_at(use->needs->layout.info, use->contents, verdict->needs->binding, verdict->element)
            : traits_of_separate_sampler(use, access);
    return sampler & TRAIT_FILTERS_LINEARLY    ? RULE_VIEW_LINEAR_FILTER
           : sampler & TRAIT_BLENDS_MIP_LEVELS ? RULE_VIEW_LINEAR_MIPMAP
                                               : RULE_COUNT;
}

static Flaw flaw_of_validity(const DescriptorUse *use, const Verdict *verdict) {
    const Binding *binding = verdict->needs->binding;
    DescriptorValue value = verdict->value;
    bool uses_resource = access_uses_resource(verdict->access, binding);
    if (value.life == DESCRIPTOR_UNWRITTEN)
        return uses_resource || !binding->has_immutable_samplers || !use->set ? FLAW_UNWRITTEN : FLAW_NONE;
    uint8_t active = UNLIKELY(binding->mutable_types) ? contents_active_type(use->contents, binding, verdict->element)
                                                      : ACTIVE_UNKNOWN;
    if (active != ACTIVE_UNKNOWN && active != ACTIVE_UNWRITTEN &&
        !(types_for_variable((VariableKind)verdict->access->type.kind) >> (active - 1) & 1))
        return verdict->needs->types >> (active - 1) & 1 ? FLAW_NONE : FLAW_ACTIVE_TYPE;
    if (uses_resource && is_lost(value.resource, value.life))
        return FLAW_LOST_RESOURCE;
    return access_uses_sampler(verdict->access) && is_lost(value.sampler, value.detail) ? FLAW_LOST_SAMPLER : FLAW_NONE;
}

static void judge_element(const DescriptorUse *use, Verdict *verdict, bool *may_change) {
    verdict->flaw = flaw_of_validity(use, verdict);
    verdict->is_sure = verdict->access->element != ANY_ELEMENT;
    verdict->rule = RULE_INVALID_DESCRIPTOR;
    Resource *resource = verdict->value.resource;
    if (verdict->flaw || !resource || !(verdict->access->flags & ACCESS_TEXELS) ||
        is_lost(resource, verdict->value.life))
        return;
    verdict->rule = rule_broken_by_view(use, verdict, may_change);
    verdict->flaw = verdict->rule == RULE_COUNT ? FLAW_NONE : FLAW_VIEW;
    verdict->is_sure = verdict->access->flags & ACCESS_ALWAYS;
}

static bool is_judged_now(const Call *call, const DescriptorUse *use, const Verdict *verdict) {
    bool is_late = verdict->needs->binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT;
    if (use->occasion != AT_DRAW && !is_late)
        return verdict->flaw == FLAW_LOST_RESOURCE || verdict->flaw == FLAW_LOST_SAMPLER;
    // No fragment shader runs while rasterization is discarded.
    bool discards =
        use->use ? use->use->discards : use->pipeline->rasterization.has_dynamic_discard && call->cb->discards;
    return verdict->flaw != FLAW_VIEW || verdict->access->stage != VK_SHADER_STAGE_FRAGMENT_BIT || !discards;
}

// Keeps the gravest flaw in `worst`. True if the binding has none, whatever the other bindings hold.
NOINLINE static bool judge_binding(const Call *call, const DescriptorUse *use, const BindingNeeds *needs,
                                   Verdict *worst) {
    const Binding *binding = needs->binding;
    uint32_t count =
        binding_is_variable(binding) ? min_u32(LOAD(use->contents->variable_count), binding->count) : binding->count;
    bool may_change = false;
    for (const StageAccess *access = needs->accesses; access < needs->accesses + needs->access_count && !worst->is_sure;
         access++) {
        Range elements = access_elements(access, count);
        for (uint32_t i = 0; i < elements.count; i++) {
            const Descriptor *descriptor = contents_descriptor(use->contents, binding, elements.first + i);
            if (!descriptor)
                break;
            Verdict verdict = {
                .needs = needs, .access = access, .element = elements.first + i, .value = descriptor_load(descriptor)};
            judge_element(use, &verdict, &may_change);
            may_change |= verdict.flaw != FLAW_NONE;
            if (verdict.flaw && is_judged_now(call, use, &verdict)) {
                *worst = verdict.is_sure || !worst->flaw ? verdict : *worst;
                break;
            }
        }
    }
    return !may_change && !worst->is_sure;
}

static const char *say_trait(unsigned traits, unsigned kind) {
    static const char *const names[] = {
        "1D", "2D", "3D", "a cube", "floats", "signed integers", "unsigned integers", "single-sampled", "multisampled"};
    return traits & kind ? names[lowest_bit(traits & kind)] : "";
}

static const char *say_unsuited_view(Call *call, const Verdict *verdict) {
    Resource *view = verdict->value.resource;
    bool is_image = view->base.object.type == VK_OBJECT_TYPE_IMAGE_VIEW;
    const char *format =
        say_enum(call, names_of_VkFormat, is_image ? ((ImageView *)view)->format : ((BufferView *)view)->format);
    unsigned wanted = access_traits(verdict->access);
    unsigned kind = verdict->rule == RULE_VIEW_DIMENSION ? TRAITS_OF_DIMENSION : TRAITS_OF_SAMPLES;
    Text *text = call_temp_text(call);
    text_format(text, "holds %s, ", mention_resource(call, view));
    call_add_party(call, ROLE_WRITTEN, (CallSite){COMMAND_COUNT, verdict->value.changed_at});
    if (verdict->rule == RULE_VIEW_NUMERIC_TYPE)
        text_format(text, "which has %s (%s), where the shader has %s", say_trait(view->traits, TRAITS_OF_NUMERIC_TYPE),
                    format, say_trait(wanted, TRAITS_OF_NUMERIC_TYPE));
    else if (verdict->rule == RULE_VIEW_COMPARISON)
        text_format(text, "whose %s cannot be sampled with depth comparison, as the shader does", format);
    else if (verdict->rule == RULE_VIEW_LINEAR_FILTER || verdict->rule == RULE_VIEW_LINEAR_MIPMAP)
        text_format(text, "whose %s cannot be filtered, though its sampler has a linear %s", format,
                    verdict->rule == RULE_VIEW_LINEAR_FILTER ? "magFilter or minFilter" : "mipmapMode");
    else
        text_format(text, "which is %s, where the shader's variable is %s", say_trait(view->traits, kind),
                    say_trait(wanted, kind));
    return text_string(text);
}

// "element 1 of binding 2 ('albedo') of VkDescriptorSet 'rock', in set 0, which was never written".
static const char *say_flaw(Call *call, const DescriptorUse *use, const Verdict *verdict) {
    const Binding *binding = verdict->needs->binding;
    DescriptorValue value = verdict->value;
    Text *text = call_temp_text(call);
    if (binding->count > 1)
        text_format(text, "element %u of ", verdict->element);
    text_format(text, "binding %u (%s) of ", binding->number, say_variable(call, use->pipeline, verdict->access));
    if (use->set)
        text_format(text, "%s, bound as set %u, which ", say_set(call, set_handle(use->set)), verdict->access->set);
    else
        text_format(text, "the pushed set %u, which ", verdict->access->set);
    if (verdict->flaw == FLAW_UNWRITTEN)
        text_add(text, use->set ? "was never written" : "has not been pushed");
    else if (verdict->flaw == FLAW_ACTIVE_TYPE)
        text_format(text, "is mutable, and now a %s",
                    say_active_type(contents_active_type(use->contents, binding, verdict->element)));
    else if (verdict->flaw == FLAW_VIEW)
        text_add(text, say_unsuited_view(call, verdict));
    else if (verdict->flaw == FLAW_LOST_RESOURCE)
        text_format(text, "holds %s",
                    say_lost_resource(call, value.resource, value.life, use->set ? value.changed_at : 0));
    else
        text_format(text, "holds %s",
                    say_lost_resource(call, value.sampler, value.detail, use->set ? value.changed_at : 0));
    return text_string(text);
}

static const char *say_user(Call *call, const DescriptorUse *use, const Verdict *verdict) {
    Text *text = call_temp_text(call);
    text_format(text, "%s of %s", say_stage(verdict->access->stage),
                mention(call, (Object *)&use->pipeline->base.object));
    if (use->use)
        text_format(text, ", at %s,", say_recorded_use(call, use->cb, use->use, true));
    return text_string(text);
}

COLD static void report_flaw(Call *call, const DescriptorUse *use, const Verdict *verdict) {
    bool is_late = verdict->needs->binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT;
    if (verdict->is_sure && use->use && !is_late) {
        REPORT(call, RULE_NOT_EXECUTABLE, "%s is no longer valid: %s uses %s afterwards.",
               mention(call, &use->cb->object), say_user(call, use, verdict), say_flaw(call, use, verdict));
        return;
    }
    call->recorded_at = use->use ? use->use->drawn_at : 0;
    Command command = use->use ? (Command)use->use->draw_command : call->site.command;
    if (verdict->is_sure)
        (void)FAULT_OF(call, command, verdict->rule, "%s uses %s.", say_user(call, use, verdict),
                       say_flaw(call, use, verdict));
    else
        (void)FAULT_OF(call, command,
                       verdict->flaw == FLAW_VIEW ? RULE_VIEW_MAY_NOT_SUIT : RULE_DESCRIPTOR_MAY_BE_INVALID,
                       "%s may use %s. That depends on %s.", say_user(call, use, verdict), say_flaw(call, use, verdict),
                       verdict->access->element == ANY_ELEMENT ? "an index that is chosen at run time"
                                                               : "a branch, a loop or an early end of the shader");
}

bool check_descriptor_use(Call *call, const DescriptorUse *use, uint64_t doubtful) {
    SetContents *contents = use->contents;
    if (!contents)
        return false;
    const uint64_t shared_bit = UINT64_C(1) << 63;
    uint32_t losses = ACQUIRE(contents->losses);
    uint64_t ordinary = 0;
    Verdict worst;
    worst.flaw = FLAW_NONE;
    worst.is_sure = false;
    for (const BindingNeeds *needs = use->needs->needs; needs < use->needs->needs + use->needs->need_count; needs++) {
        _Atomic uint32_t *approval = contents_approval(contents, needs->index);
        uint32_t approved = needs->signature + 2 * losses;
        if (!(needs->bit & doubtful) || (approval && LOAD(*approval) == approved) ||
            (needs->binding->flags & VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT && use->occasion != AT_SUBMIT))
            continue;
        bool is_ordinary = !(needs->wrong_traits & ORDINARY_TRAITS) && binding_is_ordinary(contents, needs->binding);
        if (LIKELY(is_ordinary && needs->bit != shared_bit))
            ordinary |= needs->bit;
        else if ((is_ordinary || judge_binding(call, use, needs, &worst)) && approval)
            contents_approve(contents, approval, approved);
    }
    if (ordinary && use->set) {
        atomic_fetch_or(&use->set->ordinary_bindings, ordinary);
        if (UNLIKELY(atomic_load(&contents->losses) != losses)) // another thread has destroyed something meanwhile
            STORE(use->set->ordinary_bindings, 0);
    }
    if (UNLIKELY(worst.flaw))
        report_flaw(call, use, &worst);
    return worst.flaw != FLAW_NONE;
}
