#include "report/reporter.h"

#include "commands.h"
#include "report/launcher_protocol.h"
#include "report/settings_sources.h"

#include <errno.h>
#include <string.h>

static FILE *open_log(Settings *settings, const Text *path, const char *key, bool keep, const char *consequence) {
    if (!path->bytes.count)
        return NULL;
    FILE *file = platform_open_log(text_string(path), keep);
    if (!file)
        settings_add_problem(settings, "%s: cannot write to '%s': %s. %s", key, text_string(path), strerror(errno),
                             consequence);
    return file;
}

static void tell_launcher(const Reporter *reporter, const char *mark) {
    if (reporter->launcher)
        platform_write(reporter->launcher, mark, strlen(mark));
}

bool reporter_init(Reporter *reporter, const VkInstanceCreateInfo *info) {
    Settings *settings = &reporter->settings;
    bool complete = callbacks_add_chained(&reporter->callbacks, info->pNext);
    callbacks_set_chained_live(&reporter->callbacks, true);
    settings_init(settings);
    settings_load(settings, info->pNext);

    const char *status_path = platform_variable(LAUNCHER_STATUS_VARIABLE);
    reporter->launcher = status_path ? platform_open_log(status_path, true) : NULL;
    tell_launcher(reporter, LAUNCHER_MARK_LOADED);
    // Under the launcher only the first instance empties the logs, so that every process of the run adds to them.
    bool keep = reporter->launcher && ftell(reporter->launcher) > (long)strlen(LAUNCHER_MARK_LOADED);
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
    FILE *files[] = {reporter->log, reporter->json, reporter->launcher};
    for (size_t i = 0; i < LENGTH_OF(files); i++) {
        if (files[i])
            (void)fclose(files[i]);
    }
    callbacks_finish(&reporter->callbacks);
    settings_finish(&reporter->settings);
}

Admission reporter_admit(Reporter *reporter, Rule rule, uint32_t id) {
    const Settings *settings = &reporter->settings;
    if (settings->muted[id])
        return ADMIT_NO;
    if (rule_info[rule].severity == SEVERITY_ERROR && !atomic_exchange(&reporter->told_launcher, true))
        tell_launcher(reporter, LAUNCHER_MARK_ERROR);
    // Messages about the settings and summaries share an id without being repeats.
    if (!settings->limit_messages || !settings->message_limit || rule == RULE_SETTINGS || rule == RULE_SUMMARY)
        return ADMIT_YES;
    if (LOAD(reporter->repeats[id]) >= settings->message_limit)
        return ADMIT_NO;
    uint32_t repeat = atomic_fetch_add(&reporter->repeats[id], 1) + 1;
    return repeat < settings->message_limit    ? ADMIT_YES
           : repeat == settings->message_limit ? ADMIT_LAST_REPEAT
                                               : ADMIT_NO;
}

static void write_log(FILE *file, const Message *message, const char *body) {
    Text entry = {0};
    message_write_log_entry(message, body, &entry);
    if (entry.incomplete) {
        char line[512];
        (void)snprintf(line, sizeof(line), "[ %s ] %.380s\n", message_info[message->id].id, body);
        platform_write(file, line, strlen(line));
    } else {
        platform_write(file, text_string(&entry), entry.bytes.count);
    }
    text_finish(&entry);
}

static void write_outputs(Reporter *reporter, const Message *message, const char *body) {
    uint32_t actions = reporter->settings.actions;
    bool yields = actions & ACTION_YIELD_TO_CALLBACKS && callbacks_exist(&reporter->callbacks);
    if (reporter->log)
        write_log(reporter->log, message, body);
    else if (message->rule == RULE_SUMMARY || (actions & ACTION_LOG && !yields))
        write_log(stdout, message, body);
    if (reporter->json) {
        Text line = {0};
        message_write_json(message, body, &line);
        char bare[256]; // without memory, a whole line that says less is better than half a line
        (void)snprintf(bare, sizeof(bare), "{\"id\":\"%s\",\"severity\":\"%s\",\"function\":\"%s\"}\n",
                       message_info[message->id].id, severity_name(rule_info[message->rule].severity),
                       message->function);
        const char *text = line.incomplete ? bare : text_string(&line);
        platform_write(reporter->json, text, strlen(text));
        text_finish(&line);
    }
}

bool reporter_send(Reporter *reporter, const Message *message, Admission admission) {
    const Settings *settings = &reporter->settings;
    Severity severity = rule_info[message->rule].severity;
    Text full_body = {0};
    message_write_body(message, admission == ADMIT_LAST_REPEAT, &full_body);
    char short_body[384];
    (void)snprintf(short_body, sizeof(short_body), MESSAGE_OPENING, message->function, message->what);
    const char *body = full_body.incomplete ? short_body : text_string(&full_body);

    // The logs come first, since a callback may end the program. The summary was asked for, whatever the flags.
    bool wanted = settings->severities & severity || message->rule == RULE_SUMMARY;
    if (wanted)
        write_outputs(reporter, message, body);
    bool stop = callbacks_call(&reporter->callbacks, message, body);
    text_finish(&full_body);

    bool acts = wanted && severity == SEVERITY_ERROR;
    if (acts && settings->actions & ACTION_BREAK)
        platform_break_into_debugger();
    return stop || (acts && settings->actions & ACTION_FAIL);
}

void reporter_notice(Reporter *reporter, Rule rule, const char *function, const char *what) {
    Message message = {.rule = rule, .id = message_id_for(rule, COMMAND_COUNT), .function = function, .what = what};
    Admission admission = reporter_admit(reporter, rule, message.id);
    if (admission != ADMIT_NO)
        (void)reporter_send(reporter, &message, admission);
}
