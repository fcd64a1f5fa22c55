#include "logs/log_reader.h"

#include "common/failure.h"
#include "common/text_files.h"
#include "logs/json_message.h"
#include "platform/system.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

typedef struct {
    const char *path;
    const char *at;
    const char *end;
    uint64_t line;
    bool is_at_start;
    bool is_in_damage;
} Reader;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void read_text(const char *path, Text *text) {
    FILE *file = platform_examine(path, NULL) == PATH_FOLDER ? (errno = EISDIR, NULL) : system_open_input(path);
    const char *refusal = file ? text_file_read(file, text) : strerror(errno);
    if (refusal)
        fail(EXIT_OWN_FAILURE, "cannot read '%s': %s", path, refusal);
}

static void advance_to(Reader *reader, const char *position) {
    for (; reader->at < position; reader->at++)
        reader->line += *reader->at == '\n' || (*reader->at == '\r' && reader->at[1] != '\n');
}

// Files that were joined have byte order marks and brackets in the middle too.
static bool skip_to_value(Reader *reader) {
    for (const char *before = NULL; reader->at != before;) {
        before = reader->at;
        advance_to(reader, after_byte_order_mark(reader->at + strspn(reader->at, " \t\r\n,[]")));
    }
    return reader->at < reader->end;
}

static void refuse_if_no_log(const Reader *reader, bool is_json) {
    if (starts_with(reader->at, "<<<<<<<") || starts_with(reader->at, "=======") || starts_with(reader->at, ">>>>>>>"))
        fail(EXIT_OWN_FAILURE, "'%s' has a merge conflict at line %" PRIu64 ". Resolve it, or write the file anew.",
             reader->path, reader->line);
    if (reader->is_at_start && (is_json || *reader->at != '{'))
        fail(EXIT_OWN_FAILURE,
             "'%s' is not a JSON log of the layer's: line %" PRIu64 " is no message. --json FILE writes such a log.",
             reader->path, reader->line);
}

// Reading goes on with the next line. One that is indented belongs to the value that was named already.
static void skip_damage(Reader *reader) {
    if (!reader->is_in_damage || (*reader->at == '{' && strchr("\r\n", reader->at[-1])))
        say("line %" PRIu64 " of '%s' is cut short or damaged, and was left out.", reader->line, reader->path);
    advance_to(reader, reader->at + 1 + strcspn(reader->at + 1, "\r\n"));
}

void log_read(const char *path, Findings *findings) {
    static Text text;
    read_text(path, &text);
    Reader reader = {path, text_string(&text), text_string(&text) + text.bytes.count, 1, true, false};
    while (skip_to_value(&reader)) {
        const char *end = NULL;
        uint32_t index;
        cJSON *value = cJSON_ParseWithLengthOpts(reader.at, (size_t)(reader.end - reader.at), &end, false);
        bool is_json = value != NULL;
        bool is_message = json_message_add(findings, value, &index);
        cJSON_Delete(value);
        if (is_message) {
            advance_to(&reader, end);
        } else {
            refuse_if_no_log(&reader, is_json);
            skip_damage(&reader);
            findings->lost_error = true;
        }
        reader.is_at_start = false;
        reader.is_in_damage = !is_message;
    }
    text_finish(&text);
}
