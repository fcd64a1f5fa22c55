#include "report/logs.h"

#include "base/platform.h"
#include "report/launcher_protocol.h"

#include <inttypes.h>

static void write_entry(Outputs *outputs, const Message *message, const char *text, uint32_t actions) {
    if (output_is_open(outputs, OUTPUT_LOG))
        output_write(outputs, OUTPUT_LOG, text);
    else if (message->rule == RULE_SUMMARY || actions & ACTION_LOG)
        output_write(outputs, OUTPUT_STANDARD, text);
    if (actions & ACTION_DEBUG_OUTPUT)
        platform_write_to_debugger(text);
}

// For when there is no memory. It is apart, so that other messages do not spend that stack.
NOINLINE static void write_bare_entry(Outputs *outputs, const Message *message, const char *body, uint32_t actions) {
    char bare[512];
    (void)snprintf(bare, sizeof(bare), "[ %s ] %.*s\n", message_info[message->id].id, AT_MOST(380, body));
    write_entry(outputs, message, bare, actions);
}

void logs_write_text(Outputs *outputs, const Message *message, const char *body, uint32_t actions) {
    Text entry = {0};
    message_write_log_entry(message, body, &entry);
    if (entry.incomplete)
        write_bare_entry(outputs, message, body, actions);
    else
        write_entry(outputs, message, text_string(&entry), actions);
    text_finish(&entry);
}

void logs_write_json(Outputs *outputs, const Message *message, const MessagePlaces *places, const char *body,
                     bool is_wanted, bool is_shown) {
    if (!output_is_open(outputs, OUTPUT_JSON) && !output_is_open(outputs, OUTPUT_LAUNCHER))
        return;
    char bare[256]; // without memory, a whole line that says less is better than half a line
    Text json = {0};
    Text line = {0};
    int start = snprintf(bare, sizeof(bare), "%c%" PRIx64 " ", is_wanted ? TOLD_MESSAGE : TOLD_FILTERED_MESSAGE,
                         message->repeat_key);
    message_write_json(message, places, body, &json);
    text_format(&line, "%s%s", bare, text_string(&json));
    (void)snprintf(bare + start, sizeof(bare) - (size_t)start,
                   "{\"id\":\"%s\",\"severity\":\"%s\",\"function\":\"%s\"}\n", message_info[message->id].id,
                   severity_name(rule_info[message->rule].severity), message->function);
    const char *text = json.incomplete || line.incomplete ? bare : text_string(&line);
    if (is_wanted && is_shown)
        output_write(outputs, OUTPUT_JSON, text + start);
    output_write(outputs, OUTPUT_LAUNCHER, text);
    text_finish(&json);
    text_finish(&line);
}
