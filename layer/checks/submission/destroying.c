#include "checks/submission/destroying.h"

#include "checks/common/luck.h"
#include "checks/common/use_phrases.h"
#include "checks/descriptors/set_phrases.h"

// "Element 1 of binding 2 of ... refers to it", and what else is known of how it is used. Each after a space.
static void add_way_of_use(Call *call, Text *text, const ResourceSearch *found, const DescriptorSearch *search) {
    Resource *used = found->use.resource;
    bool is_own = used == found->destroyed;
    if (search->is_found && search->set)
        text_format(text, " Element %u of binding %u of %s refers to ", search->element, search->binding,
                    say_set(call, search->set));
    else if (search->is_found)
        text_add(text, " A pushed descriptor refers to ");
    else if (!is_own)
        text_add(text, " That work uses ");
    else
        return;
    if (is_own)
        text_add(text, "it.");
    else
        text_format(text, "%s, which needs it.", mention_resource(call, used));
}

// With the wait that is missing, and unless `is_brief`, a full stop and the way of use.
static const char *say_unfinished_user(Call *call, const ResourceSearch *found, bool is_brief) {
    DescriptorSearch search = {.resource = found->use.resource};
    const char *user = say_unfinished_use(call, (Use){found->use.stamp, COMMAND_COUNT},
                                          (UseSubject){.object = &found->use.resource->base, .descriptor = &search});
    if (is_brief)
        return user;
    Text *text = call_temp_text(call);
    text_format(text, "%s.", user);
    add_way_of_use(call, text, found, &search);
    return text_string(text);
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
    REPORT(call, use->is_sure ? RULE_RESOURCE_IN_FLIGHT : RULE_RESOURCE_MAY_BE_IN_FLIGHT, "%s %s in use by %s%s",
           mention_resource(call, resource), use->is_sure ? "is still" : "may still be",
           say_unfinished_user(call, found, false),
           use->is_sure ? "" : " Which element the shader reads is decided at run time.");
}

void warn_of_lucky_resource(Call *call, const void *resource_search) {
    const ResourceSearch *found = resource_search;
    if (found->use.is_sure)
        ADVISE_OF_LUCK(call, mention_resource(call, found->destroyed), say_unfinished_user(call, found, true));
}
