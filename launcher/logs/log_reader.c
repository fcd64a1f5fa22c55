#include "logs/log_reader.h"

#include "common/failure.h"
#include "logs/json_message.h"
#include "platform/system.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { LARGEST_LOG = 1 << 30 };

static const char white_space[] = " \t\r\n";
static const char byte_order_mark[] = "\xEF\xBB\xBF";

typedef struct {
    const char *path;
    const char *at;
    const char *end;
    uint64_t line;
    bool has_message;
} Reader;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void read_text(const char *path, Text *text) {
    FILE *file = platform_examine(path, NULL) == PATH_FOLDER ? (errno = EISDIR, NULL) : system_open_input(path);
    if (!file)
        fail(EXIT_OWN_FAILURE, "cannot read '%s': %s", path, strerror(errno));
    static char chunk[1 << 16];
    Text bytes = {0};
    for (size_t length; (length = fread(chunk, 1, sizeof(chunk), file));) {
        text_append(&bytes, chunk, length);
        need_memory(!bytes.incomplete);
        if (bytes.bytes.count > LARGEST_LOG)
            fail(EXIT_OWN_FAILURE, "cannot read '%s': it is larger than 1 GiB", path);
        if (length >= 4 && memcmp(bytes.bytes.items, "\0\0\0", 4) == 0)
            break; // it is no text, and may have no end
    }
    if (ferror(file))
        fail(EXIT_OWN_FAILURE, "cannot read '%s': %s", path, strerror(errno));
    (void)fclose(file);
    text_add_decoded(text, (const uint8_t *)text_string(&bytes), bytes.bytes.count);
    need_memory(!text->incomplete);
    text_finish(&bytes);
}

static void advance_to(Reader *reader, const char *position) {
    for (; reader->at < position; reader->at++)
        reader->line += *reader->at == '\n' || (*reader->at == '\r' && reader->at[1] != '\n');
}

// Files that were joined have byte order marks and brackets in the middle too.
static bool skip_to_value(Reader *reader) {
    advance_to(reader, reader->at + strspn(reader->at, " \t\r\n,[]"));
    while (starts_with(reader->at, byte_order_mark)) {
        reader->at += strlen(byte_order_mark);
        advance_to(reader, reader->at + strspn(reader->at, " \t\r\n,[]"));
    }
    return reader->at < reader->end;
}

static bool starts_message(const char *text) {
    return *text == '{' && starts_with(text + 1 + strspn(text + 1, white_space), "\"id\"");
}

// Damage ends where a message starts, even within a line, or with the last line that is indented below it.
static const char *end_of_damage(const Reader *reader) {
    const char *end = reader->at + 1;
    while (end < reader->end && !starts_message(end) &&
           !((end[-1] == '\n' || end[-1] == '\r') && !strchr(" \t\r\n}", *end)))
        end++;
    return end;
}

static bool shows_it_is_no_error(const char *damaged) {
    const char *last_object = strrchr(damaged, '{');
    if (last_object && starts_with("{\"id\"", last_object))
        return false; // another message may have begun there
    const char *key = strstr(damaged, "\"severity\"");
    const char *value = key ? key + strlen("\"severity\"") : "";
    const char *severity = value + strspn(value, ": ");
    return (starts_with(severity, "\"warning\"") || starts_with(severity, "\"info\"")) &&
           !strstr(value, "\"severity\"");
}

static void skip_damage(Reader *reader, bool is_json, Findings *findings) {
    const char *end = end_of_damage(reader);
    const char *damaged = string_of("%.*s", (int)(end - reader->at), reader->at);
    if (starts_with(damaged, "<<<<<<<") || starts_with(damaged, "=======") || starts_with(damaged, ">>>>>>>"))
        fail(EXIT_OWN_FAILURE,
             "'%s' has a merge conflict at line %" PRIu64 ". Resolve it, or write the log anew with --json.",
             reader->path, reader->line);
    bool is_torn_message = !is_json && *damaged && (starts_message(damaged) || starts_with("{\"id\"", damaged));
    if (!reader->has_message && !is_torn_message)
        fail(EXIT_OWN_FAILURE,
             "'%s' is not a JSON log of the layer's: line %" PRIu64 " is no message. --json FILE writes such a log.",
             reader->path, reader->line);
    say("line %" PRIu64 " of '%s' is %s, and was left out.", reader->line, reader->path,
        is_torn_message && end[-1] != '\n' ? "cut short, as when a program ends while writing" : "damaged");
    findings->lost_message = true;
    findings->lost_error |= !shows_it_is_no_error(damaged);
    advance_to(reader, end);
}

void log_read(const char *path, Findings *findings) {
    static Text text;
    read_text(path, &text);
    Reader reader = {path, text_string(&text), text_string(&text) + text.bytes.count, 1, false};
    while (skip_to_value(&reader)) {
        const char *end = NULL;
        uint32_t index;
        cJSON *value = cJSON_ParseWithLengthOpts(reader.at, (size_t)(reader.end - reader.at), &end, false);
        bool is_json = value != NULL;
        bool is_message = json_message_add(findings, value, &index);
        cJSON_Delete(value);
        reader.has_message |= is_message;
        if (is_message)
            advance_to(&reader, end);
        else
            skip_damage(&reader, is_json, findings);
    }
    text_finish(&text);
}
