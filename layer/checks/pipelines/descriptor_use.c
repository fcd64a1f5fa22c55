#include "checks/pipelines/descriptor_use.h"

#include "checks/common/use_phrases.h"
#include "checks/descriptors/set_phrases.h"
#include "checks/pipelines/descriptor_flaws.h"
#include "checks/pipelines/interfaces.h"
#include "checks/resources/image_layouts.h"
#include "state/resources/buffer.h"
#include "state/resources/image.h"

#include <string.h>

// "element 1 of binding 2 ('albedo') of VkDescriptorSet 'rock', bound as set 0".
static const char *say_descriptor(Call *call, const Need *need, const char *variables, uint64_t set, bool names_element,
                                  uint32_t element) {
    Text *text = call_temp_text(call);
    if (names_element && (need->binding->count > 1 || element))
        text_format(text, "element %u of ", element);
    text_format(text, "binding %u (%s) of ", need->binding->number, variables);
    if (set)
        text_format(text, "%s, bound as set %u", say_set(call, set), need->access->set);
    else
        text_format(text, "the pushed set %u", need->access->set);
    return text_string(text);
}

// A sentence, after a space, for an index that was pushed; else "".
static const char *say_pushed_index(Call *call, const Need *need, KeptStack pushed_at, bool is_known) {
    if (need->access->element != PUSHED_ELEMENT || !is_known)
        return "";
    call_add_party(call, ROLE_PUSHED, (CallSite){COMMAND_COUNT, pushed_at});
    Text *text = call_temp_text(call);
    text_format(text, " The index is from the push constant at offset %u.", need->access->pushed.offset);
    return text_string(text);
}

static const char *say_uncertainty(const Need *need, bool is_known, Reach draw) {
    return !is_known ? " Whether it is accessed depends on an index that is chosen at run time."
           : need->reach & REACH_SURE && !(draw & REACH_SURE)
               ? " It is accessed only if this indirect or conditional command runs a shader."
               : " Whether it is accessed depends on a branch, a loop or an early end of the shader.";
}

// Where a view suits none of several variables, they are all named. `count` gets how many.
static const char *say_variables(Call *call, const DrawnSet *drawn, const Flaw *flaw, uint32_t *count) {
    enum { MOST_NAMED = 6 };
    const char *names[MOST_NAMED] = {pipeline_variable_name(drawn->pipeline, flaw->access)};
    *count = 1;
    Text *text = call_temp_text(call);
    text_add(text, say_variable(call, drawn->pipeline, flaw->access));
    bool has_aliases = flaw->kind == FLAW_VIEW && flaw->view_rule->tells_aliases_apart;
    for (const StageAccess *alias = NULL;
         has_aliases && *count < MOST_NAMED && (alias = next_alias(drawn, flaw, alias));) {
        uint32_t same = 0;
        while (same < *count && strcmp(pipeline_variable_name(drawn->pipeline, alias), names[same]) != 0)
            same++;
        if (same < *count || !(alias->flags & ACCESS_TEXELS))
            continue;
        names[(*count)++] = pipeline_variable_name(drawn->pipeline, alias);
        text_format(text, " or %s", say_variable(call, drawn->pipeline, alias));
    }
    return text_string(text);
}

static void add_unsuited_view(Call *call, Text *text, const Flaw *flaw, uint32_t variable_count) {
    Resource *view = flaw->value.resource;
    const ViewRule *rule = flaw->view_rule;
    bool is_image = view->base.object.type == VK_OBJECT_TYPE_IMAGE_VIEW;
    text_format(
        text, "It refers to %s (%s), ", mention_resource(call, view),
        say_enum(call, names_of_VkFormat, is_image ? ((ImageView *)view)->format : ((BufferView *)view)->format));
    if (rule->words)
        text_add(text, rule->words);
    else if (variable_count > 1)
        text_format(text, "which is %s, and suits none of these variables", trait_words(view->traits & rule->view));
    else
        text_format(text, "which is %s, but the variable is %s", trait_words(view->traits & rule->view),
                    variable_words(flaw->access, rule));
    if (rule->view == TRAITS_OF_FORMAT)
        text_format(text, ", %s", say_enum(call, names_of_VkFormat, flaw->access->type.format));
}

