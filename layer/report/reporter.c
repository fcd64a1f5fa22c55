#include "report/reporter.h"

#include "base/atomics.h"
#include "commands.h"
#include "report/launcher_protocol.h"
#include "report/settings_sources.h"

#include <inttypes.h>
#include <string.h>

void reporter_tell_of_repeats(Reporter *reporter) {
    for (RepeatedPlace *place = reporter->repeats.places;
         reporter_has_launcher(reporter) && place < reporter->repeats.places + PLACE_LIMIT; place++) {
        if (LOAD(place->unshown))
            outputs_tell_launcher(&reporter->outputs, "%c%" PRIx64 " %" PRIu64 "\n", TOLD_REPEATS, LOAD(place->key),
                                  atomic_exchange(&place->unshown, 0));
    }
}

bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info) {
    Settings *settings = &reporter->settings;
    bool complete = callbacks_add_chained(&reporter->callbacks, info->pNext);
    callbacks_set_chained_live(&reporter->callbacks, true);
    settings_init(settings);
    settings_load(settings, info->pNext);
    outputs_open(&reporter->outputs, settings);

    char *end;
    for (char *line = settings->problems.bytes.items; line && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        reporter_notice(reporter, RULE_SETTINGS, "vkCreateInstance", line);
    }
    return complete;
}

void reporter_finish(Reporter *reporter) {
    reporter_tell_of_repeats(reporter);
    outputs_close(&reporter->outputs);
    callbacks_finish(&reporter->callbacks);
    settings_finish(&reporter->settings);
}

Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id, const void *caller, const void *recorded_at) {
    const Settings *settings = &reporter->settings;
    if (settings->muted[id])
        return ADMIT_NO;
    if (rule_info[rule].severity == SEVERITY_ERROR && !atomic_exchange(&reporter->told_launcher, true))
        outputs_tell_launcher(&reporter->outputs, "%c\n", TOLD_ERROR);
    // Messages about the settings and summaries share an id without being repeats.
    if (!settings->limit_messages || !settings->message_limit || rule == RULE_SETTINGS || rule == RULE_SUMMARY)
        return ADMIT_YES;
    Admission admission =
        repeats_admit(&reporter->repeats, id, place_key(id, caller, recorded_at), settings->message_limit);
    // The launcher compares places with a baseline, so it must hear of each.
    return admission == ADMIT_UNSEEN_PLACE && !reporter_has_launcher(reporter) ? ADMIT_NO : admission;
}

NOINLINE static void write_logs(Reporter *reporter, const Message *message, const char *body) {
    uint32_t actions = reporter->settings.actions;
    bool yields = actions & ACTION_YIELD_TO_CALLBACKS && callbacks_exist(&reporter->callbacks);
    Text entry = {0};
    message_write_log_entry(message, body, &entry);
    char bare[512];
    (void)snprintf(bare, sizeof(bare), "[ %s ] %.380s\n", message_info[message->id].id, body);
    const char *text = entry.incomplete ? bare : text_string(&entry);
    if (output_is_open(&reporter->outputs, OUTPUT_LOG))
        output_write(&reporter->outputs, OUTPUT_LOG, text);
    else if (message->rule == RULE_SUMMARY || (actions & ACTION_LOG && !yields))
        output_write(&reporter->outputs, OUTPUT_STANDARD, text);
    if (actions & ACTION_DEBUG_OUTPUT && !yields)
        platform_write_to_debugger(text);
    text_finish(&entry);
}

NOINLINE static void write_json(Reporter *reporter, const Message *message, const MessagePlaces *places,
                                const char *body, bool is_wanted, bool is_shown) {
    if (!output_is_open(&reporter->outputs, OUTPUT_JSON) && !reporter_has_launcher(reporter))
        return;
    char bare[256]; // without memory, a whole line that says less is better than half a line
    Text json = {0};
    Text line = {0};
    int start = snprintf(bare, sizeof(bare), "%c%" PRIx64 " ", is_wanted ? TOLD_MESSAGE : TOLD_FILTERED_MESSAGE,
                         place_key(message->id, message->caller, message->recorded_at));
    message_write_json(message, places, body, &json);
    text_format(&line, "%s%s", bare, text_string(&json));
    (void)snprintf(bare + start, sizeof(bare) - (size_t)start,
                   "{\"id\":\"%s\",\"severity\":\"%s\",\"function\":\"%s\"}\n", message_info[message->id].id,
                   severity_name(rule_info[message->rule].severity), message->function);
    const char *text = json.incomplete || line.incomplete ? bare : text_string(&line);
    if (is_wanted && is_shown)
        output_write(&reporter->outputs, OUTPUT_JSON, text + start);
    output_write(&reporter->outputs, OUTPUT_LAUNCHER, text);
    text_finish(&json);
    text_finish(&line);
}

bool reporter_send(Reporter *reporter, const Message *message, Admission admission) {
    const Settings *settings = &reporter->settings;
    Severity severity = rule_info[message->rule].severity;
    const MessagePlaces *places = message_find_places(message, &reporter->intermediaries);
    Text full_body = {0};
    message_write_body(message, places, admission, &full_body);
    char short_body[384];
    (void)snprintf(short_body, sizeof(short_body), MESSAGE_OPENING, message->function, message->what);
    const char *body = full_body.incomplete ? short_body : text_string(&full_body);

    // The logs come first, since a callback may end the program. The summary was asked for, whatever the flags.
    bool wanted = settings->severities & severity || message->rule == RULE_SUMMARY;
    bool is_shown = admission != ADMIT_UNSEEN_PLACE;
    if (wanted && is_shown)
        write_logs(reporter, message, body);
    if (wanted || severity == SEVERITY_ERROR)
        write_json(reporter, message, places, body, wanted, is_shown);
    message_places_destroy(places);
    bool stop = is_shown && !LOAD(reporter->is_exiting) && callbacks_call(&reporter->callbacks, message, body);
    text_finish(&full_body);
    bool acts = wanted && is_shown && severity == SEVERITY_ERROR;
    if (acts && settings->actions & ACTION_BREAK)
        platform_break_into_debugger();
    return stop || (acts && settings->actions & ACTION_FAIL);
}

void reporter_notice(Reporter *reporter, Rule rule, const char *function, const char *what) {
    Message message = {.rule = rule, .id = message_id_for(rule, COMMAND_COUNT), .function = function, .what = what};
    Admission admission = reporter_admit(reporter, rule, message.id, NULL, NULL);
    if (admission != ADMIT_NO)
        (void)reporter_send(reporter, &message, admission);
}
