#include "report/reporter.h"

#include "base/atomics.h"
#include "commands.h"
#include "report/launcher_protocol.h"
#include "report/logs.h"
#include "report/settings_sources.h"
#include "report/stack_text.h"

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

// The line has the word, unless that is NULL, and then the user's text.
static void tell_launcher_text(Reporter *reporter, char kind, const char *word, const char *text) {
    Text line = {0};
    text_format(&line, "%c%s%s", kind, word ? word : "", word ? " " : "");
    text_add_printable(&line, text);
    text_add(&line, "\n");
    if (!line.incomplete)
        output_write(&reporter->outputs, OUTPUT_LAUNCHER, text_string(&line));
    text_finish(&line);
}

bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info, bool is_linked_in) {
    Settings *settings = &reporter->settings;
    bool complete = callbacks_add_chained(&reporter->callbacks, info->pNext);
    callbacks_set_chained_live(&reporter->callbacks, true);
    repeats_init(&reporter->repeats);
    known_lines_init(&reporter->lines);
    settings_init(settings);
    if (is_linked_in) // middleware may move an image through pointers that were not wrapped
        settings->check_image_layouts = false;
    settings_load(settings, info->pNext);
    outputs_open(&reporter->outputs, settings);
    ARRAY_FOR_EACH (Text, pattern, settings->wrapper_files)
        tell_launcher_text(reporter, TOLD_WRAPPER, NULL, text_string(pattern));

    char *end;
    for (char *line = settings->problems.bytes.items; line && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        reporter_notice(reporter, RULE_SETTINGS, "vkCreateInstance", line);
    }
    return complete;
}

void reporter_finish(Reporter *reporter) {
    reporter_tell_of_repeats(reporter);
    known_lines_finish(&reporter->lines);
    repeats_finish(&reporter->repeats);
    outputs_close(&reporter->outputs);
    callbacks_finish(&reporter->callbacks);
    settings_finish(&reporter->settings);
}

// A settings file is easily forgotten, and would let a gate pass.
COLD static void tell_of_muted_error(Reporter *reporter, uint32_t id) {
    if (!atomic_exchange(&reporter->told_of_muting[id], true))
        tell_launcher_text(reporter, TOLD_MUTED, message_info[id].id, text_string(&reporter->settings.muting_file));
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

// The actions of the settings, as far as they apply to a message of that severity.
static uint32_t actions_for(Reporter *reporter, Severity severity) {
    uint32_t actions = reporter->settings.actions;
    uint32_t shows = ACTION_LOG | ACTION_DEBUG_OUTPUT;
    if (actions & ACTION_BREAK) { // whoever sits at the debugger is to read each message, and only once
        if (callbacks_take(&reporter->callbacks, severity))
            return actions & ~shows;
        return severity == SEVERITY_ERROR ? actions | ACTION_LOG : actions;
    }
    return actions & ACTION_YIELD_TO_CALLBACKS && callbacks_exist(&reporter->callbacks) ? actions & ~shows : actions;
}

// Where the fault is: the recorded command, if that is not the message's own call.
static const SourceFrame *faulty_line(const Message *message, const MessagePlaces *places, const Settings *settings) {
    bool is_recorded = message->party_count && message->parties[0].role == ROLE_RECORDED;
    return stack_first_line(&places->stacks[is_recorded], settings);
}

// It destroys the places.
static bool send_body(Reporter *reporter, const Message *message, const MessagePlaces *places, Admission admission,
                      const char *body) {
    const Settings *settings = &reporter->settings;
    Severity severity = rule_info[message->rule].severity;
    // The logs come first, since a callback may end the program. The summary was asked for, whatever the flags.
    bool wanted = settings->severities & severity || message->rule == RULE_SUMMARY;
    bool is_shown = admission != ADMIT_UNSEEN_PLACE;
    uint32_t actions = actions_for(reporter, severity);
    if (wanted && is_shown)
        logs_write_text(&reporter->outputs, message, body, actions);
    if (wanted && is_shown && actions & ACTION_DEBUG_OUTPUT)
        logs_write_to_debugger(message, body, faulty_line(message, places, settings));
    if (wanted || severity != SEVERITY_INFO)
        logs_write_json(&reporter->outputs, message, places, body, wanted, is_shown);
    message_places_destroy(places);
    bool stop = is_shown && !LOAD(reporter->is_exiting) && callbacks_call(&reporter->callbacks, message, body);
    bool acts = wanted && is_shown && severity == SEVERITY_ERROR;
    if (acts && actions & ACTION_BREAK) {
        (void)fflush(stdout); // a callback may have printed there
        platform_break_into_debugger();
    }
    return stop || (acts && actions & ACTION_FAIL);
}

// For when there is no memory. It is apart, so that other messages do not spend that stack.
NOINLINE static bool send_short_body(Reporter *reporter, const Message *message, const MessagePlaces *places,
                                     Admission admission) {
    char body[384];
    (void)snprintf(body, sizeof(body), "%s(): %.*s", message->function, AT_MOST(300, message->what));
    return send_body(reporter, message, places, admission, body);
}

// NULL if nobody would see them. The launcher looks lines up itself, once the program has ended.
static KnownLines *wanted_lines(Reporter *reporter, Severity severity) {
    const Settings *settings = &reporter->settings;
    bool logs_whole_messages = !reporter_has_launcher(reporter) || reporter->outputs.of[OUTPUT_LOG].file.is_open ||
                               settings->actions & ACTION_BREAK;
    bool has_reader =
        (settings->severities & severity && logs_whole_messages) || callbacks_take(&reporter->callbacks, severity);
    return settings->source_lines && has_reader ? &reporter->lines : NULL;
}

void reporter_write_stack(Reporter *reporter, Stack *stack, const char *separator, Text *text) {
    if (reporter->settings.source_lines)
        known_lines_add_to(&reporter->lines, stack, 1);
    text_add_stack(text, stack, separator, DEEPEST_KEPT_STACK, &reporter->settings);
}

bool reporter_send(Reporter *reporter, const Message *message, Admission admission) {
    KnownLines *lines =
        admission == ADMIT_UNSEEN_PLACE ? NULL : wanted_lines(reporter, rule_info[message->rule].severity);
    const MessagePlaces *places = message_find_places(message, &reporter->intermediaries, lines);
    Text body = {0};
    message_write_body(message, places, admission, &reporter->settings, &body);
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
