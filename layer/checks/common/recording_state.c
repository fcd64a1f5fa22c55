#include "checks/common/recording_state.h"

#include "checks/common/phrases.h"
#include "checks/common/use_phrases.h"

static const char *say_fate(Call *call, const SetUse *use) {
    Text *text = call_temp_text(call);
    if (!set_use_is_alive(use)) {
        bool is_latest = LOAD(use->set->life) == use->life + 1;
        FreedSet freed = is_latest ? descriptor_set_as_freed(use->set) : (FreedSet){0};
        if (freed.handle)
            call_add_party(call, ROLE_DESTROYED, freed.ended);
        text_format(text, "%s freed", freed.handle ? command_info[freed.ended.command].name : "was");
        call_message(call)->fix = "Keep a set, and do not reset its pool, until the command buffers that bind it have "
                                  "finished or are recorded again.";
        return text_string(text);
    }
    const InvalidatingUpdate *update = set_store_find_update(call->device->sets, use->set, use->version);
    if (update) {
        CallSite site = {(Command)LOAD(update->command), LOAD(update->caller)};
        text_format(text, "%s updated at binding %u", command_info[site.command].name, LOAD(update->binding));
        call_add_party(call, ROLE_WRITTEN, site);
    }
    call_message(call)->fix = rule_info[RULE_BOUND_SET_UPDATED].fix;
    return update ? text_string(text) : "was updated";
}

void report_broken_set_use(Call *call, CommandBuffer *cb, const SetUse *use, Rule rule) {
    REPORT(call, rule, "%s is no longer valid: it binds %s, which %s afterwards. The bind is %s.",
           mention(call, &cb->object), say_set(call, use->handle), say_fate(call, use),
           say_recorded(call, cb, use->bound));
}

void check_recording_state(Call *call) {
    CommandBuffer *cb = call->cb;
    if (FAULT_IF(!command_buffer_is_recording(cb), call, RULE_NOT_RECORDING, "%s is not being recorded.",
                 mention(call, &cb->object)) ||
        !command_buffer_is_recording(cb))
        return;
    const SetUse *broken = set_uses_take_broken(cb, call->site.command == CMD_vkEndCommandBuffer);
    if (UNLIKELY(broken))
        report_broken_set_use(call, cb, broken, RULE_BOUND_SET_UPDATED);
}

Call call_with_recording_checked(CommandBuffer *cb, CallSite site) {
    Call call = {.device = cb->device, .cb = cb, .site = site};
    check_recording_state(&call);
    return call;
}
