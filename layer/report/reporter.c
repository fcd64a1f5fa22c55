#include "report/reporter.h"

#include "base/atomics.h"
#include "commands.h"
#include "report/launcher_protocol.h"
#include "report/logs.h"
#include "report/settings_sources.h"

#include <inttypes.h>
#include <string.h>

void reporter_tell_of_repeats(Reporter *reporter) {
    for (RepeatedPlace *place = ACQUIRE(reporter->repeats.newest); place; place = place->older) {
        uint64_t count = LOAD(place->count);
        uint64_t told = atomic_exchange(&place->told, count);
        if (count > told)
            outputs_tell_launcher(&reporter->outputs, "%c%" PRIx64 " %" PRIu64 "\n", TOLD_REPEATS,
                                  LOAD(place->entry.key), count - told);
    }
}

bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info, bool is_linked_in) {
    Settings *settings = &reporter->settings;
    bool complete = callbacks_add_chained(&reporter->callbacks, info->pNext);
    callbacks_set_chained_live(&reporter->callbacks, true);
    repeats_init(&reporter->repeats);
    settings_init(settings);
    if (is_linked_in) // middleware may move an image through pointers that were not wrapped
        settings->check_image_layouts = false;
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
    repeats_finish(&reporter->repeats);
    outputs_close(&reporter->outputs);
    callbacks_finish(&reporter->callbacks);
    settings_finish(&reporter->settings);
}

// A settings file is easily forgotten, and would let a gate pass.
COLD static void tell_of_muted_error(Reporter *reporter, uint32_t id) {
    if (atomic_exchange(&reporter->told_of_muting[id], true))
        return;
    Text line = {0};
    text_format(&line, "%c%s ", TOLD_MUTED, message_info[id].id);
    text_add_printable(&line, text_string(&reporter->settings.muting_file));
    text_add(&line, "\n");
    if (!line.incomplete)
        output_write(&reporter->outputs, OUTPUT_LAUNCHER, text_string(&line));
    text_finish(&line);
}

Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id, KeptStack caller, KeptStack recorded_at,
                         uint64_t *key) {
    const Settings *settings = &reporter->settings;
    bool is_error = rule_info[rule].severity == SEVERITY_ERROR;
    if (settings->muted[id]) {
        if (is_error && settings->muting_file.bytes.count && !LOAD(reporter->told_of_muting[id]))
            tell_of_muted_error(reporter, id);
        return ADMIT_NO;
    }
    if (is_error && !LOAD(reporter->told_launcher) && !atomic_exchange(&reporter->told_launcher, true))
        outputs_tell_launcher(&reporter->outputs, "%c\n", TOLD_ERROR);
    *key = caller ? repeat_key(id, caller, recorded_at) : 0;
    // Messages about the settings and summaries share an id without being repeats.
    if (!settings->limit_messages || !settings->message_limit || rule == RULE_SETTINGS || rule == RULE_SUMMARY)
        return ADMIT_YES;
    // The launcher compares places with a baseline, so it must hear of each.
    return repeats_admit(&reporter->repeats, id, *key, settings->message_limit, reporter_has_launcher(reporter));
}

// It destroys the places.
static bool send_body(Reporter *reporter, const Message *message, const MessagePlaces *places, Admission admission,
                      const char *body) {
    const Settings *settings = &reporter->settings;
    Severity severity = rule_info[message->rule].severity;
    // The logs come first, since a callback may end the program. The summary was asked for, whatever the flags.
    bool wanted = settings->severities & severity || message->rule == RULE_SUMMARY;
    bool is_shown = admission != ADMIT_UNSEEN_PLACE;
    bool yields = settings->actions & ACTION_YIELD_TO_CALLBACKS && callbacks_exist(&reporter->callbacks);
    if (wanted && is_shown)
        logs_write_text(&reporter->outputs, message, body, yields ? 0 : settings->actions);
    if (wanted || severity != SEVERITY_INFO)
        logs_write_json(&reporter->outputs, message, places, body, wanted, is_shown);
    message_places_destroy(places);
    bool stop = is_shown && !LOAD(reporter->is_exiting) && callbacks_call(&reporter->callbacks, message, body);
    bool acts = wanted && is_shown && severity == SEVERITY_ERROR;
    if (acts && settings->actions & ACTION_BREAK)
        platform_break_into_debugger();
    return stop || (acts && settings->actions & ACTION_FAIL);
}

// For when there is no memory. It is apart, so that other messages do not spend that stack.
NOINLINE static bool send_short_body(Reporter *reporter, const Message *message, const MessagePlaces *places,
                                     Admission admission) {
    char body[384];
    (void)snprintf(body, sizeof(body), "%s(): %.*s", message->function, AT_MOST(300, message->what));
    return send_body(reporter, message, places, admission, body);
}

bool reporter_send(Reporter *reporter, const Message *message, Admission admission) {
    const MessagePlaces *places = message_find_places(message, &reporter->intermediaries);
    Text body = {0};
    message_write_body(message, places, admission, &body);
    bool stop = body.incomplete ? send_short_body(reporter, message, places, admission)
                                : send_body(reporter, message, places, admission, text_string(&body));
    text_finish(&body);
    return stop;
}

void reporter_notice(Reporter *reporter, Rule rule, const char *function, const char *what) {
    reporter_notice_with_json(reporter, rule, function, what, NULL);
}

void reporter_notice_with_json(Reporter *reporter, Rule rule, const char *function, const char *what,
                               const char *json) {
    Message message = {.rule = rule,
                       .id = message_id_for(rule, COMMAND_COUNT),
                       .function = function,
                       .what = what,
                       .json_members = json};
    Admission admission = reporter_admit(reporter, rule, message.id, 0, 0, &message.repeat_key);
    if (admission != ADMIT_NO)
        (void)reporter_send(reporter, &message, admission);
}
