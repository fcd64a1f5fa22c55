#include "checks/common/use_phrases.h"

#include "state/commands/marking.h"
#include "state/resources/losses.h"

const char *say_unfinished_use(Call *call, Use use, UseSubject subject) {
    queue_describe_use(call->device, use.stamp, use.command, subject, &call_message(call)->history);
    return say_history_with_proof(call);
}

const char *say_unfinished_bind(Call *call, Stamp use, uint64_t set) {
    const DescriptorSet *record = descriptor_set_find(call->device, HANDLE_OF(VkDescriptorSet, set));
    return say_unfinished_use(call, (Use){use, CMD_vkCmdBindDescriptorSets}, (UseSubject){.set = record});
}

const char *say_submitted_call(Call *call, Stamp stamp, const RecordedCall *recorded) {
    History history = {0};
    queue_describe_use(call->device, stamp, (Command)recorded->command, (UseSubject){.call = recorded}, &history);
    call_message(call)->labels = history.labels;
    const char *text = say_history(call, &history);
    history_description_finish(&history);
    return text;
}

const char *say_recorded_at(Call *call, CommandBuffer *cb, Spot spot, CallSite site) {
    Whereabouts where = command_buffer_find_whereabouts(cb, spot);
    History *history = &call_message(call)->history;
    history->command = command_info[site.command].name;
    history->command_buffer = object_describe(where.command_buffer);
    history->labels = where.labels;
    history->recorded_at = site.caller;
    return say_history(call, history);
}

const char *say_recorded(Call *call, CommandBuffer *cb, RecordedCall recorded) {
    return say_recorded_at(call, cb, spot_of_mark(recorded.mark), recorded_call_site(recorded));
}

const char *say_lost_resource(Call *call, Resource *resource, uint32_t life) {
    Text *text = call_temp_text(call);
    Object *object = &resource->base.object;
    Loss loss = resource_find_loss(resource, life, call->device);
    call_add_party(call, ROLE_DESTROYED, loss.site);
    if (!loss.destroyed.object)
        text_format(text, "a %s, which was destroyed", object_type_name(object->type));
    else if (loss.destroyed.object == object)
        text_format(text, "%s, which was destroyed", mention_ref(call, loss.destroyed));
    else
        text_format(text, "%s, whose %s was %s", mention(call, object), mention_ref(call, loss.destroyed),
                    loss.site.command == CMD_vkFreeMemory ? "freed" : "destroyed");
    return text_string(text);
}

const char *say_lost_part(Call *call, const DescriptorValue *value, bool is_sampler) {
    if (!is_sampler)
        return say_lost_resource(call, value->resource, value->resource_life);
    uint32_t now = LOAD(value->sampler->base.object.life);
    return say_lost_resource(call, value->sampler, now - (uint16_t)(now - value->sampler_life));
}