// "element 1 of binding 2 ('albedo') of VkDescriptorSet 'rock', bound as set 0. It was never written".
static const char *say_flaw(Call *call, const DrawnSet *drawn, const Flaw *flaw) {
    const SetUse *use = drawn->use;
    const DescriptorValue *value = &flaw->value;
    const Binding *binding = flaw->need->binding;
    bool is_of_array = flaw->kind == FLAW_NONE_WRITTEN || flaw->kind == FLAW_SOME_UNWRITTEN;
    uint32_t variable_count;
    const char *variables = say_variables(call, drawn, flaw, &variable_count);
    Text *text = call_temp_text(call);
    text_format(
        text, "%s. ",
        say_descriptor(call, flaw->need, variables, use->set ? use->handle : 0, !is_of_array, flaw->choice.element));
    if (active_type_is_written(value->type))
        call_add_party(call, ROLE_WRITTEN, (CallSite){COMMAND_COUNT, value->written_at});
    else if (use->set)
        call_add_party(call, ROLE_ALLOCATED, (CallSite){CMD_vkAllocateDescriptorSets, LOAD(use->set->allocated_at)});
    if (flaw->kind == FLAW_PAST_END)
        text_format(text, "That binding has room for only %u", descriptors_allocated(&drawn->descriptors, binding));
    else if (flaw->kind == FLAW_UNWRITTEN)
        text_add(text, use->set ? "It was never written" : "It has not been pushed");
    else if (flaw->kind == FLAW_NONE_WRITTEN)
        text_format(text, "None of its elements %s", use->set ? "was ever written" : "has been pushed");
    else if (flaw->kind == FLAW_SOME_UNWRITTEN)
        text_format(text, "Only %u of its %u elements are written", descriptors_written(&drawn->descriptors, binding),
                    descriptors_allocated(&drawn->descriptors, binding));
    else if (flaw->kind == FLAW_ACTIVE_TYPE)
        text_format(text, "It is mutable, and now a %s", say_active_type(value->type));
    else if (flaw->kind == FLAW_VIEW)
        add_unsuited_view(call, text, flaw, variable_count);
    else
        text_format(text, "It refers to %s", say_lost_part(call, value, flaw->kind == FLAW_LOST_SAMPLER));
    return text_string(text);
}

static RecordedCall draw_of(const DrawnSet *drawn, const Flaw *flaw) {
    return flaw->choice.pushed ? flaw->choice.pushed->drawn : drawn->use->drawn;
}

static const char *say_shader(Call *call, const Pipeline *pipeline, VkShaderStageFlags stage, const char *draw) {
    Text *text = call_temp_text(call);
    text_format(text, "%s of %s", say_stage(stage), mention(call, (Object *)&pipeline->base.object));
    if (draw)
        text_format(text, ", at %s,", draw);
    return text_string(text);
}

static const char *say_user(Call *call, const DrawnSet *drawn, const Flaw *flaw) {
    return say_shader(call, drawn->pipeline, flaw->access->stage,
                      drawn->cb == call->cb ? NULL
                                            : say_recorded(call, (CommandBuffer *)drawn->cb, draw_of(drawn, flaw)));
}

// An error stands for all else that is wrong there. A warning hides nothing but its like.
static bool is_first_to_tell(ToldDescriptors *told, const DrawnSet *drawn, const Flaw *flaw) {
    bool is_pushed = flaw->need->access->element == PUSHED_ELEMENT && flaw->choice.is_known;
    uint32_t binding = flaw->need->binding->number;
    uint32_t element = is_pushed ? flaw->choice.element : 0;
    for (uint32_t i = 0; i < told->count; i++) {
        if (told->items[i].first_page == drawn->descriptors.first_page && told->items[i].binding == binding &&
            told->items[i].element == element &&
            (told->items[i].rule == flaw->rule || rule_info[told->items[i].rule].severity == SEVERITY_ERROR))
            return false;
    }
    if (told->count < TOLD_DESCRIPTOR_LIMIT) {
        told->items[told->count].first_page = drawn->descriptors.first_page;
        told->items[told->count].binding = binding;
        told->items[told->count].element = element;
        told->items[told->count++].rule = (uint16_t)flaw->rule;
    }
    return true;
}

static bool binding_has_error_after(const DrawnSet *drawn, const Need *need) {
    NeedKind next_kind = need < drawn->needs->starts[NEED_AT_SUBMIT] ? NEED_AT_SUBMIT : NEED_OF_ARRAY;
    for (const Need *later = need + 1; later < drawn->needs->starts[next_kind] && later->binding == need->binding;
         later++) {
        Flaw flaw = find_flaw(drawn, later, choice_of_constant(later));
        if (flaw_is_error(&flaw))
            return true;
    }
    return false;
}

