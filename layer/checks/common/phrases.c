#include "checks/common/phrases.h"

#include "base/enum_names.h"
#include "state/submission/queue.h"

static Text *write_slots(Call *call, Range slots) {
    Text *text = call_temp_text(call);
    if (slots.count <= 1)
        text_format(text, "query %u", slots.first);
    else
        text_format(text, "queries %u..%" PRIu64, slots.first, range_end(slots) - 1);
    return text;
}

const char *say_queries(Call *call, QueryPool *pool, Range slots) {
    Text *text = write_slots(call, slots);
    text_format(text, " of %s", mention(call, &pool->object));
    return text_string(text);
}

const char *say_active(Call *call, const ActiveQuery *active) {
    call_add_party(call, ROLE_BEGUN, active->site);
    return say_queries(call, active->pool, (Range){active->slots.first, 1});
}

const char *say_pool_size(Call *call, QueryPool *pool) {
    call_add_party(call, ROLE_CREATED, (CallSite){CMD_vkCreateQueryPool, pool->created_at});
    Text *text = call_temp_text(call);
    text_format(text, "%s has only %u %s", mention(call, &pool->object), pool->count,
                pool->count == 1 ? "query" : "queries");
    return text_string(text);
}

const char *say_reset_to_change(Call *call, SuspectReset suspect) {
    PastReset reset = suspect.reset;
    if (!reset.slots.count)
        return "";
    if (reset.site.command == CMD_vkCmdResetQueryPool)
        reset.site.caller = queue_find_caller(call->device, reset.stamp);
    call_add_party(call, ROLE_RESET, reset.site);
    const char *range = text_string(write_slots(call, reset.slots));
    Text *text = call_temp_text(call);
    if (suspect.has_slot)
        text_format(text, " The latest reset, of %s, came before the earlier write.", range);
    else
        text_format(text, " The closest recent reset covers only %s.", range);
    return text_string(text);
}

const char *say_enum(Call *call, const EnumName *names, int64_t value) {
    if (enum_name(names, value))
        return enum_name(names, value);
    Text *text = call_temp_text(call);
    text_format(text, "%" PRId64, value);
    return text_string(text);
}

const char *say_flags(Call *call, const EnumName *names, uint64_t flags) {
    if (!flags || enum_name(names, (int64_t)flags)) // some names, such as VK_SHADER_STAGE_ALL, stand for several bits
        return flags ? enum_name(names, (int64_t)flags) : "0";
    Text *text = call_temp_text(call);
    uint64_t unnamed = 0;
    for (; flags; flags &= flags - 1) {
        uint64_t bit = UINT64_C(1) << lowest_bit(flags);
        const char *name = enum_name(names, (int64_t)bit);
        if (name)
            text_format(text, "%s%s", text->bytes.count ? " | " : "", name);
        else
            unnamed |= bit;
    }
    if (unnamed)
        text_format(text, "%s0x%" PRIx64, text->bytes.count ? " | " : "", unnamed);
    return text_string(text);
}

const char *say_pool_type(Call *call, QueryPool *pool) {
    const char *name = mention(call, &pool->object);
    const char *type = say_enum(call, names_of_VkQueryType, pool->type);
    Text *text = call_temp_text(call);
    text_format(text, "%s, of type %s", name, type);
    return text_string(text);
}

const char *say_set(Call *call, uint64_t handle) {
    return mention_named(call, descriptor_set_describe(call->device, handle));
}

const char *say_family(Call *call) {
    const char *name = mention(call, &call->cb->object);
    Text *text = call_temp_text(call);
    text_format(text, "queue family %u (that of %s)", call->cb->family.index, name);
    return text_string(text);
}

static const char *mention_copy(Call *call, const NamedObject *object) {
    NamedObject copy = {.type = object->type, .handle = object->handle};
    text_add(&copy.name, text_string(&object->name));
    return mention_named(call, copy);
}

static Text *write_history(Call *call, const History *history) {
    Text *text = call_temp_text(call);
    text_add(text, history->command);
    if (history->command_buffer.handle)
        text_format(text, " in %s", mention_copy(call, &history->command_buffer));
    LabelList labels;
    label_list_split(&labels, &history->labels);
    for (uint32_t i = 0; i < labels.count; i++) {
        text_add(text, " > '");
        text_add_printable(text, label_list_name(&labels, i));
        text_add(text, "'");
    }
    if (history->submission)
        text_format(text, ", submission %" PRIu64 " to %s", history->submission, mention_copy(call, &history->queue));
    else if (history->queue.handle)
        text_format(text, ", submitted long ago to %s", mention_copy(call, &history->queue));
    return text;
}

const char *say_history(Call *call, const History *history) {
    return text_string(write_history(call, history));
}

void blame_submitted(Call *call, Use use) {
    call->recorded_at = queue_find_caller(call->device, use.stamp);
}

const char *say_submitted(Call *call, Use use) {
    History history = {0};
    queue_describe_use(call->device, use.stamp, use.command, (UseSubject){0}, &history);
    call_message(call)->labels = history.labels;
    const char *text = text_string(write_history(call, &history));
    history_description_finish(&history);
    return text;
}

static void fill_history(Call *call, Use use) {
    queue_describe_use(call->device, use.stamp, use.command, (UseSubject){0}, &call_message(call)->history);
}

const char *say_earlier(Call *call, Use use) {
    fill_history(call, use);
    return text_string(write_history(call, &call_message(call)->history));
}

const char *say_history_with_proof(Call *call) {
    const History *history = &call_message(call)->history;
    Text *text = write_history(call, history);
    if (history->fence.handle)
        text_format(text, "; wait for %s", mention_copy(call, &history->fence));
    if (history->semaphore.handle)
        text_format(text, "%s for %s to reach %" PRIu64, history->fence.handle ? ", or" : "; wait",
                    mention_copy(call, &history->semaphore), history->semaphore_value);
    if (history->fence.handle || history->semaphore.handle)
        text_add(text, " first");
    else if (history->submission)
        text_add(
            text,
            "; no fence or timeline value follows that submission, so give it one or wait for the queue to be idle");
    return text_string(text);
}

const char *say_unfinished(Call *call, Use use) {
    fill_history(call, use);
    return say_history_with_proof(call);
}
