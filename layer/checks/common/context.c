#include "checks/common/context.h"

#include "checks/common/phrases.h"

static const struct {
    uint32_t bit;
    Rule rule;
    const char *state;
} contexts[] = {
    {CONTEXT_PROTECTED, RULE_PROTECTED_COMMAND_BUFFER, "is protected"},
    {CONTEXT_VIDEO_CODING, RULE_INSIDE_VIDEO_CODING, "is inside a video coding scope"},
    {CONTEXT_RENDER_PASS, RULE_INSIDE_RENDER_PASS, "is inside a render pass"},
    {CONTEXT_SUSPENDED, RULE_WHILE_SUSPENDED, "has suspended a render pass and not yet resumed it"},
    {CONTEXT_PER_TILE, RULE_INSIDE_PER_TILE, "is in per-tile execution"},
};

uint32_t report_bad_context(Call *call, uint32_t offending) {
    CommandBuffer *cb = call->cb;
    uint32_t broken = offending & CONTEXT_NOT_RECORDING; // which the call's start has reported
    if (offending & CONTEXT_NOT_RECORDING)               // the scopes are left over from an earlier recording
        offending &= CONTEXT_NOT_RECORDING | CONTEXT_PROTECTED;
    for (size_t i = 0; i < LENGTH_OF(contexts); i++) {
        if (FAULT_IF(offending & contexts[i].bit, call, contexts[i].rule, "%s %s, so it cannot take this command.",
                     mention(call, &cb->object), contexts[i].state))
            broken |= contexts[i].bit;
    }
    // Video coding is what brought the command to this queue.
    if (!(broken & CONTEXT_VIDEO_CODING) &&
        FAULT_IF(!(cb->family.flags & command_info[call->site.command].queues), call, RULE_QUEUE_CAPABILITY,
                 "This command needs one of %s, but %s has %s.",
                 say_flags(call, names_of_VkQueueFlagBits, command_info[call->site.command].queues), say_family(call),
                 say_flags(call, names_of_VkQueueFlagBits, cb->family.flags)))
        broken |= WRONG_QUEUE;
    return broken;
}
