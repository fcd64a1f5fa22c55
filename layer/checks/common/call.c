#include "checks/common/call.h"
#include "state/commands/marking.h"

#include <string.h>

enum { TEMP_TEXT_LIMIT = 24 };

struct Finding {
    Finding *older;
    Admission admission;
    Message message;
    Text what;
    uint32_t temp_text_count;
    Text temp_texts[TEMP_TEXT_LIMIT];
    const char *mentions[MESSAGE_OBJECT_LIMIT]; // how each object is written
};

// Stands for a finding that there was no memory to write down. Only its address is used.
static Finding unwritten;

static Instance *instance_of(const Call *call) {
    return call->device ? call->device->instance : call->instance;
}

bool rule_applies(Rule rule, uint32_t command) {
    return message_id_for(rule, command) != MESSAGE_COUNT;
}

// False when out of memory.
NOINLINE static bool add_finding(Call *call, Admission admission) {
    Finding *finding = memory_allocate(1, sizeof(*finding));
    if (!finding) {
        call->findings = call->findings ? call->findings : &unwritten;
        return false;
    }
    finding->older = call->findings;
    finding->admission = admission;
    finding->message.function = command_info[call->site.command].name;
    finding->message.caller = kept_stack_caller(call->site.caller);
    call->findings = finding;
    if (call->cb) {
        finding->message.labels = command_buffer_find_whereabouts(call->cb, END_OF_LABEL_LOG).labels;
        (void)mention(call, &call->cb->object);
    }
    return true;
}

bool call_open_finding(Call *call, Rule rule, uint32_t command) {
    uint32_t id = message_id_for(rule, command);
    Instance *instance = instance_of(call);
    KeptStack recorded_at = call->recorded_at;
    call->recorded_at = 0;
    if (id == MESSAGE_COUNT)
        return false;
    call->faulty |= rule_info[rule].severity == SEVERITY_ERROR;
    if (!instance || (rule_info[rule].tracked && call->device && atomic_load(&call->device->lost_track)))
        return false;
    if (call->device && !instance->reporter.settings.muted[id])
        atomic_fetch_add(&call->device->message_counts[id], 1);
    uint64_t key;
    Admission admission = reporter_admit(&instance->reporter, rule, id, call->site.caller, recorded_at, &key);
    if (admission == ADMIT_NO || !add_finding(call, admission))
        return false;
    Message *message = call_message(call);
    message->rule = rule;
    message->id = id;
    message->repeat_key = key;
    message_add_party(message, (Party){ROLE_RECORDED, command_info[command].name, recorded_at});
    return true;
}

// Arguments are evaluated in no fixed order, so the objects are put in the order in which the text names them.
static void sort_objects(Finding *finding) {
    const char *what = text_string(&finding->what);
    NamedObject *objects = finding->message.objects;
    size_t places[MESSAGE_OBJECT_LIMIT];
    for (uint32_t i = 0; i < finding->message.object_count; i++) {
        const char *found = strstr(what, finding->mentions[i]);
        size_t place = found ? (size_t)(found - what) : SIZE_MAX;
        NamedObject object = objects[i];
        uint32_t slot = i;
        for (; slot && places[slot - 1] > place; slot--) {
            places[slot] = places[slot - 1];
            objects[slot] = objects[slot - 1];
        }
        places[slot] = place;
        objects[slot] = object;
    }
}

bool call_write_finding(Call *call, const char *format, ...) {
    Finding *finding = call->findings;
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&finding->what, format, arguments);
    va_end(arguments);
    finding->message.what = text_string(&finding->what);
    sort_objects(finding);
    const History *history = &finding->message.history;
    message_add_party(&finding->message, (Party){ROLE_CALLED, history->command, history->recorded_at});
    message_add_party(&finding->message, (Party){ROLE_SUBMITTED, history->command, history->submitted_at});
    return true;
}

static void destroy_finding(Finding *finding) {
    Message *message = &finding->message;
    for (uint32_t i = 0; i < message->object_count; i++)
        text_finish(&message->objects[i].name);
    for (uint32_t i = 0; i < TEMP_TEXT_LIMIT; i++)
        text_finish(&finding->temp_texts[i]);
    history_description_finish(&message->history);
    text_finish(&finding->what);
    memory_free(finding);
}

bool call_deliver(Call *call) {
    Instance *instance = instance_of(call);
    Finding *oldest = NULL;
    while (call->findings && call->findings != &unwritten) {
        Finding *finding = call->findings;
        call->findings = finding->older;
        finding->older = oldest;
        oldest = finding;
    }
    if (call->findings)
        instance_tell_of_no_memory(instance, call->site.command);
    call->findings = NULL;
    bool stop = false;
    for (Finding *next; oldest; oldest = next) {
        next = oldest->older;
        stop |= reporter_send(&instance->reporter, &oldest->message, oldest->admission);
        destroy_finding(oldest);
    }
    if (stop && call->cb && command_buffer_is_recording(call->cb))
        call->cb->command_count--; // it was counted on the way in
    return stop;
}

bool call_has_finding(const Call *call, Rule rule) {
    const Finding *finding = call->findings;
    while (finding && finding != &unwritten && finding->message.rule != rule)
        finding = finding->older;
    return finding && finding != &unwritten;
}

Text *call_temp_text(Call *call) {
    Finding *finding = call->findings;
    return &finding->temp_texts[finding->temp_text_count++ % TEMP_TEXT_LIMIT];
}

Message *call_message(Call *call) {
    return &call->findings->message;
}

void call_add_party(Call *call, Role role, CallSite site) {
    message_add_party(
        call_message(call),
        (Party){role, site.command < COMMAND_COUNT ? command_info[site.command].name : NULL, site.caller});
}

const char *mention_named(Call *call, NamedObject named) {
    Text *text = call_temp_text(call);
    text_add_object(text, &named);
    Message *message = call_message(call);
    bool listed = !named.handle || message->object_count == MESSAGE_OBJECT_LIMIT;
    for (uint32_t i = 0; i < message->object_count; i++)
        listed |= message->objects[i].handle == named.handle && message->objects[i].type == named.type;
    if (listed) {
        text_finish(&named.name);
    } else {
        call->findings->mentions[message->object_count] = text_string(text);
        message->objects[message->object_count++] = named;
    }
    return text_string(text);
}

const char *mention_ref(Call *call, ObjectRef ref) {
    return mention_named(call, object_describe(ref));
}

const char *mention(Call *call, Object *object) {
    return mention_ref(call, object_ref(object));
}
