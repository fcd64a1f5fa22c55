#include "checks/commands/readiness.h"

#include "checks/common/phrases.h"
#include "checks/common/recording_state.h"
#include "checks/common/use_phrases.h"
#include "checks/pipelines/descriptor_use.h"
#include "checks/resources/image_layouts.h"

COLD static void report_invalid(Call *call, CommandBuffer *cb, ObjectRef gone, const char *fate) {
    REPORT(call, RULE_NOT_EXECUTABLE, "%s is no longer valid: it uses %s, which was %s afterwards.",
           mention(call, &cb->object), mention_ref(call, gone), fate);
}

COLD static void report_gone_object(Call *call, CommandBuffer *cb, const Op *op) {
    ObjectRef gone = object_ref(op->object);
    // Once the record has gone to another object, the handle is lost.
    report_invalid(call, cb, (ObjectRef){op->object, gone.life == op->life + 1 ? gone.handle : 0, op->life},
                   op->object->type == VK_OBJECT_TYPE_DEVICE_MEMORY ? "freed" : "destroyed");
}

static bool has_had_its_one_run(const CommandBuffer *cb) {
    Stamp submitted = LOAD(cb->submitted);
    return submitted && progress_has_finished(cb->device->progress, submitted);
}

// NULL if nothing has happened to it.
static const char *fate_of(const Secondary *secondary) {
    const CommandBuffer *now = (const CommandBuffer *)secondary->command_buffer.object;
    if (!object_ref_is_alive(secondary->command_buffer))
        return "freed";
    if (LOAD(now->recording) != secondary->recording)
        return "reset or recorded again";
    if (secondary->sole_user && LOAD(now->sole_user) != secondary->sole_user)
        return "begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT, and recorded into another primary";
    return has_had_its_one_run(now) ? "recorded for one submission, and had it" : NULL;
}

COLD static void report_lost_object(Call *call, CommandBuffer *cb, const ObjectUse *use) {
    Object *object = &use->object->object;
    if (object->type != VK_OBJECT_TYPE_PIPELINE && object->type != VK_OBJECT_TYPE_SHADER_EXT) {
        REPORT(call, RULE_NOT_EXECUTABLE, "%s is no longer valid: %s uses %s afterwards.", mention(call, &cb->object),
               say_recorded(call, cb, use->call), say_lost_resource(call, (Resource *)object, use->life));
        return;
    }
    bool is_remembered = LOAD(object->life) == use->life + 1 && LOAD(object->entry.key);
    if (call_open_finding(call, RULE_NOT_EXECUTABLE, call->site.command)) {
        call_add_party(call, ROLE_DESTROYED,
                       is_remembered ? ((const Pipeline *)object)->destroyed : (CallSite){COMMAND_COUNT, 0});
        call_write_finding(
            call, "%s is no longer valid: %s uses %s, which was destroyed afterwards.", mention(call, &cb->object),
            say_recorded(call, cb, use->call),
            mention_ref(call, (ObjectRef){object, is_remembered ? LOAD(object->entry.key) : 0, use->life}));
    }
}

bool check_set_use(Call *call, CommandBuffer *cb, const SetUse *use) {
    if (LIKELY(set_use_is_valid(use)))
        return check_nothing_is_lost(call, cb, use);
    report_broken_set_use(call, cb, use, RULE_NOT_EXECUTABLE);
    return false;
}

bool check_set_uses(Call *call, CommandBuffer *cb) {
    ARRAY_FOR_EACH (const SetUse, use, cb->set_uses) {
        set_uses_prefetch(cb, use);
        if (!check_set_use(call, cb, use))
            return false;
    }
    return true;
}

bool check_executable(Call *call, CommandBuffer *cb) {
    if (FAULT_IF(!cb->is_executable, call, RULE_NOT_EXECUTABLE, "%s %s.", mention(call, &cb->object),
                 command_buffer_is_recording(cb) ? "is still being recorded"
                                                 : "has not been recorded since it was allocated or reset") ||
        FAULT_IF(has_had_its_one_run(cb), call, RULE_NOT_EXECUTABLE,
                 "%s was recorded for one submission, and has had it.", mention(call, &cb->object)))
        return false;
    ARRAY_FOR_EACH (Secondary, secondary, cb->secondaries) {
        const char *fate = fate_of(secondary);
        if (UNLIKELY(fate)) {
            report_invalid(call, cb, secondary->command_buffer, fate);
            return false;
        }
    }
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        if (UNLIKELY(!op_object_is_alive(op))) {
            report_gone_object(call, cb, op);
            return false;
        }
    }
    ARRAY_FOR_EACH (const ObjectUse, use, cb->object_uses) {
        if (UNLIKELY(!object_use_is_valid(use))) {
            report_lost_object(call, cb, use);
            return false;
        }
    }
    const ImageMove *move = image_moves_find_invalid(&cb->moves);
    if (UNLIKELY(move))
        report_invalid_move(call, cb, move);
    return !move;
}

COLD static void check_leading_ops(Call *call, CommandBuffer *cb) {
    ARRAY_FOR_EACH (Op, op, cb->ops) {
        if (cb->first_rendering && op->position > cb->first_rendering)
            return;
        if (op_is_on_queries(op) && !(op->action.flags & OP_ALREADY_REPORTED) &&
            FAULT_OF(
                call, op->action.command, RULE_WHILE_SUSPENDED,
                "%s in %s uses %s while the render pass that an earlier command buffer suspended has not been resumed.",
                command_info[op->action.command].name, mention(call, &cb->object),
                say_queries(call, (QueryPool *)op->object, op->slots)))
            return;
    }
}

bool check_not_suspended(Call *call, CommandBuffer *cb, bool suspended) {
    if (UNLIKELY(suspended))
        check_leading_ops(call, cb);
    return cb->first_rendering ? (cb->context & CONTEXT_SUSPENDED) != 0 : suspended;
}