bool check_descriptor_use(Call *call, ToldDescriptors *told, const DrawnSet *drawn, const Need *need, Choice choice) {
    Flaw flaw = find_flaw(drawn, need, choice);
    if (!flaw.kind || (!flaw_is_error(&flaw) && binding_has_error_after(drawn, need)) ||
        !is_first_to_tell(told, drawn, &flaw))
        return flaw_is_error(&flaw);
    bool is_at_draw = drawn->cb == call->cb;
    call->recorded_at = is_at_draw ? 0 : draw_of(drawn, &flaw).caller;
    (void)FAULT_OF(call, is_at_draw ? call->site.command : draw_of(drawn, &flaw).command, flaw.rule, "%s %s %s.%s%s",
                   say_user(call, drawn, &flaw), flaw.is_sure ? "uses" : "may use", say_flaw(call, drawn, &flaw),
                   say_pushed_index(call, need, choice.pushed ? choice.pushed->pushed_at : 0, choice.is_known),
                   flaw.is_sure ? "" : say_uncertainty(need, choice.is_known, drawn->reach));
    return flaw_is_error(&flaw);
}

static bool check_pushed_resources(Call *call, CommandBuffer *cb, const SetUse *use) {
    for (uint64_t named = use->named; named; named &= named - 1) {
        DescriptorValue value = descriptor_load(&cb->pushed_descriptors.items[use->pushed.first + lowest_bit(named)]);
        bool has_lost_resource = value.resource && resource_is_lost(value.resource, value.resource_life);
        if (FAULT_IF(has_lost_resource || (value.sampler && sampler_is_lost(value.sampler, value.sampler_life)), call,
                     RULE_NOT_EXECUTABLE, "%s is no longer valid: %s pushes %s afterwards.", mention(call, &cb->object),
                     say_recorded(call, cb, use->bound), say_lost_part(call, &value, !has_lost_resource)))
            return false;
    }
    return true;
}

bool check_nothing_is_lost(Call *call, CommandBuffer *cb, const SetUse *use) {
    const SetNeeds *needs = set_use_needs(use);
    if (use->already_reported)
        return true;
    if (!use->set && !check_pushed_resources(call, cb, use))
        return false;
    if (!needs)
        return true;
    DrawnSet drawn = drawn_set_of_use(cb, use, needs);
    FOR_EACH_NEED(need, needs, NEED_AT_DRAW, NEED_AT_DRAW) {
        if (LIKELY(descriptor_meets(descriptors_at(&drawn.descriptors, need->index), need, NULL)))
            continue;
        Flaw flaw = find_flaw(&drawn, need, choice_of_constant(need));
        if (FAULT_IF(flaw_is_loss(&flaw), call, RULE_NOT_EXECUTABLE, "%s is no longer valid: %s uses %s afterwards.",
                     mention(call, &cb->object), say_user(call, &drawn, &flaw), say_flaw(call, &drawn, &flaw)))
            return false;
    }
    return true;
}

static const char *say_read_view(Call *call, const ImageRead *read) {
    call_add_party(call, ROLE_WRITTEN, (CallSite){COMMAND_COUNT, read->written_at});
    return mention_resource(call, read->view);
}

static void report_read_fault(Call *call, const ReadFault *fault) {
    const ImageRead *read = &fault->read;
    // Destroying the pipeline meanwhile has had its own message.
    if (LOAD(read->pipeline->base.valid_life) != read->pipeline_life || LOAD(call->device->progress->device_lost))
        return;
    const Need *need = read->need;
    bool is_sure = read->reach & REACH_SURE;
    Rule rule = !is_sure ? RULE_IMAGE_LAYOUT_MAY_DIFFER
                : read->type == active_type_of(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
                    ? RULE_COMBINED_IMAGE_IN_OTHER_LAYOUT
                    : RULE_IMAGE_IN_OTHER_LAYOUT;
    call->recorded_at = read->drawn.caller;
    (void)FAULT_OF(
        call, read->drawn.command, rule, "%s %s %s. It was written with %s in %s, but %s.%s%s",
        say_shader(call, read->pipeline, need->access->stage, say_submitted_call(call, read->stamp, &read->drawn)),
        is_sure ? "uses" : "may use",
        say_descriptor(call, need, say_variable(call, read->pipeline, need->access), read->set, true, read->element),
        say_read_view(call, read), say_image_layout(call, read->layout), say_wrong_layout(call, &fault->wrong),
        say_pushed_index(call, need, read->pushed_at, true), is_sure ? "" : say_uncertainty(need, true, read->reach));
}

void report_read_faults(Call *call, ReadFaults *faults) {
    ARRAY_FOR_EACH (const ReadFault, fault, *faults)
        report_read_fault(call, fault);
    ARRAY_FINISH(*faults);
}
