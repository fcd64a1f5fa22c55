#include "json_log.h"

#include "base/json.h"
#include "base/platform.h"
#include "failure.h"

#include <cJSON.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_LINE = 1 << 24 };

LineEnd read_line(FILE *file, Text *line) {
    char chunk[4096];
    text_clear(line);
    while (line->bytes.count < LONGEST_LINE && fgets(chunk, sizeof(chunk), file)) {
        size_t length = strcspn(chunk, "\n");
        text_append(line, chunk, length);
        need_memory(!line->incomplete);
        if (chunk[length])
            return LINE_WHOLE;
        if (length < sizeof(chunk) - 1)
            return LINE_TORN;
    }
    return line->bytes.count ? LINE_TORN : LINE_NONE;
}

static const cJSON *member(const cJSON *object, const char *key) {
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

static const char *string_or_empty(const cJSON *value) {
    return cJSON_IsString(value) ? value->valuestring : "";
}

static const char *string_at(const cJSON *object, const char *key) {
    return string_or_empty(member(object, key));
}

static uint64_t count_at(const cJSON *object, const char *key, double most) {
    const cJSON *value = member(object, key);
    return cJSON_IsNumber(value) && value->valuedouble > 0 && value->valuedouble <= most ? (uint64_t)value->valuedouble
                                                                                         : 0;
}

static Place *read_place(const cJSON *object) {
    if (!*string_at(object, "module"))
        return NULL;
    Place *place = place_at(string_at(object, "module"), strtoull(string_at(object, "module_time"), NULL, 16),
                            strtoull(string_at(object, "offset"), NULL, 16));
    if (!*place->function && *string_at(object, "function"))
        place->function = string_of("%s", string_at(object, "function"));
    return place;
}

static void read_symbol(const cJSON *symbol) {
    Place *place = read_place(symbol);
    if (!place || place->is_settled)
        return;
    place->function = string_of("%s", string_at(symbol, "function"));
    place->file = string_of("%s", string_at(symbol, "file"));
    place->line = *place->file ? (uint32_t)count_at(symbol, "line", UINT32_MAX) : 0;
    place->is_settled = true;
}

static void read_places(const cJSON *message, Fault *fault) {
    const cJSON *history = member(message, "history");
    const cJSON *item;
    cJSON_ArrayForEach(item, member(message, "symbols")) {
        read_symbol(item);
    }
    cJSON_ArrayForEach(item, member(message, "stack")) {
        Place *frame = fault->depth < MOST_FRAMES ? read_place(item) : NULL;
        if (frame)
            fault->stack[fault->depth++] = frame;
    }
    fault->parties[FAULTY_COMMAND] = read_place(member(message, "recorded_at"));
    fault->parties[OTHER_COMMAND] = read_place(member(history, "recorded_at"));
    fault->parties[OTHER_SUBMISSION] = read_place(member(history, "submitted_at"));
    fault->parties[SET_UPDATE] = read_place(member(history, "updated_at"));
}

// Digits are left out, as engines number their frames and pools.
static void add_to_subject(Text *subject, const char *name) {
    for (const char *letter = name; *letter; letter++) {
        if (*letter < '0' || *letter > '9')
            text_append(subject, letter, 1);
    }
    text_add(subject, *name ? "\n" : "");
}

static void read_subject(const cJSON *message, Text *subject) {
    const cJSON *item;
    const cJSON *objects = member(message, "objects");
    cJSON_ArrayForEach(item, member(message, "labels")) {
        add_to_subject(subject, string_or_empty(item));
    }
    // The object at fault comes first. Which others a message names can change with the release.
    add_to_subject(subject, string_at(cJSON_GetArrayItem(objects, 0), "name"));
    if (strcmp(string_at(message, "function"), "vkCreateInstance") == 0)
        text_add(subject, string_at(message, "message"));
    need_memory(!subject->incomplete);
}

bool json_log_add_message(Faults *faults, const char *json, uint32_t *index) {
    cJSON *message = cJSON_ParseWithOpts(json, NULL, true);
    const char *severity = string_at(message, "severity");
    Fault fault = {
        .id = string_at(message, "id"),
        .function = string_at(message, "function"),
        .text = string_at(message, "message"),
        .url = string_at(message, "spec_url"),
        .other_command = string_at(member(message, "history"), "command"),
        .is_error = strcmp(severity, "error") == 0,
        .count = 1 + count_at(message, "unshown_repeats", 1e15),
    };
    bool is_fault = fault.is_error || strcmp(severity, "warning") == 0;
    bool is_message = *fault.id && *fault.function && (is_fault || strcmp(severity, "info") == 0);
    if (is_message) {
        Text subject = {0};
        read_subject(message, &subject);
        read_places(message, &fault);
        fault.subject = text_string(&subject);
        *index = is_fault ? faults_add(faults, &fault) : NOT_A_FAULT;
        text_finish(&subject);
    }
    cJSON_Delete(message);
    return is_message;
}

static void write_symbol(Text *json, const Place *place) {
    if (!place)
        return;
    json_open(json, NULL, '{');
    json_string(json, "module", place->module);
    json_hexadecimal(json, "module_time", place->module_time);
    json_hexadecimal(json, "offset", place->offset);
    json_string(json, "function", place->function);
    json_string(json, "file", place->file);
    if (place->line)
        json_number(json, "line", place->line);
    else
        json_null(json, "line");
    json_close(json, '}');
}

// The layer's text is kept as it is: cJSON would round its 64-bit numbers.
void json_log_enrich(const char *json, uint64_t unshown, Text *enriched) {
    cJSON *message = cJSON_ParseWithOpts(json, NULL, true);
    Fault fault = {0};
    if (cJSON_IsObject(message)) {
        read_places(message, &fault);
        text_append(enriched, json, (size_t)(strrchr(json, '}') - json));
        json_number(enriched, "unshown_repeats", unshown);
        json_open(enriched, "symbols", '[');
        for (uint32_t i = 0; i < fault.depth; i++)
            write_symbol(enriched, fault.stack[i]);
        for (uint32_t i = 0; i < PARTY_COUNT; i++)
            write_symbol(enriched, fault.parties[i]);
        text_add(enriched, "]}\n");
    }
    cJSON_Delete(message);
    need_memory(!enriched->incomplete);
}

static bool starts_like_a_message(const char *line) {
    static const char opening[] = "{\"id\":\"";
    return *line && strncmp(line, opening, min_u32((uint32_t)strlen(line), (uint32_t)strlen(opening))) == 0;
}

bool json_log_read(const char *path, Faults *faults) {
    FILE *file = platform_examine(path, NULL) == PATH_FOLDER ? (errno = EISDIR, NULL) : platform_open_input(path);
    if (!file)
        fail(EXIT_OWN_FAILURE, "cannot read '%s': %s", path, strerror(errno));
    Text line = {0};
    bool is_log = false;
    bool lost_error = false;
    LineEnd end;
    for (uint64_t number = 1; (end = read_line(file, &line)) != LINE_NONE; number++) {
        const char *text = text_string(&line);
        uint32_t index;
        if (end == LINE_WHOLE && !text[strspn(text, " \t\r")])
            continue;
        if (json_log_add_message(faults, text, &index)) {
            is_log = true;
            continue;
        }
        if (!is_log && (!starts_like_a_message(text) || text[strlen(text) - 1] == '}'))
            fail(EXIT_OWN_FAILURE,
                 "'%s' is not a JSON log of the layer's: line %" PRIu64
                 " is no message. --json FILE writes such a log.",
                 path, number);
        say("line %" PRIu64 " of '%s' is %s, and was left out.", number, path,
            end == LINE_TORN ? "cut short, as when a program ends while writing" : "damaged");
        lost_error |= !strstr(text, "\"severity\":\"warning\"") && !strstr(text, "\"severity\":\"info\"");
    }
    if (ferror(file))
        fail(EXIT_OWN_FAILURE, "cannot read '%s': %s", path, strerror(errno));
    (void)fclose(file);
    text_finish(&line);
    return lost_error;
}
