#include "checks/common/broken_binds.h"

#include "checks/common/phrases.h"

static const char *say_fate(Call *call, const Bind *bind) {
    Text *text = call_temp_text(call);
    const DescriptorSet *set = bind_record(bind, &call->device->sets->table);
    if (!bind_is_alive(bind, &call->device->sets->table)) {
        text_format(text, "%s freed", command_info[set_state_ender(LOAD(set->state))].name);
        return text_string(text);
    }
    const SetChange *change = set_changes_find(&call->device->sets->changes, bind->word);
    text_add(text, LOAD(set->notes) & SET_CHANGED_BY_TEMPLATE ? "vkUpdateDescriptorSetWithTemplate updated"
                                                              : "vkUpdateDescriptorSets updated");
    if (change) {
        text_format(text, " at binding %u", LOAD(change->binding));
        call_add_party(call, ROLE_WRITTEN, (CallSite){CMD_vkUpdateDescriptorSets, LOAD(change->caller)});
    }
    call_message(call)->fix = rule_info[RULE_BOUND_SET_UPDATED].fix;
    return text_string(text);
}

void report_broken_bind(Call *call, CommandBuffer *cb, const Bind *bind, Rule rule) {
    REPORT(call, rule, "%s is no longer valid: it binds %s, which %s afterwards. The bind is %s.",
           mention(call, &cb->object), say_set(call, bind->handle), say_fate(call, bind),
           say_recorded_bind(call, cb, bind));
}

void check_bound_sets_are_unchanged(Call *call) {
    const Bind *bind = bound_sets_take_updated(call->cb);
    if (UNLIKELY(bind))
        report_broken_bind(call, call->cb, bind, RULE_BOUND_SET_UPDATED);
}
