#include "report/logs.h"

#include "base/platform.h"
#include "report/launcher_protocol.h"

#include <inttypes.h>

// OUTPUT_COUNT if the message goes to no text log.
static OutputId text_output(const Outputs *outputs, const Message *message, uint32_t actions) {
    return output_is_open(outputs, OUTPUT_LOG)                     ? OUTPUT_LOG
           : message->rule == RULE_SUMMARY || actions & ACTION_LOG ? OUTPUT_STANDARD
                                                                   : OUTPUT_COUNT;
}

// For when there is no memory. It is apart, so that other messages do not spend that stack.
NOINLINE static void write_bare_entry(Outputs *outputs, OutputId output, const Message *message, const char *body) {
    char bare[512];
    (void)snprintf(bare, sizeof(bare), "[ %s ] %.*s\n", message_info[message->id].id, AT_MOST(380, body));
    output_write(outputs, output, bare);
}

void logs_write_text(Outputs *outputs, const Message *message, const char *body, uint32_t actions) {
    OutputId output = text_output(outputs, message, actions);
    if (output == OUTPUT_COUNT)
        return;
    // The launcher's digest has the rest of a fault, but no digest follows while a debugger holds the program.
    bool is_brief = message->caller && output_is_open(outputs, OUTPUT_LAUNCHER) && !outputs->of[output].file.is_open &&
                    !(actions & ACTION_BREAK);
    Text entry = {0};
    if (is_brief)
        message_write_brief_entry(message, &entry);
    else
        message_write_log_entry(message, body, &entry);
    if (entry.incomplete)
        write_bare_entry(outputs, output, message, body);
    else
        output_write(outputs, output, text_string(&entry));
    text_finish(&entry);
}

void logs_write_to_debugger(const Message *message, const char *body, const SourceFrame *line) {
    Text entry = {0};
    if (line) { // as Visual Studio links it
        text_add_printable(&entry, text_string(&line->file));
        text_format(&entry, "(%" PRIu32 "): ", line->line);
    }
    message_write_log_entry(message, body, &entry);
    platform_write_to_debugger(entry.incomplete ? body : text_string(&entry));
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
    message_write_json(message, places, body, !output_is_open(outputs, OUTPUT_LAUNCHER), &json);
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
