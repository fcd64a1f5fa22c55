#include "checks/submission/destroying.h"

#include "checks/common/luck.h"
#include "checks/descriptors/set_phrases.h"

// "Element 1 of binding 2 of ... holds it", or "holds VkImageView 'rock', which rests on it".
static const char *say_holder(Call *call, const Resource *destroyed, const ResourceUse *use) {
    Text *text = call_temp_text(call);
    if (!use->through.set)
        text_add(text, "A pushed descriptor");
    else
        text_format(text, "Element %u of %s", use->element, say_binding(call, use->through.set, use->binding));
    if (use->resource == destroyed)
        text_add(text, " holds it");
    else
        text_format(text, " holds %s, which rests on it", mention_resource(call, use->resource));
    return text_string(text);
}

static const char *say_unfinished_user(Call *call, const ResourceUse *use) {
    return use->through.set ? say_unfinished_draw(call, use->stamp, &use->through)
                            : say_unfinished_object_use(call, (Use){use->stamp, CMD_vkCmdDraw}, &use->resource->base);
}

Stamp find_resource_use(const Call *call, void *resource_search, Watermarks marks) {
    ResourceSearch *search = resource_search;
    resource_find_use(search->destroyed, call->device, marks, &search->use);
    return search->use.stamp;
}

void report_resource_in_flight(Call *call, const void *resource_search) {
    const ResourceSearch *found = resource_search;
    Resource *resource = found->destroyed;
    const ResourceUse *use = &found->use;
    REPORT(call, use->is_sure ? RULE_RESOURCE_IN_FLIGHT : RULE_RESOURCE_MAY_BE_IN_FLIGHT, "%s %s in use by %s. %s%s.",
           mention_resource(call, resource), use->is_sure ? "is still" : "may still be", say_unfinished_user(call, use),
           say_holder(call, resource, use), use->is_sure ? "" : ", and the shader chooses the element at run time");
}

void warn_of_lucky_resource(Call *call, const void *resource_search) {
    const ResourceSearch *found = resource_search;
    if (found->use.is_sure)
        ADVISE_OF_LUCK(call, mention_resource(call, found->destroyed), say_unfinished_user(call, &found->use));
}

Stamp find_pipeline_use(const Call *call, void *pipeline_search, Watermarks marks) {
    PipelineSearch *search = pipeline_search;
    search->use =
        (Use){last_uses_beyond(&search->destroyed->base.uses, call->device->progress, marks), CMD_vkCmdBindPipeline};
    return search->use.stamp;
}

void report_pipeline_in_flight(Call *call, const void *pipeline_search) {
    const PipelineSearch *found = pipeline_search;
    REPORT(call, RULE_RESOURCE_IN_FLIGHT, "%s is still in use by %s.", mention(call, &found->destroyed->base.object),
           say_unfinished_object_use(call, found->use, &found->destroyed->base));
}

void warn_of_lucky_pipeline(Call *call, const void *pipeline_search) {
    const PipelineSearch *found = pipeline_search;
    ADVISE_OF_LUCK(call, mention(call, &found->destroyed->base.object),
                   say_unfinished_object_use(call, found->use, &found->destroyed->base));
}
