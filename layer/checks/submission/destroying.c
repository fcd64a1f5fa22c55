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

void report_resource_in_flight(Call *call, Resource *resource, const ResourceUse *use) {
    REPORT(call, use->is_sure ? RULE_RESOURCE_IN_FLIGHT : RULE_RESOURCE_MAY_BE_IN_FLIGHT, "%s %s in use by %s. %s%s.",
           mention_resource(call, resource), use->is_sure ? "is still" : "may still be", say_unfinished_user(call, use),
           say_holder(call, resource, use), use->is_sure ? "" : ", and the shader chooses the element at run time");
}

void report_pipeline_in_flight(Call *call, Pipeline *pipeline, Stamp use) {
    REPORT(call, RULE_RESOURCE_IN_FLIGHT, "%s is still in use by %s.", mention(call, &pipeline->base.object),
           say_unfinished_object_use(call, (Use){use, CMD_vkCmdBindPipeline}, &pipeline->base));
}

void advise_of_lucky_resource(Call *call, Resource *resource) {
    ResourceUse use;
    resource_find_use(resource, call->device, call->device->progress->assured, &use);
    if (use.is_sure)
        ADVISE_OF_LUCK(call, mention_resource(call, resource), say_unfinished_user(call, &use));
}

void advise_of_lucky_pipeline(Call *call, Pipeline *pipeline) {
    Use use = {last_uses_unassured(&pipeline->base.uses, call->device->progress), CMD_vkCmdBindPipeline};
    if (use.stamp)
        ADVISE_OF_LUCK(call, mention(call, &pipeline->base.object),
                       say_unfinished_object_use(call, use, &pipeline->base));
}
