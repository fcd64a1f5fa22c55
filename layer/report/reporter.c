#include "report/reporter.h"

#include "base/atomics.h"
#include "base/layer_name.h"
#include "commands.h"
#include "report/launcher_protocol.h"
#include "report/settings_sources.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

static FILE *open_log(Settings *settings, const Text *path, const char *key, bool keep, const char *consequence) {
    if (!path->bytes.count)
        return NULL;
    if (text_equal_ignoring_case(text_string(path), "stdout"))
        return stdout;
    if (text_equal_ignoring_case(text_string(path), "stderr"))
        return stderr;
    FILE *file = platform_open_log(text_string(path), keep);
    if (!file)
        settings_add_problem(settings, "%s: cannot write to '%s': %s. %s", key, text_string(path), strerror(errno),
                             consequence);
    return file;
}

static void complain_once(Reporter *reporter, const char *what) {
    char line[256];
    if (errno == EPIPE || atomic_exchange(&reporter->told_of_failed_write, true))
        return;
    (void)snprintf(line, sizeof(line), LAYER_NAME ": cannot write to %s: %s. Messages are being lost.\n", what,
                   strerror(errno));
    (void)platform_write(stderr, line, strlen(line));
}

static void write_to(Reporter *reporter, FILE *file, const char *text) {
    if (!platform_write(file, text, strlen(text)))
        complain_once(reporter, file == reporter->launcher ? "the launcher"
                                : file == reporter->json   ? "the JSON log"
                                                           : "the log");
}

void reporter_tell_launcher(Reporter *reporter, const char *format, ...) {
    char line[96];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, sizeof(line), format, arguments); // NOLINT(clang-analyzer-valist.Uninitialized): it is
    va_end(arguments);
    if (reporter->launcher)
        write_to(reporter, reporter->launcher, line);
}

void reporter_tell_of_repeats(Reporter *reporter) {
    for (RepeatedPlace *place = reporter->repeats.places;
         reporter->launcher && place < reporter->repeats.places + PLACE_LIMIT; place++) {
        if (LOAD(place->unshown))
            reporter_tell_launcher(reporter, "%c%" PRIx64 " %" PRIu64 "\n", TOLD_REPEATS, LOAD(place->key),
                                   atomic_exchange(&place->unshown, 0));
    }
}

// True if an earlier instance, of any process, has been there.
static bool greet_launcher(Reporter *reporter) {
    Text path = {0};
    bool has_launcher = platform_variable(LAUNCHER_STATUS_VARIABLE, &path);
    reporter->launcher = has_launcher ? platform_open_log(text_string(&path), true) : NULL;
    if (has_launcher && !reporter->launcher)
        complain_once(reporter, "the launcher");
    text_finish(&path);
    bool is_later = reporter->launcher && fseek(reporter->launcher, 0, SEEK_END) == 0 && ftell(reporter->launcher) > 0;
    reporter_tell_launcher(reporter, "%c\n", TOLD_LOADED);
    return is_later;
}

bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info) {
    Settings *settings = &reporter->settings;
    bool complete = callbacks_add_chained(&reporter->callbacks, info->pNext);
    callbacks_set_chained_live(&reporter->callbacks, true);
    settings_init(settings);
    settings_load(settings, info->pNext);

    // Under the launcher only the first instance empties the logs, so that every process of the run adds to them.
    bool keep = greet_launcher(reporter);
    reporter->log =
        open_log(settings, &settings->log_filename, "log_filename", keep, "Messages go to standard output.");
    reporter->json = open_log(settings, &settings->json_filename, "json_filename", keep, "No JSON is written.");

    char *end;
    for (char *line = settings->problems.bytes.items; line && (end = strchr(line, '\n')); line = end + 1) {
        *end = '\0';
        reporter_notice(reporter, RULE_SETTINGS, "vkCreateInstance", line);
    }
    return complete;
}

void reporter_finish(Reporter *reporter) {
    reporter_tell_of_repeats(reporter);
    FILE *files[] = {reporter->log, reporter->json, reporter->launcher};
    for (size_t i = 0; i < LENGTH_OF(files); i++) {
        if (files[i] && files[i] != stdout && files[i] != stderr)
            (void)fclose(files[i]);
    }
    callbacks_finish(&reporter->callbacks);
    settings_finish(&reporter->settings);
}

Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id, const void *caller, const void *recorded_at) {
    const Settings *settings = &reporter->settings;
    if (settings->muted[id])
        return ADMIT_NO;
    if (rule_info[rule].severity == SEVERITY_ERROR && !atomic_exchange(&reporter->told_launcher, true))
        reporter_tell_launcher(reporter, "%c\n", TOLD_ERROR);
    // Messages about the settings and summaries share an id without being repeats.
    if (!settings->limit_messages || !settings->message_limit || rule == RULE_SETTINGS || rule == RULE_SUMMARY)
        return ADMIT_YES;
    Admission admission =
        repeats_admit(&reporter->repeats, id, place_key(id, caller, recorded_at), settings->message_limit);
    // The launcher compares places with a baseline, so it must hear of each.
    return admission == ADMIT_UNSEEN_PLACE && !reporter->launcher ? ADMIT_NO : admission;
}

static void write_logs(Reporter *reporter, const Message *message, const char *body) {
    uint32_t actions = reporter->settings.actions;
    bool yields = actions & ACTION_YIELD_TO_CALLBACKS && callbacks_exist(&reporter->callbacks);
    FILE *file = reporter->log                                                        ? reporter->log
                 : message->rule == RULE_SUMMARY || (actions & ACTION_LOG && !yields) ? stdout
                                                                                      : NULL;
    Text entry = {0};
    message_write_log_entry(message, body, &entry);
    char bare[512];
    (void)snprintf(bare, sizeof(bare), "[ %s ] %.380s\n", message_info[message->id].id, body);
    if (file)
        write_to(reporter, file, entry.incomplete ? bare : text_string(&entry));
    if (actions & ACTION_DEBUG_OUTPUT && !yields)
        platform_write_to_debugger(entry.incomplete ? bare : text_string(&entry));
    text_finish(&entry);
}

static void write_json(Reporter *reporter, const Message *message, const MessagePlaces *places, const char *body,
                       bool is_wanted, bool is_shown) {
    if (!reporter->json && !reporter->launcher)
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
    if (reporter->json && is_wanted && is_shown)
        write_to(reporter, reporter->json, text + start);
    if (reporter->launcher)
        write_to(reporter, reporter->launcher, text);
    text_finish(&json);
    text_finish(&line);
}

bool reporter_send(Reporter *reporter, const Message *message, Admission admission) {
    const Settings *settings = &reporter->settings;
    Severity severity = rule_info[message->rule].severity;
    MessagePlaces places;
    message_find_places(message, &reporter->intermediaries, &places);
    Text full_body = {0};
    message_write_body(message, &places, admission, &full_body);
    char short_body[384];
    (void)snprintf(short_body, sizeof(short_body), MESSAGE_OPENING, message->function, message->what);
    const char *body = full_body.incomplete ? short_body : text_string(&full_body);

    // The logs come first, since a callback may end the program. The summary was asked for, whatever the flags.
    bool wanted = settings->severities & severity || message->rule == RULE_SUMMARY;
    bool is_shown = admission != ADMIT_UNSEEN_PLACE;
    if (wanted && is_shown)
        write_logs(reporter, message, body);
    if (wanted || severity == SEVERITY_ERROR)
        write_json(reporter, message, &places, body, wanted, is_shown);
    message_places_finish(&places);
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
