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

static const char *say_queue_kinds(Call *call, VkQueueFlags flags) {
    Text *text = call_temp_text(call);
    for (const EnumName *kind = names_of_VkQueueFlagBits; kind->name; kind++) {
        if (flags & kind->value)
            text_format(text, "%s%s", text->bytes.count ? " or " : "", kind->name);
    }
    return text_string(text);
}

uint32_t report_bad_context(Call *call, uint32_t offending) {
    CommandBuffer *cb = call->cb;
    uint32_t broken = offending & CONTEXT_NOT_RECORDING; // which the call's start has reported
    if (offending & CONTEXT_NOT_RECORDING)               // the scopes are left over from an earlier recording
        offending &= CONTEXT_NOT_RECORDING | CONTEXT_PROTECTED;
    for (size_t i = 0; i < LENGTH_OF(contexts); i++) {
        if (FAULT_IF(offending & contexts[i].bit, call, contexts[i].rule, "%s %s.", mention(call, &cb->object),
                     contexts[i].state))
            broken |= contexts[i].bit;
    }
    // Video coding is what brought the command to this queue.
    if (!(broken & CONTEXT_VIDEO_CODING) &&
        FAULT_IF(!(cb->family.flags & command_info[call->site.command].queues), call, RULE_QUEUE_CAPABILITY,
                 "This command needs a queue with %s, and %s has none of them.",
                 say_queue_kinds(call, command_info[call->site.command].queues), say_family(call)))
        broken |= WRONG_QUEUE;
    return broken;
}
