#include "checks/submission/rewriting.h"

#include "checks/common/luck.h"
#include "checks/common/use_phrases.h"
#include "checks/descriptors/set_phrases.h"

Stamp find_read_destination(const Call *call, void *read_search, Watermarks marks) {
    ReadSearch *search = read_search;
    const SetUpdate *update = search->update;
    search->use = 0;
    for (uint64_t i = 0; !search->use && i < (uint64_t)update->write_count + update->copy_count; i++) {
        search->to = set_update_destination(update, call->device, i);
        if (search->to.set && search->to.binding)
            search->use = destination_find_read(search->to, call->device->progress, marks, &search->index);
    }
    return search->use;
}

static const char *say_rewritten(Call *call, const ReadSearch *found) {
    uint32_t element = found->index - found->to.binding->first_descriptor;
    const Binding *binding = binding_of_element(found->to.binding, &element);
    Text *text = call_temp_text(call);
    text_format(text, "element %u of %s", element, say_binding(call, found->to.set, binding->number));
    return text_string(text);
}

static const char *say_reader(Call *call, const ReadSearch *found) {
    Descriptors descriptors = set_descriptors(found->to.set);
    DescriptorSearch search = {.descriptor = descriptors_at(&descriptors, found->index)};
    return say_unfinished_use(call, (Use){found->use, COMMAND_COUNT}, (UseSubject){.descriptor = &search});
}

void report_rewrite_in_flight(Call *call, const void *read_search) {
    REPORT(call, RULE_DESCRIPTOR_REWRITTEN_IN_FLIGHT,
           "This call updates %s, but that descriptor is still in use by %s.", say_rewritten(call, read_search),
           say_reader(call, read_search));
}

void warn_of_lucky_rewrite(Call *call, const void *read_search) {
    ADVISE_OF_LUCK(call, say_rewritten(call, read_search), say_reader(call, read_search));
}
